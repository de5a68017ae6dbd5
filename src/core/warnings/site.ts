import { settings } from "../remedy.js";
import { fixed, significant } from "../text.js";
import { wording } from "../warning.js";

// Doubts about an anemometer's reduction, and about the way from U10 to a height at the site.

export const lowAnemometer = wording(
  "low-anemometer",
  ({ height, baseHeight, terrain }: { height: number; baseHeight: number; terrain: string }) => ({
    finding: `The anemometer at ${height} m stands among the obstacles, which reach ${baseHeight} m in terrain ${terrain}, and the profile is uncertain there. The power law is followed down to it, which raises U10.`,
    action: `Confirm the anemometer's height of ${height} m and the terrain around it.`,
    remedies: settings("station.height", "station.terrain"),
  }),
);

export const highAnemometer = wording("high-anemometer", ({ height }: { height: number }) => ({
  finding: `An anemometer ${height} m above the ground is unusual. If this is the station's altitude above sea level, U10 is far too low.`,
  action: `Confirm that ${significant(height, 6)} m is the anemometer's height above the ground, and not above the sea.`,
  remedies: settings("station.height"),
}));

export const durstBeyondOpenCountry = wording("gust-factor-terrain", () => ({
  finding:
    "The averaging time is converted by Durst's curve, which is for open country. Over the sea it understates the mean of a gust; over rough ground it overstates it.",
  action: "Confirm that Durst's gust factor suits the ground on which the speed was measured.",
  advice: "Consider station.gustFactor.",
  remedies: settings("station.gustFactor"),
}));

export const factorOnNoPeak = wording("averaging-conflict", ({ gustFactor }: { gustFactor: number }) => ({
  finding: `The speeds are divided by the stated gust factor of ${gustFactor}, although they are read at fixed times and so are no peaks. U10 is then too low.`,
  action: "Remove the gust factor, unless each reading is the peak of its interval.",
  advice: "Remove gustFactor, or state sampling: peak.",
  remedies: settings("station.gustFactor", "station.sampling"),
}));

export const gustFactorUnused = wording("setting-unused", () => ({
  finding:
    "The station's gust factor is not used: it belongs to the station's averaging time, and every period of its history has another.",
  action: "Decide to which periods of the station's history its gust factor applies.",
  advice: "State gustFactor in the periods that it is for.",
  remedies: settings("station.history"),
}));

const CHECK_PERIODS = "Check the dates of the periods in the station's history.";

export const emptyPeriod = wording("period-unused", ({ period, column }: { period: string; column: string }) => ({
  finding: `The period ${period} of the station's history has no values in "${column}".`,
  action: CHECK_PERIODS,
  remedies: settings("station.history"),
}));

export const unreadPeriod = wording("period-unused", ({ period, problem }: { period: string; problem: string }) => ({
  finding: `Rows ${period} lie outside every period of the station's history, and are not used: the station's own settings cannot read them.`,
  action: CHECK_PERIODS,
  advice: problem,
  remedies: settings("station.history"),
}));

export const stormInNoPeriod = wording(
  "period-unused",
  ({
    file,
    line,
    time,
    speed,
    maximum,
  }: Record<"file" | "time", string> & Record<"line" | "speed" | "maximum", number>) => ({
    finding: `${file}, line ${line}, has ${fixed(speed)} m/s at ${time}, above that year's maximum of ${fixed(maximum)} m/s. The station's history reads another column or file then, which has no value that day, so the storm is not used.`,
    action: CHECK_PERIODS,
    remedies: settings("station.history"),
  }),
);

export const groundAssumed = wording("u10-terrain", ({ terrain }: { terrain: string }) => ({
  finding: `The station's own exponent corrects only for height, so its ground is taken to be like the site's terrain ${terrain}.`,
  action: `Confirm that the ground around the station is like the site's terrain ${terrain}.`,
  advice: "Give station.terrain to confirm.",
  remedies: settings("station.terrain"),
}));

