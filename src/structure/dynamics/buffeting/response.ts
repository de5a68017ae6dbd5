import { dot } from "../../../core/arrays.js";
import { settingError } from "../../../core/errors.js";
import { checkChoice, checkRange, RANGES } from "../../../core/ranges.js";
import { fixed } from "../../../core/text.js";
import type { Warning } from "../../../core/warning.js";
import * as warn from "../../../core/warnings/dynamics.js";
import { rangeOf } from "../derivatives/table.js";
import { earliestOnset, type Stability, stabilityOf } from "../flutter/stability.js";
import { checkWind, type GustyWind } from "../gusts.js";
import { COMPONENTS, type Component, checkPlaces, type ModalModel, type OnProgress } from "../model.js";
import { quadraticForm, valueAt } from "../span.js";
import { ModalSystem } from "../system.js";
import { ADMITTANCES, type Admittance } from "./admittance.js";
import { type ModalResponse, modalResponse } from "./modal-response.js";
import { CODE_GUST_FACTOR, peakOf, type ResponseStatistics, statisticsOf } from "./statistics.js";

export interface BuffetingOptions {
  /** The places along the deck, m; every node if not given. */
  at?: number[];
  /** None if not given, which is on the safe side. */
  admittance?: Admittance;
  /** The deck's, m, for `davenport-sears`. */
  depth?: number;
  /** Those at which the spectra are wanted, Hz; if not given, those of the integral. */
  frequencies?: number[];
  /** That of the static load, with which the sway's is compared; the highway specification's 1.9 if not given. */
  staticGustFactor?: number;
  /** The same model's, to save seeking it again. */
  stability?: Stability;
  onProgress?: OnProgress;
}

export type PointResponse = { x: number } & Record<Component, ResponseStatistics>;

/** One-sided, in m²/Hz and rad²/Hz. */
export interface ResponseSpectra {
  frequencies: number[];
  points: ({ x: number } & Record<Component, number[]>)[];
}

export interface BuffetingResponse {
  /** At the places asked for. */
  buffeting: PointResponse[];
  /** At every node. */
  envelope: PointResponse[];
  /** Each motion where its peak is largest. */
  largest: Record<Component, ResponseStatistics & { x: number }>;
  /** At the places asked for, and at those of `largest`. */
  spectra: ResponseSpectra;
  warnings: Warning[];
}

function byComponent<Value>(of: (key: Component, index: number) => Value): Record<Component, Value> {
  return { y: of("y", 0), z: of("z", 1), twist: of("twist", 2) };
}

function checkRequest({ model }: ModalSystem, wind: GustyWind, options: BuffetingOptions): void {
  checkWind(wind);
  checkPlaces(options.at, model.x);
  checkChoice("admittance", options.admittance, ADMITTANCES);
  checkRange("staticGustFactor", options.staticGustFactor, RANGES.factor);
  checkRange("depth", options.depth, RANGES.size);
  for (const frequency of options.frequencies ?? []) checkRange("frequencies", frequency, RANGES.frequency);
  if (options.admittance === "davenport-sears" && options.depth === undefined)
    throw settingError("admittance", "The admittance of the drag needs the deck's depth.", "Give depth.");
  if (!model.coefficients)
    throw settingError("coefficients", "Buffeting needs the section's static coefficients.", "Give coefficients.");
}

/** The integral stays finite beyond the onset, and looks like a response. */
function refuseUnstable(stability: Stability, speed: number): void {
  const onset = earliestOnset(stability);
  if (onset && speed >= onset.speed)
    throw settingError(
      "speed",
      `There is no buffeting response at ${fixed(speed)} m/s: ${onset.by} sets in at ${fixed(onset.speed)} m/s, and the motion grows without limit.`,
      "Give a lower speed, or change the design.",
    );
}

/** Each mode's value at a place, in m or rad. */
function shapesAt({ model, shapes }: ModalSystem, place: number): Record<Component, Float64Array> {
  return byComponent((key, a) =>
    Float64Array.from(shapes[a]!, (shape) => valueAt(model.x, shape, place) / (key === "twist" ? model.width : 1)),
  );
}

function responseAt(system: ModalSystem, { means, moments }: ModalResponse, place: number): PointResponse {
  const shapes = shapesAt(system, place);
  const momentsOf = (key: Component): number[] => moments.map((moment) => quadraticForm(moment, shapes[key]));
  return { x: place, ...byComponent((key) => statisticsOf(dot(means, shapes[key]), momentsOf(key))) };
}

function largestOf(envelope: readonly PointResponse[]): BuffetingResponse["largest"] {
  return byComponent((key) => {
    // Of two places that symmetry makes equal, rounding must not choose.
    const point = envelope.reduce((best, each) => (peakOf(each[key]) > (1 + 1e-9) * peakOf(best[key]) ? each : best));
    return { x: point.x, ...point[key] };
  });
}

