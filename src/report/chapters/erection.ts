import { fixed, listed, quoted, significant } from "../../core/text.js";
import { type ErectionStage, SINGLE_STAGE } from "../../hazard/erection.js";
import { ERECTION_RULES, type ErectionRule } from "../../hazard/erection-rules.js";
import type { SpeedsDocument } from "../../study/results.js";
import {
  type Block,
  captioned,
  introduced,
  numeric,
  paragraph,
  prose,
  sentences,
  type Table,
  type Text,
} from "../document.js";
import { type Column, tableOf } from "../structure/columns.js";
import { type StepGroup, working } from "../working/table.js";
import type { Chapter, ChapterContext } from "./chapter.js";

const RULES: Record<ErectionRule, { heading: string; meaning: string }> = {
  record: { heading: "Equal risk", meaning: "reads the site's own wind statistics at the return period of the works" },
  season: { heading: "Season", meaning: "does so for the storms of the works' own months" },
  manual: { heading: "Manual", meaning: "is the road bridge manual's formula, an average of Japanese stations" },
  "half-load": { heading: "Half load", meaning: "halves the wind load of the completed bridge" },
  eurocode: { heading: "Eurocode", meaning: "takes the return period of EN 1991-1-6 for works of that length" },
};

function rulesOf(stages: readonly ErectionStage[]): ErectionRule[] {
  return ERECTION_RULES.filter((rule) => stages.some(({ rules }) => rules.some((each) => each.rule === rule)));
}

function stagesTable(stages: readonly ErectionStage[]): Table {
  const speedBy = (rule: ErectionRule): Column<ErectionStage> => [
    numeric(RULES[rule].heading),
    (stage): Text => {
      const speed = stage.rules.find((each) => each.rule === rule)?.u10;
      if (speed === undefined) return "–";
      return stage.rule === rule ? { strong: fixed(speed) } : fixed(speed);
    },
  ];
  const optional = (value: number | null): string => (value === null ? "" : significant(value, 3));
  return tableOf(stages, [
    ["Stage", ({ name }) => (name === SINGLE_STAGE ? "All the works" : name)],
    [numeric(prose`$n$ (years)`), ({ years }) => optional(years)],
    [numeric(prose`$q$`), ({ nonExceedance }) => optional(nonExceedance)],
    [
      numeric("Period of equal risk (years)"),
      ({ steps, years }) => (years === null ? "" : significant(steps[0]!.value, 3)),
    ],
    ...rulesOf(stages).map(speedBy),
    ["Governs", ({ rule, station }) => `${RULES[rule].heading}${station === null ? "" : `, by ${station}`}`],
  ]);
}

/** The rules that go by the return period of equal risk. */
const BY_RISK: readonly ErectionRule[] = ["record", "manual"];

/** A stage's working in two parts: that of its governing rule, down to its basic speed, and that of the others. */
export function stageWorking({
  steps,
  rules,
  rule,
}: ErectionStage): Record<"governing" | "others", StepGroup["steps"]> {
  const risk = steps.slice(0, steps.length - 1 - rules.flatMap((each) => each.steps).length);
  const stepsOf = (governs: boolean): StepGroup["steps"] => [
    ...(BY_RISK.includes(rule) === governs ? risk : []),
    ...rules.filter((each) => (each.rule === rule) === governs).flatMap((each) => each.steps),
  ];
  return { governing: [...stepsOf(true), steps.at(-1)!], others: stepsOf(false) };
}

function describeRisk({ stages, basicSpeed }: SpeedsDocument): Text {
  return sentences(
    "The works last a short time beside the life of the bridge, so they have a basic speed of their own.",
    stages.some(({ years }) => years !== null) &&
      prose`They last $n$ years, and the speed is to stay unexceeded through them with the probability $q$, from which their period of equal risk follows.`,
    basicSpeed.adopted !== null &&
      basicSpeed.derived !== null &&
      "Each rule gives a ratio to the derived speed, and that ratio is applied to the adopted one. The stated risk therefore holds only as far as the adopted speed is right.",
    stages.some(({ years }) => years === null) &&
      "Where no duration is stated, only the rule of half the load applies.",
  );
}

function write({ speeds, chapter }: ChapterContext): Block[] {
  const { stages } = speeds;
  const [first] = stages;
  const appendix = chapter("working");
  const subject = first!.name === SINGLE_STAGE ? "the works" : quoted(first!.name);
  const meanings = rulesOf(stages).map((rule) => `${quoted(RULES[rule].heading)} ${RULES[rule].meaning}`);
  const rest = [
    ...(stages.length > 1 ? ["the other stages"] : []),
    ...(first!.rules.length > 1 ? ["the other rules"] : []),
    "the speeds of each element",
  ];
  return [
    ...introduced(captioned(prose`The basic speed during erection, $U_10E$, in m/s`, stagesTable(stages)), (name) =>
      sentences(
        describeRisk(speeds),
        prose`${name} gives the basic speed of the works by each rule, with the one that governs in bold.`,
      ),
    ),
    paragraph(`${meanings.join(". ")}.`, "note"),
    ...working(
      {
        caption: `The basic speed of ${subject}`,
        topic: "erection",
        groups: [{ steps: stageWorking(first!).governing }],
      },
      (name) =>
        sentences(
          prose`${name} shows the working${stages.length > 1 ? ` for ${subject}` : ""}. The design and reference speeds then follow as in ${chapter("speeds")!}, with $U_10E$ in place of $U_10$.`,
          appendix && prose`${appendix} has the working of ${listed(rest)}.`,
        ),
    ),
  ];
}

export const erection: Chapter = {
  id: "erection",
  title: "Erection",
  applies: ({ stages }) => stages.length > 0,
  cites: ["EN 1991"],
  write,
};
