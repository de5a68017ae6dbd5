import { strFromU8, unzipSync } from "fflate";
import { marked } from "marked";
import { describe, expect, test } from "vitest";
import { captioned, mention, paragraph, table } from "../../src/report/document.js";
import { numbered } from "../../src/report/numbering.js";
import { memoHtml } from "../../src/report/render/html.js";
import { evidentLanguage, likeliestLanguage } from "../../src/report/render/languages.js";
import { figureSize, mayBreakAfter, staysWithNext } from "../../src/report/render/layout.js";
import { memoMarkdown } from "../../src/report/render/markdown.js";
import { memoWord } from "../../src/report/render/word/index.js";

const all = (text, pattern) => Array.from(text.matchAll(pattern), ([, found]) => found);

describe("the East Asian language", () => {
  test.each([
    ["しまなみ海道", "ja"],
    ["横浜港の観測所", "ja"],
    ["酒田", "ja"],
    ["広島 気象台", "ja"],
    ["인천대교", "ko"],
    ["釜山 광안대교", "ko"],
    ["港珠澳大桥", "zh-Hans"],
    ["苏通长江公路大桥", "zh-Hans"],
    ["臺北 淡江大橋", "zh-Hant"],
    ["香港 青馬大橋 氣象", "zh-Hant"],
    ["港珠澳大桥 인천", "zh-Hans"],
    ["Cần Thơ", undefined],
  ])("of %s is %s", (text, tag) => expect(likeliestLanguage(text)?.tag).toBe(tag));

  test("is not evident in characters that several languages share", () => {
    expect(["上海", "大桥", "広島"].map((text) => evidentLanguage(text)?.tag)).toEqual([undefined, "zh-Hans", "ja"]);
  });
});

