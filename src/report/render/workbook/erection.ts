import { lazy } from "../../../core/memoise.js";
import { RANGES } from "../../../core/ranges.js";
import type { Step } from "../../../core/step.js";
import type { ErectionStage, RuleSpeed } from "../../../hazard/erection.js";
import { ERECTION_RULE_NAMES, EUROCODE_PERIODS, HUNDRED_YEARS, manualRatio } from "../../../hazard/erection-rules.js";
import type { BasicCells, StationSource } from "./basic-speed.js";
import { type Cell, type Guard, unchanged } from "./checks.js";
import { calculate, Scope } from "./scope.js";
import type { Sheet } from "./sheet.js";
import { stageTitle } from "./stage-title.js";
import { addBands, type BandLookup } from "./tables.js";
import { WorkingSheet } from "./working-sheet.js";

interface Design {
  sheet: WorkingSheet;
  basic: BasicCells;
  /** Best tracks take part, so only the program knows which source governs at another return period. */
  simulated: boolean;
  eurocodePeriod: () => BandLookup;
}

/** A stage with a duration, and its place among the stages. */
interface Risk {
  index: number;
  years: Cell;
  variate: Cell;
  step: Step;
  same: Guard;
}

/** The manual's divisor is for a U10 of 100 years, so the formula follows the return period. */
function addManualRatio({ sheet, basic }: Design, risk: Risk, step: Step): Cell {
  const scope = new Scope(sheet, { [risk.step.symbol]: risk.variate, y_T: basic.variate });
  const { years, within } = HUNDRED_YEARS;
  const [usual, other] = [years, years / 2].map((period) => manualRatio(risk.step, period));
  const [near, far] = [scope.operand(usual!), scope.operand(other!)];
  const formula = `${usual!.expression} if T is within ${within} years of ${years}, and else ${other!.expression}`;
  return sheet.calculated(
    { ...step, formula },
    {
      text: `IF(ABS(${basic.period.text}-${years})<=${within},${near.text},${far.text})`,
      value: Math.abs(basic.period.value - years) <= within ? near.value : far.value,
    },
  );
}

function addEurocodeVariate({ sheet, eurocodePeriod }: Design, { years }: Risk, step: Step): Cell {
  const line = { label: "The Eurocode's return period", symbol: "T", unit: "years", value: step.quantities!.T! };
  const period = sheet.calculated(
    { ...line, formula: "by the duration, from the sheet Tables" },
    eurocodePeriod()(years),
  );
  return new Scope(sheet, { T: period }).step({ ...step, label: "Its reduced variate" });
}

/** A rule's ratio by one station. `steps` are those after the variate. */
function addStationRatio(
  { sheet }: Design,
  { station, fitted }: StationSource,
  steps: readonly Step[],
  asked: { symbol: string; variate: Cell } | { season: Risk },
): Cell {
  const working = steps.slice(0, -1);
  const speed =
    "season" in asked
      ? new Scope(sheet).found(working, [asked.season.same, unchanged("this record", [station.changes])])
      : station.speed(station.parameters(sheet, { [asked.symbol]: asked.variate }), working, asked.variate);
  return new Scope(sheet, { [working.at(-1)!.symbol]: speed, x_T: fitted }).step(steps.at(-1)!);
}

