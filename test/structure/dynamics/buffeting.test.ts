import { expect, test } from "vitest";
import { buffetingResponse, flutterAnalysis, gustResponse, sineModes } from "../../../src/index.js";
import { admittanceOf } from "../../../src/structure/dynamics/buffeting/admittance.js";
import { coherentIntegrals } from "../../../src/structure/dynamics/span.js";
import { NO_FORCES, PLATE, rigidSection } from "../../support/aeroelastic.js";
import { within } from "../../support/numbers.js";
import { messageOf } from "../../support/records.js";

const WIND = { speed: 45, iu: 0.1, iw: 0.05, lengthU: 200, lengthW: 20, decay: 8 };

test.each([0.01, 0.0001])("one mode with a damping of %s agrees with the gust command's integral", (damping) => {
  const [mass, stiffness] = [10_000, 98_066.5];
  const one = gustResponse({ speed: 50, iu: 0.1, lengthScale: 100, mass, stiffness, area: 1, drag: 1.5, damping });
  const model = {
    ...rigidSection(["y", one.frequency, mass, damping]),
    ...{ width: 1, airDensity: 1.23, derivatives: { kind: "quasi-steady" }, coefficients: { ...NO_FORCES, drag: 1.5 } },
  };
  const [{ y }] = buffetingResponse(model, { ...WIND, speed: 50, lengthU: 100, decay: 0 }).buffeting;
  within(y.mean, one.meanDeflection, 1e-12);
  within(y.gustFactor, one.integrated.gustFactor, 0.001);
  within(y.max, one.integrated.peakDeflection, 0.001);
  // Nearly all of the acceleration is at the natural frequency.
  within(y.rmsAcceleration, (2 * Math.PI) ** 2 * one.frequency * y.crossingRate * y.rms, 0.02);
});

test("the spectra of IABSE's plate at 60 m/s are the published ones", () => {
  const options = { admittance: "iabse", frequencies: [0.01, 0.1, 0.234], at: [0] };
  const [{ z, twist }] = buffetingResponse(PLATE, { ...WIND, speed: 60, iu: 0, decay: 0 }, options).spectra.points;
  for (const [i, wanted] of [22.5, 44.5, 6.03].entries()) within(z[i], wanted, 0.005);
  for (const [i, wanted] of [0.451, 0.002, 23.8].entries()) within(twist[i] * 15.5 ** 2, wanted, 0.005);
});

test.each([1e-7, 0.01, 0.3, 50])(
  "the span integral of a sine is its closed form at a decay of %s per metre",
  (decay) => {
    const x = Array.from({ length: 401 }, (_, n) => n / 4);
    const [c, k] = [100 * decay, Math.PI];
    const exact = (1e4 * (c + (2 * k * k * (1 + Math.exp(-c))) / (c * c + k * k))) / (c * c + k * k);
    within(coherentIntegrals(x, [Float64Array.from(x, (at) => Math.sin((k * at) / 100))], decay)[0], exact, 2e-5);
  },
);

test("Can Tho's admittances are Davenport's with a decay of 8, and within 3.3 % of Sears's function", () => {
  const { drag, lift } = admittanceOf("davenport-sears", 1 / (Math.PI * 20), 20, (Math.PI * 20) / 8);
  within(drag ** 2, 2 / Math.E, 1e-12);
  // |S(1)|², from its Bessel functions.
  within(lift ** 2, 0.1518, 0.033);
});

const waves = [
  ["y", 1, 0.06],
  ["z", 1, 0.1],
  ["z", 2, 0.14],
  ["twist", 1, 0.278],
];
const SPAN = {
  ...PLATE,
  ...sineModes(
    800,
    waves.map(([motion, halfWaves, frequency]) => ({
      motion,
      halfWaves,
      frequency,
      mass: motion === "twist" ? 2.47e6 : 22740,
      damping: 0.003,
    })),
  ),
  coefficients: { drag: 0.08, lift: 0.07, moment: 0.03, dragSlope: 0.3, liftSlope: 4.4, momentSlope: 1.2 },
};
const withShapes = (change) =>
  SPAN.modes.map((mode, j) => ({ ...mode, y: change(mode.y, j), z: change(mode.z, j), twist: change(mode.twist, j) }));
