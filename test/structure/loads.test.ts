import { describe, expect, test } from "vitest";
import { windLoad } from "../../src/structure/loads.js";
import { codes, messageOf } from "../support/records.js";
import { bridge, caseOf, DECK, near, stepOf } from "../support/structure.js";

const GIRDER = { element: "deck", kind: "girder", width: 20, depth: 4 };
const TOWER = { element: "tower", kind: "tower", width: 4, widthAlong: 3, shafts: 2, webArea: 1 };
const STAY = { element: "cables", kind: "cable", diameter: 0.2 };
const HSB = { standard: "honshu-shikoku" };
const loadOf = async (member, parts) => (await bridge({ loads: [member], ...parts })).loads[0];

/** kN/m² at 40 m/s, in each standard's air. */
const Q = { road: 0.984, hsb: 0.944 };

describe("the highway specification", () => {
  // FKT Tables 2.1 to 2.5, and the drag coefficients of Bago's lecture.
  test.each([
    [{ kind: "girder", width: 3, depth: 3 }, 3.8 * 3, 3.8 * 3, 2 * 3],
    [{ kind: "girder", width: 12, depth: 3 }, 3.2 * 3, 3.2 * 3, 1.7 * 3],
    [{ kind: "girder", width: 30, depth: 3 }, 2.4 * 3, 2.4 * 3, 1.3 * 3],
    [{ kind: "girder", width: 20, depth: 1.5 }, 6, 6, 1.3 * 1.5],
    [{ kind: "truss", depth: 10, solidity: 0.25, floorDepth: 1 }, 5 * 2.5 + 3, 2.5 * 2.5 + 1.5, 2.7 * 2.5 + 1.6],
    [{ kind: "truss", depth: 10, solidity: 0.25 }, 5 * 2.5, 2.5 * 2.5, 2.7 * 2.5],
    [{ kind: "tower", width: 4, shafts: 1 }, 3 * 4, 1.5 * 4, 1.6 * 4],
    [{ kind: "tower", width: 4, shafts: 2 }, 4.5 * 4, 2.25 * 4, 2.4 * 4],
    [{ kind: "tower", width: 4, shafts: 2, round: true }, 3 * 4, 1.5 * 4, 1.6 * 4],
    [{ kind: "cable", diameter: 0.2 }, 1.5 * 0.2, 0.75 * 0.2, 0.8 * 0.2],
  ])("%j carries %d kN/m by its table", (member, tabulated, withLive, dragArea) => {
    expect(windLoad(member, 40)).toMatchObject({
      tabulated: near(tabulated),
      tabulatedWithLiveLoad: near(withLive),
      highway: near(Q.road * 1.9 * dragArea),
    });
    expect(windLoad(member, 20).highway).toBeCloseTo((Q.road * 1.9 * dragArea) / 4, 9);
  });

  const chords = (member) => {
    const load = windLoad({ kind: "truss", solidity: 0.3, ...member }, 40);
    return ["P_loaded", "P_unloaded", "P_loadedL", "P_unloadedL"].map((symbol) => stepOf(load, symbol));
  };

  test("a standard truss has the chord loads of FKT Table 2.3, and their least values", () => {
    expect(chords({ depth: 9, chordDepth: 1, floorDepth: 2 })).toEqual([13.5, 7.5, 8.25, 3.75]);
    expect(chords({ depth: 2, chordDepth: 0.2 })).toEqual([6, 3, 6, 3]);
    expect([6.99, 7, 40, 40.01].map((depth) => chords({ depth, chordDepth: 1 })[0] !== undefined)).toEqual([
      false,
      true,
      true,
      false,
    ]);
  });

  test("outside its ranges there is no load, and a warning says so", async () => {
    const loaded = (member) => windLoad(member, 40).highway !== null;
    expect([0.099, 0.1, 0.6, 0.601].map((solidity) => loaded({ kind: "truss", depth: 9, solidity }))).toEqual([
      false,
      true,
      true,
      false,
    ]);
    expect([2.99, 3].map((width) => loaded({ kind: "girder", width, depth: 3 }))).toEqual([false, true]);
    expect(messageOf(await bridge({ loads: [{ ...GIRDER, width: 3 }] }), "no-load")).toMatch(/outside/);
    expect(
      messageOf(await bridge({ deck: { element: "deck", ...DECK, type: "suspension-truss" } }), "no-load"),
    ).toMatch(/solidity/);
  });

  test("along the bridge, both of a tower's shafts are windward ones", async () => {
    expect(caseOf(await loadOf(TOWER), "along").load).toBeCloseTo(Q.road * 1.9 * 1.6 * 7, 9);
    expect(caseOf(await loadOf({ ...TOWER, round: true }), "along").load).toBeCloseTo(Q.road * 1.9 * 0.8 * 7, 9);
    const plain = { element: "tower", kind: "tower", width: 4, shafts: 2 };
    const { defaults } = await bridge({ loads: [plain] });
    expect(defaults).toContainEqual({ setting: "loads.webArea", value: "0", of: ["tower"] });
    expect(caseOf(await loadOf(plain), "along").load).toBeCloseTo(Q.road * 1.9 * 1.6 * 8, 9);
    expect(caseOf(await loadOf({ ...plain, shafts: 1 }), "along").load).toBeCloseTo(Q.road * 1.9 * 1.6 * 4, 9);
  });
});

