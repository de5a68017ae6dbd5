import { STRONG_WIND } from "../../climate/mast-reading.js";
import type { GOVERNING_CHOICES } from "../../hazard/typhoon-study.js";
import type { Application } from "../../site/topography/site-topography.js";

// The defaults that belong to a project's sections, and to no one calculation.

export const SITE_RECORD_DEFAULTS = { strongFrom: STRONG_WIND, shiftHours: 0 };
export const STATION_GROUND_DEFAULTS = { lower: false };
export const SITE_GROUND_DEFAULTS: { apply: Application } = { apply: "highest" };
export const SITE_WIND_DEFAULTS = { inclination: 0 };
export const STAGE_DEFAULTS = { freeStanding: true };
export const TYPHOON_DEFAULTS: { governs: (typeof GOVERNING_CHOICES)[number] } = { governs: "highest" };
export const COEFFICIENT_DEFAULTS = { lift: 0, moment: 0, dragSlope: 0 };
export const DYNAMICS_DEFAULTS = { sway: "none", kTheta: 0, admittance: "none", spectrum: "von-karman" } as const;
