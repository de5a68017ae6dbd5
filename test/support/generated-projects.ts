import fc from "fast-check";
import { stringify } from "yaml";
import { jmaText, syntheticStorms } from "../../scripts/synthetic-tracks.mjs";
import { seededRandom } from "../../src/core/random.js";
import { WindbasisError } from "../../src/index.js";
import { Inputs } from "../../src/project/inputs.js";
import { studyFrom } from "../../src/study/study.js";
import { annualTable, dailyTable, days } from "./records.js";

// Synthetic records, and projects that mix stations, histories, sectors, storm lists and stages.

export const [FIRST, LAST] = [2001, 2012];

/** Steady wind, and in `stormyMonths` a storm about once a month. Each such climate has a curve of its own slope. */
function dailyClimate(seed, steady, storm, stormyMonths) {
  const random = seededRandom(seed);
  const calendar = days(`${FIRST}-01-01`, `${LAST}-12-31`);
  const storms = new Set(calendar.filter((day) => stormyMonths.includes(Number(day.slice(5, 7))) && random() < 1 / 25));
  const speedOn = (day) =>
    steady * (1 + 0.6 * Math.sqrt(-Math.log(random()))) + (storms.has(day) ? -storm * Math.log(random()) : 0);
  const table = dailyTable(
    calendar[0],
    calendar.at(-1),
    (day) => `${speedOn(day).toFixed(1)},${Math.floor(360 * random())}`,
    "max speed (m/s),direction",
  );
  return { table, list: `date\n${[...storms].join("\n")}\n` };
}

function annualClimate(seed, mode, scale) {
  const random = seededRandom(seed);
  const speeds = Array.from({ length: LAST - FIRST + 1 }, () =>
    (mode - scale * Math.log(-Math.log(random()))).toFixed(1),
  );
  return annualTable(speeds, "speed (m/s)", FIRST);
}

const DAILY = [dailyClimate(1, 4, 5, [8, 9]), dailyClimate(2, 8, 1.5, [1, 2, 12]), dailyClimate(3, 6, 3, [5, 6, 7])];
const SITE = [26, 128];
const tracksOf = (seed, deepest) =>
  jmaText(syntheticStorms(seededRandom(seed), { site: SITE, from: FIRST - 1, to: LAST - 1, perYear: 1, deepest }));

const FILES = {
  "weak.txt": tracksOf(6, 30),
  "strong.txt": tracksOf(7, 100),
  ...Object.fromEntries(
    DAILY.flatMap(({ table, list }, i) => [
      [`daily${i}.csv`, table],
      [`storms${i}.csv`, list],
    ]),
  ),
  "annual0.csv": annualClimate(4, 15, 4),
  "annual1.csv": annualClimate(5, 23, 0.8),
};

const oneOf = fc.constantFrom;
const maybe = (arbitrary) => fc.oneof(fc.constant(undefined), arbitrary);
const terrain = oneOf("I", "II", "III");
const bySector = (item) => fc.array(item, { minLength: 4, maxLength: 4 });
const merged = (...parts) => fc.tuple(...parts).map((all) => Object.assign({}, ...all));

const averaging = oneOf(
  { averaging: "10min" },
  { averaging: "1h" },
  { averaging: "3s" },
  { averaging: "3s", gustFactor: "wmo-at-sea" },
  { averaging: "2min", gustFactor: 1.2 },
  { averaging: "fastest-mile" },
);
const ground = fc.oneof(
  fc.record({ terrain }),
  fc.record({ sectorTerrain: bySector(terrain) }),
  fc.constant({ terrain: "II", alpha: 0.2 }),
);
const height = fc.record({ height: oneOf(10, 15, 32) });
const factor = fc.record({ factor: maybe(oneOf(0.9, 1.1)) });

/** With `ownGround`, every anemometer stays over terrain III by its own exponent. */
function station(records, ownGround) {
  const exposure = ownGround ? fc.record({ terrain: fc.constant("III"), alpha: oneOf(0.2, 0.25) }) : ground;
  const period = merged(
    oneOf({ to: 2004 }, { from: 2005, to: 2008 }, { from: 2009 }),
    fc.oneof(height, averaging, exposure, factor),
  );
  const more = fc.record({
    history: maybe(period.map((each) => [each])),
    sectorRatios: maybe(bySector(oneOf(0.9, 1, 1.2))),
    yearStart: maybe(fc.constant(7)),
  });
  return merged(records, averaging, exposure, height, factor, more);
}

