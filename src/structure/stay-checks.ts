import type { Quantities } from "../core/expression/evaluate.js";
import { type Citation, cite } from "../core/references.js";
import { type About, derived, givenStep, type Step, valuesOf } from "../core/step.js";
import { significant } from "../core/text.js";
import type { Check, CheckId } from "./check.js";
import { compared, dampingNeeded, scrutonNumber } from "./finding.js";
import { RESONANCE_BAND, type StayCable } from "./stay.js";

export type SettledStay = StayCable & { logDecrement: number };

/** Those that the project states, Hz. */
export type StructureFrequencies = Record<"deck" | "towers", readonly number[]>;

/** What a stay stands in. */
export interface StaySurroundings {
  airDensity: number;
  /** The reference speed for galloping at its element, m/s; absent for a stay without a frequency. */
  urg?: number;
  frequencies: StructureFrequencies;
}

/** The book's own Scruton number is mζ/(ρD²), which is ours over 4π. */
function demand(label: string, irwin: number, source: Citation): Step {
  return derived({ symbol: "S_req", label, source }, `4 × π × ${irwin}`, {});
}

function withDamping(check: Check, needed: Step): Check {
  return { ...check, dampingNeeded: needed.value, steps: [...check.steps, needed] };
}

function dampingFor(required: Step, known: Quantities): Step {
  return dampingNeeded("S_req × ρ × D^2 / (2 × m)", { ...known, ...valuesOf(required) }, required.source);
}

function byScruton(id: CheckId, scruton: Step, required: Step, known: Quantities): Check {
  const check = compared(id, true, { steps: [scruton], measured: false }, required.value);
  return withDamping({ ...check, steps: [scruton, required] }, dampingFor(required, known));
}

/** The Scruton number that is needed against rain and wind: in the book's terms (Irwin's), and in ours. */
const IRWIN = 10;
export const RAIN_AND_WIND = 4 * Math.PI * IRWIN;

/** The least Scruton number that the handbook cited for Bago asks. */
const HANDBOOK = 140;

function rainAndWind({ required }: StayCable, scruton: Step, known: Quantities): Check {
  const label = "Scruton number required against rain-wind vibration";
  const limit =
    required === undefined ? demand(label, IRWIN, cite("FKT", "eq. 10.3")) : givenStep("S_req", label, required);
  const check = byScruton("scruton", scruton, limit, known);
  const note = "It is under the 140 to 200 that the handbook cited for Bago asks.";
  return check.pass && scruton.value < HANDBOOK ? { ...check, note } : check;
}

const FIRST = { symbol: "f_1", label: "First frequency", unit: "Hz", source: "A taut string" };

export function tautFrequency({ length, tension, mass }: StayCable): Step | undefined {
  if (length === undefined || tension === undefined) return undefined;
  return derived(FIRST, "√(1000 × T / m) / (2 × L)", { m: mass, T: tension, L: length });
}

function firstFrequency(stay: StayCable): Step | undefined {
  const { frequency } = stay;
  return frequency === undefined ? tautFrequency(stay) : givenStep(FIRST.symbol, FIRST.label, frequency, FIRST.unit);
}

function speed(symbol: string, label: string, place: string): About {
  return { symbol, label, unit: "m/s", source: cite("FKT", place) };
}

function vortices(scruton: Step, frequency: Step | undefined, known: Quantities): Check {
  const check = byScruton(
    "stay-vortex",
    scruton,
    demand("Scruton number required against vortex shedding", 5, cite("FKT", "§10.3")),
    known,
  );
  if (!frequency) return check;
  const about = {
    ...speed("U_1", "Onset speed of vortex shedding in the first mode", "eq. 10.1"),
    remark: "and n times that in mode n",
  };
  return { ...check, steps: [...check.steps, frequency, derived(about, "f_1 × D / St", { ...known, St: 0.2 })] };
}

/** The book finds its own criterion too conservative, so a stay that meets it passes and one that does not is undecided. */
function dryGalloping(known: Quantities, urg: number): Check {
  const critical = derived(
    speed("U_dry", "Onset of dry galloping", "eq. 10.4"),
    "35 × f_1 × D × √(S_c / (4 × π))",
    known,
  );
  const needed = dampingNeeded("δ × (U_rg / U_dry)^2", { ...known, ...valuesOf(critical), U_rg: urg }, critical.source);
  const check = withDamping(compared("dry-galloping", true, { steps: [critical], measured: false }, urg), needed);
  const note =
    "The stay does not meet the criterion. FKT call it too conservative, and no better one is established, so no verdict is given.";
  return check.pass ? check : { ...check, pass: null, note };
}