function movingIn(largest: BuffetingResponse["largest"]): Component[] {
  return COMPONENTS.filter((key) => largest[key].rms > 0);
}

function spectraAtPlaces(
  system: ModalSystem,
  response: ModalResponse,
  places: readonly number[],
  { frequencies = response.frequencies, onProgress }: BuffetingOptions,
): ResponseSpectra {
  const shapes = places.map((place) => shapesAt(system, place));
  const densities = frequencies.map((frequency, i) => {
    onProgress?.("Taking the spectra", i / frequencies.length);
    const density = response.densityAt(frequency);
    return shapes.map((shape) => byComponent((key) => Math.max(0, quadraticForm(density, shape[key]))));
  });
  const points = places.map((x, n) => ({ x, ...byComponent((key) => densities.map((each) => each[n]![key])) }));
  return { frequencies, points };
}

/** A mode leads a motion if it alone gives this share of the variance, where that motion is largest. */
const LEADING_SHARE = 0.1;

/** The doubt about leading modes whose reduced speed in this wind lies outside the table of derivatives. */
function tableDoubts(
  system: ModalSystem,
  { moments: [variances] }: ModalResponse,
  largest: BuffetingResponse["largest"],
  speed: number,
): Warning[] {
  const { modes, width, derivatives } = system.model;
  if (derivatives.kind !== "table") return [];
  const range = rangeOf(derivatives.curves);
  const leads = (j: number): boolean =>
    movingIn(largest).some((key) => {
      const { x, rms } = largest[key];
      return variances![j * system.size + j]! * shapesAt(system, x)[key][j]! ** 2 > LEADING_SHARE * rms ** 2;
    });
  const beyond = modes
    .map(({ name, frequency }) => ({ name, reducedSpeed: speed / (frequency * width) }))
    .filter(({ reducedSpeed }, j) => (reducedSpeed > range.to || reducedSpeed < range.from) && leads(j));
  return beyond.length > 0 ? [warn.buffetingBeyondTable({ modes: beyond, ...range })] : [];
}

export function analyseBuffeting(system: ModalSystem, wind: GustyWind, options: BuffetingOptions): BuffetingResponse {
  const { at, admittance = "none", depth = 0, staticGustFactor = CODE_GUST_FACTOR, onProgress } = options;
  checkRequest(system, wind, options);
  refuseUnstable(options.stability ?? stabilityOf(system, onProgress), wind.speed);

  const response = modalResponse(system, system.model.coefficients!, wind, { admittance, depth }, onProgress);
  const envelope = system.model.x.map((place) => responseAt(system, response, place));
  const largest = largestOf(envelope);
  const places = [...new Set([...(at ?? []), ...movingIn(largest).map((key) => largest[key].x)])];
  const { gustFactor } = largest.y;
  const isAboveCode = gustFactor !== null && gustFactor > staticGustFactor;
  return {
    buffeting: at?.map((place) => responseAt(system, response, place)) ?? envelope,
    envelope,
    largest,
    spectra: spectraAtPlaces(system, response, places, options),
    warnings: [
      ...tableDoubts(system, response, largest, wind.speed),
      ...(isAboveCode ? [warn.gustFactorAboveCode({ gustFactor, code: staticGustFactor })] : []),
    ],
  };
}

/**
 * The response to gusts in the frequency domain, with the modes coupled (FKT eq. 7.10–7.26).
 *
 * Units: m, rad, Hz, kg, m/s and kg/m³.
 * @throws {WindbasisError} `invalid-setting` for a wind at or above flutter or divergence, a model without
 * `coefficients`, or a value outside its range.
 * @example
 * const sway = sineModes(500, [{ motion: "y", frequency: 0.2, mass: 20_000, damping: 0.005 }]);
 * const coefficients = { drag: 0.1, lift: 0, moment: 0, dragSlope: 0, liftSlope: 0, momentSlope: 0 };
 * const model = { ...sway, width: 30, airDensity: 1.25, coefficients, derivatives: { kind: "flat-plate" } };
 * const wind = { speed: 40, iu: 0.1, iw: 0.05, lengthU: 200, lengthW: 20, decay: 8 };
 * const [middle] = buffetingResponse(model, wind, { at: [250] }).buffeting;
 * middle.y.mean; // 0.121, from (4/π) × ½ρU²·B·C_D / (m·ω²)
 */
export function buffetingResponse(
  model: ModalModel,
  wind: GustyWind,
  options: BuffetingOptions = {},
): BuffetingResponse {
  return analyseBuffeting(new ModalSystem(model), wind, options);
}
