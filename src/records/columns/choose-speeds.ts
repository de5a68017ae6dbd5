import { TEN_MINUTES } from "../../core/averaging.js";
import { isAnnual } from "../../core/calendar.js";
import { WindbasisError } from "../../core/errors.js";
import type { Warning } from "../../core/warning.js";
import * as warn from "../../core/warnings/reading.js";
import type { ReadOptions } from "../record.js";
import { words } from "../table/heading-words.js";
import type { Table } from "../understand.js";
import { columnNamed, noSuchColumn } from "./chosen-column.js";
import { saysWind } from "./heading.js";
import { averagesError, noSpeedsError, notASpeedError, rivalsError } from "./refusals.js";
import { type ColumnRole, isWeather, type Speeds, titleOf } from "./role.js";
import { holdsGusts, mayBeMaxima } from "./speeds.js";
import { usualRatio } from "./values.js";

export interface Choice {
  speeds: Speeds;
  role: ColumnRole;
  alternatives: Speeds[];
  /** The gusts against which means are checked. */
  gusts?: Speeds;
  /** The means that stand beside gusts. */
  means?: Speeds;
  warnings: Warning[];
}

/** What counts against a column. Each outweighs any difference in averaging time. */
const PENALTY = { onceADay: 1000, gust: 100 };
/** Of two columns with one averaging time, the maximum goes before the sample. */
const SAMPLE_PENALTY = 0.01;
/** In a storm a mile of air passes in about this many seconds. */
const FASTEST_MILE_SECONDS = 50;

/** Lower is better: the highest 10-minute mean, else the mean nearest to 10 minutes, else the gust. */
function rank(speeds: Speeds): number {
  const { averaging = TEN_MINUTES, statistic } = speeds;
  if (statistic === "average") return Infinity;
  const distance = Math.abs(Math.log((averaging === "fastest-mile" ? FASTEST_MILE_SECONDS : averaging) / TEN_MINUTES));
  const penalties = (speeds.spot ? PENALTY.onceADay : 0) + (holdsGusts(speeds) ? PENALTY.gust : 0);
  return penalties + distance + (statistic === "maximum" ? 0 : SAMPLE_PENALTY);
}

/** The columns that are known to be speeds; failing any, and where the table is not of other weather, those that could be. */
function candidatesIn({ series, format, described }: Table): { candidates: Speeds[]; known: boolean } {
  const speedsOf = (roles: ColumnRole[]): Speeds[] => roles.flatMap(({ speeds }) => speeds ?? []);
  const known = format
    ? [...speedsOf(series.filter(({ given }) => given)), ...described]
    : speedsOf(series.filter(({ role }) => role !== "unknown"));
  if (known.length > 0 || format) return { candidates: known, known: true };
  const ofWind = series.some(({ role, heading }) => role === "direction" && saysWind(heading));
  const ofOther = series.some(
    (each) => isWeather(each) || each.measured || each.role === "component" || each.unusableWind,
  );
  const unknown = speedsOf(series.filter(({ values }) => values.numbers.length > 0 || series.length === 1));
  return { candidates: ofOther && !(ofWind && unknown.length === 1) ? [] : unknown, known: false };
}

/** A provider's order breaks a tie; in a plain table the user must. */
function bestOf(candidates: Speeds[], known: boolean, { format, series }: Table): Speeds {
  const given = candidates.filter((speeds) =>
    series.some((each) => each.speeds === speeds && each.given && each.given !== "average" && each.given !== "gust"),
  );
  // A speed that is measured is worth more than one that is worked out from its components.
  const direct = candidates.filter((speeds) => !speeds.partner);
  const measured = direct.some((speeds) => rank(speeds) < PENALTY.gust) ? direct : candidates;
  const among = given.length > 0 ? given : measured;
  const best = format?.ordered ? among[0] : among.toSorted((a, b) => rank(a) - rank(b) || 0)[0];
  if (!best) throw noSpeedsError(series, format?.advice);
  if (format || best.statistic === "average" || best.spot) return best;
  // Two means are two candidates, unless both state their averaging times and these differ.
  const rivals = among.filter((other) => {
    const sameKind = other.statistic !== "average" && !other.spot && holdsGusts(other) === holdsGusts(best);
    return sameKind && (other.averaging === undefined || best.averaging === undefined || rank(other) === rank(best));
  });
  if (rivals.length > 1) throw rivalsError(rivals, known);
  return best;
}

/** The column that the user named keeps what is known of it, so one of another quantity is refused. */
function namedSpeeds(wanted: string, candidates: Speeds[], { series, frame, described }: Table): Speeds {
  const titled = candidates.filter(({ title }) => title === wanted);
  if (titled.length === 1) return titled[0]!;
  const columns = series.map(({ column }) => column);
  const column = columnNamed(columns, wanted, "column");
  const speeds =
    described.find((each) => each.column === column) ??
    series.find((each) => each.speeds && column && (each.column === column || each.speeds.partner === column))
      ?.speeds ??
    candidates.find(({ title }) => words(title) === words(wanted));
  if (speeds) return speeds;
  const framing = columnNamed(
    frame.map((each) => each.column),
    wanted,
    "column",
  );
  const role = [...series, ...frame].find((each) => each.column === (column ?? framing));
  if (role?.role === "value" && candidates.length === 1) return candidates[0]!;
  throw role ? notASpeedError(role, candidates) : noSuchColumn(columns, wanted, "column");
}

