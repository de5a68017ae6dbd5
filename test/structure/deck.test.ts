import { describe, expect, test } from "vitest";
import { codes, messageOf } from "../support/records.js";
import { bridge, checkOf, DECK, near, screened, stepOf } from "../support/structure.js";

const I_GIRDER = { type: "girder-i", span: 60, width: 10, mass: 9000, verticalFrequency: 1.5, torsionalFrequency: 2 };
const iGirder = (aspect, more) => screened({ ...I_GIRDER, depth: 10 / aspect, ...more });

/** FKT eq. 2.8, 2.9 and 2.12, which fold the mode's factor of 1.3 into their constants. */
const SMOOTH = {
  vertical: ((0.065 / 8) * 1.23 * 20 ** 3) / (20_000 * 0.02),
  torsional: ((17.16 / 8 ** 3) * 1.23 * 20 ** 4) / (36 * 20_000 * 0.02),
};
const REDUCTION = { vertical: 1 - 15 * Math.sqrt(8) * 0.01, torsional: 1 - 20 * Math.sqrt(8) * 0.01 };

describe("the manual's formulas", () => {
  test("are those of FKT eq. 2.5 to 2.12", () => {
    expect(screened()).toMatchObject({
      flutter: { critical: near(75) },
      galloping: { critical: near(64) },
      vertical: {
        critical: near(16),
        allowable: near(0.1),
        smoothAmplitude: near(SMOOTH.vertical),
        amplitude: near(SMOOTH.vertical * REDUCTION.vertical),
      },
      torsional: {
        critical: near(39.9),
        allowable: near(0.152),
        smoothAmplitude: near(SMOOTH.torsional),
        amplitude: near(SMOOTH.torsional * REDUCTION.torsional),
      },
    });
    expect([{ bearings: "rubber" }, { upwardWind: true }].map((deck) => screened(deck).galloping.critical)).toEqual([
      near(36),
      near(32),
    ]);
  });

  test("double both amplitudes for vertical webs with short brackets, by FKT eq. 2.10", () => {
    expect(screened({ shapeFactor: 2 })).toMatchObject({
      vertical: { smoothAmplitude: near(2 * SMOOTH.vertical) },
      torsional: { smoothAmplitude: near(2 * SMOOTH.torsional) },
    });
  });

  test("give Selberg's speed as Can Tho eq. 4.5 has it, where torsion is the quicker", () => {
    const [nu, mu] = [8 * 0.09, (Math.PI * 1.23 * 400) / 40_000];
    const speed = 0.44 * 2 * Math.PI * 1.5 * 20 * Math.sqrt(((1 - (0.4 / 1.5) ** 2) * Math.sqrt(nu)) / mu);
    expect(screened().flutter.selberg).toBeCloseTo(speed, 6);
    expect(screened({ torsionalFrequency: 0.4 }).flutter.selberg).toBeNull();
  });

  test("hold for a box above B/d = 2, and for an I-girder from 1.9 to under 4.5", () => {
    expect([2, 2.01].map((aspect) => screened({ depth: 20 / aspect }).vertical.critical)).toEqual([null, near(16)]);
    expect([1.89, 1.901, 3.49, 3.501, 4.49, 4.501].map((aspect) => iGirder(aspect).flutter.critical)).toEqual([
      null,
      near(81.98),
      near(50.2),
      near(50),
      near(50),
      null,
    ]);
    expect([3.49, 3.6].map((aspect) => stepOf(iGirder(aspect).vertical, "β_h"))).toEqual([0.04, near(0.14 / 3.6)]);
    expect(iGirder(3.501, { overSea: true }).flutter.critical).toBeCloseTo(42, 6);
  });

  // FKT Table 2.9. With this deck L·Ud/B is 20 times Ud.
  test.each([
    ["flutter", {}, 520],
    ["flutter", { type: "cable-stayed-open" }, 350],
    ["flutter", { type: "suspension-truss" }, 350],
    ["galloping", { depth: 5 }, 330],
    ["vertical", {}, 200],
    ["torsional", {}, 200],
  ])("ask for %s of %j above L·Ud/B = %d", (check, deck, limit) => {
    expect([limit, limit + 1].map((reach) => screened(deck, { ud: reach / 20 })[check].needed)).toEqual([false, true]);
  });

  test("and for galloping only of bluff steel in low turbulence, and for vortices under an Iu of 0.2", () => {
    const galloping = (deck, iu = 0.1) => screened({ depth: 5, ...deck }, { iu }).galloping.needed;
    expect([galloping({ depth: 4 }), galloping({ depth: 4.01 }), galloping({}, 0.15), galloping({}, 0.149)]).toEqual([
      false,
      true,
      false,
      true,
    ]);
    expect([galloping({ material: "concrete" }), galloping({ type: "suspension-truss" })]).toEqual([false, false]);
    expect([0.2, 0.199].map((iu) => screened({}, { iu }).vertical.needed)).toEqual([false, true]);
    expect(screened({ type: "girder-box" })).toMatchObject({
      flutter: { needed: false },
      vertical: { needed: true },
      torsional: { needed: false },
    });
  });
});

