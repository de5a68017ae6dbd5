import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { someOf } from "../../core/text.js";
import { VERSION } from "../../core/version.js";
import { isUnsaved } from "../session.js";
import { NEW_PROJECT } from "../settings.js";
import type { Undecided } from "../use-opener.js";
import { type Desk, useSession } from "../use-session.js";
import { sampleWorkspace, workspaceOf } from "../workspace.js";
import { Design } from "./design.js";
import { Dialog } from "./dialog.js";
import { FileButton } from "./form/file-button.js";
import { PasteDialog, Start } from "./start.js";

function Header({ desk }: { desk: Desk }): JSX.Element {
  const { workspace, notice, previous } = desk.session;
  return (
    <header>
      <h1>
        windbasis <small>{VERSION}</small>
      </h1>
      <p role="status">
        {notice}{" "}
        {previous && (
          <button type="button" class="link" onClick={desk.undo}>
            Undo
          </button>
        )}
      </p>
      {workspace && (
        <div class="buttons">
          <button type="button" class="skip" onClick={() => document.querySelector("main")!.focus()}>
            Go to the results
          </button>
          {isUnsaved(desk.session) && <small>Not saved</small>}
          <button type="button" onClick={desk.close}>
            New
          </button>
          <FileButton label="Open…" onFiles={desk.open} />
          <button type="button" onClick={desk.saveProject}>
            Save project
          </button>
          <button type="button" onClick={desk.saveArchive}>
            Save with its files
          </button>
        </div>
      )}
    </header>
  );
}

function UnsavedDialog({ desk }: { desk: Desk }): JSX.Element {
  return (
    <Dialog
      title="Your work is not saved"
      action="Save with its files, then go on"
      onAction={async () => desk.answer(await desk.saveArchive())}
      others={{ "Discard the changes": () => desk.answer(true) }}
      onClose={(acted) => acted || desk.answer(false)}
    >
      <p>If you go on, settings or a pasted record that you have not saved will be lost.</p>
    </Dialog>
  );
}

function RecordUseDialog({ undecided }: { undecided: Undecided }): JSX.Element {
  const { names, clears, uses, replace, use, dismiss } = undecided;
  return (
    <Dialog
      wide
      neutral
      title={`What is ${someOf(names, 3)} for?`}
      action={clears ? "Replace the record" : "Replace the file"}
      onAction={replace}
      others={Object.fromEntries(uses.map((each) => [each.label, () => use(each)]))}
      onClose={dismiss}
    >
      <p>
        {clears
          ? "Replacing the record keeps the bridge. It clears what you said of the old stations, and any site ratio or adopted speed."
          : "Another file of this name is open. Replacing it keeps every setting, so do that only if it is from the same station."}
      </p>
    </Dialog>
  );
}

export function Workbench(): JSX.Element {
  const desk = useSession();
  const [pasting, setPasting] = useState(false);
  const { workspace } = desk.session;
  const paste = (text: string): void => {
    const file = new File([text], "pasted.txt");
    desk.open([file], file);
  };

  useLayoutEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const dropped = (event: DragEvent): void => {
      if (!event.dataTransfer?.files.length) return;
      event.preventDefault();
      // A dialog is about the project as it stands.
      if (!document.querySelector("dialog[open]")) desk.open([...event.dataTransfer.files]);
    };
    const pasted = ({ clipboardData }: ClipboardEvent): void => {
      const text = clipboardData?.getData("text/plain");
      if (text && !workspace && !pasting) paste(text);
    };
    addEventListener("dragover", (event) => event.preventDefault(), { signal });
    addEventListener("drop", dropped, { signal });
    addEventListener("paste", pasted, { signal });
    addEventListener("beforeunload", (event) => isUnsaved(desk.session) && event.preventDefault(), { signal });
    return () => listening.abort();
  });

  return (
    <>
      <Header desk={desk} />
      {workspace ? (
        <Design workspace={workspace} onChange={desk.change} onArchived={desk.archived} />
      ) : (
        <Start
          onFiles={desk.open}
          onPaste={() => setPasting(true)}
          onKnownSpeed={() => desk.begin(workspaceOf(NEW_PROJECT))}
          onSample={(sample) => desk.begin(sampleWorkspace(sample), true)}
        />
      )}
      {pasting && <PasteDialog onText={paste} onClose={() => setPasting(false)} />}
      {desk.undecided && <RecordUseDialog undecided={desk.undecided} />}
      {desk.waiting && <UnsavedDialog desk={desk} />}
    </>
  );
}
