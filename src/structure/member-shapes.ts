import type { Quantities } from "../core/expression/evaluate.js";
import { cite } from "../core/references.js";
import { type About, derived, type Step, type Term } from "../core/step.js";
import { significant } from "../core/text.js";
import type { Standard } from "../site/standard.js";
import { type Member, sizeOf } from "./member.js";

/** What the two standards make of a member's section. Drags are ΣC_D × A_n, and areas are per metre. */
export interface Shape {
  /** Undefined outside the specification's range, which `note` then names. */
  highway?: Term & { remark?: string };
  /** Where the Honshu-Shikoku standard has coefficients of its own. */
  hsb?: Term;
  /** The whole projected area. */
  area: number;
  /** In a wind along the bridge: a share of the drag across it, or a face of its own. Absent where it is neglected. */
  along?: { share: number } | { area: Term; drag: Record<Standard["load"], number> };
  /** The first step is the load without live load. */
  table?: { steps: Step[]; withLive: number };
  note?: string;
}

function tabulated(table: string, symbol = "P_table", label = "Tabulated load"): About {
  return { symbol, label, unit: "kN/m", source: cite("FKT", `Table ${table}`) };
}

function girder(member: Member): Shape {
  const [width, depth] = [sizeOf(member, "width"), sizeOf(member, "depth")];
  const aspect = width / depth;
  if (aspect < 1)
    return {
      area: depth,
      note: `B/D = ${significant(aspect, 3)} is under the specification's range, which begins at 1.`,
    };
  const [quantities, remark] = [{ r: Math.min(aspect, 8), D: depth }, "with r = B/D but at most 8"];
  const load = derived({ ...tabulated("2.1"), remark, atLeast: 6 }, "(4.0 − 0.2 × r) × D", quantities);
  return {
    area: depth,
    highway: { expression: "(2.1 − 0.1 × r) × D", quantities, remark },
    table: { steps: [load], withLive: load.value },
  };
}

/** FKT Table 2.3, whose range is for the truss's height over the chord's depth. */
function chordSteps(known: Quantities & Record<"λ" | "h", number>): Step[] {
  if (known.λ / known.h < 7 || known.λ / known.h > 40) return [];
  const chord = (symbol: string, label: string, formula: string, atLeast: number): Step =>
    derived({ ...tabulated("2.3", symbol, label), atLeast }, formula, known);
  return [
    chord("P_loaded", "Loaded chord", "3.0 × D + 2.5 × √(λ × h)", 6),
    chord("P_unloaded", "Unloaded chord", "2.5 × √(λ × h)", 3),
    chord("P_loadedL", "Loaded chord, with live load", "1.5 + 1.5 × D + 1.25 × √(λ × h)", 6),
    chord("P_unloadedL", "Unloaded chord, with live load", "1.25 × √(λ × h)", 3),
  ];
}

function truss(member: Member): Shape {
  const [solidity, depth] = [sizeOf(member, "solidity"), sizeOf(member, "depth")];
  const { floorDepth = 0, chordDepth } = member;
  const quantities = { φ: solidity, A_truss: solidity * depth, A_floor: floorDepth };
  const area = quantities.A_truss + floorDepth;
  if (solidity < 0.1 || solidity > 0.6)
    return { area, note: `A solidity of ${solidity} is outside the specification's range of 0.1 to 0.6.` };
  const load = derived(tabulated("2.2"), "2.5 / √(φ) × A_truss + 3.0 × A_floor", quantities);
  const chords = chordDepth === undefined ? undefined : chordSteps({ λ: depth, h: chordDepth, D: floorDepth });
  return {
    area,
    note: chords?.length === 0 ? "The chord loads are for trusses 7 to 40 times as high as their chords." : undefined,
    highway: { expression: "1.35 / √(φ) × A_truss + 1.6 × A_floor", quantities },
    table: { steps: [load, ...(chords ?? [])], withLive: load.value / 2 },
  };
}

/** Windward, then leeward: the specification's drag coefficients, and its pressures in kN/m² (FKT Tables 2.4–5). */
const SHAFTS = {
  square: { drag: [1.6, 0.8], pressure: [3, 1.5], withLive: [1.5, 0.75] },
  round: { drag: [0.8, 0.8], pressure: [1.5, 1.5], withLive: [0.75, 0.75] },
};

/** Shafts one behind the other, or a cable as one round shaft. */
function shafts(width: number, count: number, round: boolean, hsbDrag: number): Shape {
  const { drag, pressure, withLive } = SHAFTS[round ? "round" : "square"];
  const summed = (figures: number[]): Term => ({
    expression: figures
      .slice(0, count)
      .map((figure) => `${figure} × b`)
      .join(" + "),
    quantities: { b: width },
  });
  const load = (figures: number[]): Step => derived(tabulated("2.4–5"), summed(figures).expression, { b: width });
  return {
    area: count * width,
    highway: summed(drag),
    hsb: summed([hsbDrag, hsbDrag]),
    table: { steps: [load(pressure)], withLive: load(withLive).value },
  };
}

/** The Honshu-Shikoku standard's C_D; FKT Table 3.7. */
const HSB_DRAG = { tower: 1.8, cable: 0.7 };

/** In a wind along the bridge the shafts stand side by side, so each is a windward one. */
function tower(member: Member): Shape {
  const [width, count] = [sizeOf(member, "width"), sizeOf(member, "shafts")];
  const { round = false, widthAlong = width, webArea = 0 } = member;
  return {
    ...shafts(width, count, round, HSB_DRAG.tower),
    along: {
      area: { expression: "n × w + A_web", quantities: { n: count, w: widthAlong, A_web: webArea } },
      drag: { highway: SHAFTS[round ? "round" : "square"].drag[0]!, hsb: HSB_DRAG.tower },
    },
  };
}

function cable(member: Member): Shape {
  return shafts(sizeOf(member, "diameter"), 1, true, HSB_DRAG.cable);
}

/** The shares along the bridge are those of FKT Table 3.7. A hanger takes the higher of its two, that beside a box girder. */
export const SHAPES: Record<Member["kind"], (member: Member) => Shape> = {
  girder: (member) => ({ ...girder(member), along: { share: 0.3 } }),
  truss: (member) => ({ ...truss(member), along: { share: 0.6 } }),
  tower,
  cable: (member) => ({ ...cable(member), along: { share: 1 } }),
  hanger: (member) => ({ ...cable(member), along: { share: 1 } }),
  "main-cable": cable,
};
