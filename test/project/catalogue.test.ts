import { expect, test } from "vitest";
import { toJSONSchema } from "zod";
import { allSettings, keysIn, settingAt } from "../../src/project/catalogue/index.js";
import { projectJsonSchema } from "../../src/project/catalogue/json-schema.js";
import {
  choicesOf,
  defaultInWords,
  defaultValue,
  describeDefault,
  shapeInWords,
} from "../../src/project/catalogue/wording.js";
import { projectSchema } from "../../src/project/schema/index.js";
import { STANDARDS } from "../../src/site/standard.js";
import { everything } from "../support/everything.js";
import { design } from "../support/records.js";

function keysOf(node, path = []) {
  return [
    ...Object.entries(node.properties ?? {}).flatMap(([key, part]) => [
      [...path, key].join("."),
      ...keysOf(part, [...path, key]),
    ]),
    ...[node.items ?? [], node.anyOf ?? []].flat().flatMap((part) => keysOf(part, path)),
  ];
}

const settings = allSettings();
const paths = (chosen) => settings.filter(chosen).map(({ path }) => path);

test("the catalogue holds every key of the schema, and no other", () => {
  expect(paths(Boolean).sort()).toEqual(keysOf(toJSONSchema(projectSchema, { io: "input" })).sort());
});

test("every key has a label and help in whole sentences; a new key needs its words in catalogue/words/", () => {
  expect(paths(({ label, help }) => !/^[A-Z]/.test(label) || !/^[A-Z].{8,}\.$/.test(help))).toEqual([]);
  expect(paths(({ shape }) => shape.kind === "list" && shape.entry === "entry")).toEqual([]);
});

test("no two keys of a section share a label, and no choice is shown as a bare id", () => {
  const labels = ({ shape }) => keysIn(shape).map(({ label }) => label);
  expect(paths((each) => new Set(labels(each)).size < labels(each).length)).toEqual([]);
  const isId = ({ label }) => /^[a-z]{4,}|^[a-z]+-[a-z]/.test(label);
  expect(paths(({ shape }) => choicesOf(shape).some(isId))).toEqual([]);
});

test("a key's kind, range, unit and need come from the schema", () => {
  expect(settingAt("station.history.2.height")).toMatchObject({
    unit: "m",
    required: false,
    shape: { kind: "number", range: { min: 0, max: 2000 } },
  });
  expect(settingAt(["stayCables", 0, "mass"])).toMatchObject({ unit: "kg/m", required: true, group: "structure" });
  expect(settingAt("stayTable.mass").required).toBe(false);
  expect(settingAt("dynamics.derivatives.convention").required).toBe(true);
  expect(shapeInWords(settingAt("typhoon.surfaceRatio").shape)).toBe("calibrated, or a number from 0.3 to 1.2");
  expect(settingAt("station.nothing.height")).toBeUndefined();
});

test("a default that depends on the standard is told for each", () => {
  const period = settingAt("basicSpeed.returnPeriod");
  expect(defaultInWords(period, STANDARDS["honshu-shikoku"])).toBe("150 years");
  expect(defaultInWords(period)).toBe(
    "100 years under the road bridge manual; 150 years under the Honshu-Shikoku standard",
  );
});

test.each([
  ["station.minCoverage", "0.8", "Least share of a year that must be observed", "0.8 (80 %)"],
  ["station.yearStart", "1", "Month in which each year begins", "January"],
  ["erection.deck.inertia", "estimated", "Polar inertia of the deck, during erection", "Estimated by formula"],
  ["deck.hexagonal", "false", "The deck's section is hexagonal", "No"],
  ["climate.above", "10, 15, 20", "Speeds whose time of exceedance is counted", "10, 15, 20 m/s"],
  ["station.column", "constructor", "Column from which the speeds are read", "constructor"],
])("the default %s = %s is told in plain words", (setting, value, title, words) => {
  expect(describeDefault({ setting, value })).toEqual({ title, value: words });
});

const [parts, files] = everything();
const { defaults } = await design({ ...parts, basicSpeed: "{ method: ximis, compare: [] }" }, files);

test("each default that a design lists has a title of its own", () => {
  const names = [...new Set(defaults.map(({ setting }) => setting))];
  expect(names.length).toBeGreaterThan(50);
  expect(names.filter((name) => !settingAt(name))).toEqual([]);
  expect(new Set(names.map((name) => settingAt(name).title)).size).toBe(names.length);
});

test("the catalogue's defaults are those that a design applies", () => {
  const told = defaults.map((each) => ({ ...each, own: settingAt(each.setting) }));
  expect(told.filter(({ own }) => defaultInWords(own) === undefined).map(({ setting }) => setting)).toEqual([]);
  for (const { setting, value, own } of told.filter(({ own }) => own.default !== undefined))
    expect([defaultValue(own, STANDARDS["road-manual"])].flat().join(", "), setting).toBe(value);
});

test("the JSON Schema gives keys that share a schema their own words", () => {
  const { deck, station } = projectJsonSchema().properties;
  expect([deck.properties.span.title, deck.properties.width.title]).toEqual(["Span", "Width"]);
  expect(station.properties.history.items.properties.height.description).toMatch(/Unit: m\. .*The station's\.$/);
});
