import type { JSX } from "preact";
import { settingAt } from "../../project/catalogue/index.js";
import { useProject } from "./form/editing.js";
import { isPreviewed } from "./preview/record-preview.js";

const MOST_FAULTS = 10;

/** Why there are no speeds: first what is wrong, then what is only not filled in. */
export function Obstacles(): JSX.Element {
  const editing = useProject();
  const { reveal, unfilled, refusals } = editing;
  const faults = refusals.filter((problem) => !isPreviewed(editing, problem));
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
