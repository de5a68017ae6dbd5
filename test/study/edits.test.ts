import { expect, test } from "vitest";
import { stringify } from "yaml";
import { Cache } from "../../src/core/cache.js";
import { seededRandom } from "../../src/core/random.js";
import { WindbasisError } from "../../src/index.js";
import { Inputs } from "../../src/project/inputs.js";
import { studyFrom } from "../../src/study/study.js";
import { withSetting } from "../../src/web/settings.js";
import { ascii, gaussian } from "../support/grids.js";
import { annualTable, dailyTable, LECTURE, LISBON, rayleigh } from "../support/records.js";
import { jmaText, SITE, storms } from "../support/tracks.js";

/** Edits of each project; 20 make every one that is listed. For a long search: EDITS=500 npx vitest run test/study/edits.test.ts */
const EDITS = Number(process.env.EDITS ?? 4);

function daily(seed) {
  const speed = rayleigh(seed);
  return dailyTable("2001-01-01", "2010-12-31", (_, i) => `${speed()},${(i * 37) % 360}`, "max speed,direction");
}
function mast(top) {
  const row = (_, i) => `${new Date(Date.UTC(2001, 0, 1, i)).toISOString()},${11 + (i % 7)},${top + (i % 7)},1.8\n`;
  return `time,speed_20m,speed_40m,speed_40m_std\n${Array.from({ length: 120 }, row).join("")}`;
}
const shapes = (twist) =>
  `mode,x,y,z,t\n${[0, 1, 2, 3, 4].map((i) => `1,${100 * i},0,${Math.sin(0.785 * i)},0\n2,${100 * i},0,0,${twist * Math.sin(0.785 * i)}`).join("\n")}`;

/** Each file has two synthetic contents, as when another of its name is dropped on the page. */
const CONTENTS = {
  "a.csv": [annualTable(LECTURE), annualTable(LECTURE.map((speed) => 2 * speed))],
  "b.csv": [annualTable(LISBON.map((speed) => speed / 9)), "year,speed\n"],
  "daily.csv": [daily(1), daily(2)],
  "mast.csv": [mast(12.5), mast(13)],
  "hill.asc": [60, 90].map((height) => ascii(gaussian(height), { side: 21 })),
  "tracks.txt": [2010, 2011].map((to) => jmaText(storms({ perYear: 1, to }))),
  "modes.csv": [0.5, 0.6].map((frequency) => `mode,f,M\n1,0.2,3e6\n2,${frequency},2e8\n`),
  "shapes.csv": [shapes(1), shapes(0.9)],
  "stays.csv": [80, 60].map((mass) => `name,mass,diameter\nS1,${mass},0.16\n`),
};

const station = (file, more) => ({
  records: [file],
  unit: "m/s",
  averaging: "10min",
  height: 10,
  terrain: "II",
  ...more,
});
const COMMON = {
  version: 1,
  basicSpeed: { compare: [] },
  site: { terrain: "II", location: SITE },
  elements: [
    { name: "deck", height: 20 },
    { name: "tower", towerHeight: 80 },
  ],
  erection: { years: 2 },
};
const BRIEF_CLIMATE = { durationMonths: 12, sectors: 8 };

// A setting with the values that it may be given besides its first. Some are refused, at a line that moves.
const EVERYWHERE = {
  notes: ["One line\nand another\n"],
  "site.terrain": ["I", "III"],
  "elements.0.height": [35],
  "basicSpeed.returnPeriod": [50],
};
const JOBS = {
  "two stations": [
    { stations: [station("a.csv", { name: "A" }), station("b.csv", { name: "B" })] },
    {
      "stations.0.name": ["C"],
      "stations.0.height": [20],
      "stations.1.unit": ["kn"],
      "stations.0.from": [1900, 2098],
      "stations.1.exclude": [[{ year: 1800, reason: "None" }]],
      "stations.0.history": [[{ to: 2005, height: 5 }]],
      "basicSpeed.method": ["gumbel-moments", "ximis"],
      "basicSpeed.margin": [1.1],
      "basicSpeed.confidence": [0.9],
      "basicSpeed.governingStation": ["B"],
    },
  ],
  "a daily record, a mast and a hill": [
    {
      station: station("daily.csv"),
      climate: BRIEF_CLIMATE,
      site: {
        terrain: "II",
        mast: { records: ["mast.csv"] },
        topography: { grid: "hill.asc", xy: [0, 0], xyUnit: "m" },
      },
    },
    {
      "station.exclude": [[{ year: 2003, reason: "Rebuilt" }]],
      "station.yearStart": [7],
      "climate.calm": [2],
      "site.azimuth": [40],
      "site.mast.strongFrom": [13],
      "site.topography.xy": [
        [200, 0],
        [9000, 0],
      ],
      "site.topography.elevationUnit": ["ft"],
      "site.topography.apply": ["by-sector"],
    },
  ],
  "best tracks": [
    { basicSpeed: { adopt: 30 }, typhoon: { tracks: ["tracks.txt"] } },
    { "typhoon.seed": [2], "typhoon.surfaceRatio": [0.7, "calibrated"], "site.location": [[26.5, 128]] },
  ],
  "modes and stays": [
    {
      basicSpeed: { adopt: 30 },
      stayTable: { file: "stays.csv" },
      dynamics: { modes: "modes.csv", shapes: "shapes.csv", width: 25, damping: 0.005, derivatives: "flat-plate" },
    },
    {
      "basicSpeed.adopt": [25],
      "dynamics.damping": [0.01],
      "dynamics.width": [20],
      "dynamics.coefficients": [{ on: "width", drag: 0.1, liftSlope: 4, momentSlope: 1 }],
      "dynamics.wind": [{ speed: 20 }, { speed: 120 }],
    },
  ],
};