/** A rule that asks the sources of wind for a speed. Of several stations the highest governs, and which may change. */
function addLevelRatio(design: Design, risk: Risk, { rule, steps }: RuleSpeed): Cell {
  const { sheet, basic, simulated } = design;
  const skipped = rule === "eurocode" ? 1 : 0;
  const symbol = rule === "eurocode" ? steps[0]!.symbol : risk.step.symbol;
  const variate = rule === "eurocode" ? addEurocodeVariate(design, risk, steps[0]!) : risk.variate;
  if (simulated) {
    const same = rule === "eurocode" ? unchanged("this return period", [variate]) : risk.same;
    return new Scope(sheet, { [symbol]: variate }).found(steps.slice(skipped), [same, basic.sameWind]);
  }
  const sources = basic.stations.filter(({ admitted }) => admitted);
  if (sources.length === 0)
    return new Scope(sheet, { [symbol]: variate, y_T: basic.variate }).steps(steps.slice(skipped));

  const ratios = sources.map((source) => {
    const { rules, study } = source.station.working;
    const own = rules[risk.index]![rule]!.slice(skipped);
    const named = sources.length > 1 ? own.map((step) => ({ ...step, label: `${step.label}, ${study.name}` })) : own;
    const ratio = named.at(-1)!;
    if (!(ratio.value > 0)) {
      const none = { ...ratio, value: 0, formula: "this fit gives no speed for works so short" };
      return sheet.taken(none, [risk.same, basic.sameWind]);
    }
    return addStationRatio(design, source, named, rule === "season" ? { season: risk } : { symbol, variate });
  });
  if (sources.length === 1) return ratios[0]!;
  const known = Object.fromEntries(
    sources.flatMap(({ u10 }, i) => [
      [`r_${i}`, ratios[i]!],
      [`U_${i}`, u10],
    ]),
  );
  const highest = calculate(`max(${sources.map((_, i) => `r_${i} × U_${i}`).join(", ")}) / U`, {
    ...known,
    U: basic.u10,
  });
  const formula = "the highest of each station's ratio times its own basic speed, over U_10";
  return sheet.calculated({ ...steps.at(-1)!, formula }, highest);
}

function addRisk(sheet: WorkingSheet, stage: ErectionStage, index: number): Risk | undefined {
  if (stage.years === null || stage.nonExceedance === null) return undefined;
  sheet.heading(`${stageTitle(stage.name)}: duration and risk`);
  const years = sheet.input(
    { label: "Duration of the works", symbol: "n", unit: "years", value: stage.years },
    RANGES.years,
  );
  const label = "Probability that the speed is not exceeded in that time";
  const probability = sheet.input({ label, symbol: "q", value: stage.nonExceedance }, RANGES.probability);
  const variate = new Scope(sheet, { n: years, q: probability }).steps(stage.steps.slice(0, 2));
  return {
    index,
    years,
    variate,
    step: stage.steps[1]!,
    same: unchanged("this duration and probability", [years, probability]),
  };
}

/** Each rule's basic speed, the governing one first. */
function addStage(design: Design, stage: ErectionStage, index: number): Cell {
  const { sheet, basic } = design;
  const risk = addRisk(sheet, stage, index);
  const governs = ({ rule }: RuleSpeed): number => Number(rule === stage.rule);
  const speeds = stage.rules
    .toSorted((a, b) => governs(b) - governs(a))
    .map((each) => {
      sheet.heading(
        `${stageTitle(stage.name)}: by ${ERECTION_RULE_NAMES[each.rule]}${governs(each) ? ", which governs" : ", for comparison"}`,
      );
      const [step, product] = [each.steps.at(-1)!, stage.steps.at(-1)!];
      const ratioBy = (timed: Risk): Cell =>
        each.rule === "manual" ? addManualRatio(design, timed, step) : addLevelRatio(design, timed, each);
      const ratio = risk && each.rule !== "half-load" ? ratioBy(risk) : sheet.input(step, RANGES.factor);
      const own = stage.rules.find(governs)!.steps.at(-1)!.symbol;
      const line = {
        ...product,
        label: "Basic speed during the works",
        value: each.u10,
        source: step.source,
        formula: product.formula.replace(own, step.symbol),
      };
      const positive = { test: `${ratio.text}>0` };
      return new Scope(sheet, { [own]: ratio, U_10: basic.u10 }).step(
        line,
        each.rule === "half-load" ? [] : [positive],
      );
    });
  return speeds[0]!;
}

/** The basic speed of each stage, by its name. */
export function addErection(
  stages: readonly ErectionStage[],
  basic: BasicCells,
  simulated: boolean,
  tables: Sheet,
): { sheet: WorkingSheet; u10: Map<string, Cell> } {
  const sheet = new WorkingSheet(
    "Erection",
    "Basic speed during erection",
    "Each stage's duration, and its basic speed by every rule that applies.",
  );
  const headers = ["Works that last up to, years", "Return period, years"] as const;
  const eurocodePeriod = lazy(() =>
    addBands(tables, "The Eurocode's return period for works", headers, EUROCODE_PERIODS),
  );
  const design = { sheet, basic, simulated, eurocodePeriod };
  return { sheet, u10: new Map(stages.map((stage, i) => [stage.name, addStage(design, stage, i)])) };
}
