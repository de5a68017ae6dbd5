import { excerpt } from "../../core/text.js";
import { coherencesOf, frequencies, SEPARATIONS, spectraOf } from "../../site/turbulence.js";
import type { SpeedsDocument } from "../../study/results.js";
import { ACCENT, DASHES, decades, type Figure, frequencyAxis, GREY, plot, quantity } from "./theme.js";

/** More rows of panels would fill a page. */
const MOST_ELEMENTS = 4;

export function spectraPlot({ elements: all }: SpeedsDocument): Figure {
  const byHeight = all.toSorted((a, b) => a.height - b.height);
  const elements = all.length > MOST_ELEMENTS ? [byHeight[0]!, byHeight.at(-1)!] : all;
  const which = elements === all ? "each element" : "the lowest and the highest element";
  const x = frequencyAxis(decades(0.001, 10));
  const along = spectraOf(elements[0]!, elements[0]!.turbulence).map(({ name }) => name);
  const names = [...along, ...SEPARATIONS.map((separation) => `coherence at ${separation} m`)];
  const strokeDash = {
    field: "curve",
    type: "nominal",
    scale: { domain: names, range: DASHES },
    legend: { columns: 4, symbolSize: 700, symbolStrokeColor: GREY },
  };
  const rows = elements.map((element) => {
    const spectra = spectraOf(element, element.turbulence);
    const values = frequencies(8).flatMap((frequency) =>
      [...spectra.map(({ shape }) => shape(frequency)), ...coherencesOf(element, element.turbulence, frequency)].map(
        (value, i) => ({ frequency, curve: names[i], value: Number(value.toFixed(4)) }),
      ),
    );
    const panel = (curves: string[], title: string, top: number): object => ({
      width: 160,
      height: 90,
      data: { values: values.filter(({ curve }) => curves.includes(curve!)) },
      mark: { type: "line", color: ACCENT, strokeWidth: 1.2, interpolate: "monotone" },
      encoding: { x, y: quantity("value", title, { domain: [0, top] }, { tickCount: 3 }), strokeDash },
    });
    return {
      title: { text: excerpt(element.name), fontSize: 12, anchor: "start" },
      spacing: 12,
      hconcat: [
        panel(names.slice(0, 3), "f S / σ² of u", 0.4),
        panel(names.slice(3, 6), "f S / σ² of v, w", 0.4),
        panel(names.slice(6), "Coherence", 1),
      ],
    };
  });
  return {
    name: "spectra",
    caption: `The curves are the spectra and the coherence of the turbulence at the design speed of ${which}. S is the spectral density at the frequency f, and σ² the variance, of the gusts along the wind (u), across it (v) and upward (w).`,
    spec: plot({ spacing: 8, vconcat: rows }),
  };
}
