import { describe, expect, test, vi } from "vitest";
import { seededRandom, sortedGumbelSample } from "../../src/core/random.js";
import { liebleinWeights } from "../../src/extremes/estimators/gumbel-lieblein.js";
import { ESTIMATORS } from "../../src/extremes/estimators/index.js";
import { MEASURED_COVERAGE } from "../../src/extremes/estimators/measured-coverage.js";
import { assessFit } from "../../src/extremes/fit-quality.js";
import { orderStatisticMoments } from "../../src/extremes/statistics.js";
import { fitMaxima, fitRecord, readRecord, speedRisks } from "../../src/index.js";
import { within } from "../support/numbers.js";
import {
  annualTable,
  codes,
  expected,
  hasShared,
  LECTURE,
  LISBON,
  messageOf,
  NEEDS_SHARED,
  read,
  sharedFiles,
} from "../support/records.js";

const fit = (maxima, method, returnPeriods = [100]) => fitMaxima(maxima, { methods: [method], returnPeriods }).fits[0];
const ANNUAL = ESTIMATORS.filter(({ uses }) => uses === "annual").map(({ id }) => id);

describe("published fits", () => {
  test("the lecture's moments", () => {
    const { parameters, returnLevels } = fit(LECTURE, "gumbel-moments", [100, 1000]);
    expect(
      [1 / parameters.scale, parameters.location, ...returnLevels.map(({ speed }) => speed)].map((value) =>
        value.toFixed(2),
      ),
    ).toEqual(["0.97", "8.56", "13.29", "15.66"]);
  });

  test("Lisbon by maximum likelihood, as R's evd gives it", () => {
    expect(fit(LISBON, "gumbel-mle").parameters).toEqual({
      location: expect.closeTo(94.71, 2),
      scale: expect.closeTo(12.49, 2),
    });
    expect(fit(LISBON, "gev-mle").parameters).toEqual({
      location: expect.closeTo(96.03, 2),
      scale: expect.closeTo(12.85, 2),
      shape: expect.closeTo(-0.1988, 4),
    });
  });

  test("Harris (1996)", () => {
    const squares = [
      610.5, 424, 382.6, 382.6, 382.6, 362.8, 343.4, 324.6, 306.3, 288.6, 288.6, 288.6, 288.6, 271.3, 271.3, 254.7,
      254.7, 238.5, 207.8, 207.8, 193.2,
    ];
    const { location, scale } = fit(squares.map(Math.sqrt), "gumbel-harris").parameters;
    // The squares are printed to 0.1, which leaves the slope uncertain in its last printed digit.
    expect(Math.abs(1 / scale - 0.01437)).toBeLessThan(1e-5);
    expect(location).toBeCloseTo(271.6, 1);
  });

  test("Lieblein's weights for three values", () => {
    expect(liebleinWeights(3)).toEqual({
      location: [0.65632, 0.255714, 0.087966].map((weight) => expect.closeTo(weight, 5)),
      scale: [-0.630541, 0.255816, 0.374725].map((weight) => expect.closeTo(weight, 5)),
    });
  });

  test.each([5, 16, 17, 60, 200])("Lieblein's weights for %d values are unbiased", (size) => {
    const { location, scale } = liebleinWeights(size);
    const expectation = (weights, mode, spread) =>
      orderStatisticMoments(size).reduce((total, { mean }, i) => total + weights[i] * (mode + spread * mean), 0);
    expect(expectation(location, 25, 3)).toBeCloseTo(25, 5);
    expect(expectation(scale, 25, 3)).toBeCloseTo(3, 5);
  });
});

describe.skipIf(!hasShared)(`fits computed with SciPy${NEEDS_SHARED}`, () => {
  test.each(["lecture", "lisbon", "great-falls"])("%s matches by every method", (name) => {
    const { sample, fits } = expected("fits.json")[name];
    for (const [method, { speed100, lower100, upper100, ...parameters }] of Object.entries(fits)) {
      const ours = fit(sample, method);
      const [{ speed, lower, upper }] = ours.returnLevels;
      for (const [key, value] of Object.entries(parameters))
        expect(Math.abs(ours.parameters[key] - value), `${method} ${key}`).toBeLessThan(0.001);
      expect(speed).toBeCloseTo(speed100, 2);
      if (lower100)
        for (const [end, wanted] of [
          [lower, lower100],
          [upper, upper100],
        ])
          within(end, wanted, 0.01);
    }
  });

  test("Great Falls by Lieblein is 56.041 and 5.585 mph", async () => {
    const { location, scale } = fitRecord(await readRecord(sharedFiles("annual-maxima/great_falls.csv")), {
      methods: ["gumbel-lieblein"],
    }).fits[0].parameters;
    expect([location, scale].map((value) => value / 0.44704)).toEqual([
      expect.closeTo(56.041, 2),
      expect.closeTo(5.585, 2),
    ]);
  });
});

