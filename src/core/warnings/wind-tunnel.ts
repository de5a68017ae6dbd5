import { fixed, percent, signedPercent } from "../text.js";
import { wording } from "../warning.js";

// Doubts about section models and wind histories.

export const modelOutsideTolerance = wording("model-tolerance", ({ items }: { items: readonly string[] }) => ({
  finding: `The model is outside FKT's limits in its ${items.join(", ")}.`,
  action: `Bring the section model within the limits for its ${items.join(", ")}.`,
}));

export const tunnelTooSlow = wording("model-tolerance", ({ needed, top }: { needed: number; top: number }) => ({
  finding: `The test has to reach ${fixed(needed)} m/s, and the tunnel gives ${fixed(top)} m/s.`,
  action: "Lower the section model's frequencies.",
}));

export const modelFlatters = wording("model-tolerance", ({ motion, excess }: { motion: string; excess: number }) => ({
  finding: `In ${motion} the model's mass times its damping is ${signedPercent(excess)} off the bridge's, so it swings less, and flutters or gallops later, than the bridge would. Its results are not corrected for that.`,
  action: `Lower the section model's mass or damping in ${motion}, or correct its results.`,
}));

export const flutterKindMatters = wording("model-tolerance", ({ speed }: { speed: number }) => ({
  finding: `If the model fluttered in twist alone, Selberg's correction does not apply, and the bridge's speed is ${fixed(speed)} m/s.`,
  action: "Establish which kind of flutter the section model showed.",
  advice: "Say which kind of flutter it was.",
}));

export const varianceLacking = wording(
  "variance-lacking",
  ({ gust, share, slow }: { gust: string; share: number; slow: boolean }) => ({
    finding: `The histories hold ${percent(share)} of the variance of ${gust}. Most of the rest is ${slow ? "slower than the record" : "quicker than the time step"}.`,
    action: slow
      ? "Lengthen the wind histories."
      : "Shorten the time step of the wind histories, if the structure responds there.",
    advice: `${slow ? "Lengthen it" : "Shorten it, if the structure responds there"}. Do not scale them up, which would inflate the resonance.`,
  }),
);
