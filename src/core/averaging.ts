import { settingError } from "./errors.js";
import { count } from "./text.js";

/** The time over which a speed is averaged, in seconds; a fastest mile's depends on the speed itself. */
export type Averaging = number | "fastest-mile";

export const TEN_MINUTES = 600;

/** Whether a value is the highest of its interval, or the one that happened to be blowing at the time of the reading. */
export const SAMPLINGS = ["peak", "fixed-time"] as const;
export type Sampling = (typeof SAMPLINGS)[number];

/** Reads `10min`, `3s`, `1h` or `fastest-mile`. */
export function parseAveraging(text: string): Averaging {
  const written = String(text).trim().toLowerCase();
  if (/^fastest[- _]?mile$/.test(written)) return "fastest-mile";
  const [, amount, unit] =
    /^(\d+(?:\.\d+)?)[ -]?(s|sec|seconds?|min|minutes?|h|hr|hours?|d|days?)$/.exec(written) ?? [];
  const seconds = Number(amount) * ({ s: 1, m: 60, h: 3600, d: 86_400 }[unit?.[0] ?? ""] ?? Number.NaN);
  if (seconds > 3600) {
    throw settingError(
      "averaging",
      `An average over ${text} hides a storm's peak and cannot be converted to a 10-minute mean.`,
      "Use a column averaged over an hour or less. For daily or annual maxima give the averaging time of each maximum, such as 10min.",
    );
  }
  if (seconds > 0) return seconds;
  throw settingError("averaging", `"${text}" is not an averaging time.`, "Write it as 10min, 3s, 1h or fastest-mile.");
}

/** The spelling that `parseAveraging` reads back. */
export function formatAveraging(averaging: Averaging): string {
  if (averaging === "fastest-mile") return averaging;
  if (averaging % 3600 === 0) return `${averaging / 3600}h`;
  return averaging % 60 === 0 ? `${averaging / 60}min` : `${averaging}s`;
}

/** "10 minutes", "3 seconds", "1 hour" or "the fastest mile". */
export function averagingInWords(averaging: Averaging): string {
  if (averaging === "fastest-mile") return "the fastest mile";
  if (averaging % 3600 === 0) return count(averaging / 3600, "hour");
  return averaging % 60 === 0 ? count(averaging / 60, "minute") : count(averaging, "second");
}

/** Beyond this a value cannot be wind, in m/s. The highest gust ever verified is 113 m/s. */
export function highestPossible(averaging: Averaging | null): number {
  return averaging !== null && isGust(averaging) ? 115 : 75;
}

export function isGust(averaging: Averaging): boolean {
  return averaging === "fastest-mile" || averaging < 60;
}

/** Shorter than the standard, so that its peaks lie above the 10-minute mean. */
export function isShort(averaging: Averaging): boolean {
  return averaging === "fastest-mile" || averaging < TEN_MINUTES;
}
