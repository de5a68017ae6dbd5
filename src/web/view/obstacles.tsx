import type { JSX } from "preact";
import { settingAt } from "../../project/catalogue/index.js";
import type { Problem } from "../engine/evaluation.js";
import { placeOf } from "../form/needs.js";
import { useProject } from "./form/editing.js";
import { isPreviewed } from "./preview/record-preview.js";

const MOST_FAULTS = 10;

/** Leads to the field at fault, and to each other that the remedy names. */
function Ways({ problem }: { problem: Problem }): JSX.Element {
  const { read, reveal } = useProject();
  const fields = [placeOf(read, problem), ...(problem.others ?? [])].filter((field) => field !== undefined);
  return (
    <>
      {fields.map((field) => (
        <>
          <button type="button" class="link" onClick={() => reveal(field)}>
            Go to: {settingAt(field)!.title}
          </button>{" "}
        </>
      ))}
    </>
  );
}

/** Why there are no speeds: first what is wrong, then what is only not filled in. */
export function Obstacles({ showsText }: { showsText: boolean }): JSX.Element {
  const editing = useProject();
  const { reveal, unfilled, refusals } = editing;
  const faults = refusals.filter((problem) => !isPreviewed(editing, problem));
  return (
    <>
      {faults.length > 0 && (
        <div class="panel fault" role="alert">
          <h2>No speeds until this is put right</h2>
          {faults.slice(0, MOST_FAULTS).map((problem) => (
            <p>
              {showsText ? problem.message : problem.plain} <Ways problem={problem} />
            </p>
          ))}
        </div>
      )}
      {unfilled.length > 0 && (
        <div class="panel">
          <h2>Still needed for the design speeds</h2>
          <p>None of these is guessed: a height or a terrain can change the speeds by tens of per cent.</p>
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
