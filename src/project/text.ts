import { WindbasisError } from "../core/errors.js";
import { chunksOf, collect } from "../records/input/bytes.js";
import { detectEncoding } from "../records/input/encoding.js";
import { decodeAs } from "../records/input/legacy-encodings.js";
import type { RecordSource } from "../records/record.js";

const LARGEST_PROJECT = 1_000_000;

export async function projectText(source: RecordSource): Promise<string> {
  const bytes = await collect(chunksOf(source), LARGEST_PROJECT);
  if (!bytes) {
    throw new WindbasisError(
      "invalid-project",
      "This is too large to be a project file.",
      "To make a project from a record, run windbasis init on it.",
      { file: source.name },
    );
  }
  return decodeAs(bytes, detectEncoding(bytes, source.name)).replace(/\r\n?/g, "\n");
}