describe("vortex shedding", () => {
  const basesOf = ({ readings }) => readings.map(({ basis, governs }) => `${basis}${governs ? "!" : ""}`);

  test("has each reading of its amplitude, of which one governs", () => {
    expect(basesOf(screened().vertical)).toEqual(["smooth", "formula!"]);
    const { vertical } = screened({ eth: 0.2, compare: { eth: 0.9 } });
    expect(basesOf(vertical)).toEqual(["smooth", "compared", "formula", "stated!"]);
    expect(vertical.readings.map(({ amplitude }) => amplitude / SMOOTH.vertical)).toEqual(
      [1, 0.9, REDUCTION.vertical, 0.2].map((each) => near(each)),
    );
    expect(vertical.amplitude).toBeCloseTo(0.2 * SMOOTH.vertical, 9);
    expect(basesOf(screened({ measured: { verticalAmplitude: 0.01 } }).vertical)).toEqual(["measured!"]);
  });

  test.each(["vertical", "torsional"])("with the damping needed, the %s amplitude is the allowable one", (motion) => {
    const { dampingNeeded, readings } = screened()[motion];
    const damped = screened({ logDecrement: dampingNeeded })[motion];
    expect(damped.amplitude).toBeCloseTo(damped.allowable, 9);
    expect(screened({ logDecrement: readings[0].dampingNeeded })[motion].smoothAmplitude).toBeCloseTo(
      damped.allowable,
      9,
    );
  });

  test("is marginal where it passes only by turbulence, or by less than 20 %", () => {
    const at = (share) => ({ hexagonal: true, logDecrement: (0.02 * SMOOTH.vertical) / (0.1 * share) });
    expect([0.799, 0.801, 1.01].map((share) => screened(at(share)).vertical.marginal)).toEqual([
      undefined,
      "narrow",
      undefined,
    ]);
    expect(screened({}, { iu: 0.16 }).vertical).toMatchObject({ amplitude: 0, pass: true, marginal: "turbulence" });
    expect([1.001, 1.199, 1.201].map((ratio) => screened(at(2), { urv: 16 / ratio }).vertical.marginal)).toEqual([
      "narrow",
      "narrow",
      undefined,
    ]);
    expect(screened(at(0.5), { urv: 15 }).vertical.marginal).toBeUndefined();
  });

  test("is checked in every mode, with that mode's own mass and no other's measurements", () => {
    const modes = [
      { kind: "vertical", frequency: 0.8, mass: 10_000 },
      { name: "second twist", kind: "torsional", frequency: 3 },
      { kind: "vertical", frequency: 0.9, measured: { amplitude: 0.01 } },
    ];
    expect(screened({ modes, measured: { verticalAmplitude: 0.001 } }).higher).toMatchObject([
      {
        id: "vortex-vertical",
        mode: "0.8 Hz",
        critical: near(32),
        allowable: near(0.05),
        smoothAmplitude: near(2 * SMOOTH.vertical),
        pass: false,
      },
      { id: "vortex-torsional", mode: "second twist", critical: near(79.8), pass: true },
      { amplitude: 0.01, measured: true, pass: true },
    ]);
  });
});

