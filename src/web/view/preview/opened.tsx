import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { fileAt, type Problem } from "../../engine/evaluation.js";
import type { Preview } from "../../engine/preview-data.js";
import { save } from "../../engine-client.js";
import { isBlank } from "../../form/paths.js";
import { readingAt } from "../../form/records.js";
import { entriesOnTheWay } from "../../form/stated.js";
import type { Change, Path } from "../../settings.js";
import { useProject } from "../form/editing.js";
import { Columns } from "./columns.js";
import { ReadingFields } from "./reading-fields.js";
import { usePreview } from "./use-preview.js";
import { CHOSEN_KEYS, Verdict } from "./verdict.js";

export interface Unread {
  problem: Problem;
  file: string;
  readers: Path[];
}

function Lines({ preview: { lines, table } }: { preview: Preview }): JSX.Element | null {
  if (lines.length === 0) return null;
  const numbered = lines.map((line, i) => `${String(i + 1).padStart(3)}  ${line}`).join("\n");
  return (
    <details open={!table || undefined}>
      <summary>The first lines, as they stand in the file</summary>
      <textarea class="lines" aria-label="The first lines" readOnly rows={10} wrap="off" value={numbered} />
    </details>
  );
}

function Table({ reader, preview }: { reader: Path; preview: Preview }): JSX.Element {
  const { name, columns, series, doubts } = preview;
  return (
    <>
      {columns.length > 0 && <Columns key={name} title="The file's columns" {...{ reader, columns }} canDate />}
      {series.length > 0 && (
        <>
          <h3>What is measured in them</h3>
          <Columns title="What is measured" reader={reader} columns={series} canDate={false} />
        </>
      )}
      <ReadingFields reader={reader} preview={preview} />
      <ul class="warnings">
        {doubts.map((doubt) => (
          <li>{doubt}</li>
        ))}
      </ul>
      <Lines preview={preview} />
    </>
  );
}

function FileChoice({
  files,
  file,
  onFile,
}: {
  files: string[];
  file: string;
  onFile(file: string): void;
}): JSX.Element | null {
  if (files.length < 2) return null;
  return (
    <select aria-label="File to show" value={file} onInput={({ currentTarget }) => onFile(currentTarget.value)}>
      {files.map((each) => (
        <option value={each}>{each}</option>
      ))}
    </select>
  );
}

export function Opened({ reader, unread }: { reader: Path; unread?: Unread }): JSX.Element {
  const { read, files, edit, preview: show, reveal } = useProject();
  const { records } = readingAt(read, reader);
  const [chosen, setChosen] = useState(unread?.file);
  useEffect(() => unread && setChosen(unread.file), [unread?.file]);
  const file = records.find((each) => each === chosen) ?? records[0]!;
  const { preview, stale } = usePreview(reader, file);

  const heading = useRef<HTMLHeadingElement>(null);
  const toHeading = (): void => heading.current!.focus();
  useLayoutEffect(() => {
    heading.current!.closest("main")!.scrollTo(0, 0);
    // It may open while a field is being typed in, which must keep the focus.
    if (!document.activeElement?.matches("input:not([type=file]), select, textarea")) toHeading();
  }, [reader]);
  const stated = CHOSEN_KEYS.map((key) => [...reader, key]).filter((path) => !isBlank(read(path)));
  const forget = (): void => {
    edit(
      stated.map((path): Change => [path, undefined]),
      "The columns are recognised anew.",
    );
    toHeading();
  };
  const close = (): void => {
    show(undefined);
    reveal([...reader, "records"]);
  };

  const opened = fileAt(files, file);
  return (
    <section id="preview" aria-label="Preview of the record" aria-busy={stale}>
      <div class="buttons">
        <h2 ref={heading} tabIndex={-1}>
          How {[preview?.name ?? file, ...entriesOnTheWay(reader)].join(", ")} is read
        </h2>
        <FileChoice files={records} file={file} onFile={setChosen} />
        <button type="button" onClick={close}>
          Close the preview
        </button>
      </div>
      <Verdict {...{ reader, file, preview }} problem={unread?.file === file ? unread.problem : undefined} />
      {preview && <Table reader={reader} preview={preview} />}
      <div class="buttons">
        {stated.length > 0 && (
          <button type="button" onClick={forget}>
            Forget the chosen columns
          </button>
        )}
        {opened && (
          <button type="button" onClick={() => save(opened.name, opened)}>
            Save a copy of the file
          </button>
        )}
      </div>
    </section>
  );
}
