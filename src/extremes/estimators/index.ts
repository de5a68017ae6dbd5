import type { Merged, OptionTable } from "../../core/options.js";
import { settle } from "../../core/settings.js";
import type { Estimator } from "../model.js";
import { gevLMoments } from "./gev-lmoments.js";
import { gevMle } from "./gev-mle.js";
import { gpd } from "./gpd.js";
import { gumbelHarris } from "./gumbel-harris.js";
import { gumbelLieblein } from "./gumbel-lieblein.js";
import { gumbelLMoments } from "./gumbel-lmoments.js";
import { gumbelMle } from "./gumbel-mle.js";
import { gumbelMoments } from "./gumbel-moments.js";
import { gumbelMonthly } from "./gumbel-monthly.js";
import { gringortenMethod, hazenMethod, positionEstimators } from "./gumbel-positions.js";
import { iwai } from "./iwai.js";
import { mixed } from "./mixed.js";
import { weibullParent } from "./weibull-parent.js";
import { ximis } from "./ximis.js";

const LISTED = [
  ...positionEstimators,
  gumbelMoments,
  gumbelLMoments,
  gumbelMle,
  gumbelLieblein,
  gumbelHarris,
  gevLMoments,
  gevMle,
  iwai,
  ximis,
  gpd,
  gumbelMonthly,
  weibullParent,
  mixed,
] as const;

export const ESTIMATORS: readonly Estimator[] = LISTED;

/**
 * The ids that the option `methods` of a fit takes.
 *
 * @example
 * METHOD_IDS.includes("gumbel-mle"); // true
 */
export const METHOD_IDS = ESTIMATORS.map(({ id }) => id) as [string, ...string[]];

export const DEFAULT_METHOD = gringortenMethod.id;
/** For a record with too few years for annual maxima. */
export const SHORT_RECORD_METHOD = ximis.id;
/** For labelled storms: each type apart, and beside it all as one. */
export const LABELLED_METHODS = [mixed.id, ximis.id];
/** Those that a checker can repeat by hand, which stand beside the governing fit. */
export const CUSTOMARY_METHODS = [gumbelMoments.id, gringortenMethod.id, hazenMethod.id];

type OptionsOf<Each> = Each extends Estimator<infer Options> ? Options : never;

/** The options of all the methods. One that several declare means the same to each. */
export type MethodOptions = Merged<OptionsOf<(typeof LISTED)[number]>>;

export const METHOD_OPTIONS: OptionTable<MethodOptions> = Object.assign(
  {},
  ...ESTIMATORS.map(({ options }) => options),
);

export function idsOf(chosen: (estimator: Estimator) => boolean | undefined): string[] {
  return ESTIMATORS.filter(chosen).map(({ id }) => id);
}

export function methodsTaking(option: string): string[] {
  return idsOf(({ options = {} }) => option in options);
}

/** An option's description, with the methods that take it and their defaults. */
export function describeMethodOption(key: keyof MethodOptions): string {
  const uses = ESTIMATORS.filter(({ options = {} }) => key in options).map(({ id, defaults }) => {
    const usual = settle({ stated: {}, default: defaults?.({}) }).defaults.find(({ setting }) => setting === key);
    return usual ? `${id} (default: ${usual.value})` : id;
  });
  return `${METHOD_OPTIONS[key].description}; for ${uses.join(", ")}`;
}
