import { settings } from "../remedy.js";
import { count, fixed, significant } from "../text.js";
import { wording } from "../warning.js";

// Doubts about the cyclones that are simulated from best tracks.

export const fewInSeason = wording("few-cyclones", ({ occasion, storms }: { occasion: string; storms: number }) => ({
  finding: `The speed ${occasion} rests on ${count(storms, "historical storm")} in the months of the works, since a simulated storm keeps the date of the real one. A stronger one can come early or late.`,
  action: "Compare the erection speed with that of the neighbouring months.",
  remedies: settings("erection"),
}));

export const stationFar = wording("location-swapped", ({ distance, reach }: { distance: number; reach: number }) => ({
  finding: `The station is ${fixed(distance, 0)} km from the site. Beyond ${reach} km it sees other storms.`,
  action: `Check the locations of the station and the site, which are ${fixed(distance, 0)} km apart.`,
  advice: "Check both locations.",
  remedies: settings("station.location", "site.location"),
}));

export const beyondSimulation = wording(
  "cyclone-model",
  ({ occasion, years }: { occasion: string; years: number }) => ({
    finding: `The speed ${occasion} is too rare for ${count(years, "simulated year")}, and is extrapolated. No storm is ever deepened, so it rests on the assumed model error.`,
  }),
);

export const methodsDisagree = wording(
  "cyclone-model",
  ({ shifted, fitted, returnPeriod }: { shifted: number; fitted: number; returnPeriod: number }) => ({
    finding: `At ${significant(returnPeriod, 4)} years the simulation by shifted tracks gives ${fixed(shifted)} m/s, but the cross-check by fitted distributions gives ${fixed(fitted)} m/s. The result depends on the method by more than its interval may suggest.`,
    action: "Decide whether U10 needs a margin for the difference between the two cyclone simulations.",
    remedies: settings("basicSpeed.margin"),
  }),
);

export const otherWindsMissing = wording("other-winds-missing", () => ({
  finding:
    "These speeds count tropical cyclones alone. Monsoons, winter storms and thunderstorms are missing, and where cyclones are rare or weak those winds can be far stronger.",
  action: "Add a station's record for the winds other than cyclones, and check the national code.",
  remedies: settings("station"),
}));

export const cyclonesAloneAt = wording("other-winds-missing", ({ occasion }: { occasion: string }) => ({
  finding: `The speed ${occasion} counts tropical cyclones alone. Over a short time or out of their season other winds are likely to be stronger.`,
  action: "Do not build to an erection speed from cyclones alone without a station's record.",
  remedies: settings("station"),
}));

const MARGIN_FOR_OTHER_WINDS = "Decide whether U10 needs a margin for the winds other than cyclones.";

export const otherWindsInCode = wording(
  "other-winds-missing",
  ({ simulated, given }: { simulated: number; given: number }) => ({
    finding: `The simulated cyclones govern with ${fixed(simulated)} m/s, against ${fixed(given)} m/s from the given speed. The other winds that the given speed stands for cannot be told from its cyclones, and are not added to the simulated ones. The two together may be a few per cent higher.`,
    action: MARGIN_FOR_OTHER_WINDS,
    remedies: settings("basicSpeed.margin"),
  }),
);

export const otherWindsUnfitted = wording("other-winds-missing", () => ({
  finding:
    "The record's other winds cannot be told from its cyclones: that takes daily or finer readings, through at least a year that the tracks cover. So they are not added to the simulated cyclones, and the two together would be somewhat higher than either.",
  action: MARGIN_FOR_OTHER_WINDS,
  remedies: settings("station.records", "basicSpeed.margin"),
}));

export const otherWindsShort = wording("short-record", ({ years, recorded }: { years: number; recorded: number }) => ({
  finding: `The tracks cover only ${years} of the record's ${recorded} years, and its other winds are fitted to those. Their combination with the cyclones may be too low, and may have no interval.`,
  action: "Obtain storm tracks that cover all the years of the station's record.",
  remedies: settings("typhoon.tracks"),
}));

export const ratioUnmeasured = wording("surface-ratio", ({ ratio }: { ratio: number }) => ({
  finding: `The simulated speeds are proportional to the ratio of the surface wind to the gradient wind. That surface ratio is taken as ${significant(ratio, 3)} and is not measured here, and the interval leaves out its error. Airports have shown 0.51 to 0.65, and small islands 0.73 to 0.95.`,
  action: `Confirm the ratio of ${significant(ratio, 3)} between the surface wind and the gradient wind of cyclones.`,
  remedies: settings("typhoon.surfaceRatio"),
}));

export const ratioKept = wording(
  "surface-ratio",
  ({ measured, storms, used }: { measured: number; storms: number; used: number }) => ({
    finding: `The station's ${storms} storms give a surface ratio of ${fixed(measured, 2)}, but the simulation keeps ${used}, which is on the safe side.`,
    advice: "To lower it, state typhoon.surfaceRatio with a reason.",
    remedies: settings("typhoon.surfaceRatio"),
  }),
);

export const ratioLowered = wording(
  "surface-ratio",
  ({ used, usual, measured }: { used: number; usual: number; measured: boolean }) => ({
    finding: `The surface ratio of ${significant(used, 3)} is below the ${measured ? "station's" : "usual"} ${significant(usual, 3)}, by the project's choice. It lowers every simulated speed in proportion.`,
    action: `Confirm the lowered ratio of ${significant(used, 3)} between the surface wind and the gradient wind of cyclones.`,
    remedies: settings("typhoon.surfaceRatio"),
  }),
);

export const stationUnplaced = wording("surface-ratio", () => ({
  finding:
    "The station has no location. Its storms are labelled by the cyclones that passed the site, and its peaks do not calibrate the surface ratio.",
  action: "State the station's location.",
  advice: "Add location to it.",
  remedies: settings("station.location"),
}));
