import type { JSX } from "preact";
import { useContext } from "preact/hooks";
import { settingAt } from "../../project/catalogue/index.js";
import type { Evaluation, Problem } from "../engine/evaluation.js";
import { neededByFiles } from "../placing.js";
import type { Path, ReadSetting } from "../settings.js";
import { EditingContext } from "./fields.js";
import { unfilledFields } from "./form-fields.js";

const MOST_FAULTS = 10;

interface Wanted {
  path: Path;
  label: string;
}

function stillNeeded(read: ReadSetting, { station }: Evaluation): Wanted[] {
  if (!read([])) return [];
  const byFiles = neededByFiles(read).map((path) => ({ path, label: settingAt(path)!.title }));
  const all = [...unfilledFields(read, station?.record), ...byFiles];
  return all.filter(({ path }, i) => all.findIndex((other) => String(other.path) === String(path)) === i);
}

/** Whether a problem says no more than that one of these fields is empty. */
function isExplained({ blank, setting = "" }: Problem, unfilled: readonly Wanted[], read: ReadSetting): boolean {
  return unfilled.some(
    ({ path }) =>
      blank ||
      [path.join("."), path.slice(0, -1).join(".")].includes(setting) ||
      (path.at(-1) === "location" && setting === "site.topography.xy") ||
      (path[0] === "basicSpeed" && !read(["station"]) && /adopt/.test(setting)) ||
      (path[0] === "elements" && setting.startsWith(path.slice(0, 2).join("."))),
  );
}

/** Why there are no speeds: first what is wrong, then what is only not filled in. */
export function Obstacles({ evaluation }: { evaluation: Evaluation }): JSX.Element {
  const { read, reveal } = useContext(EditingContext);
  const unfilled = stillNeeded(read, evaluation);
  const faults = evaluation.problems.filter((problem) => !isExplained(problem, unfilled, read));
  return (
    <>
      {faults.length > 0 && (
        <div class="panel fault" role="alert">
          <h2>No speeds until this is put right</h2>
          {faults.slice(0, MOST_FAULTS).map(({ message, setting = "" }) => (
            <p>
              {message}{" "}
              {settingAt(setting) && (
                <button type="button" class="link" onClick={() => reveal(setting)}>
                  Go to: {settingAt(setting)!.title}
                </button>
              )}
            </p>
          ))}
        </div>
      )}
      {unfilled.length > 0 && (
        <div class="panel">
          <h2>Still needed for the design speeds</h2>
          <p>Each of these can change them by tens of per cent, so none is guessed.</p>
          <div class="buttons">
            {unfilled.map(({ path, label }) => (
              <button type="button" onClick={() => reveal(path)}>
                {label}
              </button>
            ))}
          </div>
        </div>
      )}
    </>
  );
}
