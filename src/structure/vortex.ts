import type { Quantities } from "../core/expression/evaluate.js";
import { derived, givenStep, type Step, valuesOf } from "../core/step.js";
import type { AmplitudeEstimate, Check, DeckWind } from "./check.js";
import { type DeckProperties, isCableSupported, type Motion, type SettledDeck, sectionOf } from "./deck.js";
import { compared, criticalSpeed, dampingNeeded } from "./finding.js";
import { beyondFormulas, MODE_FACTOR, VORTEX_FORMULAS, type VortexFormulas } from "./vortex-formulas.js";
import { vortexVerdict } from "./vortex-verdict.js";

/** The working of one estimate of the amplitude, which is its last step. */
interface EstimateWorking {
  basis: AmplitudeEstimate["basis"];
  steps: Step[];
}

/** The amplitude in smooth flow, then by each reduction for turbulence. The last governs. */
function estimates(formulas: VortexFormulas, deck: SettledDeck, known: Quantities): EstimateWorking[] {
  const { letter, label, unit, source, inSmoothFlow } = formulas.amplitude;
  const factor = formulas.factor(deck, known);
  const smooth = derived({ symbol: `${letter}_s`, label: `${label} in smooth flow`, unit, source }, inSmoothFlow, {
    ...known,
    ...valuesOf(factor),
    E_ms: MODE_FACTOR,
  });
  const reduced = (basis: AmplitudeEstimate["basis"], mark: string, value?: number): EstimateWorking => {
    const { symbol, constant, source: from } = formulas.reduction;
    const about = { symbol: `${symbol}${mark}`, label: "Reduction by turbulence", source: from, atLeast: 0 };
    const reduction =
      value === undefined
        ? derived(about, `1 − ${constant} × β_t × √(B / d) × I_u^2`, known)
        : givenStep(about.symbol, about.label, value);
    const amplitude = derived(
      { symbol: `${letter}_c${mark}`, label: mark ? `${label}, for comparison` : label, unit, source },
      `${smooth.symbol} × ${reduction.symbol}`,
      valuesOf(smooth, reduction),
    );
    return { basis, steps: [reduction, amplitude] };
  };
  const [stated, other] = [deck, deck.compare].map((holder) => holder?.[formulas.keys.reduction]);
  return [
    { basis: "smooth", steps: [factor, smooth] },
    ...(other === undefined ? [] : [reduced("compared", "2", other)]),
    ...(stated === undefined ? [reduced("formula", "")] : [reduced("formula", "1"), reduced("stated", "", stated)]),
  ];
}

function amplitudes(motion: Motion, deck: SettledDeck, known: Quantities): EstimateWorking[] {
  const formulas = VORTEX_FORMULAS[motion];
  const { letter, label, unit } = formulas.amplitude;
  const measured = deck.measured?.[formulas.keys.amplitude];
  if (measured !== undefined)
    return [{ basis: "measured", steps: [givenStep(`${letter}_c`, `${label}, measured`, measured, unit)] }];
  return beyondFormulas(deck, motion) ? [] : estimates(formulas, deck, known);
}

/** The amplitude falls as 1/δ. Each estimate gets the damping at which it would be the allowable one. */
function withReadings(
  check: Check,
  found: readonly EstimateWorking[],
  allowable: Step | undefined,
  damping: Step,
): Check {
  const rows = found.map(({ basis, steps }, i) => {
    const amplitude = steps.at(-1)!;
    const needed =
      allowable &&
      dampingNeeded(
        `δ × ${amplitude.symbol} / ${allowable.symbol}`,
        valuesOf(damping, amplitude, allowable),
        allowable.source,
      );
    const governs = i === found.length - 1;
    return { needed, reading: { basis, amplitude: amplitude.value, dampingNeeded: needed?.value ?? null, governs } };
  });
  const needed = rows.at(-1)?.needed;
  return {
    ...check,
    readings: rows.map(({ reading }) => reading),
    ...(needed && { dampingNeeded: needed.value, steps: [...check.steps, needed] }),
  };
}

/** Vortex shedding in one mode of the deck. */
export function deckVortex(
  motion: Motion,
  deck: SettledDeck,
  properties: DeckProperties,
  wind: DeckWind,
  susceptibility: number,
): Check {
  const { id, keys, onset, amplitude, allowable } = VORTEX_FORMULAS[motion];
  const iu = wind.vortexIu ?? wind.iu;
  const known = {
    ...properties.known,
    I_u: iu,
    β_ds: deck.shapeFactor,
    β_t: deck.hexagonal ? 0 : 1,
    b: deck.laneOffset,
  };
  const section = sectionOf(deck);
  const isSusceptible = section !== "truss" && susceptibility > 200 && iu < 0.2;
  const needed = isSusceptible && (motion === "vertical" || isCableSupported(deck) || section === "i");

  const [lack, frequency] = [beyondFormulas(deck, motion), properties[motion]];
  const measured = deck.measured?.[keys.onset];
  const speed = criticalSpeed(
    onset.symbol,
    onset.label,
    measured,
    lack ?? onset.k,
    frequency,
    deck.width,
    onset.source,
  );
  const about = {
    ...amplitude,
    symbol: `${amplitude.letter}_a`,
    label: "Allowable amplitude",
    source: allowable.source,
  };
  const limit = frequency && derived(about, allowable.expression, known);
  const found = amplitudes(motion, deck, known);
  const smooth = found.find(({ basis }) => basis === "smooth")?.steps.at(-1);
  const check = vortexVerdict(
    { ...compared(id, needed, speed, wind.urv), ...(smooth && { smoothAmplitude: smooth.value }) },
    found.length > 0 ? { steps: found.flatMap(({ steps }) => steps), measured: !smooth } : { lack: lack! },
    limit ?? { lack: "The amplitude cannot be judged without the torsional frequency." },
  );
  return withReadings(check, found, limit, properties.damping);
}