const dailyRecord = oneOf(0, 1, 2).map((i) => ({ records: [`daily${i}.csv`], stormDates: `storms${i}.csv` }));
const annualRecord = oneOf(0, 1).map((i) => ({ records: [`annual${i}.csv`] }));

const risk = fc.record({ nonExceedance: oneOf(0.6, 0.8, 0.95) });
export const monthsFrom = (start, length) => Array.from({ length }, (_, i) => ((start + i - 1) % 12) + 1);
const inYears = fc.record({ years: oneOf(0.5, 1, 3), rule: oneOf("record", "manual", "half-load", "eurocode") });
const inSeason = fc.record({
  months: fc
    .tuple(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 1, max: 5 }))
    .map(([start, length]) => monthsFrom(start, length)),
  rule: oneOf("season", "record"),
});

/** A project of up to three stations, of which the first is daily. `final` is what may be done to the derived U10. */
export function projects(final = oneOf({}, { roundUpTo: 1 }, { adopt: 38 })) {
  const methods = oneOf("gumbel-gringorten", "gumbel-moments", "gumbel-harris", "ximis", "mixed");
  return fc.tuple(methods, oneOf(false, false, true)).chain(([method, ownGround]) => {
    const others = method.startsWith("gumbel") ? fc.oneof(dailyRecord, annualRecord) : dailyRecord;
    const stations = fc.tuple(station(dailyRecord, ownGround), fc.array(station(others, ownGround), { maxLength: 2 }));
    const stages = fc.tuple(merged(inYears, risk), merged(inSeason, risk));
    return fc.record({
      version: fc.constant(1),
      stations: stations.map((all) => all.flat().map((each, i) => ({ name: "ABC"[i], ...each }))),
      basicSpeed: merged(
        fc.record({ returnPeriod: oneOf(50, 100), margin: maybe(fc.constant(1.1)) }),
        fc.constant({ method, compare: [] }),
        final,
      ),
      site: fc.record({ terrain }),
      elements: fc.constant([{ name: "deck", height: 30 }]),
      erection: stages.map((all) => ({ stages: all.map((each, i) => ({ name: `stage ${i + 1}`, ...each })) })),
      deck: fc.constant({
        element: "deck",
        type: "cable-stayed-box",
        span: 366,
        width: 25,
        depth: 2.8,
        mass: 32000,
        bearings: "steel",
      }),
    });
  });
}

/** Shared, so that a record is read once for all the projects that read it alike. */
const inputs = new Inputs((name) => ({ name, content: FILES[name] }));

/** No design speed depends on the climate's tables, which are the quickest to fill at these settings. */
const BRIEF_CLIMATE = { durationMonths: 12, sectors: 8 };

export function studyOfGenerated(project) {
  const climate = project.stations?.some(({ stormDates }) => stormDates) ? BRIEF_CLIMATE : undefined;
  return studyFrom({ name: "project.yaml", content: stringify({ climate, ...project }) }, inputs);
}

export const designOf = async (project) => (await studyOfGenerated(project)).speeds;

/** The same, or the case is drawn again if the project is one that has to be refused. */
export function soundDesignOf(project) {
  return designOf(project).catch((error) => {
    fc.pre(!(error instanceof WindbasisError));
    throw error;
  });
}

/** Every speed of a design, by name. */
export function speedsOf({ u10, stages, elements, codes }) {
  const reference = (name, speeds) => ["ud", "urf", "urg", "urv"].map((key) => [`${name} ${key}`, speeds[key]]);
  const inCodes = codes.flatMap(({ basic, heights }) => [...basic, ...heights.flatMap(({ values }) => values)]);
  return Object.fromEntries([
    ["u10", u10],
    ...stages.flatMap(({ name, u10: governing, rules }) => [
      [name, governing],
      ...rules.map((each) => [`${name} by ${each.rule}`, each.u10]),
    ]),
    ...elements.flatMap((element) => [
      ...reference(element.name, element),
      ...element.erectionStages.flatMap((each) => reference(each.stage, each)),
    ]),
    ...inCodes.filter(({ unit }) => unit === "m/s" || unit === "km/h").map(({ symbol, value }) => [symbol, value]),
  ]);
}

/** Cyclones that govern, or that do not, with the stations placed or not. */
export const cyclones = fc.record({ file: oneOf("weak.txt", "strong.txt"), location: maybe(fc.constant([26.2, 128])) });

export const withTracks = (project, { file, location }) => ({
  ...project,
  typhoon: { tracks: [file] },
  site: { ...project.site, location: SITE },
  stations: project.stations?.map((each) => ({ ...each, location })),
});
