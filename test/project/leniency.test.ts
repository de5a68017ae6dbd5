import { expect, test } from "vitest";
import { parseProject } from "../../src/index.js";
import { projectText } from "../../src/project/text.js";
import { encode } from "../support/files.js";
import { refusal } from "../support/records.js";

const PROJECT = `version: 1
title: Cove Bridge
station:
  records: [a.csv, b.csv]
  averaging: 10min
  height: 12.5 # above the ground
  terrain: II
  gustFactor: 1.5
  history:
    - to: 1970-06
      height: 20
basicSpeed: { returnPeriod: 100, method: gumbel-mle }
site:
  terrain: 0
climate:
  sectors: 16
  above: [10, 15]
elements:
  - name: deck
    height: 30
`;

const changed = (from, to) => {
  expect(PROJECT.search(from)).toBeGreaterThanOrEqual(0);
  return PROJECT.replace(from, to);
};

test.each([
  ["small letters", /II/, "ii"],
  ["full-width letters", /II/, "ＩＩ"],
  ["a Roman numeral", /II/, "Ⅱ"],
  ["curly quotes", /II/, "“II”"],
  ["capitals", /gumbel-mle/, "Gumbel-MLE"],
  ["quoted numbers", /(?<=: |\[|, )([\d.]+)(?=[\s,\]])/g, '"$1"'],
  ["full-width digits", /\d/g, (digit) => String.fromCharCode(0xff10 + Number(digit))],
  ["tabs as indentation", / {2}/g, "\t"],
  ["tabs after colons", /: /g, ":\t"],
  ["no-break spaces", /(?<!Cove) /g, "\u00a0"],
  ["one no-break space in an indent", / {2}terrain: II/, " \u00a0terrain: II"],
  ["ideographic spaces as indentation", / {2}/g, "\u3000"],
  ["a full-width colon", /height: 20/, "height：20"],
  ["zero-width spaces", /terrain/g, "\u200bterrain"],
])("a project with %s means the same", (_, from, to) => {
  expect(parseProject(changed(from, to))).toEqual(parseProject(PROJECT));
});

test("free text keeps its own spaces while the rest is mended", () => {
  const text = changed(/title: .*/, "title: 入江\u3000大橋：ＩＩ期").replace(
    "  averaging",
    "  origin: |\n    \u3000一行目\n    Note：二行目\n\u00a0 averaging",
  );
  expect(parseProject(text)).toMatchObject({
    title: "入江\u3000大橋：ＩＩ期",
    station: { origin: "一行目\nNote：二行目", averaging: "10min" },
  });
});

test.each([
  ["a tab among spaces", / {6}height: 20/, "\theight: 20", 11, /tab and others with spaces/],
  ["a decimal comma", /12\.5/, "12,5", 6, /decimal point/],
  ["a unit", /12\.5/, "12.5 m", 6, /without a unit/],
  ["full-width commas", /10, 15/, "10，15", 17, /plain commas/],
  ["a quoted number out of range", /12\.5/, '"-3"', 6, /cannot be -3/],
  ["a colon without its space", /terrain: 0/, "terrain:0", 13, /space after it/],
  ["a terrain that does not exist", /II/, "ix", 7, /Use one of/],
])("%s is refused with its cause and line", async (_, from, to, line, cause) => {
  expect(await refusal(() => parseProject(changed(from, to)))).toMatchObject({
    line,
    message: expect.stringMatching(cause),
  });
});

test.each([
  ["gbk", "海湾大桥"],
  ["big5", "海灣大橋"],
  ["euc-kr", "항만대교"],
  ["shift_jis", "入江大橋"],
  ["windows-1251", "Мост через залив"],
  ["windows-1252", "Pont de l’Anse – étude"],
])("a title in %s is read as it was typed", async (encoding, title) => {
  const text = await projectText({ name: "project.yaml", content: encode(changed(/Cove Bridge/, title), encoding) });
  expect(parseProject(text).title).toBe(title);
});

test("text that looks like a number stays as it is written, under every key that holds text", () => {
  const project = parseProject(`version: 1
documentNumber: 0042
approver: 1e3
logo: 0x10
revisions: [{ revision: 1.10, description: 2.50 }]
site: { upwind: [{ terrain: II, side: 090 }] }
elements: [{ name: tower, height: 20 }]
towers: [{ element: tower, stage: 1.10, width: 3, frequency: 0.5, mass: 20000 }]
erection: { stages: [{ name: 1.1, years: 1 }, { name: 1.10, years: 2 }] }
`);
  expect(project).toMatchObject({
    documentNumber: "0042",
    approver: "1e3",
    logo: "0x10",
    revisions: [{ revision: "1.10", description: "2.50" }],
    site: { upwind: [{ side: "090" }] },
    towers: [{ stage: "1.10", width: 3 }],
  });
});

test("an infinite number is named as such when it is refused", () => {
  expect(() => parseProject(PROJECT.replace("height: 12.5", "height: .inf"))).toThrow(
    "station.height cannot be Infinity.",
  );
});
