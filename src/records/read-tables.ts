import { placedIn } from "../core/errors.js";
import { count } from "../core/text.js";
import type { Warning } from "../core/warning.js";
import { LIMITS, limitError } from "./input/limits.js";
import { refuseMixture } from "./mixture.js";
import { openTables } from "./open-tables.js";
import type { Plan } from "./plan.js";
import { ReadingsBuilder } from "./readings.js";
import type { FileInfo, ReadOptions, RecordSource } from "./record.js";
import { type Gathering, readRows } from "./scanner/read-rows.js";
import { StationGuard } from "./stations.js";

/** A reading holds its file's index in 16 bits. */
const MOST_FILES = 65_535;

/** The tables of one record, read one after another. Their readings are not yet in time order. */
export interface TablesRead {
  plans: Plan[];
  files: FileInfo[];
  builder: ReadingsBuilder;
  guard: StationGuard;
  warnings: Warning[];
}

export async function readTables(sources: readonly RecordSource[], options: ReadOptions): Promise<TablesRead> {
  const [builder, guard] = [new ReadingsBuilder(), new StationGuard(options.station)];
  const limits = { ...LIMITS, ...options.limits };
  const gathering: Gathering = { builder, guard, limits, lines: 0 };
  const read: TablesRead = { plans: [], files: [], builder, guard, warnings: [] };
  const { plans, files, warnings } = read;
  for (const source of sources) {
    for await (const table of openTables(source, options, limits, guard, warnings)) {
      // A file that states no averaging time joins any other, so the first that states one is compared too.
      for (const earlier of [plans[0], plans.find(({ averaging }) => averaging !== null)])
        if (earlier) refuseMixture(earlier, files[plans.indexOf(earlier)]!.name, table.plan, table.name);
      if (files.length === MOST_FILES)
        throw limitError(`The record has more than ${count(MOST_FILES, "file")}`, "Join them.", { file: table.name });
      const rows = await readRows(table, files.length, gathering).catch(placedIn(table.name));
      files.push(rows.info);
      plans.push(table.plan);
      warnings.push(...rows.warnings);
    }
  }
  return read;
}
