import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { runStudy } from "../../src/index.js";
import { checkWorkbook } from "../../src/report/outputs.js";
import { ATTACK, everything, hillsStormsAndModes } from "../support/everything.js";
import { cyclones, projects, studyOfGenerated, withTracks } from "../support/generated-projects.js";
import { ROOT, study } from "../support/records.js";
import { edited, isRight, recalculated, resultsBeside, verdictOf } from "../support/spreadsheets.js";
import { CASES, studyOf } from "../support/workbook-cases.js";

// Every file here has lost its stored results, so each number is LibreOffice's own.

const AGREES = "Every result agrees with the program.";
const wrong = (book, speeds) => resultsBeside(book, speeds).filter((result) => !isRight(result));

describe("LibreOffice calculates the program's values", () => {
  const SAMPLES = join(ROOT, "sample-records");
  const sample = (name) => {
    const open = (file) => ({ name: file, content: readFileSync(join(SAMPLES, name, file)) });
    return runStudy(open("project.yaml"), open);
  };
  const folders = readdirSync(SAMPLES, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  const generated = [
    ...fc.sample(projects(), { seed: 18, numRuns: 16 }),
    ...fc
      .sample(fc.tuple(projects(), cyclones), { seed: 18, numRuns: 14 })
      // A station with its own exponent cannot stand beside best tracks.
      .filter(([project]) => !JSON.stringify(project).includes("alpha"))
      .map((pair) => withTracks(...pair)),
  ];
  const designs = [
    ...folders.map(({ name }) => [`the sample ${name}`, () => sample(name)]),
    ["a project that uses everything, under hostile names", () => study(...everything(ATTACK))],
    ["typhoons and modes on a hill", () => hillsStormsAndModes("Name")],
    ...generated.map((project, i) => [`generated project ${i + 1}`, () => studyOfGenerated(project)]),
  ];
  const studies = [];
  let books = [];
  beforeAll(async () => {
    for (const [, run] of designs) studies.push(await run());
    books = recalculated(await Promise.all(studies.map(async (each) => edited(await checkWorkbook(each)))));
  }, 900_000);

  test.each(designs.map(([name], i) => [name, i]))("for %s", (_, i) => {
    expect(wrong(books[i], studies[i].speeds)).toEqual([]);
    expect(verdictOf(books[i])).toBe(AGREES);
  });
});

describe("after a change, each result is that of a fresh run, or is withdrawn", () => {
  const runs = CASES.flatMap((each) => [undefined, ...each.changes].map((change) => ({ each, change })));
  beforeAll(async () => {
    const files = new Map();
    for (const run of runs) {
      const fresh = await studyOf(run.each, run.change);
      if (!run.change) files.set(run.each, { bytes: await checkWorkbook(fresh), speeds: fresh.speeds });
      const { bytes, speeds: before } = files.get(run.each);
      Object.assign(run, { before, speeds: fresh.speeds, file: edited(bytes, run.change ? [run.change.cell] : []) });
    }
    for (const [i, book] of recalculated(runs.map(({ file }) => file)).entries()) runs[i].book = book;
  }, 900_000);

  test.each(runs.map((run) => [run.each.name, run.change?.name ?? "nothing is changed", run]))(
    "%s: %s",
    (_, __, run) => {
      const { book, speeds, before, change } = run;
      const results = resultsBeside(book, speeds);
      const isStale = ({ name }) => change?.stale?.test(name) ?? false;
      expect(results.filter((result) => (isStale(result) ? result.shows !== "#N/A" : !isRight(result)))).toEqual([]);
      if (!change) return expect(verdictOf(book)).toBe(AGREES);
      expect(verdictOf(book)).toMatch(change.stale ? /out of date/ : /differ/);
      expect(wrong(book, before)).not.toEqual([]);
    },
  );
});

describe("a change that the program would refuse gives no speed", () => {
  const named = (start) => CASES.find(({ name }) => name.startsWith(start));
  const refusals = [
    ["an empty maximum", "a record", { sheet: "Maxima", first: "1950", to: null }, /^U10$/, /missing/],
    [
      "a year with gaps made the highest",
      "a year with",
      { sheet: "Maxima", first: "2002", to: 50 },
      /^U10$/,
      /out of date/,
    ],
    ["a return period of one year", "a record", { sheet: "Basic speed", symbol: "T", to: 1 }, /^U10$/, /impossible/],
    ["an impossible maximum", "a record", { sheet: "Maxima", first: "1950", to: 600 }, /^U10$/, /impossible/],
    [
      "a mean over two hours",
      "a history",
      { sheet: "Fit", label: "Averaging time of the readings", to: 7200 },
      /^U10$/,
      /out of date/,
    ],
    [
      "an anemometer above the gradient height",
      "a record",
      { sheet: "Fit", symbol: "zs", to: 700 },
      /^U10$/,
      /out of date/,
    ],
    [
      "a tower's top under its deck",
      "a terrain from",
      { sheet: "Speeds", symbol: "ztop", to: 20 },
      /^Ud of cables/,
      /out of date/,
    ],
    ["an empty height", "a record", { sheet: "Speeds", symbol: "z", to: null }, /^Ud of deck/, /impossible/],
    [
      "a girder deeper than wide",
      "a record",
      { sheet: "Loads", symbol: "D", to: 30 },
      /^load . of deck/,
      /out of date/,
    ],
    [
      "a height above the table",
      "an adopted",
      { sheet: "Speeds", symbol: "z2", to: 400 },
      /^Ud of pier/,
      /out of date/,
    ],
    [
      "a storm under the weakest fitted",
      "ximis",
      { sheet: "Maxima", first: "2004-09-10", to: 3 },
      /^U10$/,
      /out of date/,
    ],
  ];
  const speeds = [];
  let books = [];
  beforeAll(async () => {
    const files = [];
    for (const [, start, cell] of refusals) {
      const design = await studyOf(named(start));
      speeds.push(design.speeds);
      files.push(edited(await checkWorkbook(design), [cell]));
    }
    books = recalculated(files);
  });

  test.each(refusals.map(([name, , , results, verdict], i) => [name, results, verdict, i]))(
    "%s",
    (_, results, verdict, i) => {
      const shown = resultsBeside(books[i], speeds[i]).filter(({ name }) => results.test(name));
      expect(new Set(shown.map(({ shows }) => String(shows)[0]))).toEqual(new Set(["#"]));
      expect(verdictOf(books[i])).toMatch(verdict);
    },
  );
});
