import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { workbook, zip } from "../support/files.js";
import { annualTable, codes, dailyTable, maximaOf, read, refusal, used } from "../support/records.js";

const YEAR = dailyTable("2001-01-01", "2001-12-31", (_, i) => 5 + (i % 17));

describe("several files", () => {
  test("join in any order, overlapping or not, each in its own unit", async () => {
    const result = await maximaOf([
      annualTable([72, 90], "speed (km/h)", 1992),
      annualTable([18, 20], "wind m/s", 1991),
    ]);
    expect(used(result)).toEqual({ 1991: 18, 1992: 20, 1993: 25 });
    expect(result.warnings).toEqual([]);
    expect(result.maxima[2]).toMatchObject({ file: "file1.csv", line: 3 });
  });

  test.each([
    [15, 35],
    [35, 15],
  ])("of %d then %d at the same time the larger stays", async (first, second) => {
    const record = await read(
      `time,speed (m/s)\n2001-01-01 10:00,${first}\n2001-01-01 10:00,${second}\n2001-01-01 10:10,9\n`,
    );
    expect([...record.speeds]).toEqual([35, 9]);
    expect(codes(record)).toEqual(["conflicting-duplicate"]);
  });

  test("a value fills another file's blank without a warning", async () => {
    expect(await read([annualTable(["", 20]), annualTable([18, ""])])).toMatchObject({
      speeds: Float64Array.of(18, 20),
      warnings: [],
    });
  });

  test("the hour 02:00 twice at a clock change loses no peak", async () => {
    const rows = (zones) =>
      ["01:00", "02:00", "02:00", "03:00"]
        .map((clock, i) => `2001-10-28T${clock}${zones[i] ?? ""},${[8, 30, 12, 9][i]}\n`)
        .join("");
    expect([...(await read(`time,speed\n${rows([])}`)).speeds]).toEqual([8, 30, 9]);
    expect([...(await read(`time,speed\n${rows(["+02:00", "+02:00", "+01:00", "+01:00"])}`)).speeds]).toEqual([
      8, 30, 12, 9,
    ]);
  });

  test("gusts and means are not joined, nor years and days, nor two stations", async () => {
    expect((await refusal(read([annualTable([20]), annualTable([30], "gust (m/s)")]))).code).toBe("ambiguous");
    expect((await refusal(read([annualTable([20]), YEAR]))).problem).toMatch(/not dated alike/);
    expect(
      (await refusal(read(["station,year,speed\nA,1990,20\n", "station,year,speed\nB,1991,20\n"]))).remedy,
    ).toContain("--station");
  });

  test("an archive's records are joined, and what else it holds is named", async () => {
    const result = await maximaOf(
      zip({
        "readme.txt": "No table here.",
        "a.csv": annualTable([20]),
        "b.csv": annualTable([21], "speed (m/s)", 1992),
      }),
    );
    expect(used(result)).toEqual({ 1991: 20, 1992: 21 });
    expect(result.warnings).toMatchObject([{ code: "file-skipped", message: expect.stringContaining("readme.txt") }]);
  });
});

describe("a damaged file", () => {
  const flipped = (bytes, at) => Uint8Array.from(bytes, (byte, i) => (i === at ? byte ^ 1 : byte));
  test.each([
    ["empty", "", /is empty/],
    ["blank", " \n\n", /is empty/],
    ["only a header", "year,speed\n", /No rows/],
    ["binary", Uint8Array.from({ length: 4000 }, (_, i) => (i * i) % 251), /binary/],
    ["a web page", "<!DOCTYPE html>\n<p>Not found</p>", /web page/],
    ["an old workbook", Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0, 0), /Save it as .xlsx/],
    ["text cut in a row", YEAR.slice(0, -9), /line 366: The file is truncated/],
    ["a cut gzip", gzipSync(YEAR).subarray(0, 300), /truncated or damaged/],
    ["a cut zip", zip({ "a.csv": YEAR }).subarray(0, 300), /truncated or damaged/],
    ["a zip with one bit wrong", flipped(zip({ "a.csv": YEAR }, 0), 500), /truncated or damaged/],
    [
      "a cut workbook",
      workbook({
        A: [
          ["year", "speed"],
          [1990, 20],
        ],
      }).subarray(0, 400),
      /truncated or damaged/,
    ],
  ])("that is %s gets a clear error", async (_, content, message) => {
    const error = await refusal(read(content));
    expect(error.message).toMatch(message);
    expect(error.file).toContain("file1.csv");
  });
});

describe("limits", () => {
  /** A stream without end, which only a reader that streams can refuse. */
  const endless = (first, repeated) =>
    async function* () {
      yield Buffer.from(first);
      for (;;) yield Buffer.from(repeated);
    };

  test("an endless line is refused at 1 MB", async () => {
    expect(await refusal(read(endless("year,speed\n", "x".repeat(50_000))))).toMatchObject({
      code: "limit-exceeded",
      line: 2,
    });
  });

  test("endless rows are refused at the limit", async () => {
    expect(
      (await refusal(read(endless("date,speed\n", "1990-01-01,20\n".repeat(5000)), { limits: { lines: 50_000 } })))
        .problem,
    ).toMatch(/more than 50,000 lines/);
  });

  test.each([
    ["gzip", gzipSync(YEAR.repeat(60))],
    ["zip", zip({ a: YEAR.repeat(60) })],
    ["workbook", workbook({ A: Array(3000).fill([1990, 20]) })],
  ])("a %s that unpacks too far is refused", async (_, content) => {
    expect((await refusal(read(content, { limits: { unpackedBytes: 100_000, workbookBytes: 100_000 } }))).code).toBe(
      "limit-exceeded",
    );
  });
});
