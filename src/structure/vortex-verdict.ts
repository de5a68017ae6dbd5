import type { Step } from "../core/step.js";
import type { Check } from "./check.js";
import type { Finding } from "./finding.js";

/** A pass by less than this share is marginal. */
export const VORTEX_MARGIN = 0.2;

function marginality({ ratio, amplitude, allowable, smoothAmplitude }: Check): Check["marginal"] {
  if (ratio !== null && ratio >= 1 + VORTEX_MARGIN) return undefined;
  if (amplitude === null || allowable === null) return "narrow";
  const passesByOnset = ratio !== null && ratio > 1;
  if ((smoothAmplitude ?? amplitude) >= allowable) return passesByOnset ? "narrow" : "turbulence";
  return amplitude > (1 - VORTEX_MARGIN) * allowable ? "narrow" : undefined;
}

const CONTRADICTED =
  "What was measured fails, and only an estimate passes. A verdict needs both the measured onset and the measured amplitude.";

/** The verdict on the onset alone, or on the amplitude alone. */
type Ground = Pick<Check, "pass" | "measured">;

/** One pass is enough, but an estimate's pass does not overrule a measured failure. Only two failures make a failure. */
function verdictOn(grounds: readonly Ground[]): Ground & { contradicted?: true } {
  const isMeasured = (some: readonly Ground[]): boolean => some.some(({ measured }) => measured);
  const passing = grounds.filter(({ pass }) => pass === true);
  const failing = grounds.filter(({ pass }) => pass === false);
  if (failing.length === grounds.length) return { pass: false, measured: isMeasured(grounds) };
  if (passing.length === 0) return { pass: null, measured: isMeasured(grounds) };
  if (isMeasured(failing) && !isMeasured(passing)) return { pass: null, measured: true, contradicted: true };
  return { pass: true, measured: isMeasured(passing) };
}

/** Vortex shedding passes if it does not begin below the design speed, as `onset` has judged, or if its amplitude is allowable. */
export function vortexVerdict(onset: Check, swing: Finding, allowable: Step | { lack: string }): Check {
  const amplitudeSteps = "lack" in swing ? [] : swing.steps;
  const amplitude = amplitudeSteps.at(-1);
  const limit = "lack" in allowable ? undefined : allowable;
  const grounds = [
    { pass: onset.pass, measured: onset.measured },
    {
      pass: amplitude && limit ? amplitude.value < limit.value : null,
      measured: "measured" in swing && swing.measured,
    },
  ];
  const { pass, measured, contradicted } = verdictOn(grounds);
  const [lack = null] = [swing, allowable].flatMap((each) => ("lack" in each ? each.lack : []));
  const reason = contradicted ? CONTRADICTED : (onset.note ?? lack);
  const check = {
    ...onset,
    amplitude: amplitude?.value ?? null,
    allowable: limit?.value ?? null,
    pass,
    measured,
    note: pass === null ? reason : null,
    steps: [...onset.steps, ...amplitudeSteps, ...(limit ? [limit] : [])],
  };
  const marginal = pass ? marginality(check) : undefined;
  return { ...check, ...(marginal && { marginal }) };
}