export const mixedGrounds = wording("u10-terrain", ({ grounds }: { grounds: readonly string[] }) => ({
  finding: `A period with an exponent of its own stays over its own ground, so the periods of the station's history refer to different terrains (${grounds.join(" and ")}). The maxima are not on one footing.`,
  action: "Bring all the periods of the station's history to one terrain.",
  advice: "Describe each period by terrain, without alpha.",
  remedies: settings("station.history"),
}));

export const groundUnlikeSite = wording("u10-terrain", ({ terrain }: { terrain: string }) => ({
  finding: `The station's own exponent leaves U10 over the station's terrain, which differs from the site's terrain ${terrain}. Only a ratio of site to station allows for that.`,
  action: "Allow for the difference in terrain between the station and the site.",
  advice: "That is basicSpeed.siteRatio.",
  remedies: settings("basicSpeed.siteRatio", "station.alpha"),
}));

export const powerLawFromSite = wording("u10-terrain", ({ terrain }: { terrain: string }) => ({
  finding: `The power law takes U10 as the 10 m speed over the site's own terrain ${terrain}.`,
  action: `Confirm that U10 refers to the site's terrain ${terrain}, and not to open country.`,
  advice: "If it refers to terrain II, as a code's map does, give --u10-over II (site.u10Over in a project).",
  remedies: settings("site.u10Over"),
}));

export const turbulenceExtrapolated = wording("outside-range", ({ top }: { top: number }) => ({
  finding: `The formula for the turbulence intensity is stated up to ${top} m, and is extrapolated for the parts above that.`,
  remedies: settings("site.iu"),
}));

export const belowBaseHeight = wording(
  "outside-range",
  ({ baseHeight, terrain }: { baseHeight: number; terrain: string }) => ({
    finding: `Under ${baseHeight} m, among the obstacles of terrain ${terrain}, the power law goes on falling where the standard holds the speed constant.`,
    action: `Decide whether the lower speed of the power law may be used for the parts under ${baseHeight} m.`,
    remedies: settings("site.profile"),
  }),
);

const SHORTFALLS = {
  band: "A measurement is reduced by the profile's formula, while the table gives a whole band of heights the value at its middle.",
  exponent: "The site's profile rises more slowly than the one by which the measurement was reduced.",
};

export const belowMeasured = wording(
  "below-measured",
  (figures: {
    height: number;
    ud: number;
    measured: { speed: number; height: number; terrain: string };
    cause: keyof typeof SHORTFALLS;
  }) => {
    const { height, ud, measured, cause } = figures;
    return {
      finding: `The profile gives ${fixed(ud)} m/s at ${significant(height, 6)} m, but this U10 stands for ${fixed(measured.speed)} m/s as measured at ${measured.height} m over terrain ${measured.terrain}. ${SHORTFALLS[cause]}`,
      action: `Decide whether the design speed at ${significant(height, 6)} m may be under the measured one.`,
      advice: cause === "band" ? "The profile formula gives the speed back." : "Check the two exponents.",
      remedies: settings("site.profile", "site.alpha"),
    };
  },
);

export const codesFromOpenCountry = wording(
  "u10-terrain",
  ({ terrain, divisor }: { terrain: string; divisor: number }) => ({
    finding: `The other codes start from open country, so U10 over terrain ${terrain} is divided by ${fixed(divisor, 4)} for them.`,
  }),
);

export const ownE1NotInCodes = wording(
  "e1-not-in-codes",
  ({ element, e1 }: { element: string | null; e1: number }) => ({
    finding: `The stated height factor of ${e1}${element === null ? "" : ` for "${element}"`} does not reach the other codes, which follow their own profiles. If it stands for a hill or a measurement, their speeds and pressures there lack it, unless the topography of the site gives it too.`,
    advice: "A hill goes under site.topography.",
    remedies: settings("site.topography"),
  }),
);

export const definitionUnchecked = wording("definition-unchecked", ({ definition }: { definition: string }) => ({
  finding: `The given speed is taken as ${definition}. The code itself was not read: what is marked † was checked against secondary material, and what is marked ‡ could not be checked.`,
  action: "Check the definition of the given speed against a copy of the code.",
  advice: "Check that against your copy, and spell out the definition if it differs.",
  remedies: settings("basicSpeed.given"),
}));
