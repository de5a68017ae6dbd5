import { MONTH_NAMES } from "../../../core/calendar.js";
import { STAGE_DEFAULTS } from "../../schema/defaults.js";
import { inheriting, type WordTable, words } from "../setting.js";
import { STAGE_DECK } from "./deck.js";
import { STAGE_DYNAMICS } from "./dynamics.js";
import { GEOMETRY } from "./site.js";

const RISK: WordTable = {
  nonExceedance: words(
    "Non-exceedance",
    "The chance that the erection speed is not exceeded during the works. Write 60 % as 0.6.",
    {
      title: "Chance that the erection speed is not exceeded during the works",
      default: (standard) => standard.nonExceedance,
      share: true,
    },
  ),
  rule: words("Rule", "How the speed for the works is found. The other rules are shown beside it.", {
    title: "Rule for the erection speed",
    otherwise: "The fitted curve; without one, the manual's",
    choices: {
      record: "The fitted curve, at the works' return period",
      season: "The storms of the works' own months",
      manual: "The manual's formula",
      "half-load": "Half the completed structure's wind load",
      eurocode: "The Eurocode's return period for works of this length",
    },
  }),
  freeStanding: words("Towers stand free", "Whether the towers are not yet held by cables.", {
    title: "Towers stand free during the works",
    default: STAGE_DEFAULTS.freeStanding,
  }),
};

const WORKS: WordTable = {
  years: words("Duration", "How long the works last. Write six months as 0.5.", { title: "Duration of the works" }),
  ...RISK,
  from: words("First day", "In place of a duration: the day on which the works begin, as 2027-11-01.", {
    title: "First day of the works",
  }),
  to: words("Last day", "The day on which they end, as 2028-03-31.", { title: "Last day of the works" }),
  months: words("Months of the works", "In place of a duration: the months in which the works take place.", {
    entry: "month",
    isSet: true,
    choices: Object.fromEntries(MONTH_NAMES.map((month) => [month.slice(0, 3), month])),
  }),
  heights: words("Heights during the works", "For elements that are lower or higher than when completed.", {
    entry: "height",
    where: "during erection",
    keys: {
      element: words("Element", "The element that is not yet at its final height.", { names: "element" }),
      ...GEOMETRY,
      ...inheriting({ e1: GEOMETRY.e1!, iu: GEOMETRY.iu!, towerBase: GEOMETRY.towerBase! }, "The element's"),
    },
  }),
  deck: words("Deck during the works", "With its own vertical frequency, the unfinished deck is screened too.", {
    where: "during erection",
    keys: STAGE_DECK,
  }),
  dynamics: words(
    "Modes during the works",
    "With them, flutter and buffeting are analysed for the unfinished bridge too.",
    {
      where: "during erection",
      keys: STAGE_DYNAMICS,
    },
  ),
};

export const ERECTION: WordTable = {
  ...WORKS,
  stages: words(
    "Stages",
    "Parts of the works with their own speeds. Each takes from the works as a whole what it does not state.",
    {
      title: "Stages of erection",
      entry: "stage",
      keys: {
        name: words("Name", "Such as free-standing tower, or cantilevers.", { title: "Name of the stage" }),
        ...WORKS,
        ...inheriting(RISK, "As for all stages"),
        elements: words("Elements", "The elements that stand in this stage.", {
          title: "Elements of the stage",
          names: "element",
          entry: "element",
          isSet: true,
          otherwise: "All",
        }),
      },
    },
  ),
};