describe("the Honshu-Shikoku standard", () => {
  const LOADINGS = [
    ["across", "deck"],
    ["along", "deck"],
    ["across", "tower"],
    ["along", "tower"],
  ];
  const factors = (load) => LOADINGS.map((loading) => caseOf(load, ...loading)?.factor);

  test.each([
    ["akashi", [1.55, 1.25, 1.35, 1.25], [undefined, undefined, 1.55, 1.5], 1.75],
    ["kurushima", [2, 1.3, 1.7, 1.3], [undefined, undefined, 1.4, 1.55], 1.7],
    ["tatara", [1.9, 1.35, 1.65, 1.35], [1.9, 1.5, 1.65, 1.5], 1.8],
  ])("has the factors of FKT Table 3.6 for %s", async (factorsOf, suspended, ofTower, free) => {
    const { loads } = await bridge({
      ...HSB,
      site: { terrain: "II", factorsOf },
      loads: [GIRDER, STAY, TOWER],
      erection: { years: 1 },
    });
    expect(loads.map(factors)).toEqual([suspended, suspended, ofTower]);
    expect(loads.map((load) => caseOf(load, "along", "tower", "erection").factor)).toEqual([
      suspended[3],
      suspended[3],
      free,
    ]);
    expect(loads.map(({ hsb }) => hsb)).toEqual(
      loads.map((load, i) => caseOf(load, "across", i < 2 ? "deck" : "tower").load),
    );
  });

  test("a tower that cables hold in a stage keeps the factor of a fixed top", async () => {
    const load = await loadOf(TOWER, { ...HSB, erection: { years: 1, freeStanding: false } });
    expect(caseOf(load, "along", "tower", "erection").factor).toBe(1.5);
  });

  test("stated factors replace the table's, one by one", async () => {
    expect(factors(await loadOf({ ...GIRDER, mu: 2.2, factors: { towerAlong: 1.1 } }, HSB))).toEqual([
      2.2, 1.35, 1.65, 1.1,
    ]);
    expect(factors(await loadOf({ ...TOWER, mu: 2.2 }, HSB))).toEqual([1.9, 1.5, 2.2, 1.5]);
  });

  // FKT Tables 3.7 and 3.8.
  test.each([
    [{ ...GIRDER, drag: 0.9, dragOn: "depth" }, 0.9 * 4, 0.3 * 0.9 * 4],
    [{ element: "deck", kind: "truss", depth: 10, solidity: 0.3, drag: 2 }, 2 * 3, 0.6 * 2 * 3],
    [TOWER, 1.8 * 8, 1.8 * 7],
    [{ ...TOWER, drag: 1.2, dragAlong: 1.4 }, 1.2 * 8, 1.4 * 7],
    [STAY, 0.14, 0.14],
    [{ ...STAY, kind: "hanger" }, 0.14, 0.14],
    [{ ...STAY, kind: "main-cable" }, 0.14, undefined],
  ])("%j has the drag areas %d across and %d along", async (member, across, along) => {
    const load = await loadOf(member, HSB);
    expect(caseOf(load, "across", "tower").load).toBeCloseTo(Q.hsb * 1.65 * across, 9);
    const lengthwise = caseOf(load, "along", "tower");
    expect(lengthwise && lengthwise.load / lengthwise.factor).toEqual(along && near(Q.hsb * along));
  });

  test("a pressure is on the area that faces that wind", async () => {
    expect((await loadOf(TOWER, HSB)).cases.map(({ pressure, factor }) => pressure / factor)).toEqual(
      LOADINGS.map(() => near(Q.hsb * 1.8)),
    );
  });
});

