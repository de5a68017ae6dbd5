import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { stringify } from "yaml";
import { renderStudy, runStudy } from "../../src/index.js";
import { variate } from "../support/numbers.js";
import {
  annualTable,
  codes,
  dailyTable,
  design,
  hasShared,
  LECTURE,
  messageOf,
  NEEDS_SHARED,
  ROOT,
  rayleigh,
  refusal,
  SHARED,
  STATION,
  used,
} from "../support/records.js";

// Combinations of features that once gave low speeds in silence. The records in test/cases are synthetic.

/** `edits` change files of the folder, by name. */
function run(folder, project, edits = {}) {
  const open = (name) => {
    const content = readFileSync(join(folder, name), "utf8");
    return { name, content: edits[name]?.(content) ?? content };
  };
  return runStudy(open(project), open);
}
const runCase = async (name, edit) => (await run(join(ROOT, "test/cases/projects"), name, { [name]: edit })).speeds;

describe("two stations whose curves cross", () => {
  const withOnly = (name) => (text) => text.replace(new RegExp(`  - \\{ name: (?!${name}).*\\n`), "");

  test("erection takes station B's 32.73 m/s, although A governs at 100 years", async () => {
    const { stages, station } = await runCase("two-stations.yaml");
    expect(station.name).toBe("A");
    expect(stages[0]).toMatchObject({ u10: expect.closeTo(32.73, 2), station: "B" });
    expect((await runCase("two-stations.yaml", withOnly("B"))).stages[0].u10).toBeCloseTo(32.73, 2);
  });

  test("each code and each capacity takes the station that is highest there", async () => {
    const deck =
      "deck: { element: deck, type: cable-stayed-box, span: 366, width: 33, depth: 2.8, mass: 32000, bearings: steel }\n";
    const [both, a, b] = await Promise.all(
      [(text) => text, withOnly("A"), withOnly("B")].map((edit) =>
        runCase("two-stations.yaml", (text) => edit(text) + deck),
      ),
    );
    const basics = ({ codes: all }) => all.flatMap(({ basic }) => basic.filter(({ unit }) => unit));
    for (const [i, { value, station }] of basics(both).entries()) {
      const alone = { A: basics(a)[i].value, B: basics(b)[i].value };
      expect(value).toBeCloseTo(Math.max(alone.A, alone.B), 9);
      expect(value).toBeCloseTo(alone[station], 9);
    }
    for (const [i, { returnPeriod }] of both.checks.entries())
      expect(returnPeriod ?? Infinity).toBe(
        Math.min(a.checks[i].returnPeriod ?? Infinity, b.checks[i].returnPeriod ?? Infinity),
      );
    expect(new Set(both.checks.map(({ station }) => station))).toEqual(new Set(["A", "B"]));
  });

  test("the memo names the station of the erection speed on page one", async () => {
    const files = await renderStudy(await run(join(ROOT, "test/cases/projects"), "two-stations.yaml"));
    expect(files["memo.html"].split("<h2")[0]).toContain("years, by B)");
  });

  test("a named station is warned of under a rule that only scales its U10", async () => {
    const speeds = await runCase(
      "two-stations.yaml",
      (text) => `${text.replace("rule: record", "rule: manual")}basicSpeed: { governingStation: A }\n`,
    );
    expect(messageOf(speeds, "station-not-highest")).toContain("although B gives 32.7 m/s");
  });

  test("a weak station that governs only by the adopted speed is said to", async () => {
    const weak = (text) =>
      `${text.replace("[station-b.csv],", "[station-b.csv], factor: 0.5,")}basicSpeed: { adopt: 41 }\n`;
    expect(messageOf(await runCase("two-stations.yaml", weak), "station-not-highest")).toMatch(
      /B governs during the works only because.* 16.4 m\/s there, and A gives 24.8/,
    );
  });

  test("a station that cannot be fitted is named, at its own line", async () => {
    const error = await refusal(
      runCase("two-stations.yaml", (text) => text.replace("[station-b.csv],", "[station-b.csv], from: 2008,")),
    );
    expect(error).toMatchObject({ line: 5, problem: expect.stringContaining('Station "B": There are 3') });
  });

  test("a named station overrules, and is warned of where the other is higher", async () => {
    const speeds = await runCase("two-stations.yaml", (text) => `${text}basicSpeed: { governingStation: A }\n`);
    expect(speeds.stages[0]).toMatchObject({ u10: expect.closeTo(24.83, 2), station: "A" });
    expect(messageOf(speeds, "station-not-highest")).toContain(
      "A governs during the works with 24.8 m/s, although B gives 32.7 m/s",
    );
  });
});

