import type { CodeSpeeds } from "../codes/code.js";
import { defineSpeed, type GivenSpeed, u10FromGiven } from "../codes/given-speed.js";
import { type CodeOptions, codesFor, optionsFor, otherCodes } from "../codes/index.js";
import { settingError } from "../core/errors.js";
import { checkRange, RANGES, requireInRange } from "../core/ranges.js";
import { DEFAULT_RETURN_PERIOD } from "../core/risk.js";
import { type AppliedDefault, defaultsUnder, settle } from "../core/settings.js";
import type { Step } from "../core/step.js";
import type { Warning } from "../core/warning.js";
import { type ElementSpeeds, elementSpeeds } from "../hazard/element-stages.js";
import {
  type ErectionOptions,
  type ErectionStage,
  erectionDefaults,
  erectionStage,
  SINGLE_STAGE,
} from "../hazard/erection.js";
import { givenHazard } from "../hazard/given-hazard.js";
import type { Element } from "../site/element-speeds.js";
import { type Site, siteDefaults } from "../site/profile.js";
import { TURBULENCE_DEFAULTS, type TurbulenceOptions } from "../site/turbulence.js";

export interface SiteSpeedsOptions extends Site, Element {
  /** The basic wind speed, m/s. */
  u10?: number;
  /** In place of `u10`: a basic speed in another definition. */
  given?: GivenSpeed;
  /** That of U10, in years; 100 if not given. */
  returnPeriod?: number;
  erection?: ErectionOptions;
  codes?: CodeOptions;
}

export interface SiteSpeeds extends ElementSpeeds {
  /** The working from a given speed to U10; empty if U10 itself was given. */
  u10Steps: Step[];
  stages: ErectionStage[];
  codes: CodeSpeeds[];
  defaults: AppliedDefault[];
  warnings: Warning[];
}

/**
 * The chain from a known basic speed to the design and reference speeds at one height.
 *
 * Units: m/s, m and years; a `given` speed is in its own `unit`.
 * @throws {WindbasisError} `invalid-setting` for a value that is missing or outside its range, or that contradicts
 * another.
 * @example
 * const { ud, erectionStages } = siteSpeeds({ u10: 30, terrain: "II", height: 17.645, erection: { years: 3 } });
 * [ud, erectionStages[0].ud]; // [32.7, 24.1], from Shirato's seminar on the Bago Bridge
 */
export function siteSpeeds(options: SiteSpeedsOptions): SiteSpeeds {
  const { height } = options;
  const basic = settle({ stated: options, default: { returnPeriod: DEFAULT_RETURN_PERIOD } });
  const { returnPeriod } = basic.values;
  checkRange("returnPeriod", returnPeriod, RANGES.returnPeriod);
  if (options.given && (options.u10 !== undefined || options.u10Over === "site")) {
    throw settingError(
      "given",
      "A given speed is reduced to U10 over terrain II, so U10 cannot be stated as well.",
      "Give one or the other.",
    );
  }
  const given = options.given && settle(defineSpeed(options.given));
  const derived = given && u10FromGiven(given.values, returnPeriod);
  const u10 = derived?.u10 ?? options.u10;
  requireInRange("u10", u10, RANGES.speed);
  const hazard = givenHazard(u10, returnPeriod);

  const stated: Site = given ? { ...options, u10Over: "II" } : options;
  const site = settle({ stated, default: siteDefaults(stated, [height]) });
  const works =
    options.erection &&
    settle({ stated: options.erection, default: erectionDefaults(false, options.erection.years !== undefined) });
  const erection = works && erectionStage({ name: SINGLE_STAGE, ...works.values }, hazard);
  const stages = erection ? [erection.stage] : [];
  const turbulence = settle({ stated: {} as TurbulenceOptions, default: TURBULENCE_DEFAULTS }).values;
  const surroundings = { site: site.values, turbulence, anemometers: given ? [given.values] : [] };
  const { speeds, warnings } = elementSpeeds(hazard.u10, options, stages, surroundings);

  const settled = codesFor(options.codes).map((code) => {
    const { values, defaults } = settle({
      stated: optionsFor(code, options.codes),
      default: code.defaults(options.terrain),
    });
    return { code, options: values, defaults: defaultsUnder(`codes.${code.id}`, defaults) };
  });
  const { codes, warnings: codeWarnings } = otherCodes(settled, hazard, site.values, [
    { name: null, height, e1: options.e1 },
  ]);
  return {
    ...speeds,
    u10Steps: derived?.steps ?? [],
    stages,
    codes,
    defaults: [
      ...site.defaults,
      ...defaultsUnder("erection", works?.defaults ?? []),
      ...basic.defaults,
      ...defaultsUnder("given", given?.defaults ?? []),
      ...(options.codes ? settled.flatMap(({ defaults }) => defaults) : []),
    ],
    warnings: [
      ...(derived?.warnings ?? []),
      ...warnings,
      ...(erection?.warnings ?? []),
      ...(options.codes ? codeWarnings : []),
    ],
  };
}
