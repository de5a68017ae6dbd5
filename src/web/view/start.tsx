import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { PROJECT_NAME } from "../engine/evaluation.js";
import { settingsOf } from "../settings.js";
import { Dialog } from "./dialog.js";
import { FileButton } from "./form/file-button.js";

interface StartProps {
  onFiles(files: File[]): void;
  onPaste(): void;
  onKnownSpeed(): void;
  onSample(sample: (typeof SAMPLES)[number]): void;
}

/** What a sample shows beyond design speeds, by the section that it has. */
const SHOWN_BY = { typhoon: "best tracks", dynamics: "flutter and buffeting" };

function subjectsOf({ files }: (typeof SAMPLES)[number]): string {
  const read = settingsOf(files[PROJECT_NAME]!)!;
  return Object.entries(SHOWN_BY)
    .flatMap(([key, subject]) => (read([key]) ? subject : []))
    .join(", ");
}

export function Start({ onFiles, onPaste, onKnownSpeed, onSample }: StartProps): JSX.Element {
  return (
    <main class="start">
      <h2>From a station's wind record to design wind speeds</h2>
      <div class="drop">
        <p>Drop the record here as the weather service delivered it, or a saved project.</p>
        <div class="buttons">
          <FileButton label="Choose files…" onFiles={onFiles} primary />
          <button type="button" onClick={onPaste}>
            Paste from a spreadsheet…
          </button>
          <button type="button" onClick={onKnownSpeed}>
            Start from a known U10
          </button>
        </div>
        <small>
          Text, CSV, .xlsx, .zip or .gz. Best tracks, elevation grids, modes and flutter derivatives are recognised too.
          Nothing leaves this computer.
        </small>
      </div>
      <h3>Or try a sample</h3>
      <ul class="samples">
        {SAMPLES.map((sample) => (
          <li>
            <button type="button" class="link" onClick={() => onSample(sample)}>
              {sample.title}
            </button>{" "}
            <small>{subjectsOf(sample)}</small>
          </li>
        ))}
      </ul>
    </main>
  );
}

export function PasteDialog({ onText, onClose }: { onText(text: string): void; onClose(): void }): JSX.Element {
  const [text, setText] = useState("");
  return (
    <Dialog title="Paste from a spreadsheet" action="Read it" onAction={() => onText(text)} onClose={onClose}>
      <div class="field">
        <label for="pasted">A column of annual maxima, or columns of years or dates and speeds</label>
        <textarea
          id="pasted"
          required
          rows={12}
          value={text}
          onInput={({ currentTarget }) => setText(currentTarget.value)}
        />
      </div>
    </Dialog>
  );
}
