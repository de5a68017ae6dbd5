import jStat from "jstat";
import { mean, sampleStandardDeviation } from "simple-statistics";
import { evaluate } from "../../core/expression/evaluate.js";
import { standardNormal } from "../../core/random.js";
import { cite } from "../../core/references.js";
import { derived, renamed, summed, type Term } from "../../core/step.js";
import { fixed } from "../../core/text.js";
import { fiducialInterval, lMomentSummaries, matchingMembers, memberAt } from "../fiducial.js";
import { speedsBy } from "../fit-steps.js";
import type { Estimator, Model } from "../model.js";
import { fitFailure } from "../refusals.js";

const SOURCE = cite("Iwai", "†");
const PAIR_SHIFT = "(x_hi × x_lo − g^2) / (2 × g − x_hi − x_lo)";

/** ln(x + b) is normal with mean `logMean` and standard deviation `logDeviation`. */
type LogNormal = { b: number; logMean: number; logDeviation: number };

/** The standard normal value with the same probability as a reduced variate; from the nearer tail, for precision. */
function normalScore(variate: number): number {
  const rate = Math.exp(-variate);
  return variate > 0 ? -jStat.normal.inv(-Math.expm1(-rate), 0, 1) : jStat.normal.inv(Math.exp(-rate), 0, 1);
}

function speedsOf({ b, logMean, logDeviation }: LogNormal): Pick<Model, "speedAt" | "speedSteps"> {
  const termAt = (variate: number): Term => ({
    expression: "exp(m + z × s) − b",
    quantities: { m: logMean, z: normalScore(variate), s: logDeviation, b },
  });
  return speedsBy(termAt, SOURCE, "with z the normal value at 1 − 1/T");
}

/** The geometric mean g, and b from each of the N/10 outer pairs. */
function outerPairs(ascending: readonly number[]): { g: number; shifts: number[] } {
  if (ascending[0]! <= 0) throw fitFailure("The fit is impossible: a maximum is zero.");
  const g = Math.exp(mean(ascending.map(Math.log)));
  const shifts = Array.from({ length: Math.max(1, Math.round(ascending.length / 10)) }, (_, i) => {
    return evaluate(PAIR_SHIFT, { x_lo: ascending[i]!, x_hi: ascending.at(-1 - i)!, g });
  });
  return { g, shifts };
}

function fitLogNormal(ascending: readonly number[]): LogNormal {
  const b = mean(outerPairs(ascending).shifts);
  if (!(Math.abs(b) < 1e6 * ascending.at(-1)!))
    throw fitFailure("The fit is degenerate: an outer pair of maxima lies evenly about their geometric mean.");
  if (ascending[0]! + b <= 0) {
    throw fitFailure(
      `The fit is impossible: its lower limit of ${fixed(-b)} m/s is not below the smallest maximum, ${fixed(ascending[0]!)} m/s.`,
    );
  }
  const logs = ascending.map((value) => Math.log(value + b));
  return { b, logMean: mean(logs), logDeviation: sampleStandardDeviation(logs) };
}

/**
 * Iwai's b leaps about with the outer pairs, so the interval rests on L-moments. The shape is the deviation s. It may
 * pass through 0, the normal distribution, where b is infinite.
 */
const matchingLogNormals = matchingMembers({
  sample: (size, random) => Float64Array.from({ length: size }, () => standardNormal(random)).sort(),
  summaries: lMomentSummaries,
});

/** Iwai's three-parameter log-normal, which the Can Tho report uses. */
export const iwai: Estimator = {
  id: "iwai",
  name: "Log-normal, Iwai's method",
  shortName: "Log-normal (Iwai)",
  inWords: "a log-normal distribution by Iwai's method",
  uses: "annual",
  fit: ({ maxima }) => {
    const fitted = fitLogNormal(maxima);
    const speeds = speedsOf(fitted);
    return {
      parameters: fitted,
      basis: `${maxima.length} annual maxima`,
      ...speeds,
      intervalMethod: "fiducial",
      interval: fiducialInterval(
        speeds.speedAt,
        () => matchingLogNormals(maxima),
        (variate) => {
          const score = normalScore(variate);
          return (member) => memberAt(member, score);
        },
      ),
      steps: () => {
        const { g, shifts } = outerPairs(maxima);
        const pairs = Object.fromEntries(shifts.map((shift, i) => [`b_${i + 1}`, shift]));
        const remark = `with b_j = ${PAIR_SHIFT} for each outer pair`;
        const where = Object.fromEntries(
          shifts.map((_, i) => [
            `b_${i + 1}`,
            renamed(PAIR_SHIFT, { x_lo: `x_${i + 1}`, x_hi: `x_${maxima.length - i}` }),
          ]),
        );
        return [
          summed({ symbol: "g", label: "Geometric mean", unit: "m/s", source: SOURCE }, g, "exp(Σln(x_i) / N)"),
          derived(
            { symbol: "b", label: "Shift of the origin", unit: "m/s", source: SOURCE, remark, where },
            `(${Object.keys(pairs).join(" + ")}) / ${shifts.length}`,
            pairs,
          ),
          summed({ symbol: "m", label: "Mean of the logarithms", source: SOURCE }, fitted.logMean, "Σln(x_i + b) / N"),
          summed(
            { symbol: "s", label: "Standard deviation of the logarithms", source: SOURCE },
            fitted.logDeviation,
            "√(Σ(ln(x_i + b) − m)^2 / (N − 1))",
          ),
        ];
      },
    };
  },
};
