import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { screenDeck } from "../../src/index.js";
import { command, scratch } from "../support/command.js";
import { codes, design, refusal } from "../support/records.js";

const TANAKA = { type: "cable-stayed-box", span: 366, width: 33.18, depth: 2.8, mass: 32_000, bearings: "steel" };
const WIND = { ud: 38.5, urf: 53.13, urg: 46.2, urv: 38.5, iu: 0.11 };
const screen = (deck = {}, wind = {}) =>
  Object.fromEntries(
    screenDeck({ ...TANAKA, ...deck }, { ...WIND, ...wind }).map((check) => [check.id.replace("vortex-", ""), check]),
  );
const near = (value, digits = 1) => expect.closeTo(value, digits);
const valueOfStep = ({ steps }, symbol) => steps.find((step) => step.symbol === symbol).value;

describe("Tanaka's 366 m bridge", () => {
  test("has the seminar's critical speeds", () => {
    expect(screen()).toMatchObject({
      flutter: { critical: near(68), pass: true },
      galloping: { critical: near(72.5), pass: true },
      vertical: { critical: near(18.1), amplitude: near(0.144, 3) },
      torsional: { critical: near(36.2) },
    });
  });

  test("has its amplitudes, with its own reductions", () => {
    expect(screen({ eth: 0.5, etTheta: 0.3 })).toMatchObject({
      vertical: { amplitude: near(0.19, 2), pass: false },
      torsional: { amplitude: near(0.07, 2), pass: true },
    });
  });

  test("as a sample project, passes on steel bearings and exits 3 on rubber", async () => {
    const steel = readFileSync("sample-records/tanaka/project.yaml", "utf8");
    const cwd = scratch({ "steel.yaml": steel, "rubber.yaml": steel.replace("bearings: steel", "bearings: rubber") });
    expect(await command("check steel.yaml", { cwd })).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/Galloping +no +72.5 +46.2 +1.57 +passes/),
    });
    const rubber = await command("check rubber.yaml --json", { cwd });
    expect(rubber.status).toBe(3);
    expect(rubber.json().checks[1]).toMatchObject({
      id: "galloping",
      critical: near(40.8),
      reference: near(46.2),
      pass: false,
    });
    expect((await command("design rubber.yaml --out out", { cwd })).status).toBe(3);
    expect(readFileSync(`${cwd}/out/memo.html`, "utf8")).toMatch(
      /Wind tunnel tests are needed.*fails the check of galloping/s,
    );
  });
});

describe("Can Tho", () => {
  const deck = { verticalFrequency: 0.395, torsionalFrequency: 1.23, laneOffset: 9.68 };

  test("allows 0.101 m and 0.19°", () => {
    expect(screen(deck)).toMatchObject({
      vertical: { allowable: near(0.101, 3) },
      torsional: { allowable: near(0.19, 2) },
    });
  });

  test("gains 1.14 by Selberg between frequency ratios of 2.77 and 3.11", () => {
    const [low, high] = [2.77, 3.11].map(
      (ratio) => screen({ ...deck, torsionalFrequency: 0.395 * ratio }).flutter.selberg,
    );
    expect(high / low).toBeCloseTo(1.14, 2);
  });
});

test("Selberg's speed agrees with its usual form, 3.71·f·B·√(m·r/(ρB³)·(1 − (f_h/f)²))", () => {
  const torsion = 300 / 366;
  expect(
    screen().flutter.selberg /
      (3.71 * torsion * 33.18 * Math.sqrt(((32_000 * 0.3 * 33.18) / (1.23 * 33.18 ** 3)) * (8 / 9))),
  ).toBeCloseTo(1, 2);
});

