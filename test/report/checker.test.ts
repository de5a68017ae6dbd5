import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { evaluate } from "../../src/core/expression/evaluate.js";
import { derived, givenStep } from "../../src/core/step.js";
import { estimatorNamed } from "../../src/extremes/fit.js";
import { METHOD_IDS, runStudy } from "../../src/index.js";
import { plain } from "../../src/report/document.js";
import { outsideSymbols } from "../../src/report/working/symbols.js";
import { withoutUnitFactors } from "../../src/report/working/unit-factors.js";
import { everything, hillsStormsAndModes } from "../support/everything.js";
import { jargonIn } from "../support/jargon.js";
import { blocksOf, textsOf, wordsOf } from "../support/memos.js";
import { annualTable, dailyTable, LECTURE, ROOT, rayleigh, STATION, study } from "../support/records.js";

const APPENDICES = { methods: true, climate: true, turbulence: true, codes: true, settings: false };

function sample(name) {
  const open = (file) => ({ name: file, content: readFileSync(join(ROOT, "sample-records", name, file)) });
  return runStudy(open("project.yaml"), open);
}

const daily = dailyTable("2001-01-01", "2010-12-31", rayleigh(3));
const byMethod = (method) =>
  study(
    { station: `{ ${STATION} }`, basicSpeed: `{ method: ${method}, compare: [] }`, erection: "{ years: 2 }" },
    { "r.csv": estimatorNamed(method).uses === "annual" ? annualTable(LECTURE) : daily },
  );

const PROJECTS = {
  ...Object.fromEntries(["lisbon", "bago-loads", "can-tho", "tanaka"].map((name) => [name, () => sample(name)])),
  "every feature": () => study(...everything()),
  "hills, cyclones and modes": () => hillsStormsAndModes("Name"),
  "a history of gusts": () =>
    study(
      {
        station: `{ ${STATION}, history: [{ to: 1999, averaging: 3s, height: 20, factor: 0.9 }] }`,
        site: "{ terrain: III, profile: formula, topography: { hill: { shape: ridge, height: 60, upwindLength: 300, downwindLength: 300, distance: 40 } } }",
        basicSpeed: "{ margin: 1.1, serviceLife: 50, nonExceedance: 0.6 }",
        codes:
          "{ en1991: {}, asce7: {}, aashto: {}, aashto2017: {}, japan1454: {}, kds41: {}, tcvn2737: {}, jtg3360: {} }",
      },
      { "r.csv": annualTable(LECTURE) },
    ),
  "a given speed": () =>
    study({ station: undefined, basicSpeed: "{ given: { speed: 115, unit: mph, code: asce7-II } }" }),
  ...Object.fromEntries(METHOD_IDS.filter((id) => id !== "mixed").map((id) => [id, () => byMethod(id)])),
};

