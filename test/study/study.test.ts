import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import Ajv from "ajv";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { METHOD_IDS } from "../../src/index.js";
import { speedsSchema } from "../../src/report/data/speeds-schema/index.js";
import { everything } from "../support/everything.js";
import { expectPlain } from "../support/jargon.js";
import { variate } from "../support/numbers.js";
import {
  annualTable,
  codes,
  dailyTable,
  design,
  LECTURE,
  projectText,
  rayleigh,
  refusal,
  STATION,
  used,
} from "../support/records.js";

// The lecture's 100-year speed by moments, and its interval, as SciPy gives them.
const [X100, LOWER, UPPER] = [13.2893, 11.7313, 16.6375];
const MOMENTS = "method: gumbel-moments, compare: []";
const lectureAt = (period) => 8.5561 + 1.0289 * variate(period);

describe("the basic speed", () => {
  test("is the fit times margin and site ratio, and its interval with it", async () => {
    const { u10, basicSpeed } = await design({
      basicSpeed: `{ ${MOMENTS}, margin: 1.1, siteRatio: 1.2, roundUpTo: 5 }`,
    });
    expect(basicSpeed.derived).toBeCloseTo(1.32 * X100, 3);
    expect([basicSpeed.lower / LOWER, basicSpeed.upper / UPPER]).toEqual([
      expect.closeTo(1.32, 2),
      expect.closeTo(1.32, 2),
    ]);
    expect(u10).toBe(20);
  });

  test("may come from a service life and a risk", async () => {
    const { u10, basicSpeed } = await design({ basicSpeed: `{ ${MOMENTS}, serviceLife: 100, nonExceedance: 0.5 }` });
    expect(basicSpeed.returnPeriod).toBeCloseTo(144.77, 2);
    expect(u10).toBeCloseTo(lectureAt(144.77), 3);
  });

  test("when adopted governs, beside the derived one, with a warning if lower", async () => {
    const speeds = await design({ basicSpeed: `{ ${MOMENTS}, adopt: 12 }` });
    expect(speeds).toMatchObject({
      u10: 12,
      basicSpeed: { derived: expect.closeTo(X100, 3) },
      elements: [{ ud: expect.closeTo(12 * 1.09, 9) }],
    });
    expect(codes(speeds)).toEqual(["adopted-below-derived"]);
  });

  test("is reduced for unit, height, terrain and averaging time", async () => {
    const station = "{ records: [r.csv], unit: kn, averaging: 3s, height: 20, terrain: III }";
    const { u10 } = await design({ station, basicSpeed: `{ ${MOMENTS} }` }, { "r.csv": annualTable(LECTURE, "speed") });
    expect(u10).toBeCloseTo((X100 * 0.514444 * 1.061) / 1.522 / (60 ** 0.16 * (20 / 700) ** 0.22), 2);
  });

  test("is converted to the site's terrain before the power law, if it was reduced to terrain II", async () => {
    const site = "{ terrain: I, profile: power-law }";
    const e1 = async (parts) =>
      (await design({ site, elements: "[{ name: a, height: 50 }]", ...parts })).elements[0].e1;
    expect(await e1({})).toBeCloseTo(60 ** 0.16 * 0.1 ** 0.12, 10);
    expect(await e1({ station: undefined, basicSpeed: "{ adopt: 40 }" })).toBeCloseTo(5 ** 0.12, 10);
    expect(await e1({ station: "{ records: [r.csv], averaging: 10min, height: 80, alpha: 0.125 }" })).toBeCloseTo(
      5 ** 0.12,
      10,
    );
  });

  test("that stays over the station's rough terrain is never put through terrain II's table", async () => {
    const station = "{ records: [r.csv], averaging: 10min, height: 10, terrain: IV, alpha: 0.29 }";
    expect((await design({ station, site: "{ terrain: IV }" })).elements[0]).toMatchObject({
      profile: "power-law",
      e1: expect.closeTo(1.7645 ** 0.29, 9),
    });
    for (const site of ["{ terrain: IV, profile: table }", "{ terrain: IV, u10Over: II }"])
      expect((await refusal(design({ station, site }))).line).toBe(3);
  });

  test("never falls back on another method", async () => {
    const error = await refusal(
      design({ basicSpeed: "{ method: gev-mle }" }, { "r.csv": annualTable([20, 20, 20, 20, 21, 21, 22, 22, 25, 30]) }),
    );
    expect(error).toMatchObject({ code: "fit-failed", file: "project.yaml", line: 5 });
  });
});

