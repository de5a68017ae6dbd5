import { describe, expect, test } from "vitest";
import { renderStudy } from "../../src/index.js";
import { namedFiles } from "../../src/web/settings.js";
import { encode, workbook } from "../support/files.js";
import { codes, messageOf, refusal, study } from "../support/records.js";
import { bridge, bridgeText, checkOf, DECK, near, stepOf } from "../support/structure.js";

// The criteria are those of FKT chapter 10, whose Scruton number is mζ/(ρd²).

const STAY = { name: "a", mass: 100, diameter: 0.2 };
/** Its first frequency is 1 Hz. */
const TAUT = { ...STAY, length: 100, tension: 4000 };
const decrementFor = (irwin, diameter = 0.2) => (2 * Math.PI * irwin * 1.23 * diameter ** 2) / 100;
const check = async (id, stay, parts) => checkOf(await bridge({ stayCables: [stay], ...parts }), id);

describe("a stay", () => {
  test.each([
    ["scruton", 10],
    ["stay-vortex", 5],
  ])("passes %s above the book's Scruton number of %d", async (id, irwin) => {
    const at = (share) => check(id, { ...STAY, logDecrement: decrementFor(share * irwin) });
    expect([(await at(0.999)).pass, (await at(1.001)).pass]).toEqual([false, true]);
    expect((await at(0.5)).dampingNeeded).toBeCloseTo(decrementFor(irwin), 9);
  });

  test("of 100 kg/m and 0.15 to 0.20 m needs a damping ratio of 0.28 to 0.49 % against rain", async () => {
    const ratio = async (diameter) =>
      (100 * (await check("scruton", { ...STAY, diameter })).dampingNeeded) / (2 * Math.PI);
    expect([await ratio(0.15), await ratio(0.2)]).toEqual([near(0.28, 2), near(0.49, 2)]);
  });

  test("is bare unless its damping is given, and may be held to another number", async () => {
    const speeds = await bridge({ stayCables: [STAY] });
    expect(speeds.checks[0].critical).toBeCloseTo((2 * 100 * 0.003) / (1.23 * 0.04), 9);
    expect(speeds.defaults).toContainEqual({ setting: "stayCables.required", value: "125.7", of: ["a"] });
    expect(codes(speeds)).toContain("stay-unchecked");
    expect(await check("scruton", { ...STAY, required: 10 })).toMatchObject({ reference: 10, pass: true });
  });

  test("is remarked on under the 140 of Bago's handbook", async () => {
    const noted = async (scruton) =>
      (await check("scruton", { ...STAY, logDecrement: decrementFor(scruton / (4 * Math.PI)) })).note !== null;
    expect([await noted(139.9), await noted(140.1)]).toEqual([true, false]);
  });

  test("has the frequency of a taut string, and sheds vortices at a Strouhal number of 0.2", async () => {
    const vortices = await check("stay-vortex", TAUT);
    expect([vortices.frequency, stepOf(vortices, "U_1")]).toEqual([near(1), near(1)]);
    expect((await check("stay-vortex", { ...TAUT, frequency: 0.9 })).frequency).toBe(0.9);
  });

  test("gallops dry at 35·f·d·√Sc, by a criterion too conservative to fail it", async () => {
    const dry = await check("dry-galloping", { ...TAUT, logDecrement: decrementFor(16) });
    expect(dry).toMatchObject({ critical: near(28), reference: 48, pass: null });
    expect((await check("dry-galloping", { ...TAUT, logDecrement: 1.001 * dry.dampingNeeded })).ratio).toBeCloseTo(
      1.0005,
      5,
    );
    expect((await check("dry-galloping", { ...TAUT, logDecrement: 0.2 })).pass).toBe(true);
  });

  test("gallops in a wake at 40·f·d within 4 diameters, unless its Scruton number is over 50", async () => {
    const wake = (diameters, more) =>
      check("wake-galloping", { ...TAUT, diameter: 0.25, spacing: diameters / 4, ...more });
    expect(await wake(3)).toMatchObject({
      critical: near(10),
      pass: false,
      dampingNeeded: near(decrementFor(50, 0.25)),
      // 4π × 50.
      note: expect.stringContaining("Scruton number above 628"),
    });
    const verdicts = await Promise.all(
      [1, 4, 4.01, 8, 8.01, 19.99, 20].map(async (diameters) => (await wake(diameters)).pass),
    );
    expect(verdicts).toEqual([false, false, true, true, null, null, true]);
    expect((await wake(3, { logDecrement: decrementFor(50.1, 0.25) })).pass).toBe(true);
    expect((await wake(3, { logDecrement: decrementFor(49.9, 0.25) })).pass).toBe(false);
    expect((await wake(3, { frequency: 5 })).pass).toBe(true);
    expect(await check("wake-galloping", TAUT)).toBeUndefined();
  });

  test("resonates within 10 % of a frequency of the deck or a tower, at its own first or twice that", async () => {
    const deck = (torsionalFrequency) => ({
      deck: { element: "deck", ...DECK, torsionalFrequency, modes: [{ kind: "vertical", frequency: 4 }] },
    });
    const gaps = await Promise.all(
      [0.89, 0.91, 1.5, 2.18, 2.22, 3].map((each) => check("parametric", TAUT, deck(each))),
    );
    expect(gaps.map(({ critical }) => critical)).toEqual([11, 9, 25, 9, 11, 50].map((gap) => near(gap)));
    expect(gaps[0].reference).toBe(10);
    expect(gaps.map(({ pass }) => pass)).toEqual([true, false, true, false, true, true]);
    expect((await check("parametric", { ...TAUT, resonanceBand: 0.3 }, deck(1.5))).pass).toBe(false);
    expect(
      (await check("parametric", TAUT, { towers: [{ element: "tower", width: 3, frequency: 2, mass: 20_000 }] })).pass,
    ).toBe(false);
    expect((await check("parametric", TAUT)).pass).toBeNull();
  });

  test("stands in the wind of the cables' element, or of the one that it names", async () => {
    const elements = [
      { name: "tower", towerHeight: 150, e1: 2 },
      { name: "cables", deckHeight: 30, towerTop: 100, e1: 1.5 },
    ];
    expect((await check("dry-galloping", TAUT, { elements })).reference).toBeCloseTo(72, 9);
    expect((await check("dry-galloping", { ...TAUT, element: "tower" }, { elements })).reference).toBeCloseTo(96, 9);
  });

  test("is never hidden by a namesake", async () => {
    const { checks } = await bridge({ stayCables: [STAY, STAY] });
    expect(checks.slice(0, 2).map(({ id, member }) => `${id} ${member}`)).toEqual(["scruton a", "scruton a (2)"]);
  });
});