describe("results by angle", () => {
  const deck = (byAngle) => ({ element: "deck", ...DECK, measured: { byAngle } });

  test("are judged angle by angle, so that one's onset never meets another's amplitude", () => {
    const byAngle = [
      { angle: 0, verticalOnset: 10, verticalAmplitude: 0.05 },
      { angle: 3, verticalOnset: 60, verticalAmplitude: 0.5 },
    ];
    expect(screened({ measured: { byAngle } }).vertical).toMatchObject({ pass: true, angle: 3 });
    byAngle.push({ angle: -3, verticalOnset: 39, verticalAmplitude: 0.101 });
    expect(screened({ measured: { byAngle } }).vertical).toMatchObject({ pass: false, angle: -3, amplitude: 0.101 });
  });

  test("of which the one nearest to failing governs, whether by its onset or its amplitude", () => {
    const byAngle = [
      { angle: 0, verticalOnset: 10, verticalAmplitude: 0.07 },
      { angle: 3, verticalOnset: 60, verticalAmplitude: 0.5 },
    ];
    expect(screened({ measured: { byAngle } }).vertical.angle).toBe(0);
  });

  test("are doubted where they leave out an angle that the standard asks for", async () => {
    const lacking = async (angles, inclination) => {
      const speeds = await bridge({
        site: { terrain: "II", inclination },
        deck: deck(angles.map((angle) => ({ angle, flutter: 90, galloping: 90 }))),
      });
      return ["flutter", "galloping"].map((id) => checkOf(speeds, id).anglesLacking);
    };
    expect(await lacking([-1, 0, 1])).toEqual([[-3, 3], []]);
    expect(await lacking([-3, 0.5, 3])).toEqual([[], []]);
    expect(await lacking([-3, 0.51, 3])).toEqual([[0], [0]]);
    expect(await lacking([-3, 0, 3], 2)).toEqual([[2, 5], [2]]);
    const speeds = await bridge({ deck: deck([{ angle: 0, flutter: 90 }]) });
    expect(messageOf(speeds, "angles-uncovered")).toMatch(/flutter has no result at −3° or 3°/);
    expect(speeds.tunnelTests[0].reasons).toContain("Some angles of attack are still untested for flutter.");
  });

  test("a wind that rises at the site is an upward wind for galloping", async () => {
    const galloping = async (inclination) =>
      checkOf(await bridge({ site: { terrain: "II", inclination }, deck: { element: "deck", ...DECK } }), "galloping")
        .critical;
    expect([await galloping(0.1), await galloping(0), await galloping(-2)]).toEqual([near(32), near(64), near(64)]);
  });
});

describe("the wind tunnel tests that are called for", () => {
  const elements = [{ name: "deck", height: 30, e1: 1, iu: 0.1 }];
  const sound = { element: "deck", ...DECK, logDecrement: 0.2 };
  const testsOf = async (parts) =>
    (await bridge({ elements, ...parts })).tunnelTests.map(({ id, stage, reasons }) => [id, stage, ...reasons]);

  test("are none where every check passes clearly", async () => {
    expect(await testsOf({ deck: sound })).toEqual([]);
    expect(codes(await bridge({ elements, deck: sound }))).not.toContain("vortex-marginal");
  });

  test("are one to each model and state, with every reason", async () => {
    const stages = [{ name: "a", deck: { verticalFrequency: 0.4, logDecrement: 0.2 } }, { name: "b" }];
    expect(
      await testsOf({
        deck: { ...sound, bearings: "rubber", measured: { flutter: 50 } },
        erection: { years: 1, stages },
      }),
    ).toEqual([
      [
        "section-model",
        "completed",
        "The estimates fail for galloping.",
        expect.stringMatching(/a test failed for flutter/),
      ],
      ["section-model", "a", expect.stringMatching(/no verdict on torsional vortex shedding/)],
      ["section-model", "b", expect.stringMatching(/not screened/)],
    ]);
  });

  test("include a full model, the drag that a standard wants measured, and the stays", async () => {
    const ids = async (parts) => (await testsOf(parts)).map(([id]) => id);
    expect(await ids({ deck: sound, elements: [{ ...elements[0], fullModel: true }] })).toEqual(["full-model"]);
    expect(await ids({ deck: sound, standard: "honshu-shikoku" })).toEqual(["static-coefficients"]);
    expect(await ids({ stayCables: [{ name: "a", mass: 80, diameter: 0.16 }] })).toEqual(["stay-model"]);
  });
});
