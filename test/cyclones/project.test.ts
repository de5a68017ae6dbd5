import { expect, test } from "vitest";
import { stringify } from "yaml";
import { Cache } from "../../src/core/cache.js";
import { lazy, memoise } from "../../src/core/memoise.js";
import { cycloneHistory } from "../../src/cyclones/history.js";
import { openProject } from "../../src/project/file.js";
import { Inputs } from "../../src/project/inputs.js";
import { resolveProject } from "../../src/project/resolve/index.js";
import { composeMemo } from "../../src/report/compose.js";
import { speedsSchema } from "../../src/report/data/speeds-schema/index.js";
import { dataFiles } from "../../src/report/outputs.js";
import { studyFigures } from "../../src/report/plots/figures.js";
import { figureFiles, renderFigures } from "../../src/report/plots/render.js";
import { memoHtml } from "../../src/report/render/html.js";
import { studyFrom } from "../../src/study/study.js";
import { namedFiles } from "../../src/web/settings.js";
import { expectPlain } from "../support/jargon.js";
import { annualTable, codes, dailyTable, LECTURE, messageOf, rayleigh, refusal } from "../support/records.js";
import { jmaText, SITE, storms, tracksIn } from "../support/tracks.js";

const TRACKS = jmaText(storms());
const { passages } = cycloneHistory(await tracksIn(TRACKS), SITE, {});
const GRADIENT = new Map(
  passages.map(({ peak, gradientWind }) => [new Date(peak.time).toISOString().slice(0, 10), gradientWind]),
);

/** A synthetic station whose peak in each storm is `ratio` times the gradient wind. */
function stationWith(ratio, usual = 5) {
  const other = rayleigh(1, usual);
  return dailyTable("2001-01-01", "2012-12-31", (day) => {
    const speed = 1 + other();
    return GRADIENT.has(day) ? (ratio(day) * GRADIENT.get(day)).toFixed(3) : speed.toFixed(2);
  });
}

const FILES = {
  "t.txt": TRACKS,
  "high.csv": stationWith(() => 0.8),
  "low.csv": stationWith(() => 0.5),
  "scattered.csv": stationWith((day) => (Number(day.slice(8)) % 2 ? 0.4 : 0.6)),
  "changed.csv": stationWith((day) => (day < "2007" ? 0.9 : 0.7)),
  "windy.csv": stationWith(() => 0.5, 11),
  "later.csv": dailyTable("2014-01-01", "2019-12-31", rayleigh(2, 5)),
  "overlapping.csv": dailyTable("2010-01-01", "2015-12-31", rayleigh(2, 5)),
  "annual.csv": annualTable(LECTURE),
};
const station = (file, more = {}) => ({
  records: [file],
  unit: "m/s",
  averaging: "10min",
  height: 10,
  terrain: "II",
  location: SITE,
  ...more,
});
const textOf = ({ typhoon, basicSpeed, ...parts } = {}) =>
  stringify(
    {
      version: 1,
      site: { terrain: "II", location: SITE },
      elements: [{ name: "deck", height: 20 }],
      basicSpeed: parts.station ? { compare: [], ...basicSpeed } : basicSpeed,
      ...parts,
      typhoon: typhoon === null ? undefined : { tracks: ["t.txt"], ...typhoon },
    },
    { aliasDuplicateObjects: false },
  );
/** As in the workbench, what is read and simulated is kept from one design to the next. */
const cache = new Cache();
const open = memoise((name) => ({ name, content: FILES[name] }), 100);
const inputs = () => new Inputs(open, cache);
const study = (content) => studyFrom({ name: "project.yaml", content }, inputs());
const design = async (parts) => (await study(textOf(parts))).speeds;
const derivedBy = ({ typhoon }, kind) => typhoon.sources.find((source) => source.kind === kind).derived;
const levelAt = ({ typhoon }, period) => typhoon.returnLevels.find(({ returnPeriod }) => returnPeriod === period);
const BY_TRACKS = { governs: "simulation", reason: "The record is short" };
const alone = lazy(() => design());

test("without a station the simulation gives U10, and says that other winds are missing", async () => {
  const speeds = await alone();
  const { speed, lower, upper } = levelAt(speeds, 100);
  expect(speeds.basicSpeed).toMatchObject({
    derived: expect.closeTo(speed, 9),
    lower: expect.closeTo(lower, 9),
    upper: expect.closeTo(upper, 9),
  });
  expect([speeds.u10Over, codes(speeds).includes("other-winds-missing")]).toEqual(["II", true]);
  expect("typhoon" in (await design({ typhoon: null, basicSpeed: { adopt: 30 } }))).toBe(false);
});

