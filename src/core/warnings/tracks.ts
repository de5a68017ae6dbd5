import { settings } from "../remedy.js";
import { count, runs, someOf } from "../text.js";
import { wording } from "../warning.js";

// Doubts about best tracks, and about the storms in them that pass a site.

export const notTracks = wording("file-skipped", ({ files }: { files: string[] }) => ({
  finding: `No best tracks were found in ${someOf(files, 3)}.`,
  remedies: settings("typhoon.tracks"),
}));

export const stormsRepeated = wording("track-data", ({ storms }: { storms: number }) => ({
  finding: `The files repeat ${count(storms, "storm")}. Each counts once, as the later file has it.`,
  remedies: settings("typhoon.tracks"),
}));

export const stormsWithoutIntensity = wording("track-data", ({ storms, of }: { storms: number; of: number }) => ({
  finding: `The tracks give neither a pressure nor a wind for ${storms} of ${count(of, "storm")} while near the site, so ${storms === 1 ? "it is" : "they are"} left out. Such storms are mostly weak, but if one was not, the speeds are too low.`,
  remedies: settings("typhoon.agency"),
}));

export const typhoonsUnseen = wording("track-data", ({ storms }: { storms: string[] }) => ({
  finding: `The chosen agency has no intensity for ${someOf(storms, 4)} at a time when the ocean's official agency had a typhoon's wind near the site. That time is left out, so the speeds may be far too low.`,
  action: "Repeat the simulation with another agency's storm intensities, and compare.",
  remedies: settings("typhoon.agency"),
}));

export const pressuresEstimated = wording("track-data", ({ storms, of }: { storms: number; of: number }) => ({
  finding: `For ${storms} of the ${of} worst storms the file has no central pressure at the peak. It is estimated from the wind.`,
}));

export const emptyYears = wording("track-years", ({ years }: { years: number[] }) => ({
  finding: `The tracks have no storms, or hardly any with an intensity, in ${runs(years)}. That time is left out, and not counted as quiet.`,
  remedies: settings("typhoon.from", "typhoon.to"),
}));

export const unfinishedYears = wording("track-years", ({ years }: { years: number[] }) => ({
  finding: `The tracks of ${runs(years)} are incomplete or provisional, and are left out.`,
  remedies: settings("typhoon.to"),
}));

export const earlyYears = wording("track-years", ({ year, since }: { year: number; since: string }) => ({
  finding: `Years before ${year} are in use, although only since then ${since}. Storms that were missed or underrated lower the speeds.`,
  action: `Decide whether the storm tracks before ${year} are good enough to use.`,
  remedies: settings("typhoon.from"),
}));

export const strongStormsLeftOut = wording("track-years", ({ storms }: { storms: string[] }) => ({
  finding: `Outside the years in use, ${someOf(storms, 4)} would rank among the site's three worst storms.`,
  action: `Decide whether the simulation should take in the years of ${someOf(storms, 4)}.`,
  advice: "See what other years give, with from and to.",
  remedies: settings("typhoon.from", "typhoon.to"),
}));

export const fewTrackYears = wording("short-record", ({ years, sound }: { years: number; sound: number }) => ({
  finding: `The tracks cover ${count(years, "year")}. Fewer than ${sound} may miss the deepest storms, and the simulation never deepens one.`,
  action: `Obtain storm tracks for at least ${sound} years.`,
  remedies: settings("typhoon.tracks"),
}));

export const fewCyclones = wording("few-cyclones", ({ storms, reach }: { storms: number; reach: number }) => ({
  finding: `Only ${count(storms, "storm")} came within ${reach} km. The speeds rest on those few, and their interval is too narrow.`,
  action: "Compare the simulated cyclone speeds with a station or the national code.",
}));

export const basinEdge = wording(
  "basin-edge",
  ({ basin, inside, reach }: { basin: string; inside: boolean; reach: number }) => ({
    finding: inside
      ? `The site is in the ${basin}, which these tracks do not cover: they hold only the storms that strayed there, so the speeds may be far too low.`
      : `The site is within ${reach} km of the ${basin}, which these tracks do not cover. Storms from there are missing.`,
    action: `Add the storm tracks of the ${basin}.`,
    advice: inside ? "Give that ocean's tracks." : "IBTrACS's file of the world has them.",
    remedies: settings("typhoon.tracks"),
  }),
);

export const locationSwapped = wording("location-swapped", ({ given, meant }: { given: string; meant: string }) => ({
  finding: `Few strong storms pass ${given}, and many pass ${meant}.`,
  action: "Check that the site's latitude and longitude are not swapped, and that no sign is lost.",
  remedies: settings("site.location"),
}));

export const extratropical = wording("cyclone-model", ({ storms, of }: { storms: number; of: number }) => ({
  finding: `${storms} of the ${of} worst storms ${storms === 1 ? "was not tropical at its" : "were not tropical at their"} peak. The model's round vortex suits such storms poorly.`,
}));