describe("ranges and variants", () => {
  const girder = (aspect, more) =>
    screen({ type: "girder-i", span: 60, width: 10, depth: 10 / aspect, mass: 9000, torsionalFrequency: 2, ...more });

  test("an I-girder has its own coefficients", () => {
    expect([girder(2.5), girder(4), girder(4, { overSea: true })].map(({ flutter }) => flutter.critical)).toEqual([
      near(70),
      near(50),
      near(42),
    ]);
    expect(girder(4).galloping.critical).toBeCloseTo(3.5 * (100 / 60) * 10, 9);
    expect([girder(2.5), girder(4)].map(({ vertical }) => valueOfStep(vertical, "β_h"))).toEqual([
      0.04,
      near(0.035, 9),
    ]);
  });

  test("outside a formula's range there is no verdict", () => {
    const none = { critical: null, pass: null, note: expect.stringContaining("1.9 to 4.5") };
    expect(girder(5)).toMatchObject({ flutter: none, vertical: none, torsional: { pass: null } });
    expect(screen({ type: "suspension-truss" })).toMatchObject({
      flutter: { pass: null, note: expect.stringContaining("torsional frequency") },
      vertical: { pass: null, needed: false },
    });
  });

  test("damping follows the type, and a girder's its bearings", () => {
    const damping = (deck) => valueOfStep(screen(deck).flutter, "δ");
    expect(
      [
        { type: "suspension-truss" },
        { type: "girder-box", span: 100 },
        { type: "girder-box", span: 400 },
        { type: "girder-box", span: 100, bearings: "rubber" },
      ].map(damping),
    ).toEqual([0.03, 0.075, 0.04, near(0.035, 9)]);
  });

  test("upward wind halves the galloping speed, and turbulence does not calm a hexagonal section", () => {
    expect(screen({ upwardWind: true }).galloping.critical).toBeCloseTo(72.5 / 2, 1);
    expect(screen({}, { iu: 0.17 }).vertical).toMatchObject({ amplitude: 0, pass: true });
    expect(screen({ hexagonal: true }, { iu: 0.17 }).vertical).toMatchObject({
      amplitude: near(0.385, 2),
      pass: false,
    });
  });

  test("vortices that begin above the design speed pass whatever their amplitude", () => {
    expect(screen({ hexagonal: true }, { urv: 15 }).vertical.pass).toBe(true);
  });

  test("which phenomena need checking follows L·Ud/B, and every check runs anyway", () => {
    const needed = (deck, wind) => Object.values(screen(deck, wind)).map((check) => check.needed);
    expect(needed()).toEqual([false, false, true, true]);
    expect(needed({ type: "cable-stayed-open", depth: 8 })).toEqual([true, true, true, true]);
    expect(needed({ span: 500 }, { iu: 0.2 })).toEqual([true, false, false, false]);
  });

  test("measured values replace the estimates, even outside the range", () => {
    expect(girder(5, { measured: { flutter: 40, verticalOnset: 12, verticalAmplitude: 0.01 } })).toMatchObject({
      flutter: { critical: 40, pass: false, measured: true },
      vertical: { amplitude: 0.01, pass: true },
    });
  });
});

describe("in a project", () => {
  const deck = `{ element: deck, ${Object.entries(TANAKA)
    .map((entry) => entry.join(": "))
    .join(", ")}, verticalFrequency: 0.06, torsionalFrequency: 0.2, measured: { galloping: 90 } }`;
  const parts = { basicSpeed: "{ method: gumbel-moments, compare: [], margin: 1.1 }", deck };

  test("a critical speed has its return period by the record", async () => {
    const [{ critical, returnPeriod }] = (await design(parts)).checks;
    expect(returnPeriod / (1 / (1 - Math.exp(-Math.exp(-(critical / (1.09 * 1.1) - 8.5561) / 1.0289))))).toBeCloseTo(
      1,
      2,
    );
  });

  test("each stage is checked with its own frequencies and speeds, or said to be unchecked", async () => {
    const speeds = await design({
      ...parts,
      erection: "{ years: 1, stages: [{ name: a, deck: { verticalFrequency: 0.05 } }, { name: b }] }",
    });
    const [flutter, galloping] = speeds.checks.filter(({ stage }) => stage === "a");
    expect(galloping).toMatchObject({
      critical: near(8 * 0.05 * 33.18, 9),
      reference: speeds.elements[0].erection.urg,
      measured: false,
    });
    expect(flutter.pass).toBeNull();
    expect(codes(speeds)).toContain("stage-unchecked");
  });

  test("a mass in tonnes is refused", async () => {
    expect((await refusal(design({ ...parts, deck: deck.replace("32000", "32") }))).remedy).toMatch(
      /A tonne is 1000 kg/,
    );
  });
});
