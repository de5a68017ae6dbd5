import { describe, expect, test } from "vitest";
import { readDerivatives, readModes, readStormDates } from "../../src/index.js";
import { readStayTable } from "../../src/project/stay-table/read.js";
import { workbook } from "../support/files.js";
import { codes, read, refusal } from "../support/records.js";

// All these tables are synthetic.
const file = (content) => ({ name: "table.csv", content });
const years = (from, length, row) =>
  Array.from({ length }, (_, i) => `${row(from + i, 20 + ((7 * i) % 9))}\n`).join("");
const LATER = `year,gust (m/s),direction\n${years(1985, 20, (year, speed) => `${year},${speed},${9 * speed}`)}`;

describe("a record", () => {
  test.each([
    ["fewer columns", `year,gust (m/s)\n${years(1980, 5, (year) => `${year},40`)}`, 7],
    ["one row", "year,gust (m/s)\n1984,40\n", 3],
    ["another separator", "year;gust (m/s);direction\n1983;40;90\n1984;41;90\n", 4],
    ["dates and a row of units", "station,date,gust,remark\n,,kn,\nA,1984-01-02,80,none\n\n", 5],
  ])("under a shorter table with %s is refused where the second begins", async (_, earlier, line) => {
    expect(await refusal(read(earlier + LATER))).toMatchObject({ code: "ambiguous", line });
    expect((await read(earlier + LATER, { headerLine: line })).times).toHaveLength(20);
  });

  test.each([
    "Highest wind speed of each year\nStation 12 opened in 1950 here\n",
    "station,opened,height\nHill,1950,10\n",
    "# year,gust (m/s)\n# 1984,40\n",
  ])("is read under the details %j", async (details) => {
    expect((await read(details + LATER)).times).toHaveLength(20);
  });

  test("counts a first row that is mostly words as unreadable, but not a second row of headings", async () => {
    const under = (row) => read(LATER.replace("\n", `\n${row}\n`));
    const record = await under("c. 1984,45 est,west");
    expect(record.info.files[0]).toMatchObject({ rows: 20, unreadable: 1, unreadableRows: [{ line: 2 }] });
    expect(codes(record)).toContain("unreadable-row");
    expect((await under("UTC+9,10 m,true")).info.files[0].unreadable).toBe(0);
  });

  test("counts such a row where there are no headings too, but not a title", async () => {
    const rows = years(1985, 20, (year, speed) => `${year},${speed}`);
    const unreadable = async (first) => (await read(`${first}\n${rows}`, { unit: "m/s" })).info.files[0].unreadable;
    expect([await unreadable("c. 1984,45"), await unreadable("Station 12 since 1985")]).toEqual([1, 0]);
  });
});

describe("a list of storms", () => {
  const LIST = "name,date,type\nB,2018-09-04,typhoon\nC,2018-09-30,typhoon\n";
  const sheet = (text) => text.split("\n").map((line) => line.split(","));

  test("is refused at a first passage whose date is in words", async () => {
    const content = LIST.replace("\n", "\nA,late Sep 1959,typhoon\n");
    expect(await refusal(readStormDates(file(content)))).toMatchObject({ code: "unreadable-file", line: 2 });
    expect(await readStormDates(file(LIST.replace("\n", "\n,UTC+09:00,\n")))).toHaveLength(2);
  });

  test("is found beside a sheet of notes, and refused beside another list", async () => {
    expect(await readStormDates(file(workbook({ Notes: [["From the log"]], Storms: sheet(LIST) })))).toHaveLength(2);
    for (const content of [workbook({ Early: sheet(LIST), Late: sheet(LIST) }), `date\n2001-01-01\n${LIST}`])
      expect((await refusal(readStormDates(file(content)))).problem).toMatch(/several tables/);
  });
});

describe("a table of a structure", () => {
  const SHAPES = file("mode,x,y,z,t\n1,0,0,0,0\n1,50,0,1,0\n1,100,0,0,0\n");
  const modeIn = async (list) => (await readModes(file(list), SHAPES, { damping: 0.003 })).modes[0];

  test("is refused under another of its kind, whose rows would be lost", async () => {
    const derivatives = "Ur,H1\n2,-1\n4,-2\nUr,A1,A2\n2,0.3,-0.1\n4,0.6,-0.3\n";
    const stays = "name,mass\nS1,50\nS2,60\nname,mass,length\nS3,70,100\n";
    for (const reading of [
      () => readDerivatives(file(derivatives), { convention: "scanlan" }),
      () => readStayTable(file(stays)),
      () => modeIn("mode,f\n2,0.5\n3,0.7\nmode,f,M\n1,0.25,17400\n"),
    ])
      expect(await refusal(reading)).toMatchObject({ code: "ambiguous", file: "table.csv", line: 4 });
  });

  test("keeps a first stay that has no values of its own, and refuses one that has words", async () => {
    const stays = (first) => readStayTable(file(`name,mass (kg/m),length (m)\n${first}\nS2,60,100\n`));
    expect((await stays("S1,n/a,n/a")).rows.map(({ values }) => values.name)).toEqual(["S1", "S2"]);
    expect((await refusal(stays("S1,TBD,TBD"))).problem).toMatch(/"TBD" under "mass/);
  });

  test("is refused if the row of units contradicts a heading", async () => {
    expect((await refusal(readStayTable(file("name,diameter (m)\n,mm\nS1,0.2\n")))).problem).toMatch(/"mm" under/);
    expect((await readStayTable(file("name,diameter (mm)\n,mm\nS1,200\n"))).rows[0].values.diameter).toBe(0.2);
    expect((await refusal(modeIn("mode,f,M (kg)\n-,Hz,t\n1,0.25,17\n"))).problem).toMatch(/another unit under it: t/);
    expect((await modeIn("mode,f,M (tonne)\n-,Hz,t\n1,0.25,17\n")).mass).toBe(17_000);
  });

  test("is refused if the damping ratio and the decrement disagree", async () => {
    // 0.02 / 2π = 0.0032.
    expect((await modeIn("mode,f,M,zeta,delta\n1,0.25,17400,0.003,0.02\n")).damping).toBe(0.003);
    const { problem, line } = await refusal(modeIn("mode,f,M,zeta,delta\n1,0.25,17400,0.02,0.02\n"));
    expect([problem, line]).toEqual([expect.stringMatching(/0\.02, but "delta" gives 0\.00318/), 2]);
  });
});
