import { CODES } from "../../../codes/index.js";
import { type WordTable, words } from "../setting.js";
import { spelledOut } from "./common.js";

const NEAREST = { otherwise: "The nearest to the site's" };

/** The options of all the codes. One that several have means the same in each. */
const OPTIONS: WordTable = {
  terrain: words("Terrain category", "The category of the site in this code's own terms.", {
    ...NEAREST,
    choices: spelledOut("open", "suburban", "city"),
  }),
  exposure: words("Exposure category", "The category of the site in this code's own terms.", NEAREST),
  orography: words("Orography factor", "The code's factor on the mean speed for hills.", {
    otherwise: "The site's speed-up, or 1",
  }),
  v10: words("Basic speed V10", "The fastest mile at 10 m, if it is not to be derived from U10.", {
    unit: "km/h",
    otherwise: "Derived from U10",
  }),
};

export const CODE_WORDS: WordTable = Object.fromEntries(
  CODES.map(({ id, name }) => [
    id,
    words(name, "The memo gives the wind in this code's terms.", {
      where: `in ${name}`,
      meansYes: true,
      keys: OPTIONS,
    }),
  ]),
);
