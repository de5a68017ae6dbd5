import jStat from "jstat";
import { describe, expect, test } from "vitest";
import { GALES, paretoStorms, stormSeries, TYPHOONS, trueSpeed, YEARS } from "../../scripts/measure/storm-climates.mjs";
import { seededRandom, sortedGumbelSample } from "../../src/core/random.js";
import { combinedValue } from "../../src/extremes/combined-lines.js";
import { ownDispersion } from "../../src/extremes/dispersion.js";
import { lMomentSummaries, matchingMembers } from "../../src/extremes/fiducial.js";
import { attemptFits } from "../../src/extremes/fit.js";
import { stormSample } from "../../src/extremes/storms.js";
import { yearEffect } from "../../src/extremes/year-effect.js";
import { LECTURE } from "../support/records.js";

const Y_100 = -Math.log(-Math.log(0.99));
const attempt = (input, method) => attemptFits(input, { methods: [method], returnPeriods: [100] })[0];
const inputOf = (series) => ({ maxima: [], storms: stormSample(series, {}, 0) });
const stormInput = (kinds, years, size, random) => inputOf(stormSeries(kinds, years, size, random));

/** The shares of fitted intervals that lie under the truth, that miss it at all, and that are open. */
function misses(samples, draw, method, truth) {
  const levels = Array.from({ length: samples }, () => attempt(draw(), method).fit.returnLevels).flat();
  const share = (of) => levels.filter(of).length / levels.length;
  const unsafe = share(({ upper }) => (upper ?? Infinity) < truth);
  return { unsafe, all: unsafe + share(({ lower }) => lower > truth), open: share(({ upper }) => upper === null) };
}

describe("on samples of its own model", () => {
  const gev = (shape) => (y) => 25 + (3 * Math.expm1(shape * y)) / shape;
  const logNormal = (y) => 16 + 10 * Math.exp(0.35 * jStat.normal.inv(Math.exp(-Math.exp(-y)), 0, 1));

  // The limits are 5 % and 2.5 %, give or take 2.5 standard errors of so few samples.
  test.each([
    ["gev-lmoments", 20, gev(-0.1)],
    ["gev-lmoments", 50, gev(0.1)],
    ["iwai", 20, logNormal],
  ])("%s misses about one time in twenty at N = %i", (method, size, speedAt) => {
    const random = seededRandom(size);
    const draw = () => ({ maxima: sortedGumbelSample(size, random).map(speedAt) });
    const { all, unsafe, open } = misses(400, draw, method, speedAt(Y_100));
    expect(Math.abs(all - 0.05)).toBeLessThan(0.028);
    expect(unsafe).toBeLessThan(0.045);
    expect(open).toBeLessThan(0.1);
  });

  test.each([
    ["gpd", 20, [paretoStorms(-0.1)]],
    ["ximis", 1, [GALES]],
    ["ximis", 20, [GALES]],
    ["mixed", 10, [GALES, TYPHOONS]],
  ])("%s seldom misses in %i years that differ, and is not open", (method, size, kinds) => {
    const random = seededRandom(size);
    const draw = () => stormInput(kinds, YEARS.differ, size, random);
    const { all, open } = misses(100, draw, method, trueSpeed(kinds, YEARS.differ, 100));
    expect(all).toBeLessThan(0.1);
    expect(open).toBeLessThan(0.02);
  });
});

test("the synthetic climates' true speed is the closed form's where years are alike", () => {
  expect(trueSpeed([GALES], YEARS.alike, 100)).toBeCloseTo(Math.sqrt(225 + 70 * (Y_100 + Math.log(20))), 5);
});

test.each([-0.62, 0.03, 0.4])("the sample that made the data gives back their distribution, of shape %d", (shape) => {
  const chance = sortedGumbelSample(12, seededRandom(1));
  const match = matchingMembers({ sample: () => chance, summaries: lMomentSummaries });
  expect(match(chance.map((y) => 25 + (3 * Math.expm1(shape * y)) / shape))[0]).toEqual({
    location: expect.closeTo(25, 1),
    scale: expect.closeTo(3, 1),
    shape: expect.closeTo(shape, 2),
  });
});

test("three equal lines combine to one that is ln 3 scales higher", () => {
  expect(combinedValue(new Array(3).fill({ location: 400, scale: 50 }), 2)).toBeCloseTo(500 + 50 * Math.log(3), 9);
});

