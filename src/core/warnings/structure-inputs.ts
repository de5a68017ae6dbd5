import { settings } from "../remedy.js";
import { during, stagesNamed } from "../stage-names.js";
import { fixed, significant, someOf } from "../text.js";
import { wording } from "../warning.js";

// Doubts about what a project says of its structure, or leaves out.

interface OfStays {
  stays: readonly string[];
}

export const highDamping = wording(
  "value-unusual",
  ({ subjects, keys, limit }: { subjects: readonly string[]; keys: readonly string[]; limit: number }) => ({
    finding: `The logarithmic decrement of ${someOf(subjects, 4)} is over ${limit}, which only strong dampers give.`,
    action: `Check that the damping of ${someOf(subjects, 4)} is a logarithmic decrement, and not a percentage.`,
    advice: "Check that it is no percentage: a damping ratio of 0.5 % is a decrement of 0.031.",
    remedies: settings(...keys),
  }),
);

export const highInertia = wording(
  "value-unusual",
  ({ subject, radius, width }: { subject: string; radius: number; width: number }) => ({
    finding: `The inertia of ${subject} puts its mass ${significant(radius, 3)} m from the axis, and it is only ${width} m wide. Too much inertia hides torsional vibration.`,
    action: `Check that the polar inertia of ${subject} is for one metre, in kg·m²/m.`,
    remedies: settings("deck.inertia"),
  }),
);

export const torsionBelowHeave = wording("value-unusual", ({ subject }: { subject: string }) => ({
  finding: `The torsional frequency of ${subject} is under its vertical one. If they are exchanged, that hides galloping and vertical vortex shedding.`,
  action: `Check that the two frequencies of ${subject} are not exchanged.`,
  remedies: settings("deck.torsionalFrequency"),
}));

export const denserThanSteel = wording("value-unusual", ({ stays }: OfStays) => ({
  finding: `The mass of ${someOf(stays, 4)} is more than that of a solid steel bar of the same diameter, so its checks pass too easily.`,
  action: `Check the mass per metre and the outer diameter of ${someOf(stays, 4)}.`,
  advice: "Give the mass of one metre, and the sheath's outer diameter.",
  remedies: settings("stayCables", "stayTable"),
}));

export const lowRequirement = wording("value-unusual", ({ stays, usual }: OfStays & { usual: number }) => ({
  finding: `The Scruton number required of ${someOf(stays, 4)} is under the ${fixed(usual)} that rain and wind call for. It is 2mδ/(ρD²), which is 4π times the form mζ/(ρD²) with the damping ratio.`,
  action: `Support the lower Scruton number of ${someOf(stays, 4)} by a test of that surface.`,
  advice: "Remove required, unless a test of that surface supports it.",
  remedies: settings("stayCables", "stayTable"),
}));

export const frequencyContradicted = wording("value-unusual", ({ stays }: OfStays) => ({
  finding: `The frequency of ${someOf(stays, 4)} is far from that which the length and the tension give. The stated one is used.`,
  action: `Check that the frequency of ${someOf(stays, 4)} is the first mode's, in Hz.`,
  remedies: settings("stayCables", "stayTable"),
}));

export const lowDrag = wording(
  "value-unusual",
  ({ member, drag, isDeck }: { member: string; drag: number; isDeck: boolean }) => ({
    finding: `The drag coefficient ${drag} of "${member}" is very low for one on the projected area, and so is the load.`,
    action: `Check to which dimension the drag coefficient of "${member}" refers.`,
    advice: isDeck ? "If it is on the width, give dragOn: width." : "Check which width it is on.",
    remedies: settings("loads"),
  }),
);

export const lowGustFactor = wording("value-unusual", ({ member, factor }: { member: string; factor: number }) => ({
  finding: `The gust factor ${factor} of "${member}" gives less than the mean wind's load. The standard's are from 1.25 to 2.`,
  action: `Justify the gust factor of ${factor} for "${member}".`,
  remedies: settings("loads"),
}));

export const factorOfLowerHeight = wording(
  "value-unusual",
  ({ element, stage }: { element: string; stage: string }) => ({
    finding: `"${element}" stands higher ${during(stage)} than when completed, but keeps its stated height factor, so its speed does not rise.`,
    action: `State the height factor of "${element}" during ${stagesNamed([stage])}.`,
    advice: "Give that stage's own e1 under heights.",
    remedies: settings("erection"),
  }),
);

export const towerUnloaded = wording("no-load", ({ element }: { element: string }) => ({
  finding: `The loads leave out the tower "${element}", which is only screened.`,
  action: `Work out the wind load on the tower "${element}".`,
  advice: "Add it to loads, with kind: tower.",
  remedies: settings("loads"),
}));

export const staysUnloaded = wording("no-load", () => ({
  finding:
    "The loads leave out the stays, which are only screened. Half of their load goes to the deck and half to the tower.",
  action: "Work out the wind load on the stays.",
  advice: "Add them to loads, with kind: cable.",
  remedies: settings("loads"),
}));

export const depthNotFollowed = wording(
  "bare-depth",
  ({ member, stage, depth, isTruss }: { member: string; stage: string; depth: number; isTruss: boolean }) => ({
    finding: `During "${stage}" the wind meets ${depth} m of deck, more than when completed, but the load on "${member}" does not grow with it, ${isTruss ? "being a truss's" : "as its drag is on the width"}.`,
    action: `Add by hand the load on the extra area of "${member}" ${during(stage)}.`,
  }),
);

export const trussDepthUnused = wording(
  "bare-depth",
  ({ member, depth, loadedDepth }: { member: string; depth: number; loadedDepth: number }) => ({
    finding: `The load on the truss "${member}" is on ${significant(depth)} m with its floor, which is under the deck's loaded depth of ${loadedDepth} m.`,
    action: `Include the floor, kerbs and railings in the load on "${member}".`,
    advice: "Give the floor, kerbs and railings as its floorDepth.",
    remedies: settings("loads"),
  }),
);
