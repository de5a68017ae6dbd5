import { describe, expect, test } from "vitest";
import { appendixLetter, composeMemo } from "../../src/report/compose.js";
import { plain } from "../../src/report/document.js";
import { blocksOf, headingsOf, pageOneOf, partOf, wordsOf } from "../support/memos.js";
import { annualTable, dailyTable, LECTURE, rayleigh, refusal, STATION, study } from "../support/records.js";

const RECORD = { "r.csv": annualTable(LECTURE) };
const memoOf = async (parts, files = RECORD) => blocksOf(await study({ station: `{ ${STATION} }`, ...parts }, files));
const appendicesOf = (blocks) => headingsOf(blocks).flatMap((text) => /^Appendix (.*)/.exec(text)?.[1] ?? []);

describe("the engineer's own words", () => {
  test("stand in the chapter on the bridge and in the conclusions, a line to a paragraph", async () => {
    const blocks = await memoOf({
      description: '"A steel arch.\\nIt carries a road."',
      conclusions: "Fit fairings.",
      site: "{ terrain: II, description: A wide river., terrainReason: Fields lie upwind. }",
    });
    const paragraphs = partOf(blocks, "The bridge and its site").map(({ text }) => plain(text));
    expect(paragraphs).toEqual(expect.arrayContaining(["A steel arch.", "It carries a road.", "A wide river."]));
    expect(paragraphs.at(-1)).toMatch(/terrain category II, .* Fields lie upwind\.$/);
    expect(wordsOf(partOf(blocks, "Conclusions"))).toContain("Fit fairings.");
  });

  test("are missed aloud where the terrain has no reason", async () => {
    expect(wordsOf(await memoOf({}))).toContain("No reason for this choice is recorded.");
  });
});

test("the station's distance from the site stands beside the map", async () => {
  // A tenth of a degree of latitude is 6 nautical miles, or 11.1 km.
  const blocks = await memoOf({
    station: `{ ${STATION}, location: [35.1, 139] }`,
    site: "{ terrain: II, location: [35, 139] }",
  });
  const chapter = partOf(blocks, "The bridge and its site");
  expect(wordsOf(chapter)).toContain("The station lies 11 km north of the site.");
  expect(chapter.at(-1).figure.name).toBe("site-map");
});

test("the revision and date are those of the history's last entry, and the number is on every page", async () => {
  const made = await study({
    documentNumber: "W-01",
    approver: "Chief engineer",
    revisions: "[{ revision: A, date: 2001-01-01 }, { revision: B, date: 2001-02-02, description: Deck raised }]",
  });
  const { blocks, footer } = composeMemo(made, []);
  expect(blocks[0].details).toEqual([
    ["Document", "W-01"],
    ["Revision", "B"],
    ["Date", "2001-02-02"],
  ]);
  expect(footer).toBe("Untitled project · W-01 · Revision B");
  expect(wordsOf(pageOneOf(blocks))).toContain("Chief engineer");
  expect(wordsOf(partOf(blocks, "Contents"))).toContain("B 2001-02-02 Deck raised");
});

describe("a logo", () => {
  const bytes = (hex) => Uint8Array.from(Buffer.from(hex.replaceAll(" ", ""), "hex"));
  // Headers alone, as the two standards lay them out: 300 × 100 pixels.
  const png = bytes(`89504e470d0a1a0a 0000000d 49484452 0000012c 00000064 ${"00".repeat(25)} 49454e44 ae426082`);
  const jpeg = bytes("ffd8 ffe0 0004 0000 ffc4 0003 00 ffc2 000b 08 0064 012c 01 011100 ffd9");

  test.each([
    ["png", png],
    ["jpg", jpeg],
  ])("is known as a %s by its content, and is listed among the inputs", async (type, content) => {
    const made = await study({ logo: "mark.dat" }, { ...RECORD, "mark.dat": content });
    expect(composeMemo(made, []).blocks[0].logo).toMatchObject({ type, width: 300, height: 100 });
    expect(made.speeds.inputs.map(({ file }) => file)).toContain("mark.dat");
  });

  test.each([
    ["a drawing", "<svg onload='alert(1)'/>"],
    ["an empty file", ""],
    ["half a PNG", png.slice(0, 40)],
    ["half a JPEG", jpeg.slice(0, 12)],
  ])("that is %s is refused at its line", async (_, content) => {
    const error = await refusal(study({ logo: "mark.png" }, { "mark.png": content }));
    expect(error.message).toMatch(/^project\.yaml, line \d+: The logo mark\.png is not .* Save it as PNG or JPEG/);
  });
});

describe("the appendices", () => {
  const daily = { "r.csv": dailyTable("2001-01-01", "2006-12-31", rayleigh(5)) };

  test("that only inform are left out until the project asks for their subject", async () => {
    const usual = ["A. The record in detail", "B. The fit in detail"];
    const basicSpeed = "{ compare: [gumbel-hazen] }";
    expect(appendicesOf(await memoOf({}))).toEqual([...usual, "C. Files and settings"]);
    const asked = { basicSpeed, climate: "{ calm: 0.5 }", turbulence: "{ decay: 9 }", codes: "{ en1991: {} }" };
    expect(appendicesOf(await memoOf({ ...asked, erection: "{ years: 1 }" }, daily))).toEqual([
      ...usual,
      "C. Other methods of fitting",
      "D. The wind climate",
      "E. Turbulence",
      "F. The same wind in other codes",
      "G. Further working",
      "H. Files and settings",
    ]);
  });

  test("can each be switched, which changes no number and leaves no mention of one that is gone", async () => {
    const parts = { station: `{ ${STATION} }`, erection: "{ years: 1 }" };
    const appendices = "{ maxima: false, worksheet: false, working: false, settings: false, codes: true }";
    const [plainly, switched] = [await study(parts, RECORD), await study({ ...parts, appendices }, RECORD)];
    const blocks = blocksOf(switched);
    expect(appendicesOf(blocks)).toEqual(["A. The same wind in other codes"]);
    expect(wordsOf(blocks).match(/Appendix \w/g)).toEqual(["Appendix A", "Appendix A"]);
    expect({ ...switched.speeds, project: 0, inputs: 0 }).toEqual({ ...plainly.speeds, project: 0, inputs: 0 });
  });

  test("have letters, however many there are", () => {
    expect([0, 8, 25, 26, 27].map(appendixLetter)).toEqual(["A", "I", "Z", "AA", "AB"]);
  });
});

test("page one keeps the most exposed of many elements, and the conclusions have them all", async () => {
  const elements = Array.from({ length: 30 }, (_, i) => ({ name: `pier ${i + 1}`, height: 10 + 3 * i }));
  const blocks = await memoOf({ elements: JSON.stringify(elements), erection: "{ years: 1 }" });
  const rowsOf = (some) => some.find(({ kind }) => kind === "table").rows;
  expect(rowsOf(pageOneOf(blocks)).length).toBeLessThanOrEqual(10);
  expect(rowsOf(pageOneOf(blocks)).map(([name]) => name)).toContain("pier 30");
  expect(rowsOf(partOf(blocks, "Conclusions"))).toHaveLength(62);
  expect(wordsOf(partOf(blocks, "Further working"))).toContain("the first 12 of 29 elements");
});
