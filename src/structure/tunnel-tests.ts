import { listed, significant } from "../core/text.js";
import type { Angles } from "./angles.js";
import { type Check, COMPLETED, checkTitles, kindOf } from "./check.js";
import { isBelowPlate, isOpen } from "./verdicts.js";

/** A wind tunnel test that the results call for. */
export interface TunnelTest {
  id: keyof typeof TESTS;
  name: string;
  /** An element or a member; null for the stays. */
  subject: string | null;
  stage: string;
  /** This and each of the reasons are whole sentences. */
  conditions: string;
  reasons: string[];
}

export function describeAngles(range: readonly number[]): string {
  return range.map((angle) => `${angle > 0 ? "+" : ""}${significant(angle)}°`).join(" to ");
}

function sectionConditions({ flutter, galloping, inclination }: Angles): string {
  const [usual, own] = [describeAngles(flutter), describeAngles(galloping)];
  const smooth = own === usual ? usual : `${usual} (for galloping, ${own})`;
  return `Test in smooth flow from ${smooth}, and in turbulent flow at ${describeAngles([inclination])}.`;
}

const TESTS = {
  "section-model": { name: "Section model on springs", conditions: sectionConditions },
  "full-model": { name: "Full model", conditions: (): string => "Test in turbulent flow like the site's." },
  "static-coefficients": {
    name: "Drag, lift and moment",
    conditions: ({ flutter }: Angles): string =>
      `Test in smooth flow from ${describeAngles(flutter)}. Work the loads again if the drag differs by 5 % or more.`,
  },
  "tower-model": {
    name: "Elastic model of the tower",
    conditions: (): string => "Test in smooth and turbulent flow, from along the bridge to across it.",
  },
  "stay-model": {
    name: "Full-scale section of a stay",
    conditions: (): string =>
      "Test it inclined and yawed, dry and in rain, with its real surface and any cable beside it.",
  },
};

const TEST_OF_PART = { deck: "section-model", tower: "tower-model", stay: "stay-model" } as const;

/** Each begins a sentence, which the checks' titles end. */
const GROUNDS: [string, (check: Check) => boolean][] = [
  ["The estimates fail for", ({ pass, measured }) => pass === false && !measured],
  ["A remedy has to be proved, since a test failed for", ({ pass, measured }) => pass === false && measured],
  ["The screening gives no verdict on", isOpen],
  ["The estimates pass only marginally for", ({ marginal, measured }) => marginal !== undefined && !measured],
  ["Even a flat plate would fail the check of", isBelowPlate],
  ["Some angles of attack are still untested for", ({ anglesLacking = [] }) => anglesLacking.length > 0],
];

export interface Untested {
  /** The deck's element, and whether its flutter is to be verified on a full model. */
  deck?: { element: string; fullModel: boolean };
  /** Members whose drag coefficient the standard wants from a wind tunnel. */
  withoutDrag: readonly string[];
  /** States of the deck and the towers that the project does not describe. */
  unscreened: readonly { part: "deck" | "tower"; element: string; stage: string }[];
}

type Subject = Pick<TunnelTest, "id" | "subject" | "stage">;

function subjectOf(check: Check, deck: Untested["deck"]): Subject {
  const { part } = kindOf(check);
  const id = check.id === "flutter" && deck?.fullModel ? "full-model" : TEST_OF_PART[part];
  return { id, subject: { deck: deck?.element ?? null, tower: check.member, stay: null }[part], stage: check.stage };
}

/** One test for each model and state, with every reason for it. */
export function tunnelTests(
  checks: readonly Check[],
  angles: Angles,
  { deck, withoutDrag, unscreened }: Untested,
): TunnelTest[] {
  const calls = new Map<string, Subject & { checks: Check[]; reasons: string[] }>();
  const callFor = (subject: Subject): { checks: Check[]; reasons: string[] } => {
    const key = JSON.stringify([subject.id, subject.subject, subject.stage]);
    if (!calls.has(key)) calls.set(key, { ...subject, checks: [], reasons: [] });
    return calls.get(key)!;
  };
  // Parametric resonance comes from the anchorages, and no wind tunnel shows it.
  for (const check of checks.filter(({ id }) => id !== "parametric"))
    callFor(subjectOf(check, deck)).checks.push(check);
  for (const { part, element, stage } of unscreened)
    callFor({ id: TEST_OF_PART[part], subject: element, stage }).reasons.push(
      "This state is not screened by calculation.",
    );
  for (const subject of withoutDrag)
    callFor({ id: "static-coefficients", subject, stage: COMPLETED }).reasons.push(
      "The standard asks for a measured drag coefficient.",
    );

  return [...calls.values()].flatMap(({ checks: own, reasons: others, ...subject }) => {
    const found = GROUNDS.flatMap(([ground, applies]) => {
      const titles = checkTitles(own.filter(applies).map((check) => ({ ...check, stage: COMPLETED })));
      return titles.length > 0 ? `${ground} ${listed(titles)}.` : [];
    });
    const reasons = [...found, ...others];
    const { name, conditions } = TESTS[subject.id];
    return reasons.length > 0 ? { ...subject, name, conditions: conditions(angles), reasons } : [];
  });
}
