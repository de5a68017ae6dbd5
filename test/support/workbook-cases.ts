import { stringify } from "yaml";
import { jmaText, syntheticStorms } from "../../scripts/synthetic-tracks.mjs";
import { seededRandom } from "../../src/core/random.js";
import { METHOD_IDS } from "../../src/index.js";
import { ascii, gaussian } from "./grids.js";
import { annualTable, dailyTable, LECTURE, LISBON, study } from "./records.js";

// Projects of every kind, each with changes that a checker might make. All but the Lisbon and lecture maxima are synthetic.
// A change is made twice: in the workbook's `cell`, and `as` it would be in the project or its files.
// `stale` matches the results that the workbook must withdraw; all the others must follow.

const STORM_DAY = "2004-09-10";

function daily(seed, storm = 31) {
  const random = seededRandom(seed);
  const rowOn = (day, i) => {
    const speed = 7 * Math.sqrt(-Math.log(random())) + 1;
    return `${day === STORM_DAY ? storm : speed.toFixed(2)},${(i * 37) % 360},${i % 7 < 2 ? "squall" : "gale"}`;
  };
  return dailyTable("2001-01-01", "2008-12-31", rowOn, "max speed (m/s),direction,type");
}

const lisbon = (first = LISBON[0]) => annualTable([first, ...LISBON.slice(1)], "speed (km/h)", 1941);

const FILES = {
  "lisbon.csv": lisbon(),
  "lecture.csv": annualTable(LECTURE),
  "daily.csv": daily(1),
  "gaps.csv": daily(1).replace(/^2002-0[1-6].*\n/gm, ""),
  "site.csv": daily(1).replace(/^200[^45].*\n/gm, ""),
  "hill.asc": ascii(gaussian()),
  "tracks.txt": jmaText(
    syntheticStorms(seededRandom(7), { site: [26, 128], from: 1995, to: 2010, perYear: 1, deepest: 100 }),
  ),
};

const MEANS = { averaging: "10min", height: 10, terrain: "II" };
const [ANNUAL, DAILY] = ["lisbon.csv", "daily.csv"].map((file) => ({ records: [file], ...MEANS }));

const BASE = {
  version: 1,
  station: ANNUAL,
  basicSpeed: { returnPeriod: 100, compare: [] },
  site: { terrain: "II" },
  elements: [
    { name: "deck", height: 45 },
    { name: "tower", towerBase: 10, towerHeight: 120 },
  ],
  erection: { stages: [{ name: "works", years: 2, nonExceedance: 0.8 }] },
};

const project = ({ basicSpeed, ...parts }) => ({
  ...BASE,
  ...parts,
  basicSpeed: { ...BASE.basicSpeed, ...basicSpeed },
});
const without = (basicSpeed, parts = {}) => ({
  ...BASE,
  station: undefined,
  basicSpeed: { returnPeriod: 100, ...basicSpeed },
  ...parts,
});

const setting = (path, value) => (changed) => {
  const keys = path.split(".");
  keys.slice(0, -1).reduce((part, key) => part[key], changed)[keys.at(-1)] = value;
};
const input = (sheet, symbol, path, to, more = {}) => ({
  name: `${path} is ${to}`,
  cell: { sheet, symbol, to, under: more.under },
  as: setting(path, to),
  stale: more.stale,
});

const maximum = (stale, sheet = "Maxima") => ({
  name: "a maximum is changed",
  cell: { sheet, first: "1941", to: 141 },
  files: { "lisbon.csv": lisbon(141) },
  stale,
});
const storm = (stale, first = STORM_DAY, sheet = "Maxima") => ({
  name: "a storm is changed",
  cell: { sheet, first, to: 27.5 },
  files: { "daily.csv": daily(1, 27.5) },
  stale,
});
const period = (stale, to = 50) => input("Basic speed", "T", "basicSpeed.returnPeriod", to, { stale });
const height = (to, stale) => input("Speeds", "z", "elements.0.height", to, { stale });
const duration = (to, stale) => input("Erection", "n", "erection.stages.0.years", to, { stale });
const anemometer = (stale, sheet = "Fit", path = "station") => input(sheet, "zs", `${path}.height`, 16, { stale });
const size = (member, symbol, path, to, stale) =>
  input("Loads", symbol, path, to, { under: `${member}: sizes`, stale });

