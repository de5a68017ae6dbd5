import { expect, test } from "vitest";
import { parseProject } from "../../src/index.js";
import { readOptionsOf } from "../../src/project/schema/reading.js";
import { readRecord } from "../../src/records/read-record.js";
import { previewRecord } from "../../src/web/engine/preview.js";
import { withFreeNames } from "../../src/web/form/files.js";
import { isOnlyUnfilled, placeOf, unfilledFields } from "../../src/web/form/needs.js";
import { readingAt } from "../../src/web/form/records.js";
import { chosenRole, roleChanges } from "../../src/web/form/roles.js";
import { foundSettings, statedSettings } from "../../src/web/form/search.js";
import { referencesTo } from "../../src/web/form/stated.js";
import { namedFiles, settingsOf, withAnotherStation, withSetting, withSettings } from "../../src/web/settings.js";
import { everything } from "../support/everything.js";
import { projectText, STATION } from "../support/records.js";

const project = (parts) => settingsOf(projectText(parts));
const waitedFor = (parts) => unfilledFields(project(parts)).map(({ path }) => path.join("."));

test("a whole project waits for nothing", () => {
  expect(waitedFor(everything()[0])).toEqual([]);
  expect(waitedFor({ site: "{ upwind: [{ terrain: II }] }" })).toEqual([]);
});

test("a half-filled row, pair or section says what it lacks", () => {
  expect(
    waitedFor({
      site: "{ terrain: II, location: [35, null] }",
      elements: "[{ name: a, deckHeight: 20, towerTop: null }, { name: b, deckElevations: [20, null] }]",
      stayCables: "[{ name: S1, mass: 50 }]",
      dynamics: "{ modes: m.csv, shapes: s.csv, width: 30, derivatives: { file: d.csv } }",
    }),
  ).toEqual([
    "site.location.1",
    "elements.0.towerTop",
    "elements.1.deckElevations.1",
    "stayCables.0.diameter",
    "dynamics.derivatives.convention",
  ]);
});

test("a problem goes to its field, and is not hidden by another field's blank", () => {
  const read = project({ station: undefined, stations: `[{ name: A, ${STATION} }]`, deck: "{ span: 100, spam: 1 }" });
  const unfilled = unfilledFields(read);
  expect(placeOf(read, { file: "r.csv", setting: "station" })).toEqual(["stations", 0, "id"]);
  expect(placeOf(read, { file: "project.yaml", setting: "deck.spam" })).toEqual(["deck"]);
  for (const setting of ["deck.spam", "deck.span", "stations.0.height"])
    expect(isOnlyUnfilled(read, { file: "project.yaml", setting, blank: false }, unfilled), setting).toBe(false);
});