function doubtsOf(
  role: ColumnRole,
  speeds: Speeds,
  rival: Speeds | undefined,
  table: Table,
  file: string,
  options: ReadOptions,
): Warning[] {
  const { format, described, series } = table;
  const column = speeds.title;
  if (role.overruled?.role === "other") return [warn.roleOverruled({ column, meaning: role.overruled.meaning })];
  if (role.given) return [];
  if (format) return described.includes(speeds) ? [] : [warn.notKnownSpeed({ column, format: format.name })];
  if (role.role === "unknown") {
    if (rival) return role.column.name === "" ? [] : [warn.notHeadedAsSpeed({ column, other: rival.title })];
    const vouched = options.column !== undefined || options.unit !== undefined;
    return vouched ? [] : [warn.nothingSaysWind({ file, column })];
  }
  const moving = series.find(
    ({ quantity, heading }) =>
      (quantity === "water" || quantity === "vehicle") &&
      (heading.concepts.has("direction") || heading.concepts.has("speed")),
  );
  const unnamed = options.column === undefined && !series.some(({ heading }) => saysWind(heading));
  return moving && unnamed ? [warn.mayBeWater({ column, other: titleOf(moving.column) })] : [];
}

/** The speeds to read from a table, or the reason why it has none that can give extremes. */
export function chooseSpeeds(table: Table, file: string, options: ReadOptions): Choice {
  const { format, series, dating } = table;
  const { candidates, known } = candidatesIn(table);
  const chosen =
    options.column === undefined
      ? bestOf(candidates, known, table)
      : namedSpeeds(options.column, known ? candidates : [], table);
  const role = series.find(({ column }) => column === chosen.column)!;
  const alternatives = candidates.filter((other) => other !== chosen);

  // The user's averaging time overrules a heading, unless it leaves no doubt.
  const averages = chosen.statistic === "average" && (chosen.surelyAverage || options.averaging === undefined);
  const spots = chosen.spot && options.column === undefined;
  if ((averages || spots) && !options.allowAverages)
    throw averagesError(chosen, known ? alternatives : [], format?.advice);
  if (options.column === undefined && isAnnual(dating.time.resolution)) refuseDoubtfulMean(chosen, alternatives);
  const speeds: Speeds =
    chosen.statistic === "average" && !averages
      ? { ...chosen, statistic: "maximum", meaning: "highest speed", maximaAssumed: true }
      : chosen;

  const overruled = speeds !== chosen && !mayBeMaxima(chosen) ? [warn.averageOverruled({ column: chosen.title })] : [];
  const doubts = doubtsOf(role, chosen, known ? candidates[0] : undefined, table, file, options);
  return {
    speeds,
    role,
    alternatives,
    means: holdsGusts(speeds) ? meansBeside(chosen, alternatives, format !== undefined) : undefined,
    gusts: holdsGusts(speeds) ? undefined : gustsBeside(chosen, alternatives, format !== undefined),
    warnings: [...(speeds.doubts ?? []), ...overruled, ...doubts],
  };
}

/** Beside a year's highest gust, "mean" is as often its highest mean as its average. */
function refuseDoubtfulMean(chosen: Speeds, alternatives: Speeds[]): void {
  const mean = alternatives.find(({ headedAverage, averageBecause }) => headedAverage && !averageBecause);
  if (!mean || !holdsGusts(chosen) || !mayBeHighest(mean, chosen)) return;
  throw new WindbasisError(
    "ambiguous",
    `"${mean.title}" could be each year's highest mean, or its average.`,
    `If the highest, give it as --column with its --averaging; otherwise give --column "${chosen.title}".`,
    { setting: "column" },
  );
}

/** The same anemometer's gusts. With several anemometers in a plain table, nothing says whose gust is whose. */
function gustsBeside(means: Speeds, alternatives: Speeds[], byProvider: boolean): Speeds | undefined {
  const gusts = alternatives.filter(
    (other) => holdsGusts(other) && other.averaging !== "fastest-mile" && other.only === means.only,
  );
  const noOtherMeans = alternatives.every((other) => holdsGusts(other) || other.statistic === "average");
  return byProvider || (gusts.length === 1 && noOtherMeans) ? gusts[0] : undefined;
}

/** The same anemometer's means: a provider's best, or a plain table's only other speed. Daily averages will not do. */
function meansBeside(gusts: Speeds, alternatives: Speeds[], byProvider: boolean): Speeds | undefined {
  const others = alternatives.filter((other) => other.statistic !== "average" && other.only === gusts.only);
  const means = others.filter((other) => !holdsGusts(other) && !other.spot && !other.partner && !other.northward);
  return byProvider || others.length === 1 ? means.toSorted((a, b) => rank(a) - rank(b))[0] : undefined;
}

/** A year's highest gust is always under three times its highest mean, and over three times its average. */
function mayBeHighest(mean: Speeds, gusts: Speeds): boolean {
  const ratio = usualRatio(gusts.column, mean.column);
  return mean.unit !== gusts.unit || ratio === undefined || ratio < 3;
}