function wakeGalloping(spacing: number, known: Quantities, urg: number): Check {
  const source = cite("FKT", "§10.2.4");
  const apart = derived({ symbol: "x_D", label: "Spacing in diameters", source }, "x / D", { ...known, x: spacing });
  const without = (lack: string): Check => ({ ...compared("wake-galloping", true, { lack }, urg), steps: [apart] });
  if (apart.value > 8 && apart.value < 20)
    return without("Cables 8 to 20 diameters apart can flutter in the wake, and no formula gives the speed.");
  if (apart.value > 4)
    return { ...without("Its spacing is outside the ranges of wake galloping."), needed: false, pass: true };

  const critical = derived(speed("U_wake", "Onset of wake galloping", "§10.2.4"), "40 × f_1 × D", known);
  const required = demand("Scruton number against wake galloping", 50, source);
  const onset = compared("wake-galloping", true, { steps: [apart, critical], measured: false }, urg);
  const check = withDamping({ ...onset, steps: [...onset.steps, required] }, dampingFor(required, known));
  if (onset.pass) return check;
  const pass = known.S_c! > required.value;
  const figures = `a Scruton number above ${significant(required.value, 3)}, and the stay has ${significant(known.S_c!, 3)}`;
  const note = pass
    ? `It begins below the reference speed, but the damping suppresses it. That takes ${figures}.`
    : `It begins below the reference speed. Damping would suppress it at ${figures}.`;
  return { ...check, pass, note };
}

/** The anchorages shake a stay at its own first frequency, and at twice that. */
function parametric(
  { resonanceBand = RESONANCE_BAND }: StayCable,
  known: Quantities,
  { deck, towers }: StructureFrequencies,
): Check {
  const about = {
    symbol: "Δ",
    label: "Gap to the nearest frequency of the structure",
    unit: "%",
    source: cite("FKT", "§10.2.5"),
  };
  const [gap] = [...deck, ...towers]
    .flatMap((f_s) => [1, 2].map((n) => ({ ...known, f_s, n })))
    .map((pair) =>
      derived(
        about,
        pair.f_s < pair.n * known.f_1! ? "100 × (1 − f_s / (n × f_1))" : "100 × (f_s / (n × f_1) − 1)",
        pair,
      ),
    )
    .sort((a, b) => a.value - b.value);
  const lack = "It needs the frequencies of the deck or of a tower, and estimates will not do.";
  const check = compared("parametric", true, gap ? { steps: [gap], measured: false } : { lack }, 100 * resonanceBand);
  // A deck has modes without end, so a gap above the highest that is known is no gap.
  const isCovered = deck.some((frequency) => frequency > 2 * known.f_1!);
  const note =
    "It is clear of the frequencies that are given, but no mode of the deck is given beyond twice the stay's frequency.";
  return check.pass && !isCovered ? { ...check, pass: null, note } : check;
}

/** Rain and wind first, then vortices; with a frequency, galloping and parametric resonance too. FKT chapter 10. */
export function screenStay(stay: SettledStay, { airDensity, urg, frequencies }: StaySurroundings): Check[] {
  const sizes = { m: stay.mass, δ: stay.logDecrement, ρ: airDensity, D: stay.diameter };
  const scruton = scrutonNumber(sizes, cite("Bago", ", cable vibration"));
  const frequency = firstFrequency(stay);
  const known = { ...sizes, ...valuesOf(scruton, ...(frequency ? [frequency] : [])) };
  const swinging =
    frequency && urg !== undefined
      ? [
          dryGalloping(known, urg),
          ...(stay.spacing === undefined ? [] : [wakeGalloping(stay.spacing, known, urg)]),
          parametric(stay, known, frequencies),
        ].map((check) => ({ ...check, steps: [frequency, scruton, ...check.steps] }))
      : [];
  return [rainAndWind(stay, scruton, known), vortices(scruton, frequency, known), ...swinging].map((check) => ({
    ...check,
    member: stay.name,
    ...(frequency && { frequency: frequency.value }),
  }));
}
