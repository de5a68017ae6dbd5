import { expect, test } from "vitest";
import { gustResponse } from "../../src/index.js";
import { davenportAdmittance } from "../../src/structure/davenport-admittance.js";
import { command } from "../support/command.js";
import { within } from "../support/numbers.js";
import { codes, refusal } from "../support/records.js";
import { near } from "../support/structure.js";

/** That of Tanaka's seminar 5. */
const EXAMPLE = {
  speed: 50,
  iu: 0.1,
  lengthScale: 100,
  mass: 10_000,
  stiffness: 98_066.5,
  area: 1,
  drag: 1.5,
  damping: 0.01,
  airDensity: 1.206,
};

/** The seminar's eq. 2.45, for ten minutes. */
const peakFactor = (crossings) =>
  Math.sqrt(2 * Math.log(600 * crossings)) + 0.5772 / Math.sqrt(2 * Math.log(600 * crossings));

test("the seminar's example, without its misprint, agrees with the integral within 2 %", () => {
  const result = gustResponse(EXAMPLE);
  expect(result).toMatchObject({
    meanForce: near(2261, 0),
    meanDeflection: near(0.023, 3),
    frequency: near(0.5, 2),
    dampingRatio: near(0.01 + (1.5 * 1.206 * 50) / (2 * Math.sqrt(10_000 * 98_066.5))),
    kb: 1,
    kr: near(7.8, 1),
    peakFactor: near(peakFactor(result.frequency), 3),
    gustFactor: near(3.1, 1),
    warnings: [],
  });
  within(result.gustFactor, result.integrated.gustFactor, 0.02);
});

test("the command gives the same", async () => {
  const flags = Object.entries(EXAMPLE).map(
    ([key, value]) => `--${key.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`)} ${value}`,
  );
  expect((await command(`gust --json ${flags.join(" ")}`)).json().gustFactor).toBe(gustResponse(EXAMPLE).gustFactor);
});

test("a large body's integrals are those of a plain sum over von Kármán's spectrum and Davenport's admittance", () => {
  const { frequency, dampingRatio, kb, kr, integrated } = gustResponse({ ...EXAMPLE, size: 30 });
  const step = 2e-4;
  const sums = { background: 0, variance: 0, second: 0 };
  for (let f = step / 2; f < 10; f += step) {
    const [x, r] = [(7 * f * 30) / 50, f / frequency];
    const force = ((8 / (1 + 70.8 * (2 * f) ** 2) ** (5 / 6)) * 2 * (x - 1 + Math.exp(-x)) * step) / x ** 2;
    const response = force / ((1 - r ** 2) ** 2 + (2 * dampingRatio * r) ** 2);
    sums.background += force;
    sums.variance += response;
    sums.second += f ** 2 * response;
  }
  within(kb, sums.background, 0.002);
  within(integrated.variance, sums.variance, 0.001);
  within(
    integrated.gustFactor,
    1 + peakFactor(Math.sqrt(sums.second / sums.variance)) * 0.2 * Math.sqrt(sums.variance),
    0.001,
  );
  expect(kr / gustResponse(EXAMPLE).kr).toBeCloseTo(davenportAdmittance((frequency * 30) / 50), 9);
  expect([davenportAdmittance(0), davenportAdmittance(1 / 7)]).toEqual([1, near(2 / Math.E)]);
});

test("a stiff structure follows the wind, so that the integral is the wind's own variance", () => {
  expect(gustResponse({ ...EXAMPLE, stiffness: 1e14, damping: 0.5 }).integrated.variance).toBeCloseTo(1, 2);
});

test("the closed form is doubted where it is over 5 % from the integral", () => {
  const results = Array.from({ length: 120 }, (_, i) =>
    gustResponse({ ...EXAMPLE, iu: 0.02 + 0.002 * i, damping: 0.1 }),
  );
  const doubted = results.map((result) => codes(result).includes("closed-form-differs"));
  expect(doubted).toEqual(
    results.map(({ gustFactor, integrated }) => Math.abs(gustFactor / integrated.gustFactor - 1) > 0.05),
  );
  expect(new Set(doubted).size).toBe(2);
});

test("a structure that swings fewer than three times in ten minutes is refused", async () => {
  const swinging = (times) => ({
    ...EXAMPLE,
    damping: 0.001,
    area: 1e-4,
    stiffness: 10_000 * ((2 * Math.PI * times) / 600) ** 2,
  });
  expect((await refusal(() => gustResponse(swinging(2.9)))).setting).toBe("stiffness");
  expect(gustResponse(swinging(3.1)).peakFactor).toBeCloseTo(peakFactor(3.1 / 600), 3);
});