test("one station becomes the first of several, with its comments", () => {
  const text = projectText({
    station: "\n  # From the harbour office\n  records: [r.csv]\n  height: 12 # on the roof",
  });
  const listed = withAnotherStation(text, { name: "B" }, "A");
  expect(parseProject(listed).stations).toEqual([{ ...parseProject(text).station, name: "A" }, { name: "B" }]);
  expect(parseProject(listed).station).toBeUndefined();
  expect(listed).toMatch(/# From the harbour office.*# on the roof/s);
});

test("an entry whose last field is cleared stays in its list", () => {
  const path = ["stayCables", 0, "name"];
  const text = withSetting(withSetting(projectText(), path, "S"), path, undefined);
  expect(settingsOf(text)(["stayCables"])).toEqual([{}]);
});

test("clearing what was never set adds no section, and a lone file stays when another is added", () => {
  const text = projectText({ station: "{ records: a.csv }" });
  expect(settingsOf(withSetting(text, ["deck", "modes", 0, "name"], undefined))([])).toEqual(settingsOf(text)([]));
  expect(namedFiles(withSetting(text, ["station", "records", 1], "b.csv"))).toEqual(["a.csv", "b.csv"]);
});

test("all that refers to an element is found, and nothing else of its name", () => {
  const read = project({
    title: "deck",
    erection: "{ stages: [{ name: deck, elements: [tower, deck] }] }",
    deck: "{ element: deck }",
    towers: "[{ element: tower, stage: deck }]",
  });
  expect(referencesTo(read, ["elements", 0, "name"]).map((path) => path.join("."))).toEqual([
    "erection.stages.0.elements.1",
    "deck.element",
  ]);
  expect(referencesTo(read, ["erection", "stages", 0, "name"])).toEqual([["towers", 0, "stage"]]);
});

test("a second station's file never replaces the first's of the same name", () => {
  const [first, second] = ["1", "22"].map((content) => new File([content], "r.csv"));
  const names = (file) =>
    withFreeNames([file], [first], project({}), ["stations", 1, "records"]).map(({ name }) => name);
  expect([names(second), names(first)]).toEqual([["r (2).csv"], ["r.csv"]]);
});

test("settings are found by their words, and those that are stated are listed with their values", () => {
  const read = project({ station: `{ ${STATION}, history: [{ to: 1970, factor: 0.9 }] }` });
  expect(foundSettings(read, "least COVERAGE")[0].path).toEqual(["station", "minCoverage"]);
  expect(foundSettings(read, "strouhal")[0].path).toEqual(["towers", 0, "strouhal"]);
  expect(statedSettings(read)).toContainEqual({
    path: ["station", "history", 0, "factor"],
    title: "Correction factor, period 1",
    remark: "0.9",
  });
});

/** A station whose file's columns are given roles one after another, as in the preview. */
function previewing(content) {
  const files = [new File([content], "r.csv")];
  let text = projectText({ station: "{ records: [r.csv] }" });
  const reading = () => readingAt(settingsOf(text), ["station"]);
  const preview = () => previewRecord(files, "r.csv", reading());
  return {
    reading,
    preview,
    choose: async (index, role) => {
      const { columns } = await preview();
      text = withSettings(text, roleChanges(["station"], reading(), columns, columns[index], role));
    },
    record: () => readRecord([{ name: "r.csv", content }], readOptionsOf(reading())),
  };
}

const YEARS = Array.from({ length: 12 }, (_, i) => [1990 + i, 20 + ((i * 7) % 5), 31 + ((i * 3) % 7)]);
const table = (heading, row = (cells) => cells) => [heading, ...YEARS.map((cells) => row(cells).join(","))].join("\n");

test("one of two columns with the same heading gets a role by its number, and is then read", async () => {
  const { preview, choose, reading, record } = previewing(table("year,v,v"));
  expect((await preview()).refusal).toBeDefined();
  await choose(2, "highest-mean");
  expect(reading().roles).toEqual({ 3: "highest-mean" });
  const { refusal, columns } = await preview();
  expect([refusal, columns[2].description.use, columns[2].cells[0]]).toEqual([undefined, "speed", "31"]);
  expect([...(await record()).speeds]).toEqual(YEARS.map((cells) => cells[2]));
});

test("a part of the date is added to those that were recognised, and replaces its rivals", async () => {
  const { choose, reading } = previewing(table("year,q,speed", ([year, speed]) => [year, 1 + (year % 12), speed]));
  await choose(1, "month");
  expect(reading().timeColumns).toEqual(["year=year", "month=q"]);
  await choose(1, "other");
  expect(reading()).toMatchObject({ timeColumns: ["year=year"], roles: { q: "other" } });
  await choose(1, "date");
  expect(reading()).toMatchObject({ timeColumns: ["date=q"], roles: undefined });
});

test("a choice under which the file cannot be read leaves the table there, to be chosen back", async () => {
  const { preview, choose, reading } = previewing(table("year,speed,note", ([year, speed]) => [year, speed, "windy"]));
  await choose(2, "date");
  const { refusal, columns } = await preview();
  expect(refusal).toMatch(/"note" does not hold dates/);
  expect(columns.map((column) => chosenRole(column, reading()))).toEqual([undefined, undefined, "date"]);
  await choose(2, undefined);
  expect((await preview()).refusal).toBeUndefined();
});

test("settings in other spellings are taken, and wrong ones do not hide the table", async () => {
  const files = [new File([table("year,v,gust")], "r.csv")];
  const stated = { records: ["r.csv"], separator: "COMMA", timeColumns: [1], headerLine: "two", roles: "gust" };
  const { refusal, columns } = await previewRecord(files, "r.csv", stated);
  expect([refusal, columns.map(({ timePart }) => timePart)]).toEqual([undefined, ["year", undefined, undefined]]);
});

test("a file without a table shows its lines, and one with months across its series", async () => {
  expect(await previewing("<html>\n<p>Not found").preview()).toMatchObject({
    lines: ["<html>", "<p>Not found"],
    columns: [],
    refusal: expect.stringMatching(/web page/),
  });
  const months = "Year,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec";
  const { columns, series } = await previewing(table(months, ([year, v]) => [year, ...Array(12).fill(v)])).preview();
  expect([columns.length, series.map(({ description }) => description.use)]).toEqual([13, ["speed"]]);
});
