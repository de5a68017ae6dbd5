import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { ARCHIVES, type Workspace } from "../engine/evaluation.js";
import { Cancelled, save, useEngine } from "../engine-client.js";

const OUTPUTS = {
  "memo.html": "HTML",
  "memo.md": "Markdown",
  "speeds.json": "speeds.json",
  "speeds.csv": "speeds.csv",
  [ARCHIVES.everything]: "Everything, with plots (.zip)",
};

/** Prints a page of its own from a frame, in which no script may run. The frame stays until the next, as some browsers print later. */
async function print(html: string): Promise<void> {
  document.querySelector("iframe.printed")?.remove();
  const frame = Object.assign(document.createElement("iframe"), {
    className: "printed",
    title: "The memo",
    tabIndex: -1,
    srcdoc: html,
  });
  frame.sandbox.add("allow-same-origin", "allow-modals");
  frame.ariaHidden = "true";
  await new Promise((loaded) => {
    frame.addEventListener("load", loaded);
    document.documentElement.append(frame);
  });
  frame.contentWindow!.print();
}

interface DownloadsProps {
  workspace: Workspace;
  /** Is told what is being prepared, and then that nothing is. */
  onWork(task: string | undefined): void;
  onArchived(workspace: Workspace): void;
  /** Further buttons, which stand beside the chief ones. */
  children: ComponentChildren;
}

/** Each output is made from the settings as they are now, whether or not the page shows their speeds yet. */
export function Downloads({ workspace, onWork, onArchived, children }: DownloadsProps): JSX.Element {
  const engine = useEngine();
  const [failure, setFailure] = useState("");
  const make = async (name: string, use: (content: string | Uint8Array) => unknown): Promise<void> => {
    setFailure("");
    onWork(`Preparing ${name}`);
    try {
      await use(await engine.output(workspace, name));
      if (name === ARCHIVES.everything) onArchived(workspace);
    } catch (error) {
      if (!(error instanceof Cancelled)) setFailure(`${name} could not be made. ${(error as Error).message}`);
    }
    onWork(undefined);
  };
  const download = (name: string) => () => make(name, (content) => save(name, content));
  return (
    <section class="downloads" aria-label="Downloads">
      <div class="buttons">
        <button type="button" class="primary" onClick={download("memo.docx")}>
          Memo for Word
        </button>
        <button type="button" onClick={() => make("memo.html", (html) => print(String(html)))}>
          Print the memo…
        </button>
        <button type="button" onClick={download("check.xlsx")}>
          Workbook for checking
        </button>
        {children}
      </div>
      <div class="buttons">
        {Object.entries(OUTPUTS).map(([name, label]) => (
          <button type="button" class="link" onClick={download(name)}>
            {label}
          </button>
        ))}
      </div>
      <p role="alert">{failure}</p>
    </section>
  );
}
