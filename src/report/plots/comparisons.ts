import type { TopLevelSpec } from "vega-lite";
import { excerpt, fixed, significant } from "../../core/text.js";
import { shortNameOf } from "../../extremes/fit.js";
import type { FitResult } from "../../extremes/fit-analysis.js";
import type { Interval } from "../../extremes/model.js";
import type { SpeedsDocument } from "../../study/results.js";
import { confidenceLevel, midSentence } from "../wording.js";
import { ACCENT, around, type Figure, GREY, INK, labelWidth, plot, quantity, WIDTH } from "./theme.js";

interface Estimate extends Interval {
  label: string;
  /** Absent where there is no fit. */
  speed?: number;
  hasInterval: boolean;
  leads: boolean;
}

/** Speeds with their intervals, one to a row. */
function intervalRows(estimates: readonly Estimate[], title: string): TopLevelSpec {
  const levels = estimates.flatMap((estimate) =>
    estimate.speed === undefined ? [] : [{ ...estimate, speed: estimate.speed }],
  );
  // One runaway interval must not squeeze the others out of sight.
  const reach = 1.6 * Math.max(...levels.map(({ speed }) => speed));
  const [left, right] = around(
    levels.flatMap(({ speed, lower, upper }) => [speed, lower ?? speed, Math.min(upper ?? speed, reach)]),
    0.1,
  );
  const beyond = (upper: number | null): string => {
    if (upper === null) return "no upper limit";
    return upper > right ? `to ${fixed(upper, 0)} →` : "";
  };
  const values = levels.map(({ label, hasInterval, leads, speed, lower, upper }) => ({
    label,
    speed,
    leads,
    lower: hasInterval ? (lower ?? left) : speed,
    upper: hasInterval ? Math.min(upper ?? right, right) : speed,
    note: hasInterval ? beyond(upper) : "no interval",
  }));
  const failed = estimates.filter(({ speed }) => speed === undefined).map(({ label }) => ({ label, note: "no fit" }));
  const y = {
    field: "label",
    type: "nominal",
    title: null,
    scale: { domain: estimates.map(({ label }) => label) },
    axis: { labelLimit: 0, ticks: false, labelPadding: 6 },
  };
  const x = (field: string): object =>
    quantity(field, title, { domain: [left, right], nice: false, zero: false }, { tickCount: 8 });
  const margin = Math.ceil(16 + 1.1 * Math.max(...estimates.map(({ label }) => labelWidth(label))));
  return plot({
    // Vega takes labels for longer than they are, and would leave a gap beside them.
    autosize: "none",
    padding: { left: margin, right: 85, top: 6, bottom: 38 },
    width: WIDTH - 30 - margin,
    height: Math.max(16 * estimates.length + 8, 60),
    data: { values },
    layer: [
      {
        transform: [{ filter: "datum.leads" }],
        mark: { type: "rule", color: GREY, strokeDash: [3, 3] },
        encoding: { x: x("speed") },
      },
      { mark: { type: "rule", color: INK, strokeWidth: 1.3 }, encoding: { y, x: x("lower"), x2: { field: "upper" } } },
      {
        mark: { type: "point", stroke: INK, size: 45, strokeWidth: 1.2, opacity: 1 },
        encoding: { y, x: x("speed"), fill: { condition: { test: "datum.leads", value: ACCENT }, value: "white" } },
      },
      {
        data: { values: [...values, ...failed] },
        mark: { type: "text", align: "left", x: "width", dx: 5, color: GREY },
        encoding: { y, text: { field: "note" } },
      },
    ],
  });
}

export function methodComparison(
  { fits, leadingMethod, confidence }: Omit<FitResult, "warnings">,
  returnPeriod: number,
  speedTitle: string,
): Figure {
  const estimates = fits.map(({ method, intervalMethod, returnLevels }) => {
    const {
      speed,
      lower = null,
      upper = null,
    } = returnLevels.find((level) => level.returnPeriod === returnPeriod) ?? {};
    return {
      label: shortNameOf(method),
      speed,
      lower,
      upper,
      hasInterval: intervalMethod !== "none",
      leads: method === leadingMethod,
    };
  });
  return {
    name: "methods",
    caption: `Each point is one method's speed, and its line is the ${confidenceLevel(confidence)} confidence interval. The filled point is the method that governs.`,
    spec: intervalRows(estimates, `${significant(returnPeriod, 4)}-year ${midSentence(speedTitle)}`),
  };
}

export function stationComparison({ stations, station, basicSpeed }: SpeedsDocument): Figure {
  const hasInterval = station!.fits[0]!.intervalMethod !== "none";
  const estimates = stations.map(({ name, derived, lower, upper, governs }, i) => ({
    // The number keeps apart two long names that begin alike.
    label: `${i + 1}. ${excerpt(name, 28)}`,
    speed: derived,
    lower,
    upper,
    hasInterval,
    leads: governs,
  }));
  return {
    name: "stations",
    caption: `Each point is the basic wind speed from one station${hasInterval ? `, and its line is the ${confidenceLevel(station!.confidence)} confidence interval` : ""}. The filled point governs.`,
    spec: intervalRows(estimates, `${significant(basicSpeed.returnPeriod, 4)}-year basic wind speed (m/s)`),
  };
}
