import { describe, expect, test } from "vitest";
import { seededRandom, sortedGumbelSample } from "../../src/core/random.js";
import { fitMaxima, fitRecord } from "../../src/index.js";
import { testHomogeneity } from "../../src/quality/homogeneity.js";
import { improbableMaxima } from "../../src/quality/outliers.js";
import {
  annualTable,
  codes,
  dailyTable,
  LECTURE,
  maximaOf,
  messageOf,
  read,
  refusal,
  used,
} from "../support/records.js";

const speedAt100 = (maxima) => fitMaxima(maxima, { returnPeriods: [100] }).fits[0].returnLevels[0].speed;
const fitOf = async (content, options = {}) =>
  fitRecord(await read(content, options), { returnPeriods: [100], ...options });

/** Light winds with one storm each 15 September: 21 m/s in 2001, 22 in 2002, and so on; 2006 has the highest. */
const stormy = (day) => (day.endsWith("09-15") ? Number(day.slice(0, 4)) - 1980 : 5);
const sixYears = (speedOn) => dailyTable("2001-01-01", "2006-12-31", speedOn);

describe("missing values", () => {
  test.each(["999.9", "9999", "-999", "NaN", "n/a", ""])(
    "%j among annual maxima is missing, never zero or a storm",
    async (cell) => {
      const result = await fitOf(annualTable(LECTURE.toSpliced(4, 0, cell)));
      expect(result.fits[0].returnLevels[0].speed).toBe(speedAt100(LECTURE));
      expect(result.emptyYears).toEqual([1995]);
      expect(messageOf(result, "incomplete-year")).toContain("no values in 1995");
    },
  );

  test("a missing code is reported by line", async () => {
    expect(messageOf(await maximaOf(annualTable([20, 999.9, 21])), "missing-code")).toContain("line 3");
  });

  test("99.9 kn is used, but doubted as the highest value", async () => {
    const result = await maximaOf(annualTable([80, 99.9], "gust (kn)"));
    expect(used(result)[1992]).toBeCloseTo(51.39, 2);
    expect(codes(result)).toEqual(["missing-code"]);
  });

  test("99 km/h is a speed", async () => {
    expect(used(await maximaOf(annualTable([99], "speed (km/h)")))).toEqual({ 1991: 27.5 });
  });
});

describe("impossible values", () => {
  test("a mean over 75 m/s or below zero is removed, and listed", async () => {
    const result = await maximaOf(annualTable([75, 75.1, -3]));
    expect(used(result)).toEqual({ 1991: 75 });
    expect(result.removed).toMatchObject([
      { speed: 75.1, line: 3, code: "impossible-value" },
      { speed: -3, line: 4 },
    ]);
  });

  test("a gust may reach 115 m/s", async () => {
    expect(used(await maximaOf(annualTable([115, 116], "gust (m/s)")))).toEqual({ 1991: 115 });
    expect(used(await maximaOf(annualTable([115, 116]), { averaging: "3s" }))).toEqual({ 1991: 115 });
  });

  test("km/h read as m/s points to the unit", async () => {
    expect((await refusal(maximaOf(annualTable([120, 130], "speed")))).message).toMatch(/Check the unit/);
  });
});

