import { settings } from "../remedy.js";
import { count, fixed, percent, quoted, runs, significant, startOfSentence } from "../text.js";
import { followedBy, type Warning, wording } from "../warning.js";

// Doubts about a fit.

export const shortRecord = wording(
  "short-record",
  ({ years, annual, sound }: { years: number; annual: boolean; sound: number }) => ({
    finding: `The fit rests on ${annual ? `${years} annual maxima` : `${fixed(years)} observed years`}, under ${sound}. So short a record may miss the rare storms that govern.`,
    action: "Compare the result with a longer record nearby, or with the national code.",
    advice: "Look at the interval, and compare a longer record nearby.",
    remedies: settings("station.records", "basicSpeed.margin"),
  }),
);

export const underLargestStorms = wording(
  "poor-fit",
  ({ method, speed, seen, expected }: { method: string; speed: number; seen: number; expected: number }) => ({
    finding: `The fit by the method "${method}" passes under the largest storms: ${fixed(speed)} m/s was reached in ${count(seen, "year")}, where the fit expects ${significant(expected, 1)}. It is probably far too low.`,
    action: "Fit the annual maxima instead, or fit typhoons and other rare storms apart.",
    advice: "If typhoons or other rare storms occur, label them and use mixed, or fit the annual maxima.",
    remedies: settings("basicSpeed.method", "station.stormDates"),
  }),
);

/** The verdict is the fit's own, and is printed for a good fit too. */
export const gumbelRejected = wording("poor-fit", ({ verdict }: { verdict: string }) => ({
  finding: verdict,
  action: "Decide whether to keep the Gumbel fit, which a test of the maxima rejects.",
  remedies: settings("basicSpeed.method"),
}));

export const boundedTail = wording(
  "bounded-tail",
  ({ method, shape, end }: { method: string; shape: number; end: number }) => ({
    finding: `The fit by the method "${method}" has a bounded tail (shape ${fixed(shape, 3)}): it holds that the wind can never pass ${fixed(end)} m/s. That can be unsafe for design.`,
    action: "Compare the result with a Gumbel fit, which sets no limit to the wind.",
    remedies: settings("basicSpeed.method"),
  }),
);

export const openInterval = wording("open-interval", ({ method }: { method: string }) => ({
  finding: `An interval of the method "${method}" is open: the record does not bound that speed.`,
  remedies: settings("basicSpeed.method"),
}));

export const lowCoverage = wording(
  "low-coverage",
  ({ method, years, share }: { method: string; years: number; share: number }) => ({
    finding: `The interval of the method "${method}" is too narrow: in simulations of ${years} years its 95 % interval held the true speed only ${percent(share, 1)} of the time.`,
    remedies: settings("basicSpeed.method"),
  }),
);

export const optionUnused = wording(
  "setting-unused",
  ({ key, section, methods, names }: Record<"key" | "section", string> & Record<"methods" | "names", string[]>) => ({
    finding: `The project makes a choice that only ${names.length > 1 ? "the methods" : "the method"} ${names.map(quoted).join(", ")} would use, so it has no effect.`,
    advice: `${key} has no effect: it is for ${methods.join(", ")}.`,
    remedies: settings(`${section}.${key}`),
  }),
);

export const unmixed = wording("unmixed", ({ method, others }: { method: string; others: readonly string[] }) => ({
  finding: `The storms are labelled by type, but the method "${method}" fits them all as one, which can run low.`,
  action: "Compare the result with a fit of each type of storm apart.",
  advice: `Compare the method ${others.join(" or ")}.`,
  remedies: settings("basicSpeed.method"),
}));

export const fitFailed = wording(
  "fit-failed",
  ({ methods, problem }: { methods: readonly string[]; problem: string }) => ({
    finding: `No fit is possible by ${methods.map(quoted).join(", ")}.`,
    advice: problem,
    remedies: settings("basicSpeed.method"),
  }),
);

export const monthlyRunsHigh = wording("rough-method", ({ method }: { method: string }) => ({
  finding: `The method "${method}" has no interval, and ran about 10 % high in simulations and on a long real record.`,
  action: `Use the method "${method}" only as a cross-check.`,
  advice: "Use it as a cross-check.",
  remedies: settings("basicSpeed.method"),
}));

export const parentErrsEitherWay = wording("rough-method", ({ method }: { method: string }) => ({
  finding: `The method "${method}" has no interval and can err either way: it treats successive readings as independent, which runs high, and it fits everyday wind, which can miss the storms.`,
  action: `Use the method "${method}" only as a cross-check.`,
  advice: "Use it as a cross-check.",
  remedies: settings("basicSpeed.method"),
}));

export const unevenSeasons = wording(
  "uneven-seasons",
  ({ longest, shortest, ratio }: { longest: string; shortest: string; ratio: number }) => ({
    finding: `${longest} is observed ${fixed(ratio)} times as long as ${shortest}, so the storm rate leans towards one season.`,
    action: "Cut the record to whole years.",
    remedies: settings("station.from", "station.to"),
  }),
);

type Storm = { speed: number; time: string };

export const stormListShort = wording(
  "storm-list-short",
  (figures: { type: string; years: number[]; yearStart: number; typedYears: number; highest?: Storm }) => {
    const { type, years, yearStart, typedYears, highest } = figures;
    const lost = highest
      ? ` The unlabelled storms of those years are left out; the highest is ${fixed(highest.speed)} m/s (${highest.time}).`
      : "";
    return {
      finding: `No storm is labelled "${type}" in ${runs(years, yearStart)}, which is too long to be chance: the labels do not cover the record, and the fit of that type rests on ${fixed(typedYears)} years.${lost}`,
      action: "Complete the labels of the storms, or compare a fit to all the annual maxima.",
      remedies: settings("station.stormDates", "basicSpeed.method"),
    };
  },
);

export const stormUnlisted = wording("storm-list-short", ({ type, speed, time }: Storm & { type: string }) => ({
  finding: `One of the highest storms, ${fixed(speed)} m/s (${time}), has no label, and came at a time when no storm is labelled "${type}". If the labels do not reach that time and it is of that type, the speeds are too low.`,
  action: `Find out whether the storm of ${time} was of the type "${type}".`,
  remedies: settings("station.stormDates"),
}));

/** A doubt, followed by what setting its values aside would do. `changes` is null where no fit is then possible. */
export function withEffect(
  doubt: Warning,
  condition: string,
  changes: readonly { returnPeriod: number; speed: number; usual: number }[] | null,
): Warning {
  const said = changes?.map(({ returnPeriod, speed, usual }) => {
    const decimals = Math.abs(speed - usual) < 0.1 ? 2 : 1;
    return `the ${significant(returnPeriod, 4)}-year speed is ${fixed(speed, decimals)} m/s, not ${fixed(usual, decimals)}`;
  });
  const effect = said ? said.join(", and ") || "the result is the same" : "no fit is possible";
  return followedBy(doubt, `${startOfSentence(condition)}, ${effect}.`);
}