describe("intervals", () => {
  test.each(ANNUAL.filter((id) => id.startsWith("gumbel")))("the 95 per cent interval of %s covers 94 to 96", (id) => {
    const estimator = ESTIMATORS.find((each) => each.id === id);
    const speedAt = id === "gumbel-harris" ? (y) => Math.sqrt(625 + 150 * y) : (y) => 25 + 3 * y;
    for (const size of [10, 20, 50]) {
      const random = seededRandom(size);
      const covered = Array.from({ length: 8000 }, () =>
        estimator.fit({ maxima: sortedGumbelSample(size, random).map(speedAt) }).interval(4.6, 0.95),
      ).filter(({ lower, upper }) => lower <= speedAt(4.6) && speedAt(4.6) <= upper);
      expect(Math.abs(covered.length / 8000 - 0.95), `N = ${size}`).toBeLessThan(0.01);
    }
  });

  test("the GEV's profile likelihood agrees with SciPy's on Lisbon", () => {
    const ends = fit(LISBON, "gev-mle", [2, 100]).returnLevels.flatMap(({ lower, upper }) => [lower, upper]);
    for (const [i, wanted] of [95.324, 106.186, 125.793, 169.535].entries()) within(ends[i], wanted, 0.001);
  });

  // The ends are the extreme speeds on a fine grid of all three parameters, by SciPy's density.
  test.each([
    { maxima: [33, 33, 35, 35, 37], years: 50, end: "lower", wanted: 33.88 },
    { maxima: [28, 28, 28, 32, 34, 34, 36], years: 50, end: "lower", wanted: 29.35 },
    { maxima: [26.6, 28.4, 29.9, 35.1, 37.6], years: 2, end: "upper", wanted: 36.55 },
  ])("the GEV's interval reaches a second peak of the likelihood: $maxima", ({ maxima, years, end, wanted }) => {
    within(fit(maxima, "gev-mle", [years]).returnLevels[0][end], wanted, 0.002);
  });

  test("an end that the record cannot bound is open", () => {
    const result = fitMaxima([20, 21.5, 22, 23, 24.5, 27, 31], { methods: ["gev-mle"], returnPeriods: [100] });
    expect(result.fits[0].returnLevels[0]).toMatchObject({ lower: expect.any(Number), upper: null });
    expect(codes(result)).toContain("open-interval");
  });

  test("a fit that is absurd only at a long return period says to drop that, and the advice works", () => {
    const heavy = [21, 22, 22.5, 23, 24, 25, 26, 28, 31, 38];
    const upTo = (longest) => fitMaxima(heavy, { methods: ["gumbel-mle", "gev-mle"], returnPeriods: [50, longest] });
    expect(upTo(10_000).fits[1].failure).toContain("shorter return periods");
    expect(upTo(100).fits[1].returnLevels).toHaveLength(2);
  });

  test("a lower confidence narrows the interval", () => {
    const [wide, narrow] = [0.95, 0.8].map((confidence) => fitMaxima(LECTURE, { confidence }).fits[0].returnLevels[0]);
    expect(narrow.lower).toBeGreaterThan(wide.lower);
    expect(narrow.upper).toBeLessThan(wide.upper);
  });
});

test.each(ANNUAL)("%s of a sample times 100 is 100 times as large", (method) => {
  const [plain, scaled] = [1, 100].map(
    (factor) =>
      fit(
        LISBON.map((speed) => factor * speed),
        method,
      ).returnLevels[0],
  );
  for (const key of ["speed", "lower", "upper"]) within(scaled[key], 100 * plain[key], 1e-4);
});

test.each([
  ["gev-lmoments", 0.2],
  ["gev-lmoments", -0.2],
  ["gev-mle", 0.2],
  ["gev-mle", -0.2],
])("%s recovers a shape of %d with its sign", (method, shape) => {
  const sample = Array.from({ length: 400 }, (_, i) => 25 + (3 * ((-Math.log((i + 0.5) / 400)) ** -shape - 1)) / shape);
  expect(fit(sample, method).parameters).toEqual({
    location: expect.closeTo(25, 1),
    scale: expect.closeTo(3, 1),
    shape: expect.closeTo(shape, 1),
  });
});

