import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { marked } from "marked";
import { describe, expect, test } from "vitest";
import { renderStudyWithWord } from "../../src/index.js";
import { command, scratch } from "../support/command.js";
import { ATTACK, everything } from "../support/everything.js";
import { annualTable, LECTURE, projectText, STATION, study } from "../support/records.js";

const NAMES = "酒田 서울 Cần Thơ";
const MARKUP = "[a](http://example.com) ![b](c) **d** `e` | \\ www.example.com";
const ENTITIES = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'", "#39": "'" };

/** The characters of some markup's text, in order, without spaces. */
const characters = (markup) =>
  markup
    .replace(/<(svg|head|mc:Fallback|w:instrText)\b.*?<\/\1>/gs, "")
    .replace(/<[^>]+>/g, "")
    .replace(/&(\w+|#39);/g, (_, name) => ENTITIES[name])
    .replace(/[\s\u200b]/g, "");

describe("the memo in HTML, Markdown and Word", async () => {
  const result = await study(...everything(`${ATTACK} ${NAMES} ${MARKUP}`));
  const asPicture = async (svg) => Buffer.from(svg);
  const files = await renderStudyWithWord(result, asPicture);
  const parts = unzipSync(files["memo.docx"]);
  const word = strFromU8(parts["word/document.xml"]);
  const markdown = marked.parse(files["memo.md"]);
  const occurrences = (text, pattern) => text.split(pattern).length - 1;

  test("hold the same text, names in other scripts included", () => {
    const html = characters(files["memo.html"]);
    expect(html).toContain(characters(NAMES));
    expect(characters(markdown)).toBe(html);
    expect(characters(word)).toBe(html);
  });

  test("have the same headings, tables and figures", () => {
    const html = ["<h2", "<h3", "<table", "<figure"].map((tag) => occurrences(files["memo.html"], tag));
    expect(["<h2", "<h3", "<table", "<img"].map((tag) => occurrences(markdown, tag))).toEqual(html);
    // A table without lines only holds two figures side by side.
    const marks = [/"(?:Heading2|TOCHeading)"/, '"Heading3"', /<w:insideH w:val="single"/, "SEQ Figure"];
    expect(marks.map((mark) => occurrences(word, mark))).toEqual(html);
    expect(markdown).not.toMatch(/<a (?!id=|href="#)|<img src=x|<em>|<\/style>/);
  });

  test("Word has equations, page numbers, and each plot's own picture", () => {
    expect(word).toMatch(/<m:oMath><m:sSub><m:e>.*?>E<.*?<m:sub>.*?>1</);
    expect(strFromU8(parts["word/footer1.xml"])).toMatch(/PAGE.*NUMPAGES/);
    const pictures = (all) =>
      Object.entries(all)
        .filter(([name]) => name.endsWith(".png"))
        .map(([, bytes]) => strFromU8(bytes))
        .sort();
    const shown = Object.entries(files).filter(([name]) =>
      files["memo.md"].includes(`(${name.replace(".png", ".svg")})`),
    );
    expect(pictures(parts)).toEqual(pictures(Object.fromEntries(shown)));
  });

  test("Word holds no clock time, and is the same at every run", async () => {
    expect(strFromU8(parts["docProps/core.xml"])).not.toMatch(/\d\d:\d\d:\d\d/);
    expect(Buffer.from((await renderStudyWithWord(result, asPicture))["memo.docx"]).equals(files["memo.docx"])).toBe(
      true,
    );
  });
});

test("design writes each plot as a PNG of twice the SVG's size", async () => {
  const cwd = scratch({
    "p.yaml": projectText({ station: `{ ${STATION}, name: ${NAMES} }` }),
    "r.csv": annualTable(LECTURE),
  });
  await command("design p.yaml --out out", { cwd, pictures: true });
  const [png, svg] = ["png", "svg"].map((ending) => readFileSync(join(cwd, `out/gumbel-plot.${ending}`)));
  expect(`${png.subarray(1, 4)} width="${png.readUInt32BE(16) / 2}"`).toBe(`PNG ${/width="\d+"/.exec(svg)[0]}`);
});

test.each([
  // Bago's 32.7 m/s, and the lecture's highest maximum and 100-year speed, by the units' definitions.
  ["speeds --u10 30 --terrain II --height 17.645 --also-in km/h", /32\.7 .*108\.0 +117\.7/s],
  ["maxima r.csv --also-in knots", /11\.70 +22\.7/],
  ["fit r.csv --method gumbel-moments --also-in mph", /100 +13\.3 +29\.7/],
  ["design p.yaml --out out --also-in kn", /30\.0 m\/s \(58\.3 kn\)/],
])("%s shows the second unit", async (args, pattern) => {
  const cwd = scratch({
    "r.csv": annualTable(LECTURE),
    "p.yaml": projectText({ basicSpeed: "{ adopt: 30 }", alsoIn: "mph" }),
  });
  expect((await command(args, { cwd })).stdout).toMatch(pattern);
});
