import { settingError } from "../../../core/errors.js";
import { checkChoice, checkRange, RANGES, type Range, requireInRange } from "../../../core/ranges.js";
import type { Measured } from "../../deck.js";

/** Per metre of length, in SI. The masses are the equivalent ones of the two modes. */
export interface SectionProperties {
  mass: number;
  inertia: number;
  verticalFrequency: number;
  torsionalFrequency: number;
  logDecrement: number;
}

const FLUTTER_KINDS = ["coupled", "torsional"] as const;
const TEST_SECTIONS = ["closed", "open"] as const;

const RESULT_KEYS = [
  ...(["flutter", "galloping", "verticalOnset"] as const),
  ...(["verticalAmplitude", "torsionalOnset", "torsionalAmplitude"] as const),
];

/** Speeds in m/s, heave in m and twist in degrees. */
export type TunnelResults = Pick<Measured, (typeof RESULT_KEYS)[number]>;

export interface SectionModelInput {
  /** n, of the scale 1/n. */
  scale: number;
  bridge: SectionProperties & {
    width: number;
    depth?: number;
    /** 1.23 if not given. */
    airDensity?: number;
    /** U_d and U_rf, from which the range of the test follows. */
    designSpeed?: number;
    referenceSpeed?: number;
  };
  /** What is known of the model as it is built. */
  model?: Partial<SectionProperties> & { length?: number; torsionalLogDecrement?: number };
  tunnel?: {
    /** Of the test section, m. */
    height?: number;
    /** Closed if not given. */
    section?: (typeof TEST_SECTIONS)[number];
    topSpeed?: number;
    /** The bridge's if not given. */
    airDensity?: number;
  };
  /** As they were read in the tunnel. */
  results?: TunnelResults & {
    /** Coupled if not given. */
    flutterKind?: (typeof FLUTTER_KINDS)[number];
  };
}

const PROPERTIES = {
  mass: { ...RANGES.positive, name: "mass" },
  inertia: { ...RANGES.positive, name: "inertia" },
  verticalFrequency: RANGES.frequency,
  torsionalFrequency: RANGES.frequency,
  logDecrement: RANGES.decrement,
};

function checkAll(values: object, ranges: Record<string, Range>, check: typeof checkRange = checkRange): void {
  for (const [key, range] of Object.entries(ranges))
    check(key, (values as Record<string, number | undefined>)[key], range);
}

export function checkSectionInput({ scale, bridge, model = {}, tunnel = {}, results = {} }: SectionModelInput): void {
  requireInRange("scale", scale, { name: "scale", min: 1, max: 1000, hint: "Write 1/60 as 60." });
  checkAll(bridge ?? {}, { ...PROPERTIES, mass: RANGES.deckMass, width: RANGES.size }, requireInRange);
  const speed = RANGES.criticalSpeed;
  checkAll(bridge, {
    depth: RANGES.size,
    airDensity: RANGES.density,
    designSpeed: RANGES.speed,
    referenceSpeed: speed,
  });
  checkAll(model, { ...PROPERTIES, length: RANGES.size, torsionalLogDecrement: RANGES.decrement });
  checkAll(tunnel, { height: RANGES.size, topSpeed: RANGES.speed, airDensity: RANGES.density });
  const inTunnel = { ...RANGES.speed, hint: "Give the speed in the tunnel, not that at full scale." };
  checkAll(results, {
    ...{ flutter: inTunnel, galloping: inTunnel, verticalOnset: inTunnel, torsionalOnset: inTunnel },
    verticalAmplitude: {
      name: "model's amplitude",
      min: 0,
      max: bridge.width / scale / 2,
      unit: "m",
      hint: "Write 2 mm as 0.002.",
    },
    torsionalAmplitude: RANGES.amplitude,
  });
  checkChoice("section", tunnel.section, TEST_SECTIONS);
  checkChoice("flutterKind", results.flutterKind, FLUTTER_KINDS);
  const hasResults = RESULT_KEYS.some((key) => results[key] !== undefined);
  if (hasResults && (model.verticalFrequency === undefined || model.torsionalFrequency === undefined))
    throw settingError(
      "model",
      "Results go to full scale by the model's own frequencies.",
      "Give its vertical and its torsional frequency, as measured.",
    );
}