describe("a file of stays", () => {
  const fromFile = (content, common) =>
    bridge({ stayTable: { file: "stays.csv", ...common } }, { "stays.csv": content });
  const LISTED = [
    { name: "S1", mass: 80.5, diameter: 0.16, length: 210, tension: 4500, logDecrement: 0.03 },
    { name: "S2", mass: 60, diameter: 0.14, length: 95, tension: 3000 },
  ];
  const PLAIN = "name,mass,diameter,length,tension,logDecrement\nS1,80.5,0.16,210,4500,0.03\nS2,60,0.14,95,3000,\n";

  test.each([
    ["plain", PLAIN],
    ["in UTF-16", encode(PLAIN, "utf-16le")],
    [
      "with a title and other units",
      'Stays, by mass and length\n\nStay No.,Mass (t/m),Dia [mm],length_m,"Tension, MN",δ\nS1,0.0805,160,210,4.5,0.03\nS2,0.06,140,95,3,-\n',
    ],
    [
      "with decimal commas and grouped thousands",
      "name;mass;diameter;length;tension;log decrement\nS1;80,5;0,16;210;4.500;0,03\nS2;60;0,14;95;3 000;\n",
    ],
    ["with thousands after a comma", PLAIN.replace("4500", '"4,500"')],
    [
      "with a row of units",
      "name\tmass\tdiameter\tlength\ttension\tdelta\n\tkg/m\tcm\tm\tN\t-\nS1\t80.5\t16\t210\t4500000\t0.03\nS2\t60\t14\t95\t3e6\t\n",
    ],
    [
      "in a workbook",
      workbook({
        Notes: [["Rev", 2]],
        Stays: [
          ["name", "mass", "diameter", "length", "tension"],
          ["S1", 80.5, 0.16, 210, 4500],
          ["S2", 60, 0.14, 95, 3000],
        ],
      }),
    ],
  ])("%s gives what the same list in the project gives", async (kind, content) => {
    const stayCables = kind === "in a workbook" ? LISTED.map(({ logDecrement, ...stay }) => stay) : LISTED;
    expect((await fromFile(content)).checks).toEqual((await bridge({ stayCables })).checks);
  });

  test("a damping ratio is 1/2π of a decrement, and a row takes from the project what it lacks", async () => {
    const { checks } = await fromFile("name,mass,damping ratio (%)\nA,100,0.5\nB,100,\n", {
      diameter: 0.2,
      logDecrement: 0.01,
    });
    expect(checks.slice(0, 2).map(({ critical }) => critical)).toEqual(
      [0.01 * Math.PI, 0.01].map((each) => near((200 * each) / 0.0492)),
    );
  });

  test("a column that is not read is named, and the file is fingerprinted and known to the workbench", async () => {
    const speeds = await fromFile("name,mass,diameter,logDecremnt\nA,100,0.2,0.03\n");
    expect(messageOf(speeds, "stay-column-unused")).toMatch(/"logDecremnt" in stays\.csv/);
    expect(speeds.inputs.map(({ file }) => file)).toContain("stays.csv");
    expect(namedFiles(bridgeText({ stayTable: { file: "stays.csv" } }))).toEqual(["stays.csv"]);
  });

  test.each([
    ["name,mass,diameter\nA,80,0.16\nB,-80,0.16\n", 3, /kg\/m/],
    ["name,mass,diameter\nA,80,160\n", 2, /in the heading/],
    ["name,mass,diameter\nA,80,\n", 2, /column headed diameter/],
    ["name,mass,diameter\nA,heavy,0.16\nB,80,0.16\n", 2, /number alone/],
    ["name,mass,diameter\nA,80,5,0.16\n", 2, /no comma inside a number/],
    ["name  mass  diameter  length\nA  80  0.16  100\nB  0.16  100\n", 3, /a cell to each heading/],
    ["name,mass,diameter (in)\nA,80,6\n", 1, /m, cm, mm/],
    ["name,mass,diameter,damping\nA,80,0.16,0.01\n", 1, /logDecrement/],
    ["name,mass,diameter,dia\nA,80,0.16,0.2\n", 1, /Remove or rename/],
    ["name;mass;diameter (mm);length;tension\nA;80;160;100;4,500\n", 2, /decimal point/],
    ["name,mass,diameter,length\nA,80,0.16,100\n", 2, /Add tension/],
    ["name,mass,diameter\nA,80,0.16\nB,80,0.16\nTotal,160,0.32\n", 4, /Remove it/],
    ["name,mass,diameter\n", 1, /a row to each stay/],
    ["year,speed\n1990,20\n", undefined, /a row to each stay/],
  ])("%j is refused at line %d", async (content, line, remedy) => {
    expect(await refusal(fromFile(content))).toMatchObject({
      file: "stays.csv",
      line,
      remedy: expect.stringMatching(remedy),
    });
  });

  test("a hundred stays have a row each in the memo, one name in a warning, and the working of the worst", async () => {
    const rows = Array.from({ length: 100 }, (_, i) => `S${i + 1},${140 - i},0.16,200,4000`);
    const whole = await study(bridgeText({ stayTable: { file: "s.csv" } }), {
      "s.csv": ["name,mass,diameter,length,tension", ...rows].join("\n"),
    });
    expect(messageOf(whole.speeds, "check-failed")).toMatch(
      /rain-wind vibration of 100 stays, vortex shedding of 100 stays\./,
    );
    const { "memo.md": memo, "speeds.csv": csv } = await renderStudy(whole);
    expect(memo.match(/^\| S\d+ \|/gm)).toHaveLength(100);
    expect(memo).toContain("| S100 | 41 | 0.16 | 0.003 |");
    expect(memo.match(/\*\*Rain-wind vibration of S\d+/g)).toEqual(["**Rain-wind vibration of S100"]);
    expect(csv.match(/^scruton,S\d+,completed,δ_req/gm)).toHaveLength(100);
  });
});