test("a station without seasons stands in a season with its speed for a whole year", async () => {
  const daily = dailyTable("1991-01-01", "2010-12-31", rayleigh(3, 3));
  const speeds = await design(
    {
      station: undefined,
      stations: `[{ name: daily, ${STATION.replace("r.csv", "d.csv")} }, { name: annual, ${STATION} }]`,
      basicSpeed: "{ method: gumbel-moments, compare: [] }",
      erection: "{ months: [Jun, Jul], nonExceedance: 0.9, rule: season }",
    },
    { "d.csv": daily, "r.csv": annualTable(LECTURE) },
  );
  // The lecture's line has its mode at 8.56 m/s and 1/scale 0.97; a year at 0.9 is its 10-year speed.
  expect(speeds.stages[0]).toMatchObject({ u10: expect.closeTo(8.56 + variate(10) / 0.97, 1), station: "annual" });
  expect(messageOf(speeds, "season-unused")).toContain("comes from annual");
});

describe("a history", () => {
  test.skipIf(!hasShared)(
    `leaves JFK's later years to the default column, as if it were named${NEEDS_SHARED}`,
    async () => {
      const name = "history-default-column.yaml";
      const jfk = async (edit) => (await run(join(SHARED, "cases/projects"), name, { [name]: edit })).speeds;
      const [plain, named] = [
        await jfk(),
        await jfk((text) => text.replace("  unit: mph", "  unit: mph\n  column: WSF2")),
      ];
      expect(plain.u10).toBeCloseTo(23.73, 2);
      expect(plain.station.maxima).toEqual(named.station.maxima);
    },
  );

  const [older, newer] = [rayleigh(1), rayleigh(2)];
  const twoInstruments = dailyTable(
    "1991-01-01",
    "2010-12-31",
    (day) => (day < "2001" ? `,${older()}` : `${newer()},`),
    "max wind speed (m/s),old gust (m/s)",
  );
  const withHistory = (history, more = "") =>
    design(
      {
        station: `{ records: [r.csv], height: 10, terrain: II, ${more} history: ${history} }`,
        basicSpeed: "{ compare: [] }",
      },
      { "r.csv": twoInstruments },
    );

  test("reads the years outside its periods by the station's own column", async () => {
    const { station } = await withHistory("[{ to: 2000, column: old gust (m/s), averaging: 3s }]", "averaging: 10min,");
    expect(Object.keys(used(station))).toHaveLength(20);
    expect(station.account).toEqual([
      { file: "r.csv", rows: 7305, used: 7305, removed: 0, missing: 0, excluded: 0, outside: 0 },
    ]);
  });

  test("asks about those years, rather than dropping them, if the station says too little", async () => {
    const error = await refusal(withHistory("[{ to: 2000, column: old gust (m/s), averaging: 3s }]"));
    expect(error.problem).toContain("averaging is not stated (from 2001-01-01)");
  });

  test("names the years that a column has but no period takes", async () => {
    const speeds = await withHistory("[{ to: 1995, column: old gust (m/s), averaging: 3s }]", "averaging: 10min,");
    expect(messageOf(speeds, "period-unused")).toContain("has values in 1996–2000");
  });

  const [whole, short] = ["2010-12-31", "1991-10-31"].map((last) =>
    dailyTable("1991-01-01", last, (day, i) => (day === "1991-12-05" ? 45 : 5 + ((i * i) % 1499) / 100)),
  );
  const withOldFile = (more, files = {}) =>
    design(
      { station: `{ ${STATION}, ${more} }`, basicSpeed: "{ compare: [] }" },
      { "r.csv": whole, "./r.csv": whole, "old.csv": short, ...files },
    );

  test("names a storm that the station's file holds, and a period's own file stops short of", async () => {
    const speeds = await withOldFile("history: [{ to: 1991, records: [old.csv] }]");
    expect(messageOf(speeds, "period-unused")).toContain("r.csv, line 340, has 45.0 m/s at 1991-12-05");
    expect(codes(await withOldFile("history: [{ to: 1991-10, records: [old.csv] }]"))).not.toContain("period-unused");
  });

  test("counts a file's rows once, however its periods name it", async () => {
    const { station } = await withOldFile("history: [{ to: 1991, records: [./r.csv, old.csv] }]");
    expect(station.account.map(({ rows, used: kept, removed }) => [rows, kept, removed])).toEqual([
      [7305, 7305, 0],
      [304, 0, 304],
    ]);
  });

  test("lets a period whose file has no storm types say so, as the refusal advises", async () => {
    const labelled = { "r.csv": whole.replace("(m/s)", "(m/s),type").replaceAll(/(?<=\d)\n/g, ",gale\n") };
    const history = (more) => `stormTypeColumn: type, history: [{ to: 1991-10, records: [old.csv]${more} }]`;
    expect((await refusal(withOldFile(history(""), labelled))).remedy).toContain("stormTypeColumn: none");
    expect(Object.keys(used((await withOldFile(history(", stormTypeColumn: none"), labelled)).station))).toHaveLength(
      20,
    );
  });

  test("keeps the station's gust factor when it spells the averaging time another way", async () => {
    expect((await runCase("averaging-spelling.yaml")).u10).toBeCloseTo(31.88, 2);
  });

  test("says so when no period can take the station's gust factor", async () => {
    const station =
      "{ records: [r.csv], height: 10, terrain: II, gustFactor: wmo-at-sea, history: [{ from: 1900, averaging: 3s }] }";
    expect(messageOf(await design({ station }), "setting-unused")).toContain("gust factor is not used");
  });

  test("may give terrain by sector where the station has one terrain", async () => {
    const { station } = await runCase("history-sector-terrain.yaml");
    expect(station.periods.map(({ terrain, sectorTerrain }) => terrain ?? sectorTerrain)).toEqual([
      ["I", "II", "III", "II"],
      "II",
    ]);
  });
});

