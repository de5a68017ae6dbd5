import type { FittedSample } from "../../../study/fitted-samples.js";
import { type Cell, type Guard, unchanged } from "./checks.js";
import type { ReducedColumn } from "./readings.js";

// The program chooses the readings to fit from the whole record, which no sheet holds. These guards say how far a
// checker can go before it would choose others.

/** A sample's rows. */
export interface Listed {
  sample: FittedSample;
  fitted: ReducedColumn;
  leftOut?: ReducedColumn;
}

/** A year or a month with too many gaps is fitted only if it has the record's highest speed. */
function highestGuards({ sample, fitted, leftOut }: Listed, all: readonly Listed[]): Guard[] {
  const highest = `MAX(${all.map((each) => each.fitted.text).join(",")})`;
  const kept = fitted.cells[sample.readings.findIndex(({ keptAsHighest }) => keptAsHighest)];
  return [
    ...(leftOut
      ? [{ test: `MAX(${leftOut.text})<=${highest}`, reason: "no speed that is left out is the highest" }]
      : []),
    ...(kept
      ? [{ test: `${kept.text}>=${highest}`, reason: "the speed that is fitted despite its gaps is the highest" }]
      : []),
  ];
}

/** `scale` is the reduction factor that all the readings share, if any. */
function weakestGuards({ sample, fitted }: Listed, scale: Cell | undefined): Guard[] {
  if (sample.kind !== "storms") return [];
  const weakest = Math.min(...fitted.values) * (1 - 1e-9);
  const floor = scale ? `${weakest / scale.program}*${scale.text}` : weakest;
  const reason = "no storm falls below the weakest that was fitted, since another might take its place";
  return [{ test: `MIN(${fitted.text})>=${floor}`, reason }];
}

function ratioGuards({ sample, fitted }: Listed): Guard[] {
  const compared = fitted.cells.filter((_, i) => sample.readings[i]!.besideSite);
  if (compared.length === 0) return [];
  const cells = `${compared[0]!.difference}:${compared.at(-1)!.difference.split("!")[1]}`;
  const reason = "nothing changes in the time of the site's own record, from which the factors for direction come";
  return [{ test: `SUMPRODUCT(--(${cells}<>0))=0`, reason }];
}

export function choiceGuards(
  listed: Listed,
  all: readonly Listed[],
  factors: readonly Cell[],
  restsOnFactors: boolean,
): Guard[] {
  const things = "these reduction factors, on which the choice of readings or their factors for direction rest";
  return [
    ...(restsOnFactors ? [unchanged(things, factors)] : []),
    ...highestGuards(listed, all),
    ...weakestGuards(listed, restsOnFactors ? undefined : factors[0]),
    ...ratioGuards(listed),
  ];
}
