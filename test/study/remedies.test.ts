import { describe, expect, test } from "vitest";
import { annualMaxima } from "../../src/extremes/maxima-analysis.js";
import { parseProject } from "../../src/project/file.js";
import { Flag } from "../../src/records/record.js";
import {
  annualTable,
  codes,
  dailyTable,
  design,
  LECTURE,
  LISBON,
  projectText,
  rayleigh,
  read,
} from "../support/records.js";

// Each remedy is applied to the project as the workbench would, and has to rid it of the warning. All data are synthetic.

const MEASURED = { records: ["r.csv"], averaging: "10min", height: 10, terrain: "II" };

const designed = (table, station = {}) =>
  design({ station: JSON.stringify({ ...MEASURED, ...station }), basicSpeed: "{ compare: [] }" }, { "r.csv": table });

/** `period` is what the engineer enters for a new period. */
function applied({ kind, ...rest }, period) {
  if (kind === "start-from") return { from: rest.year };
  if (kind === "add-period") return { history: [{ from: rest.from, ...period }] };
  return { [kind]: [{ ...rest, reason: "Checked" }] };
}

function daily(change, [from, to] = ["2001-01-01", "2008-12-31"], heading = undefined) {
  const speed = rayleigh(3);
  return dailyTable(from, to, (day) => change(day, speed()), heading);
}

/** Two weeks of hours in each of six years, which a low limit of coverage lets pass. */
function hourly(changes) {
  const speed = rayleigh(5, 6);
  const times = Array.from({ length: 6 * 336 }, (_, i) =>
    new Date(Date.UTC(2001 + Math.floor(i / 336), 0, 1, i % 336)).toISOString().slice(0, 16).replace("T", " "),
  );
  const rows = times.map((time) => `${time},${changes[time] ?? speed()}\n`);
  return `time,max speed (m/s)\n${rows.join("")}`;
}
const FEW_HOURS = { minCoverage: 0.01 };

const between = (day, from, to) => day >= from && day <= to;
const STEPPED = annualTable(
  LISBON.map((speed, i) => (((i < 15 ? 1.6 : 1) * speed) / 3.6).toFixed(1)),
  undefined,
  1956,
);
const held = Object.fromEntries([10, 11, 12, 13, 14, 15, 16, 17].map((hour) => [`2003-01-05 ${hour}:00`, 21.3]));

const CASES = {
  "a step": {
    code: "inhomogeneous",
    table: STEPPED,
    period: { factor: 1.6 },
    offers: [
      { kind: "start-from", year: 1971 },
      { kind: "add-period", from: 1971 },
    ],
  },
  "a change in the ratio of gust to mean": {
    code: "gust-ratio-change",
    table: daily(
      (day, mean) => `${mean},${(mean * (day < "2007" ? 1.5 : 1.8) + Number(day.slice(-1)) / 10).toFixed(1)}`,
      ["2001-01-01", "2012-12-31"],
      "max speed (m/s),gust (m/s)",
    ),
    period: { height: 15 },
    offers: [
      { kind: "start-from", year: 2007 },
      { kind: "add-period", from: 2007 },
    ],
  },
  "an outlier among annual maxima": {
    code: "suspect-value",
    table: annualTable(LECTURE.with(4, 70)),
    offers: [
      { kind: "exclude", year: 1995 },
      { kind: "keep", year: 1995 },
    ],
  },
  "an outlier among days": {
    code: "suspect-value",
    table: daily((day, speed) => (day === "2004-03-09" ? 70 : speed)),
    offers: [
      { kind: "exclude", date: "2004-03-09" },
      { kind: "keep", date: "2004-03-09" },
    ],
  },
  "a fault that lasts three hours": {
    code: "suspect-value",
    table: hourly({ "2003-01-05 10:00": 61, "2003-01-05 11:00": 66, "2003-01-05 12:00": 63 }),
    station: FEW_HOURS,
    offers: [
      { kind: "exclude", from: "2003-01-05 10:00", to: "2003-01-05 12:00" },
      { kind: "keep", date: "2003-01-05 11:00" },
    ],
  },
  "a logger that hangs": {
    code: "suspect-value",
    table: hourly(held),
    station: FEW_HOURS,
    offers: [
      { kind: "exclude", from: "2003-01-05 10:00", to: "2003-01-05 17:00" },
      { kind: "keep", date: "2003-01-05 10:00" },
    ],
  },
  "a failed anemometer, in years that begin in July": {
    code: "suspect-value",
    table: daily(
      (day, speed) => (between(day, "2003-07-01", "2004-06-30") ? (speed / (day < "2004" ? 8 : 4)).toFixed(2) : speed),
      ["2001-07-01", "2013-06-30"],
    ),
    station: { yearStart: 7 },
    offers: [
      { kind: "exclude", year: 2003 },
      { kind: "keep", date: expect.stringMatching(/^2004-/) },
    ],
  },
  "a stuck sensor": {
    code: "stuck-sensor",
    table: daily((day, speed) => (between(day, "2004-03-01", "2004-04-10") ? 7.7 : speed)),
    offers: [
      { kind: "exclude", from: "2004-03-01", to: "2004-04-10" },
      { kind: "keep", date: "2004-03-01" },
    ],
  },
  "a long calm": {
    code: "long-calm",
    table: daily((day, speed) => (between(day, "2004-03-01", "2004-04-20") ? (speed / 40).toFixed(2) : speed)),
    offers: [{ kind: "exclude", from: "2004-03-01", to: "2004-04-20" }],
  },
  "a speed that may be a code": {
    code: "missing-code",
    table: annualTable(LECTURE.map((speed) => 3 * Math.round(speed)).with(2, 99.9), "speed (km/h)"),
    offers: [
      { kind: "exclude", year: 1993 },
      { kind: "keep", year: 1993 },
    ],
  },
  "a year that is left out": {
    code: "incomplete-year",
    says: /left out/,
    table: daily((day, speed) => (day.startsWith("2004") ? (day > "2004-09" ? "" : Math.min(speed, 19)) : speed)),
    offers: [{ kind: "keep", year: 2004 }],
  },
  "a gap in the stormy month": {
    code: "incomplete-year",
    says: /stormy months/,
    table: daily((day, speed) =>
      day.startsWith("2004-01") ? "" : (speed * (day.slice(5, 7) === "01" ? 1 : 0.5)).toFixed(1),
    ),
    offers: [{ kind: "exclude", year: 2004 }],
  },
  "an incomplete year with the highest value": {
    code: "incomplete-year",
    says: /highest value/,
    table: daily((day, speed) => (between(day, "2004-09", "2004-13") ? "" : day === "2004-02-02" ? 31 : speed)),
    offers: [
      { kind: "exclude", year: 2004 },
      { kind: "keep", year: 2004 },
    ],
  },
};

