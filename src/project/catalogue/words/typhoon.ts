import { USUAL_COPY_SETTINGS } from "../../../cyclones/shifted-tracks.js";
import { DEFAULT_AGENCY } from "../../../cyclones/track.js";
import { DEFAULT_SURFACE_RATIO } from "../../../cyclones/wind-field.js";
import { TYPHOON_DEFAULTS } from "../../schema/defaults.js";
import { type WordTable, words } from "../setting.js";

export const TYPHOON: WordTable = {
  tracks: words("Files of best tracks", "From JMA, HURDAT2 or IBTrACS, zipped or not.", {
    names: "file",
    entry: "file",
  }),
  agency: words(
    "Agency",
    "IBTrACS holds the values of several agencies, and one is read. In the west Pacific prefer Tokyo.",
    {
      title: "Agency whose storm intensities are read",
      default: DEFAULT_AGENCY,
      choices: {
        usa: "United States",
        tokyo: "Japan (Tokyo)",
        cma: "China",
        hko: "Hong Kong",
        kma: "Korea",
        newdelhi: "India (New Delhi)",
        reunion: "France (La Réunion)",
        bom: "Australia",
        nadi: "Fiji (Nadi)",
      },
    },
  ),
  from: words("First year", "Earlier tracks are not used.", {
    title: "First year of the typhoon tracks",
    otherwise: "The first reliable one",
  }),
  to: words("Last year", "Later tracks are not used.", {
    title: "Last year of the typhoon tracks",
    otherwise: "The last whole one",
  }),
  surfaceRatio: words(
    "Surface ratio",
    "U10 divided by the gradient wind high above the ground. A lower ratio needs a reason.",
    {
      title: "Ratio of a typhoon's surface wind to its gradient wind",
      otherwise: `${DEFAULT_SURFACE_RATIO}, or a station's own if higher`,
      choices: { calibrated: "Calibrated on the station" },
    },
  ),
  modelError: words("Model error", "How widely true peak speeds scatter about the modelled ones. Write 10 % as 0.1.", {
    title: "Scatter of the typhoon model's peak speeds",
    default: USUAL_COPY_SETTINGS.modelError,
    share: true,
  }),
  radiusLaw: words("Size of the storms", "The formula for the radius of a storm's strongest wind.", {
    title: "Formula for the radius of a typhoon's strongest wind",
    otherwise: "By the ocean",
    choices: { "west-pacific": "That for the west Pacific", elsewhere: "That for other oceans" },
  }),
  seed: words("Seed", "Starts the random numbers. The same seed gives the same result.", {
    title: "Seed of the simulation's random numbers",
    default: USUAL_COPY_SETTINGS.seed,
  }),
  governs: words("What governs", "Any choice but the highest can lower the speeds, and needs a reason.", {
    title: "Source of wind that governs",
    default: TYPHOON_DEFAULTS.governs,
    choices: {
      highest: "The highest at each return period",
      simulation: "The simulation",
      record: "The station's record",
    },
  }),
  reason: words("Reason", "Needed for a choice that can lower a speed. The memo prints it.", {
    title: "Reason for the settings of the simulation",
    long: true,
  }),
};