test("erection stages take their own risk and elements, and the record's ratio applies to the adopted speed", async () => {
  const { elements, stages } = await design({
    basicSpeed: `{ ${MOMENTS}, adopt: 20 }`,
    elements: "[{ name: deck, height: 20 }, { name: tower, towerHeight: 100 }]",
    erection:
      "{ nonExceedance: 0.8, stages: [{ name: short, years: 2 }, { name: long, years: 5, elements: [tower] }] }",
  });
  expect(stages[1].rules.map(({ rule }) => rule)).toEqual(["record", "manual", "half-load", "eurocode"]);
  expect(stages[1].u10).toBeCloseTo((20 * lectureAt(22.91)) / X100, 2);
  expect(elements.map(({ erection, erectionStages }) => [erection.stage, erectionStages.length])).toEqual([
    ["short", 1],
    ["long", 2],
  ]);
});

describe("station history", () => {
  const history = (periods, files, own = STATION) =>
    design({ station: `{ ${own}, history: ${periods} }`, basicSpeed: "{ compare: [] }" }, files);

  test("each period is reduced by its own height and factor", async () => {
    const measured = LECTURE.map((speed, i) => (i < 8 ? (speed * 3 ** 0.16) / 0.9 : speed));
    const { station } = await history("[{ to: 1998, height: 30, factor: 0.9 }]", { "r.csv": annualTable(measured) });
    expect(Object.values(used(station))).toEqual(LECTURE.map((speed) => expect.closeTo(speed, 9)));
    expect(station.periods.map(({ period }) => period)).toEqual(["up to 1998", "from 1999-01-01"]);
  });

  test("readings are reduced before the year's maximum is taken", async () => {
    const file = dailyTable(
      "2001-01-01",
      "2006-12-31",
      (day) => ({ "2003-02-01": 30, "2003-11-01": 20 })[day] ?? (day.endsWith("05-05") ? 6 + Number(day[3]) : 5),
    );
    const { station } = await history("[{ to: 2003-06, factor: 0.5 }]", { "r.csv": file });
    expect(station.maxima[2]).toMatchObject({ time: "2003-11-01", coverage: 1, speed: expect.closeTo(20, 9) });
  });

  test("a period may have its own column and averaging time", async () => {
    const file = `year,old,new\n${LECTURE.map((speed, i) => `${1991 + i},${i < 10 ? `${1.5 * speed},` : `,${speed}`}\n`).join("")}`;
    const periods = "[{ from: 1991, column: old, averaging: 3s, gustFactor: 1.5 }, { from: 2001, column: new }]";
    const { station } = await history(periods, { "r.csv": file }, STATION);
    expect(Object.values(used(station))).toEqual(LECTURE.map((speed) => expect.closeTo(speed, 9)));
  });

  test("a period with its own averaging time does not inherit the station's gust factor", async () => {
    const { station } = await history(
      "[{ to: 2000, averaging: 10min }]",
      undefined,
      "records: [r.csv], averaging: 3s, gustFactor: 1.6, height: 10, terrain: II",
    );
    expect(Object.values(used(station))).toEqual(
      LECTURE.map((speed, i) => expect.closeTo(i < 10 ? speed : speed / 1.6, 9)),
    );
  });

  test("a history that the record is too coarse for is refused", async () => {
    expect((await refusal(history("[{ to: 2000-02, height: 12 }]"))).problem).toMatch(/one value a year/);
    expect((await refusal(history("[{ to: 2000, height: 12 }]", { "r.csv": LECTURE.join("\n") }))).problem).toMatch(
      /needs a record with years/,
    );
  });

  test("overlapping periods, and readings that no period describes, are refused", async () => {
    expect((await refusal(history("[{ to: 2000 }, { from: 2000, height: 12 }]"))).problem).toMatch(/overlap/);
    expect(
      (
        await refusal(
          history("[{ to: 2000, height: 12 }]", undefined, "records: [r.csv], averaging: 10min, terrain: II"),
        )
      ).problem,
    ).toMatch(/height is not stated \(from 2001/);
  });
});

/** Evaluates a step's substituted formula as a pocket calculator would. */
function calculate(formula) {
  const script = formula
    .replaceAll("−", "-")
    .replaceAll("×", "*")
    .replaceAll("^", "**")
    .replaceAll("√", "sqrt")
    .replaceAll("π", "PI")
    .replaceAll("ln", "log");
  expect(script).toMatch(/^(?:[\d.e+\-*/() ]|sqrt|log|exp|PI)+$/);
  return new Function("{ sqrt, log, exp, PI }", `return ${script}`)(Math);
}

const allSteps = (value) =>
  value && typeof value === "object" ? ("substituted" in value ? [value] : Object.values(value).flatMap(allSteps)) : [];

describe("speeds.json", () => {
  const speed = rayleigh(31);
  const files = {
    "r.csv": dailyTable(
      "1981-01-01",
      "2005-12-31",
      (_, i) => `${i % 97 === 0 ? `${1.6 * speed()},typhoon` : `${speed()},`}`,
      "max speed (m/s),type",
    ),
  };
  const parts = (basicSpeed, measurement = "averaging: 3s") => ({
    station: `{ records: [r.csv], ${measurement}, height: 14, terrain: III, factor: 1.02, stormTypeColumn: type }`,
    basicSpeed: `{ ${basicSpeed}, serviceLife: 75, nonExceedance: 0.6, margin: 1.1, roundUpTo: 0.5 }`,
    site: "{ terrain: I, profile: power-law, muF: 1.1 }",
    elements:
      "[{ name: deck, deckElevations: [30, 34, 31] }, { name: tower, towerHeight: 180 }, { name: cables, deckHeight: 32, towerTop: 180 }]",
    erection: "{ years: 0.4 }",
  });

  test.each([
    ...METHOD_IDS.map((method) => [`method: ${method}`, undefined]),
    ["method: gumbel-monthly, months: separate", "averaging: fastest-mile"],
    ["method: gumbel-hazen", "averaging: 3s, gustFactor: turbulence"],
  ])("with %s, every step can be followed on a calculator", async (basicSpeed, measurement) => {
    // The climate's steps have a test of their own, and its table of whole years takes no fitting.
    const climate = "{ durationMonths: 12, sectors: 8 }";
    const speeds = await design({ ...parts(`${basicSpeed}, compare: []`, measurement), climate }, files);
    expectTraceable(speeds);
    expect(speeds.station.steps.find(({ symbol }) => symbol === "x_T").value).toBeCloseTo(speeds.basicSpeed.fitted, 9);
  });

  test("so can those of the climate, the loads, the checks and a given speed", async () => {
    const whole = await design(...everything());
    expectTraceable(whole);
    expectPlain(whole);
    expectTraceable(
      await design({
        station: undefined,
        basicSpeed: "{ given: { speed: 115, unit: mph, code: asce7-II } }",
        erection: "{ years: 2 }",
      }),
    );
  });

  function expectTraceable(speeds) {
    const steps = allSteps(speeds);
    expect(steps.filter(({ substituted }) => substituted).length).toBeGreaterThan(30);
    for (const { symbol, value, formula, substituted, source } of steps) {
      expect([Number.isFinite(value), formula !== "", source !== ""], symbol).toEqual([true, true, true]);
      if (substituted)
        expect(Math.abs(calculate(substituted) / value - 1), `${symbol} = ${substituted}`).toBeLessThan(1e-3);
    }
  }

  test("meets the shipped schema, which describes every key", async () => {
    const ajv = new Ajv({ allowUnionTypes: true, code: { optimize: false } });
    for (const name of ["speeds", "project"])
      ajv.addSchema(JSON.parse(readFileSync(`dist/schemas/${name}.schema.json`, "utf8")), name);
    const validate = (name, data) => ajv.validate(name, data) || ajv.errors;
    for (const [each, records] of [
      [parts("method: mixed"), files],
      everything(),
      [{ station: undefined, basicSpeed: "{ adopt: 30 }" }],
    ]) {
      const saved = JSON.parse(JSON.stringify(await design(each, records)));
      expect(validate("speeds", saved)).toBe(true);
      expect(speedsSchema.parse(saved)).toEqual(saved);
      expect(validate("project", parse(projectText(each)))).toBe(true);
      expect(validate("speeds", { ...saved, u10: "30" })).not.toBe(true);
    }
    expect(validate("project", parse(projectText({ sight: 1 })))).not.toBe(true);
  });

  test("records the SHA-256 of each input", async () => {
    const hash = (text) => createHash("sha256").update(text).digest("hex");
    expect((await design()).inputs).toMatchObject([
      { file: "project.yaml", sha256: hash(projectText()) },
      { file: "r.csv", sha256: hash(annualTable(LECTURE)) },
    ]);
  });
});