describe.each(["gev-lmoments", "gev-mle", "iwai", "ximis", "gpd", "mixed"])("the interval of %s", (method) => {
  const series = stormSeries([GALES, TYPHOONS], YEARS.differ, 30, seededRandom(3));
  const modelOf = (factor) => {
    const { storms } = inputOf({ ...series, values: series.values.map((speed) => factor * speed) });
    return attempt({ maxima: LECTURE.toSorted((a, b) => a - b).map((speed) => factor * speed), storms }, method).model;
  };

  test("holds its estimate, widens with the confidence and rises with the return period", () => {
    const model = modelOf(1);
    let before = { lower: 0, upper: 0 };
    for (const y of [-1.5, 0, 1.5, 3]) {
      const [narrow, wide] = [0.5, 0.95].map((confidence) => model.interval(y, confidence));
      const ends = [wide.lower, narrow.lower, model.speedAt(y), narrow.upper, wide.upper];
      expect(ends).toEqual(ends.toSorted((a, b) => a - b));
      expect(wide.lower).toBeGreaterThan(before.lower);
      expect(wide.upper).toBeGreaterThan(before.upper);
      before = wide;
    }
  });

  test("scales with the data, and is the same each time", () => {
    const [plain, again, tripled] = [1, 1, 3].map((factor) => modelOf(factor).interval(3, 0.95));
    expect(again).toEqual(plain);
    expect(tripled).toEqual({ lower: expect.closeTo(3 * plain.lower, 2), upper: expect.closeTo(3 * plain.upper, 2) });
  });
});

describe("stormy and quiet years", () => {
  const storm = (year, month, speed) => ({ time: Date.UTC(year, month, 15), speed, type: "" });
  const calendar = (from, to) => ({
    coverage: new Map(Array.from({ length: to - from }, (_, i) => [12 * 2001 + from + i, 1])),
    yearStart: 1,
  });

  test("four storms in two years have the dispersions that are worked by hand", () => {
    // The scores are 25/12, 13/12, 7/12 and 3/12. The first year has one storm too many and 3/4 too much strength.
    const storms = [storm(2001, 0, 30), storm(2001, 1, 25), storm(2001, 2, 22), storm(2002, 0, 20)];
    expect(ownDispersion(storms, calendar(0, 24))).toEqual({
      number: expect.closeTo((1 + 1) / 2, 12),
      strength: expect.closeTo((9 / 16 + 9 / 16) / 2, 12),
      freedom: expect.closeTo(1, 12),
    });
  });

  test("equal storms make no year the stronger, and a year that lacks its winter is not quiet", () => {
    const winters = [2002, 2003].flatMap((year) =>
      [0, 1].map((month) => storm(year, month, 20 - (year - 2002) * 4e-15)),
    );
    expect(ownDispersion(winters, calendar(5, 36))).toEqual({
      number: expect.closeTo(0, 12),
      strength: expect.closeTo(0, 12),
      freedom: expect.closeTo(1, 12),
    });
  });

  test("one year, which cannot show how years differ, takes the scatter of long records", () => {
    const storms = Array.from({ length: 10 }, (_, month) => storm(2001, month, 30 - month));
    const steps = yearEffect(storms, calendar(0, 12), 1).steps();
    expect(Object.fromEntries(steps.map(({ symbol, value }) => [symbol, value]))).toMatchObject({
      n_Y: 0,
      D_N: expect.closeTo(1 + 10 * 0.25 ** 2, 12),
      D_S: expect.closeTo(1 + 10 * 0.2 ** 2, 12),
    });
  });

  test.each(["ximis", "gpd"])(
    "the same storms give %s the same speed, but less surely if a few years hold the strongest",
    (method) => {
      const series = stormSeries([GALES], YEARS.alike, 20, seededRandom(5));
      const [spread, gathered] = [series.values, series.values.toSorted()].map(
        (values) => attempt(inputOf({ ...series, values }), method).fit.returnLevels[0],
      );
      expect(gathered.speed).toBe(spread.speed);
      expect(gathered.lower).toBeLessThan(0.98 * spread.lower);
      expect(gathered.upper ?? Infinity).toBeGreaterThan(1.05 * spread.upper);
    },
  );

  test("the working of ximis ends in the interval that is printed", () => {
    const { model, fit } = attempt(stormInput([GALES], YEARS.differ, 3, seededRandom(6)), "ximis");
    const steps = model.intervalSteps({ symbol: "y_T", value: Y_100 }, 0.95);
    const [{ lower, upper }] = fit.returnLevels;
    expect(steps.slice(-2).map(({ value }) => value)).toEqual([expect.closeTo(lower, 9), expect.closeTo(upper, 9)]);
    expect(steps.map(({ symbol }) => symbol)).toEqual(expect.arrayContaining(["D_N", "D_S", "y_bend"]));
  });
});