describe.each(Object.entries(CASES))("%s", (_, { code, says = /./, table, station, period, offers }) => {
  const doubts = ({ warnings }) => warnings.filter((each) => each.code === code && says.test(each.finding));

  test("is cured by each of its remedies", async () => {
    const record = await read(table);
    const [warning] = doubts(annualMaxima(record, station));
    const changes = warning.remedies.filter(({ kind }) => kind !== "setting");
    expect(changes).toEqual(offers);
    for (const remedy of changes) {
      const changed = { ...station, ...applied(remedy, period) };
      // Only a history needs the whole design. Otherwise the station's keys are the screening's options.
      const { station: options } = parseProject(projectText({ station: JSON.stringify({ ...MEASURED, ...changed }) }));
      const result = changed.history ? await designed(table, changed) : annualMaxima(record, options);
      expect(doubts(result), remedy.kind).toEqual([]);
    }
  });
});

test("a value that the provider rejects comes back when it is kept", async () => {
  const record = await read(annualTable(LECTURE));
  record.flags[3] |= Flag.rejected;
  const { remedies } = annualMaxima(record).warnings.find(({ code }) => code === "provider-rejected");
  expect(remedies).toEqual([{ kind: "keep", year: 1994 }]);
  expect(codes(annualMaxima(record, applied(remedies[0])))).toEqual([]);
});

test("the effect of a doubt is in its finding, and its action stays", async () => {
  const { warnings } = await designed(STEPPED);
  const { finding, action, message } = warnings.find(({ code }) => code === "inhomogeneous");
  expect(finding).toMatch(/^The maxima step down in 1971.* From 1971 only, the 100-year speed is [\d.]+ m\/s, not/);
  expect(action).toMatch(/^Check whether the anemometer.* 1971\.$/);
  expect(message).toContain(action);
});

test("a later start is not offered where too few years would be left", async () => {
  const speeds = [...LISBON, ...LISBON].map((speed) => (speed / 3.6).toFixed(1));
  const { warnings } = annualMaxima(await read(annualTable([...speeds, 50, 51, 52, 53], undefined, 1940)));
  expect(warnings.find(({ code }) => code === "inhomogeneous").remedies).toEqual([{ kind: "add-period", from: 2000 }]);
});

test("a decision about an earlier year waits while the record starts later, but a year it lacks is refused", async () => {
  const from1971 = (year) => designed(STEPPED, { from: 1971, exclude: [{ year, reason: "A fault" }] });
  const speeds = await from1971(1960);
  expect([speeds.u10, speeds.station.decisions]).toEqual([(await designed(STEPPED, { from: 1971 })).u10, []]);
  await expect(from1971(1860)).rejects.toThrow(/no value to exclude at 1860/);
});

test("a list without years has no entry to offer", async () => {
  const { warnings } = await designed(`speed (m/s)\n${LECTURE.with(4, 70).join("\n")}\n`);
  expect(warnings.find(({ code }) => code === "suspect-value").remedies).toBeUndefined();
});

test("a doubt about a given speed points to that speed, and not to a station", async () => {
  const basicSpeed = "{ given: { speed: 50, averaging: 3s, height: 10, terrain: I, returnPeriod: 100 } }";
  const { warnings } = await design({ station: undefined, basicSpeed }, {});
  expect(warnings.find(({ code }) => code === "gust-factor-terrain").remedies).toEqual([
    { kind: "setting", key: "basicSpeed.given" },
  ]);
});

test("stages that are not screened are named in one warning", async () => {
  const speeds = await design({
    deck: "{ element: deck, type: cable-stayed-box, span: 366, width: 33, depth: 2.8, mass: 32000, bearings: steel }",
    erection: "{ years: 1, stages: [{ name: a }, { name: b }, { name: c }] }",
  });
  expect(codes(speeds).filter((code) => code === "stage-unchecked")).toHaveLength(1);
  expect(speeds.warnings.find(({ code }) => code === "stage-unchecked").finding).toContain(
    'the stages "a", "b" and "c"',
  );
});
