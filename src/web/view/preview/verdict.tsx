import type { JSX } from "preact";
import { settingAt } from "../../../project/catalogue/index.js";
import type { Problem } from "../../engine/evaluation.js";
import type { Preview } from "../../engine/preview-data.js";
import { fieldId, listAt } from "../../form/paths.js";
import { isMast, optionAtFault } from "../../form/records.js";
import type { Path } from "../../settings.js";
import { useProject } from "../form/editing.js";
import { Remove } from "../form/remove.js";
import { ID_PREFIX } from "./reading-fields.js";

/** What is chosen in the table itself. */
export const CHOSEN_KEYS = ["roles", "timeColumns", "column", "directionColumn"];

interface VerdictProps {
  reader: Path;
  file: string;
  preview?: Preview;
  /** What stopped the reading of the whole file. */
  problem?: Problem;
}

/** Leads to the field that answers a problem: that under the table if there is one, or else the form's. */
function Answer({ reader, problem }: { reader: Path; problem: Problem }): JSX.Element | null {
  const { reveal } = useProject();
  const option = optionAtFault(problem);
  const path = [...reader, option ?? ""];
  const setting = settingAt(path);
  if (!setting || CHOSEN_KEYS.includes(setting.key)) return null;
  const go = (): void => {
    const field = document.getElementById(ID_PREFIX + fieldId(path));
    if (field) field.focus();
    else reveal(path);
  };
  return (
    <button type="button" class="link" onClick={go}>
      Go to: {setting.label}
    </button>
  );
}

/** Whether the file can be read, or else what is wanted. */
export function Verdict({ reader, file, preview, problem }: VerdictProps): JSX.Element {
  const own = listAt(useProject().read, [...reader, "records"]);
  // The preview seeks one column of speeds, where a mast has several. A fault further down shows only in the whole file.
  const wanted = (isMast(reader) ? undefined : preview?.refusal) ?? problem?.plain;
  if (wanted === undefined)
    return (
      <p class="verdict" aria-live="polite">
        {preview ? "The file can be read. If a column's role is wrong, choose the right one." : "Opening the file…"}
      </p>
    );
  return (
    <p class="verdict wanted" aria-live="polite">
      <strong>Your help is needed to read this file.</strong> {wanted} {problem && <Answer {...{ reader, problem }} />}{" "}
      {own.length > 1 && <Remove path={[...reader, "records", own.indexOf(file)]} name="this file from the record" />}
    </p>
  );
}
