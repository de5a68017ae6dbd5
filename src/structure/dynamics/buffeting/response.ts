import { settingError } from "../../../core/errors.js";
import { checkChoice, checkRange, RANGES } from "../../../core/ranges.js";
import { fixed } from "../../../core/text.js";
import type { Warning } from "../../../core/warning.js";
import * as warn from "../../../core/warnings/dynamics.js";
import { rangeOf } from "../derivatives/table.js";
import { earliestOnset, type Stability, stabilityOf } from "../flutter/stability.js";
import { checkWind, type GustyWind } from "../gusts.js";
import { COMPONENTS, type Component, checkPlaces, type ModalModel, type OnProgress } from "../model.js";
import { dot, quadraticForm, valueAt } from "../span.js";
import { ModalSystem } from "../system.js";
import { ADMITTANCES, type Admittance } from "./admittance.js";
import { loadSpectra, meanDisplacements } from "./modal-loads.js";
import { integrateSpectra, type ModalSpectra, responseSpectra } from "./response-spectra.js";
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

/** With more modes the samples would fill gigabytes, and are worked out again for the spectra. */
const MOST_KEPT = 70;

function byComponent<Value>(of: (key: Component, index: number) => Value): Record<Component, Value> {
  return { y: of("y", 0), z: of("z", 1), twist: of("twist", 2) };
}

function checkRequest({ model }: ModalSystem, wind: GustyWind, options: BuffetingOptions): void {
  checkWind(wind);
  checkPlaces(options.at, model.x);
  checkChoice("admittance", options.admittance, ADMITTANCES);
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

export function analyseBuffeting(system: ModalSystem, wind: GustyWind, options: BuffetingOptions): BuffetingResponse {
  const { x, width, modes, coefficients, derivatives } = system.model;
  const { at, admittance = "none", depth = 0, onProgress } = options;
  checkRequest(system, wind, options);
  refuseUnstable(options.stability ?? stabilityOf(system, onProgress), wind.speed);

  const spectraAt = responseSpectra(
    system,
    wind.speed,
    loadSpectra(system, coefficients!, wind, { admittance, depth }),
  );
  const own = modes.map(({ frequency }) => frequency);
  const band = [
    1e-4 * Math.min(...own, wind.speed / Math.max(wind.lengthU, wind.lengthW)),
    10 * Math.max(...own),
  ] as const;
  const moments = [0, 2, 4].map(() => new Float64Array(system.size ** 2));
  const samples = new Map<number, ModalSpectra | undefined>();
  const take = (sample: ModalSpectra, weight: number): void => {
    samples.set(sample.frequency, system.size <= MOST_KEPT ? sample : undefined);
    for (const [order, moment] of moments.entries()) {
      const factor = weight * sample.frequency ** (2 * order);
      for (let i = 0; i < moment.length; i++) moment[i]! += factor * sample.density[i]!;
    }
  };
  integrateSpectra(spectraAt, band, take, onProgress);

  const means = meanDisplacements(system, coefficients!, wind.speed);
  const shapesAt = (place: number): Record<Component, Float64Array> =>
    byComponent((key, a) =>
      Float64Array.from(system.shapes[a]!, (shape) => valueAt(x, shape, place) / (key === "twist" ? width : 1)),
    );
  const responseAt = (place: number): PointResponse => {
    const shapes = shapesAt(place);
    const momentsOf = (key: Component): number[] => moments.map((moment) => quadraticForm(moment, shapes[key]));
    return { x: place, ...byComponent((key) => statisticsOf(dot(means, shapes[key]), momentsOf(key))) };
  };
  const envelope = x.map(responseAt);
  const largest = byComponent((key) => {
    // Of two places that symmetry makes equal, rounding must not choose.
    const point = envelope.reduce((best, each) => (peakOf(each[key]) > (1 + 1e-9) * peakOf(best[key]) ? each : best));
    return { x: point.x, ...point[key] };
  });
  const moving = COMPONENTS.filter((key) => largest[key].rms > 0);

  const { frequencies = [...samples.keys()] } = options;
  const places = [...new Set([...(at ?? []), ...moving.map((key) => largest[key].x)])];
  const shapes = places.map(shapesAt);
  const densities = frequencies.map((frequency, i) => {
    onProgress?.("Taking the spectra", i / frequencies.length);
    const { density } = samples.get(frequency) ?? spectraAt(frequency);
    return shapes.map((shape) => byComponent((key) => Math.max(0, quadraticForm(density, shape[key]))));
  });
  const points = places.map((place, n) => ({
    x: place,
    ...byComponent((key) => densities.map((each) => each[n]![key])),
  }));

  const leads = (j: number): boolean =>
    moving.some(
      (key) => moments[0]![j * system.size + j]! * shapesAt(largest[key].x)[key][j]! ** 2 > 0.1 * largest[key].rms ** 2,
    );
  const range = derivatives.kind === "table" ? rangeOf(derivatives.curves) : undefined;
  const beyond = modes
    .map(({ name, frequency }) => ({ name, reducedSpeed: wind.speed / (frequency * width) }))
    .filter(({ reducedSpeed }, j) => range && (reducedSpeed > range.to || reducedSpeed < range.from) && leads(j));
  const { gustFactor } = largest.y;
  return {
    buffeting: at?.map(responseAt) ?? envelope,
    envelope,
    largest,
    spectra: { frequencies, points },
    warnings: [
      ...(range && beyond.length > 0 ? [warn.buffetingBeyondTable({ modes: beyond, ...range })] : []),
      ...(gustFactor !== null && gustFactor > CODE_GUST_FACTOR
        ? [warn.gustFactorAboveCode({ gustFactor, code: CODE_GUST_FACTOR })]
        : []),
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
