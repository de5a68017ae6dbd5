import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { codes, messageOf, ROOT, refusal } from "../support/records.js";
import { bridge, caseOf, checkOf, DECK, near } from "../support/structure.js";

const deck = { element: "deck", ...DECK, loadedDepth: 3.5 };
const STAY = { name: "a", mass: 85, diameter: 0.16, logDecrement: 0.03 };
const TOWER = { element: "tower", width: 3, frequency: 0.5, mass: 20_000 };
const SHAFT = { element: "tower", kind: "tower", width: 3, shafts: 1 };
const GIRDER = { element: "deck", kind: "girder" };
const during = (stage) => ({ erection: { years: 1, stages: [{ name: "lift", ...stage }] } });
const stageDeck = (own) => during({ deck: { verticalFrequency: 0.3, ...own } });

describe("a stage's load", () => {
  /** ΣC_D × A_n in the stage, by the road manual. */
  const dragArea = async (listed, own) => {
    const { loads, elements } = await bridge({ deck, loads: [{ ...GIRDER, ...listed }], ...stageDeck(own) });
    return (1000 * caseOf(loads[0], "across", "any", "lift").load) / (0.615 * 1.9 * elements[0].erection.ud ** 2);
  };

  test("is on its own greater depth and its own width, although the girder lists the finished ones", async () => {
    const listed = { width: 20, depth: 4 };
    expect(await dragArea(listed, { loadedDepth: 8 })).toEqual(near((2.1 - 0.25) * 8));
    expect(await dragArea(listed, { width: 12 })).toEqual(near((2.1 - 0.3) * 4));
    expect(await dragArea(listed, { depth: 2 })).toEqual(near((2.1 - 0.5) * 4));
    expect(await dragArea({}, { depth: 2 })).toEqual(near(1.3 * 2));
  });

  test.each([
    ["as its drag is on the width", { ...GIRDER, drag: 0.2, dragOn: "width" }],
    ["being a truss's", { element: "deck", kind: "truss", depth: 3.5, solidity: 0.3 }],
  ])("says that it cannot follow a greater depth, %s", async (reason, member) => {
    const warned = async (own) => messageOf(await bridge({ deck, loads: [member], ...stageDeck(own) }), "bare-depth");
    expect(await warned({ loadedDepth: 7 })).toMatch(new RegExp(`"lift" the wind meets 7 m.*${reason}`));
    expect(await warned({})).toBe("");
  });

  test("is not left out in silence", async () => {
    expect(messageOf(await bridge({ deck, ...stageDeck({ width: 3 }) }), "no-load")).toContain('during "lift"');
  });
});

test("a truss that is listed lower than the deck's loaded depth is warned of", async () => {
  const truss = { element: "deck", kind: "truss", depth: 3, solidity: 0.3 };
  expect(messageOf(await bridge({ deck, loads: [truss] }), "bare-depth")).toContain("floorDepth");
  expect(codes(await bridge({ deck, loads: [{ ...truss, floorDepth: 0.5 }] }))).not.toContain("bare-depth");
});

test("loads that leave out a screened tower or the stays say so", async () => {
  const parts = { deck, towers: [TOWER], stayCables: [STAY] };
  expect(messageOf(await bridge(parts), "no-load")).toMatch(/the tower "tower".*the stays/s);
  const loads = [SHAFT, { element: "cables", kind: "cable", diameter: 0.16 }];
  expect(codes(await bridge({ ...parts, loads }))).not.toContain("no-load");
  expect(codes(await bridge({ stayCables: [STAY] }))).not.toContain("no-load");
});

test("a stage that vibrates otherwise does not pass on what was measured for the others", async () => {
  const common = { verticalFrequency: 0.3, torsionalFrequency: 1.4, measured: { flutter: 99 } };
  const stages = [
    { name: "same", deck: { verticalFrequency: 0.3, loadedDepth: 5 } },
    { name: "softer", deck: { verticalFrequency: 0.3, torsionalFrequency: 0.5 } },
  ];
  const speeds = await bridge({ deck, erection: { years: 1, deck: common, stages } });
  expect(checkOf(speeds, "flutter", "same")).toMatchObject({ critical: 99, pass: true });
  expect(checkOf(speeds, "flutter", "softer")).toMatchObject({ critical: near(2.5 * 0.5 * 20), pass: false });
});

