import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { erectionStage } from "../../src/hazard/erection.js";
import { givenHazard } from "../../src/hazard/given-hazard.js";
import { buffetingResponse, sineModes } from "../../src/index.js";
import { openPoints } from "../../src/report/open-points.js";
import { annualTable, codes, dailyTable, design, LECTURE, ROOT, rayleigh, STATION } from "../support/records.js";

const withCode = ({ warnings }, wanted) => warnings.filter(({ code }) => code === wanted);
const MOMENTS = "method: gumbel-moments, compare: []";

/** Gumbel's line by moments, by hand. */
function line(maxima) {
  const mean = maxima.reduce((sum, x) => sum + x) / maxima.length;
  const scale = Math.sqrt((6 * maxima.reduce((sum, x) => sum + (x - mean) ** 2, 0)) / maxima.length) / Math.PI;
  const location = mean - 0.5772157 * scale;
  return {
    hundred: location - scale * Math.log(-Math.log(0.99)),
    yearsOf: (speed) => 1 / (1 - Math.exp(-Math.exp((location - speed) / scale))),
  };
}

describe("an adopted speed", () => {
  test("has the return period of the derived curve, and the warning says what it does to the works", async () => {
    const speeds = await design({ basicSpeed: `{ ${MOMENTS}, margin: 1.1, adopt: 11 }`, erection: "{ years: 2 }" });
    expect(speeds.basicSpeed.adoptedReturnPeriod).toBeCloseTo(line(LECTURE).yearsOf(10), 3);
    expect(withCode(speeds, "adopted-below-derived")[0].finding).toContain(
      `exceeded once in about ${line(LECTURE).yearsOf(10).toPrecision(2)} years. The erection speeds are lowered with it, and no longer hold their stated risk.`,
    );
  });

  test("has none beyond the curve's reach, or without a curve", async () => {
    expect((await design({ basicSpeed: "{ adopt: 60, compare: [] }" })).basicSpeed.adoptedReturnPeriod).toBeNull();
    const outright = await design({ station: undefined, basicSpeed: "{ adopt: 30 }" });
    expect(outright.basicSpeed).not.toHaveProperty("adoptedReturnPeriod");
  });
});