describe.each(Object.keys(PROJECTS))("the memo of %s, to a checker who has never seen the program", (name) => {
  test("names no key, id or code; defines every symbol; and numbers and mentions every table and figure", async () => {
    const made = await PROJECTS[name]();
    made.speeds.project.appendices = APPENDICES;
    const blocks = blocksOf(made);
    const words = wordsOf(blocks);
    // Without its formatting, the roughness length's symbol is spelt like its key; and so is the file station.csv.
    expect(jargonIn(words.replace(/z0|\S+\.csv/g, ""))).toEqual([]);
    expect(words).not.toMatch(/NaN|undefined|null|\[object|(table|figure) below/);

    expect(blocks.flatMap((block) => block.undefinedSymbols ?? [])).toEqual([]);

    const shown = blocks.filter(({ kind, style }) => (kind === "table" && style !== "signatures") || kind === "figure");
    for (const kind of ["table", "figure"]) {
      const numbers = shown.filter((block) => block.kind === kind).map(({ number }) => number);
      expect(numbers).toEqual(numbers.map((_, i) => i + 1));
    }
    const mentioned = new Set(JSON.stringify(blocks.flatMap(textsOf)).match(/(?<="anchor":")[^"]+/g));
    const anchors = shown.map(({ kind, number }) => `${kind}-${number}`);
    expect(anchors.filter((anchor) => !mentioned.has(anchor))).toEqual([]);
    expect(
      [...mentioned].filter((each) => !anchors.includes(each) && !blocks.some(({ anchor }) => anchor === each)),
    ).toEqual([]);

    const sentences = blocks.filter(({ kind }) => kind === "paragraph").map(({ text }) => plain(text));
    expect(sentences.filter((text) => !/[.?]$/.test(text) && text !== "Name")).toEqual([]);
  });
});

describe("the symbols of a working", () => {
  const about = { symbol: "U_d", label: "Design speed", source: "Project" };

  test("are those that no step of it derives", () => {
    const steps = [givenStep("E_1", "Factor", 1.2), derived(about, "E_1 × U_10 × W_x", { E_1: 1.2, U_10: 30, W_x: 2 })];
    expect(outsideSymbols(steps, "site")).toEqual([
      { symbol: "U_10", meaning: "the basic wind speed" },
      { symbol: "W_x", meaning: undefined },
    ]);
  });

  test("are not mistaken for a family or for a general symbol that is spelt alike", () => {
    const roughness = derived(about, "ln(z_1 / z_0)", { z_1: 30, z_0: 0.05 });
    expect(outsideSymbols([roughness], "site").map(({ meaning }) => meaning)).toEqual([
      "elevation 1 of the deck (m)",
      "the roughness length (m)",
    ]);
    const sum = derived({ ...about, where: { S: "Σx_i" } }, "S / N", { S: 9, N: 3 });
    expect(outsideSymbols([sum], "fit").map(({ symbol }) => symbol)).toEqual(["N", "x_i"]);
  });

  test("mean what their topic takes them for", () => {
    const steps = [derived(about, "2 × D", { D: 1 })];
    expect(outsideSymbols(steps, "stay")[0].meaning).toContain("diameter");
    expect(outsideSymbols(steps, "tower")[0].meaning).toContain("width");
  });
});

describe("a factor of 1", () => {
  const step = (symbol, text, known) => derived({ symbol, label: symbol, source: "Project" }, text, known);
  const formulas = (steps) => withoutUnitFactors(steps).map(({ symbol, formula }) => `${symbol} = ${formula}`);

  test.each([
    ["x_T × k_m × k_r", { x_T: 30, k_m: 1, k_r: 1.1 }, "x_T × k_r"],
    ["1 / (E_s × G)", { E_s: 1, G: 1.4 }, "1 / G"],
    ["c / (E_s × G)", { c: 0.9, E_s: 1, G: 1 }, "c"],
    ["1 / (c_o × ln(z / z_0))", { c_o: 1, z: 20, z_0: 0.05 }, "1 / (ln(z / z_0))"],
    ["W_10 × k × S^2", { W_10: 2, k: 3, S: 1 }, "W_10 × k × S^2"],
    ["f × D / St", { f: 1, D: 1, St: 0.2 }, "f × D / St"],
    ["3 / S × k", { S: 1, k: 2 }, "3 × k"],
  ])("leaves %s with its value", (text, known, shorter) => {
    const [made] = withoutUnitFactors([step("r", text, known)]);
    expect(made.formula).toBe(shorter);
    expect(evaluate(shorter, known)).toBeCloseTo(evaluate(text, known), 12);
  });

  test("takes its own row with it", () => {
    const steps = [givenStep("E_s", "", 1), givenStep("G", "", 1.4), step("k", "1 / (E_s × G)", { E_s: 1, G: 1.4 })];
    expect(formulas(steps)).toEqual(["G = given", "k = 1 / G"]);
  });

  test("keeps a row that a later formula needs", () => {
    const steps = [step("V", "x × k_m", { x: 30, k_m: 1 }), step("W", "2 × V", { V: 30 })];
    expect(formulas(steps)).toEqual(["V = x", "W = 2 × V"]);
  });
});
