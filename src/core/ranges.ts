import { settingError } from "./errors.js";

export interface Range {
  /** How a message names the quantity. */
  name: string;
  min: number;
  max: number;
  /** Whether the two ends are themselves excluded. */
  open?: boolean;
  whole?: boolean;
  unit?: string;
  hint?: string;
}

/**
 * What each numeric setting may be, for the command, the library and the project file alike.
 * The bounds lie well outside real use: they catch a wrong unit or a slipped decimal point.
 */
export const RANGES = {
  speed: { name: "speed", min: 0, max: 150, open: true, unit: "m/s", hint: "Convert km/h, knots or mph first." },
  height: { name: "height", min: 0, max: 2000, open: true, unit: "m", hint: "Measure from the ground or water below." },
  returnPeriod: {
    name: "return period",
    min: 1,
    max: 1e7,
    open: true,
    unit: "years",
    hint: "A speed of T years is exceeded with chance 1/T each year, so T of 1 or less has no speed. For short works give their duration and a non-exceedance probability.",
  },
  years: { name: "duration", min: 0, max: 10_000, open: true, unit: "years" },
  probability: { name: "probability", min: 0, max: 1, open: true, hint: "Write 60 % as 0.6." },
  confidence: { name: "confidence level", min: 0.5, max: 0.99, hint: "Write 95 % as 0.95." },
  coverage: { name: "coverage", min: 0, max: 1, hint: "Write 80 % as 0.8." },
  month: { name: "month", min: 1, max: 12, whole: true },
  year: { name: "year", min: 1, max: 9999, whole: true },
  alpha: { name: "power-law exponent", min: 0, max: 0.6, open: true, hint: "Write 1/7 as 0.143." },
  iu: { name: "turbulence intensity", min: 0, max: 1, open: true, hint: "Write 15 % as 0.15." },
  factor: { name: "factor", min: 0.2, max: 3, hint: "Write an increase of 10 % as 1.1." },
  muF: { name: "factor μ_F", min: 1, max: 2 },
  rounding: { name: "rounding step", min: 0.01, max: 10, unit: "m/s" },
  bearing: { name: "bearing", min: 0, max: 360, unit: "degrees clockwise from north" },
  calm: { name: "speed of a calm", min: 0, max: 5, unit: "m/s" },
  months: { name: "duration", min: 1, max: 120, whole: true, unit: "months" },
  shift: { name: "shift of the clock", min: -24, max: 24, unit: "hours" },
  positive: { name: "value", min: 0, max: 1e15, open: true },
  size: { name: "size", min: 0, max: 10_000, open: true, unit: "m" },
  diameter: { name: "diameter", min: 0, max: 3, open: true, unit: "m" },
  deckMass: { name: "mass", min: 200, max: 1e6, unit: "kg/m", hint: "A tonne is 1000 kg." },
  stayMass: {
    name: "mass",
    min: 0,
    max: 20_000,
    open: true,
    unit: "kg/m",
    hint: "It is that of one metre of the cable, with its sheath.",
  },
  inertia: { name: "polar inertia", min: 0, max: 1e10, open: true, unit: "kg·m²/m" },
  tension: { name: "tension", min: 20, max: 200_000, unit: "kN", hint: "1 MN is 1000 kN." },
  scruton: { name: "Scruton number", min: 0, max: 10_000, open: true, hint: "It is 2mδ/(ρD²)." },
  strouhal: { name: "Strouhal number", min: 0.03, max: 0.5, hint: "It is on the width that faces the wind." },
  liftSlope: {
    name: "slope of the lift",
    min: -30,
    max: 30,
    unit: "per radian",
    hint: "A section that gallops has a negative one.",
  },
  drag: { name: "drag coefficient", min: 0.01, max: 3 },
  coefficient: { name: "coefficient", min: -3, max: 3, hint: "Lift is on the width, and moment on its square." },
  angle: { name: "angle", min: -20, max: 20, unit: "degrees", hint: "A wind from below is positive." },
  towerBase: {
    name: "height of the base",
    min: 0,
    max: 2000,
    unit: "m",
    hint: "Measure from the ground or water below.",
  },
  sway: { name: "amplitude", min: 0, max: 5, unit: "m", hint: "Write 42 cm as 0.42." },
  frequency: { name: "frequency", min: 0, max: 100, open: true, unit: "Hz" },
  decrement: { name: "logarithmic decrement", min: 0, max: 1, open: true, hint: "It is 2π times the damping ratio." },
  damping: { name: "damping ratio", min: 0, max: 0.9, hint: "Write 1 % as 0.01." },
  density: { name: "air density", min: 0.5, max: 2, unit: "kg/m³" },
  reduction: { name: "reduction", min: 0, max: 1 },
  amplitude: { name: "amplitude", min: 0, max: 90 },
  criticalSpeed: { name: "critical speed", min: 0, max: 1000, open: true, unit: "m/s" },
  surfaceRatio: { name: "surface ratio", min: 0.3, max: 1.2, hint: "It is U10 over the gradient wind, such as 0.65." },
  modelError: { name: "model error", min: 0, max: 0.5, hint: "Write 10 % as 0.1." },
  seed: { name: "seed", min: 0, max: 1_000_000, whole: true },
  separation: { name: "storm separation", min: 1, max: 720, unit: "hours" },
  stormsPerYear: { name: "number of storms a year", min: 0.5, max: 100 },
  observationsPerYear: { name: "number of observations a year", min: 1, max: 1e8 },
} as const satisfies Record<string, Range>;

export function describeRange({ min, max, open, whole, unit }: Range): string {
  const bounds = open ? `above ${min} and below ${max}` : `from ${min} to ${max}`;
  return `a ${whole ? "whole " : ""}number ${bounds}${unit ? ` (${unit})` : ""}`;
}

/** Refuses a value outside its range; an absent one passes. */
export function checkRange(setting: string, value: number | undefined, range: Range): void {
  if (value === undefined) return;
  const inside = range.open ? value > range.min && value < range.max : value >= range.min && value <= range.max;
  if (typeof value === "number" && inside && (!range.whole || Number.isInteger(value))) return;
  throw settingError(
    setting,
    `The ${range.name} cannot be ${value}.`,
    `Give ${describeRange(range)}. ${range.hint ?? ""}`.trim(),
  );
}

/** Refuses a word that is not among the choices; an absent one passes. */
export function checkChoice(setting: string, value: string | undefined, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value)) return;
  throw settingError(setting, `"${value}" is not a known ${setting}.`, `Use one of: ${choices.join(", ")}.`);
}

/** As `checkRange`, for a value that has to be given. */
export function requireInRange(setting: string, value: number | undefined, range: Range): asserts value is number {
  if (value === undefined)
    throw settingError(setting, `The ${range.name} is not given.`, `Give ${setting}: ${describeRange(range)}.`);
  checkRange(setting, value, range);
}

/** As `checkChoice`, for a word that has to be given. */
export function requireChoice(setting: string, value: string | undefined, choices: readonly string[]): void {
  if (value === undefined) throw settingError(setting, `No ${setting} is given.`, `Use one of: ${choices.join(", ")}.`);
  checkChoice(setting, value, choices);
}
