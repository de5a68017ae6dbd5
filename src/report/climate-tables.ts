import type { Climate } from "../climate/climate.js";
import type { ClimateExtremes } from "../climate/climate-extremes.js";
import { type PartSpeed, TOO_FEW_DATA } from "../climate/directional.js";
import type { SiteRatios } from "../climate/site-ratios.js";
import { MONTH_NAMES } from "../core/calendar.js";
import { sectorName } from "../core/compass.js";
import { count, fixed, percent, significant } from "../core/text.js";
import { shortNameOf } from "../extremes/fit.js";
import type { MastAnalysis } from "../site/mast.js";
import { numeric, type Table, table } from "./document.js";

// The climate's tables and sentences, for the memo and the command alike.

const MONTH_COLUMNS = MONTH_NAMES.map((name) => numeric(name.slice(0, 3)));

function optional(value: number | null | undefined, decimals: number, otherwise = "–"): string {
  return value === null || value === undefined ? otherwise : fixed(value, decimals);
}

function partCell({ speed, note }: Pick<PartSpeed, "speed" | "note">, lacking = TOO_FEW_DATA): string {
  return speed === null ? lacking : `${note ? "* " : ""}${fixed(speed)}`;
}

export function describeEveryday({ weibull, calmShare, meanSpeed, meaning }: Climate): string {
  const fitted = weibull
    ? ` The rest follow a Weibull distribution of shape ${fixed(weibull.shape, 2)} and scale ${fixed(weibull.scale, 2)} m/s, by maximum likelihood.`
    : "";
  return `The mean speed is ${fixed(meanSpeed)} m/s, and ${percent(calmShare, 1)} of the readings are calm.${fitted} ${meaning}`;
}

export function timeAboveTable({ timeAbove }: Climate): Table {
  const unit = timeAbove[0]?.unit === "days" ? "Days" : "Hours";
  const cell = (time: number | null): string => optional(time, time !== null && time >= 100 ? 0 : 1);
  return table(
    [`${unit} above`, numeric("Year"), ...MONTH_COLUMNS],
    timeAbove.map(({ speed, perYear, byMonth }) => [`${speed} m/s`, cell(perYear), ...byMonth.map(cell)]),
    "dense",
  );
}

export function sectorTable({ sectors, extremes }: Climate): Table {
  const rows = sectors.map((sector) => [
    sectorName(sector.direction, sectors.length),
    percent(sector.frequency, 1),
    optional(sector.weibull?.shape, 2),
    optional(sector.weibull?.scale, 2),
    ...(extremes ? [partCell(sector), optional(sector.factor, 2)] : []),
  ]);
  const speeds = extremes ? [`${significant(extremes.returnPeriod, 4)}-year speed (m/s)`, "Factor"] : [];
  return table(["From", ...["Frequency", "Weibull shape", "Scale (m/s)", ...speeds].map(numeric)], rows, "dense");
}

export function describeDirections(
  { azimuth, sectors }: Climate,
  { method, speed, returnPeriod, combinedReturnPeriod, normal }: ClimateExtremes,
): string {
  return [
    `Each direction's factor is its speed over that of all directions together, which is ${fixed(speed)} m/s by the method ${shortNameOf(method)}.`,
    sectors.some(({ note }) => note === "capped") &&
      "A star marks a speed that came out higher than that, and is held to it.",
    combinedReturnPeriod !== null &&
      `Taken one by one the sectors understate the risk: each speed comes once in ${significant(returnPeriod, 4)} years, but one or another of them about once in ${significant(combinedReturnPeriod, 2)}, if sectors are independent.`,
    normal &&
      (normal.speed === null
        ? `Across the bridge's axis of ${azimuth}° there are ${TOO_FEW_DATA}.`
        : `The component across the bridge's axis of ${azimuth}° is ${fixed(normal.speed)} m/s, a factor of ${fixed(normal.factor!, 2)}.`),
  ]
    .filter(Boolean)
    .join(" ");
}

