import { startOfSentence } from "../../../core/text.js";
import { DEFAULT_STANDARD, STANDARDS } from "../../../site/standard.js";
import { type WordTable, words } from "../setting.js";
import { BASIC_SPEED } from "./basic-speed.js";
import { CODE_WORDS } from "./codes.js";
import { DECK } from "./deck.js";
import { DYNAMICS } from "./dynamics.js";
import { ERECTION } from "./erection.js";
import { LOAD, STAY, STAY_TABLE, TOWER } from "./members.js";
import { MEMO } from "./memo.js";
import { CLIMATE, ELEMENT, SITE, TURBULENCE } from "./site.js";
import { STATION } from "./station.js";
import { TYPHOON } from "./typhoon.js";

/** The words for a project's keys, in the order of the work. */
export const PROJECT_WORDS: WordTable = {
  station: words(
    "Station",
    "The weather station whose record gives the basic speed. Without one, adopt a speed or give a code's.",
    {
      group: "station",
      keys: STATION,
    },
  ),
  stations: words("Stations", "In place of one station: several, each fitted alone. The highest speed governs.", {
    group: "station",
    entry: "station",
    keys: STATION,
  }),
  standard: words("Standard", "The set of design rules: return period, height profile, air density and factors.", {
    group: "basicSpeed",
    title: "Design standard",
    default: DEFAULT_STANDARD,
    choices: Object.fromEntries(Object.values(STANDARDS).map(({ id, name }) => [id, startOfSentence(name)])),
  }),
  basicSpeed: words(
    "Basic speed",
    "How U10 is found: the 10-minute mean at 10 m over open country, at the return period.",
    {
      group: "basicSpeed",
      keys: BASIC_SPEED,
    },
  ),
  typhoon: words(
    "Typhoon simulation",
    "Simulates tropical cyclones from their best tracks. It needs the site's location.",
    {
      group: "basicSpeed",
      keys: TYPHOON,
    },
  ),
  site: words("Site", "The ground around the bridge, and how the wind grows with height there.", {
    group: "site",
    keys: SITE,
  }),
  elements: words(
    "Elements",
    "The parts of the bridge that get a design speed. Heights are above the ground or water.",
    {
      group: "site",
      entry: "element",
      where: "of an element",
      keys: ELEMENT,
    },
  ),
  turbulence: words("Turbulence", "The sizes and the coherence of the gusts, for their spectra.", {
    group: "site",
    keys: TURBULENCE,
  }),
  climate: words("Site climate", "Everyday wind, directions and seasons. It needs a reading at least every day.", {
    group: "site",
    keys: CLIMATE,
  }),
  erection: words("Erection", "Lower speeds for the limited time in which the bridge is built.", {
    group: "erection",
    keys: ERECTION,
  }),
  deck: words("Deck", "With it, the deck gets its static load and is screened for flutter, galloping and vortices.", {
    group: "structure",
    keys: DECK,
  }),
  loads: words("Static loads", "Members for which the static wind load is wanted. A solid deck gets its own unasked.", {
    group: "structure",
    entry: "member",
    keys: LOAD,
  }),
  towers: words(
    "Modes of towers",
    "One entry for each mode in each state. Each is screened for vortices and galloping.",
    {
      group: "structure",
      entry: "tower mode",
      keys: TOWER,
    },
  ),
  stayCables: words(
    "Stay cables",
    "Each is screened for vibration in rain and wind, vortices, galloping and resonance.",
    {
      group: "structure",
      entry: "stay",
      keys: STAY,
    },
  ),
  stayTable: words("Stays from a file", "A row of the file takes from here whatever it does not state.", {
    group: "structure",
    keys: STAY_TABLE,
  }),
  dynamics: words(
    "Flutter and buffeting",
    "An analysis from the bridge's modes and the flutter derivatives of its deck.",
    {
      group: "structure",
      keys: DYNAMICS,
    },
  ),
  ...MEMO,
  codes: words("Other codes", "The same wind in the terms of other design codes.", { keys: CODE_WORDS }),
};
