import { evaluate, type Quantities } from "../core/expression/evaluate.js";
import { cite } from "../core/references.js";
import { derived, type Step, valuesOf } from "../core/step.js";
import { DEFAULT_BRIDGE, type Standard } from "../site/standard.js";
import { type Direction, highwayFactors, hsbFactors, type LoadFactor } from "./load-factors.js";
import { DRAG_AREA, dragAreas, LOAD_SOURCES, type LoadRules, loadStep } from "./loads.js";
import { isDeck, type Member, sizeOf } from "./member.js";
import { SHAPES, type Shape } from "./member-shapes.js";

/** A member in one state of the bridge. */
export interface MemberState {
  /** `completed`, or an erection stage's name. */
  stage: string;
  member: Member;
  /** The design speed at its element, m/s. */
  speed: number;
  /** No cables hold the towers' tops. */
  freeStanding: boolean;
}

/** One static load by the design's standard. */
export interface LoadCase extends Omit<LoadFactor, "step"> {
  stage: string;
  /** G or μ. */
  factor: number;
  /** kN/m² of projected area. */
  pressure: number;
  /** kN per metre of the member. */
  load: number;
  /** What each end of a stay or a hanger takes: kN per metre of it, and kN if its length is given. */
  share: number | null;
  endForce: number | null;
  steps: Step[];
}

/** The mean wind's forces from a wind tunnel's coefficients, without a gust factor: kN/m, and kN·m/m. */
export interface MeanForces {
  stage: string;
  drag: number | null;
  lift: number | null;
  moment: number | null;
  steps: Step[];
}

const FACTORS: Record<Standard["load"], (state: MemberState, rules: LoadRules) => LoadFactor[]> = {
  highway: highwayFactors,
  hsb: ({ member, freeStanding }, { factorsOf = DEFAULT_BRIDGE }) => hsbFactors(member, factorsOf, freeStanding),
};

/** Between what the load of a member is shared equally; FKT §3.1.6.2. */
const SHARED_BY: Partial<Record<Member["kind"], string>> = {
  cable: "the deck and the tower",
  hanger: "the deck and the main cable",
};

/** A face that the wind meets: ΣC_D × A_n, and A_n. */
interface Face {
  drag: Step;
  area: number;
}

function facesOf(member: Member, shape: Shape, method: Standard["load"]): Partial<Record<Direction, Face>> {
  const across = dragAreas(member, shape)[method];
  const { along } = shape;
  if (!across) return {};
  const faces = { across: { drag: across, area: shape.area } };
  if (!along) return faces;
  const about = {
    ...DRAG_AREA,
    symbol: "A_along",
    label: `${DRAG_AREA.label}, along the bridge`,
    source: cite("FKT", "Tables 3.7–8"),
  };
  if ("share" in along) {
    const drag = derived(
      about,
      along.share === 1 ? across.symbol : `${along.share} × ${across.symbol}`,
      valuesOf(across),
    );
    return { ...faces, along: { drag, area: shape.area } };
  }
  const source = member.dragAlong === undefined ? across.source : "Project";
  const drag = derived({ ...about, source }, `C_D × (${along.area.expression})`, {
    ...along.area.quantities,
    C_D: member.dragAlong ?? along.drag[method],
  });
  return { ...faces, along: { drag, area: evaluate(along.area.expression, along.area.quantities) } };
}

function sharesOf({ kind, length }: Member, load: Step): { share?: Step; endForce?: Step } {
  const between = SHARED_BY[kind];
  if (!between) return {};
  const source = cite("FKT", "§3.1.6.2");
  const share = derived(
    { symbol: "P_half", label: `Load on each of ${between}`, unit: "kN/m", source },
    "P / 2",
    valuesOf(load),
  );
  if (length === undefined) return { share };
  const about = { symbol: "F_end", label: "Force at each end", unit: "kN", source };
  return { share, endForce: derived(about, "P_half × L", { ...valuesOf(share), L: length }) };
}

/** The loads across and along the bridge, for the design of each part that the standard tells apart. */
export function loadCases(state: MemberState, rules: LoadRules): LoadCase[] {
  const { stage, member, speed } = state;
  const { standard, airDensity } = rules;
  const source = LOAD_SOURCES[standard.load];
  const faces = facesOf(member, SHAPES[member.kind](member), standard.load);
  return FACTORS[standard.load](state, rules).flatMap(({ step: factor, ...loading }) => {
    const face = faces[loading.direction];
    if (!face) return [];
    const load = loadStep({ symbol: "P", label: "Wind load", source }, airDensity, speed, factor, face.drag);
    const pressure = derived({ symbol: "p", label: "Wind pressure", unit: "kN/m²", source }, "P / A_n", {
      ...valuesOf(load),
      A_n: face.area,
    });
    const { share, endForce } = sharesOf(member, load);
    return {
      stage,
      ...loading,
      factor: factor.value,
      pressure: pressure.value,
      load: load.value,
      share: share?.value ?? null,
      endForce: endForce?.value ?? null,
      steps: [face.drag, factor, load, pressure, share, endForce].filter((each) => each !== undefined),
    };
  });
}

/** Nothing unless the member is a deck with a coefficient from a wind tunnel. */
export function meanForces({ stage, member, speed }: MemberState, { airDensity }: LoadRules): MeanForces[] {
  const { drag, lift, moment } = member;
  if (!isDeck(member) || (drag ?? lift ?? moment) === undefined) return [];
  const source = cite("Bago", "eq. 6.5.1–3");
  const pressure = derived(
    { symbol: "q", label: "Mean wind pressure", unit: "kN/m²", source },
    "0.5 × ρ × U_d^2 / 1000",
    { ρ: airDensity, U_d: speed },
  );
  const area = drag === undefined ? undefined : dragAreas(member, SHAPES[member.kind](member)).highway;
  const force = (symbol: string, label: string, unit: string, expression: string, coefficient: Quantities): Step =>
    derived({ symbol, label, unit, source }, expression, { ...valuesOf(pressure), ...coefficient });
  const forces = [
    area && force("F_D", "Mean drag", "kN/m", "q × A_D", valuesOf(area)),
    lift === undefined
      ? undefined
      : force("F_L", "Mean lift", "kN/m", "q × B × C_L", { B: sizeOf(member, "width"), C_L: lift }),
    moment === undefined
      ? undefined
      : force("M", "Mean moment", "kN·m/m", "q × B^2 × C_M", { B: sizeOf(member, "width"), C_M: moment }),
  ];
  const [D = null, L = null, M = null] = forces.map((each) => each?.value);
  return [{ stage, drag: D, lift: L, moment: M, steps: [pressure, ...forces.filter((each) => each !== undefined)] }];
}
