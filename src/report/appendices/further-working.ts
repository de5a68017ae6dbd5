import type { Step } from "../../core/step.js";
import { startOfSentence } from "../../core/text.js";
import type { ErectionStage } from "../../hazard/erection.js";
import { STANDARDS } from "../../site/standard.js";
import { type Check, COMPLETED, checkTitle, kindOf } from "../../structure/check.js";
import type { MemberLoad } from "../../structure/member-loads.js";
import type { SpeedsDocument } from "../../study/results.js";
import type { Appendix } from "../chapters/chapter.js";
import { stageWorking } from "../chapters/erection.js";
import type { Block } from "../document.js";
import { stageTitle } from "../speeds-table.js";
import { describeLoading } from "../structure/loads.js";
import { worstStays } from "../structure/stays.js";
import { stateInWords } from "../wording.js";
import { type StepGroup, someWorking } from "../working/table.js";

/** A step that an earlier loading of the member has shown is not shown again, unless it is a load. */
function loadGroups({ name, cases, meanForces, tabulatedSteps }: MemberLoad, withTables: boolean): StepGroup[] {
  const title = (stage: string, what: string): string =>
    `${name}${stage === COMPLETED ? "" : ` ${stateInWords(stage)}`}: ${what}`;
  const groups = [
    ...cases.map((each) => ({ title: title(each.stage, describeLoading(each)), steps: each.steps })),
    ...meanForces.map(({ stage, steps }) => ({ title: title(stage, "mean forces"), steps })),
    { title: title(COMPLETED, "the specification's table"), steps: withTables ? tabulatedSteps : [] },
  ];
  return groups.map((group, i) => {
    const earlier = groups.slice(0, i).flatMap(({ steps }) => steps);
    const isRepeat = ({ symbol, value }: Step): boolean =>
      earlier.findLast((step) => step.symbol === symbol)?.value === value;
    return { ...group, steps: group.steps.filter((step) => step.unit === "kN/m" || !isRepeat(step)) };
  });
}

/** The chapter on erection has the governing working of the first stage. */
function stageGroups(stage: ErectionStage, i: number): StepGroup[] {
  const title = stageTitle(stage);
  const { governing, others } = stageWorking(stage);
  return [
    { title, steps: i === 0 ? [] : governing },
    { title: `${title}; the rules that do not govern`, steps: others },
  ];
}

function checkGroups(checks: readonly Check[]): StepGroup[][] {
  const subjects = [...new Set(checks.map(({ stage, member }) => `${stage}\n${member}`))];
  return subjects.map((subject) =>
    checks
      .filter(({ stage, member }) => `${stage}\n${member}` === subject)
      .map((check) => ({ title: startOfSentence(checkTitle(check)), steps: check.steps })),
  );
}

function workingOf({ stages, standard, checks, loads, elements }: SpeedsDocument): Block[] {
  const of = (part: string): Check[] => checks.filter((check) => kindOf(check).part === part);
  const duringErection = stages.flatMap((stage) =>
    elements.flatMap(({ name, erectionStages }) =>
      erectionStages
        .filter((each) => each.stage === stage.name)
        .map(({ steps }) => [{ title: `${stageTitle(stage)}; ${name}`, steps }]),
    ),
  );
  return [
    ...someWorking(
      { subject: "the speeds of the other elements", topic: "site" },
      elements.slice(1).map(({ name, steps }) => [{ title: name, steps }]),
      "elements",
    ),
    ...someWorking(
      { subject: "the basic speeds during erection", topic: "erection" },
      stages.map(stageGroups),
      "stages",
    ),
    ...someWorking({ subject: "the speeds of each element during erection", topic: "site" }, duringErection, "cases"),
    ...someWorking({ subject: "the screening of the deck", topic: "deck" }, checkGroups(of("deck")), "states"),
    ...someWorking({ subject: "the screening of the towers", topic: "tower" }, checkGroups(of("tower")), "cases"),
    ...someWorking(
      { subject: "the screening of the worst stay in each check", topic: "stay" },
      checkGroups(worstStays(checks)),
      "stays",
    ),
    ...someWorking(
      { subject: "the static wind loads", topic: "load" },
      loads.map((load) => loadGroups(load, STANDARDS[standard].hasLoadTables)),
      "members",
    ),
  ];
}

/** The working of every result that the chapters only state. */
export const furtherWorking: Appendix = {
  id: "working",
  title: "Further working",
  applies: ({ elements, stages, checks, loads }) =>
    elements.length > 1 || stages.length + checks.length + loads.length > 0,
  write: ({ speeds }) => workingOf(speeds),
};
