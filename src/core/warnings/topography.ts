import { settings } from "../remedy.js";
import { fixed, significant, someOf } from "../text.js";
import { wording } from "../warning.js";
import { FACTORS } from "./hazard.js";

// Doubts about the ground, and about how a speed-up enters a design.

const MEASURE = "Measure the wind at the site, or test a model of the terrain in a wind tunnel.";

export const steepGround = wording(
  "steep-slope",
  ({ slope, limit, within, unitAssumed }: { slope: number; limit: number; within: number; unitAssumed: boolean }) => ({
    finding: `The ground within ${within} m slopes by up to ${fixed(slope, 2)}. Above ${limit} the flow separates, which the model does not know, and the speed-up may be far out either way.`,
    action: MEASURE,
    advice: `${MEASURE}${unitAssumed ? " If the grid's heights are in feet, say so (--elevation-unit ft; elevationUnit: ft in a project)." : ""}`,
    remedies: settings(unitAssumed ? "site.topography.elevationUnit" : "site.topography"),
  }),
);

export const modelFails = wording("steep-slope", ({ heights }: { heights: readonly number[] }) => ({
  finding: `At ${someOf(heights.map((height) => significant(height)))} m the model turns some winds backwards: the ground is far too steep for it, and its speed-ups there mean nothing.`,
  action: MEASURE,
  remedies: settings("site.topography.speedUp"),
}));

export const steepHill = wording("steep-slope", ({ slope, limit }: { slope: number; limit: number }) => ({
  finding: `The hill slopes by ${fixed(slope, 2)}. Above ${limit} the flow separates: the code holds its speed-up at that slope's, and says nothing of the turbulence or the wind's inclination.`,
  action: MEASURE,
  remedies: settings("site.topography.speedUp"),
}));

export const inLee = wording(
  "lee",
  ({ sectors, rise, within }: { sectors: string[]; rise: number; within: number }) => ({
    finding: `For winds from ${sectors.join(", ")} the point is in a lee: ground over ${rise} m higher lies within ${within} m upwind. There the model overstates the mean speed, by half on average at Askervein, and misses the wake's turbulence.`,
    action: MEASURE,
    remedies: settings("site.topography.speedUp"),
  }),
);

export const behindCrest = wording("lee", () => ({
  finding:
    "For winds from beyond the crest the site is in the hill's lee. The code gives a mean speed there, but not the wake's turbulence.",
  action: MEASURE,
  remedies: settings("site.topography.speedUp"),
}));

export const oneWindOnly = wording("one-wind-only", () => ({
  finding: "Only one slope of the hill is stated, so the opposite wind is not tried, though it may give more.",
  action: "State the length of the hill's other slope, so that the opposite wind is tried.",
  advice: "Give the other slope's length (--downwind-length; downwindLength in a project).",
  remedies: settings("site.topography.hill.downwindLength"),
}));

export const onFlank = wording("one-wind-only", () => ({
  finding:
    "Only winds along the line through the crest are tried. The site is on a round hill's flank, where a wind across that line is often sped up more.",
  action: "Work out the speed-up for a wind across the flank of the hill as well.",
  advice: "State the section along that wind too and take the higher, or use an elevation grid.",
  remedies: settings("site.topography.hill", "site.topography.grid"),
}));

export const peakedHill = wording("hill-understated", ({ whole, upper }: { whole: number; upper: number }) => ({
  finding: `The hill's upper half slopes by ${fixed(upper, 3)}, but the Eurocode's factor follows the whole slope's ${fixed(whole, 3)}, and may be too low.`,
  action: "Check the hill's speed-up with the slope of its upper half, or with an elevation grid.",
  advice: "Try twice the half length as the upwind length, or use an elevation grid.",
  remedies: settings("site.topography.hill.upwindLength", "site.topography.grid"),
}));

export const wideHill = wording("hill-understated", ({ drop, reach }: { drop: number; reach: number }) => ({
  finding: `The hill is wider than the model sees: ${reach} m from the point the ground is ${fixed(drop, 0)} m lower, and still falling. The rest of it adds to the speed-up, which may be a tenth too low.`,
  action: "Compare the speed-up with that from the size of the whole hill.",
  advice: `Compare the factor from the whole hill's size. ${MEASURE}`,
  remedies: settings("site.topography.hill"),
}));

export const adoptedBySector = wording("adopted-by-sector", ({ u10, derived }: { u10: number; derived: number }) => ({
  finding: `The speed-up is applied by the record's directions, but U10 is ${fixed(u10)} m/s where the record gives ${fixed(derived)} m/s. If that stands for storms which the record lacks, or for a code's minimum, they may come from the worst side.`,
  action: "Decide whether the adopted U10 should take the speed-up of the worst direction.",
  advice: "In that case remove apply under site.topography.",
  remedies: settings("site.topography.apply"),
}));

