import type { Warning } from "../core/warning.js";
import * as warn from "../core/warnings/structure.js";
import { type Check, type CheckId, checkTitle, checkTitles, kindOf } from "./check.js";
import { VORTEX_MARGIN } from "./vortex-verdict.js";

const OF_DECK = ["deck.measured", "deck.torsionalFrequency"];

/** The settings that can give each check a verdict, or another one. */
const SETTLED_BY: Record<CheckId, readonly string[]> = {
  flutter: OF_DECK,
  "flutter-analysis": ["dynamics.derivatives", "dynamics.modes"],
  galloping: ["deck.measured"],
  "vortex-vertical": ["deck.measured"],
  "vortex-torsional": OF_DECK,
  "tower-vortex": ["towers.strouhal", "towers.measured"],
  "tower-galloping": ["towers.liftSlope", "towers.measured"],
  scruton: ["stayCables.logDecrement"],
  "stay-vortex": ["stayCables.logDecrement"],
  "dry-galloping": ["stayCables.logDecrement"],
  "wake-galloping": ["stayCables.spacing"],
  parametric: ["deck.modes"],
};

function keysOf(checks: readonly Check[]): string[] {
  return [...new Set(checks.flatMap(({ id }) => SETTLED_BY[id as CheckId]))];
}

export function isOpen({ pass, needed }: Check): boolean {
  return pass === null && needed;
}

/** It passes by the manual's estimate, although a flat plate would not. */
export function isBelowPlate({ pass, selberg, reference, measured }: Check): boolean {
  return pass === true && !measured && selberg !== null && selberg < reference;
}

function doubtsAbout(each: Check): Warning[] {
  const { id, pass, critical, marginal, amplitude, smoothAmplitude, allowable, anglesLacking = [] } = each;
  const check = checkTitle(each);
  const unit = kindOf(each).amplitudeUnit ?? "";
  return [
    isBelowPlate(each) && warn.selbergLower({ check, speed: each.selberg! }),
    marginal === "turbulence" &&
      warn.passRestsOnTurbulence({
        check,
        amplitude: amplitude!,
        smooth: smoothAmplitude!,
        allowable: allowable!,
        unit,
      }),
    marginal === "narrow" && warn.narrowPass({ check, margin: VORTEX_MARGIN }),
    anglesLacking.length > 0 && warn.anglesUncovered({ check, angles: anglesLacking }),
    id === "tower-galloping" && pass === true && critical === null && warn.gallopingRuledOut({ check }),
  ].filter((warning) => warning !== false);
}

/** What the verdicts of all the checks call for. */
export function verdictWarnings(checks: readonly Check[]): Warning[] {
  const failed = checks.filter(({ pass }) => pass === false);
  const open = checks.filter(isOpen);
  return [
    ...(failed.length > 0 ? [warn.checksFailed({ checks: checkTitles(failed), keys: keysOf(failed) })] : []),
    ...(open.length > 0 ? [warn.noVerdict({ checks: checkTitles(open), keys: keysOf(open) })] : []),
    ...checks.flatMap(doubtsAbout),
  ];
}
