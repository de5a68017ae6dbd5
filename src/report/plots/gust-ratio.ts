import { type GustRatios, STRONG_DAY } from "../../quality/gust-ratio.js";
import { ACCENT, around, DASHED_LEVEL, type Figure, GREY, plot, quantity, WIDTH, yearAxis } from "./theme.js";

/** The means before and after a significant step, as lines from `year` to `until`. */
function levelsOf({ years, step }: GustRatios): { year: number; until: number; ratio: number }[] {
  if (!step?.significant) return [];
  return [
    { year: years[0]!.year - 0.5, until: step.year - 0.5, ratio: step.meanBefore },
    { year: step.year - 0.5, until: years.at(-1)!.year + 0.5, ratio: step.meanAfter },
  ];
}

export function gustRatioPlot(parts: readonly GustRatios[]): Figure {
  const values = parts.flatMap(({ years }) => years);
  const levels = parts.flatMap(levelsOf);
  const changes = parts.slice(1).map(({ years }) => ({ year: years[0]!.year - 0.5 }));
  const x = yearAxis(values[0]!.year, values.at(-1)!.year);
  // A scale that is cut to the values would make a step of any wobble.
  const ratios = values.flatMap(({ ratio }) => [ratio - 0.05, ratio + 0.05]);
  const y = quantity("ratio", "Gust / mean speed", { domain: around(ratios, 0), zero: false }, { tickCount: 5 });
  const spec = plot({
    width: WIDTH,
    height: 140,
    data: { values },
    layer: [
      {
        data: { values: levels },
        mark: DASHED_LEVEL,
        encoding: { x, x2: { field: "until" }, y },
      },
      { data: { values: changes }, mark: { type: "rule", color: GREY }, encoding: { x } },
      { mark: { type: "circle", size: 30, color: ACCENT, opacity: 1 }, encoding: { x, y } },
    ],
  });
  return {
    name: "gust-ratio",
    caption: [
      `Each point is one year's typical ratio of a day's highest gust to its highest mean speed: the mean of the middle half of the days with ${STRONG_DAY} m/s or more.`,
      ...(levels.length > 0 ? ["The dashed lines are the means before and after the strongest step."] : []),
      ...(changes.length > 0 ? ["An upright line is a change that the station's history states."] : []),
    ].join(" "),
    spec,
  };
}
