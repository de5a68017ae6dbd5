import { mean } from "simple-statistics";
import { percent } from "../../core/text.js";
import { GUSTS, type Gust, gustField } from "../../structure/dynamics/gusts.js";
import { periodogram, type WindHistories } from "../../structure/dynamics/histories.js";

import { ACCENT, decades, type Figure, frequencyAxis, INK, plot, quantity } from "./theme.js";

const BANDS_A_DECADE = 8;
const MOST_POINTS = 20;

function panel({ wind, points, duration, step, varianceShare }: WindHistories, gust: Gust): object {
  const { sigma, density } = gustField(wind, gust);
  const stride = Math.ceil(points.length / MOST_POINTS);
  const spectra = points.filter((_, i) => i % stride === 0).map((point) => periodogram(point[gust], step));
  const bands: { frequency: number; value: number }[][] = [];
  for (const k of spectra[0]!.keys()) {
    const [frequency, band] = [(k + 1) / duration, Math.floor(BANDS_A_DECADE * Math.log10(k + 1))];
    bands[band] ??= [];
    bands[band].push({ frequency, value: (frequency * mean(spectra.map((each) => each[k]!))) / sigma ** 2 });
  }
  const simulated = Object.values(bands).map((band) => ({
    frequency: mean(band.map(({ frequency }) => frequency)),
    value: mean(band.map(({ value }) => value)),
  }));
  const ticks = decades(0.2 / duration, 1.5 / step);
  const target = Array.from({ length: 12 * (ticks.length - 1) + 1 }, (_, i) => ticks[0]! * 10 ** (i / 12)).map(
    (frequency) => ({
      frequency,
      value: (frequency * density(frequency)) / sigma ** 2,
    }),
  );
  const encoding = {
    x: frequencyAxis(ticks),
    y: quantity("value", `f S / σ² of ${gust}`, { zero: true }),
  };
  return {
    title: {
      text: `${gust}: target (line) and histories, ${percent(varianceShare[gust]!)} of σ²`,
      fontSize: 12,
      fontWeight: "normal",
    },
    width: 250,
    height: 170,
    layer: [
      { data: { values: target }, mark: { type: "line", color: INK, strokeWidth: 1 }, encoding },
      { data: { values: simulated }, mark: { type: "point", color: ACCENT, size: 22, opacity: 1 }, encoding },
    ],
  };
}

/** Nothing for a wind without turbulence. */
export function historyFigures(histories: WindHistories): Figure[] {
  const panels = GUSTS.filter((gust) => histories.varianceShare[gust] !== null).map((gust) => panel(histories, gust));
  const caption =
    "The circles are the spectrum of the histories, averaged over the points and in bands, and the line is the target.";
  return panels.length > 0 ? [{ name: "history-spectra", caption, spec: plot({ hconcat: panels }) }] : [];
}