describe("a memo with every kind of block", async () => {
  const logo = { type: "jpg", bytes: Uint8Array.of(0xff, 0xd8, 1, 2), width: 400, height: 40 };
  const speeds = captioned("Speeds", table(["Place", "Speed"], [["上海", "30"]]));
  const rose = (name) => ({
    kind: "figure",
    figure: { name, caption: "A rose.", svg: "<svg></svg>", width: 280, height: 300, half: true },
  });
  const list = () => ({ kind: "list", ordered: true, items: ["First", "Second"] });
  const chapters = ["1. Site", "2. Record"].map((text, i) => ({ text, anchor: `section-${i + 1}` }));
  const roses = [rose("a"), rose("b")];
  const blocks = [
    { kind: "title", subject: "Basis", title: "苏通长江大桥", details: [["Document", "W-1"]], logo },
    paragraph(["See ", mention(speeds), ", ", mention(roses[1]), " and ", chapters[1], " for 인천."], "result"),
    list(),
    table(["", "Name"], [["Checked", ""]], "signatures"),
    { kind: "heading", level: 2, text: "Contents", newPage: true },
    { kind: "contents", entries: chapters },
    { kind: "heading", level: 2, ...chapters[0] },
    speeds,
    ...roses,
    { kind: "heading", level: 2, ...chapters[1] },
    list(),
    paragraph([{ math: "root of x_1" }, { math: "speed × E_1", equation: true }]),
    { kind: "verbatim", text: "title: 桥" },
  ];
  const memo = { title: "Basis", footer: "Basis", blocks: numbered(blocks, new Map()) };
  const [html, markdown] = [memoHtml(memo), marked.parse(memoMarkdown(memo))];
  const parts = unzipSync(
    await memoWord(memo, Promise.resolve({ "a.png": Uint8Array.of(1), "b.png": Uint8Array.of(2) })),
  );
  const [word, styles] = ["document", "styles"].map((name) => strFromU8(parts[`word/${name}.xml`]));

  test("every link leads to its place, in each format", () => {
    const links = ["table-1", "figure-2", "section-2", "section-1", "section-2"];
    for (const page of [html, markdown]) {
      expect(all(page, /<a href="#(.*?)"/g)).toEqual(links);
      expect(all(page, / id="(.*?)"/g)).toEqual(expect.arrayContaining(links));
    }
    const targets = all(word.replace(/<mc:Fallback>.*?<\/mc:Fallback>/g, ""), /(?: REF |w:anchor=")(\w+)/g);
    expect(targets).toHaveLength(links.length);
    expect(all(word, /<w:bookmarkStart [^>]*w:name="(\w+)"/g)).toEqual(expect.arrayContaining(targets));
    const ids = all(word, /<w:bookmarkStart w:id="(\d+)"/g);
    expect([new Set(ids).size, all(word, /<w:bookmarkEnd w:id="(\d+)"/g)]).toEqual([5, ids]);
  });

  test("Word's contents are a TOC field that holds the entries, and guesses no page", () => {
    const [, result] =
      /w:dirty="true"\/>.*? TOC \\o .*?"separate"\/>(.*?)<mc:Choice[^>]*><w:r><w:fldChar w:fldCharType="end"/.exec(
        word,
      );
    expect(all(result, /<w:t [^>]*>(.*?)</g)).toEqual(["1. Site", "2. Record"]);
    expect(all(result, /PAGEREF (\w+)/g)).toEqual(all(result, /w:anchor="(\w+)"/g));
    const count = (type) => word.split(`w:fldCharType="${type}"`).length;
    expect([count("separate"), count("end")]).toEqual([count("begin"), count("begin")]);
  });

  test("the memo's East Asian language is the default, and a stretch in another has its own", () => {
    expect(styles).toMatch(/<w:rPrDefault>.*?w:eastAsia="Microsoft YaHei".*?<w:lang w:val="en-GB" w:eastAsia="zh-CN"/);
    expect(word).toMatch(/w:eastAsia="Malgun Gothic"\/><w:lang w:eastAsia="ko-KR"\/><\/w:rPr><w:t[^>]*>인천</);
    expect(html).toContain('<span lang="zh-Hans">上海</span>');
    expect(html).toContain('<span lang="ko">인천</span>');
  });

  test("only a formula that is marked as an equation becomes one, with the same as text for other programs", () => {
    const text = (xml) => xml.replace(/<[^>]+>/g, "");
    expect(all(word, /<m:oMath>(.*?)<\/m:oMath>/g).map(text)).toEqual(["speed × E1"]);
    expect(all(word, /<mc:Fallback>(.*?)<\/mc:Fallback>/g).map(text)).toContain("speed × E1");
  });

  test("every line spacing says that it is a proportion, or LibreOffice cuts pictures to one line", () => {
    expect(new Set(all(styles, /w:line="\d+"([^>]*)\/>/g))).toEqual(new Set([' w:lineRule="auto"']));
  });

  test("LibreOffice gets each mention as a link with its number written out", () => {
    expect(all(word, /<mc:Fallback><w:hyperlink .*?<w:t [^>]*>(.*?)</g)).toEqual(["Table\u00a01", "Figure\u00a02"]);
  });

  test("each numbered list starts anew", () => {
    expect(new Set(all(word, /<w:numId w:val="(\d+)"/g)).size).toBe(2);
    for (const page of [html, markdown]) expect(page.match(/<ol>/g)).toHaveLength(2);
  });

  test("the logo keeps its bytes and its shape", () => {
    expect(html).toContain(
      `width="189" height="19" src="data:image/jpeg;base64,${Buffer.from(logo.bytes).toString("base64")}"`,
    );
    expect(Object.entries(parts).find(([name]) => name.endsWith(".jpg"))[1]).toEqual(logo.bytes);
  });

  // The sequences of ECMA-376 part 1's schema. Word refuses a file that breaks them, where LibreOffice does not.
  test.each([
    ["pPr", "pStyle keepNext keepLines pageBreakBefore numPr pBdr shd tabs spacing ind jc outlineLvl"],
    ["rPr", "rStyle rFonts b bCs i iCs color sz szCs u vertAlign lang"],
    ["tcPr", "tcW gridSpan tcBorders shd vAlign"],
    ["tblPr", "tblW tblBorders tblLayout tblCellMar"],
    ...["pBdr", "tcBorders", "tblBorders", "tblCellMar"].map((name) => [name, "top left bottom right insideH insideV"]),
  ])("the children of Word's %s are in the specification's order", (parent, sequence) => {
    const elements = all(word + styles, new RegExp(`<w:${parent}>(.*?)</w:${parent}>`, "g"));
    expect(elements.length).toBeGreaterThan(0);
    for (const element of new Set(elements)) {
      const children = all(element.replace(/<w:(\w+)>.*?<\/w:\1>/g, "<w:$1/>"), /<w:(\w+)/g);
      expect(children).toEqual(sequence.split(" ").filter((name) => children.includes(name)));
    }
  });
});

test("a page breaks in no short table, and leaves no row or heading of a long one alone", () => {
  const breaks = (rows) => rows.flatMap((_, i) => (mayBreakAfter({ rows }, i) ? [i] : []));
  expect(breaks(Array(9).fill(["a", "b"]))).toEqual([8]);
  expect(breaks(Array(10).fill(["a", "b"]).with(4, ["Heading"]))).toEqual([1, 2, 3, 5, 6, 7, 9]);
});

test("a table stays with its note, and with a short paragraph before it", () => {
  const [speeds, note] = [captioned("Speeds", table([], [["a", "b"]])), paragraph("A note.", "note")];
  const before = [paragraph("See the table."), paragraph("Many words. ".repeat(30)), note];
  expect(before.map((block) => staysWithNext(block, speeds))).toEqual([true, false, false]);
  expect([note, before[0]].map((block) => staysWithNext(speeds, block))).toEqual([true, false]);
  expect(mayBreakAfter(speeds, 0, true)).toBe(false);
});

test("a figure that is higher than the page is made to fit it", () => {
  expect(figureSize({ figure: { width: 600, height: 1720 } })).toEqual({ width: 300, height: 860 });
});
