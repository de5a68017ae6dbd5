import type { WorksPeriod } from "../climate/works-period.js";
import { cite, type Source } from "../core/references.js";
import { variateStep } from "../core/risk.js";
import { derived, lookedUp, type Step, type Term, valuesOf } from "../core/step.js";
import { EUROCODE_GROWTH, growthRatio, lawAt, MANUAL_GROWTH } from "./growth-law.js";
import type { Hazard, Level } from "./hazard.js";

export const ERECTION_RULES = ["record", "season", "manual", "half-load", "eurocode"] as const;
export type ErectionRule = (typeof ERECTION_RULES)[number];

/** Each fits after "by". */
export const ERECTION_RULE_NAMES: Record<ErectionRule, string> = {
  record: "equal risk on the site's own wind statistics",
  season: "equal risk in the season of the works",
  manual: "the formula of the Japanese road bridge manual",
  "half-load": "the rule of half the wind load",
  eurocode: "the Eurocode's return period for the duration",
};

/** A rule's working, which ends in its ratio U10E/U10. */
export interface RuleWorking extends Pick<Level, "steps" | "station" | "doubts"> {
  rule: ErectionRule;
  /** Null where the rule has none. */
  returnPeriod: number | null;
  /** It takes no notice of the hazard's curve. */
  scalesU10?: boolean;
}

/** The works' duration and risk, with the return period and the variate of equal risk. */
export interface WorksRisk {
  years: number;
  nonExceedance: number;
  /** Their place in the year, if that is stated. */
  season?: WorksPeriod;
  period: Step;
  variate: Step;
}

function byLevel(
  rule: ErectionRule,
  returnPeriod: number | null,
  level: Level,
  source: Source,
  label = `Speed ratio by ${ERECTION_RULE_NAMES[rule]}`,
): RuleWorking {
  const ratio = derived({ symbol: `r_${rule}`, label, source }, level.ratio.expression, level.ratio.quantities);
  return { rule, returnPeriod, steps: [...level.steps, ratio], station: level.station, doubts: level.doubts };
}

/** A rule that scales U10 alone, whatever the hazard's curve. */
function byRatio(rule: ErectionRule, returnPeriod: number | null, ratio: Step, { station }: Hazard): RuleWorking {
  return { rule, returnPeriod, steps: [ratio], station, doubts: () => [], scalesU10: true };
}

function recordRule(hazard: Hazard, { variate, period }: WorksRisk): RuleWorking | undefined {
  if (!hazard.hasCurve) return undefined;
  return byLevel(
    "record",
    period.value,
    hazard.at({ variate, symbol: "x_TE", law: MANUAL_GROWTH }),
    cite("FKT", "§4.4.6"),
  );
}

function seasonRule(hazard: Hazard, { season, nonExceedance }: WorksRisk): RuleWorking | undefined {
  const level = season && hazard.during(season, nonExceedance);
  return level && byLevel("season", null, level, level.source, `Speed ratio by the storms of ${season.title}`);
}

/** The manual's own "100 years" is 98.4, from 50 years at 0.6. */
export const HUNDRED_YEARS = { years: 100, within: 2 };

export function isHundredYears(returnPeriod: number): boolean {
  return Math.abs(returnPeriod - HUNDRED_YEARS.years) <= HUNDRED_YEARS.within;
}

/**
 * FKT eq. 4.37. Its divisor 1.07 is the numerator at 100 years; for a U10 of another return period
 * the numerator at that period takes its place, since 1.07 would understate the ratio to a 50-year U10.
 */
export function manualRatio(variate: Step, returnPeriod: number): Term {
  return isHundredYears(returnPeriod)
    ? { expression: `${lawAt(MANUAL_GROWTH, variate)} / 1.07`, quantities: valuesOf(variate) }
    : growthRatio(MANUAL_GROWTH, variate, variateStep(returnPeriod));
}

function manualRule(hazard: Hazard, { variate, period }: WorksRisk): RuleWorking {
  const { expression, quantities } = manualRatio(variate, hazard.returnPeriod);
  const about = {
    symbol: "r_manual",
    label: `Speed ratio by ${ERECTION_RULE_NAMES.manual}`,
    source: MANUAL_GROWTH.source,
  };
  return byRatio("manual", period.value, derived(about, expression, quantities), hazard);
}

function halfLoadRule(hazard: Hazard): RuleWorking {
  const source = [cite("FKT", "§4.3.1.5"), cite("Can Tho", "§5.3")];
  const ratio = lookedUp(
    { symbol: "r_half", label: "Speed ratio for half the wind load", source },
    0.71,
    "√0.5, rounded",
  );
  return byRatio("half-load", null, ratio, hazard);
}

/** The longest works, in years, for each return period. Three days get a hair more, so that 0.0083 counts. */
export const EUROCODE_PERIODS = [
  [3.05 / 365, 2],
  [92.5 / 365, 5],
  [366 / 365, 10],
  [Infinity, 50],
] as const;

function eurocodeRule(hazard: Hazard, { years }: WorksRisk): RuleWorking {
  const returnPeriod = EUROCODE_PERIODS.find(([longest]) => years <= longest)![1];
  const variate = variateStep(returnPeriod, "y_EN", `Reduced variate at the Eurocode's ${returnPeriod} years`);
  const level = hazard.at({ variate, symbol: "x_EN", law: EUROCODE_GROWTH });
  return byLevel("eurocode", returnPeriod, { ...level, steps: [variate, ...level.steps] }, cite("EN 1991", "-1-6†"));
}

/** Every rule that the hazard and the works allow. Without a duration, that is the half load alone. */
export function ruleWorkings(hazard: Hazard, risk: WorksRisk | undefined): RuleWorking[] {
  if (!risk) return [halfLoadRule(hazard)];
  return [recordRule, seasonRule, manualRule, halfLoadRule, eurocodeRule].flatMap((rule) => rule(hazard, risk) ?? []);
}
