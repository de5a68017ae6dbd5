import { expect, test } from "vitest";
import { basicSpeedChain as chainWith, FACTOR_DEFAULTS } from "../../src/hazard/basic-speed.js";
import { stationReduction } from "../../src/index.js";
import { durstRatio } from "../../src/site/averaging-factor.js";
import { codes } from "../support/records.js";

const basicSpeedChain = (fitted, factors) => chainWith(fitted, { ...FACTOR_DEFAULTS, ...factors });

const reduction = (more) => stationReduction({ height: 10, terrain: "II", averaging: 600, ...more });

test("the standard anemometer needs no reduction", () => {
  expect(reduction({}).reduce(30)).toBeCloseTo(30, 12);
  expect(reduction({}).warnings).toEqual([]);
});

test("height and terrain divide by the profile", () => {
  expect(reduction({ height: 25, terrain: "I" }).reduce(30)).toBeCloseTo(30 / (60 ** 0.16 * 0.05 ** 0.12), 10);
});

test("a low anemometer is not floored at z_b, and is warned of", () => {
  expect(reduction({ height: 4 }).reduce(20)).toBeCloseTo(20 * 2.5 ** 0.16, 10);
  expect(codes(reduction({ height: 4 }))).toEqual(["low-anemometer"]);
});

test.each([
  [3, 1.522],
  [60, 1.248],
  [120, 1.177],
  [600, 1.061],
  [3600, 1.004],
])("Durst's ratio at %d s is %d", (seconds, ratio) => {
  expect(durstRatio(seconds)).toBeCloseTo(ratio, 3);
  expect(reduction({ averaging: seconds }).reduce(1)).toBeCloseTo(1.061 / ratio, 2);
});

test("a fastest mile of 60 mph is a 60-second mean, and one of 30 mph a 120-second mean", () => {
  const mile = reduction({ averaging: "fastest-mile" });
  for (const [mph, seconds] of [
    [60, 60],
    [30, 120],
  ]) {
    const speed = mph * 0.44704;
    expect(mile.reduce(speed)).toBeCloseTo(reduction({ averaging: seconds }).reduce(speed), 10);
    expect(mile.steps(speed).at(-1).value * speed).toBeCloseTo(mile.reduce(speed), 10);
  }
});

test.each([
  ["wmo-inland", 1.66],
  ["wmo-off-land", 1.52],
  ["wmo-off-sea", 1.38],
  ["wmo-at-sea", 1.23],
  [1.4, 1.4],
  ["turbulence", 1 + (3 * 3 ** 0.16) / Math.log(600)],
])("the gust factor %s divides by %d", (gustFactor, divisor) => {
  expect(reduction({ averaging: 3, gustFactor }).reduce(50)).toBeCloseTo(50 / divisor, 10);
});

test("a gust factor that does not suit the averaging time is refused", () => {
  expect(() => reduction({ gustFactor: 1.5 })).toThrow(/10-minute means already/);
  expect(() => reduction({ averaging: 3600, gustFactor: "wmo-inland" })).toThrow(/for gusts/);
  expect(() => reduction({ averaging: 3, gustFactor: 0.7 })).toThrow(/wrong side of 1/);
});

test("Akashi: 49.4 m/s at 80 m, with margin, site ratio and its own exponent, is 46 m/s", () => {
  const reduced = stationReduction({ height: 80, alpha: 1 / 8, averaging: 600 }).reduce(49.4);
  expect(basicSpeedChain(reduced, { margin: 1.1, siteRatio: 1.1 }).u10).toBeCloseTo(46, 0);
});

test("Can Tho: an adopted 40 governs over a derived 37.4", () => {
  expect(basicSpeedChain(37.4, { adopt: 40 })).toMatchObject({ u10: 40, derived: 37.4 });
});

test("rounding goes up, but not for a floating-point crumb", () => {
  expect(basicSpeedChain(35.2, { roundUpTo: 5 }).u10).toBe(40);
  expect(basicSpeedChain(50, { margin: 1.1, roundUpTo: 1 }).u10).toBe(55);
});
