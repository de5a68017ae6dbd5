import { describe, expect, test } from "vitest";
import { checkWorkbook } from "../../src/report/outputs.js";
import { ATTACK } from "../support/everything.js";
import { study } from "../support/records.js";
import { isRight, partsOf, readBook, resultsBeside, verdictOf } from "../support/spreadsheets.js";
import { CASES, studyOf } from "../support/workbook-cases.js";

// What the file holds before any program opens it. workbook.office.test.ts has LibreOffice calculate it.

const named = (start) => CASES.find(({ name }) => name.startsWith(start));
const formulasOf = (bytes) =>
  [
    ...Object.values(partsOf(bytes))
      .join()
      .matchAll(/<f>(.*?)<\/f>/g),
  ].map(([, text]) => text);

const ADOPTED = { station: undefined, basicSpeed: "{ adopt: 30 }" };

const IN_EXCEL_2010 =
  "ABS AND COUNT COUNTIF EXP GAMMALN IF INDEX ISNUMBER LARGE LN MAX MIN NA NORMSINV PI ROUND ROUNDUP SMALL SQRT SUM SUMPRODUCT".split(
    " ",
  );

describe.each(["a record", "the Honshu", "a history", "a given", "a terrain from"])("%s", (start) => {
  test("stores results that agree with speeds.json, by functions that Excel 2010 has", async () => {
    const design = await studyOf(named(start));
    const bytes = await checkWorkbook(design);
    const book = readBook(bytes);
    expect(resultsBeside(book, design.speeds).filter((result) => !isRight(result))).toEqual([]);
    expect(verdictOf(book)).toBe("Every result agrees with the program.");
    const called = new Set(formulasOf(bytes).flatMap((formula) => formula.match(/[A-Z.]+(?=\()/g) ?? []));
    expect([...called].filter((name) => !IN_EXCEL_2010.includes(name))).toEqual([]);
  });
});

test.each([ATTACK, "#N/A", "_x0041_"])("the name %s stays text, and enters no formula", async (text) => {
  const name = JSON.stringify(text);
  const bytes = await checkWorkbook(
    await study({
      ...ADOPTED,
      title: name,
      elements: `[{ name: ${name}, height: 20 }]`,
      erection: `{ stages: [{ name: ${name}, years: 2 }] }`,
      loads: `[{ element: ${name}, kind: girder, width: 20, depth: 3 }]`,
    }),
  );
  const { Summary, Speeds } = readBook(bytes);
  expect(Summary[0].A).toBe(text);
  expect(Speeds.map(({ A }) => A)).toContain(`${text}, during ${text}`);
  expect(partsOf(bytes)["xl/worksheets/sheet1.xml"]).toMatch(/<c r="A1" s="\d+" t="s"><v>/);
  expect(formulasOf(bytes).filter((formula) => formula.includes(text.slice(0, 4)))).toEqual([]);
});

test("the same design gives the same bytes, and the file has no part that holds a time", async () => {
  const [first, second] = [await checkWorkbook(await study(ADOPTED)), await checkWorkbook(await study(ADOPTED))];
  expect(Buffer.from(first).equals(second)).toBe(true);
  expect(Object.keys(partsOf(first)).filter((name) => name.startsWith("docProps"))).toEqual([]);
  // The zip's first entry is dated 2 January 1980.
  expect([...first.slice(10, 14)]).toEqual([0, 0, 0x22, 0]);
});

test("each further element adds the same number of formulas, and none grows longer than Excel allows", async () => {
  const formulasWith = async (size) => {
    const elements = Array.from({ length: size }, (_, i) => ({ name: `pier ${i}`, height: 10 + i }));
    const loads = elements.map(({ name }) => ({ element: name, kind: "tower", width: 3, shafts: 1 }));
    return formulasOf(
      await checkWorkbook(await studyOf({ project: { ...named("a given").project, elements, loads } })),
    );
  };
  const [few, more, most] = [await formulasWith(12), await formulasWith(13), await formulasWith(14)];
  expect(most.length - more.length).toBe(more.length - few.length);
  expect(Math.max(...most.map(({ length }) => length))).toBeLessThan(8192);
});
