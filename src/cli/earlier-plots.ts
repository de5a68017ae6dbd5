import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/**
 * The files of the plots with these names that an earlier run left in the folder. They are removed, since a plot that
 * the new run does not draw again would contradict its results.
 */
export function earlierPlots(folder: string, names: readonly string[]): string[] {
  try {
    return readdirSync(folder)
      .filter(
        (name) =>
          name.endsWith(".vl.json") &&
          readFileSync(join(folder, name), "utf8").includes('"usermeta":{"generator":"windbasis"}'),
      )
      .filter((name) => names.includes(name.replace(/(-stage-\d+)?\.vl\.json$/, "")))
      .flatMap((name) => ["vl.json", "svg", "png"].map((ending) => name.replace(/vl\.json$/, ending)));
  } catch {
    // No folder yet, or one whose fault the writing will report.
    return [];
  }
}
