import type { JSX } from "preact";
import { useEffect, useLayoutEffect } from "preact/hooks";
import { fileAt, type Problem } from "../../engine/evaluation.js";
import { isSame } from "../../form/paths.js";
import { isPartOf, readersOf, readingAt } from "../../form/records.js";
import { type Editing, useProject } from "../form/editing.js";
import { Opened, type Unread } from "./opened.js";
import { usePreviewer } from "./use-preview.js";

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
