import { settings } from "../remedy.js";
import { during, stagesNamed } from "../stage-names.js";
import { capitalised, describeReturnPeriod, fixed, percent, quoted, significant } from "../text.js";
import { wording } from "../warning.js";

// Doubts about U10, and about the speeds during erection.

function howOften(returnPeriod: number): string {
  return returnPeriod < 2 ? "in most years" : `once in ${describeReturnPeriod(returnPeriod)}`;
}

/** `returnPeriod` is the adopted speed's, if there is a curve. `erection` is absent without stages. */
export const adoptedBelowDerived = wording(
  "adopted-below-derived",
  (figures: {
    adopted: number;
    derived: number;
    margin: number;
    returnPeriod?: number;
    erection?: { hasRisk: boolean };
  }) => {
    const { adopted, derived, margin, returnPeriod, erection } = figures;
    return {
      finding: [
        `The adopted U10 of ${adopted} m/s is ${percent(1 - adopted / derived, 1)} lower than the ${fixed(derived, 2)} m/s that is derived.`,
        returnPeriod !== undefined &&
          `By the derived curve${margin === 1 ? "" : ", which includes the margin,"} it is exceeded ${howOften(returnPeriod)}.`,
        erection &&
          `The erection speeds are lowered with it${erection.hasRisk ? ", and no longer hold their stated risk" : ""}.`,
      ]
        .filter(Boolean)
        .join(" "),
      action: `Justify the adopted U10 of ${adopted} m/s, which is under the derived one.`,
      remedies: settings("basicSpeed.adopt", "basicSpeed.reason"),
    };
  },
);

/** The speeds are on the same basis as U10. */
export const excludedHigh = wording(
  "excluded-high",
  ({
    time,
    reason,
    speed,
    highest,
    u10,
  }: Record<"time" | "reason", string> & Record<"speed" | "highest" | "u10", number>) => {
    const shown = (value: number): string =>
      fixed(value, [highest, u10].some((other) => Math.abs(speed - other) < 0.1) ? 2 : 1);
    const passed = [
      ...(speed > highest ? [`every value that is used (${shown(highest)} m/s at most)`] : []),
      ...(speed > u10 ? [`the U10 of ${shown(u10)} m/s`] : []),
    ];
    return {
      finding: `The project excludes ${shown(speed)} m/s (${time}, on the same basis as U10), for the reason ${quoted(reason.trim())}. That is above ${passed.join(", and above ")}.`,
      action: "Confirm that the high values which the project excludes were not real storms.",
      remedies: settings("station.exclude"),
    };
  },
);

/** The summary is the fit's own, and is printed where no storm decides too. */
export const oneStormDecides = wording("one-storm", ({ summary }: { summary: string }) => ({
  finding: summary,
  action: "Check the record's largest storm, on which the result leans, against another station or a report of it.",
  advice: "Check that storm against another station or a report of it.",
  remedies: settings("station.records", "basicSpeed.margin"),
}));

export const observedAboveDesign = wording(
  "observed-above-design",
  (seen: {
    speed: number;
    time: string;
    returnPeriod: number | null;
    suspect: boolean;
    u10: number;
    years: number;
  }) => {
    const decimals = seen.speed - seen.u10 < 0.1 ? 2 : 1;
    const others = seen.years > 1 ? ` U10 was passed in ${seen.years} years in all.` : "";
    return {
      finding: `The record holds ${fixed(seen.speed, decimals)} m/s (${seen.time}, on the same basis as U10), above the U10 of ${fixed(seen.u10, decimals)} m/s. By the fit its return period is ${describeReturnPeriod(seen.returnPeriod)}.${others}${seen.suspect ? " That value is suspect." : ""}`,
      action: `Check that the ${fixed(seen.speed, decimals)} m/s of ${seen.time} was a storm, and decide whether the design should cover it.`,
      advice: "Check that it was a storm, and decide whether the design should cover it.",
      remedies: settings("basicSpeed.adopt", "basicSpeed.margin"),
    };
  },
);

/** The factors on U10, by their keys. */
export const FACTORS = {
  "basicSpeed.margin": "margin",
  "basicSpeed.siteRatio": "site ratio",
  "station.sectorRatios": "highest ratio by sector",
  "station.factor": "station's correction factor",
};

export const factorBelowOne = wording(
  "factor-below-one",
  ({ key, factor }: { key: keyof typeof FACTORS; factor: number }) => ({
    finding: `The ${FACTORS[key]} of ${factor} is under 1, and so lowers the derived U10.`,
    action: `Justify the ${FACTORS[key]} of ${factor}.`,
    advice: `Check ${key}.`,
    remedies: settings(key),
  }),
);

/** A site ratio under 1, where the simulation gives U10. */
export const ratioBesideCyclones = wording("factor-below-one", ({ factor }: { factor: number }) => ({
  finding: `The site ratio of ${factor} does not lower the simulated cyclones, which govern, since they are worked out at the site itself. It lowers only the speeds from the other sources.`,
  action: `Justify the site ratio of ${factor}.`,
  advice: "Check basicSpeed.siteRatio.",
  remedies: settings("basicSpeed.siteRatio"),
}));

