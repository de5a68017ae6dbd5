import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parseAveraging } from "../../src/core/averaging.js";
import { formatTime, parseSpan } from "../../src/core/calendar.js";
import { seededRandom, sortedGumbelSample } from "../../src/core/random.js";
import { minimise } from "../../src/core/solve.js";
import { fixed, runs } from "../../src/core/text.js";
import { unitNamedIn } from "../../src/core/units.js";
import { exceedanceChance, returnPeriodFor, VERSION } from "../../src/index.js";

describe("risk", () => {
  test("a value that a caller leaves out is refused, and gives no NaN", () => {
    for (const incomplete of [() => exceedanceChance(50), () => exceedanceChance(), () => returnPeriodFor(2)])
      expect(incomplete).toThrow(expect.objectContaining({ code: "invalid-setting" }));
  });

  // Fujino, Kimura and Tanaka (2012), §4.3; their 18.9 for 4 years is a misprint.
  test.each([
    [5, 0.8, 22.9],
    [4, 0.8, 18.4],
    [2, 0.8, 9.5],
    [3, 0.6, 6.39],
  ])("%d years at %d need a return period of %d", (years, q, period) => {
    expect(returnPeriodFor(years, q)).toBeCloseTo(period, 1);
  });

  test("the manuals' return periods leave about 0.6 over 50 years and 0.5 over 100", () => {
    expect(1 - exceedanceChance(100, 50)).toBeCloseTo(0.6, 1);
    expect(1 - exceedanceChance(150, 100)).toBeCloseTo(0.5, 1);
  });

  test("the 50-year speed is exceeded in 2 years with a chance of 3.96 %", () => {
    expect(exceedanceChance(50, 2)).toBeCloseTo(0.0396, 10);
  });

  test("a probability written in per cent is refused", () => {
    expect(() => returnPeriodFor(3, 60)).toThrow(/Write 60 % as 0.6/);
  });
});

test.each([
  ["Speed (km/h)", "km/h"],
  ["max_speed_kmh", "km/h"],
  ["maxSpeedMph", "mph"],
  ["wind [kt]", "kn"],
  ["WS m s-1", "m/s"],
  ["風速（ｍ／ｓ）", "m/s"],
  ["ws_ms", "m/s"],
  ["FX 0.1 m/s", "0.1m/s"],
  ["unknown", undefined],
  ["storms", undefined],
  ["rain mm/s", undefined],
])("the heading %s names the unit %s", (heading, unit) => {
  expect(unitNamedIn(heading)).toBe(unit);
});

test("averaging times are read with their unit, and a day's is refused", () => {
  expect(["10min", "3s", "1h", "fastest-mile"].map(parseAveraging)).toEqual([600, 3, 3600, "fastest-mile"]);
  expect(() => parseAveraging("24h")).toThrow(/hides a storm's peak/);
  expect(() => parseAveraging("10")).toThrow(/not an averaging time/);
});

test("a span covers all that it names, and no day that the calendar lacks", () => {
  expect(parseSpan("2000-02")).toEqual({ start: Date.UTC(2000, 1), end: Date.UTC(2000, 2) });
  expect(parseSpan(1999, 7)).toEqual({ start: Date.UTC(1999, 6), end: Date.UTC(2000, 6) });
  expect(formatTime(parseSpan("1999-12-31 24:00").start, "time")).toBe("1999-12-31 24:00");
  expect(parseSpan("1999-02-29")).toBeUndefined();
});

test("numbers are rounded as by hand", () => {
  expect([fixed(1.45), fixed(-0.04), fixed(-2.25)]).toEqual(["1.5", "0.0", "−2.3"]);
  expect(runs([1, 2, 3, 7, 9, 10])).toBe("1–3, 7, 9–10");
});

test("simulated Gumbel values ascend, with mean γ and variance π²/6", () => {
  const sample = sortedGumbelSample(200_000, seededRandom(1));
  const mean = sample.reduce((a, b) => a + b) / sample.length;
  expect(sample.every((value, i) => i === 0 || value >= sample[i - 1])).toBe(true);
  expect(mean).toBeCloseTo(0.5772, 2);
  expect(sample.reduce((total, value) => total + (value - mean) ** 2, 0) / sample.length).toBeCloseTo(
    Math.PI ** 2 / 6,
    1,
  );
});

test("the simplex finds the foot of Rosenbrock's valley", () => {
  const { point, converged } = minimise(([x, y]) => (1 - x) ** 2 + 100 * (y - x * x) ** 2, [-1.2, 1]);
  expect(converged).toBe(true);
  for (const coordinate of point) expect(coordinate).toBeCloseTo(1, 4);
});

test("the program's version is the package's", () => {
  expect(VERSION).toBe(JSON.parse(readFileSync("package.json", "utf8")).version);
});