test("margin and rounding apply to it, and erection follows its curve and its seasons", async () => {
  const stages = [
    { name: "ten years", years: 1, nonExceedance: 0.9 },
    { name: "all the storms", months: [7, 8, 9, 10], nonExceedance: 0.9, rule: "season" },
    { name: "July", months: [7], nonExceedance: 0.9, rule: "season" },
  ];
  const speeds = await design({ basicSpeed: { margin: 1.1, roundUpTo: 5 }, erection: { stages } });
  const [base, [year, season, july]] = [await alone(), speeds.stages];
  expect(speeds.u10).toBe(5 * Math.ceil((1.1 * base.u10) / 5));
  expect([year.ratio, season.ratio]).toEqual(Array(2).fill(expect.closeTo(levelAt(base, 10).speed / base.u10, 6)));
  expect(july.u10).toBeLessThan(season.u10);
  expect(messageOf(speeds, "other-winds-missing")).toMatch(/during "July" counts tropical cyclones alone/);
  const winter = { erection: { months: [1, 2], rule: "season" } };
  expect((await refusal(design(winter))).problem).toMatch(/enough storms/);
});

test("days that no storm happens to have hit take their share of the month, and the season's edge is doubted", async () => {
  const hit = [...GRADIENT.keys()].map((day) => day.slice(5));
  const days = Array.from({ length: 31 }, (_, i) => `07-${String(i + 1).padStart(2, "0")}`);
  const calm = `2030-${days.find((day) => !hit.includes(day))}`;
  // One day of 31 with a 31st of the risk has the month's speed.
  const stages = [
    { name: "a day", from: calm, to: calm, nonExceedance: 0.9 ** (1 / 31), rule: "season" },
    { name: "July", months: [7], nonExceedance: 0.9, rule: "season" },
  ];
  const [day, july] = (await design({ erection: { stages } })).stages;
  expect(day.u10).toBeCloseTo(july.u10, 6);
  const late = await design({ erection: { months: [9, 10], nonExceedance: 0.99, rule: "season" } });
  expect(messageOf(late, "few-cyclones")).toMatch(/rests on \d historical storms? in the months of the works/);
});

test("a simulation that governs by choice, beside a record that it cannot join, is said to lack other winds", async () => {
  const erection = { months: [7], nonExceedance: 0.9, rule: "season" };
  const speeds = await design({ station: station("annual.csv"), typhoon: BY_TRACKS, erection });
  expect(messageOf(speeds, "other-winds-missing")).toMatch(/Do not build to an erection speed from cyclones alone/);
});

const scatteredLow = lazy(() => design({ station: station("scattered.csv") }));

test("a station raises the surface ratio by itself, but lowers it only by a choice with a reason", async () => {
  const high = await design({ station: station("high.csv") });
  expect(high.typhoon.model.surfaceRatio).toBeCloseTo(0.8, 3);
  const kept = await scatteredLow();
  expect([kept.typhoon.model.surfaceRatio, kept.u10 >= (await alone()).u10]).toEqual([0.65, true]);
  expect(messageOf(kept, "surface-ratio")).toMatch(/ratio of 0\.[45]\d, but the simulation keeps 0\.65/);
  const chosen = await design({
    station: station("low.csv"),
    typhoon: { surfaceRatio: "calibrated", reason: "Inland" },
  });
  expect(levelAt(chosen, 100).speed / (await alone()).u10).toBeCloseTo(0.5 / 0.65, 3);
});

test("the calibration's error widens the interval, and each period of a history is measured apart", async () => {
  const [plain, scattered] = [await alone(), await scatteredLow()].map((each) => levelAt(each, 100));
  expect([scattered.speed, scattered.lower < plain.lower, scattered.upper > plain.upper]).toEqual([
    plain.speed,
    true,
    true,
  ]);
  const { typhoon } = await design({ station: station("changed.csv", { history: [{ from: 2007, factor: 1.1 }] }) });
  expect(typhoon.stations[0].calibration.periods.map(({ ratio }) => ratio.toFixed(2))).toEqual(["0.90", "0.77"]);
  // The first period has only four strong storms.
  expect(typhoon.model.surfaceRatio).toBeCloseTo(0.77, 3);
});

