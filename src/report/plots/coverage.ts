import type { MaximaResult } from "../../extremes/maxima-analysis.js";
import { SHORT_MONTHS } from "./categories.js";
import { ACCENT, type Figure, plot, WIDTH } from "./theme.js";

/** Gaps are dark, since they are what the reader is looking for. */
const BANDS = [
  { from: 0.95, band: "95 % or more observed", colour: "#e9edf2" },
  { from: 0.8, band: "80 to 95 %", colour: "#aebdd0" },
  { from: 1e-9, band: "under 80 %", colour: "#5f7fa6" },
  { from: 0, band: "nothing", colour: ACCENT },
];

export function coveragePlot({ monthlyCoverage, yearStart }: Omit<MaximaResult, "warnings">): Figure {
  const months = SHORT_MONTHS.map((_, i) => SHORT_MONTHS[(i + yearStart - 1) % 12]!);
  const cells = monthlyCoverage.flatMap(({ year, months: shares }) =>
    shares.map((share, i) => ({ year, month: months[i], band: BANDS.find(({ from }) => share >= from)!.band })),
  );
  // The complete months are the background.
  const values = cells.filter(({ band }) => band !== BANDS[0]!.band);
  const every = [1, 5, 10].find((years) => monthlyCoverage.length / years <= 12) ?? 20;
  const spec = plot({
    width: Math.min(WIDTH, 60 * monthlyCoverage.length),
    height: 150,
    data: { values },
    view: { fill: BANDS[0]!.colour },
    mark: { type: "rect", stroke: "white", strokeWidth: 0.5 },
    encoding: {
      x: {
        field: "year",
        type: "ordinal",
        title: "Year",
        scale: { domain: monthlyCoverage.map(({ year }) => year) },
        axis: { labelAngle: 0, values: monthlyCoverage.map(({ year }) => year).filter((year) => year % every === 0) },
      },
      y: { field: "month", type: "ordinal", title: null, scale: { domain: months }, axis: { labelFontSize: 10 } },
      color: {
        field: "band",
        type: "nominal",
        scale: { domain: BANDS.map(({ band }) => band), range: BANDS.map(({ colour }) => colour) },
      },
    },
  });
  return {
    name: "coverage",
    caption: `Each cell shows how much of one month was observed. ${values.length > 0 ? "Darker cells are gaps." : "No month lacks more than 5 %."}`,
    spec,
    ...(values.length === 0 && { uninformative: true }),
  };
}
