import { describe, expect, test } from "vitest";
import { tellingCases } from "../../src/extremes/doubts.js";
import { analyseFits } from "../../src/extremes/fit-analysis.js";
import { examineRecord } from "../../src/extremes/maxima-analysis.js";
import { fitRecord } from "../../src/index.js";
import { Flag } from "../../src/records/record.js";
import { stormDays } from "../../src/report/plots/storm-days.js";
import { blocksOf, pageOneOf, partOf, wordsOf } from "../support/memos.js";
import {
  annualTable,
  codes,
  dailyTable,
  design,
  LECTURE,
  messageOf,
  rayleigh,
  read,
  STATION,
  study,
} from "../support/records.js";

function pagesOf(result) {
  const blocks = blocksOf(result);
  return { first: wordsOf(pageOneOf(blocks)), conclusions: wordsOf(partOf(blocks, "Conclusions")) };
}

/** Twelve synthetic years of mean, gust and direction. `rows` replace those of some days. */
function record(rows = {}) {
  const speed = rayleigh(12);
  const row = (day, i) => {
    const mean = speed();
    return rows[day] ?? `${mean},${(1.5 * mean).toFixed(2)},${(7 * i) % 360}`;
  };
  return { "r.csv": dailyTable("2001-01-01", "2012-12-31", row, "max 10-min mean (m/s),max gust (m/s),direction") };
}

describe("the highest observation", () => {
  const lecture = (basicSpeed) => study({ basicSpeed: `{ method: gumbel-moments, ${basicSpeed} }` });

  test("is on page one even when it is under U10, and then raises no warning", async () => {
    const result = await lecture("");
    expect(pagesOf(result).first).toContain("The highest observation, in the same terms, is 11.7 m/s (2001)");
    expect(codes(result.speeds)).not.toContain("observed-above-design");
    expect(codes((await lecture("adopt: 11.7")).speeds)).not.toContain("observed-above-design");
  });

  test("above U10, it is warned of with its date and return period", async () => {
    const { speeds } = await lecture("adopt: 11.2");
    const { location, scale } = speeds.station.fits[0].parameters;
    const years = 1 / (1 - Math.exp(-Math.exp(-(11.7 - location) / scale)));
    expect(speeds.station.highest.returnPeriod).toBeCloseTo(years, 6);
    expect(messageOf(speeds, "observed-above-design")).toMatch(
      new RegExp(`11.7 m/s \\(2001.*U10 of 11.2.*about ${Math.round(years)} years.*in 2 years`),
    );
  });

  test("is reduced and carried to the site, but takes no margin; an excluded value does not count", async () => {
    const station = `{ ${STATION}, factor: 2, exclude: [{ year: 2001, reason: Faulty }] }`;
    const speeds = await design({ station, basicSpeed: "{ siteRatio: 1.2, margin: 1.1, adopt: 27 }" });
    expect(speeds.station.highest).toMatchObject({ measured: 11.5, speed: expect.closeTo(27.6, 9) });
    expect(codes(speeds)).toContain("observed-above-design");
  });

  test("counts at a station that does not govern, against the design's U10", async () => {
    const entry = (name) => `{ name: ${name}, ${STATION.replace("r.csv", `${name}.csv`)} }`;
    const parts = { station: undefined, stations: `[${entry("A")}, ${entry("B")}]` };
    const beside = (rise) =>
      study(parts, {
        "A.csv": annualTable(LECTURE.map((v) => v + rise)),
        "B.csv": annualTable([...LECTURE, ...LECTURE, 20]),
      });
    const result = await beside(4);
    expect(result.speeds.station.name).toBe("A");
    expect(messageOf(result.speeds, "observed-above-design")).toMatch(/^B: The record holds 20.0 m\/s.*suspect/);
    expect(pagesOf(result).first).toContain("is 20.0 m/s (2031, at B, suspect)");
    expect(codes((await beside(8)).speeds)).not.toContain("observed-above-design");
  });
});

