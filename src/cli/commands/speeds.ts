import { NATIONAL_MINIMUM, shownCodes } from "../../codes/index.js";
import { MARKS } from "../../core/references.js";
import type { ShownUnit, SpeedUnit } from "../../core/units.js";
import type { ErectionRule } from "../../hazard/erection-rules.js";
import { codesTable } from "../../report/codes-table.js";
import type { ProfiledTerrain } from "../../site/terrain.js";
import { type SiteSpeedsOptions, siteSpeeds } from "../../study/site-speeds.js";
import { erectionTable, speedsTables, stepsTable } from "../tables.js";
import { alignedTable, defaultsLine, report, warningLines } from "../terminal.js";

interface SpeedsFlags extends Omit<SiteSpeedsOptions, "given" | "codes"> {
  erectionYears?: number;
  nonExceedance?: number;
  erectionRule?: ErectionRule;
  given?: number;
  givenUnit?: SpeedUnit;
  givenCode?: string;
  givenAveraging?: string;
  givenHeight?: number;
  givenTerrain?: ProfiledTerrain;
  givenReturnPeriod?: number;
  codes?: true | string[];
  orography?: number;
  alsoIn?: ShownUnit;
  json?: boolean;
}

export function run(flags: SpeedsFlags): void {
  const { erectionYears: years, nonExceedance, erectionRule: rule, given: speed, orography } = flags;
  const erection = (years ?? nonExceedance ?? rule) === undefined ? undefined : { years, nonExceedance, rule };
  const given =
    speed === undefined
      ? undefined
      : {
          speed,
          unit: flags.givenUnit,
          code: flags.givenCode,
          averaging: flags.givenAveraging,
          height: flags.givenHeight,
          terrain: flags.givenTerrain,
          returnPeriod: flags.givenReturnPeriod,
        };
  const named = Array.isArray(flags.codes) ? Object.fromEntries(flags.codes.map((id) => [id, {}])) : undefined;
  const codes = flags.codes || orography !== undefined ? { ...named, en1991: { orography } } : undefined;
  const result = siteSpeeds({ ...flags, erection, given, codes });
  report(flags.json, result, () => [
    given && stepsTable(result.u10Steps),
    speedsTables([result], flags.alsoIn),
    erectionTable(result.stages),
    codes &&
      `${alignedTable(codesTable(shownCodes(result.codes, named)))}\n${NATIONAL_MINIMUM}${named ? `\n${MARKS}` : ""}`,
    defaultsLine(result.defaults),
    warningLines(result.warnings),
  ]);
}
