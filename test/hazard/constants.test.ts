// Each figure is copied from the source that its test names. FKT is Fujino, Kimura and Tanaka (2012).
import { expect, test } from "vitest";
import { basicSpeedChain, FACTOR_DEFAULTS } from "../../src/hazard/basic-speed.js";
import { siteSpeeds } from "../../src/study/site-speeds.js";
import { exactly, variate } from "../support/numbers.js";

const speedsFor = (erection, more) => siteSpeeds({ u10: 40, terrain: "II", height: 10, erection, ...more });
const stage = (erection, more) => speedsFor(erection, more).stages[0];
const warnings = (erection) => speedsFor(erection).warnings.map(({ code }) => code);

/** The numerator of FKT eq. 4.37, as it is printed. */
const manual = (period) => 0.61 - 0.1 * Math.log(Math.log(period / (period - 1)));

test("FKT §4.4.6: the works escape their speed with a chance of 0.6, and eq. 4.37 gives it", () => {
  const period = 1 / (1 - 0.6 ** (1 / 3));
  expect(stage({ years: 3 })).toMatchObject({ returnPeriod: exactly(period), ratio: exactly(manual(period) / 1.07) });
});

test.each([
  ["FKT §4.3.3.5, misprinted 18.9", 4, "18.4"],
  ["FKT §4.3.3.5", 2, "9.5"],
  ["FKT, Akashi", 5, "22.9"],
])("%s: %d years at 0.8 take a return period of %s", (_, years, period) => {
  expect(stage({ years, nonExceedance: 0.8 }).returnPeriod.toFixed(1)).toBe(period);
});

test.each([
  [1 / (1 - 0.6 ** (1 / 50)), 1.07],
  [100, 1.07],
  [97.5, manual(97.5)],
  [102.5, manual(102.5)],
  [150, manual(150)],
])("eq. 4.37 is for a 100-year U10: at %d years its divisor is %d", (returnPeriod, divisor) => {
  expect(stage({ years: 1, nonExceedance: 0.9 }, { returnPeriod }).ratio).toEqual(exactly(manual(10) / divisor));
});

test("FKT §4.3.1.5: half the load is 0.71 of the speed", () => {
  expect(stage({ rule: "half-load" }).ratio).toBe(0.71);
});

test.each([
  [3, 2],
  [3.1, 5],
  [92, 5],
  [93, 10],
  [366, 10],
  [366.5, 50],
])("EN 1991-1-6: works of %d days take %d years, by c_prob", (days, returnPeriod) => {
  const ratio = Math.sqrt((1 + 0.2 * variate(returnPeriod)) / (1 + 0.2 * variate(100)));
  expect(stage({ years: days / 365, rule: "eurocode" })).toMatchObject({ returnPeriod, ratio: exactly(ratio) });
});

test("a return period under 2 years is warned of", () => {
  expect([0.49, 0.51].map((nonExceedance) => warnings({ years: 1, nonExceedance }))).toEqual([
    ["short-erection-period"],
    [],
  ]);
});

test.each([
  [0.949, ["erection-below-risk"]],
  [0.951, []],
])("half the load at %d of the speed of equal risk warns of %o", (share, codes) => {
  const wanted = (1.07 * 0.71) / share;
  const nonExceedance = Math.exp(-Math.exp((0.61 - wanted) / 0.1));
  expect(warnings({ years: 1, nonExceedance, rule: "half-load" })).toEqual(codes);
});

test("works that need more than the completed structure's speed are warned of", () => {
  expect([0.98, 0.995].map((nonExceedance) => warnings({ years: 1, nonExceedance }))).toEqual([
    [],
    ["erection-above-basic"],
  ]);
});

test("FKT eq. 4.27–28: margin and site ratio are plain factors, and 1 unless stated", () => {
  expect(basicSpeedChain(38, FACTOR_DEFAULTS)).toMatchObject({ u10: 38 });
  expect(basicSpeedChain(38, { margin: 1.1, siteRatio: 1.2 }).u10).toEqual(exactly(50.16));
});