test("cyclones alone have one interval, in their own table and among the sources", async () => {
  const speeds = await scatteredLow();
  const { speed, lower, upper } = levelAt(speeds, 100);
  const source = speeds.typhoon.sources.find(({ name }) => name === "the simulation alone");
  expect([source.derived, source.lower, source.upper]).toEqual(
    [speed, lower, upper].map((each) => expect.closeTo(each, 6)),
  );
});

test("a site ratio under 1 is not said to lower the simulated cyclones that govern", async () => {
  const speeds = await design({ station: station("annual.csv"), basicSpeed: { siteRatio: 0.9 } });
  expect(speeds.u10).toBe((await alone()).u10);
  const doubts = speeds.warnings.filter(({ code }) => code === "factor-below-one");
  expect(doubts.map(({ finding }) => finding)).toEqual([
    expect.stringMatching(/does not lower the simulated cyclones/),
  ]);
});

const windy = lazy(() => study(textOf({ station: station("windy.csv"), erection: { years: 1 } })));

test("cyclones and other winds combine by adding their rates, and the highest governs at each return period", async () => {
  const { typhoon } = (await windy()).speeds;
  const value = (steps, wanted) => steps.find(({ symbol }) => symbol === wanted).value;
  const [ν, νc, νo, x] = ["ν", "ν_c", "ν_o", "x_T"].map((symbol) => value(typhoon.working.steps, symbol));
  const [u, β] = ["u", "β"].map((symbol) => value(typhoon.stations[0].otherWinds.steps, symbol));
  expect([ν, νc + νo, νo]).toEqual([-Math.log(0.99), ν, Math.exp((u - x) / β)].map((each) => expect.closeTo(each, 7)));
  expect(Math.min(νc, νo)).toBeGreaterThan(0.0005);
  for (const { speeds, governs } of typhoon.byPeriod)
    expect(governs).toBe(typhoon.sources[speeds.indexOf(Math.max(...speeds))].name);
});

test("the engineer may let the record govern, and is told what that gives up", async () => {
  const [without, chosen] = [
    await design({ station: station("annual.csv"), typhoon: null }),
    await design({ station: station("annual.csv"), typhoon: { governs: "record", reason: "Sheltered" } }),
  ];
  expect([chosen.u10, chosen.codes[0].basic[0].value]).toEqual([without.u10, without.codes[0].basic[0].value]);
  expect(messageOf(chosen, "station-not-highest")).toMatch(/record governs with .* the simulation alone gives/);
});

