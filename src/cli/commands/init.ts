import { existsSync } from "node:fs";
import { basename, dirname, isAbsolute, relative, sep } from "node:path";
import { settingError, WindbasisError } from "../../core/errors.js";
import { annualMaxima } from "../../extremes/maxima-analysis.js";
import { projectTemplate } from "../../project/template.js";
import { STANDARD_INPUT } from "../files.js";
import type { RecordFlags } from "../flags/record-options.js";
import { readFiles } from "../record-input.js";
import { printable, warningLines } from "../terminal.js";
import { writeOutput } from "../write-output.js";

export async function run(paths: string[], flags: RecordFlags & { out?: string }): Promise<void> {
  const { out } = flags;
  if (paths.includes(STANDARD_INPUT))
    throw settingError("records", "A project cannot refer to standard input.", "Save the record as a file first.");
  if (out !== undefined && existsSync(out)) {
    throw new WindbasisError(
      "cannot-write",
      "It exists already, and is left as it is.",
      "Give --out a new file's name, such as project.yaml.",
      { file: out },
    );
  }
  const result = paths.length > 0 ? annualMaxima(await readFiles(paths, flags), flags) : undefined;
  const fromProject = (path: string): string =>
    (out === undefined || isAbsolute(path) ? path : relative(dirname(out), path)).replaceAll(sep, "/");
  const template = projectTemplate(result && { paths: paths.map(fromProject), result, options: flags });

  if (out === undefined) process.stdout.write(template);
  else writeOutput(dirname(out), { [basename(out)]: template }, paths);
  const next =
    out !== undefined && `Wrote ${out}. Complete its lines marked FILL IN, then run: windbasis design ${out}`;
  const remarks = [warningLines(result?.warnings ?? []), next].filter(Boolean);
  if (remarks.length > 0) process.stderr.write(`${printable(remarks.join("\n"))}\n`);
}
