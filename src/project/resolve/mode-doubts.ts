import type { Warning } from "../../core/warning.js";
import * as warn from "../../core/warnings/modes.js";
import type { Reservation } from "../../structure/dynamics/design.js";
import { deckMassIn, GYRATION, summaryOf } from "../../structure/dynamics/mode-summary.js";
import type { Component, ModalModel, Mode } from "../../structure/dynamics/model.js";
import { productIntegral, shareSpanned } from "../../structure/dynamics/span.js";

// Slips in a table of modes that leave every number plausible, and mostly raise the flutter speed or lower the response.

type Modes = Pick<ModalModel, "x" | "modes">;

/** What the project says of the bridge apart from its modes. */
export interface Stated {
  width: number;
  completed: boolean;
  mass?: number;
  inertia?: number;
  span?: number;
  torsionalFrequency?: number;
}

export interface Doubt {
  warning: Warning;
  /** Where it also withholds a pass. */
  reservation?: Reservation;
}

/** The lowest first. */
function modesOf(motion: Component, { x, modes }: Modes, width: number): Mode[] {
  return modes.filter((mode) => summaryOf(mode, x, width).motion === motion).sort((a, b) => a.frequency - b.frequency);
}

/**
 * Of the modes of heave, or of twist, that with the least mass for its motion of the deck is nearly all deck. Masses in
 * tonnes, or for shapes that are scaled otherwise or cover half the deck, show there.
 */
function massDoubts({ x, modes }: Modes, { width, completed, mass: stated, inertia }: Stated): Doubt[] {
  const gyration = stated && inertia ? inertia / stated : undefined;
  const ranked = modes
    .map((mode) => ({
      mode: mode.name,
      motion: summaryOf(mode, x, width).motion,
      mass: mode.mass / deckMassIn(x, mode, 1, gyration ?? (GYRATION * width) ** 2),
    }))
    .sort((a, b) => a.mass - b.mass);
  const isUsual = ({ motion, mass }: (typeof ranked)[number]): boolean => {
    // From a light footbridge to a concrete box, a deck has some 100 to 5000 kg to the square metre.
    if (stated === undefined) return mass >= 30 * width && mass <= 15_000 * width;
    // In a stage the cables and towers may outweigh the deck.
    const isKnownWell = completed && (motion !== "twist" || gyration !== undefined);
    return mass >= 0.25 * stated && mass <= (isKnownWell ? 1.8 : 4) * stated;
  };
  const lightest = [ranked[0], ...["z", "twist"].map((wanted) => ranked.find(({ motion }) => motion === wanted))];
  const odd = lightest.find((each) => each && !isUsual(each));
  return odd ? [{ warning: warn.massUnusual({ ...odd, stated }), reservation: "unusual-mass" }] : [];
}

/** Twist flutters with the heave of its own shape. On the IABSE bridge, that of another shape never makes it flutter. */
function partnerDoubts(model: Modes, { width }: Stated): Doubt[] {
  const [twist] = modesOf("twist", model, width);
  const heaves = modesOf("z", model, width).map(({ z }) => z);
  if (!twist || heaves.length === 0) return [];
  const share = shareSpanned(model.x, twist.twist, heaves);
  return share < 0.6 ? [{ warning: warn.partnerAbsent({ mode: twist.name, share }), reservation: "no-partner" }] : [];
}

function frequencyDoubts(model: Modes, { width, torsionalFrequency: stated }: Stated): Doubt[] {
  const [twist] = modesOf("twist", model, width);
  if (!twist || stated === undefined || twist.frequency < 1.15 * stated) return [];
  const warning = warn.twistQuicker({ mode: twist.name, frequency: twist.frequency, stated });
  return [{ warning, reservation: "other-frequency" }];
}

/** Half the width, as some derivatives are written on, raises the flutter speed by 40 %. Fairings add less than a quarter. */
export function widthDoubts(width: number, deckWidth: number | undefined): Doubt[] {
  if (deckWidth === undefined || width >= 0.8 * deckWidth) return [];
  return [{ warning: warn.widthNarrower({ width, deckWidth }), reservation: "other-width" }];
}

/** No mass within the deck's edges has a radius of gyration over half its width. */
function gyrationDoubts({ x, modes }: Modes, { width }: Stated): Doubt[] {
  const summaries = modes.map((mode) => summaryOf(mode, x, width));
  const least = (wanted: Component): number =>
    Math.min(...summaries.flatMap(({ motion, equivalentMass }) => (motion === wanted ? equivalentMass! : [])));
  const radius = Math.sqrt(least("twist") / least("z"));
  return Number.isFinite(radius) && radius > 0.55 * width ? [{ warning: warn.gyrationWide({ radius, width }) }] : [];
}

/** Two nodes are a rigid section, of any length. */
function lengthDoubts({ x }: Modes, { span, completed }: Stated): Doubt[] {
  const length = x.at(-1)! - x[0]!;
  const isShort = completed && span !== undefined && x.length > 2 && length < 0.75 * span;
  return isShort || length > 10_000 ? [{ warning: warn.lengthUnusual({ length, span }) }] : [];
}

/** Trapezoids give a smooth wave's ∫φ² nearly exactly, so they show what is lost by straight lines between the nodes. */
export function coarseDoubts(model: Modes, width: number): Doubt[] {
  const { x } = model;
  const evenly = x.map(() => 1);
  const losses = (["z", "twist"] as const).flatMap((motion) =>
    modesOf(motion, model, width)
      .slice(0, 1)
      .map(({ name, [motion]: shape }) => {
        const squares = shape.map((value) => value ** 2);
        return { mode: name, loss: 1 - productIntegral(x, shape, shape) / productIntegral(x, squares, evenly) };
      }),
  );
  const [worst] = losses.sort((a, b) => b.loss - a.loss);
  return worst && worst.loss > 0.04 ? [{ warning: warn.nodesFew(worst) }] : [];
}

/** Bridges have decrements up to 0.1, which is a ratio of 0.016. Beyond 0.05 not even dampers explain it. */
export function dampingDoubts(modes: readonly Mode[]): Doubt[] {
  const { name, damping } = modes.reduce((most, mode) => (mode.damping > most.damping ? mode : most));
  if (damping <= 0.016) return [];
  const warning = warn.dampingHigh({ mode: name, damping });
  return [{ warning, reservation: damping > 0.05 ? "unusual-damping" : undefined }];
}

export function tableDoubts(model: Modes, stated: Stated): Doubt[] {
  return [massDoubts, partnerDoubts, frequencyDoubts, gyrationDoubts, lengthDoubts].flatMap((find) =>
    find(model, stated),
  );
}