const ALL = /./;
const OF_DECK = /of deck/;
const WITH_ROOTS = ["gumbel-mle", "gev-lmoments", "gev-mle", "gpd", "weibull-parent"];
const ON_RECORD = ["ximis", "gpd", "gumbel-monthly", "weibull-parent", "mixed"];

function methodCase(method, options = {}) {
  const stale = WITH_ROOTS.includes(method) ? ALL : undefined;
  const station = ON_RECORD.includes(method) ? { ...DAILY, stormTypeColumn: "type" } : ANNUAL;
  const readings = method === "weibull-parent" ? [] : [station === ANNUAL ? maximum(stale) : storm(stale)];
  return {
    name: [method, ...Object.values(options)].join(", "),
    project: project({ station, basicSpeed: { method, ...options } }),
    changes: [...readings, period(), ...(station === ANNUAL ? [] : [anemometer(stale)])],
  };
}

const LOADS = [
  { element: "deck", kind: "girder", width: 22, depth: 3.5, lift: -0.2, moment: 0.03 },
  { name: "truss", element: "deck", kind: "truss", depth: 9, solidity: 0.3, floorDepth: 1.2, width: 20, lift: 0.1 },
  { element: "tower", kind: "tower", width: 4, shafts: 2, webArea: 0.5 },
  { name: "pylon", element: "tower", kind: "tower", width: 3, widthAlong: 3, shafts: 1, drag: 1.5, dragAlong: 1.5 },
  { name: "stay", element: "tower", kind: "cable", diameter: 0.2, length: 100 },
  { name: "box", element: "deck", kind: "girder", width: 26, depth: 3, drag: 0.16, dragOn: "width" },
];

const PART_BUILT = {
  stages: [{ name: "works", years: 2, freeStanding: true, heights: [{ element: "tower", towerHeight: 60 }] }],
};
const MODES = { verticalFrequency: 0.2, torsionalFrequency: 0.5 };
const WINTER = { name: "winter", months: [12, 1, 2], rule: "season" };
const TYPHOON = { typhoon: { tracks: ["tracks.txt"] }, site: { terrain: "II", location: [26, 128] } };
const HILL = { shape: "ridge", height: 80, upwindLength: 400, downwindLength: 300, distance: 40 };

const UPWIND = [
  { terrain: "I", length: 800, side: "west" },
  { terrain: "III", side: "west" },
  { terrain: "III", side: "east" },
];
const CABLES = { name: "cables", deckHeight: 23, towerTop: 90 };
const OF_PARTS = /of (pier|deck|cables)/;