test("a stay's load is shared equally between its ends, and a main cable's is not", async () => {
  const { load, share, endForce } = caseOf(await loadOf({ ...STAY, length: 150 }), "across");
  expect([share, endForce]).toEqual([near(load / 2), near(75 * load)]);
  expect(caseOf(await loadOf({ ...STAY, kind: "main-cable" }), "across")).toMatchObject({
    share: null,
    endForce: null,
  });
});

test("Can Tho's Table 6.2 gives its drag, lift and moment at 50 m/s", async () => {
  const member = { ...GIRDER, width: 26, drag: 0.1639, dragOn: "width", lift: -0.2884, moment: -0.02669 };
  expect((await loadOf(member, { basicSpeed: { adopt: 50 } })).meanForces).toMatchObject([
    { drag: near(6.55, 2), lift: near(-11.53, 2), moment: near(-27.7, 1) },
  ]);
  expect((await loadOf({ ...GIRDER, drag: 1.2, dragOn: "depth" })).meanForces).toMatchObject([
    { drag: near(Q.road * 4.8), lift: null, moment: null },
  ]);
});

describe("during erection", () => {
  const deck = { element: "deck", ...DECK, loadedDepth: 4 };

  test("a load goes with the square of the speed: Can Tho's 0.71 is half", async () => {
    const load = await loadOf(TOWER, { erection: { rule: "half-load" } });
    expect(load.erection[0].factor).toBeCloseTo(0.5, 2);
    expect(caseOf(load, "across", "any", "erection").load / load.highway).toBeCloseTo(load.erection[0].factor, 9);
  });

  test.each([
    [{}, 1.6 * 4, false],
    [{ loadedDepth: 2.5 }, 1.3 * 2.5, false],
    [{ depth: 2 }, 1.3 * 2, true],
  ])("a stage's deck with %j has its own drag area", async (own, dragArea, doubted) => {
    const speeds = await bridge({ deck, erection: { years: 1, deck: { verticalFrequency: 0.3, ...own } } });
    expect(stepOf(caseOf(speeds.loads[0], "across", "any", "erection"), "A_D")).toBeCloseTo(dragArea, 9);
    expect(codes(speeds).includes("bare-depth")).toBe(doubted);
  });
});

test("a listed girder takes the deck's sizes, and a depth of its own under the loaded one is doubted", async () => {
  const deck = { element: "deck", ...DECK, loadedDepth: 4 };
  const inherited = await bridge({ deck, loads: [{ element: "deck", kind: "girder" }] });
  expect(inherited.loads.map(({ highway }) => highway)).toEqual([near(Q.road * 1.9 * 1.6 * 4)]);
  expect(codes(inherited)).not.toContain("bare-depth");
  expect(messageOf(await bridge({ deck, loads: [{ ...GIRDER, depth: 2.5 }] }), "bare-depth")).toMatch(
    /under the deck's loaded depth.*loadedDepth/,
  );
});