describe("several stations with their own alpha", () => {
  const own = { records: ["r.csv"], averaging: "10min", height: 10, terrain: "III", alpha: 0.22 };
  const withPeriod = (period) =>
    design(
      stringify({
        version: 1,
        stations: [
          { name: "A", ...own, factor: 1.1 },
          { name: "B", ...own, history: [{ to: 2000, ...period }] },
        ],
        basicSpeed: { compare: [] },
        site: { terrain: "III" },
        elements: [{ name: "deck", height: 20 }],
      }),
    );

  test("stay on one footing when a period restates the terrain", async () => {
    // At 10 m an own alpha changes nothing, so this is the lecture's own line by Gringorten's positions.
    const { stations, station } = await withPeriod({ terrain: "III" });
    expect(stations[1].derived).toBeCloseTo(13.5, 1);
    expect(station.name).toBe("A");
  });

  test("are refused when a period has another terrain", async () => {
    expect((await refusal(withPeriod({ terrain: "IV" }))).problem).toMatch(/different terrains \(III and II\)/);
  });
});

describe("the showcase's list of typhoons", () => {
  const showcase = async (keep, project = (text) => text) =>
    (
      await run(join(ROOT, "sample-records/showcase"), "project.yaml", {
        "project.yaml": (text) => project(text.replace(/compare: .*/, "compare: []")),
        "typhoons.csv": (text) =>
          text
            .split("\n")
            .filter((line) => !/^\d/.test(line) || keep(Number(line.slice(0, 4))))
            .join("\n"),
      })
    ).speeds;

  test("types only the years that it covers when it starts in 2011, and says so", async () => {
    const late = await showcase((year) => year >= 2011);
    const cut = await showcase(
      () => true,
      (text) => text.replace("  height: 10\n", "  height: 10\n  from: 2011\n"),
    );
    expect(messageOf(late, "storm-list-short")).toMatch(/in \d{4}–2010/);
    expect(late.basicSpeed.derived).toBeCloseTo(cut.basicSpeed.derived, 6);
  });

  test.each([
    ["ends early", (year) => year <= 2005, /in 2006–/],
    ["has a hole", (year) => year < 1996 || year > 2005, /in 1996–2005/],
  ])("is warned of when it %s", async (_, keep, years) => {
    expect(messageOf(await showcase(keep), "storm-list-short")).toMatch(years);
  });

  test("is not warned of for one quiet year at its start", async () => {
    expect(codes(await showcase((year) => year !== 1981))).not.toContain("storm-list-short");
  });
});

