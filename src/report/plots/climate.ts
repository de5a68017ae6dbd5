import type { Climate } from "../../climate/climate.js";
import type { ClimateExtremes } from "../../climate/climate-extremes.js";
import { sectorName } from "../../core/compass.js";
import { count, significant } from "../../core/text.js";
import { monthAxis, SHORT_MONTHS, sectorAxis, tooFewLayer } from "./categories.js";
import { rosePlot } from "./rose.js";
import { ACCENT, DASHED_LEVEL, type Figure, INK, lowPlot, plot, quantity } from "./theme.js";

const BAR = { type: "bar", color: "#a9bbd1", stroke: INK, strokeWidth: 0.5 };

function histogram({ histogram: bins, weibull, calmShare }: Climate, speedTitle: string): Figure {
  const [width, top] = [bins[0]!.to - bins[0]!.from, bins.at(-1)!.to];
  const density = (speed: number): number => {
    const { shape, scale } = weibull!;
    return (1 - calmShare) * (shape / scale) * (speed / scale) ** (shape - 1) * Math.exp(-((speed / scale) ** shape));
  };
  const curve = weibull
    ? Array.from({ length: 100 }, (_, i) => (top * (i + 1)) / 100).map((speed) => ({
        from: speed,
        density: 100 * density(speed),
      }))
    : [];
  const [x, y] = [
    quantity("from", speedTitle, { domain: [0, top], nice: false }, { grid: false }),
    quantity("density", "% of readings per m/s", {}),
  ];
  return {
    name: "histogram",
    caption: `The bars show how often each speed occurs, without the calms.${weibull ? " The line is the fitted Weibull distribution." : ""}`,
    spec: plot({
      ...lowPlot(140),
      layer: [
        {
          data: { values: bins.map((bin) => ({ ...bin, density: (100 * bin.frequency) / width })) },
          mark: { ...BAR, type: "rect" },
          encoding: { x, x2: { field: "to" }, y, y2: { datum: 0 } },
        },
        { data: { values: curve }, mark: { type: "line", color: INK }, encoding: { x, y } },
      ],
    }),
  };
}

/** Bars for the parts, against a dashed line for the whole. */
function partsAgainstWhole(
  parts: { name: string; speed: number | null; highest?: number | null }[],
  whole: number,
  x: object,
  speedTitle: string,
): Pick<Figure, "spec" | "uninformative"> {
  const y = (field: string): object =>
    quantity(field, speedTitle, {
      domain: [0, 1.1 * Math.max(whole, ...parts.map(({ speed, highest }) => Math.max(speed ?? 0, highest ?? 0)))],
      nice: false,
    });
  const spec = plot({
    ...lowPlot(140),
    layer: [
      { data: { values: parts.filter(({ speed }) => speed !== null) }, mark: BAR, encoding: { x, y: y("speed") } },
      {
        data: { values: parts.filter(({ highest }) => typeof highest === "number") },
        mark: { type: "point", filled: true, color: ACCENT, opacity: 1 },
        encoding: { x, y: y("highest") },
      },
      {
        data: { values: [{ speed: whole }] },
        mark: DASHED_LEVEL,
        encoding: { y: y("speed") },
      },
      tooFewLayer(
        parts.filter(({ speed }) => speed === null).map(({ name }) => name),
        x,
      ),
    ],
  });
  const isEmpty = parts.every(({ speed, highest }) => speed === null && typeof highest !== "number");
  return { spec, ...(isEmpty && { uninformative: true }) };
}

function extremesFigures({ sectors }: Climate, extremes: ClimateExtremes, speedTitle: string): Figure[] {
  const { returnPeriod, speed: whole, months, byStartingMonth: starts, durationMonths } = extremes;
  const period = `${significant(returnPeriod, 4)}-year speed`;
  const bySector = sectors.map(({ direction, speed }) => ({ name: sectorName(direction, sectors.length), speed }));
  const byMonth = months.map(({ speed, highest }, i) => ({ name: SHORT_MONTHS[i]!, speed, highest }));
  const byStart = starts.map(({ speed }, i) => ({ name: SHORT_MONTHS[i]!, speed }));
  return [
    ...(sectors.length > 0
      ? [
          {
            name: "sector-speeds",
            caption: `Each bar is the ${period} of one sector. The dashed line is that of all directions.`,
            ...partsAgainstWhole(bySector, whole, sectorAxis(sectors.length), speedTitle),
          },
        ]
      : []),
    {
      name: "months",
      caption: `Each bar is the ${period} of one month, and each point its highest observed speed. The dashed line is the ${period} of the whole year.`,
      ...partsAgainstWhole(byMonth, whole, monthAxis("Month"), speedTitle),
    },
    {
      name: "starting-month",
      caption: `Each bar is the speed that is not exceeded, with a probability of ${starts[0]!.nonExceedance}, during works of ${count(durationMonths, "month")} that start in that month. The dashed line takes no account of the season.`,
      ...partsAgainstWhole(byStart, starts[0]!.allYear, monthAxis("Works start in"), speedTitle),
    },
  ];
}

export function climateFigures(climate: Climate, speedTitle = "Speed as measured (m/s)"): Figure[] {
  const { rose, strongRose, azimuth, extremes } = climate;
  return [
    climate.histogram.length > 0 && histogram(climate, speedTitle),
    rose && rosePlot(rose, azimuth, "rose", "all winds"),
    strongRose &&
      strongRose.readings > 0 &&
      rosePlot(strongRose, azimuth, "rose-strong", `winds of ${strongRose.classes[0]} m/s and more`),
    extremes && extremesFigures(climate, extremes, speedTitle),
  ].flatMap((figures) => figures || []);
}