test("a record that the tracks hardly cover is combined by its storms and doubted, and one beyond them stands apart", async () => {
  const short = await design({ station: station("overlapping.csv") });
  expect(messageOf(short, "short-record")).toMatch(/tracks cover only 3 of the record's 6 years/);
  expect(short.typhoon.stations[0].otherWinds.basis).toMatch(/3\.0 observed years/);
  const later = await design({ station: station("later.csv") });
  expect(later.typhoon.sources.map(({ kind }) => kind)).toEqual(["simulation", "record"]);
  expect(messageOf(later, "other-winds-missing")).toMatch(/cannot be told from its cyclones/);
});

test("a kept simulation is not used for another seed, place or span of years", async () => {
  const changes = [
    { typhoon: { seed: 2 } },
    { typhoon: { from: 2002 } },
    { site: { terrain: "II", location: [27, 128] } },
  ];
  const speedOf = async (parts) => {
    const { source } = await resolveProject(openProject(textOf(parts), "project.yaml"), inputs());
    return source.settings.simulation.all.speedAt(0.01);
  };
  const usual = await speedOf();
  for (const parts of changes) expect(await speedOf(parts)).not.toBe(usual);
});

test("the tracks label the storms for the mixed method", async () => {
  const { station: fitted } = await design({ station: station("low.csv"), basicSpeed: { method: "mixed" } });
  const rates = Object.fromEntries(fitted.fits[0].parts.map(({ type, parameters }) => [type, parameters.stormRate]));
  // Two cyclones a year; a passage's days can hold a second, small peak.
  expect([Object.keys(rates), rates.cyclone >= 2, rates.cyclone < 3.5]).toEqual([["cyclone", "other"], true, true]);
});

test("a site ratio raises the simulated speed, but never lowers it", async () => {
  for (const [siteRatio, factor] of [
    [0.8, 1],
    [1.2, 1.2],
  ]) {
    const speeds = await design({ station: station("annual.csv"), basicSpeed: { siteRatio } });
    expect(derivedBy(speeds, "simulation")).toBeCloseTo(factor * (await alone()).u10, 9);
  }
});

test("tracks beside a given or an adopted speed lower nothing, and are not scaled up to it", async () => {
  const given = (speed) => ({ speed, averaging: "10min", height: 10, terrain: "II", returnPeriod: 100 });
  const erection = { years: 2 };
  for (const basicSpeed of [{ adopt: 90 }, { given: given(90) }]) {
    const [before, after] = [
      await design({ basicSpeed, erection, typhoon: null }),
      await design({ basicSpeed, erection }),
    ];
    const speedsIn = ({ u10, stages, codes: all }) => [u10, stages[0].u10, ...all.map(({ basic }) => basic[0].value)];
    expect(speedsIn(after)).toEqual(speedsIn(before));
    // A code's speed stands for all winds, and an adopted one for none.
    expect(codes(after).includes("other-winds-missing")).toBe("adopt" in basicSpeed);
  }
  const { u10 } = await alone();
  const [far, near] = [
    await design({ basicSpeed: { given: given(20) } }),
    await design({ basicSpeed: { given: given(0.95 * u10) } }),
  ];
  expect([far.u10, near.u10]).toEqual([u10, u10]);
  expect(codes(far)).not.toContain("other-winds-missing");
  expect(messageOf(near, "other-winds-missing")).toMatch(/are not added to the simulated ones/);
  expectPlain(near);
  expect(codes(await design({ basicSpeed: { adopt: 20 } }))).toContain("adopted-below-derived");
});

test.each([
  [{ typhoon: { surfaceRatio: 0.5 } }, "surfaceRatio", /needs a reason/],
  [{ typhoon: { modelError: 0 } }, "modelError", /needs a reason/],
  [{ typhoon: { governs: "simulation" } }, "governs", /needs a reason/],
  [{ typhoon: { governs: "record", reason: "x" } }, "governs", /no station/],
  [{ typhoon: { surfaceRatio: "calibrated", reason: "x" } }, "surfaceRatio", /No station can calibrate/],
  [{ typhoon: { from: 2008 } }, "from", /5 whole years/],
  [{ typhoon: { agency: "tokyo" } }, "agency", /one agency's values only/],
  [{ site: { terrain: "II" } }, "site", /needs the site's location/],
  [{ site: { terrain: "II", location: [50, 10] } }, "location", /No storm/],
  [{ site: { terrain: "I", location: SITE, u10Over: "site" } }, "u10Over", /terrain II/],
  [{ site: { terrain: "I", location: SITE, alpha: 0.12 }, basicSpeed: { adopt: 40 } }, "site", /adopted speed/],
  [{ station: station("annual.csv", { terrain: "III", alpha: 0.2 }) }, "tracks", /own alpha/],
  [
    { station: station("low.csv", { location: [-26, 128] }), basicSpeed: { method: "mixed" } },
    "location",
    /of the station/,
  ],
  [{ basicSpeed: { siteRatio: 1.1 } }, "siteRatio", /no station/],
])("%j is refused at the line of %s", async (parts, key, cause) => {
  const error = await refusal(design(parts));
  expect(error.problem).toMatch(cause);
  expect(
    textOf(parts)
      .split("\n")
      .slice(error.line - 2, error.line)
      .join(),
  ).toContain(`${key}:`);
});

test("the memo, the plots, speeds.json and the workbench all know of the tracks", async () => {
  const designed = await windy();
  const figures = await renderFigures(studyFigures(designed).filter(({ name }) => name.startsWith("cyclone")));
  const files = {
    ...dataFiles(designed),
    ...figureFiles(figures),
    "memo.html": memoHtml(composeMemo(designed, figures)),
  };
  expect(speedsSchema.parse(JSON.parse(files["speeds.json"])).typhoon).toEqual(
    JSON.parse(files["speeds.json"]).typhoon,
  );
  expect(designed.speeds.inputs.map(({ file }) => file)).toContain("t.txt");
  for (const { name } of designed.speeds.typhoon.hindcast.slice(0, 10)) expect(files["memo.html"]).toContain(name);
  for (const words of ["works out the worst", "Assumptions, and what they change", "which source governs at each"])
    expect(files["memo.html"]).toContain(words);
  expect(JSON.parse(files["cyclone-tracks.vl.json"]).datasets.coast.length).toBeGreaterThan(200);
  expect(Object.keys(files)).toEqual(expect.arrayContaining(["cyclone-hazard.svg", "cyclone-peaks.svg"]));
  expect(namedFiles(textOf())).toEqual(["t.txt"]);
});
