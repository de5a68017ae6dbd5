import { type Placed, within } from "../core/errors.js";
import type { Step } from "../core/step.js";
import type { ElementSpeeds } from "../hazard/element-stages.js";
import { DEFAULT_BRIDGE } from "../site/standard.js";
import { COMPLETED } from "./check.js";
import { type LoadCase, loadCases, type MeanForces, meanForces } from "./load-cases.js";
import { gustResponseFactor, muStep } from "./load-factors.js";
import { BORROWED_DRAG, type LoadRules, type WindLoad, windLoad } from "./loads.js";
import { isDeck, type Member } from "./member.js";
import { SHAPES } from "./member-shapes.js";

/** A member, with the element whose speeds apply to it. */
export interface LoadedMember {
  name: string;
  element: string;
  member: Member;
  /** By the stage's name, where it has other sizes then. */
  during: ReadonlyMap<string, Member>;
  place: Placed;
}

export interface MemberLoad extends WindLoad {
  name: string;
  element: string;
  /** The square of each stage's ratio of speeds. `cases` has the stage's loads themselves. */
  erection: { stage: string; factor: number }[];
  /** By the design's standard, completed and in each stage. Empty outside the specification's range. */
  cases: LoadCase[];
  meanForces: MeanForces[];
  /** Those parts of `note` that bear on `cases`. */
  remarks: string[];
  /** The working of `tabulated`, and of a truss's chords. */
  tabulatedSteps: Step[];
}

export function lacksMeasuredDrag(member: Member, { standard }: LoadRules): boolean {
  return standard.measuresDrag && isDeck(member) && member.drag === undefined;
}

/** `freeStanding` names the stages in which no cables hold the towers. */
export function memberLoad(
  { name, element, member, during, place }: LoadedMember,
  { ud, erectionStages }: ElementSpeeds,
  rules: LoadRules,
  freeStanding: ReadonlySet<string>,
): MemberLoad {
  const states = [
    { stage: COMPLETED, member, speed: ud, freeStanding: false },
    ...erectionStages.map(({ stage, ud: speed }) => ({
      stage,
      member: during.get(stage) ?? member,
      speed,
      freeStanding: freeStanding.has(stage),
    })),
  ];
  const bothStandards = within([place], () => windLoad(member, ud, rules));
  const { note, table } = SHAPES[member.kind](member);
  return within([place], () => ({
    name,
    element,
    ...bothStandards,
    erection: states.slice(1).map(({ stage, speed }) => ({ stage, factor: (speed / ud) ** 2 })),
    cases: states.flatMap((state) => loadCases(state, rules)),
    meanForces: states.flatMap((state) => meanForces(state, rules)),
    remarks: [...(note ? [note] : []), ...(lacksMeasuredDrag(member, rules) ? [BORROWED_DRAG] : [])],
    tabulatedSteps: table?.steps ?? [],
  }));
}

/** The gust factor in the static load across the deck at an element, for the deck's design. Of several, the lowest. */
export function deckGustFactor(
  { members, rules }: { members: readonly LoadedMember[]; rules: LoadRules },
  element: string,
): number {
  if (rules.standard.load === "highway") return gustResponseFactor().value;
  const own = members.filter((each) => each.element === element && isDeck(each.member)).map(({ member }) => member);
  const decks: Member[] = own.length > 0 ? own : [{ kind: "girder" }];
  return Math.min(...decks.map((deck) => muStep(deck, "deckAcross", rules.factorsOf ?? DEFAULT_BRIDGE)!.value));
}