export function seasonTable({ months, byStartingMonth, returnPeriod, durationMonths }: ClimateExtremes): Table {
  return table(
    ["m/s", ...MONTH_COLUMNS],
    [
      ["Highest observed", ...months.map(({ highest }) => optional(highest, 1))],
      [`${significant(returnPeriod, 4)}-year speed`, ...months.map((month) => partCell(month, "–"))],
      [`Works of ${count(durationMonths, "month")} from`, ...byStartingMonth.map((start) => partCell(start, "–"))],
    ],
    "dense",
  );
}

export function describeSeasons({ method, works, months, byStartingMonth, durationMonths }: ClimateExtremes): string {
  const { nonExceedance, allYear } = byStartingMonth[0]!;
  const notes = [...months, ...byStartingMonth].map(({ note }) => note);
  return [
    `Each season's own maxima are fitted by the method ${shortNameOf(method)}. The last row of the table is the speed that works beginning in that month will not meet, with a probability of ${nonExceedance}; without regard to season it is ${fixed(allYear)} m/s for ${count(durationMonths, "month")}.`,
    notes.includes("capped") && "A star marks a speed that is held to that of the whole year.",
    [...months, ...byStartingMonth].some(({ speed }) => speed === null) && `A dash marks ${TOO_FEW_DATA}.`,
    works &&
      `Works in ${works.works}: ${works.speed === null ? TOO_FEW_DATA : `${fixed(works.speed)} m/s`}, against an all-year value of ${fixed(works.allYear)} m/s.`,
  ]
    .filter(Boolean)
    .join(" ");
}

export function describeRatios({ strongFrom, pairedBy, overall, correlation }: SiteRatios): string {
  const pairs = count(
    overall.pairs,
    pairedBy === "day" ? "pair of daily maxima" : "pair of readings",
    pairedBy === "day" ? "pairs of daily maxima" : "pairs of readings",
  );
  return `A ratio is the sum of the site's speeds over the sum of the station's, where the station has ${strongFrom} m/s or more. Overall it is ${fixed(overall.ratio, 3)} from ${pairs}; the two records correlate by ${fixed(correlation, 2)}.`;
}

export function ratioTable({ sectors }: SiteRatios): Table {
  const rows = sectors.map(({ direction, pairs, ratio, scatter, applied }) => [
    sectorName(direction, sectors.length),
    `${pairs}`,
    optional(ratio, 3, TOO_FEW_DATA),
    optional(scatter, 3),
    fixed(applied, 4),
  ]);
  return table(["From", ...["Pairs", "Ratio", "Scatter", "To apply"].map(numeric)], rows, "dense");
}

export function describeMast({ alpha, iu, levels, readings, strongFrom, nearestTerrain }: MastAnalysis): string {
  const [low, top] = [levels[0]!.height, levels.at(-1)!.height];
  return `In ${count(readings, "reading")} of ${strongFrom} m/s or more at ${top} m, the mast gives an exponent of ${fixed(alpha, 3)} between ${low} and ${top} m${iu === null ? "" : `, and a turbulence intensity of ${fixed(iu, 3)} at ${top} m`}. The nearest terrain category is ${nearestTerrain}.`;
}

export function mastTables(mast: MastAnalysis): Table[] {
  const { levels, sectors, terrains } = mast;
  const row = (
    name: string,
    { readings, alpha, iu, nearestTerrain }: Omit<MastAnalysis["sectors"][number], "direction">,
  ): string[] => [name, `${readings}`, optional(alpha, 3, TOO_FEW_DATA), optional(iu, 3), nearestTerrain ?? ""];
  return [
    table(
      [numeric("Height (m)"), "Column", numeric("Mean speed (m/s)"), numeric("Turbulence intensity")],
      levels.map(({ height, column, meanSpeed, iu }) => [`${height}`, column, fixed(meanSpeed, 3), optional(iu, 3)]),
      "dense",
    ),
    table(
      ["From", ...["Readings", "Exponent", `Intensity at ${levels.at(-1)!.height} m`, "Nearest terrain"].map(numeric)],
      [
        row("All", mast),
        ...sectors.map((sector) => row(sectorName(sector.direction, sectors.length), sector)),
        ...terrains.map(({ terrain, alpha, iu }) => [`Terrain ${terrain}`, "", fixed(alpha, 3), fixed(iu, 3), ""]),
      ],
      "dense",
    ),
  ];
}