describe("what the speeds do not carry is said", () => {
  const coast = (height, site = "{ terrain: I }") =>
    design({
      station: `{ ${STATION.replace("terrain: II", "terrain: I")} }`,
      basicSpeed: "{ adopt: 33.72, compare: [] }",
      site,
      elements: `[{ name: deck, height: ${height} }]`,
    });

  test("40.6 m/s at 10 m over terrain I comes back from the table as 39.1", async () => {
    expect(messageOf(await coast(10), "below-measured")).toMatch(
      /gives 39.1 m\/s at 10 m.* 40.6 m\/s as measured at 10 m over terrain I/,
    );
  });

  test("but not from the formula, nor for an element that is lower, higher or over rougher ground", async () => {
    for (const speeds of [
      coast(10, "{ terrain: I, profile: formula }"),
      coast(8),
      coast(11),
      coast(10, "{ terrain: II }"),
    ])
      expect(codes(await speeds)).not.toContain("below-measured");
  });

  test("the same is said just below the anemometer, and of a power law that rises too slowly", async () => {
    expect(codes(await coast(9.8))).toContain("below-measured");
    const given = "{ given: { speed: 40, averaging: 10min, height: 40, terrain: III, returnPeriod: 100 } }";
    const speeds = await design({
      station: undefined,
      basicSpeed: given,
      site: "{ terrain: III, alpha: 0.1 }",
      elements: "[{ name: deck, height: 40 }]",
    });
    // 40 × (10/40)^0.22 × (40/10)^0.1
    expect(messageOf(speeds, "below-measured")).toMatch(/gives 33.9 m\/s at 40 m.* 40.0 m\/s.*exponents/);
  });

  test("ratios that lower every direction", async () => {
    const files = { "r.csv": dailyTable("2001-01-01", "2006-12-31", rayleigh(4)) };
    const withRatios = (ratios) =>
      design({ station: `{ ${STATION}, sectorRatios: ${ratios} }`, basicSpeed: "{ compare: [] }" }, files);
    expect(codes(await withRatios("[0.7, 0.7, 0.8, 0.7]"))).toContain("factor-below-one");
    expect(codes(await withRatios("[0.7, 0.7, 1, 0.7]"))).not.toContain("factor-below-one");
  });

  test("an element's own E1 does not reach the other codes", async () => {
    expect(messageOf(await design({ elements: "[{ name: deck, height: 20, e1: 1.6 }]" }), "e1-not-in-codes")).toContain(
      '1.6 for "deck"',
    );
    expect(codes(await design())).not.toContain("e1-not-in-codes");
  });
});
