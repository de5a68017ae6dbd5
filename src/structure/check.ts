import { during } from "../core/stage-names.js";
import type { Step } from "../core/step.js";

interface CheckKind {
  part: "deck" | "tower" | "stay";
  /** Of the capacity and the demand. */
  unit: "m/s" | "%" | "";
  /** As it follows a number. Only a check of vortex shedding by its amplitude has one. */
  amplitudeUnit?: " m" | "°";
}

const KINDS = {
  flutter: { part: "deck", unit: "m/s" },
  "flutter-analysis": { part: "deck", unit: "m/s" },
  galloping: { part: "deck", unit: "m/s" },
  "vortex-vertical": { part: "deck", unit: "m/s", amplitudeUnit: " m" },
  "vortex-torsional": { part: "deck", unit: "m/s", amplitudeUnit: "°" },
  "tower-vortex": { part: "tower", unit: "m/s", amplitudeUnit: " m" },
  "tower-galloping": { part: "tower", unit: "m/s" },
  scruton: { part: "stay", unit: "" },
  "stay-vortex": { part: "stay", unit: "" },
  "dry-galloping": { part: "stay", unit: "m/s" },
  "wake-galloping": { part: "stay", unit: "m/s" },
  parametric: { part: "stay", unit: "%" },
} as const satisfies Record<string, CheckKind>;

export type CheckId = keyof typeof KINDS;

export function kindOf({ id }: Pick<Check, "id">): CheckKind {
  return KINDS[id as CheckId];
}

/** Each fits into a sentence, and before "of" and a member. */
export const CHECK_NAMES: Record<CheckId, string> = {
  flutter: "flutter",
  "flutter-analysis": "flutter by modal analysis",
  galloping: "galloping",
  "vortex-vertical": "vertical vortex shedding",
  "vortex-torsional": "torsional vortex shedding",
  "tower-vortex": "vortex shedding",
  "tower-galloping": "galloping",
  scruton: "rain-wind vibration",
  "stay-vortex": "vortex shedding",
  "dry-galloping": "dry galloping",
  "wake-galloping": "wake galloping",
  parametric: "parametric resonance",
};

export function checkName(id: string): string {
  return CHECK_NAMES[id as CheckId];
}

/** One way of arriving at the amplitude of vortex shedding. */
export interface AmplitudeEstimate {
  /** Without a reduction for turbulence; with the formula's, the project's or one that is only compared; or measured. */
  basis: "smooth" | "formula" | "stated" | "compared" | "measured";
  amplitude: number;
  /** The logarithmic decrement at which this amplitude would be the allowable one. */
  dampingNeeded: number | null;
  governs: boolean;
}

/** How long the wind is in the range of speeds at which vortices lock on. */
export interface Exposure {
  /** m/s, at the deck. */
  from: number;
  to: number;
  perYear: number;
  /** A record of daily maxima tells only the days on which the wind reaches the range. */
  unit: "hours" | "days";
  /** Whether only the component across the deck is counted, which needs directions and the bridge's bearing. */
  across: boolean;
  station: string | null;
}

/** One line of the aerodynamic screening. */
export interface Check {
  /** Such as `flutter`, `vortex-vertical`, `tower-galloping` or `scruton`. */
  id: string;
  /** `completed`, or an erection stage's name. */
  stage: string;
  /** A stay cable's name, or a tower's element. */
  member: string | null;
  /** Whether FKT Table 2.9 asks for this check. It is run either way. */
  needed: boolean;
  /** The capacity: the critical or onset speed in m/s, the Scruton number, or a gap in per cent. Null outside the formula's range. */
  critical: number | null;
  /** The demand, in the same terms. */
  reference: number;
  /** Capacity over demand. */
  ratio: number | null;
  /** For vortex shedding: metres if vertical, degrees if torsional. */
  amplitude: number | null;
  allowable: number | null;
  /** Null where there is no verdict, and `note` says why. */
  pass: boolean | null;
  measured: boolean;
  /** Selberg's flutter speed of a flat plate, m/s. */
  selberg: number | null;
  /** With a record: the years in which the wind at the deck reaches `critical` once; null beyond ten million. */
  returnPeriod: number | null;
  /** Which of several stations gives `returnPeriod`. */
  station?: string | null;
  /** A tower's mode, or a deck's other than the first. */
  mode?: string;
  /** A stay's first, Hz. */
  frequency?: number;
  /** The logarithmic decrement with which it would just pass. */
  dampingNeeded?: number;
  /** The estimated amplitude without the reduction for turbulence. */
  smoothAmplitude?: number;
  readings?: AmplitudeEstimate[];
  /** Why a pass of vortex shedding is not to be relied on. */
  marginal?: "turbulence" | "narrow";
  exposure?: Exposure;
  /** The angle of attack that governs, in degrees, and the results at each. */
  angle?: number;
  byAngle?: (Pick<Check, "critical" | "amplitude" | "pass"> & { angle: number })[];
  /** The angles that the standard asks for, and that those results lack. */
  anglesLacking?: number[];
  note: string | null;
  steps: Step[];
}

/** The wind at the deck, in m/s. */
export interface DeckWind {
  ud: number;
  urf: number;
  urg: number;
  urv: number;
  iu: number;
  /** For vortex shedding, where a standard takes less than `iu`. */
  vortexIu?: number;
}

/** The name under which the finished bridge stands among the stages. */
export const COMPLETED = "completed";

export function checkTitle({ id, member, mode, stage }: Check): string {
  const subject = `${member === null ? "" : ` of ${member}`}${mode === undefined ? "" : ` (${mode})`}`;
  return `${checkName(id)}${subject}${stage === COMPLETED ? "" : ` ${during(stage)}`}`;
}

/** The checks' titles, with those of many stays as one. */
export function checkTitles(checks: readonly Check[]): string[] {
  const stays = new Map<string, number>();
  for (const check of checks) if (kindOf(check).part === "stay") stays.set(check.id, (stays.get(check.id) ?? 0) + 1);
  const titles = checks.map((check) => {
    const alike = stays.get(check.id) ?? 0;
    return checkTitle(alike > 3 ? { ...check, member: `${alike} stays` } : check);
  });
  return [...new Set(titles)];
}
