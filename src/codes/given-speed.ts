import { averagingInWords, parseAveraging } from "../core/averaging.js";
import { settingError, WindbasisError } from "../core/errors.js";
import { evaluate } from "../core/expression/evaluate.js";
import { checkChoice, checkRange, RANGES } from "../core/ranges.js";
import { variateStep } from "../core/risk.js";
import { derived, type Step, valuesOf } from "../core/step.js";
import { significant } from "../core/text.js";
import { METRES_PER_SECOND, SPEED_UNITS, type SpeedUnit } from "../core/units.js";
import { inSection, type Warning } from "../core/warning.js";
import * as warn from "../core/warnings/hazard.js";
import { definitionUnchecked } from "../core/warnings/site.js";
import { type GrowthLaw, growthRatio, MANUAL_GROWTH } from "../hazard/growth-law.js";
import { type GustFactor, gustFactorDefault } from "../site/averaging-factor.js";
import { stationReduction } from "../site/station-reduction.js";
import type { ProfiledTerrain } from "../site/terrain.js";
import type { Definition } from "./code.js";
import { CODES } from "./index.js";

/** A basic speed in another definition: a `code`'s, or one spelt out. */
export interface GivenSpeed {
  speed: number;
  /** m/s if not given. */
  unit?: SpeedUnit;
  code?: string;
  averaging?: string;
  height?: number;
  terrain?: ProfiledTerrain;
  returnPeriod?: number;
  gustFactor?: GustFactor;
}

const DEFINITIONS: Record<string, Definition> = Object.assign({}, ...CODES.map(({ definitions }) => definitions));

export const CODE_DEFINITIONS = Object.keys(DEFINITIONS) as [string, ...string[]];

const PARTS = ["averaging", "height", "terrain", "returnPeriod"] as const;

/** A given speed with its whole definition. */
export interface DefinedSpeed extends Required<Omit<GivenSpeed, "code" | "gustFactor">> {
  gustFactor?: GustFactor;
  law: GrowthLaw;
  /** A code's definition that could not be checked, in words. */
  doubt?: string;
}

/** Completes a speed's definition by its code's. The defaults are for the caller to put in place and to report. */
export function defineSpeed(given: GivenSpeed): {
  stated: Omit<DefinedSpeed, "unit"> & Pick<GivenSpeed, "unit">;
  default: { unit: SpeedUnit; gustFactor?: GustFactor };
} {
  checkChoice("code", given.code, CODE_DEFINITIONS);
  checkChoice("unit", given.unit, SPEED_UNITS);
  const { code } = given;
  const byCode: Partial<Definition> = DEFINITIONS[code ?? ""] ?? {};
  const twice = PARTS.find((part) => given[part] !== undefined && byCode[part] !== undefined);
  if (twice)
    throw settingError(twice, `The definition of ${code} already fixes the ${twice}.`, "Remove one or the other.");
  const missing = PARTS.filter((part) => (given[part] ?? byCode[part]) === undefined);
  if (missing.length > 0) {
    throw new WindbasisError(
      "missing-setting",
      `The given speed's ${missing.join(", ")} ${missing.length > 1 ? "are" : "is"} not stated.`,
      `A speed means nothing without its definition. State it, or name a code: ${CODE_DEFINITIONS.join(", ")}.`,
    );
  }
  const stated = { law: MANUAL_GROWTH, ...given, ...byCode } as DefinedSpeed;
  return { stated, default: { unit: "m/s", ...gustFactorDefault(parseAveraging(stated.averaging)) } };
}

/** U10 at `returnPeriod` from a speed in another definition. The last step is U10, under the name in `about`. */
export function u10FromGiven(
  given: DefinedSpeed,
  returnPeriod: number,
  about = { symbol: "U_10", label: "Basic wind speed" },
): { u10: number; steps: Step[]; warnings: Warning[] } {
  const { averaging, height, terrain, gustFactor, unit, law, returnPeriod: ownPeriod } = given;
  const label = `Given ${significant(ownPeriod, 4)}-year speed, over ${averagingInWords(parseAveraging(averaging))} at ${height} m in terrain ${terrain}`;
  const speed = derived(
    { symbol: "V", label, unit: "m/s", source: "Project", remark: `given in ${unit}` },
    "V_given × k_u",
    { V_given: given.speed, k_u: METRES_PER_SECOND[unit] },
  );
  checkRange("speed", speed.value, RANGES.speed);
  checkRange("returnPeriod", ownPeriod, RANGES.returnPeriod);

  const reduction = stationReduction({ averaging: parseAveraging(averaging), height, terrain, gustFactor });
  const working = [speed, ...reduction.steps(speed.value)];
  const ratio = growthRatio(law, variateStep(returnPeriod), variateStep(ownPeriod, "y_given"));
  const u10 = derived({ ...about, unit: "m/s", source: law.source }, `V × k × ${ratio.expression}`, {
    ...valuesOf(...working),
    ...ratio.quantities,
  });
  const factor = evaluate(ratio.expression, ratio.quantities);
  const converted =
    Math.abs(factor - 1) > 0.005 ? [warn.periodConverted({ from: ownPeriod, to: returnPeriod, factor })] : [];
  const unchecked = given.doubt === undefined ? [] : [definitionUnchecked({ definition: given.doubt })];
  return {
    u10: u10.value,
    steps: [...working, u10],
    warnings: [...reduction.warnings.map((each) => inSection("basicSpeed.given", each)), ...converted, ...unchecked],
  };
}
