import { describe, expect, test } from "vitest";
import { renderStudy, VERSION } from "../../src/index.js";
import { splitFields } from "../../src/records/table/fields.js";
import { plain } from "../../src/report/document.js";
import { FIGURE_NAMES } from "../../src/report/plots/figures.js";
import { formulaPieces } from "../../src/report/render/formula.js";
import { ATTACK, everything, hillsStormsAndModes } from "../support/everything.js";
import { blocksOf, headingsOf, pageOneOf, partOf, wordsOf } from "../support/memos.js";
import { annualTable, LECTURE, STATION, study } from "../support/records.js";

const visible = (html) =>
  html
    .replace(/<style>.*?<\/style>/s, "")
    .replace(/<\/t[dh]>/g, " ")
    .replace(/<[^>]+>/g, "")
    .replaceAll("&quot;", '"');
const layerData = (spec) => JSON.parse(spec).layer.flatMap(({ data }) => data?.values ?? []);

describe("the memo of a record", async () => {
  const result = await study(
    {
      title: "Harbour crossing",
      author: "Design office",
      checker: "Checking office",
      revision: "C",
      date: "2001-02-03",
      station: `{ ${STATION}, exclude: [{ year: 2011, reason: Sensor iced up }] }`,
      basicSpeed: "{ method: gumbel-moments, adopt: 13 }",
      erection: "{ years: 3 }",
    },
    { "r.csv": annualTable([...LECTURE, 2, 999.9]) },
  );
  const files = await renderStudy(result);
  const memo = files["memo.html"];

  const blocks = blocksOf(result);

  test("answers on page one, with the plot, the open points and room to sign", () => {
    const page = pageOneOf(blocks);
    for (const text of [
      "Harbour crossing Revision C Date 2001-02-03",
      "U10 = 13.0 m/s",
      "13.3 m/s, with a 95 % confidence interval of 11.7 to 16.6 m/s. The adopted 13 m/s governs",
      "The highest observation that was not excluded, in the same terms, is 11.7 m/s (2001)",
      "follows the road bridge manual",
      "deck 17.645 1.09 0.17 13.0 14.2 19.6 17.0 14.2",
      "Prepared Checked Approved Name Design office Checking office",
    ])
      expect(wordsOf(page)).toContain(text);
    expect(page.filter(({ kind }) => kind === "figure").map(({ figure }) => figure.name)).toEqual(["gumbel-plot"]);
    const { action } = result.speeds.warnings.find(({ code }) => code === "adopted-below-derived");
    expect(JSON.stringify(page.find(({ ordered }) => ordered).items)).toContain(action.split("U10")[1]);
  });

  test("says every doubt in its conclusions", () => {
    expect(result.speeds.warnings.length).toBeGreaterThan(2);
    for (const { finding } of result.speeds.warnings) expect(wordsOf(partOf(blocks, "Conclusions"))).toContain(finding);
  });

  test("has its chapters in order, and lists them in its contents", () => {
    const [contents, ...parts] = headingsOf(blocks);
    expect([contents, ...parts]).toEqual([
      "Contents",
      "1. The bridge and its site",
      "2. The wind record",
      "3. Extreme speeds",
      "4. The basic wind speed",
      "5. Design and reference speeds",
      "6. Erection",
      "7. Conclusions",
      "8. References",
      "Appendix A. The record in detail",
      "Appendix B. The fit in detail",
      "Appendix C. Further working",
      "Appendix D. Files and settings",
    ]);
    expect(blocks.find(({ kind }) => kind === "contents").entries.map(({ text }) => text)).toEqual(parts);
  });

  test("sets three fits side by side, and gives the range of the rest", () => {
    const { rows } = partOf(blocks, "Extreme speeds").findLast(({ kind }) => kind === "table");
    expect(rows.map(([name]) => plain(name)).sort()).toEqual([
      "Gumbel (Gringorten)",
      "Gumbel (Hazen)",
      "Gumbel (moments), which governs",
    ]);
    expect(result.speeds.station.fits).toHaveLength(13);
    expect(wordsOf(blocks)).toMatch(/The 10 further methods that were tried give from 1\d\.\d to 1\d\.\d m\/s/);
  });

  test("leaves out what multiplies by 1, and works that it does not cite", () => {
    expect(wordsOf(blocks)).toContain("no reduction is needed");
    expect(wordsOf(blocks)).not.toMatch(/× 1(?![\d.])|AASHTO|Durst/);
  });

  test("shows working, reasons, the verdict on the fit, and what it was made from", () => {
    const text = visible(memo);
    for (const each of [
      "E1 × U10 1.09 × 13 Ud = 14.17\u00a0m/s FKT eq. 2.1",
      "Sensor iced up",
      "The Gumbel distribution suits this record",
      "Without the largest storm",
      `windbasis ${VERSION}`,
      "adopt: 13",
    ])
      expect(text).toContain(each);
    for (const { sha256 } of result.speeds.inputs) expect(text).toContain(sha256);
    expect(text).not.toMatch(/NaN|undefined|null|\[object/);
  });

  test("is self-contained, and its ids do not repeat", () => {
    expect(memo).not.toMatch(/<script|<link|<img|\bsrc=|\bhref="(?!#)|@import|url\((?!#)/);
    const ids = [...memo.matchAll(/ id="(.*?)"/g)].map(([, id]) => id);
    expect(new Set(ids).size).toBe(ids.length);
  });

  test("plots every maximum, the design point, the year left out and the element", () => {
    expect(
      layerData(files["gumbel-plot.vl.json"])
        .filter(({ name }) => name === "annual maxima")
        .map(({ speed }) => speed),
    ).toEqual(LECTURE.toSorted((a, b) => a - b).map((speed) => expect.closeTo(speed, 9)));
    expect(visible(files["gumbel-plot.svg"])).toMatch(/Return period \(years\).*100 years: 13.3 m\/s/s);
    expect(JSON.parse(files["annual-maxima.vl.json"]).data.values.at(-1)).toMatchObject({
      year: 2011,
      kind: "left out",
    });
    expect(visible(files["profile.svg"])).toContain("deck: 14.2 m/s");
  });

  test("is the same at every run", async () => {
    expect(await renderStudy(result)).toEqual(files);
  });
});

describe("a project that uses everything, with hostile text throughout", async () => {
  const [parts, inputs] = everything(ATTACK);
  const files = await renderStudy(await study({ ...parts, appendices: "{ methods: true, codes: true }" }, inputs));

  // A site's own record rules out a model of its hill, so that feature and two others have a project to themselves.
  const others = await renderStudy(await hillsStormsAndModes(ATTACK));

  test("draws every plot", () => {
    const plots = FIGURE_NAMES.flatMap((name) => [`${name}.svg`, `${name}.vl.json`]);
    expect(Object.keys({ ...files, ...others }).sort()).toEqual(
      ["memo.html", "memo.md", "speeds.json", "speeds.csv", "spectra.csv", ...plots].sort(),
    );
    for (const each of [files, others]) expect(visible(each["memo.html"])).not.toMatch(/NaN|undefined|null|\[object/);
    // No month of that record has a gap, so its coverage would show nothing.
    const drawn = Object.keys(files).flatMap((name) => /^(.*)\.svg$/.exec(name)?.[1] ?? []);
    expect(drawn.filter((name) => !files["memo.md"].includes(`(${name}.svg)`))).toEqual(["coverage"]);
  });

  test("keeps that text as text in the memo and the plots", () => {
    for (const [name, content] of [files, others].flatMap(Object.entries))
      if (/html|svg/.test(name)) expect(content, name).not.toContain("<img");
    expect(files["memo.html"].match(/<\/style>/g)).toHaveLength(1);
    expect(files["memo.html"].replace(/<\/?span[^>]*>/g, "")).toContain(
      "<h1>=1+1;@x &lt;/style&gt;&lt;img src=x onerror=alert(1)&gt; $a_b$ &quot;酒田&quot; &amp; ]]&gt;</h1>",
    );
    expect(files["storm-types.svg"]).toContain("&lt;img src=x&gt;");
  });

  test.each(["speeds.csv", "spectra.csv"])("has no cell in %s that a spreadsheet would run", (name) => {
    const rows = files[name]
      .trim()
      .split("\n")
      .map((line) => splitFields(line, ","));
    expect(new Set(rows.map((cells) => cells.length)).size).toBe(1);
    expect(rows.flat()).toContain(`'${ATTACK.replace(";@", ";'@")}`);
    expect(rows.flat().filter((cell) => /(^|;)\s*[=+\-@]/.test(cell) && Number.isNaN(Number(cell)))).toEqual([]);
  });

  test("has every group of numbers in speeds.csv, each speed with its definition", () => {
    const rows = files["speeds.csv"]
      .trim()
      .split("\n")
      .map((line) => splitFields(line, ","));
    expect([...new Set(rows.map(([group]) => group))]).toEqual([
      "group",
      "basic",
      "speeds",
      "turbulence",
      "en1991",
      "asce7",
      "aashto",
      "loads",
      "load-across",
      "load-along",
      "mean-forces",
      "flutter",
      "galloping",
      "vortex-vertical",
      "vortex-torsional",
      "flutter-analysis",
      "tower-vortex",
      "tower-galloping",
      "scruton",
      "stay-vortex",
      "dry-galloping",
      "wake-galloping",
      "parametric",
      "standard",
      "angles",
      "tunnel-test",
      "buffeting-sway",
      "buffeting-heave",
      "buffeting-twist",
      "warning",
    ]);
    const [, , , , value, unit, definition] = rows.find((row) => row[3] === "U_d");
    expect([Number(value), unit, definition]).toEqual([
      JSON.parse(files["speeds.json"]).elements[0].ud,
      "m/s",
      expect.stringMatching(/10-minute mean at 20 m over terrain II, 100 years/),
    ]);
  });
});

test("formulas are lowered and raised", () => {
  expect(formulaPieces("U_10 × q^(1/n) + z^0.16")).toEqual([
    { text: "U" },
    { text: "10", position: "sub" },
    { text: " × q" },
    { text: "1/n", position: "sup" },
    { text: " + z" },
    { text: "0.16", position: "sup" },
  ]);
});
