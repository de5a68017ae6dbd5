import { PROJECT_LIMITS } from "../core/project-limits.js";
import { chunksOf, collect } from "../records/input/bytes.js";
import { detectEncoding } from "../records/input/encoding.js";
import { decodeAs } from "../records/input/legacy-encodings.js";
import type { RecordSource } from "../records/record.js";
import { tooLarge } from "./limits.js";

export async function projectText(source: RecordSource): Promise<string> {
  const bytes = await collect(chunksOf(source), PROJECT_LIMITS.bytes);
  if (!bytes) throw tooLarge(source.name);
  return decodeAs(bytes, detectEncoding(bytes, source.name)).replace(/\r\n?/g, "\n");
}
