import type { Step } from "../../core/step.js";
import { roundedTo, significant } from "../../core/text.js";
import { coherencesOf, frequencies, SEPARATIONS, spectraOf } from "../../site/turbulence.js";
import type { SpeedsDocument } from "../../study/results.js";
import { type Cell, csv } from "./csv-text.js";
import { buffetingRows } from "./dynamics-rows.js";
import { rowsAt, structureRows } from "./structure-rows.js";

/** Every design number, one to a row, with its unit and its definition. */
export function speedsCsv(speeds: SpeedsDocument): string {
  const { basicSpeed, u10Over, elements, stages, codes, warnings } = speeds;
  const rows = (
    group: string,
    element: string,
    state: string,
    steps: readonly (Step & { definition?: string })[],
    speedDefinition = "",
  ): Cell[][] =>
    rowsAt(
      group,
      element,
      state,
      steps.map(({ symbol, label, value, unit, source, definition }) => {
        const meaning = [label, definition ?? (unit === "m/s" && speedDefinition)].filter(Boolean).join(": ");
        return [symbol, value, unit, meaning, source];
      }),
    );
  const years = (period: number | null): string => (period === null ? "" : `, ${significant(period, 4)} years`);
  const atTen = `10-minute mean at 10 m over ${u10Over === "II" ? "terrain II" : "the site's terrain"}`;
  const atElement = (height: number): string =>
    `10-minute mean at ${significant(height)} m over terrain ${speeds.project.site.terrain}`;
  const stagePeriod = (rule: string, period: number | null): string =>
    rule === "half-load" || rule === "season" ? `, rule ${rule}` : years(period);
  return csv([
    ["group", "element", "state", "symbol", "value", "unit", "definition", "source"],
    ...rows("basic", "", "completed", basicSpeed.steps.slice(-1), atTen + years(basicSpeed.returnPeriod)),
    ...stages.flatMap(({ name, rule, returnPeriod, steps }) =>
      rows("basic", "", name, steps.slice(-1), atTen + stagePeriod(rule, returnPeriod)),
    ),
    ...elements.flatMap(({ name, height, steps, erectionStages, turbulence }) => [
      ...rows("speeds", name, "completed", steps, atElement(height) + years(basicSpeed.returnPeriod)),
      ...erectionStages.flatMap((stage) =>
        rows(
          "speeds",
          name,
          stage.stage,
          stage.steps,
          atElement(stage.height) + stagePeriod(stage.rule, stage.returnPeriod),
        ),
      ),
      ...rows("turbulence", name, "completed", turbulence.steps),
    ]),
    ...codes.flatMap(({ code, basic, heights }) => [
      ...rows(code, "", "completed", basic),
      ...heights.flatMap(({ element, values }) => rows(code, element ?? "", "completed", values)),
    ]),
    ...structureRows(speeds),
    ...buffetingRows(speeds.dynamics),
    ...warnings.map(({ code, message }) => ["warning", "", "", code, "", "", message, ""]),
  ]);
}

/** Each element's one-sided spectra S(f) and coherence, at its design speed, for buffeting programs. */
export function spectraCsv({ elements }: SpeedsDocument): string {
  const [first] = elements;
  const names = spectraOf(first!, first!.turbulence).map(({ name }) => `S_${name.replace(", ", " ")} (m2/s2/Hz)`);
  const rows = elements.flatMap((element) => {
    const spectra = spectraOf(element, element.turbulence);
    return frequencies(20).map((f) => {
      const values = [
        ...spectra.map(({ variance, shape }) => (variance * shape(f)) / f),
        ...coherencesOf(element, element.turbulence, f),
      ];
      return [element.name, f, ...values.map((value) => roundedTo(value, 6))];
    });
  });
  return csv([
    ["element", "frequency (Hz)", ...names, ...SEPARATIONS.map((separation) => `coherence at ${separation} m`)],
    ...rows,
  ]);
}
