import { excerpt, roundedTo, significant } from "../../core/text.js";
import type { PointResponse, ResponseSpectra } from "../../structure/dynamics/buffeting/response.js";
import { type StateDynamics, statesOf } from "../../structure/dynamics/design.js";
import { COMPONENTS, type Component, MOTION_NAMES } from "../../structure/dynamics/model.js";
import type { Study } from "../../study/results.js";
import { figureName, SHOWN } from "../dynamics/blocks.js";
import { flutterPlot } from "./flutter.js";
import { ACCENT, decades, type Figure, frequencyAxis, INK, PALE, plot, quantity, WIDTH } from "./theme.js";

type Largest = NonNullable<StateDynamics["largest"]>;

export const DYNAMICS_FIGURES = ["flutter", "buffeting", "response-spectra"];

function envelopePlot(envelope: readonly PointResponse[], moving: readonly Component[]): Omit<Figure, "name"> {
  const panels = moving.map((key) => {
    const { unit, factor } = SHOWN[key];
    const values = envelope.map(({ x, [key]: { mean, min, max } }) => ({
      x,
      mean: roundedTo(mean * factor, 4),
      min: roundedTo(min * factor, 4),
      max: roundedTo(max * factor, 4),
    }));
    const x = quantity("x", "Along the deck (m)", {
      nice: false,
      zero: false,
    });
    const y = (field: string): object =>
      quantity(field, `${MOTION_NAMES[key]} (${unit})`, { zero: true }, { tickCount: 5 });
    return {
      width: (WIDTH + 40) / moving.length - 54,
      height: 130,
      data: { values },
      layer: [
        { mark: { type: "area", color: PALE }, encoding: { x, y: y("min"), y2: { field: "max" } } },
        ...["min", "max"].map((field) => ({
          mark: { type: "line", color: ACCENT, strokeWidth: 1 },
          encoding: { x, y: y(field) },
        })),
        { mark: { type: "line", color: INK, strokeWidth: 1.3, strokeDash: [7, 3] }, encoding: { x, y: y("mean") } },
      ],
    };
  });
  return {
    caption:
      "The dashed line is the deck's mean displacement, and the band runs from the least to the greatest that buffeting gives in ten minutes.",
    spec: plot({ spacing: 10, hconcat: panels }),
  };
}

function spectraPlot(
  state: StateDynamics,
  spectra: ResponseSpectra,
  largest: Largest,
  moving: readonly Component[],
): Omit<Figure, "name"> {
  const own = state.modes.map(({ frequency }) => frequency);
  const ticks = decades(Math.min(...own) / 5, 1.2 * Math.max(...own));
  const x = frequencyAxis(ticks);
  const panels = moving.map((key) => {
    const { unit, factor } = SHOWN[key];
    const densities = spectra.points.find((point) => point.x === largest[key].x)![key];
    const all = spectra.frequencies
      .map((frequency, i) => ({
        frequency: roundedTo(frequency, 6),
        density: roundedTo(densities[i]! * factor ** 2, 4),
      }))
      .filter(({ frequency, density }) => frequency >= ticks[0]! && frequency <= ticks.at(-1)! && density > 0);
    const peak = all.reduce((most, { density }) => Math.max(most, density), Number.MIN_VALUE);
    const levels = decades(peak / 1e5, peak);
    const scale = { type: "log", domain: [levels[0], levels.at(-1)] };
    return {
      title: {
        text: `${MOTION_NAMES[key]} at ${significant(largest[key].x, 5)} m`,
        fontSize: 12,
        fontWeight: "normal",
      },
      width: (WIDTH - 20) / moving.length - 58,
      height: 130,
      data: { values: all },
      mark: { type: "line", color: ACCENT, strokeWidth: 1.1, clip: true },
      encoding: {
        x,
        y: quantity("density", `S (${unit === "m" ? unit : "deg"}²/Hz)`, scale, { values: levels, format: ".0e" }),
      },
    };
  });
  return {
    caption: "Each panel shows the spectral density S of one motion, where that motion is largest.",
    spec: plot({ spacing: 12, hconcat: panels }),
  };
}

export function dynamicsFigures({ speeds: { dynamics }, presentation }: Study): Figure[] {
  return (dynamics ? statesOf(dynamics) : []).flatMap((state, i) => {
    const { branches, envelope, spectra } = presentation.dynamics![i]!;
    const { largest, stage } = state;
    const moving = COMPONENTS.filter((key) => largest && largest[key].rms > 0);
    const response =
      moving.length > 0 ? [envelopePlot(envelope, moving), spectraPlot(state, spectra!, largest!, moving)] : [];
    return [flutterPlot(state, branches), ...response].map(({ caption, spec }, k) => ({
      name: figureName(DYNAMICS_FIGURES[k]!, i),
      caption: i === 0 ? caption : `This is the erection stage "${excerpt(stage)}". ${caption}`,
      spec,
    }));
  });
}
