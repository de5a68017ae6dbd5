import { expect, test } from "vitest";
import { Engine } from "../../src/web/engine/engine.js";
import { inFormWords } from "../../src/web/engine/problems.js";
import { placeOf } from "../../src/web/form/needs.js";
import { settingsOf } from "../../src/web/settings.js";
import { ascii, gaussian } from "../support/grids.js";
import { annualTable, LECTURE, projectText, STATION } from "../support/records.js";

async function problemsOf(text, record = annualTable(LECTURE)) {
  let problems: unknown;
  await new Engine().evaluate({ text, files: [new File([record], "r.csv")], fileNumbers: [1] }, {}, (evaluation) => {
    problems = evaluation.problems;
    return false;
  });
  return problems;
}

test.each([
  ["A tower needs its width. Add width.", "loads.0.width", "A tower needs its width. Fill in “Width”."],
  ["Add years, or use another method.", "basicSpeed.method", "Add years, or use another method."],
  ["Remove years.", "erection.years", "Remove “Duration”."],
  ["Give it with --unit (station.unit in a project).", "unit", "Give it with “Unit”."],
  ["Give it in years (--erection-years; erection.years in a project).", "", "Give it in years (“Duration”)."],
  ["Give --date-order dmy, mdy or ymd (station.dateOrder in a project).", "", "Give “Order of dates”."],
  ["Else give --time-columns none.", "", "Else give “Columns of the date” as “No dates”."],
  ["Add site.location: [latitude, longitude].", "", "Fill in “Location of the site”."],
  ["towerBase needs the tower's own height.", "elements.0.towerBase", "“Tower base” needs the tower's own height."],
  ['Column "gustFactor" of deck.csv is empty.', "", 'Column "gustFactor" of deck.csv is empty.'],
  ['No wind. "windbasis columns" shows the evidence, and how to overrule it.', "", "No wind."],
])("in the form's words: %s", (text, setting, expected) => {
  expect(inFormWords(text, setting)).toBe(expected);
});

test("a wrong value is told by its label in the form, and by its line and key beside the project's text", async () => {
  const [{ message, plain, brief }] = await problemsOf(projectText({ elements: "[{ name: deck, height: -3 }]" }));
  expect(message).toMatch(/^project.yaml, line \d+: elements\[1\].height cannot be -3/);
  expect(plain).toMatch(/^“Height” \(element 1\) cannot be -3/);
  expect(brief).toMatch(/^This cannot be -3/);
});

test("a key that has no field keeps its line, as only the text can show it", async () => {
  const [{ plain }] = await problemsOf(projectText({ basicSpeed: "{ spam: 1 }" }));
  expect(plain).toMatch(/^project.yaml, line \d+: Unknown key "spam"/);
});

test("of two stations that share a file, the one that has not chosen is refused, with every station on offer", async () => {
  const ids = Array.from({ length: 12 }, (_, i) => String(101 + i));
  const rows = ids.flatMap((id) => LECTURE.map((speed, i) => `${id},${1980 + i},${speed}`));
  const stations = `[{ name: A, id: 101, ${STATION} }, { name: B, ${STATION} }]`;
  const text = projectText({ station: undefined, stations });
  const [problem, ...others] = await problemsOf(text, ["station,year,speed (m/s)", ...rows].join("\n"));
  expect(others).toEqual([]);
  expect(placeOf(settingsOf(text), problem)).toEqual(["stations", 1, "id"]);
  expect(problem.choices.map(({ value }) => value)).toEqual(ids);
});

test("a refusal leads to each setting that its remedy names", async () => {
  const site = "{ terrain: II, location: [57, -7], topography: { grid: r.csv } }";
  const text = projectText({ station: undefined, basicSpeed: "{ adopt: 30 }", site });
  const [{ setting, others, plain }] = await problemsOf(text, ascii(gaussian(), { side: 5 }));
  expect([setting, ...others.map((path) => path.join("."))]).toEqual([
    "site.location",
    "site.topography.xy",
    "site.topography.crs",
  ]);
  expect(plain).not.toMatch(/\b(xy|crs)\b/);
});

test("a setting that a remedy names is of the same entry as the one at fault", async () => {
  const elements = "[{ name: deck, height: 20 }, { name: tower, towerBase: 5 }]";
  const [{ others, setting }] = await problemsOf(projectText({ elements }));
  expect([setting, ...others.map((path) => path.join("."))]).toContain("elements.1.towerHeight");
});

test("all the files that a project waits for are named at once, and each once", async () => {
  const text = projectText({ station: `{ ${STATION.replace("r.csv", "a.csv, r.csv, b.csv")} }`, logo: "c.png" });
  expect((await problemsOf(text)).map(({ file }) => file)).toEqual(["a.csv", "b.csv", "c.png"]);
});