describe("parametric resonance", () => {
  const verdict = async (frequency, parts, files) =>
    checkOf(await bridge({ stayCables: [{ ...STAY, frequency }], ...parts }, files), "parametric").pass;

  test("passes only where the deck's frequencies are known up to twice the stay's", async () => {
    expect(await verdict(0.6, { deck })).toBe(true);
    expect(await verdict(1, { deck })).toBeNull();
    expect(await verdict(0.25, { towers: [{ ...TOWER, frequency: 2 }] })).toBeNull();
  });

  test("counts the modes of the flutter analysis", async () => {
    const read = (name) => [name, readFileSync(join(ROOT, "sample-records/flutter", name), "utf8")];
    const files = Object.fromEntries(["modes.csv", "shapes.csv"].map(read));
    const dynamics = { element: "deck", modes: "modes.csv", shapes: "shapes.csv", width: 26, damping: 0.003 };
    const parts = { dynamics: { ...dynamics, derivatives: "flat-plate" } };
    const { frequency } = (await bridge(parts, files)).dynamics.modes[0];
    expect(await verdict(frequency, parts, files)).toBe(false);
  });
});

describe("an unusual value", () => {
  test.each([
    ["a deck's damping in per cent", { deck: { ...deck, logDecrement: 0.5 } }, "of the deck is over 0.2"],
    ["a stage's", { deck, ...stageDeck({ logDecrement: 0.5 }) }, 'during "lift" is over'],
    ["a tower's", { towers: [{ ...TOWER, logDecrement: 0.5 }] }, '"tower" is over'],
    ["a stay's", { stayCables: [{ ...STAY, logDecrement: 0.5 }] }, 'stay "a" is over'],
    ["the whole deck's inertia", { deck: { ...deck, inertia: 720_000 * 400 } }, "120 m from the axis"],
    ["exchanged frequencies", { deck: { ...deck, verticalFrequency: 1.5, torsionalFrequency: 0.4 } }, "exchanged"],
    // Solid steel of 160 mm has 157.8 kg/m.
    ["a stay denser than steel", { stayCables: [{ ...STAY, mass: 159 }] }, "solid steel"],
    ["the book's own Scruton number", { stayCables: [{ ...STAY, required: 10 }] }, "under the 125.7"],
    ["a frequency in rad/s", { stayCables: [{ ...STAY, length: 100, tension: 3400, frequency: 6.28 }] }, "in Hz"],
    ["a drag on the width", { deck, loads: [{ ...GIRDER, drag: 0.16, dragOn: "depth" }] }, "give dragOn: width"],
    ["a tower's low drag", { loads: [{ ...SHAFT, dragAlong: 0.18 }] }, "0.18"],
    ["a gust factor under 1", { loads: [{ ...SHAFT, factors: { freeAlong: 0.8 } }] }, "less than the mean"],
    [
      "the E1 of a lower height",
      during({ heights: [{ element: "deck", height: 60 }] }),
      "keeps its stated height factor",
    ],
  ])("is warned of: %s", async (_, parts, words) => {
    expect(messageOf(await bridge(parts), "value-unusual")).toContain(words);
  });

  test("is not seen in their usual neighbours", async () => {
    const speeds = await bridge({
      deck: { ...deck, logDecrement: 0.2, inertia: 2_000_000 },
      stayCables: [
        { ...STAY, mass: 157, required: 125 },
        { ...STAY, length: 100, tension: 3400, frequency: 1.1 },
      ],
      loads: [
        { ...GIRDER, drag: 0.16, dragOn: "width" },
        { ...SHAFT, round: true, drag: 0.4 },
      ],
      ...during({ heights: [{ element: "tower", towerHeight: 60 }] }),
    });
    expect(codes(speeds)).not.toContain("value-unusual");
  });
});

describe("the Honshu-Shikoku standard", () => {
  const manual = { basicSpeed: { adopt: 40, returnPeriod: 100 }, erection: { years: 1, nonExceedance: 0.6 } };

  test("warns of the manual's return period and chance", async () => {
    expect(messageOf(await bridge({ ...manual, standard: "honshu-shikoku" }), "mixed-standards")).toMatch(
      /100 years.*0\.6 belong to the other/,
    );
    expect(codes(await bridge(manual))).not.toContain("mixed-standards");
  });

  test("is not mistaken for the other when it is abbreviated", async () => {
    expect((await refusal(bridge({ standard: "hsb" }))).remedy).toBe("Use one of: road-manual, honshu-shikoku.");
  });
});
