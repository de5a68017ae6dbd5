import { count } from "../../core/text.js";
import type { Warning } from "../../core/warning.js";
import { type Limits, limitError } from "../input/limits.js";
import type { OpenTable } from "../open-tables.js";
import type { ReadingsBuilder } from "../readings.js";
import type { FileInfo } from "../record.js";
import type { StationGuard } from "../stations.js";
import { Scanner } from "./scanner.js";
import { Tally } from "./tally.js";

/** What the files of one record share while they are read. */
export interface Gathering {
  builder: ReadingsBuilder;
  guard: StationGuard;
  limits: Limits;
  /** Lines read so far. */
  lines: number;
}

/** Reads one table's rows into the record. */
export async function readRows(
  table: OpenTable,
  fileIndex: number,
  gathering: Gathering,
): Promise<{ info: FileInfo; warnings: Warning[] }> {
  const { name: file, plan, lines } = table;
  const { builder, guard, limits, lines: linesBefore } = gathering;
  const tally = new Tally(table);
  const scanner = new Scanner(plan, lines, { builder, guard, file: fileIndex }, tally);

  for await (const _ of lines.blocks()) {
    scanner.scan();
    gathering.lines = linesBefore + lines.line - 1;
    if (gathering.lines > limits.lines)
      throw limitError(`The record has more than ${count(limits.lines, "line")}`, "Export daily maxima instead.", {
        file,
      });
  }
  return { info: tally.info, warnings: [...plan.warnings, ...scanner.finish()] };
}
