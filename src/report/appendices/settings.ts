import type { Appendix } from "../chapters/chapter.js";
import { captioned, heading, introduced, numeric, paragraph, prose, table } from "../document.js";
import { describeDefaults } from "../wording.js";

/** The one place that names keys and codes, so that the calculation can be run again. */
export const settings: Appendix = {
  id: "settings",
  title: "Files and settings",
  applies: () => true,
  write: ({ speeds: { inputs, program, defaults, warnings }, presentation }) => {
    const rows = inputs.map(({ file, bytes, sha256 }) => [file, `${bytes}`, sha256]);
    const codes = [...new Set(warnings.map(({ code }) => code))];
    return [
      ...introduced(
        captioned("The input files", table(["File", numeric("Bytes"), "Fingerprint (SHA-256)"], rows, "dense")),
        (name) =>
          prose`This memo was calculated by ${program.name} ${program.version} from the files of ${name}. The same files and version give the same memo. The workbook check.xlsx repeats the calculation with live formulas, and speeds.json holds every result unrounded.`,
      ),
      ...(defaults.length > 0
        ? [paragraph(`Settings left at their defaults: ${describeDefaults(defaults)}.`, "note")]
        : []),
      ...(codes.length > 0 ? [paragraph(`Codes of the warnings in speeds.json: ${codes.join(", ")}.`, "note")] : []),
      heading(3, "The project file"),
      { kind: "verbatim", text: presentation.projectText.trimEnd() },
    ];
  },
};