/** A project that is edited, as in the workbench. `readings` counts how often each file's bytes were asked for. */
function desk(parts, cache = new Cache()) {
  const [sources, readings] = [new Map(), {}];
  const put = (name, version) => {
    async function* content() {
      readings[name] = (readings[name] ?? 0) + 1;
      yield new TextEncoder().encode(CONTENTS[name][version]);
    }
    sources.set(name, { name, content, version });
  };
  for (const name of Object.keys(CONTENTS)) put(name, 0);
  const first = { ...COMMON, ...parts };
  let text = stringify(first, { aliasDuplicateObjects: false });
  const keysOf = (setting) => setting.split(".").map((key) => (/^\d/.test(key) ? Number(key) : key));
  return {
    readings,
    files: Object.keys(CONTENTS).filter((name) => text.includes(` ${name}`)),
    set: (setting, value) => {
      text = withSetting(text, keysOf(setting), value ?? keysOf(setting).reduce((part, key) => part?.[key], first));
    },
    swap: (name) => put(name, 1 - sources.get(name).version),
    study: (kept = cache) =>
      studyFrom({ name: "project.yaml", content: text }, new Inputs((name) => sources.get(name), kept)),
  };
}

/** All that a study holds, or its refusal with the line. */
async function outcomeOf(study) {
  try {
    const { speeds, presentation } = await study;
    return JSON.stringify([speeds, presentation, presentation.workings()]);
  } catch (error) {
    if (error instanceof WindbasisError) return `Refused at ${error.setting}: ${error.message}`;
    throw error;
  }
}

test.each(Object.keys(JOBS))(
  "with %s, any sequence of edits gives exactly what a fresh run gives",
  async (job) => {
    const [parts, own] = JOBS[job];
    const cache = new Cache({ results: 30, bytes: Infinity });
    const { set, swap, study, files } = desk(parts, cache);
    const edits = [
      ...Object.entries({ ...EVERYWHERE, ...own }).flatMap(([setting, values]) =>
        values.map((value) => ({
          name: `${setting}: ${JSON.stringify(value)}`,
          apply: () => set(setting, value),
          undo: () => set(setting),
        })),
      ),
      ...files.map((file) => ({ name: file, apply: () => swap(file), undo: () => swap(file) })),
    ];
    const random = seededRandom(19);
    const shuffled = edits
      .map((edit) => [random(), edit])
      .sort(([a], [b]) => a - b)
      .map(([, edit]) => edit);
    const more = Array.from({ length: EDITS }, () => edits[Math.floor(random() * edits.length)]);

    await study();
    const applied = new Set();
    const outcomes = new Set();
    for (const edit of [...shuffled, ...more].slice(0, EDITS)) {
      const undone = applied.delete(edit);
      if (undone) edit.undo();
      else edit.apply();
      const outcome = await outcomeOf(study());
      cache.trim();
      expect(outcome === (await outcomeOf(study(new Cache()))), `after ${edit.name}`).toBe(true);
      outcomes.add(outcome);
      // A refusal would hide every later edit.
      if (outcome.startsWith("Refused")) (undone ? edit.apply : edit.undo)();
      if (undone === outcome.startsWith("Refused")) applied.add(edit);
    }
    expect([...outcomes].filter((each) => !each.startsWith("Refused")).length).toBeGreaterThan(
      Math.min(EDITS, edits.length) / 2,
    );
  },
  3_600_000,
);

test("an error's line follows its setting down the file", async () => {
  const { set, study } = desk({ station: station("a.csv") });
  await study();
  const lineOf = () => study().catch(({ message }) => message);
  set("station.exclude", [{ year: 1800, reason: "None" }]);
  const [, before] = /project.yaml, line (\d+)/.exec(await lineOf());
  set("site.azimuth", 10);
  expect(await lineOf()).toContain(`line ${Number(before) + 1}:`);
});

test("no file is read again for a new height, terrain or return period, and only a new period fits again", async () => {
  const { set, study, readings } = desk(JOBS["a daily record, a mast and a hill"][0]);
  const [first, read] = [await study(), { ...readings }];
  for (const [setting, value] of Object.entries({
    "elements.0.height": 35,
    "site.terrain": "I",
    "site.mast.strongFrom": 12,
    "basicSpeed.margin": 1.1,
    "station.name": "Harbour",
  })) {
    set(setting, value);
    const { speeds } = await study();
    expect(speeds.station.fits).toBe(first.speeds.station.fits);
    expect(speeds.climate).toBe(first.speeds.climate);
  }
  set("basicSpeed.returnPeriod", 50);
  expect((await study()).speeds.station.fits).not.toBe(first.speeds.station.fits);
  expect(readings).toEqual(read);
  expect([read["daily.csv"], read["hill.asc"]]).toEqual([1, 1]);
});

test("a new deck height simulates no storm again, and a new tower no flutter", async () => {
  const { set, study, readings } = desk({ ...JOBS["modes and stays"][0], ...JOBS["best tracks"][0] });
  const first = await study();
  set("elements.1.towerHeight", 90);
  expect((await study()).presentation.dynamics[0].branches).toBe(first.presentation.dynamics[0].branches);
  set("elements.0.height", 35);
  expect((await study()).speeds.typhoon).toBe(first.speeds.typhoon);
  expect(new Set(Object.values(readings))).toEqual(new Set([1]));
});