export const shortReturnPeriod = wording("short-return-period", ({ returnPeriod }: { returnPeriod: number }) => ({
  finding: `A return period of ${significant(returnPeriod, 3)} years is short for a basic speed; the manuals take 100 or 150.`,
  action: `Confirm the return period of ${significant(returnPeriod, 3)} years for the completed bridge.`,
  advice: "Temporary works belong under erection.",
  remedies: settings("basicSpeed.returnPeriod"),
}));

export const periodConverted = wording(
  "period-converted",
  ({ from, to, factor }: { from: number; to: number; factor: number }) => ({
    finding: `The given speed is carried from ${significant(from, 4)} to ${significant(to, 4)} years by a general law, with a factor of ${significant(factor, 3)}. The local climate may differ.`,
    action: `Compare U10 with the code's own speed for ${significant(to, 4)} years, if it has one.`,
    remedies: settings("basicSpeed.given"),
  }),
);

type Rival = { station: string | null; speed: number };

export const stationNotHighest = wording(
  "station-not-highest",
  ({ named, highest, occasion }: { named: Rival; highest: Rival; occasion?: string }) => ({
    finding: `${capitalised(`${named.station}`)} governs${occasion ? ` ${occasion}` : ""} with ${fixed(named.speed)} m/s, although ${highest.station} gives ${fixed(highest.speed)} m/s.`,
    action: `Justify the choice of ${named.station}, since ${highest.station} gives a higher speed.`,
    remedies: settings("basicSpeed.governingStation", "typhoon.governs"),
  }),
);

export const governsByAdoption = wording(
  "station-not-highest",
  ({ own, windiest, occasion }: { own: Rival; windiest: Rival; occasion: string }) => ({
    finding: `${capitalised(`${own.station}`)} governs ${occasion} only because its curve is scaled up to the adopted or rounded U10: by itself it gives ${fixed(own.speed)} m/s there, and ${windiest.station} gives ${fixed(windiest.speed)} m/s. That is on the safe side.`,
    advice: "To follow one source, name it in basicSpeed.governingStation or typhoon.governs.",
    remedies: settings("basicSpeed.governingStation", "typhoon.governs"),
  }),
);

export const seasonUnused = wording("season-unused", ({ season }: { season: string }) => ({
  finding: `The works' season (${season}) gives only their duration, since there is no record that can be fitted by month. If it is the season of storms, the erection speed is too low.`,
  action: `Confirm that the works of ${season} lie outside the season of storms, or design them for a whole year.`,
  advice: "In that case give years: 1 instead.",
  remedies: settings("erection"),
}));

export const seasonUnknownAt = wording(
  "season-unused",
  ({ station, season }: { station: string | null; season: string }) => ({
    finding: `No speed for the works' season (${season}) comes from ${station}, so its speed for whole years stands in, which is on the safe side.`,
  }),
);

export const shortErectionPeriod = wording(
  "short-erection-period",
  ({ stage, returnPeriod, bySeason }: { stage: string; returnPeriod: number; bySeason: boolean }) => ({
    // A season's speed is not that of any return period, so only its risk can be put in years.
    finding: bySeason
      ? `The risk that is accepted ${during(stage)} equals a return period of ${significant(returnPeriod, 3)} years, under 2.`
      : `The speed ${during(stage)} has a return period of ${significant(returnPeriod, 3)} years, under 2, and so is exceeded in most years.`,
    action: `Choose a smaller risk for ${stagesNamed([stage])}, or take half the wind load.`,
    advice: "Raise the non-exceedance probability, or use half-load.",
    remedies: settings("erection.nonExceedance", "erection.rule"),
  }),
);

export const reliesOnSeason = wording("erection-season", ({ stage }: { stage: string }) => ({
  finding: `The speed ${during(stage)} relies on the season's lighter winds. If the works slip into other months, it no longer holds.`,
  action: "Work out the erection speed again if the works slip into other months.",
  remedies: settings("erection.rule"),
}));

export const belowRisk = wording(
  "erection-below-risk",
  ({ stage, rule, other, shortfall }: { stage: string; rule: string; other: string; shortfall: number }) => ({
    finding: `The speed ${during(stage)} is set by ${rule}. That is ${percent(shortfall)} less than the speed by ${other}.`,
    action: "Decide whether to accept an erection speed that is lower than the stated risk calls for.",
    remedies: settings("erection.rule"),
  }),
);

export const aboveBasic = wording("erection-above-basic", ({ stage }: { stage: string }) => ({
  finding: `The speed ${during(stage)} is higher than that of the completed structure.`,
  action: `Check the duration and the accepted risk of ${stagesNamed([stage])}.`,
  remedies: settings("erection.years", "erection.nonExceedance"),
}));

export const manualRuleRescaled = wording("manual-rule-rescaled", ({ returnPeriod }: { returnPeriod: number }) => ({
  finding: `The manual's erection formula is stated for a 100-year U10. Its divisor 1.07 is replaced by the formula's own value at ${significant(returnPeriod, 4)} years.`,
}));
