import { settings } from "../remedy.js";
import { count, fixed, percent } from "../text.js";
import { wording } from "../warning.js";

// Doubts about directions, seasons, and what was measured at the site.

export const directionSteps = wording("direction-steps", ({ step, sectors }: { step: number; sectors: number }) => ({
  finding: `Directions come in steps of ${step}°, so ${sectors} sectors hold unequal numbers of them and the rose is uneven.`,
  advice: `Use ${step === 10 ? "12" : "8 or 16"} sectors.`,
  remedies: settings("climate.sectors"),
}));

export const readingsWithoutDirection = wording("direction-missing", ({ share }: { share: number }) => ({
  finding: `${percent(share)} of the readings have no direction, and are not in the roses or the sectors.`,
  remedies: settings("station.directionColumn"),
}));

export const maximaWithoutDirection = wording("direction-missing", ({ maxima }: { maxima: number }) => ({
  finding: `${count(maxima, "annual maximum has", "annual maxima have")} no direction. The terrain and the ratio of the most severe sector are used for ${maxima === 1 ? "it" : "them"}.`,
  remedies: settings("station.directionColumn"),
}));

export const dailyDirection = wording("daily-direction", () => ({
  finding:
    "The record has one direction a day. A weaker wind of the same day may have blown more squarely across the bridge, so the speed across the bridge, like each sector's speed, runs low.",
}));

export const monthsScaledUp = wording("uneven-seasons", ({ months }: { months: readonly string[] }) => ({
  finding: `The record has nothing from ${months.join(", ")}. The yearly figures are scaled up from the other months.`,
}));

export const shortClimate = wording(
  "short-record",
  ({ years, sound, speed }: { years: number; sound: number; speed: number }) => ({
    finding: `The extremes rest on ${count(years, "complete year")}, under ${sound}, and each sector and month on less. The speed of all winds is ${fixed(speed)} m/s.`,
    advice: "Run fit to see its interval.",
  }),
);

const DAILY_SETTINGS = {
  climate: "The project's choices for the wind climate are",
  "site.azimuth": "The bearing of the bridge is",
};
export type DailySetting = keyof typeof DAILY_SETTINGS;

export const needsDailyRecord = wording("setting-unused", ({ setting }: { setting: DailySetting }) => ({
  finding: `${DAILY_SETTINGS[setting]} not used, since the station that governs has no reading for every day.`,
  advice: `${setting} needs a reading at least every day there.`,
  remedies: settings(setting),
}));

export const unmeasuredSectors = wording(
  "site-ratio",
  ({ unmeasured, sectors, fewest, ratio }: Record<"unmeasured" | "sectors" | "fewest" | "ratio", number>) => ({
    finding: `${unmeasured} of ${sectors} sectors have under ${fewest} strong winds at both site and station, and take the overall ratio of ${fixed(ratio, 2)}.`,
    remedies: settings("station.siteRecord.strongFrom", "climate.sectors"),
  }),
);

export const poorCorrelation = wording("site-ratio", ({ correlation }: { correlation: number }) => ({
  finding: `The site's and the station's speeds correlate only by ${fixed(correlation, 2)}, which makes the ratios run low.`,
  action: "Check that the clocks of the site's record and the station agree, and that the station represents the site.",
  remedies: settings("station.siteRecord.shiftHours"),
}));

export const unlikeAveraging = wording("site-ratio", ({ station, site }: { station: string; site: string }) => ({
  finding: `The station's averaging time is ${station} and the site's ${site}. The ratios are of speeds as measured, and hold that difference too.`,
  action: "Do not adopt the ratios of site to station until both records have one averaging time.",
  advice: "Do not adopt them. A project's station.siteRecord reduces both first.",
  remedies: settings("station.siteRecord"),
}));

export const ratioOnRatios = wording("site-ratio", () => ({
  finding: "The overall ratio of site to station is applied on top of the ratios by sector.",
  action: "Check that the overall site ratio and the ratios by sector do not count one effect twice.",
  advice: "Check that basicSpeed.siteRatio does not count their effect a second time.",
  remedies: settings("basicSpeed.siteRatio"),
}));

export const mastTerrain = wording(
  "mast-terrain",
  ({ alpha, iu, nearest, terrain }: { alpha: number; iu: number | null; nearest: string | null; terrain: string }) => ({
    finding: `The mast's exponent of ${fixed(alpha, 3)}${iu === null ? " is" : ` and its turbulence intensity of ${fixed(iu, 3)} are`} nearest to terrain ${nearest}, but the site is given as ${terrain}.`,
    action: `Confirm terrain ${terrain} for the site, since the mast points to terrain ${nearest}.`,
    remedies: settings("site.terrain"),
  }),
);

export const lowMastExponent = wording(
  "mast-terrain",
  ({ terrain, from, to }: { terrain: string; from: number; to: number }) => ({
    finding: `The adopted exponent is under terrain ${terrain}'s, which lowers the speeds above 10 m; it was measured only from ${from} to ${to} m.`,
    action: "Confirm that the mast's exponent holds at the heights of the bridge.",
    remedies: settings("site.mast.adopt"),
  }),
);

export const mastUnused = wording("mast-unused", ({ problem, remedy }: { problem: string; remedy: string }) => ({
  finding: "The file's speeds at several heights could not be used as a mast, so no profile is measured.",
  advice: `${problem} ${remedy}`,
  remedies: settings("site.mast.levels"),
}));
