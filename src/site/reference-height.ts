import { settingError } from "../core/errors.js";
import type { Quantities } from "../core/expression/evaluate.js";
import { cite } from "../core/references.js";
import { derived, givenStep, type Step } from "../core/step.js";

/** One way of stating an element's reference height. All are metres above the ground or water. */
export interface ElementGeometry {
  height?: number;
  /** A deck: its elevations at even spacing along the main span. */
  deckElevations?: number[];
  /** A tower: from its base to its top. */
  towerHeight?: number;
  /** Where a tower stands, if that is on a deck or a pier. */
  towerBase?: number;
  /** Cables: the deck's reference height, with `towerTop`. */
  deckHeight?: number;
  towerTop?: number;
}

/** The keys of each way of stating it. */
export const STATEMENTS: (keyof ElementGeometry)[][] = [
  ["height"],
  ["deckElevations"],
  ["towerHeight", "towerBase"],
  ["deckHeight", "towerTop"],
];

/** What a new statement of the height takes from an earlier one: the other half of the same pair, and nothing else. */
export function geometryKept(earlier: ElementGeometry, stated: ElementGeometry): ElementGeometry {
  const restated = STATEMENTS.filter((keys) => keys.some((key) => stated[key] !== undefined));
  return Object.fromEntries((restated.length > 0 ? restated : STATEMENTS).flat().map((key) => [key, earlier[key]]));
}

/** Fujino, Kimura and Tanaka (2012), Table 3.4, with a tower's base as on Bago's load sheet. */
export function referenceHeight(geometry: ElementGeometry): Step {
  const { height, deckElevations, towerHeight, towerBase, deckHeight, towerTop } = geometry;
  if (towerBase !== undefined && towerHeight === undefined)
    throw settingError(
      "towerBase",
      "towerBase needs the tower's own height.",
      "Give towerHeight, from that base to the top.",
    );
  const ways = [height, deckElevations, towerHeight, deckHeight ?? towerTop].filter((way) => way !== undefined);
  if (ways.length !== 1 || (deckHeight === undefined) !== (towerTop === undefined)) {
    throw settingError(
      "height",
      "An element needs exactly one statement of its height.",
      "Give height, or deckElevations for a deck, or towerHeight for a tower, or both deckHeight and towerTop for cables.",
    );
  }
  if (height !== undefined) return givenStep("z", "Reference height", height, "m");

  const by = (formula: string, known: Quantities, remark?: string): Step => {
    const about = { symbol: "z", label: "Reference height", unit: "m", source: cite("FKT", "Table 3.4"), remark };
    const step = derived(about, formula, known);
    // A height on a band's edge must not slip into the next band by a rounding error.
    return { ...step, value: Number(step.value.toFixed(9)) };
  };
  if (towerBase !== undefined) return by("z_base + 0.65 × H_tower", { z_base: towerBase, H_tower: towerHeight! });
  if (towerHeight !== undefined) return by("0.65 × H_tower", { H_tower: towerHeight });
  if (deckElevations) {
    const known = Object.fromEntries(deckElevations.map((elevation, i) => [`z_${i + 1}`, elevation]));
    return by(
      `(${Object.keys(known).join(" + ")}) / ${deckElevations.length}`,
      known,
      "the main span's mean elevation",
    );
  }
  if (towerTop! <= deckHeight!) {
    throw settingError("towerTop", "The tower top is not above the deck.", "Measure both from the ground or water.");
  }
  return by("(z_deck + z_top) / 2", { z_deck: deckHeight!, z_top: towerTop! });
}