describe("an excluded value", () => {
  const excluding = (maxima, year, more = "") =>
    design(
      { station: `{ ${STATION}, exclude: [{ year: ${year}, reason: A fault }] }`, basicSpeed: `{ ${MOMENTS}${more} }` },
      { "r.csv": annualTable(maxima) },
    );

  test("is doubted if it is the highest, with the effect of taking it back", async () => {
    const [doubt] = withCode(await excluding([...LECTURE, 15], 2011), "excluded-high");
    expect(doubt.finding).toMatch(/excludes 15.0 m\/s \(2011.*"A fault".*used \(11.7 m\/s at most\).*U10 of 13.3/);
    expect(doubt.effect).toBeCloseTo(line([...LECTURE, 15]).hundred / line(LECTURE).hundred - 1, 4);
  });

  test("is not hidden behind a higher one", async () => {
    const exclude = "exclude: [{ year: 2011, reason: Doubtful }, { year: 2012, reason: A spike }]";
    const speeds = await design(
      { station: `{ ${STATION}, ${exclude} }`, basicSpeed: `{ ${MOMENTS} }` },
      { "r.csv": annualTable([...LECTURE, 15, 40]) },
    );
    expect(withCode(speeds, "excluded-high").map(({ finding }) => /excludes (\S+)/.exec(finding)[1])).toEqual([
      "40.0",
      "15.0",
    ]);
  });

  test("is doubted under the highest only if it passes U10", async () => {
    expect(codes(await excluding([...LECTURE, 11], 2011))).not.toContain("excluded-high");
    expect(codes(await excluding([...LECTURE, 11], 2011, ", adopt: 10.5"))).toContain("excluded-high");
  });

  test("leaves its year the share that was observed, and a year from July its double name", async () => {
    const speed = rayleigh(3);
    const isGap = (day) => (day >= "2003-01-01" && day <= "2003-01-31") || (day >= "2005-01-01" && day < "2005-07");
    const speeds = await design(
      {
        station: `{ ${STATION}, yearStart: 7, exclude: [{ year: 2002, reason: A fault }] }`,
        basicSpeed: `{ ${MOMENTS} }`,
      },
      {
        "r.csv": dailyTable("2000-07-01", "2008-06-30", (day) =>
          isGap(day) ? undefined : day === "2001-03-01" ? 32 : speed(),
        ),
      },
    );
    expect(speeds.station.maxima.find(({ year }) => year === 2002).coverage).toBeCloseTo(334 / 365, 9);
    expect(withCode(speeds, "incomplete-year")[0].finding).toContain("2004/05 (50 %)");
  });
});

test("a design that leans on one storm is doubted, by as much as that storm adds", async () => {
  const [doubt] = withCode(
    await design({ basicSpeed: `{ ${MOMENTS} }` }, { "r.csv": annualTable([...LECTURE, 15]) }),
    "one-storm",
  );
  expect(doubt.effect).toBeCloseTo(line(LECTURE).hundred / line([...LECTURE, 15]).hundred - 1, 4);
  expect(codes(await design())).not.toContain("one-storm");
});

test("of several stations, a shared factor is doubted once, and an open point names its station once", async () => {
  const stations = `[{ name: Ayr, ${STATION} }, { name: Bude, ${STATION.replace("r.csv", "s.csv")} }]`;
  const speeds = await design(
    { station: undefined, stations, basicSpeed: `{ ${MOMENTS}, margin: 0.9, adopt: 8 }` },
    { "r.csv": annualTable(LECTURE), "s.csv": annualTable(LECTURE.slice(0, 12)) },
  );
  const shared = [...withCode(speeds, "factor-below-one"), ...withCode(speeds, "adopted-below-derived")];
  expect(shared.map(({ subject }) => subject)).toEqual([undefined, undefined]);
  const named = openPoints(speeds).map((point) => JSON.stringify(point).split("Bude").length - 1);
  expect(Math.max(...named)).toBe(1);
});

test("a doubt about the other codes alone says so, and one about heights is given once", async () => {
  const speeds = await design({
    station: undefined,
    basicSpeed: "{ adopt: 30 }",
    site: "{ terrain: I, u10Over: site }",
    elements: "[{ name: a, height: 120 }, { name: b, height: 150 }]",
    erection: "{ years: 0.3 }",
  });
  expect(speeds.warnings.map(({ code, bearsOn }) => [code, bearsOn]).sort()).toEqual([
    ["outside-range", undefined],
    ["short-erection-period", undefined],
    ["u10-terrain", "codes"],
  ]);
  expect(withCode(speeds, "short-erection-period")[0].finding).toMatch(/^The speed during the works/);
});

test("a doubt about the directions bears on the climate alone, unless they reduce the speeds", async () => {
  const speed = rayleigh(4);
  const table = dailyTable(
    "2001-01-01",
    "2006-12-31",
    (_, i) => `${speed()},${100 + (i % 10)}`,
    "max speed (m/s),direction",
  );
  const bearing = async (more) => {
    const speeds = await design({ station: `{ ${STATION}${more} }`, basicSpeed: `{ ${MOMENTS} }` }, { "r.csv": table });
    return withCode(speeds, "direction-doubt").map(({ bearsOn }) => bearsOn);
  };
  expect([await bearing(""), await bearing(", sectorRatios: [1, 1.1, 1, 1]")]).toEqual([["climate"], [undefined]]);
});

test("a finding names a file without the folders of this computer, which the terminal keeps", async () => {
  const path = "/home/me/wind.csv";
  const speeds = await design(
    { station: `{ ${STATION.replace("r.csv", path).replace("m/s", "kn")} }` },
    { [path]: annualTable(LECTURE) },
  );
  expect(withCode(speeds, "unit-conflict")[0]).toMatchObject({
    finding: expect.stringMatching(/^wind.csv gives/),
    message: expect.stringContaining(path),
  });
});

test("works whose own season gives 2 % more than their rule are told so", () => {
  const level = (ratio) => ({
    ratio: { expression: `${ratio}`, quantities: {} },
    steps: [],
    source: "Test",
    station: null,
    doubts: () => [],
  });
  const warningsWith = (season) =>
    erectionStage(
      { name: "winter", rule: "record", years: 1, nonExceedance: 0.8, season: { title: "winter" } },
      { ...givenHazard(30, 100), hasCurve: true, at: () => level(0.7), during: () => level(season) },
    );
  expect(withCode(warningsWith(0.715), "erection-below-risk")[0].finding).toContain("2 % less");
  expect(codes(warningsWith(0.69))).toEqual([]);
});

test("a ridge's working holds the factor of both winds", async () => {
  const stepsOn = async (hill) =>
    (
      await design({
        station: undefined,
        basicSpeed: "{ adopt: 30 }",
        site: `{ terrain: II, topography: { hill: { shape: ridge, height: 60, distance: 0, ${hill} } } }`,
      })
    ).elements[0].steps;
  const value = (steps, wanted) => steps.find(({ symbol }) => symbol === wanted).value;
  const both = await stepsOn("upwindLength: 600, downwindLength: 300");
  expect(value(both, "c_other")).toBe(value(await stepsOn("upwindLength: 600"), "S"));
  expect(value(both, "S")).toBe(value(await stepsOn("upwindLength: 300"), "S"));
});

describe("buffeting", () => {
  const files = Object.fromEntries(
    ["modes.csv", "shapes.csv"].map((name) => [name, readFileSync(join(ROOT, "sample-records/flutter", name))]),
  );

  // FKT Table 3.6 gives Akashi's deck 1.55.
  test("sets the sway's gust factor beside that of the design's own standard", async () => {
    const speeds = await design(
      {
        station: undefined,
        standard: "honshu-shikoku",
        basicSpeed: "{ adopt: 25 }",
        site: "{ terrain: I, factorsOf: akashi }",
        dynamics:
          "{ modes: modes.csv, shapes: shapes.csv, width: 26, damping: 0.003, derivatives: flat-plate, at: [450], coefficients: { on: width, drag: 0.09, liftSlope: 4.6, momentSlope: 1.35 } }",
      },
      files,
    );
    expect(speeds.dynamics.staticGustFactor).toBe(1.55);
    expect(withCode(speeds, "gust-factor-above-code")[0].finding).toContain("above the 1.55");
    expect(speeds.tunnelTests.map(({ id, subject }) => [id, subject])).toEqual([["section-model", "deck"]]);
  });

  test("gives a mean heave without lift only as far as the mode of sway heaves", () => {
    const pure = sineModes(500, [{ motion: "y", frequency: 0.2, mass: 20_000, damping: 0.005 }]);
    const coefficients = { drag: 0.1, lift: 0, moment: 0, dragSlope: 0, liftSlope: 0, momentSlope: 0 };
    const wind = { speed: 30, iu: 0.1, iw: 0.05, lengthU: 200, lengthW: 20, decay: 8 };
    const middleOf = (modes) =>
      buffetingResponse(
        { ...pure, modes, width: 30, airDensity: 1.25, coefficients, derivatives: { kind: "flat-plate" } },
        wind,
        { at: [250] },
      ).buffeting[0];
    expect(middleOf(pure.modes).z.mean).toBeCloseTo(0, 12);
    const { y, z } = middleOf(pure.modes.map((mode) => ({ ...mode, z: mode.y.map((each) => 0.02 * each) })));
    expect(z.mean / y.mean).toBeCloseTo(0.02, 9);
  });
});
