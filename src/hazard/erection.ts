import type { WorksPeriod } from "../climate/works-period.js";
import { settingError } from "../core/errors.js";
import { checkChoice } from "../core/ranges.js";
import { DEFAULT_NON_EXCEEDANCE, riskPeriodStep, riskVariateStep } from "../core/risk.js";
import { during } from "../core/stage-names.js";
import { derived, type Step, valuesOf } from "../core/step.js";
import type { Warning } from "../core/warning.js";
import * as warn from "../core/warnings/hazard.js";
import {
  ERECTION_RULE_NAMES,
  ERECTION_RULES,
  type ErectionRule,
  isHundredYears,
  ruleWorkings,
  type WorksRisk,
} from "./erection-rules.js";
import type { Hazard } from "./hazard.js";

export interface ErectionOptions {
  name?: string;
  /** Duration of the works. Only `half-load` does without it. */
  years?: number;
  nonExceedance?: number;
  rule?: ErectionRule;
}

export { SINGLE_STAGE } from "../core/stage-names.js";

/** Works without a duration have no risk, and so take no probability. */
export function erectionDefaults(
  fromRecord: boolean,
  timed: boolean,
  nonExceedance = DEFAULT_NON_EXCEEDANCE,
): { rule: ErectionRule; nonExceedance?: number } {
  return { rule: fromRecord ? "record" : "manual", nonExceedance: timed ? nonExceedance : undefined };
}

/** One stage, with its defaults in place. */
export interface SettledStage extends ErectionOptions {
  name: string;
  rule: ErectionRule;
  season?: WorksPeriod;
}

export interface RuleSpeed {
  rule: ErectionRule;
  returnPeriod: number | null;
  ratio: number;
  u10: number;
  /** Which of several stations gives it. */
  station: string | null;
  /** Its own part of the stage's working. */
  steps: Step[];
}

export interface ErectionStage {
  name: string;
  years: number | null;
  nonExceedance: number | null;
  /** The governing rule's; where it has none, that of equal risk. */
  returnPeriod: number | null;
  /** The governing rule; `ratio` and `u10` are its own. */
  rule: ErectionRule;
  ratio: number;
  u10: number;
  /** Every rule that the input allows, side by side. */
  rules: RuleSpeed[];
  /** Which of several stations gives `u10`. */
  station: string | null;
  /** The risk if there is a duration, then each rule's working, then the basic speed. */
  steps: Step[];
}

function riskOf({ years, nonExceedance, season }: SettledStage): WorksRisk | undefined {
  if (years === undefined || nonExceedance === undefined) return undefined;
  const period = riskPeriodStep(years, nonExceedance, "T_E");
  return { years, nonExceedance, season, period, variate: riskVariateStep(years, nonExceedance, "y_TE") };
}

/** Why a rule gives these works no speed. */
function refusalOf({ rule, years }: SettledStage, hazard: Hazard): Error {
  if (rule === "record" && !hazard.hasCurve)
    return settingError(
      "rule",
      "The erection rule record needs a fitted station record.",
      "Use manual or half-load, or run design on a project with a station.",
    );
  if (rule === "season")
    return settingError(
      "rule",
      "The erection rule season needs the works' months or dates, and a daily or finer record, or best tracks, with enough storms in them.",
      "Give months, or from and to, in a project with such a record; or choose another rule.",
    );
  if (years === undefined)
    return settingError(
      "years",
      `The erection rule ${rule} needs the duration of the works.`,
      "Give it in years (--erection-years; erection.years in a project).",
    );
  return settingError(
    "years",
    `The rule ${rule} gives no speed for works as short as ${years} years.`,
    "Raise the non-exceedance probability, or use half-load.",
  );
}

/** The basic speed of one erection stage by every rule that applies, with one governing. */
export function erectionStage(works: SettledStage, hazard: Hazard): { stage: ErectionStage; warnings: Warning[] } {
  const { name, rule, season } = works;
  checkChoice("rule", rule, ERECTION_RULES);
  const risk = riskOf(works);
  const workings = ruleWorkings(hazard, risk).filter(({ steps }) => steps.at(-1)!.value > 0);
  const governing = workings.find((each) => each.rule === rule);
  if (!governing) throw refusalOf(works, hazard);

  const basicSpeed = (of: ErectionRule, ratio: Step): Step => {
    const about = {
      symbol: "U_10E",
      label: `Basic speed during erection, by ${ERECTION_RULE_NAMES[of]}`,
      unit: "m/s",
      source: ratio.source,
    };
    return derived(about, `${ratio.symbol} × U_10`, { ...valuesOf(ratio), U_10: hazard.u10 });
  };
  const rules = workings.map(({ rule: each, returnPeriod, station, steps }) => {
    const ratio = steps.at(-1)!;
    return { rule: each, returnPeriod, ratio: ratio.value, u10: basicSpeed(each, ratio).value, station, steps };
  });
  const ratio = governing.steps.at(-1)!;
  const u10 = basicSpeed(rule, ratio);
  const stage: ErectionStage = {
    name,
    years: risk?.years ?? null,
    nonExceedance: risk?.nonExceedance ?? null,
    returnPeriod: governing.returnPeriod ?? risk?.period.value ?? null,
    rule,
    ratio: ratio.value,
    u10: u10.value,
    station: governing.station,
    rules,
    steps: [...(risk ? [risk.period, risk.variate] : []), ...rules.flatMap(({ steps }) => steps), u10],
  };
  const seasonUnused = season && !rules.some((each) => each.rule === "season");
  return {
    stage,
    warnings: [
      ...governing.doubts(during(name)),
      // A rule that only scales U10 is judged against the record, so the record's doubts count for it too.
      ...(governing.scalesU10 ? workings[0]!.doubts(`of equal risk ${during(name)}`) : []),
      ...stageWarnings(stage, hazard),
      ...(seasonUnused ? [warn.seasonUnused({ season: season.title })] : []),
    ],
  };
}

function stageWarnings({ name: stage, rule, ratio, returnPeriod, rules }: ErectionStage, hazard: Hazard): Warning[] {
  const warnings: Warning[] = [];
  if (returnPeriod !== null && returnPeriod < 2 && rule !== "half-load")
    warnings.push(warn.shortErectionPeriod({ stage, returnPeriod, bySeason: rule === "season" }));
  // The rules come in a fixed order. The first is that of equal risk: by the record if there is one, else by the manual.
  const equalRisk = rules[0]!;
  if (rule === "season" && ratio < equalRisk.ratio) warnings.push(warn.reliesOnSeason({ stage }));
  const byRisk = rules.find((each) => each.rule === "season") ?? equalRisk;
  // The rules for whole years differ a little as a matter of course, but the season's speed is the works' own.
  if (ratio < (byRisk.rule === "season" ? 0.995 : 0.95) * byRisk.ratio)
    warnings.push(
      warn.belowRisk({
        stage,
        rule: ERECTION_RULE_NAMES[rule],
        other: ERECTION_RULE_NAMES[byRisk.rule],
        shortfall: 1 - ratio / byRisk.ratio,
      }),
    );
  if (ratio > 1) warnings.push(warn.aboveBasic({ stage }));
  if (rule === "manual" && !isHundredYears(hazard.returnPeriod)) warnings.push(warn.manualRuleRescaled(hazard));
  return warnings;
}
