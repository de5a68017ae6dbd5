import { plainText } from "./cells.js";

/** A heading as lower-case words: `maxWind_speed (km/h)` becomes `max wind speed km/h`. */
export function words(heading: string): string {
  return plainText(heading.slice(0, 300))
    .replace(/([a-z]{2})([A-Z])/g, "$1 $2")
    .toLowerCase()
    .replace(/[\s_\-()[\],:#]+/g, " ")
    .trim();
}

/** A heading without what stands in brackets, for matching by name. */
export function bareName(heading: string): string {
  return words(plainText(heading.slice(0, 300)).replace(/\([^)]*\)|\[[^\]]*\]/g, " "));
}