describe("years", () => {
  test("ten calm days of a new year are no annual maximum", async () => {
    const result = await maximaOf(dailyTable("2001-01-01", "2007-01-10", stormy));
    expect(result.maxima.at(-1)).toMatchObject({ year: 2007, used: false, coverage: 10 / 365 });
    expect(messageOf(result, "incomplete-year")).toContain("2007 (2 %)");
  });

  test("a year without July to October is left out", async () => {
    const result = await maximaOf(sixYears((day) => (day >= "2003-07" && day < "2003-11" ? undefined : stormy(day))));
    expect(result.maxima[2]).toMatchObject({ year: 2003, used: false, coverage: (365 - 123) / 365 });
    expect(
      Object.keys(
        used(
          await maximaOf(
            sixYears((day) => (day >= "2003-07" && day < "2003-11" ? "" : stormy(day))),
            { minCoverage: 0.6 },
          ),
        ),
      ),
    ).toContain("2003");
  });

  test("an incomplete year that holds the record's highest value is kept", async () => {
    const result = await maximaOf(
      sixYears((day) => (day === "2003-03-01" ? 29 : day > "2003-03-01" && day < "2004" ? "" : stormy(day))),
    );
    expect(result.maxima[2]).toMatchObject({ speed: 29, used: true, status: "highest" });
    expect(messageOf(result, "incomplete-year")).toMatch(/2003 is only 16 % complete but is kept/);
  });

  test("a kept year is warned of if its gap falls in the stormy month, and not otherwise", async () => {
    const without = (month) => maximaOf(sixYears((day) => (day.startsWith(month) ? "" : stormy(day))));
    expect(messageOf(await without("2003-09"), "incomplete-year")).toMatch(/stormy months.*2003 \(Sep\)/);
    expect((await without("2003-02")).warnings).toEqual([]);
  });

  test("storms on 15 and 31 December of a leap year give one maximum", async () => {
    const result = await maximaOf(
      dailyTable("2004-01-01", "2005-12-31", (day) => ({ "2004-12-15": 28, "2004-12-31": 30 })[day] ?? 5),
    );
    expect(used(result)).toEqual({ 2004: 30, 2005: 5 });
  });

  test("years may begin in another month", async () => {
    const file = dailyTable(
      "2001-07-01",
      "2003-06-30",
      (day) => ({ "2001-12-20": 28, "2002-06-30": 30, "2002-07-01": 25 })[day] ?? 5,
    );
    expect(used(await maximaOf(file, { yearStart: 7 }))).toEqual({ 2001: 30, 2002: 25 });
    expect(used(await maximaOf(annualTable([20, 21]), { yearStart: 7 }))).toEqual({ 1991: 20, 1992: 21 });
  });

  test("--from and --to include both years", async () => {
    expect(used(await maximaOf(sixYears(stormy), { from: 2002, to: 2003 }))).toEqual({ 2002: 22, 2003: 23 });
  });

  test("coverage follows each year's own interval, and counts blanks as gaps", async () => {
    const year = (which, hours, cell) =>
      Array.from(
        { length: 8760 / hours },
        (_, i) => `${new Date(Date.UTC(which, 0) + i * hours * 3_600_000).toISOString()},${cell(i)}\n`,
      ).join("");
    const result = await maximaOf(
      `time,speed (m/s)\n${year(2001, 6, () => 9)}${year(2002, 1, () => 8)}${year(2003, 1, (i) => (i % 2 ? "" : 7))}`,
    );
    expect(result.maxima.map(({ coverage }) => coverage)).toEqual([1, 1, 0.5]);
  });

  test("monthly maxima cover their months", async () => {
    const { maxima } = await maximaOf(
      `month,max speed (m/s)\n${["01", "02", "03"].map((month) => `2001-${month},20\n`).join("")}`,
    );
    expect(maxima[0].coverage).toBe(90 / 365);
  });
});

test("readings further apart than their averaging time are sparse", async () => {
  const hourly = "time,speed (m/s)\n2001-01-01 00:00,5\n2001-01-01 01:00,6\n2001-01-01 02:00,7\n";
  expect(codes(await maximaOf(hourly, { averaging: "10min" }))).toContain("sparse-sampling");
  expect(codes(await maximaOf(hourly, { averaging: "1h" }))).not.toContain("sparse-sampling");
});

describe("suspect values", () => {
  test("an improbable maximum is kept, and the result shown without it too", async () => {
    const result = await fitOf(annualTable([...LECTURE, 30]));
    expect(result.suspects).toMatchObject([{ speed: 30, cause: "improbable", line: 22 }]);
    expect(result.fits[0].returnLevels[0].speed).toBe(speedAt100([...LECTURE, 30]));
    expect(result.sensitivity).toMatchObject([
      { case: "without-suspects", returnLevels: [{ speed: speedAt100(LECTURE) }] },
    ]);
    expect(messageOf(result, "suspect-value")).toContain("13.5 m/s");
  });

  test("two bad values do not hide each other, and a dead year is noticed", async () => {
    const { suspects } = await maximaOf(annualTable([30, ...LECTURE, 31, 0]));
    expect(suspects.map(({ speed }) => speed)).toEqual([31, 30, 0]);
  });

  test("a spike does not hide another on the next day, or later in its year", async () => {
    const spikes = { "2003-03-01": 70, "2003-03-02": 70, "2003-06-01": 69 };
    const result = await fitOf(sixYears((day) => spikes[day] ?? stormy(day)));
    expect(result.suspects.map(({ time }) => time)).toEqual(Object.keys(spikes));
    expect(result.sensitivity[0].returnLevels[0].speed).toBe(speedAt100([21, 22, 23, 24, 25, 26]));
  });

  test("with too few years, the monthly maxima are compared", async () => {
    const { suspects } = await maximaOf(
      dailyTable("2001-01-01", "2002-12-31", (day, i) => (day === "2002-05-05" ? 60 : 10 + ((i * i) % 97) / 10)),
    );
    expect(suspects).toMatchObject([{ speed: 60, cause: "improbable" }]);
  });

  test("a mean above its own gust is suspect", async () => {
    const { suspects } = await maximaOf("year,speed (m/s),gust (m/s)\n1990,20,30\n1991,25,22\n");
    expect(suspects).toMatchObject([{ time: "1991", cause: "above-gust", isAnnualMaximum: true }]);
  });

  test("about one true Gumbel record in a hundred has a suspect", () => {
    const random = seededRandom(5);
    const flagged = Array.from({ length: 300 }, () =>
      improbableMaxima(sortedGumbelSample(20, random).map((y) => 25 + 3 * y)),
    ).filter(({ highFrom }) => highFrom < Infinity);
    expect(flagged.length).toBeLessThanOrEqual(10);
  });
});