export const CASES = [
  {
    name: "a record, with margin, rounding, a part-built tower and loads",
    project: project({
      basicSpeed: { margin: 1.05, siteRatio: 1.1, roundUpTo: 0.5 },
      erection: PART_BUILT,
      loads: LOADS,
    }),
    changes: [
      maximum(),
      period(),
      period(undefined, 101),
      anemometer(),
      input("Basic speed", "km", "basicSpeed.margin", 1.2),
      ...[45.01, 100, 130].map((to) => height(to)),
      input("Speeds", "zbase", "elements.1.towerBase", 40),
      input("Speeds", "Htower", "elements.1.towerHeight", 200),
      ...[0.2, 1].map((to) => duration(to)),
      size("deck", "B", "loads.0.width", 40),
      size("truss", "φ", "loads.1.solidity", 0.5),
      size("tower", "b", "loads.2.width", 5),
      size("pylon", "b", "loads.3.width", 5),
      size("box", "B", "loads.5.width", 30),
    ],
  },
  ...METHOD_IDS.map((method) => methodCase(method)),
  methodCase("gumbel-monthly", { months: "separate" }),
  {
    name: "the Honshu-Shikoku standard, with a service life",
    project: {
      ...project({ standard: "honshu-shikoku", site: { terrain: "III" }, erection: PART_BUILT, loads: LOADS }),
      basicSpeed: { serviceLife: 100, nonExceedance: 0.5, compare: [] },
    },
    changes: [maximum(), height(70), input("Basic speed", "n", "basicSpeed.serviceLife", 60)],
  },
  {
    name: "a history of gusts, fastest miles and turbulence",
    project: project({
      station: {
        ...ANNUAL,
        history: [
          { to: 1950, averaging: "fastest-mile", height: 15 },
          { from: 1951, to: 1958, averaging: "3s", factor: 1.1 },
          { from: 1959, to: 1964, averaging: "3s", gustFactor: "turbulence" },
        ],
      },
      site: { terrain: "IV", profile: "formula" },
    }),
    changes: [maximum(), height(12), input("Fit", "zs", "station.history.0.height", 25)],
  },
  {
    name: "terrain and ratios by direction, and a season",
    project: project({
      station: {
        ...DAILY,
        terrain: undefined,
        sectorTerrain: ["I", "II", "III", "II"],
        sectorRatios: [1, 1.1, 1.2, 0.9],
      },
      erection: { stages: [...BASE.erection.stages, WINTER] },
    }),
    changes: [storm(/winter by season|during winter/, "2004"), period(), anemometer(ALL)],
  },
  {
    name: "stations whose curves cross",
    project: project({
      station: undefined,
      stations: [
        { name: "Steady", ...ANNUAL, factor: 0.86 },
        { name: "Stormy", ...DAILY },
      ],
      basicSpeed: { roundUpTo: 1 },
      erection: { stages: [...BASE.erection.stages, WINTER] },
    }),
    changes: [
      maximum(/winter by season|during winter/, "Maxima 1"),
      period(undefined, 20),
      period(undefined, 2000),
      duration(30),
    ],
  },
  {
    name: "works so short that one station's fit gives no speed",
    project: project({
      station: undefined,
      stations: [
        { name: "Steady", ...ANNUAL, factor: 0.86 },
        { name: "Stormy", ...DAILY },
      ],
      basicSpeed: { method: "gumbel-harris" },
      erection: { stages: [0.005, 0.02].map((years, i) => ({ name: `lift ${i + 1}`, years, rule: "half-load" })) },
    }),
    changes: [],
  },
  {
    name: "a named station and an adopted speed",
    project: project({
      station: undefined,
      stations: [
        { name: "Far", records: ["lecture.csv"], ...MEANS },
        { name: "Near", ...ANNUAL },
      ],
      basicSpeed: { governingStation: "Near", adopt: 44 },
    }),
    changes: [maximum(undefined, "Maxima 2"), period(), input("Basic speed", "U10", "basicSpeed.adopt", 50)],
  },
  {
    name: "an adopted speed, a stated E1 and a full model",
    project: without(
      { adopt: 40 },
      {
        site: { terrain: "I", profile: "table" },
        elements: [
          { name: "deck", height: 45, e1: 1.2, fullModel: true },
          { name: "pier", deckElevations: [20, 30, 25] },
        ],
      },
    ),
    changes: [period(), duration(0.5), input("Speeds", "z2", "elements.1.deckElevations.1", 60)],
  },
  {
    name: "a given fastest mile",
    project: without({
      given: { speed: 90, unit: "mph", averaging: "fastest-mile", height: 10, terrain: "II", returnPeriod: 50 },
      margin: 1.1,
    }),
    changes: [period(undefined, 150), input("Basic speed", "Vgiven", "basicSpeed.given.speed", 110)],
  },
  {
    name: "a year with gaps",
    project: project({ station: { ...DAILY, records: ["gaps.csv"] } }),
    changes: [anemometer()],
  },
  {
    name: "months with gaps",
    project: project({ station: { ...DAILY, records: ["gaps.csv"] }, basicSpeed: { method: "gumbel-monthly" } }),
    changes: [],
  },
  {
    name: "ratios measured at the site",
    project: project({ station: { ...DAILY, siteRecord: { ...DAILY, records: ["site.csv"], height: 8 } } }),
    changes: [storm(ALL, "2004"), anemometer(ALL), period()],
  },
  {
    name: "a deck that is deeper in one stage, on terrain 0",
    project: project({
      site: { terrain: "0", alpha: 0.1, iu: 0.1, gradientHeight: 400, muF: 1.1 },
      deck: {
        element: "deck",
        type: "cable-stayed-box",
        span: 366,
        width: 25,
        depth: 2.8,
        mass: 32000,
        bearings: "steel",
      },
      erection: {
        stages: [
          { name: "works", years: 2, deck: { ...MODES, loadedDepth: 4 } },
          { name: "paving", years: 1, deck: MODES },
        ],
      },
    }),
    changes: [
      size("deck", "B", "deck.width", 18),
      size("deck", "D", "deck.depth", 3.4, /^(load|pressure) . of deck, during works/),
      input("Speeds", "α", "site.alpha", 0.14),
    ],
  },
  {
    // The mean category on the west is 3 − 1600 / D, which is nearest to II for D from 1067 to 3200 m.
    name: "a terrain from the ground upwind",
    project: project({
      site: { upwind: UPWIND },
      elements: [{ name: "pier", height: 8 }, { name: "deck", height: 23 }, CABLES],
      erection: { years: 2 },
      loads: [LOADS[0]],
    }),
    changes: [
      ...[10.7, 32].map((to) => input("Speeds", "z", "elements.1.height", to)),
      ...[10.6, 32.1].map((to) => input("Speeds", "z", "elements.1.height", to, { stale: OF_PARTS })),
      input("Speeds", "z", "elements.0.height", 50, { under: "pier, completed" }),
    ],
  },
  {
    name: "a terrain upwind of the lowest part, over a river, by the power law",
    project: project({
      site: { upwind: UPWIND.slice(0, 2), riverWidth: 300, profile: "power-law" },
      elements: [{ name: "pier", height: 23 }, CABLES],
    }),
    changes: [height(9), height(40, /of (pier|cables)/)],
  },
  {
    name: "a ridge",
    project: project({ site: { terrain: "II", topography: { hill: HILL } }, erection: PART_BUILT }),
    changes: [
      height(20),
      height(700, OF_DECK),
      input("Speeds", "H", "site.topography.hill.height", 150, { stale: /of (deck|tower)/ }),
    ],
  },
  {
    name: "an elevation grid",
    project: project({ site: { terrain: "II", topography: { grid: "hill.asc", xy: [0, 0], xyUnit: "m" } } }),
    changes: [maximum(), height(20, OF_DECK)],
  },
  {
    name: "a grid applied by sector",
    project: project({
      station: DAILY,
      site: { terrain: "II", topography: { grid: "hill.asc", xy: [0, 0], xyUnit: "m", apply: "by-sector" } },
    }),
    changes: [period(/completed/)],
  },
  {
    name: "typhoons that may not govern",
    project: project({ ...TYPHOON, typhoon: { tracks: ["tracks.txt"], governs: "record", reason: "A trial." } }),
    changes: [maximum(), period()],
  },
  {
    name: "typhoons beside a given speed",
    project: without(
      { given: { speed: 30, averaging: "10min", height: 10, terrain: "II", returnPeriod: 50 } },
      TYPHOON,
    ),
    changes: [input("Basic speed", "Vgiven", "basicSpeed.given.speed", 70, { stale: /by eurocode/ })],
  },
  {
    name: "typhoons beside a daily record",
    project: project({ ...TYPHOON, station: DAILY, erection: { stages: [...BASE.erection.stages, WINTER] } }),
    changes: [storm(ALL, "2004"), period(ALL), height(20), duration(5, /works by record|during works/)],
  },
  {
    name: "typhoons beside annual maxima",
    project: project({ ...TYPHOON, erection: { stages: [{ name: "works", years: 2, rule: "manual" }] } }),
    changes: [
      maximum(/by record|by eurocode/),
      input("Basic speed", "km", "basicSpeed.margin", 1.2, { stale: /by record|by eurocode/ }),
    ],
  },
];

/** The study of a case, or of the same with a change. */
export function studyOf({ project: stated }, change = undefined) {
  const changed = structuredClone(stated);
  change?.as?.(changed);
  return study(stringify(changed), { ...FILES, ...change?.files });
}