const halved = (values) => values.flatMap((value, n) => (n === 0 ? value : [(values[n - 1] + value) / 2, value]));
let before: number[];
const FACTORS = [-1e-4, 3, -250, 1e5];

test.each([
  [
    "rescaling the modes",
    {
      modes: withShapes((values, j) => values.map((value) => value * FACTORS[j])).map((mode, j) => ({
        ...mode,
        mass: mode.mass * FACTORS[j] ** 2,
      })),
    },
  ],
  ["doubling the nodes", { x: halved(SPAN.x), modes: withShapes(halved) }],
])("%s changes nothing", (_, change) => {
  const figures = (model) => {
    const stability = flutterAnalysis(model);
    const [{ y, z, twist }] = buffetingResponse(model, WIND, { at: [250], stability }).buffeting;
    return [
      stability.flutter.speed,
      stability.divergence.speed,
      ...[y, z, twist].flatMap(({ mean, rms }) => [mean, rms]),
    ];
  };
  before ??= figures(SPAN);
  for (const [i, figure] of figures({ ...SPAN, ...change }).entries()) within(figure, before[i], 1e-7);
});

test("the mean twist grows as 1/(1 − U²/U_D²), and lifts the deck", () => {
  const coefficients = { ...PLATE.coefficients, moment: 0.03 };
  const [{ z, twist }] = buffetingResponse({ ...PLATE, coefficients }, WIND).buffeting;
  const pressure = 0.5 * 1.22 * 45 ** 2;
  const rigid = (pressure * 31 ** 2 * 0.03) / (2.47e6 * (2 * Math.PI * 0.278) ** 2);
  within(twist.mean, rigid / (1 - (45 / 90.46625) ** 2), 1e-6);
  within(z.mean, (pressure * 31 * 2 * Math.PI * twist.mean) / (22740 * (2 * Math.PI * 0.1) ** 2), 1e-9);
});

test("a support has no peak factor, and a motion without a mean no gust factor", () => {
  const { envelope, largest } = buffetingResponse({ ...SPAN, coefficients: PLATE.coefficients }, WIND);
  expect(envelope[0].z).toMatchObject({ rms: 0, peakFactor: null, max: 0 });
  expect(largest.twist).toMatchObject({ x: 400, gustFactor: null, min: -largest.twist.max });
});

test.each([
  [PLATE, 77.5, /no buffeting response at 77.5 m\/s: flutter sets in at 77.5/],
  [{ ...PLATE, ...rigidSection(["twist", 0.278, 2.47e6]) }, 91, /divergence sets in at 90.5/],
  [{ ...PLATE, ...rigidSection(["twist", 0.278, 2.47e6]), coefficients: NO_FORCES }, 91, /divergence sets in at 90.5/],
])("buffeting is refused at or above the onset (%#)", (model, speed, message) => {
  expect(() => buffetingResponse(model, { ...WIND, speed })).toThrow(message);
});

test("just under flutter the variance grows as the reciprocal of the margin", () => {
  const stability = flutterAnalysis(PLATE);
  const rms = (margin) =>
    buffetingResponse(PLATE, { ...WIND, speed: stability.flutter.speed - margin }, { stability }).largest.twist.rms;
  within(rms(0.002) / rms(0.008), 2, 0.01);
});

test("a mode that responds beyond the table of derivatives is named with its U/(fB)", () => {
  const curves = [{ name: "H1", reducedSpeeds: [2, 10], values: [-1, -5] }];
  const model = {
    ...rigidSection(["z", 0.1, 20_000, 0.01]),
    ...{ width: 30, airDensity: 1.2, derivatives: { kind: "table", curves } },
    coefficients: { ...NO_FORCES, liftSlope: 4 },
  };
  const doubtsAt = (speed) => messageOf(buffetingResponse(model, { ...WIND, speed }), "beyond-table");
  expect(doubtsAt(27)).toBe("");
  // 45 / (0.1 × 30)
  expect(doubtsAt(45)).toMatch(/is at 15\./);
});
