import { expect, test } from "vitest";
import { stringify } from "yaml";
import { compare } from "../../src/web/comparison.js";
import { designed } from "../../src/web/engine/designed.js";
import { decisionOn, fieldOf, offerOf } from "../../src/web/remedies.js";
import { settingsOf, withSetting } from "../../src/web/settings.js";
import { annualTable, LECTURE, projectText, study } from "../support/records.js";

const readerOf = (project) => settingsOf(stringify(project));

function historyAfter(history, from, more = {}) {
  const text = stringify({ station: { history, ...more } });
  const { changes, reveal } = offerOf({ kind: "add-period", from }, settingsOf(text));
  const read = settingsOf(changes.reduce((old, change) => withSetting(old, ...change), text));
  return { periods: read(["station", "history"]), revealed: read(reveal.slice(0, -1)) };
}

test.each([
  ["no history", undefined, [{ to: 1970 }]],
  [
    "a period that holds the year",
    [{ to: 1980, height: 5 }],
    [
      { to: 1970, height: 5 },
      { from: 1971, to: 1980, height: 5 },
    ],
  ],
  ["a period before it", [{ to: "1960-06" }], [{ to: "1960-06" }, { from: "1960-07-01", to: 1970 }]],
  ["a period after it", [{ from: 1990 }], [{ from: 1990 }, { to: 1970 }]],
  ["a period that ends there already", [{ to: 1970 }], [{ to: 1970 }]],
  [
    "periods that begin where the last one ends",
    [{ to: 1960 }, { to: 1980 }, { to: 1990 }],
    [{ to: 1960 }, { from: 1961, to: 1970 }, { from: 1981, to: 1990 }, { from: 1971, to: 1980 }],
  ],
])("a period is added before 1971 to %s, and every day keeps its settings", (_, history, expected) => {
  const { periods, revealed } = historyAfter(history, 1971);
  expect(periods).toEqual(expected);
  expect(revealed.to).toBe(1970);
});

test("a remedy goes to the station that it names, and is not offered where that is in doubt", () => {
  const read = readerOf({ stations: [{ name: "A" }, { name: "B" }], erection: { stages: [{ name: "one" }] } });
  expect(offerOf({ kind: "start-from", year: 1971, station: "B" }, read).changes).toEqual([
    [["stations", 1, "from"], 1971],
  ]);
  expect(offerOf({ kind: "start-from", year: 1971 }, read)).toBeUndefined();
  expect(fieldOf(read, "station.unit", "B")).toEqual(["stations", 1, "unit"]);
  expect(fieldOf(read, "station.unit")).toEqual(["stations"]);
  expect(fieldOf(read, "erection.stages.deck")).toEqual(["erection", "stages", 0, "deck"]);
});

test("a maximum finds the entry that excludes it, however that states the time", () => {
  const exclude = [{ year: 1990 }, { from: "2001-11", to: "2003-02", reason: "Rebuilt" }];
  const find = (time) =>
    decisionOn(
      readerOf({ station: { exclude } }),
      { path: ["station"], yearStart: 1 },
      { year: Number(time.slice(0, 4)), time, status: "excluded" },
    );
  expect(find("2002-03-04")).toMatchObject({ path: ["station", "exclude", 1], reason: "Rebuilt" });
  expect(find("1990").path.at(-1)).toBe(0);
  expect(find("2003-03-01")).toBeUndefined();
});

const summaryOf = async (parts, speeds = LECTURE) =>
  designed(await study(projectText({ basicSpeed: "{ compare: [] }", ...parts }), { "r.csv": annualTable(speeds) }), {
    allPlots: false,
  }).design.summary;

test("a comparison names what was changed, also a file, and pairs elements by name", async () => {
  const pinned = await summaryOf({});
  const elements = "[{ name: pier, height: 8 }, { name: deck, height: 17.645 }]";
  const { changes, pairs } = compare(
    pinned,
    await summaryOf(
      { elements, site: "{ terrain: I }" },
      LECTURE.map((speed) => 2 * speed),
    ),
  );
  expect(changes.map(({ title }) => title).join()).toMatch(/^Terrain[^,]*,.*\(pier\),.*\(pier\),The file r.csv$/);
  const deck = pairs.find(({ about }) => about.group === "deck" && about.chief);
  // E1 at 17.645 m is 1.09 over terrain II and 1.29 over terrain I (FKT Table 2.7).
  expect(deck.now.value / deck.pinned.value).toBeCloseTo((2 * 1.29) / 1.09, 6);
  expect(pairs.find(({ about }) => about.group === "pier").pinned).toBeUndefined();
  expect(compare(pinned, pinned).changes).toEqual([]);
});
