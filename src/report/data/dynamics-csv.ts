import { roundedTo } from "../../core/text.js";
import { type BridgeDynamics, type DynamicsCurves, statesOf } from "../../structure/dynamics/design.js";
import { GUSTS } from "../../structure/dynamics/gusts.js";
import type { WindHistories } from "../../structure/dynamics/histories.js";
import { COMPONENTS } from "../../structure/dynamics/model.js";
import { type Cell, csv } from "./csv-text.js";
import { RESPONSE_FIGURES } from "./dynamics-rows.js";

/** The curves behind the plots, in SI, by file name. */
export function dynamicsCsv(dynamics: BridgeDynamics, curves: readonly DynamicsCurves[]): Record<string, string> {
  const file = (headings: string[], rowsOf: (curves: DynamicsCurves) => Cell[][]): string =>
    csv([
      ["state", ...headings],
      ...statesOf(dynamics).flatMap(({ stage }, i) => rowsOf(curves[i]!).map((row) => [stage, ...row])),
    ]);
  return {
    "branches.csv": file(["mode", "speed", "frequency", "damping"], ({ branches }) =>
      branches.flatMap(({ mode, points }) =>
        points.map(({ speed, frequency, damping }) => [mode, speed, frequency, damping]),
      ),
    ),
    "buffeting.csv": file(["x", "motion", ...RESPONSE_FIGURES], ({ envelope }) =>
      envelope.flatMap((point) =>
        COMPONENTS.map((key) => [point.x, key, ...RESPONSE_FIGURES.map((of) => point[key][of] ?? "")]),
      ),
    ),
    "response-spectra.csv": file(["x", "frequency", ...COMPONENTS], ({ spectra }) =>
      (spectra?.points ?? []).flatMap((point) =>
        spectra!.frequencies.map((frequency, i) => [point.x, frequency, ...COMPONENTS.map((key) => point[key][i]!)]),
      ),
    ),
  };
}

/** One line of headings, then numbers alone and no byte-order mark, as finite-element programs read them. */
export function historiesCsv({ wind, points, step }: WindHistories, withMean: boolean): string {
  const columns = GUSTS.flatMap((gust) =>
    points.map((point) => {
      const isTotal = withMean && gust === "u";
      return { heading: `${isTotal ? "U+u" : gust}_${point.x}`, values: point[gust], mean: isTotal ? wind.speed : 0 };
    }),
  );
  const rows = points[0]!.u.map((_, n) =>
    [roundedTo(n * step, 12), ...columns.map(({ values, mean }) => (mean + values[n]!).toFixed(4))].join(),
  );
  return `${["time", ...columns.map(({ heading }) => heading)].join()}\n${rows.join("\n")}\n`;
}