export const inValley = wording("valley", ({ depth }: { depth: number }) => ({
  finding: `The point lies in a valley or a strait, with ground ${fixed(depth, 0)} m higher or more on two opposite sides. The model knows no channelling, so the wind along it may be much stronger than is shown (FKT §4.5).`,
  action: MEASURE,
  remedies: settings("site.topography.speedUp"),
}));

export const orographyStated = wording(
  "topography-replaced",
  ({ stated, speedUp }: { stated: number; speedUp: number }) => ({
    finding: `For EN 1991-1-4 the stated orography factor of ${stated} replaces the speed-up of the site, which is up to ${fixed(speedUp, 3)}.`,
    advice: "Remove codes.en1991.orography for the code to take the site's.",
    remedies: settings("codes.en1991.orography"),
  }),
);

export const mayHoldTheHill = wording(
  "topography-twice",
  ({ key, value, of }: { key: keyof typeof FACTORS; value: number; of: "site" | "station" }) => ({
    finding: `The ${FACTORS[key]} of ${value} and the ${of}'s topography are both applied. If the factor already stands for that ground, the ground is counted twice.`,
    action: `Check that the ${FACTORS[key]} does not already allow for the ${of}'s topography.`,
    advice: `In that case remove ${key} or the topography.`,
    remedies: settings(key),
  }),
);

export const e1MayHoldTheHill = wording("topography-twice", ({ element, e1 }: { element: string; e1: number }) => ({
  finding: `The stated height factor of ${e1} for "${element}" is multiplied by the site's speed-up. If it already holds the hill, that is counted twice.`,
  action: `Decide whether the stated height factor of "${element}" already allows for the hill.`,
  advice: "Say which: inE1: true or false, under site.topography.",
  remedies: settings("site.topography.inE1"),
}));

export const stationOnSameHill = wording("topography-twice", ({ distance }: { distance: number }) => ({
  finding: `The station is ${fixed(distance, 0)} m from the site. If it stands on the same hill, its record already holds the speed-up, which is then counted twice.`,
  action: "Check whether the station stands on the same hill as the site.",
  advice: "Give the station its own topography, with lower: true.",
  remedies: settings("station.topography"),
}));

export const stationRaised = wording("station-topography", ({ factor }: { factor: number }) => ({
  finding: `The station is sheltered by its ground, so its readings are raised, by a factor of up to ${fixed(factor, 3)}. In a lee the true shelter is deeper than the model's, and U10 may still be low.`,
  action: "Compare U10 with a station in the open, since this one is sheltered.",
}));

export const stationLowered = wording("station-topography", ({ factor }: { factor: number }) => ({
  finding: `As the project chooses, the station's readings are lowered for its hill, by a factor down to ${fixed(factor, 3)}. That rests on a model which was tried on one hill, with an error of 7 %.`,
  action: "Justify lowering the station's readings for its hill.",
  remedies: settings("station.topography.lower"),
}));

export const stationExposed = wording("station-topography", ({ speedUp }: { speedUp: number }) => ({
  finding: `The station's own ground speeds up the wind by up to ${fixed(speedUp, 3)}, and U10 still holds that, which is on the safe side.`,
  advice: "To take it out, state lower: true under the station's topography.",
  remedies: settings("station.topography.lower"),
}));

export const stationUnmoved = wording("station-topography", () => ({
  finding: "The station's topography is taken at one point for every period of its history.",
  action: "Confirm that the station has never been moved.",
  advice: "If it was moved, give each place as a station of its own.",
  remedies: settings("stations"),
}));

export const rougherThanUpwind = wording(
  "terrain-upwind",
  ({ stated, terrain, reason }: { stated: string; terrain: string; reason: string }) => ({
    finding: `The stated terrain ${stated} governs, but the ground upwind gives ${terrain}, which has higher speeds. ${reason}`,
    action: `Justify terrain ${stated} for the site, since the ground upwind gives terrain ${terrain}.`,
    remedies: settings("site.terrain"),
  }),
);

export const smootherNearby = wording(
  "terrain-upwind",
  ({ length, taken, side }: { length: number; taken: string; side?: string }) => ({
    finding: `The ground is smoother than terrain ${taken} for the first ${significant(length)} m from the bridge${side === undefined ? "" : ` on the side "${side}"`}. The mean weighs it no more than the far ground, but the wind at the deck follows it more closely.`,
    action: "Decide whether the smoother ground next to the bridge should set the terrain.",
    remedies: settings("site.terrain"),
  }),
);
