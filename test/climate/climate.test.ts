import { readFileSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { SEED, showcaseFiles, trueNonExceedance } from "../../scripts/showcase-climate.mjs";
import { seededRandom } from "../../src/core/random.js";
import { findRoot } from "../../src/core/solve.js";
import { annualMaxima, fitRecord, readMast, readRecord, readStormDates, windClimate } from "../../src/index.js";
import { within } from "../support/numbers.js";
import {
  annualTable,
  codes,
  dailyTable,
  hasShared,
  LECTURE,
  NEEDS_SHARED,
  rayleigh,
  read,
  refusal,
  sharedFiles,
} from "../support/records.js";

const HEADINGS = "max speed (m/s),direction";
const climateOf = async (file, options = {}) => windClimate(await read(file, { allowAverages: true }), options);
const years = (cellsOn, last = 2020) => dailyTable("2001-01-01", `${last}-12-31`, cellsOn, HEADINGS);
const windy = (seed, directionOn, scale = 9) => {
  const speed = rayleigh(seed, scale);
  return (day, i) => `${speed()},${directionOn(day, i)}`;
};

describe("everyday wind", () => {
  test("a Weibull distribution is recovered, with calms counted apart and in no sector", async () => {
    const speed = rayleigh(1);
    const climate = await climateOf(years((_, i) => (i % 5 === 0 ? "0,0" : `${speed()},90`)));
    expect(climate.calmShare).toBeCloseTo(0.2, 3);
    within(climate.weibull.shape, 2, 0.03);
    within(climate.weibull.scale, 9, 0.02);
    expect(climate.sectors.filter(({ frequency }) => frequency > 0)).toMatchObject([
      { direction: 90, frequency: expect.closeTo(0.8, 3), weibull: climate.weibull },
    ]);
    expect(climate.histogram.reduce((total, { frequency }) => total + frequency, climate.calmShare)).toBeCloseTo(1, 9);
  });

  test("a daily record counts days above a speed, and says what that means", async () => {
    const climate = await climateOf(
      years((day) => `${day.slice(5) <= "01-10" ? 16 : 5},90`, 2004),
      { above: [15] },
    );
    expect(climate.timeAbove).toMatchObject([
      { unit: "days", perYear: expect.closeTo(10, 9), byMonth: [expect.closeTo(10, 9), ...Array(11).fill(0)] },
    ]);
    expect(climate.meaning).toContain("daily maxima");
  });

  test("an hourly record counts hours, and names the months that it lacks", async () => {
    const rows = Array.from(
      { length: 31 * 24 },
      (_, i) => `${new Date(Date.UTC(2001, 0, 1, i)).toISOString()},${i % 24 < 6 ? 12 : 3}\n`,
    );
    const climate = await climateOf(`time,speed (m/s)\n${rows.join("")}`, { above: [10] });
    expect(climate.timeAbove[0]).toMatchObject({
      unit: "hours",
      perYear: expect.closeTo(8766 / 4, 6),
      byMonth: [186, ...Array(11).fill(null)],
    });
    expect(climate).toMatchObject({ extremes: null, sectors: [] });
    expect(codes(climate)).toContain("uneven-seasons");
  });

  test("daily averages serve for everyday wind, but never for extremes", async () => {
    const record = await read(dailyTable("2001-01-01", "2012-12-31", rayleigh(2), "mean speed (m/s)"), {
      allowAverages: true,
    });
    expect(windClimate(record)).toMatchObject({ weibull: { shape: expect.closeTo(2, 1) }, extremes: null });
    for (const use of [annualMaxima, fitRecord]) expect((await refusal(() => use(record))).code).toBe("not-extremes");
  });

  test("annual maxima have no climate", async () => {
    expect((await refusal(climateOf(annualTable(LECTURE)))).problem).toMatch(/at least every day/);
  });
});

describe("direction", () => {
  test.each([8, 12, 16])("359° and 1° fall in the north sector of %d", async (sectors) => {
    const climate = await climateOf(
      years(
        windy(3, (_, i) => (i % 2 ? 359 : 1)),
        2002,
      ),
      { sectors },
    );
    expect(climate.sectors.map(({ frequency }) => frequency)).toEqual([1, ...Array(sectors - 1).fill(0)]);
  });

  test("with every direction 270°, the west has the whole speed and the rest too few data", async () => {
    const file = years(windy(4, () => 270));
    const { sectors, extremes } = await climateOf(file, { azimuth: 240 });
    const whole = fitRecord(await read(file), { returnPeriods: [100] }).fits[0].returnLevels[0].speed;
    expect(sectors[12]).toMatchObject({ direction: 270, speed: expect.closeTo(whole, 9), factor: 1 });
    for (const sector of sectors.toSpliced(12, 1))
      expect(sector).toMatchObject({ speed: null, factor: null, note: "too few data" });
    expect(extremes.combinedReturnPeriod).toBeCloseTo(100, 6);
    // The wind meets the axis at 30°.
    expect(extremes.normal.factor).toBeCloseTo(0.5, 6);
  });

  test("four sectors at 100 years each are exceeded together about every 25", async () => {
    const { extremes, sectors } = await climateOf(
      years(
        windy(5, (_, i) => 90 * (i % 4)),
        2060,
      ),
    );
    expect(sectors.filter(({ note }) => note === null)).toHaveLength(4);
    expect(extremes.combinedReturnPeriod).toBeCloseTo(1 / (1 - 0.99 ** 4), 4);
  });

  test("a sector half as strong gets about half the factor, from a short record too", async () => {
    const speed = rayleigh(6);
    const cells = (_, i) => (i % 2 ? `${speed()},270` : `${speed() / 2},90`);
    for (const [last, method] of [
      [2060, "gumbel-gringorten"],
      [2006, "ximis"],
    ]) {
      const { sectors, extremes } = await climateOf(years(cells, last));
      expect(extremes.method).toBe(method);
      within(sectors[4].factor, 0.5, 0.12);
    }
  });

  test("one direction a day, and sectors that do not suit the vane's steps, are warned of", async () => {
    const file = years(windy(7, (_, i) => 10 * (i % 36)));
    expect((await climateOf(file)).sectors).toHaveLength(12);
    expect(codes(await climateOf(file, { sectors: 16, azimuth: 10 }))).toEqual(
      expect.arrayContaining(["direction-steps", "daily-direction"]),
    );
  });
});

describe("season", () => {
  // December and January are twice as windy as the other months.
  const [strong, weak] = [rayleigh(8, 12), rayleigh(9, 6)];
  const file = years((day) => `${/-(12|01)-/.test(day) ? strong() : weak()},0`, 2080);
  const works = async (given, more = {}) => (await climateOf(file, { works: given, ...more })).extremes.works;
  const truth = (scale, dayCount, q = 0.6) => scale * Math.sqrt(-Math.log(1 - q ** (1 / dayCount)));

  test("a season that spans the new year is one season, in whatever order its months are named", async () => {
    const winter = await works({ months: ["Dec", "Jan"] });
    within(winter.speed, truth(12, 62), 0.03);
    expect(winter.speed).toBeGreaterThan(winter.allYear);
    expect((await works({ months: [1, 12] })).speed).toBe(winter.speed);
    expect((await works({ from: "2030-12-01", to: "2031-01-31" })).speed).toBe(winter.speed);
  });

  test("summer works get the summer's storms", async () => {
    within((await works({ from: "2030-06-10", to: "2030-07-19" })).speed, truth(6, 40), 0.04);
  });

  test("twelve months give the all-year value", async () => {
    const wanted = fitRecord(await read(file), { returnPeriods: [2.5] }).fits[0].returnLevels[0].speed;
    for (const given of [
      { months: [4, 5, 6, 7, 8, 9, 10, 11, 12, 1, 2, 3] },
      { from: "2030-04-01", to: "2031-03-31" },
    ]) {
      expect(await works(given)).toMatchObject({
        speed: expect.closeTo(wanted, 9),
        allYear: expect.closeTo(wanted, 9),
      });
    }
  });

  test("works of over a year meet the winter twice, or once", async () => {
    within((await works({ from: "2030-12-01", to: "2032-01-31" })).speed, truth(12, 124), 0.03);
    within((await works({ from: "2030-04-01", to: "2031-06-30" })).speed, truth(12, 62), 0.03);
  });

  test("the table by starting month shows when to build", async () => {
    const { byStartingMonth, months } = (await climateOf(file, { durationMonths: 2 })).extremes;
    expect(byStartingMonth.filter(({ speed }) => speed > 20).map(({ month }) => month)).toEqual([1, 11, 12]);
    expect(months.filter(({ factor }) => factor > 0.8).map(({ month }) => month)).toEqual([1, 12]);
  });

  test.each([{ months: ["Smarch"] }, { from: "2030-01-01" }, { from: "2030-05-01", to: "2030-04-01" }])(
    "works of %o are refused",
    async (given) => {
      expect((await refusal(works(given))).code).toBe("invalid-setting");
    },
  );
});

describe("site ratios", () => {
  const random = seededRandom(10);
  const speed = rayleigh(11, 11);
  const hours = Array.from({ length: 24 * 200 }, (_, i) => ({
    time: Date.UTC(2001, 0, 1, i),
    speed: speed(),
    direction: 90 * (Math.floor(i / 24) % 3),
  }));
  const RATIOS = { 0: 1.2, 90: 0.8, 180: 1 };
  const table = (rows) =>
    `time,speed (m/s),direction\n${rows.map((row) => `${new Date(row.time).toISOString()},${row.speed},${row.direction}\n`).join("")}`;
  const site = (shift = 0) =>
    table(
      hours.map((row) => ({
        ...row,
        time: row.time + shift,
        speed: row.speed * RATIOS[row.direction] * (0.95 + 0.1 * random()),
      })),
    );
  const measure = async (station, siteFile, more) =>
    climateOf(station, { siteRecord: await read(siteFile), sectors: 8, ...more });

  test("are recovered by sector, with their scatter and counts", async () => {
    const { siteRatios } = await measure(table(hours), site());
    expect(siteRatios.sectors.map(({ ratio }) => ratio)).toEqual([
      expect.closeTo(1.2, 2),
      null,
      expect.closeTo(0.8, 2),
      null,
      expect.closeTo(1, 2),
      null,
      null,
      null,
    ]);
    expect(siteRatios.sectors[0]).toMatchObject({
      scatter: expect.closeTo((1.2 * 0.1) / Math.sqrt(12), 2),
      pairs: hours.filter((row) => row.direction === 0 && row.speed >= 10).length,
    });
    expect(siteRatios.sectors[1].applied).toBe(siteRatios.overall.ratio);
  });

  test("pair a station's daily maxima with the site's", async () => {
    const daily = Array.from({ length: 200 }, (_, day) => ({
      ...hours[24 * day],
      speed: Math.max(...hours.slice(24 * day, 24 * day + 24).map((row) => row.speed)),
    }));
    const { siteRatios } = await measure(table(daily), site());
    expect(siteRatios.pairedBy).toBe("day");
    within(siteRatios.sectors[2].ratio, 0.8, 0.015);
  });

  test("notice clocks that disagree, which a shift mends", async () => {
    const late = site(3 * 3_600_000);
    expect((await measure(table(hours), late)).warnings.at(-1).message).toMatch(/clocks .* agree/);
    expect((await measure(table(hours), late, { shiftHours: -3 })).siteRatios.sectors[0].ratio).toBeCloseTo(1.2, 2);
  });

  test("need an overlap", async () => {
    expect((await refusal(measure(table(hours), site(1e12)))).problem).toMatch(/share 0 readings/);
  });
});

test("a mast's exponent and turbulence are recovered by sector, and the nearest terrain named, from one reading of its file", async () => {
  const speed = rayleigh(12, 11);
  const rows = Array.from({ length: 900 }, (_, i) => {
    const [top, direction, alpha, iu] = i % 2 ? [speed(), 0, 0.12, 0.12] : [speed(), 180, 0.22, 0.2];
    return `${new Date(Date.UTC(2001, 0, 1, 0, 10 * i)).toISOString()},${top * 0.25 ** alpha},${top},${top * iu},${direction}\n`;
  });
  const content = vi.fn(async function* () {
    yield new TextEncoder().encode(`time,speed_10m,speed_40m,speed_40m_std,direction\n${rows.join("")}`);
  });
  const mast = await readMast([{ name: "mast", content }], { sectors: 8 });
  expect(content).toHaveBeenCalledOnce();
  expect(mast.sectors[0]).toMatchObject({
    alpha: expect.closeTo(0.12, 9),
    iu: expect.closeTo(0.12, 9),
    nearestTerrain: "I",
  });
  expect(mast.sectors[4]).toMatchObject({
    alpha: expect.closeTo(0.22, 9),
    iu: expect.closeTo(0.2, 9),
    nearestTerrain: "III",
  });
  expect(mast).toMatchObject({ nearestTerrain: "II", sectors: { 2: { readings: 0, alpha: null } } });
});

describe("the synthetic showcase", () => {
  const trueSpeed = (q, months) => findRoot((speed) => trueNonExceedance(speed, months) - q, 5, 100);
  const fitted = async (files) => {
    const stormDates = await readStormDates({ name: "t", content: files["typhoons.csv"] });
    return fitRecord(await read(files["daily.csv"]), { methods: ["mixed"], stormDates, returnPeriods: [10, 50, 100] })
      .fits[0].returnLevels;
  };
  const shipped = Object.fromEntries(
    ["daily.csv", "typhoons.csv"].map((name) => [name, readFileSync(`sample-records/showcase/${name}`, "utf8")]),
  );

  test("is what its script makes", () => {
    expect(showcaseFiles(seededRandom(SEED))).toEqual(shipped);
  });

  test("holds its true return levels within its intervals, and its true winter speed within 4 %", async () => {
    for (const { returnPeriod, lower, upper } of await fitted(shipped)) {
      expect(trueSpeed(1 - 1 / returnPeriod)).toBeGreaterThan(lower);
      expect(trueSpeed(1 - 1 / returnPeriod)).toBeLessThan(upper);
    }
    within(
      (await climateOf(shipped["daily.csv"], { works: { months: [12, 1, 2, 3] } })).extremes.works.speed,
      trueSpeed(0.6, [12, 1, 2, 3]),
      0.04,
    );
  });

  test("gives the true 100-year speed on average over other seeds", async () => {
    let total = 0;
    for (let seed = 100; seed < 112; seed++) total += (await fitted(showcaseFiles(seededRandom(seed)))).at(-1).speed;
    within(total / 12, trueSpeed(0.99), 0.05);
  });
});

describe.skipIf(!hasShared)(`real records${NEEDS_SHARED}`, () => {
  test("the bReeze mast gives the figures that SciPy gives", async () => {
    const files = sharedFiles("mast/breeze_winddata.csv");
    const { weibull, sectors } = windClimate(await readRecord(files, { column: "v1_40m_avg" }));
    expect(weibull).toEqual({ shape: expect.closeTo(1.3535, 3), scale: expect.closeTo(4.8634, 3) });
    // Six readings of zero speed and direction are calms here. Counted as northerly they would make it 23.85 %.
    expect(sectors[0].frequency).toBeCloseTo(0.23837, 5);
    expect(await readMast(files)).toMatchObject({
      readings: 2095,
      iu: expect.closeTo(0.13202, 5),
      alpha: expect.closeTo(0.09395, 5),
    });
  });

  test.each([
    ["met-eireann/dly532.csv", 240],
    ["jma/sakata_w-m_*", 315],
  ])("%s has roses, and speeds by sector and season", async (pattern, prevailing) => {
    const { sectors, strongRose, extremes } = windClimate(await readRecord(sharedFiles(pattern)));
    expect(
      Math.abs(strongRose.sectors.toSorted((a, b) => b.frequency - a.frequency)[0].direction - prevailing),
    ).toBeLessThanOrEqual(45);
    for (const { speed } of [...sectors, ...extremes.months])
      expect(speed === null || (speed > 10 && speed <= extremes.speed)).toBe(true);
    expect(extremes.byStartingMonth[10].speed).toBeGreaterThan(extremes.byStartingMonth[4].speed);
  });
});
