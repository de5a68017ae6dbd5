import { settings } from "../remedy.js";
import { percent, quoted, significant, someOf } from "../text.js";
import { wording } from "../warning.js";

// Doubts about the modes of a bridge, and the tables that give them.

export const columnsUnused = wording(
  "column-doubt",
  ({ file, headings }: { file: string; headings: readonly string[] }) => ({
    finding: `Nothing is read from ${someOf(headings.map(quoted), 12)} in ${file}.`,
  }),
);

export const shapesUnused = wording("modes-doubt", ({ file, modes }: { file: string; modes: readonly string[] }) => ({
  finding: `${file} has shapes for which no frequency is listed, and which are left out: ${someOf(modes, 12)}. A mode that is left out may be the one that flutters.`,
  action: "List a frequency for every mode shape, or justify leaving the mode out.",
  remedies: settings("dynamics.modes"),
}));

export const motionsAbsentInSome = wording(
  "modes-doubt",
  ({ file, lacking }: { file: string; lacking: readonly { motion: string; mode: string }[] }) => ({
    finding: `${file} has no column of ${someOf(lacking.map(({ motion, mode }) => `${motion} in mode ${mode}`))}, which is taken as zero.`,
    remedies: settings("dynamics.shapes"),
  }),
);

export const motionsAbsent = wording(
  "modes-doubt",
  ({ file, motions }: { file: string; motions: readonly string[] }) => ({
    finding: `${file} has no column of ${motions.join(" or ")}, which is taken as zero in every mode.`,
    remedies: settings("dynamics.shapes"),
  }),
);

export const sineShapes = wording("modes-doubt", () => ({
  finding:
    "The modes are taken as sine waves over the span, with the deck's frequencies. Which modes couple depends on their real shapes.",
  action: "Repeat the flutter analysis with mode shapes from a frame analysis.",
  advice: "Give modes and shapes from a frame analysis.",
  remedies: settings("dynamics.modes", "dynamics.shapes"),
}));

export const deckMassOnly = wording("modes-doubt", ({ file }: { file: string }) => ({
  finding: `${file} gives no generalised masses, so they are integrated from the mass per metre along the deck.`,
  action: "Confirm that the mass per metre includes the cables, and whatever else moves with the deck.",
  remedies: settings("dynamics.mass"),
}));

export const dampingListed = wording("setting-unused", ({ file }: { file: string }) => ({
  finding: `${file} gives each mode's damping, so the project's is not used for them.`,
  remedies: settings("dynamics.damping"),
}));

export const massUnusual = wording(
  "modes-doubt",
  ({ mode, mass, stated }: { mode: string; mass: number; stated?: number }) => ({
    finding: `The generalised mass of mode ${mode} amounts to ${significant(mass, 3)} kg for each metre of deck, ${stated === undefined ? "which is unlike a bridge of this width" : `against the ${significant(stated)} that the project states`}.`,
    action: "Check the unit of the generalised masses, and the scale of the mode shapes.",
    advice:
      "Check that the masses are in kg, and that they go with the shapes as these are scaled, over the whole deck.",
    remedies: settings("dynamics.modes"),
  }),
);

export const partnerAbsent = wording("modes-doubt", ({ mode, share }: { mode: string; share: number }) => ({
  finding: `The modes of heave together match only ${percent(share)} of the shape of mode ${mode}, the lowest of twist. Twist flutters with the heave of its own shape, so without that mode the flutter speed is too high.`,
  action: `Add the mode of heave that has the shape of mode ${mode} to the flutter analysis.`,
  remedies: settings("dynamics.modes"),
}));

export const twistQuicker = wording(
  "modes-doubt",
  ({ mode, frequency, stated }: { mode: string; frequency: number; stated: number }) => ({
    finding: `The lowest twist among the modes, mode ${mode}, has ${significant(frequency, 3)} Hz, but the deck's torsional frequency is stated as ${significant(stated, 3)} Hz.`,
    action: "Check that no mode of twist is left out, and that the frequencies are in Hz.",
    remedies: settings("dynamics.modes", "deck.torsionalFrequency"),
  }),
);

export const widthNarrower = wording("modes-doubt", ({ width, deckWidth }: { width: number; deckWidth: number }) => ({
  finding: `The analysis has a width of ${significant(width)} m, and the deck ${significant(deckWidth)} m.`,
  action: "Check that the flutter analysis uses the deck's full width.",
  advice: "Give the full width, in every convention.",
  remedies: settings("dynamics.width"),
}));

export const gyrationWide = wording("modes-doubt", ({ radius, width }: { radius: number; width: number }) => ({
  finding: `The modes of twist and heave give a radius of gyration of ${significant(radius, 3)} m, over half the width of ${significant(width)} m.`,
  action: "Check the masses of the modes, and that the flutter analysis uses the full width.",
  remedies: settings("dynamics.width", "dynamics.modes"),
}));

export const lengthUnusual = wording("modes-doubt", ({ length, span }: { length: number; span?: number }) => ({
  finding: `The shapes cover ${significant(length)} m of deck${span === undefined ? "" : `, and the span is ${significant(span)} m`}. The wind acts on that length alone, and its gusts even out over it.`,
  action: "Check that the mode shapes cover the whole deck, with their positions in the right unit.",
  advice: "Give all the deck's nodes, and the unit of their positions.",
  remedies: settings("dynamics.shapes"),
}));

export const nodesFew = wording("modes-doubt", ({ mode, loss }: { mode: string; loss: number }) => ({
  finding: `If mode ${mode} is a smooth curve, straight lines between its few nodes lose ${percent(loss)} of the wind's forces on it, which raises the flutter speed and lowers the response.`,
  action: "Give the mode shapes at ten or more nodes to a half wave.",
  remedies: settings("dynamics.shapes"),
}));

export const dampingHigh = wording("modes-doubt", ({ mode, damping }: { mode: string; damping: number }) => ({
  finding: `Mode ${mode} has ${percent(damping, 1)} of critical damping, a logarithmic decrement of ${significant(2 * Math.PI * damping, 2)}, which is more than a bridge has without dampers.`,
  action: `Check that the damping of mode ${mode} is a share of critical, and neither a percentage nor a decrement.`,
  remedies: settings("dynamics.damping"),
}));
