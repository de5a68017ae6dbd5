import { settings } from "../remedy.js";
import { during, stagesNamed } from "../stage-names.js";
import { fixed, percent, quoted, significant, someOf } from "../text.js";
import { wording } from "../warning.js";

// Doubts about the loads on a structure, its screening and its response.

export const checksFailed = wording(
  "check-failed",
  ({ checks, keys }: Record<"checks" | "keys", readonly string[]>) => ({
    finding: `The aerodynamic screening fails for ${someOf(checks, 12)}.`,
    action: `Change the design or test it in a wind tunnel, since it fails the check of ${someOf(checks, 3)}.`,
    advice: "Change the design, or test it in a wind tunnel.",
    remedies: settings(...keys),
  }),
);

export const noVerdict = wording("no-verdict", ({ checks, keys }: Record<"checks" | "keys", readonly string[]>) => ({
  finding: `The screening gives no verdict on ${someOf(checks, 12)}.`,
  action: `Settle the open check of ${someOf(checks, 3)}, by a test or with fuller data.`,
  advice: `That needs checking: see ${keys.join(", ")}.`,
  remedies: settings(...keys),
}));

export const selbergLower = wording("selberg-lower", ({ check, speed }: { check: string; speed: number }) => ({
  finding: `The check of ${check} passes by the manual, but by Selberg's formula even a flat plate would flutter at ${fixed(speed)} m/s, under the reference speed.`,
  action: "Test the deck in a wind tunnel for flutter.",
  remedies: settings("deck.measured"),
}));

export const estimatedFrequencies = wording("estimated-frequencies", ({ torsionOnly }: { torsionOnly: boolean }) => ({
  finding: `The deck's ${torsionOnly ? "torsional frequency is estimated from its vertical one" : "frequencies are estimated from its span"}.`,
  action: "Confirm the deck's frequencies by an eigenvalue analysis.",
  remedies: settings("deck.verticalFrequency", "deck.torsionalFrequency"),
}));

export const stageUnchecked = wording("stage-unchecked", ({ stages }: { stages: readonly string[] }) => ({
  finding: `The deck is not screened during ${stagesNamed(stages)}: an unfinished deck has frequencies of its own.`,
  action: `Check the aerodynamic stability of the unfinished deck during ${stagesNamed(stages)}.`,
  advice: "Give them under each stage's deck.",
  remedies: settings("erection"),
}));

export const towerUnchecked = wording(
  "stage-unchecked",
  ({ element, stages }: { element: string; stages: readonly string[] }) => ({
    finding: `"${element}" is not screened during ${stagesNamed(stages)}: an unfinished tower has frequencies of its own, and less damping.`,
    action: `Check the aerodynamic stability of "${element}" during ${stagesNamed(stages)}.`,
    advice: "Add an entry to towers for each stage.",
    remedies: settings("towers"),
  }),
);

type Amplitudes = Record<"amplitude" | "smooth" | "allowable", number>;

export const passRestsOnTurbulence = wording(
  "vortex-marginal",
  ({ check, amplitude, smooth, allowable, unit }: Amplitudes & { check: string; unit: string }) => ({
    finding: `The check of ${check} passes only because turbulence is taken to reduce the amplitude to ${fixed(amplitude, 3)}${unit}. In smooth flow it is ${fixed(smooth, 3)}${unit}, and ${fixed(allowable, 3)}${unit} is allowed.`,
    action: "Test the deck in a wind tunnel for vortex shedding, which passes only by an allowance for turbulence.",
    advice: "Test it in a wind tunnel.",
    remedies: settings("deck.measured"),
  }),
);

export const narrowPass = wording("vortex-marginal", ({ check, margin }: { check: string; margin: number }) => ({
  finding: `The check of ${check} passes by less than ${percent(margin)}, which a small error in the damping or the frequency would undo.`,
  action: "Confirm the damping and the frequencies with which vortex shedding only just passes.",
}));

function degrees(angles: readonly number[]): string[] {
  return angles.map((angle) => `${significant(angle)}°`);
}

export const anglesUncovered = wording(
  "angles-uncovered",
  ({ check, angles }: { check: string; angles: readonly number[] }) => ({
    finding: `The test of ${check} has no result at ${degrees(angles).join(" or ")}, which the standard asks for. It may be worse there.`,
    action: `Extend the wind tunnel tests to an angle of attack of ${degrees(angles).join(" and ")}.`,
    remedies: settings("deck.measured.byAngle"),
  }),
);

