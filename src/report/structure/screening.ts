import { count, fixed, listed, quoted, significant } from "../../core/text.js";
import { STANDARDS } from "../../site/standard.js";
import { type Check, COMPLETED, checkTitle, kindOf } from "../../structure/check.js";
import { describeAngles } from "../../structure/tunnel-tests.js";
import type { SpeedsDocument } from "../../study/results.js";
import {
  type Block,
  captioned,
  heading,
  introduced,
  mention,
  paragraph,
  prose,
  sentences,
  type Table,
  type Text,
} from "../document.js";
import { stateInWords } from "../wording.js";
import { anglesTable, checkNotes, checksTable } from "./checks.js";
import { stayBlocks, staySummary } from "./stays.js";
import { vortexBlocks } from "./vortices.js";

// Blocks for the memo, the command and the workbench alike.

const LIMITS =
  "The bridge is screened by empirical formulas, which do not verify it. Wind tunnel tests are needed where a check fails, and where a needed one has no verdict. They are also needed where the bridge is unlike those behind the formulas, as with twin or parallel decks, tall barriers, or a site among hills.";

const BY_MODES = "The deck is checked for flutter by the modal analysis. It is not screened for anything else.";

function legendOf(checks: readonly Check[], withPeriods: boolean): Text {
  return sentences(
    "The ratio is the onset speed over the reference speed. “Needed” says whether the manual asks for the check; every check is made regardless.",
    checks.some((check) => kindOf(check).amplitudeUnit) &&
      "Vortex shedding passes if it begins above its reference speed, or if its amplitude is within the limit.",
    withPeriods &&
      checks.some(({ stage }) => stage !== COMPLETED) &&
      "Return periods are those of whole years, whatever the season of a stage.",
  );
}

function apartFromStays(checks: readonly Check[]): { stays: Check[]; others: Check[] } {
  const isStay = (check: Check): boolean => kindOf(check).part === "stay";
  return { stays: checks.filter(isStay), others: checks.filter((check) => !isStay(check)) };
}

/** The verdicts alone. `brief` leaves out what does not fit a tablet. */
export function verdictTables({ checks, hazard }: SpeedsDocument, brief = false): Table[] {
  const { stays, others } = apartFromStays(checks);
  return [
    ...(others.length > 0 ? [checksTable(others, hazard.hasCurve && !brief, brief)] : []),
    ...(stays.length > 0 ? [staySummary(stays, brief)] : []),
  ];
}

function angleBlocks({ checks, angles, standard }: SpeedsDocument): Block[] {
  if (!checks.some((check) => kindOf(check).part === "deck")) return [];
  const { flutter, vortex, galloping, inclination, source } = angles;
  const [first, ...others] = [flutter, vortex, galloping].map(describeAngles);
  const ranges = others.every((range) => range === first)
    ? first
    : `${first} for flutter, ${others[0]} for vortex shedding and ${others[1]} for galloping`;
  const byAngle = checks.some((check) => check.byAngle);
  return [
    heading(3, "Angles of attack"),
    paragraph(
      `By ${STANDARDS[standard].name} the deck is to be stable in smooth flow from ${ranges}, and in turbulent flow at the wind's mean inclination of ${describeAngles([inclination])} (${source}). A wind from below is positive. A measured value without an angle is taken as the worst of them all.`,
    ),
    ...introduced(
      byAngle ? captioned("The wind tunnel's results at each angle of attack", anglesTable(checks)) : undefined,
      (name) => prose`${name} gives the measured results.`,
    ),
  ];
}

function towerNotes(checks: readonly Check[]): string[] {
  const towers = checks.filter((check) => kindOf(check).part === "tower");
  const workers =
    "During erection a tower's amplitude is limited to that at which workers feel an acceleration of 0.5 m/s².";
  return [
    ...(towers.some(({ stage }) => stage !== COMPLETED) ? [workers] : []),
    ...towers
      .filter(({ pass, dampingNeeded }) => pass === false && dampingNeeded !== undefined)
      .map(
        (check) =>
          `The ${checkTitle(check)} would pass with a logarithmic decrement of ${significant(check.dampingNeeded!, 3)}.`,
      ),
  ];
}

/** Selberg's speeds, which stand beside the manual's estimate of flutter. */
function plateNotes(checks: readonly Check[]): string[] {
  const speeds = checks.flatMap(({ selberg, stage }) =>
    selberg === null ? [] : `${fixed(selberg)} m/s ${stateInWords(stage)}`,
  );
  return speeds.length > 0
    ? [
        `For comparison, a flat plate of the same mass and frequencies would flutter at ${listed(speeds)}, by Selberg's formula.`,
      ]
    : [];
}

/** The outcome in one sentence; false without any check. */
export function describeScreening({ checks }: SpeedsDocument): string | false {
  const tally = (outcome: boolean | null): number => checks.filter(({ pass }) => pass === outcome).length;
  const marginal = checks.filter((check) => check.pass && check.marginal).length;
  const barely = marginal > 0 ? ` (${marginal} only marginally)` : "";
  if (checks.length > 1 && tally(true) === checks.length)
    return `All ${checks.length} aerodynamic checks pass${barely}.`;
  const unasked = checks.filter(({ pass, needed }) => pass === false && !needed).length;
  const outcomes = [
    tally(true) > 0 && `${count(tally(true), "passes", "pass")}${barely}`,
    tally(false) > 0 &&
      `${count(tally(false), "fails", "fail")}${unasked > 0 ? ` (${unasked} not required by the manual)` : ""}`,
    tally(null) > 0 && `${count(tally(null), "has", "have")} no verdict`,
  ].filter((outcome) => outcome !== false);
  if (checks.length === 1) return `The one aerodynamic check ${outcomes[0]!.replace("1 ", "")}.`;
  return checks.length > 0 && `Of ${count(checks.length, "aerodynamic check")}, ${listed(outcomes)}.`;
}

export function screeningBlocks(speeds: SpeedsDocument): Block[] {
  if (speeds.checks.length === 0) return [];
  const { stays, others } = apartFromStays(speeds.checks);
  const notes = [
    legendOf(others, speeds.hazard.hasCurve),
    ...plateNotes(others),
    ...checkNotes(others),
    ...towerNotes(others),
  ];
  const verdicts = captioned("The aerodynamic checks", checksTable(others, speeds.hazard.hasCurve, false));
  return [
    paragraph(
      sentences(
        speeds.checks.every(({ id }) => id === "flutter-analysis") ? BY_MODES : LIMITS,
        others.length > 0 && prose`${mention(verdicts)} gives the results.`,
      ),
    ),
    ...(others.length > 0 ? [verdicts, ...notes.map((text) => paragraph(text, "note"))] : []),
    ...vortexBlocks(others),
    ...angleBlocks(speeds),
    ...stayBlocks(stays),
  ];
}

/** Nothing for a project that describes no structure. */
export function tunnelTestBlocks({ tunnelTests, checks }: SpeedsDocument): Block[] {
  if (tunnelTests.length === 0)
    return checks.length > 0
      ? [paragraph("These results call for no test, if the sections are like those behind the formulas.")]
      : [];
  const items = tunnelTests.map(({ name, subject, stage, reasons, conditions }) => {
    const state = stateInWords(stage);
    const title = `${name}, ${subject === null ? "" : `for ${quoted(subject)} `}${state}.`;
    return prose`${{ strong: title }} ${reasons.join(" ")} ${conditions}`;
  });
  return [paragraph("These results call for the following tests."), { kind: "list", items }];
}
