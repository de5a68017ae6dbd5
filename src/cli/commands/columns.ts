import { excerpt } from "../../core/text.js";
import { describeColumns, type TableDescription } from "../../records/describe-columns.js";
import { fileSources } from "../files.js";
import type { RecordFlags } from "../flags/record-options.js";
import { aligned, folded, report, warningLines } from "../terminal.js";

function facts(table: TableDescription): string {
  const { headerLine, dataLine, directionColumn, directionMeaning } = table;
  const headings = headerLine === null ? "" : `headings on line ${headerLine}, `;
  return aligned(
    [
      ["File", table.file],
      ["Format", `${table.formatName} (${table.encoding})`],
      ["Layout", `shape ${table.shape}, separator ${table.separator}, ${headings}data from line ${dataLine}`],
      ["Speed", table.column ?? "none is read"],
      ["Direction", directionColumn === null ? "none is read" : `${directionColumn}: ${directionMeaning}`],
    ],
    "l",
  );
}

function roles({ columns }: TableDescription): string {
  const rows = columns.map(({ number, name, role, unit, use, values, meaning, evidence }) => [
    `${number}`,
    excerpt(name, 36),
    unit ? `${role}, ${unit}` : role,
    use ?? "",
    excerpt(values.join(" | "), 32),
    [meaning, evidence.join("; ")].filter(Boolean).join(": "),
  ]);
  return aligned([["", "Column", "Role", "Read as", "First values", "What it holds, and why"], ...rows], "rl");
}

const OVERRULING =
  "To overrule a role, give --role NAME=ROLE; for the time, --time-columns; for directions, --direction-unit and --direction-convention. --help lists them all.";

export async function run(paths: string[], flags: RecordFlags): Promise<void> {
  const result = await describeColumns(fileSources(paths), flags);
  report(flags.json, result, () => [
    ...result.tables.flatMap((table) => [
      facts(table),
      roles(table),
      table.refusal && folded(`Not readable as it is: ${table.refusal.problem} ${table.refusal.remedy}`, "  "),
    ]),
    warningLines(result.warnings),
    folded(OVERRULING),
  ]);
}
