import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { fileAt, type Problem } from "../../engine/evaluation.js";
import type { Preview } from "../../engine/preview-data.js";
import { save } from "../../engine-client.js";
import { isBlank, isSame } from "../../form/paths.js";
import { isPartOf, readersOf, readingAt } from "../../form/records.js";
import { entriesOnTheWay } from "../../form/stated.js";
import type { Change, Path } from "../../settings.js";
import { type Editing, useProject } from "../form/editing.js";
import { Remove } from "../form/remove.js";
import { Columns } from "./columns.js";
import { ReadingFields } from "./reading-fields.js";
import { usePreview, usePreviewer } from "./use-preview.js";

/** What is chosen in the table itself. */
const CHOSEN_KEYS = ["roles", "timeColumns", "column", "directionColumn"];

interface Unread {
  problem: Problem;
  file: string;
  readers: Path[];
}

/** A record that is open and cannot be read. */
function unreadRecord({ problems, read, files }: Editing): Unread | undefined {
  return problems.flatMap((problem) => {
    const readers = readersOf(read, problem);
    const file = readers[0] && readingAt(read, readers[0]).records.find((path) => isPartOf(problem.file, path));
    return file && fileAt(files, file) ? { problem, file, readers } : [];
  })[0];
}

/** Whether the preview is open at a problem, and so tells of it. */
export function isPreviewed(editing: Editing, problem: Problem): boolean {
  const unread = unreadRecord(editing);
  return (
    unread?.problem === problem &&
    unread.readers.some((reader) => editing.previewed && isSame(reader, editing.previewed))
  );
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

function Opened({ reader, unread }: { reader: Path; unread?: Unread }): JSX.Element {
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

  // A fault further down the file shows only when all of it is read.
  const wanted = preview?.refusal ?? (unread?.file === file ? unread.problem.message : undefined);
  const isOwn = !isBlank(read([...reader, "records"]));
  const opened = fileAt(files, file);
  return (
    <section id="preview" aria-label="Preview of the record" aria-busy={stale}>
      <div class="buttons">
        <h2 ref={heading} tabIndex={-1}>
          How {[preview?.name ?? file, ...entriesOnTheWay(reader)].join(", ")} is read
        </h2>
        {records.length > 1 && (
          <select
            aria-label="File to show"
            value={file}
            onInput={({ currentTarget }) => setChosen(currentTarget.value)}
          >
            {records.map((each) => (
              <option value={each}>{each}</option>
            ))}
          </select>
        )}
        <button type="button" onClick={close}>
          Close the preview
        </button>
      </div>
      <p class={wanted ? "verdict wanted" : "verdict"} aria-live="polite">
        {wanted && <strong>Your help is needed to read this file. </strong>}
        {wanted ??
          (preview
            ? "The file can be read. If a column's role is wrong, choose the right one."
            : "Opening the file…")}{" "}
        {wanted && isOwn && records.length > 1 && (
          <Remove path={[...reader, "records", records.indexOf(file)]} name="this file from the record" />
        )}
      </p>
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

/** A record's first rows, with each column's role. It opens when asked for, and by itself when a record cannot be read. */
export function RecordPreview(): JSX.Element | null {
  const editing = useProject();
  const { read, previewed, preview: show } = editing;
  const previewOf = usePreviewer();
  const unread = unreadRecord(editing);
  const isOpenAt = ({ readers }: Unread): boolean => readers.some((reader) => previewed && isSame(reader, previewed));
  useLayoutEffect(() => {
    if (!unread || isOpenAt(unread)) return;
    const { readers, file } = unread;
    if (readers.length === 1) return show(readers[0]);
    // Periods may read one file in different ways, and the problem names only the file.
    Promise.all(readers.map((reader) => previewOf(file, readingAt(read, reader)))).then((previews) =>
      show(readers.find((_, i) => previews[i]!.refusal) ?? readers.at(-1)),
    );
  }, [unread?.problem.message, editing.files]);
  const isGone = previewed !== undefined && readingAt(read, previewed).records.length === 0;
  useEffect(() => (isGone ? show(undefined) : undefined), [isGone]);
  if (!previewed || isGone) return null;
  return <Opened reader={previewed} unread={unread && isOpenAt(unread) ? unread : undefined} />;
}
