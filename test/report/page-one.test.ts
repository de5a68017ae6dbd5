import { expect, test } from "vitest";
import { blocksOf, pageOneOf, partOf, wordsOf } from "../support/memos.js";
import { dailyTable, LECTURE, rayleigh, STATION, study } from "../support/records.js";

const pageOf = async (parts, files) => wordsOf(pageOneOf(blocksOf(await study(parts, files))));

test("an adopted speed is not given the return period of the derived one", async () => {
  // The moments of the lecture's maxima give a Gumbel line, on which 10 m/s has this return period.
  const mean = LECTURE.reduce((sum, x) => sum + x) / 20;
  const scale = (Math.sqrt(LECTURE.reduce((sum, x) => sum + (x - mean) ** 2, 0) / 20) * Math.sqrt(6)) / Math.PI;
  const years = 1 / (1 - Math.exp(-Math.exp(-(10 - mean) / scale - 0.5772)));
  const blocks = blocksOf(
    await study({ basicSpeed: "{ method: gumbel-moments, adopt: 10 }", erection: "{ years: 2 }" }),
  );
  const page = wordsOf(pageOneOf(blocks));
  expect(page).toContain("10.0 m/s, adopted in place of the 100-year speed");
  expect(page).toContain(`its own return period is about ${years.toPrecision(2)} years`);
  expect(page).toContain("During erection (in proportion to the adopted speed)");
  expect(wordsOf(blocks)).not.toContain("for a return period of 100 years");
});

test("the return periods of a service life and of an adopted speed under a margin are told apart", async () => {
  const page = await pageOf({ basicSpeed: "{ serviceLife: 100, nonExceedance: 0.6, margin: 1.1, adopt: 14 }" });
  expect(page).toContain("on the curve with the margin, its own return period is");
  // 1 / (1 − 0.6^(1/100))
  expect(page).toContain("The design return period of 196 years follows from a service life of 100 years");
});

test("a given speed is named, with the margin and the rounding that lead from it", async () => {
  const given = "{ speed: 108, unit: km/h, averaging: 10min, height: 10, terrain: II, returnPeriod: 100 }";
  expect(await pageOf({ station: undefined, basicSpeed: `{ given: ${given}, margin: 1.05, roundUpTo: 1 }` })).toContain(
    "a given speed of 108 km/h. With a margin of 1.05, this gives 31.5 m/s, and is rounded up to 32 m/s.",
  );
});

test("the highest observation says when a part of the record is excluded", async () => {
  const page = await pageOf({ station: `{ ${STATION}, exclude: [{ year: 2001, reason: Moved }] }` });
  expect(page).toContain("The highest observation that was not excluded, in the same terms, is 11.5 m/s (2009)");
});

test("ratios by direction are named, and the site's wind is then not said to be the station's", async () => {
  const speed = rayleigh(2);
  const record = dailyTable(
    "2001-01-01",
    "2006-12-31",
    (_, i) => `${speed()},${(i * 37) % 360}`,
    "max speed,direction",
  );
  const blocks = blocksOf(
    await study({ station: `{ ${STATION}, sectorRatios: [1, 1.2, 1, 1] }` }, { "r.csv": record }),
  );
  expect(wordsOf(pageOneOf(blocks))).toContain("carried to the site by a ratio for each direction");
  expect(wordsOf(blocks)).not.toContain("taken to be that at the station");
});

test("a reason ends in a full stop, and stands in the chapter on the basic speed too", async () => {
  const blocks = blocksOf(await study({ basicSpeed: "{ margin: 1.1, reason: The bay is open }" }));
  for (const part of [pageOneOf(blocks), partOf(blocks, "The basic wind speed")])
    expect(wordsOf(part)).toContain("Reason given: The bay is open.");
});

test("the table gives way to long notes, and the contents follow on where even that is not enough", async () => {
  const elements = JSON.stringify([1, 2, 3, 4].map((i) => ({ name: `pier ${i}`, height: 10 * i })));
  const layouts = [];
  for (const lines of [1, 5, 40]) {
    const notes = JSON.stringify(Array(lines).fill("A note.").join("\n"));
    const blocks = blocksOf(await study({ elements, notes, erection: "{ years: 1 }" }));
    const { rows } = blocks.find(({ kind }) => kind === "table");
    layouts.push([rows.length < 10, blocks.find(({ text }) => text === "Contents").newPage]);
    expect(wordsOf(blocks).includes("All design and reference speeds")).toBe(rows.length < 10);
  }
  expect(layouts).toEqual([
    [false, true],
    [true, true],
    [false, false],
  ]);
});