describe("fits that fail", () => {
  test("ties give no GEV speed near 20, and the others stand beside the failure", () => {
    const result = fitMaxima([20, 20, 20, 20, 21, 21, 22, 22, 25, 30], { methods: "all", returnPeriods: [50] });
    expect(result.fits.find(({ method }) => method === "gev-mle")).toMatchObject({
      failure: expect.stringContaining("degenerate"),
      returnLevels: [],
    });
    for (const { speed } of result.fits.flatMap(({ returnLevels }) => returnLevels)) expect(speed).toBeGreaterThan(25);
    expect(result.fits.map(({ method }) => method)).toEqual(ANNUAL);
  });

  test("Iwai's fit is impossible when its lower limit passes the smallest value", () => {
    expect(fit([10, 19, 19.2, 19.4, 19.6, 19.8, 20, 20.2, 20.4, 20.6], "iwai").failure).toMatch(/impossible/);
  });

  test("awkward samples give a failure or a sane speed, never NaN", () => {
    const random = seededRandom(3);
    for (let run = 0; run < 25; run++) {
      const sample = [18, 19, ...Array.from({ length: 3 + (run % 6) }, () => Math.round(18 / random() ** 0.3))];
      for (const { failure, returnLevels } of fitMaxima(sample, {
        methods: ["gev-mle", "gev-lmoments", "iwai", "gumbel-mle"],
        returnPeriods: [50],
      }).fits) {
        expect(returnLevels.length).toBe(failure ? 0 : 1);
        for (const { speed, lower, upper } of returnLevels)
          expect(
            [speed > 18, speed <= 3 * Math.max(...sample), (lower ?? 0) <= speed, speed <= (upper ?? Infinity)],
            `${sample}`,
          ).toEqual([true, true, true, true]);
      }
    }
  });

  test("fewer than 5 maxima, equal values and a return period of 1 are refused, with what to do", () => {
    expect(() => fitMaxima([20, 21, 22, 23])).toThrow(/at least 5.*ximis, gpd, gumbel-monthly, weibull-parent/);
    expect(() => fitMaxima([20, 20, 20, 20, 20])).toThrow(/no spread.*Check/);
    expect(() => fitMaxima(LECTURE, { returnPeriods: [1] })).toThrow(/above 1/);
    expect(() => fitMaxima([...LECTURE, Number.NaN])).toThrow(/Value 21/);
    expect(() => fitMaxima(LECTURE, { methods: ["gumble-mle"] })).toThrow(/nearest is gumbel-mle/);
  });
});

test("under 20 years, a bounded tail and a narrow interval are warned of", () => {
  expect(codes(fitMaxima(LECTURE))).toEqual([]);
  expect(codes(fitMaxima(LECTURE.slice(1)))).toEqual(["short-record"]);
  expect(messageOf(fitMaxima(LISBON, { methods: ["gev-mle"] }), "bounded-tail")).toContain("unsafe");
  expect(codes(fitMaxima(LECTURE, { methods: ["iwai"] }))).not.toContain("low-coverage");
  // No method's interval is narrow today, so one is made to seem so.
  const measured = vi.spyOn(MEASURED_COVERAGE, "iwai", "get").mockReturnValue({ 10: 95, 20: 87 });
  expect(messageOf(fitMaxima(LECTURE, { methods: ["iwai"] }), "low-coverage")).toMatch(/simulations of 20 years/);
  measured.mockRestore();
});

describe("fit quality", () => {
  test("Lisbon's statistics agree with SciPy's", async () => {
    const { quality, influence } = fitRecord(await read(annualTable(LISBON, "speed (km/h)")));
    expect([
      quality.correlation.statistic,
      quality.andersonDarling.statistic,
      quality.likelihoodRatio.statistic,
      quality.slsc,
      influence.withoutLargest.change,
    ]).toEqual([0.98448, 0.27313, 2.07422, 0.03474, -0.03103].map((value) => expect.closeTo(value, 4)));
    expect(quality.suitsGumbel).toBe(true);
  });

  test("each test rejects about 5 % of true Gumbel samples, and about half of them exceed an SLSC of 0.04", () => {
    const random = seededRandom(8);
    const results = Array.from({ length: 600 }, () => assessFit(sortedGumbelSample(20, random)));
    const share = (test) => results.filter(test).length / results.length;
    expect(Math.abs(share(({ correlation }) => correlation.pValue < 0.05) - 0.05)).toBeLessThan(0.03);
    expect(Math.abs(share(({ andersonDarling }) => andersonDarling.pValue < 0.05) - 0.05)).toBeLessThan(0.03);
    expect(Math.abs(share(({ slsc }) => slsc > 0.04) - 0.5)).toBeLessThan(0.15);
  });

  test("a heavy tail is named in the verdict", () => {
    expect(
      assessFit(Array.from({ length: 60 }, (_, i) => 20 + 5 * (-Math.log((i + 0.5) / 60)) ** -0.4)).verdict,
    ).toMatch(/does not suit.*heavier tail/);
  });
});

describe("the reverse questions", () => {
  test("the lecture's 13.29 m/s has a return period of 100 years", async () => {
    const [risk] = speedRisks(await read(annualTable(LECTURE)), {
      methods: ["gumbel-moments"],
      speeds: [13.29],
      years: [50],
    }).risks;
    expect(risk.returnPeriod).toBeCloseTo(100, 0);
    expect(risk.chances[0].chance).toBeCloseTo(1 - 0.99 ** 50, 3);
  });

  test("the upper end of the 100-year interval is at least a 100-year speed", async () => {
    const { upper } = fit(LECTURE, "gumbel-gringorten").returnLevels[0];
    expect(speedRisks(await read(annualTable(LECTURE)), { speeds: [upper] }).risks[0].lower).toBeCloseTo(100, 0);
  });

  test("a speed beyond a bounded tail has no return period", async () => {
    const [risk] = speedRisks(await read(annualTable(LISBON, "speed (km/h)")), {
      methods: ["gev-mle"],
      speeds: [50],
    }).risks;
    expect(risk).toMatchObject({ returnPeriod: null, chances: [{ chance: null }] });
  });
});
