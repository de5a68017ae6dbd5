import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { unlessRefused } from "../../dist/core/errors.js";
import { ownDispersion } from "../../dist/extremes/dispersion.js";
import { examineRecord } from "../../dist/extremes/maxima-analysis.js";
import { stormSample } from "../../dist/extremes/storms.js";
import { fitRecord, readRecord } from "../../dist/index.js";
import { cell, hasNoInterval, INTERVAL_HEADINGS, intervalCells, percent, score } from "./scores.mjs";

// Dublin's complete years.
const DUBLIN = { from: 1946, to: 2019 };

const open = (path) => readRecord([{ name: path, content: readFileSync(path) }]);

const levelOf = (record, method, years) =>
  unlessRefused(() => fitRecord(record, { ...years, methods: [method], returnPeriods: [50] }).fits[0].returnLevels[0]);

/** The 50-year speeds from every window of consecutive years, a list to each length. */
const windowsOf = (record, method, { from, to }, lengths) =>
  lengths.map((length) =>
    Array.from({ length: to - from - length + 2 }, (_, i) =>
      levelOf(record, method, { from: from + i, to: from + i + length - 1 }),
    ),
  );

/** Each method's windows against the whole record's Gumbel fit, and against its own. */
async function dublinTable(path) {
  const record = await open(path);
  const reference = levelOf(record, "gumbel-gringorten", DUBLIN).speed;
  const rows = ["ximis", "gpd", "gumbel-monthly", "weibull-parent", "gumbel-gringorten"].map((method) => {
    const own = levelOf(record, method, DUBLIN).speed;
    const windows = windowsOf(record, method, DUBLIN, [3, 5, 10]);
    const [common, itself] = [reference, own].map((truth) => windows.map((levels) => score(levels, truth)));
    return [
      `\`${method}\``,
      own.toFixed(1),
      cell(common, "bias"),
      cell(common, "rms"),
      cell(itself, "rms"),
      ...[common, itself].map((scores) => (hasNoInterval(method) ? "none" : cell(scores, "coverage"))),
    ];
  });
  const headings = ["Bias", "Rms error", "Rms against its own", "Coverage", "Coverage of its own"];
  return [["Method", "Whole record, m/s", ...headings], ...rows];
}

/** How a record's years differ in its ten largest storms a year, and how `ximis` fares on its windows. */
async function stationRows(path) {
  const record = await open(path);
  const { series, result } = examineRecord(record, {});
  const { peaks, observedYears } = stormSample(series, {}, 0);
  const weakest = peaks(48)[Math.round(10 * observedYears)].speed;
  const storms = peaks(48).filter(({ speed }) => speed >= weakest);
  const dispersion = ownDispersion(storms, series);
  const scatter = (of) => percent(Math.sqrt((Math.max(0, dispersion[of] - 1) * observedYears) / storms.length));
  const used = result.maxima.filter((maximum) => maximum.used);
  const years = { from: used[0].year, to: used.at(-1).year };
  const own = levelOf(record, "ximis", years).speed;
  const scores = windowsOf(record, "ximis", years, [1, 2, 5, 10, 20]).map((levels) => score(levels, own));
  const name = `\`${basename(path)}\``;
  return {
    scatter: [name, observedYears.toFixed(0), scatter("number"), scatter("strength")],
    windows: [name, ...intervalCells(scores).slice(0, 4)],
  };
}

/** From the files of long daily records, of which the first is Dublin Airport's. */
export async function realTables(paths) {
  const stations = await Promise.all(paths.map(stationRows));
  return {
    dublin: await dublinTable(paths[0]),
    scatter: [["Record", "Years", "Number", "Strength"], ...stations.map(({ scatter }) => scatter)],
    windows: [["Record", ...INTERVAL_HEADINGS.slice(0, 4)], ...stations.map(({ windows }) => windows)],
  };
}