describe("decisions", () => {
  const spiked = sixYears((day) => ({ "2003-03-01": 60, "2004-03-01": 90 })[day] ?? stormy(day));

  test("excluding a value lets the year's next highest stand", async () => {
    const result = await maximaOf(spiked, { exclude: [{ date: "2003-03-01", reason: "spike" }] });
    expect(used(result)[2003]).toBe(23);
    expect(result.decisions).toEqual([{ action: "exclude", what: "2003-03-01", reason: "spike", values: 1 }]);
  });

  test("an excluded year or period stays listed, even if it holds the highest value", async () => {
    const result = await maximaOf(spiked, {
      exclude: [
        { year: 2003, reason: "a" },
        { from: "2005-06", to: 2005, reason: "b" },
      ],
    });
    expect(result.maxima.map(({ status }) => status)).toEqual([
      "complete",
      "complete",
      "excluded",
      "complete",
      "incomplete",
      "complete",
    ]);
  });

  test("keeping a value lifts the doubt, and even restores an impossible one; keeping its year does not restore it", async () => {
    expect(codes(await maximaOf(spiked, { keep: [{ date: "2003-03-01", reason: "typhoon" }] }))).not.toContain(
      "suspect-value",
    );
    expect(used(await maximaOf(spiked, { keep: [{ date: "2004-03-01", reason: "typhoon" }] }))[2004]).toBe(90);
    expect(used(await maximaOf(spiked, { keep: [{ year: 2004, reason: "sound" }] }))[2004]).toBe(24);
  });

  test("keeping a period vouches for no value within it, and the shorter of two decisions wins", async () => {
    const keep = [{ from: 2001, to: 2006, reason: "a" }];
    expect(codes(await maximaOf(spiked, { keep }))).toEqual(["impossible-value", "suspect-value"]);
    expect(used(await maximaOf(spiked, { keep, exclude: [{ year: 2002, reason: "b" }] }))[2002]).toBeUndefined();
    expect(
      used(
        await maximaOf(spiked, {
          exclude: [{ from: 2001, to: 2003, reason: "c" }],
          keep: [{ year: 2002, reason: "d" }],
        }),
      )[2002],
    ).toBe(22);
  });

  test("an incomplete year can be kept", async () => {
    const file = sixYears((day) => (day < "2001-08" ? undefined : stormy(day)));
    expect((await maximaOf(file, { keep: [{ year: 2001, reason: "the season is covered" }] })).maxima[0]).toMatchObject(
      { used: true, status: "kept" },
    );
  });

  test("a decision that meets no value is refused", async () => {
    expect((await refusal(maximaOf(spiked, { exclude: [{ date: "2013-03-01", reason: "slip" }] }))).problem).toMatch(
      /no value to exclude/,
    );
  });
});

describe("homogeneity", () => {
  test("a step is dated, and the later part fitted alone", async () => {
    const result = await fitOf(annualTable([...LECTURE.slice(0, 10).map((speed) => speed + 6), ...LECTURE]));
    expect(result.homogeneity.step).toMatchObject({ year: 2001, significant: true });
    expect(result.sensitivity).toMatchObject([
      { case: "later-part", years: 20, returnLevels: [{ speed: speedAt100(LECTURE) }] },
    ]);
    expect(codes(result)).toContain("inhomogeneous");
  });

  test("a trend is found with its slope", () => {
    const { trend } = testHomogeneity(
      LECTURE.concat(LECTURE).map((speed, year) => ({ year, speed: speed + 0.2 * year })),
    );
    expect(trend.significant).toBe(true);
    expect(trend.slope).toBeCloseTo(0.2, 1);
  });

  test("steady records seldom raise the alarm", () => {
    const random = seededRandom(6);
    const alarms = Array.from({ length: 200 }, () =>
      testHomogeneity(Array.from({ length: 20 }, (_, year) => ({ year, speed: random() }))),
    ).filter(({ step, trend }) => step.significant || trend.significant);
    expect(alarms.length).toBeLessThanOrEqual(9);
  });

  test("a list without years, which may be sorted, is not tested", async () => {
    expect((await maximaOf(`speed\n${LECTURE.toSorted((a, b) => a - b).join("\n")}`)).homogeneity).toBeNull();
  });
});
