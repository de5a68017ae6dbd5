import { describe, expect, test } from "vitest";
import { hillSpeedUp, parseProject, terrainSpeedUp } from "../../src/index.js";
import { composeMemo } from "../../src/report/compose.js";
import { speedsSchema } from "../../src/report/data/speeds-schema/index.js";
import { memoMarkdown } from "../../src/report/render/markdown.js";
import { namedFiles } from "../../src/web/settings.js";
import { ascii, gaussian } from "../support/grids.js";
import { exactly } from "../support/numbers.js";
import {
  annualTable,
  codes,
  dailyTable,
  design,
  LECTURE,
  messageOf,
  projectText,
  rayleigh,
  refusal,
  STATION,
  study,
} from "../support/records.js";

/** Six synthetic years in which every wind has one direction. */
const blowingFrom = (direction, factor = 1) => {
  const speed = rayleigh(3);
  return dailyTable(
    "2001-01-01",
    "2006-12-31",
    () => `${(factor * speed()).toFixed(4)},${direction}`,
    "max speed (m/s),direction",
  );
};

/** The ridge runs from north to south, and the hollow is the same upside down. */
const FILES = {
  "r.csv": annualTable(LECTURE),
  "north.csv": blowingFrom(360),
  "east.csv": blowingFrom(90),
  "hill.asc": ascii(gaussian()),
  "peak.asc": ascii(gaussian(500)),
  "ridge.asc": ascii(gaussian(60, 900, 300)),
  "hollow.asc": ascii((...point) => 100 - gaussian(30, 900, 300)(...point)),
  "gorge.asc": ascii((...point) => 300 - gaussian(150, 900, 300)(...point)),
};

const grid = (name, more = "") => `topography: { grid: ${name}.asc, xy: [0, 0], xyUnit: m, ${more} }`;
const site = (ground) => `{ terrain: II, ${ground} }`;
const station = (file, more = "") => `{ ${STATION.replace("r.csv", file)}, ${more} }`;
const run = (parts) => design({ basicSpeed: "{ compare: [] }", ...parts }, FILES);
const modelled = async (name, height) =>
  (await terrainSpeedUp({ name, content: FILES[`${name}.asc`] }, { xy: [0, 0], height })).sectors.map(
    ({ speedUp }) => speedUp,
  );
const inCode = ({ codes: all }, id, wanted, element = 0) =>
  all.find(({ code }) => code === id).heights[element].values.findLast(({ symbol }) => symbol === wanted)?.value;
const memoOf = async (parts) =>
  memoMarkdown(composeMemo(await study({ basicSpeed: "{ compare: [] }", ...parts }, FILES), []));

const GIVEN = site("topography: { speedUp: 1.25 }");

