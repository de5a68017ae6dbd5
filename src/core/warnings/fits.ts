import { count, fixed, percent, runs, significant } from "../text.js";
import { followedBy, type Warning, wording } from "../warning.js";

// Doubts about a fit.

export const shortRecord = wording(
  "short-record",
  ({ years, annual, sound }: { years: number; annual: boolean; sound: number }) =>
    `The fit rests on ${annual ? `${years} annual maxima` : `${fixed(years)} observed years`}, under ${sound}. So short a record may miss the rare storms that govern: look at the interval, and compare a longer record nearby.`,
);

export const underLargestStorms = wording(
  "poor-fit",
  ({ method, speed, seen, expected }: { method: string; speed: number; seen: number; expected: number }) =>
    `${method} passes under the largest storms: ${fixed(speed)} m/s was reached in ${count(seen, "year")}, where the fit expects ${significant(expected, 1)}. It is probably far too low. If typhoons or other rare storms occur, label them and use mixed, or fit the annual maxima.`,
);

/** The verdict is the fit's own, and is printed for a good fit too. */
export const gumbelRejected = wording("poor-fit", ({ verdict }: { verdict: string }) => verdict);

export const boundedTail = wording(
  "bounded-tail",
  ({ method, shape, end }: { method: string; shape: number; end: number }) =>
    `${method} has a bounded tail (shape ${fixed(shape, 3)}): it holds that the wind can never pass ${fixed(end)} m/s. That can be unsafe for design; compare a Gumbel method.`,
);

export const openInterval = wording(
  "open-interval",
  ({ method }: { method: string }) => `An interval of ${method} is open: the record does not bound that speed.`,
);

export const lowCoverage = wording(
  "low-coverage",
  ({ method, years, share }: { method: string; years: number; share: number }) =>
    `The interval of ${method} is too narrow: in simulations of ${years} years its 95 % interval held the true speed only ${percent(share, 1)} of the time.`,
);

export const optionUnused = wording(
  "setting-unused",
  ({ key, methods }: { key: string; methods: readonly string[] }) =>
    `${key} has no effect: it is for ${methods.join(", ")}.`,
);

export const unmixed = wording(
  "unmixed",
  ({ method, others }: { method: string; others: readonly string[] }) =>
    `The storms are labelled by type, but ${method} fits them all as one, which can run low. Compare the method ${others.join(" or ")}.`,
);

export const fitFailed = wording(
  "fit-failed",
  ({ methods, problem }: { methods: readonly string[]; problem: string }) =>
    `${methods.join(", ")} could not be fitted. ${problem}`,
);

export const monthlyRunsHigh = wording(
  "rough-method",
  ({ method }: { method: string }) =>
    `${method} has no interval, and ran about 10 % high in simulations and on a long real record. Use it as a cross-check.`,
);

export const parentErrsEitherWay = wording(
  "rough-method",
  ({ method }: { method: string }) =>
    `${method} has no interval and can err either way: it treats successive readings as independent, which runs high, and it fits everyday wind, which can miss the storms. Use it as a cross-check.`,
);

export const unevenSeasons = wording(
  "uneven-seasons",
  ({ longest, shortest, ratio }: { longest: string; shortest: string; ratio: number }) =>
    `${longest} is observed ${fixed(ratio)} times as long as ${shortest}, so the storm rate leans towards one season. Cut the record to whole years.`,
);

type Storm = { speed: number; time: string };

export const stormListShort = wording(
  "storm-list-short",
  ({ type, years, typedYears, highest }: { type: string; years: number[]; typedYears: number; highest?: Storm }) => {
    const lost = highest
      ? ` The unlabelled storms of those years are left out; the highest is ${fixed(highest.speed)} m/s (${highest.time}).`
      : "";
    return `No storm is labelled "${type}" in ${runs(years)}, which is too long to be chance: the labels do not cover the record, and that type's fit rests on ${fixed(typedYears)} years.${lost} Complete the labels, or compare a fit to all the annual maxima.`;
  },
);

export const stormUnlisted = wording(
  "storm-list-short",
  ({ type, speed, time }: Storm & { type: string }) =>
    `One of the highest storms, ${fixed(speed)} m/s (${time}), has no label, and came at a time when no storm is labelled "${type}". If the labels do not reach that time and it is of that type, the speeds are too low.`,
);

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
  return followedBy(doubt, `${condition[0]!.toUpperCase()}${condition.slice(1)}, ${effect}.`);
}
