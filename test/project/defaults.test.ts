import { expect, test } from "vitest";
import { stringify } from "yaml";
import { everything } from "../support/everything.js";
import { blocksOf, partOf, wordsOf } from "../support/memos.js";
import { annualTable, design, LECTURE, STATION, study } from "../support/records.js";

const listed = ({ defaults }) =>
  Object.fromEntries(defaults.filter(({ informative }) => !informative).map(({ setting, value }) => [setting, value]));

test("a design lists every default that it rests on", async () => {
  expect(listed(await design({ erection: "{ years: 3 }" }))).toEqual({
    standard: "road-manual",
    "basicSpeed.returnPeriod": "100",
    "basicSpeed.method": "gumbel-gringorten",
    "basicSpeed.confidence": "0.95",
    "basicSpeed.margin": "1",
    "basicSpeed.siteRatio": "1",
    "site.profile": "table",
    "erection.rule": "record",
    "erection.nonExceedance": "0.6",
  });
});

test("what is stated, inherited or told by the file is no default", async () => {
  const speeds = await design(
    {
      station:
        "{ records: [r.csv], averaging: 3s, gustFactor: 1.5, height: 10, terrain: II, history: [{ to: 2000, height: 12 }] }",
      standard: "road-manual",
      basicSpeed: "{ returnPeriod: 100, method: gumbel-mle, confidence: 0.9, margin: 1, siteRatio: 1 }",
      site: "{ terrain: II, profile: table }",
      erection: "{ rule: record, nonExceedance: 0.8, stages: [{ name: a, years: 2 }] }",
    },
    { "r.csv": annualTable(LECTURE) },
  );
  expect(listed(speeds)).toEqual({});
});

test("a station that does not govern has its defaults listed too, under its name", async () => {
  const gusts = STATION.replace("10min", "3s");
  const { defaults } = await design({
    station: undefined,
    stations: `[{ name: A, ${STATION} }, { name: B, ${gusts} }]`,
  });
  expect(defaults).toContainEqual({ setting: "station.gustFactor", value: "durst", of: ["B"] });
});

test("the governing method lists its own options' defaults, and no other method's", async () => {
  const [parts, files] = everything();
  const withMethod = async (method) =>
    listed(await design({ ...parts, basicSpeed: `{ method: ${method}, compare: [], separation: 72 }` }, files));
  expect(await withMethod("ximis")).toMatchObject({ "basicSpeed.stormsPerYear": "10" });
  expect(Object.keys(await withMethod("ximis")).filter((key) => /separation|threshold|months$/.test(key))).toEqual([]);
  expect(await withMethod("gumbel-monthly")).toMatchObject({ "basicSpeed.months": "pooled" });
});

test("writing a listed default into the project changes no number, and takes it off the list", async () => {
  const parts = {
    station: undefined,
    basicSpeed: "{ given: { speed: 45, averaging: 3s, height: 10, terrain: II, returnPeriod: 50 } }",
    site: "{ terrain: III }",
    erection: "{ years: 2 }",
    deck: "{ element: deck, type: girder-i, span: 90, width: 11, depth: 3, mass: 14000, bearings: steel }",
  };
  const { project, defaults, ...before } = await design(parts);
  const fixedValues = defaults.filter(
    ({ setting, value }) => /^[\w./]+$/.test(value) && !/^loads/.test(setting) && !/estimated|customary/.test(value),
  );
  const whole = structuredClone(project);
  for (const { setting, value } of fixedValues) {
    const keys = setting.split(".");
    const section = keys
      .slice(0, -1)
      .reduce((parent, key) => Object.assign(parent, { [key]: parent[key] ?? {} })[key], whole);
    section[keys.at(-1)] = /^([\d.]+|true|false)$/.test(value) ? JSON.parse(value) : value;
  }
  const after = await design(stringify(whole));
  const numbers = ({ u10, elements, stages, codes, loads, checks }) =>
    JSON.stringify([u10, elements, stages, codes, loads, checks]).match(/(?<=:)-?\d[\d.e-]*/g);
  expect(fixedValues.length).toBeGreaterThan(15);
  expect(numbers(after)).toEqual(numbers(before));
  expect(after.defaults).toEqual(defaults.filter((each) => !fixedValues.includes(each)));
});

test("the memo prints every default with the settings, and in words those that bear on a result", async () => {
  const result = await study({ erection: "{ years: 3 }" });
  const blocks = blocksOf(result);
  const { defaults } = result.speeds;
  for (const { setting, value } of defaults)
    expect(wordsOf(partOf(blocks, "Files and settings"))).toContain(`${setting} = ${value}`);
  const { rows } = partOf(blocks, "Conclusions").at(-1);
  expect(rows).toHaveLength(defaults.filter(({ informative }) => !informative).length);
  expect(rows).toContainEqual(["Return period of the basic wind speed", "100 years"]);
});