export const gallopingRuledOut = wording("galloping-ruled-out", ({ check }: { check: string }) => ({
  finding: `The check of ${check} passes only because the stated slope of the lift is not negative. A section that gallops has a negative slope.`,
  action: "Check the sign of the slope of the tower's lift, on which its galloping depends.",
  advice: "Check the sign of liftSlope.",
  remedies: settings("towers"),
}));

export const staysUnchecked = wording("stay-unchecked", ({ stays }: { stays: readonly string[] }) => ({
  finding: `Galloping and parametric resonance are not checked for ${someOf(stays, 4)}.`,
  action: "Check the stays without a known frequency for galloping and parametric resonance.",
  advice: "Give a stay's length and tension, or its frequency.",
  remedies: settings("stayCables", "stayTable"),
}));

export const stayColumnsUnused = wording(
  "stay-column-unused",
  ({ file, headings }: { file: string; headings: readonly string[] }) => ({
    finding: `Nothing is read from ${someOf(headings.map(quoted))} in ${file}.`,
    advice: "If that is a property of the stays, head it with its key.",
    remedies: settings("stayTable"),
  }),
);

export const bareDepth = wording(
  "bare-depth",
  ({ member, depth, stage }: { member: string; depth: number; stage?: string }) => ({
    finding: `The load on "${member}"${stage === undefined ? "" : ` ${during(stage)}`} is on the deck's depth of ${depth} m. Railings, kerbs and pavement catch the wind too, and can add over 40 % to the load.`,
    action: "Confirm that the deck's loaded depth includes its railings, kerbs and pavement.",
    advice: "Give that deck's loadedDepth, even if it is the same.",
    remedies: settings(stage === undefined ? "deck.loadedDepth" : "erection"),
  }),
);

export const belowLoadedDepth = wording(
  "bare-depth",
  ({ member, depth, loadedDepth }: { member: string; depth: number; loadedDepth: number }) => ({
    finding: `The load on "${member}" is on its own depth of ${depth} m, which is under the deck's loaded depth of ${loadedDepth} m.`,
    action: `Confirm the depth on which "${member}" is loaded.`,
    advice: "Remove that depth to take the deck's loadedDepth.",
    remedies: settings("loads"),
  }),
);

export const dragBasisAssumed = wording("drag-basis-assumed", ({ member, drag }: { member: string; drag: number }) => ({
  finding: `The drag coefficient ${drag} of "${member}" is taken to be on its depth. Many wind tunnel reports give it on the width, and the load is then several times higher.`,
  action: `Confirm that the drag coefficient of "${member}" refers to its depth, and not its width.`,
  advice: "Give dragOn: depth or width.",
  remedies: settings("loads"),
}));

export const trussUnloaded = wording("no-load", ({ element }: { element: string }) => ({
  finding: `The truss deck "${element}" gets no load, since that needs its solidity.`,
  action: `Work out the wind load on the truss "${element}".`,
  advice: "Add it to loads, with kind: truss.",
  remedies: settings("loads"),
}));

export const noLoad = wording("no-load", ({ member, stage }: { member: string; stage?: string }) => ({
  finding: `"${member}" gets no load${stage === undefined ? "" : ` ${during(stage)}`}: its section is outside the specification's range.`,
  action: `Measure the drag coefficient of "${member}" in a wind tunnel.`,
  advice: "Give its drag from a wind tunnel.",
  remedies: settings("loads"),
}));

export const mixedStandards = wording(
  "mixed-standards",
  ({ standard, foreign }: { standard: string; foreign: readonly { what: string; key: string }[] }) => {
    const keys = foreign.map(({ key }) => key);
    return {
      finding: `The design follows ${standard}, but ${someOf(foreign.map(({ what }) => what))} ${foreign.length === 1 ? "belongs" : "belong"} to the other standard.`,
      action: "Decide which of the two standards governs, and follow it throughout.",
      advice: `Choose that one with the key standard, or remove ${keys.join(", ")}.`,
      remedies: settings("standard", ...keys),
    };
  },
);

export const closedFormDiffers = wording("closed-form-differs", ({ difference }: { difference: number }) => ({
  finding: `The closed form is ${percent(Math.abs(difference))} ${difference > 0 ? "above" : "below"} the integral: it assumes light damping and a frequency well above the gusts'.`,
  advice: "Trust the integral.",
}));
