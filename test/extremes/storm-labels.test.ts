import { describe, expect, test } from "vitest";
import { seededRandom } from "../../src/core/random.js";
import { fitRecord } from "../../src/index.js";
import { codes, dailyTable, days, design, messageOf, rayleigh, read, STATION } from "../support/records.js";

// Synthetic: 24 years of common wind, with a typhoon each August and another in September of the odd years.
const [FROM, TO] = ["1991-01-01", "2014-12-31"];
const isTyphoon = (day) => day.endsWith("-08-20") || (day.endsWith("-09-10") && day.slice(0, 4) % 2 === 1);
const [common, random] = [rayleigh(1, 6), seededRandom(2)];
const SPEEDS = new Map(days(FROM, TO).map((day) => [day, isTyphoon(day) ? (22 + 14 * random()).toFixed(1) : common()]));

/** The mixed fit, with `labelOf` for each day and the record's highest storm on the day `highest`. */
async function fitted(labelOf, highest = "2002-08-20") {
  const cells = (day) => `${day === highest ? 44 : SPEEDS.get(day)},${labelOf(day) || ""}`;
  const record = await read(dailyTable(FROM, TO, cells, "max speed (m/s),type"), { stormTypeColumn: "type" });
  return fitRecord(record, { methods: ["mixed", "gumbel-moments"], returnPeriods: [100] });
}
const typhoons = (listed) => (day) => isTyphoon(day) && listed(Number(day.slice(0, 4))) && "typhoon";
const partOf = (result, name) => result.fits[0].parts.find(({ type }) => type === name);

describe("storm labels", () => {
  test("that are whole raise no doubt", async () => {
    expect(codes(await fitted(typhoons(() => true)))).not.toContain("storm-list-short");
  });

  test.each([
    ["have a gap of five years", (year) => year < 2000 || year > 2004, "2002-08-20"],
    ["start two years late", (year) => year > 1992, "1991-08-20"],
    ["end two years early", (year) => year < 2013, "2014-08-20"],
  ])("that %s, and miss the highest storm, name it", async (_, listed, highest) => {
    expect(messageOf(await fitted(typhoons(listed), highest), "storm-list-short")).toContain(`44.0 m/s (${highest})`);
  });

  test("of a minor type that start late take no years from the typhoons", async () => {
    const whole = typhoons(() => true);
    const late = await fitted((day) => whole(day) || (day > "2007" && /-0[67]-/.test(day) && "thunder"));
    expect(partOf(late, "typhoon")).toEqual(partOf(await fitted(whole), "typhoon"));
    for (const type of ["thunder", "other"]) expect(partOf(late, type).parameters.observedYears).toBeCloseTo(8, 2);
    expect(messageOf(late, "storm-list-short")).toContain('"thunder" in 1991–2006');
    expect(messageOf(late, "short-record")).toContain("8.0");
  });

  test("whose word changes are refused with that cause", async () => {
    const { fits } = await fitted((day) => isTyphoon(day) && (day < "2003" ? "TY" : "typhoon"));
    expect(fits[0].failure).toMatch(/No year has all the labels \(ty, typhoon\).*one word throughout/);
  });
});

test("a season that is fitted on storms takes the stated separation and number of storms", async () => {
  const files = { "r.csv": dailyTable("2001-01-01", "2006-12-31", rayleigh(3)) };
  const seasonOf = async (settings) => {
    const parts = {
      station: `{ ${STATION} }`,
      basicSpeed: `{ method: ximis, compare: [], ${settings} }`,
      erection: "{ months: [Jun], rule: season }",
    };
    return JSON.stringify(await design(parts, files));
  };
  // A twelfth of 48 storms a year, through six years.
  expect(await seasonOf("stormsPerYear: 48")).toContain("largest 24 storms at least 48 hours apart");
  expect(await seasonOf("separation: 120")).toContain("storms at least 120 hours apart");
});
