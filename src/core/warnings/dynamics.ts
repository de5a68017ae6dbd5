import { settings } from "../remedy.js";
import { during, stagesNamed } from "../stage-names.js";
import { fixed, significant, someOf } from "../text.js";
import { wording } from "../warning.js";

// Doubts about flutter and buffeting.

interface TableRange {
  from: number;
  to: number;
}

function tableSpan({ from, to }: TableRange): string {
  return `the table's ${significant(from, 3)} to ${significant(to, 3)}`;
}

export const flutterBeyondTable = wording(
  "beyond-table",
  (figures: TableRange & { speed: number; reducedSpeed: number; reach: number }) => ({
    finding: `Flutter at ${fixed(figures.speed)} m/s lies at the reduced speed ${significant(figures.reducedSpeed, 3)}, beyond ${tableSpan(figures)}, so it rests on extrapolated derivatives${figures.reach < figures.speed ? `, as does all above ${fixed(figures.reach)} m/s` : ""}.`,
    action: `Measure the flutter derivatives up to a reduced speed of at least ${significant(figures.reducedSpeed, 3)}.`,
    remedies: settings("dynamics.derivatives"),
  }),
);

export const searchBeyondTable = wording("beyond-table", (figures: TableRange & { reach: number }) => ({
  finding: `Above ${fixed(figures.reach)} m/s a branch that could flutter has reduced speeds beyond ${tableSpan(figures)}. That it stays stable there rests on extrapolated derivatives.`,
  action: `Measure the flutter derivatives at reduced speeds above ${significant(figures.to, 3)}.`,
  remedies: settings("dynamics.derivatives"),
}));

export const searchBelowTable = wording("beyond-table", (figures: TableRange & { speed: number }) => ({
  finding: `Under ${fixed(figures.speed)} m/s the lowest twist has reduced speeds below ${tableSpan(figures)}. That it is stable there rests on extrapolated derivatives, and a bluff deck may flutter so early.`,
  action: `Measure the flutter derivatives at reduced speeds under ${significant(figures.from, 3)}.`,
  remedies: settings("dynamics.derivatives"),
}));

export const buffetingBeyondTable = wording(
  "beyond-table",
  (figures: TableRange & { modes: readonly { name: string; reducedSpeed: number }[] }) => ({
    finding: `The buffeting rests on extrapolated derivatives, at reduced speeds beyond ${tableSpan(figures)}: ${someOf(figures.modes.map(({ name, reducedSpeed }) => `mode ${name} is at ${significant(reducedSpeed, 3)}`))}.`,
    remedies: settings("dynamics.derivatives"),
  }),
);

export const divergesByDerivatives = wording("derivatives-doubt", ({ speed }: { speed: number }) => ({
  finding: `By the slopes to which the derivatives tend, the deck would diverge at ${fixed(speed)} m/s, earlier than by its static coefficients.`,
  action: "Check the flutter derivatives and the static coefficients against each other.",
  remedies: settings("dynamics.derivatives", "dynamics.coefficients"),
}));

export const signUnusual = wording(
  "derivatives-doubt",
  ({ file, names }: { file: string; names: readonly string[] }) => ({
    finding: `In ${file}, at the highest reduced speed, the sign of ${names.join(" and ")} is not that which the slopes of the section, or of a plate, would give.`,
    action: "Check the convention of the flutter derivatives, and which way lift and twist are positive.",
    remedies: settings("dynamics.derivatives"),
  }),
);

export const scaleUnusual = wording(
  "derivatives-doubt",
  ({ file, ratios, stated }: { file: string; ratios: readonly number[]; stated: boolean }) => ({
    finding: `In ${file} the static slopes to which H3 and A3 tend ${ratios.length > 1 ? "are" : "are, as far as they can be compared,"} ${ratios.map((ratio) => significant(ratio, 2)).join(" and ")} times ${stated ? "those of the coefficients" : "a flat plate's"}. A table on twice the width that is read as Scanlan's gives half, and far too high a flutter speed.`,
    action: "Check the convention and the reduced speed of the flutter derivatives.",
    remedies: settings("dynamics.derivatives"),
  }),
);

export const derivativesLacking = wording(
  "derivatives-doubt",
  ({ file, names }: { file: string; names: readonly string[] }) => ({
    finding: `${file} has no values of ${names.join(", ")}. They are taken as zero.`,
    action: `Obtain the flutter derivatives ${names.join(", ")}, or justify taking them as zero.`,
    remedies: settings("dynamics.derivatives"),
  }),
);

export const slopesPerDegree = wording("derivatives-doubt", ({ liftSlope }: { liftSlope: number }) => ({
  finding: `The slope of the lift, ${significant(liftSlope, 3)}, is small enough to be per degree. Slopes are per radian, which is 57.3 times as much.`,
  action: "Confirm that the slopes of the static coefficients are per radian.",
  remedies: settings("dynamics.coefficients"),
}));

export const stageAsCompleted = wording("modes-doubt", ({ stage }: { stage: string }) => ({
  finding: `The frequencies ${during(stage)} are those of the completed bridge. An unfinished bridge has modes of its own, and often flutters earlier.`,
  action: `Work out the modes of the unfinished bridge during ${stagesNamed([stage])}.`,
  remedies: settings("erection"),
}));

export const responseWithoutModes = wording("modes-doubt", ({ motions }: { motions: readonly string[] }) => ({
  finding: `No mode is one of ${motions.join(" or ")}, so the buffeting shows little or none of that motion, whatever the bridge would do.`,
  action: `Add modes of ${motions.join(" and ")} to the buffeting analysis.`,
  remedies: settings("dynamics.modes"),
}));

export const stageWithoutModes = wording("stage-unchecked", ({ stages }: { stages: readonly string[] }) => ({
  finding: `Flutter and buffeting are not analysed for ${stagesNamed(stages)}: an unfinished bridge has modes of its own.`,
  action: `Analyse the flutter and buffeting of the unfinished bridge during ${stagesNamed(stages)}.`,
  advice: "Give them under each stage's dynamics.",
  remedies: settings("erection"),
}));

export const unstableInWind = wording(
  "no-buffeting",
  ({ by, speed, wind }: { by: string; speed: number; wind: number }) => ({
    finding: `Buffeting is not computed: ${by} sets in at ${fixed(speed)} m/s, and the wind is ${fixed(wind)} m/s.`,
    action: `Change the design so that ${by} does not set in under the design speed.`,
  }),
);

export const noCoefficients = wording("no-buffeting", () => ({
  finding: "Buffeting is not computed, and divergence rests on the derivatives alone.",
  action: "Obtain the static coefficients of the deck section.",
  remedies: settings("dynamics.coefficients"),
}));

export const buffetingBelowDesign = wording(
  "buffeting-below-design",
  ({ speed, design }: { speed: number; design: number }) => ({
    finding: `Buffeting is computed at the stated ${fixed(speed)} m/s, under the design speed of ${fixed(design)} m/s.`,
    action: `Compute the buffeting at the design speed of ${fixed(design)} m/s as well.`,
    remedies: settings("dynamics.wind.speed"),
  }),
);

export const gustFactorAboveCode = wording(
  "gust-factor-above-code",
  ({ gustFactor, code }: { gustFactor: number; code: number }) => ({
    finding: `The gust factor of the sway is ${fixed(gustFactor, 2)}, above the ${code} of the static load.`,
    action: "Decide whether the static wind load should take the higher gust factor of the buffeting analysis.",
  }),
);