describe("the rank of doubts", () => {
  const harmless = { "2003-06-10": "13,9,90" };
  const suspectWarnings = ({ warnings }) => warnings.filter(({ code }) => code === "suspect-value");

  test("one that changes nothing is in the JSON and the conclusions, but not on page one, and adds no column", async () => {
    const result = await study({}, record(harmless));
    expect(result.speeds.warnings.at(-1)).toMatchObject({ code: "suspect-value", effect: 0 });
    const { first, conclusions } = pagesOf(result);
    expect(first).not.toContain("2003-06-10");
    expect(conclusions).toMatch(/Doubts that change no speed .*2003-06-10/);
    const { sensitivity, fits } = result.speeds.station;
    expect([sensitivity.length, tellingCases(sensitivity, fits[0].returnLevels)]).toEqual([1, []]);
  });

  test("each cause has its own effect, and the greatest comes first", async () => {
    const result = await study({}, record({ ...harmless, "2007-02-02": "60,90,90" }));
    const clean = await design({}, record());
    expect(result.speeds.warnings[0].effect).toBeCloseTo(clean.u10 / result.speeds.u10 - 1, 9);
    expect(suspectWarnings(result.speeds)[1].effect).toBe(0);
    expect(pagesOf(result).first).toContain("2007-02-02");
    expect(pagesOf(result).first).not.toContain("2003-06-10");
  });

  test("a value that stands behind another suspect is not called harmless", async () => {
    const speeds = await design({}, record({ "2007-02-02": "60,90,90", "2007-08-02": "27,9,90" }));
    expect(suspectWarnings(speeds).map(({ effect }) => effect < -0.001)).toEqual([true, true]);
  });

  test("weighing the causes leaves the record as it was", async () => {
    const wind = await read(record({ ...harmless, "2007-02-02": "60,90,90" })["r.csv"]);
    const examination = examineRecord(wind, {});
    const before = examination.withoutSuspects.values.slice();
    analyseFits(examination, {});
    expect(examination.withoutSuspects.values).toEqual(before);
    expect(wind.speeds.some(Number.isNaN)).toBe(false);
  });

  test("with a stage that is designed for its season, none is", async () => {
    const result = await study(
      { erection: "{ stages: [{ name: summer, months: [Jun, Jul], rule: season }] }" },
      record(harmless),
    );
    expect(pagesOf(result).first).toContain("2003-06-10");
  });

  test.each([
    [5, false],
    [40, true],
  ])("a value of %s m/s that the provider rejects matters: %s", async (speed, matters) => {
    const wind = await read(record({ "2003-06-10": `${speed},60,90` })["r.csv"]);
    wind.flags[wind.times.indexOf(Date.UTC(2003, 5, 10))] = Flag.rejected;
    const { effect } = fitRecord(wind).warnings.find(({ code }) => code === "provider-rejected");
    expect(Math.sign(effect)).toBe(Number(matters));
  });
});

describe("the days around the maxima", () => {
  test("are those of the three highest and of the suspect, as measured, with gust, direction and gaps", async () => {
    const files = record({ "2007-02-02": "60,90,270", "2007-02-03": "4,6,280", "2007-02-04": ",," });
    const { presentation, speeds } = await study({ station: `{ ${STATION}, factor: 1.2 }` }, files);
    const ranked = speeds.station.maxima.toSorted((a, b) => b.speed - a.speed).map(({ time }) => time);
    expect(presentation.fits.episodes.map(({ time }) => time)).toEqual([...ranked.slice(1, 4), "2007-02-02"]);
    expect(presentation.fits.episodes[3].readings.slice(7, 10)).toMatchObject([
      { days: 0, speed: 60, other: 90, direction: 270 },
      { days: 1, speed: 4, other: 6, direction: 280 },
      { speed: null },
    ]);
    const panel = "2007-02-02, 60.0 m/s (suspect)";
    expect(stormDays(presentation.fits.episodes).spec.data.values).toEqual(
      expect.arrayContaining([
        expect.objectContaining({ panel, kind: "gust", days: 0, speed: 90 }),
        expect.objectContaining({ panel, part: "arrow", days: 0, direction: 270 }),
      ]),
    );
  });

  test("are not known from annual maxima", async () => {
    expect((await study()).presentation.fits.episodes).toEqual([]);
  });
});