describe("the factor reaches everything once", async () => {
  const parts = {
    station: station("east.csv"),
    elements: "[{ name: deck, height: 20 }, { name: tower, towerHeight: 60 }, { name: pier, height: 8 }]",
    erection: "{ years: 2 }",
    deck: "{ element: deck, type: cable-stayed-box, span: 366, width: 20, depth: 2.8, mass: 20000, bearings: steel }",
    towers: "[{ element: tower, width: 2.5, frequency: 1.3, mass: 19490, strouhal: 0.12 }]",
    stayCables: "[{ name: S1, mass: 85, diameter: 0.16, length: 270, tension: 5200 }]",
    codes: "{ aashto2017: {}, japan1454: {}, kds41: {}, tcvn2737: {}, jtg3360: {} }",
  };
  // A site ratio scales the same wind by another road, so the two designs must agree below U10.
  const [level, hill, scaled] = await Promise.all([
    run(parts),
    run({ ...parts, site: GIVEN }),
    run({ ...parts, basicSpeed: "{ compare: [], siteRatio: 1.25 }" }),
  ]);

  test("U10 and E1 stay, and every speed, completed and during erection, grows by it", () => {
    expect([hill.u10, hill.stages[0].u10]).toEqual([level.u10, level.stages[0].u10]);
    const states = ({ elements }) => elements.flatMap((element) => [element, element.erection]);
    for (const [i, { e1, iu, ...plain }] of states(level).entries()) {
      const raised = ["ud", "urf", "urg", "urv"].map((key) => [key, exactly(1.25 * plain[key])]);
      expect(states(hill)[i]).toMatchObject({ e1, iu, speedUp: 1.25, ...Object.fromEntries(raised) });
    }
  });

  test("the loads grow by its square", () => {
    const loadsOf = ({ loads }) => loads.flatMap(({ cases }) => cases.map(({ load }) => load));
    expect(loadsOf(level).length).toBeGreaterThan(1);
    expect(loadsOf(hill)).toEqual(loadsOf(level).map((load) => exactly(1.25 ** 2 * load)));
  });

  test("the checks' demands, how often they are reached, and the hours of lock-in are those of a wind that much stronger", () => {
    const figures = ({ checks }) =>
      checks.flatMap(({ reference, returnPeriod, exposure }) => [reference, returnPeriod, exposure?.perYear]);
    expect(hill.checks.some(({ returnPeriod }) => returnPeriod > 1.1)).toBe(true);
    expect(hill.checks.some(({ exposure }) => exposure?.perYear > 0)).toBe(true);
    expect(figures(hill)).toEqual(
      figures(scaled).map((value) => (value ? expect.closeTo(value, 5 - Math.log10(value)) : value)),
    );
    expect(figures(hill)).not.toEqual(figures(level));
  });

  test.each([
    ["en1991", "v_m", 1],
    ["aashto", "V_DZ", 1],
    ["aashto", "P_D", 2],
    ["aashto2017", "P_Z", 2],
    ["japan1454", "V_H", 1],
    ["kds41", "V_H", 1],
    ["tcvn2737", "W_z", 2],
    ["jtg3360", "U_d", 1],
    ["en1991", "I_v", -1],
    ["asce7", "K_z", 0],
  ])("in %s, %s has it to the power of %d", (id, symbol, power) => {
    for (const element of [0, 1, 2])
      expect(inCode(hill, id, symbol, element) / inCode(level, id, symbol, element)).toBeCloseTo(1.25 ** power, 9);
  });

  test("ASCE has it as K_zt, and no code's basic speed has it", () => {
    expect(inCode(hill, "asce7", "K_zt")).toBe(1.25 ** 2);
    expect(hill.codes.map(({ basic }) => basic)).toEqual(level.codes.map(({ basic }) => basic));
  });

  test("a design without topography has none of its keys", () => {
    expect(JSON.stringify(level)).not.toMatch(/speedUp|[tT]opography"|terrainChoice/);
  });
});

describe("what may already hold the hill", () => {
  test("a stated orography replaces it in the Eurocode alone", async () => {
    const speeds = await run({ site: GIVEN, codes: "{ en1991: { orography: 1.1 } }" });
    expect(inCode(speeds, "en1991", "v_m") / inCode(await run({}), "en1991", "v_m")).toBeCloseTo(1.1, 9);
    expect(speeds.elements[0].speedUp).toBe(1.25);
    expect(messageOf(speeds, "topography-replaced")).toMatch(/1\.1 replaces.*1\.250/);
  });

  test.each([
    ["", 1.25, true],
    ["inE1: false", 1.25, false],
    ["inE1: true", 1, false],
  ])("a stated E1 with '%s' is multiplied by %d, and the codes still have the hill", async (key, factor, doubted) => {
    const speeds = await run({
      site: site(`topography: { speedUp: 1.25, ${key} }`),
      elements: "[{ name: deck, height: 20, e1: 1.4 }, { name: pier, height: 8 }]",
      erection: "{ years: 2 }",
    });
    const [deck, pier] = speeds.elements;
    for (const state of [deck, deck.erection]) expect(state.ud).toBeCloseTo(1.4 * factor * state.u10, 9);
    expect([pier.speedUp, inCode(speeds, "en1991", "c_o")]).toEqual([1.25, 1.25]);
    expect(codes(speeds).includes("topography-twice")).toBe(doubted);
  });

  test.each([
    [{ basicSpeed: "{ siteRatio: 1.2, compare: [] }" }, /ratio of 1.2 .*siteRatio/],
    [{ station: station("r.csv", "sectorRatios: [1, 1.3, 1, 1]") }, /by sector of 1.3 .*sectorRatios/],
    [
      {
        station: station("r.csv", "location: [35.004, 135]"),
        site: site("location: [35, 135], topography: { speedUp: 1.25 }"),
      },
      /445 m from the site/,
    ],
  ])("a ratio, or a station close by, is warned of (%#)", async (parts, message) => {
    expect(messageOf(await run({ site: GIVEN, ...parts }), "topography-twice")).toMatch(message);
  });

  test("a record at the site certainly holds it, and the two are refused", async () => {
    const error = await refusal(
      run({ site: GIVEN, station: station("east.csv", `siteRecord: ${station("east.csv")}`) }),
    );
    expect(error).toMatchObject({
      line: 3,
      setting: "site.topography.speedUp",
      problem: expect.stringMatching(/twice/),
    });
  });

  test("a mast's exponent holds its fall with height, so the design takes it at 10 m and the codes at the height", async () => {
    const rows = Array.from(
      { length: 60 },
      (_, i) => `${new Date(Date.UTC(2001, 0, 1, i)).toISOString()},${0.95 * (12 + i / 10)},${12 + i / 10}\n`,
    );
    const mast =
      "mast: { records: [m.csv], unit: m/s, levels: [{ height: 20, column: a }, { height: 40, column: b }], adopt: [alpha] }";
    const speeds = await design(
      {
        station: undefined,
        basicSpeed: "{ adopt: 30 }",
        site: site(`${mast}, ${grid("hill", "z0: 0.03")}`),
        elements: "[{ name: deck, height: 100 }]",
      },
      { ...FILES, "m.csv": `time,a,b\n${rows.join("")}` },
    );
    expect(speeds.elements[0].speedUp).toBeCloseTo(1.373, 2);
    expect(inCode(speeds, "en1991", "c_o")).toBeCloseTo(1.138, 2);
  });

  test("a station on the site's own hill, lowered and raised again, gives back what it measured", async () => {
    const elements = "[{ name: deck, height: 10 }]";
    const both = await run({
      elements,
      station: station("r.csv", grid("hill", "lower: true")),
      site: site(grid("hill")),
    });
    expect(both.elements[0].ud).toBeCloseTo((await run({ elements })).elements[0].ud, 3);
  });
});

describe("from a grid", () => {
  test("each element, and a part-built tower, takes the highest sector at its own height", async () => {
    const speeds = await run({
      site: site(grid("hill", "z0: 0.03")),
      elements: "[{ name: deck, height: 30 }, { name: tower, height: 100 }]",
      erection: "{ stages: [{ name: low, years: 1, elements: [tower], heights: [{ element: tower, height: 10 }] }] }",
    });
    const [deck, tower] = speeds.elements;
    expect([deck, tower, tower.erection].map(({ speedUp }) => speedUp)).toEqual(
      [1.245, 1.138, 1.373].map((each) => expect.closeTo(each, 2)),
    );
    expect(speeds.inputs.map(({ file }) => file)).toContain("hill.asc");
    expect(speeds.defaults).toEqual(
      expect.arrayContaining([
        { setting: "site.topography.apply", value: "highest" },
        { setting: "site.topography.elevationUnit", value: "m" },
      ]),
    );
    expect(speedsSchema.parse(speeds).topography).toEqual(speeds.topography);
  });

  test.each(["highest", "by-sector"])("shelter is never credited, with apply: %s", async (apply) => {
    const parts = { station: station("east.csv"), erection: "{ years: 2 }" };
    const [sheltered, level] = await Promise.all([
      run({ ...parts, site: site(grid("hollow", `apply: ${apply}`)) }),
      run(parts),
    ]);
    expect(Math.max(...sheltered.topography.profile[0].sectors.map(({ speedUp }) => speedUp))).toBeLessThan(1);
    expect(sheltered.elements[0]).toMatchObject({
      speedUp: 1,
      ud: level.elements[0].ud,
      erection: { ud: level.elements[0].erection.ud },
    });
    expect(inCode(sheltered, "en1991", "v_m")).toBe(inCode(level, "en1991", "v_m"));
    expect(codes(sheltered)).toEqual(expect.arrayContaining(["lee"]));
  });

  test("by sector, winds along a ridge take that sector's speed-up; erection keeps the highest; the worst station governs", async () => {
    const sectors = await modelled("ridge", 17.645);
    const parts = { site: site(grid("ridge", "apply: by-sector")), erection: "{ years: 2 }" };
    const along = await run({ ...parts, station: station("north.csv") });
    expect(along.elements[0]).toMatchObject({ speedUp: exactly(sectors[0]), erection: { speedUp: sectors[4] } });
    expect(inCode(along, "en1991", "c_o")).toBeCloseTo(sectors[0], 9);
    const stations = `[${station("north.csv", "name: A, factor: 1.05")}, ${station("east.csv", "name: B")}]`;
    expect((await run({ ...parts, station: undefined, stations })).elements[0].speedUp).toBeCloseTo(
      sectors[4] / 1.05,
      9,
    );
  });

  test("a speed adopted well above the record's does not take the record's directions in silence", async () => {
    const parts = { station: station("north.csv"), site: site(grid("ridge", "apply: by-sector")) };
    const adopting = (speed) => run({ ...parts, basicSpeed: `{ compare: [], adopt: ${speed} }` });
    const high = await adopting(60);
    expect(messageOf(high, "adopted-by-sector")).toMatch(/U10 is 60.0 m\/s/);
    expect(codes(await adopting(Math.ceil(high.basicSpeed.derived)))).not.toContain("adopted-by-sector");
  });

  test.each([
    [{ site: site(grid("hill", "apply: by-sector")) }, "site.topography.apply"],
    [
      { site: site(grid("hill", "apply: by-sector")), station: undefined, basicSpeed: "{ adopt: 30 }" },
      "site.topography.apply",
    ],
    [{ site: site("topography: { grid: hill.asc }") }, "site.topography.xy"],
    [{ site: site("location: [35, 135], topography: { grid: hill.asc }") }, "site.location"],
    [{ site: site("topography: { grid: hill.asc, xy: [9000, 0] }") }, "site.topography.xy"],
    [{ site: site(grid("hill", "speedUp: 1.2")) }, "site.topography.speedUp"],
    [{ site: site("topography: { speedUp: 0.9 }") }, "site.topography.speedUp"],
    [{ site: site("topography: { speedUp: 1.2, z0: 0.1 }") }, "site.topography.z0"],
    [
      { site: site("topography: { hill: { shape: ridge, height: 30, upwindLength: 200, distance: 50 } }") },
      "site.topography.hill.downwindLength",
    ],
    [{ site: site("riverWidth: 300") }, "site.riverWidth"],
    [{ station: station("r.csv", grid("peak", "lower: true")) }, "station.topography.lower"],
    [{ station: station("r.csv", grid("gorge")) }, "station.topography.grid"],
    [{ station: station("r.csv", grid("hill", "lower: true")).replace("10min", "3s") }, "station.topography.lower"],
  ])("what cannot be applied is refused at its line (%#)", async (parts, setting) => {
    expect(await refusal(run(parts))).toMatchObject({ setting, file: "project.yaml", line: expect.any(Number) });
  });
});

test("a stated hill gives the Eurocode's factor to the design, and ASCE its own", async () => {
  const hill = { shape: "escarpment", height: 30, upwindLength: 200, distance: 50 };
  const speeds = await run({
    station: undefined,
    basicSpeed: "{ given: { speed: 40, code: kds41 } }",
    site: site(`topography: { hill: ${JSON.stringify(hill)} }`),
    elements: "[{ name: deck, height: 10 }]",
  });
  expect([speeds.elements[0].speedUp, inCode(speeds, "en1991", "c_o")]).toEqual(
    Array(2).fill(hillSpeedUp(hill).speedUp),
  );
  expect(inCode(speeds, "asce7", "K_zt")).toBeCloseTo(1.3777, 4);
});

test("a stated hill says where the code's one section understates it", () => {
  const round = { shape: "hill", height: 30, upwindLength: 700, downwindLength: 700, distance: 0 };
  expect(codes(hillSpeedUp(round))).toEqual([]);
  expect(messageOf(hillSpeedUp({ ...round, distance: -200 }), "one-wind-only")).toMatch(/flank/);
  expect(messageOf(hillSpeedUp({ ...round, halfLength: 100 }), "hill-understated")).toMatch(/0\.150.*0\.043/);
});

describe("a station's own ground", async () => {
  const ratio = async (file, more) =>
    (await run({ station: station(file, more) })).u10 / (await run({ station: station(file) })).u10;
  const [hollow, ridge] = await Promise.all([modelled("hollow", 10), modelled("ridge", 10)]);

  test("shelter is corrected unasked, by each reading's direction or else by the worst", async () => {
    expect(await ratio("north.csv", grid("hollow"))).toBeCloseTo(1 / hollow[0], 9);
    expect(await ratio("r.csv", grid("hollow"))).toBeCloseTo(1 / hollow[4], 9);
  });

  test("a hilltop is lowered only by choice, and without directions by the least", async () => {
    const kept = await run({ station: station("east.csv", grid("ridge")) });
    expect(kept.u10).toBe((await run({ station: station("east.csv") })).u10);
    expect(messageOf(kept, "station-topography")).toMatch(/lower: true/);
    expect(speedsSchema.parse(kept).stationTopography).toEqual(kept.stationTopography);
    expect(await ratio("east.csv", grid("ridge", "lower: true"))).toBeCloseTo(1 / ridge[4], 9);
    expect(await ratio("r.csv", grid("ridge", "lower: true"))).toBeCloseTo(1 / ridge[0], 9);
  });

  test("each period of a history is corrected at its own height", async () => {
    const history = "history: [{ to: 2003, height: 30 }, { from: 2004 }]";
    const { stationTopography } = await run({
      station: station("east.csv", `${history}, ${grid("hill", "lower: true, z0: 0.03")}`),
    });
    expect(stationTopography[0].periods.map(({ applied }) => 1 / applied[4])).toEqual(
      [1.245, 1.373].map((each) => expect.closeTo(each, 2)),
    );
  });

  test("ratios measured at the site take up the correction, so it is not made twice", async () => {
    const siteRecord = `siteRecord: ${station("east.csv", "strongFrom: 8")}`;
    expect(await ratio("east.csv", `${siteRecord}, ${grid("hollow")}`)).toBeCloseTo(1, 6);
  });
});

describe("the category from the ground upwind", () => {
  const upwind = "upwind: [{ terrain: III }], riverWidth: 250";

  test("it serves where no terrain is stated, and the memo prints the reason", async () => {
    expect(parseProject(projectText({ site: `{ ${upwind} }` })).site.terrain).toBe("II");
    expect((await run({ site: `{ ${upwind} }` })).elements[0].ud).toBe((await run({})).elements[0].ud);
    expect(await memoOf({ site: `{ ${upwind} }` })).toMatch(/in terrain category II.*1764.5 m upwind.*river of 250 m/);
  });

  test("open water next to the bridge is not averaged away in silence", async () => {
    const shore = (length, more = "") =>
      run({ site: `{ upwind: [{ terrain: I, length: ${length} }, { terrain: IV }], ${more} }` });
    expect(messageOf(await shore(800), "terrain-upwind")).toMatch(/than terrain III for the first 800 m/);
    for (const quiet of [await shore(300), await shore(800, "terrain: I")])
      expect(codes(quiet)).not.toContain("terrain-upwind");
  });

  test("a stated terrain governs, with a warning if it is rougher", async () => {
    expect(messageOf(await run({ site: `{ terrain: III, ${upwind} }` }), "terrain-upwind")).toMatch(
      /III governs.*gives II/,
    );
    expect(codes(await run({ site: `{ terrain: I, ${upwind} }` }))).not.toContain("terrain-upwind");
  });
});

test("the memo shows the codes that are named, with their marks, while speeds.json keeps the first three", async () => {
  const parts = { codes: "{ tcvn2737: }" };
  const memo = await memoOf(parts);
  expect(memo).toMatch(/20 years‡/);
  expect(memo).not.toMatch(/Fundamental basic wind velocity|exposure C/);
  expect((await run(parts)).codes.map(({ code }) => code)).toEqual(["en1991", "asce7", "aashto", "tcvn2737"]);
});

test("the workbench finds the grids among a project's files", () => {
  expect(namedFiles(projectText({ station: station("r.csv", grid("hollow")), site: site(grid("hill")) }))).toEqual([
    "r.csv",
    "hollow.asc",
    "hill.asc",
  ]);
});
