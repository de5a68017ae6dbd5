import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Workspace } from "../engine/evaluation.js";
import { settingsOf, withSetting } from "../settings.js";
import { useEvaluation } from "../use-evaluation.js";
import { filesInUse } from "../workspace.js";
import { type Editing, EditingContext, fieldId } from "./fields.js";
import { Form } from "./form.js";
import { Results } from "./results.js";

interface DesignProps {
  workspace: Workspace;
  onChange(change: (workspace: Workspace) => Workspace, said?: string): void;
  onArchived(workspace: Workspace): void;
  onMoreRecords(files: File[]): void;
}

/** An open project: its settings at the side, as a form or as text, and what follows from them in the centre. */
export function Design({ workspace, onChange, onMoreRecords, onArchived }: DesignProps): JSX.Element {
  const [asText, setAsText] = useState(false);
  const [allPlots, setAllPlots] = useState(false);
  const evaluating = useEvaluation(workspace, allPlots);
  const { evaluation } = evaluating;

  const read = useMemo(() => settingsOf(workspace.text), [workspace.text]);
  const editing: Editing = {
    read: read ?? (() => undefined),
    write: (path, value) => onChange((old) => ({ ...old, text: withSetting(old.text, path, value) })),
    edit: (changes, said) =>
      onChange(
        (old) => ({ ...old, text: changes.reduce((text, [path, value]) => withSetting(text, path, value), old.text) }),
        said,
      ),
    reveal: (path) => {
      setAsText(false);
      requestAnimationFrame(() =>
        document.getElementById(fieldId(typeof path === "string" ? path.split(".") : path))?.focus(),
      );
    },
    problems: evaluation?.problems ?? [],
  };
  const showsText = asText || !read;
  return (
    <EditingContext.Provider value={editing}>
      <div class={showsText ? "design wide" : "design"}>
        <aside aria-label="Settings">
          <div class="tabs">
            <button type="button" aria-pressed={!showsText} disabled={!read} onClick={() => setAsText(false)}>
              Form
            </button>
            <button type="button" aria-pressed={showsText} onClick={() => setAsText(true)}>
              Project file
            </button>
          </div>
          {showsText ? (
            <div class="field">
              <label for="project-text">Every setting, as the command reads it</label>
              <textarea
                id="project-text"
                spellcheck={false}
                wrap="off"
                value={workspace.text}
                onInput={({ currentTarget: { value } }) => {
                  setAsText(true);
                  onChange((old) => ({ ...old, text: value }));
                }}
              />
            </div>
          ) : (
            <Form files={filesInUse(workspace)} evaluation={evaluation} onMoreRecords={onMoreRecords} />
          )}
        </aside>
        <Results
          {...evaluating}
          workspace={workspace}
          allPlots={allPlots}
          onAllPlots={setAllPlots}
          onRestore={(earlier) => onChange(() => earlier, "The pinned settings are back.")}
          onArchived={onArchived}
        />
      </div>
    </EditingContext.Provider>
  );
}
