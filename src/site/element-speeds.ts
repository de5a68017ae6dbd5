import { checkRange, RANGES, requireInRange } from "../core/ranges.js";
import { cite } from "../core/references.js";
import { type About, derived, givenStep, lookedUp, type Step, valuesOf } from "../core/step.js";
import type { Warning } from "../core/warning.js";
import {
  checkSite,
  exponentOf,
  heightFactorSteps,
  type Profile,
  profileAt,
  profileWarnings,
  type Site,
  turbulenceStep,
} from "./profile.js";
import { BRIDGES } from "./standard.js";
import { FLUTTER_FACTORS } from "./terrain.js";
import { type Turbulence, type TurbulenceSettings, turbulenceOf } from "./turbulence.js";

/** In m/s: the design speed, and the reference speeds for flutter, galloping and vortex shedding. */
export interface ReferenceSpeeds {
  u10: number;
  ud: number;
  urf: number;
  urg: number;
  urv: number;
  steps: Step[];
}

/** The speeds of an element in one state, with the height and the wind that they are for. */
export interface LocalSpeeds extends ReferenceSpeeds {
  height: number;
  e1: number;
  /** The topographic factor, which follows E1. Absent on a site without topography. */
  speedUp?: number;
  iu: number;
}

/** An element's speed over U10. */
export function localFactor({ e1, speedUp = 1 }: Pick<LocalSpeeds, "e1" | "speedUp">): number {
  return e1 * speedUp;
}

export interface CompletedSpeeds extends LocalSpeeds {
  profile: Profile;
  turbulence: Turbulence;
}

export interface Element {
  height: number;
  /** In place of the profile's values at this height. */
  e1?: number;
  iu?: number;
  /** Flutter is verified on a full model in turbulent flow, which already holds the gusts that E_r1 stands for. */
  fullModel?: boolean;
}

/** The allowances for gusts in the reference speeds. The road bridge manual makes none for galloping. */
interface GustAllowances {
  flutter: Step;
  /** μ_F, which is for both kinds of divergent vibration. */
  divergent?: Step;
}

function fluctuationFactor({ muF, factorsOf }: Site): Step | undefined {
  const about = { symbol: "μ_F", label: "Gust allowance for flutter and galloping", source: cite("FKT", "Table 3.11") };
  if (muF !== undefined) return givenStep(about.symbol, about.label, muF);
  return factorsOf && lookedUp(about, BRIDGES[factorsOf].muF, `as for ${BRIDGES[factorsOf].name}`);
}

function gustAllowances(site: Site, { fullModel }: Element): GustAllowances {
  const { terrain } = site;
  const about = { symbol: "E_r1", label: "Gust allowance for flutter" };
  const divergent = fluctuationFactor(site);
  if (fullModel)
    return { flutter: lookedUp({ ...about, source: "Project" }, 1, "full model in turbulent flow"), divergent };
  const source = terrain === "0" ? cite("Tanaka", ", seminar 2") : cite("FKT", "Table 2.10");
  return {
    flutter: divergent ?? lookedUp({ ...about, source }, FLUTTER_FACTORS[terrain], `terrain ${terrain}`),
    divergent,
  };
}

/** `suffix` is "E" during erection. */
function referenceSpeeds(
  u10: number,
  { e1, speedUp }: Pick<LocalSpeeds, "e1" | "speedUp">,
  { flutter, divergent }: GustAllowances,
  suffix: string,
): ReferenceSpeeds {
  const about = (name: string, label: string, place: string): About => ({
    symbol: `U_${name}${suffix}`,
    label,
    unit: "m/s",
    source: cite("FKT", place),
  });
  const product = { E_1: e1, ...(speedUp !== undefined && { S: speedUp }), [`U_10${suffix}`]: u10 };
  const ud = derived(about("d", "Design speed", "eq. 2.1"), Object.keys(product).join(" × "), product);
  const raised = (name: string, label: string, factor: Step | undefined, manual: string): Step => {
    const factors = factor ? [factor, ud] : [ud];
    return derived(
      about(name, label, factor && factor === divergent ? "eq. 3.9" : manual),
      ["1.2", ...factors.map(({ symbol }) => symbol)].join(" × "),
      valuesOf(...factors),
    );
  };
  const urf = raised("rf", "Reference speed for flutter", flutter, "eq. 2.2");
  const urg = raised("rg", "Reference speed for galloping", divergent, "eq. 2.3");
  const urv = derived(about("rv", "Reference speed for vortex shedding", "eq. 2.7"), ud.symbol, valuesOf(ud));
  return { u10, ud: ud.value, urf: urf.value, urg: urg.value, urv: urv.value, steps: [ud, urf, urg, urv] };
}

/** The wind at an element's height, as factors on any U10. `topography` is the working of its speed-up, if it has one. */
function windAt(
  site: Site,
  element: Element,
  topography: readonly Step[],
): Pick<LocalSpeeds, "e1" | "speedUp" | "iu"> & { steps: Step[]; warnings: Warning[] } {
  const { height } = element;
  const local =
    element.iu === undefined
      ? site
      : { ...site, iu: element.iu, iuHeight: element.iu === site.iu ? site.iuHeight : undefined };
  checkSite(local);
  requireInRange("height", height, RANGES.height);
  checkRange("e1", element.e1, RANGES.factor);

  const heightSteps =
    element.e1 === undefined
      ? heightFactorSteps(local, height)
      : [givenStep("E_1", "Height and terrain factor", element.e1)];
  const iu = turbulenceStep(local, height);
  return {
    e1: heightSteps.at(-1)!.value,
    ...(topography.length > 0 && { speedUp: topography.at(-1)!.value }),
    iu: iu.value,
    steps: [...heightSteps, ...topography, iu],
    warnings: profileWarnings(local, height),
  };
}

/** Carries U10 to one part of the completed structure. */
export function completedSpeeds(
  u10: number,
  site: Site,
  element: Element,
  turbulence: TurbulenceSettings,
  topography: readonly Step[] = [],
): { speeds: CompletedSpeeds; warnings: Warning[] } {
  const { height } = element;
  const { steps: windSteps, warnings, ...wind } = windAt(site, element, topography);
  const allowances = gustAllowances(site, element);
  const { steps, ...completed } = referenceSpeeds(u10, wind, allowances, "");
  return {
    speeds: {
      height,
      profile: profileAt(site, height),
      ...wind,
      ...completed,
      turbulence: turbulenceOf({ ...completed, iu: wind.iu, height }, exponentOf(site), turbulence),
      steps: [...windSteps, ...new Set(Object.values(allowances).filter(Boolean)), ...steps],
    },
    warnings,
  };
}

/** Carries an erection stage's U10 to the part as it then stands. `heightStep` is the working of a height of its own. */
export function stageSpeeds(
  u10: number,
  site: Site,
  element: Element,
  heightStep?: Step,
  topography: readonly Step[] = [],
): { speeds: LocalSpeeds; warnings: Warning[] } {
  const { steps: windSteps, warnings, ...wind } = windAt(site, element, topography);
  const { steps, ...speeds } = referenceSpeeds(u10, wind, gustAllowances(site, element), "E");
  const own = heightStep ? [heightStep, ...windSteps] : topography;
  return { speeds: { height: element.height, ...wind, ...speeds, steps: [...own, ...steps] }, warnings };
}
