// Measures each method's bias, error and interval coverage by seeded simulation, and the short-record methods'
// error on real records. Rewrites the tables in docs/evidence/accuracy.md, and the coverage figures from which the memo warns.
//
//   npm run measure -- PATH/dly532.csv [OTHER LONG DAILY RECORDS]
import { readFileSync, writeFileSync } from "node:fs";
import { figuresTable } from "./markdown.mjs";
import { annualTables } from "./measure/annual.mjs";
import { dailyTables } from "./measure/daily.mjs";
import { realTables } from "./measure/real-records.mjs";
import { stormTables } from "./measure/storms.mjs";

const records = process.argv.slice(2);
if (records.length === 0) console.log("No real record was given, so their tables stay as they are.");
const real = records.length > 0 ? await realTables(records) : {};
const [annual, storms] = [annualTables(), stormTables()];
const tables = { ...annual.tables, ...storms.tables, ...(await dailyTables()), ...real };

const page = new URL("../docs/evidence/accuracy.md", import.meta.url);
let text = readFileSync(page, "utf8");
for (const [name, [headings, ...rows]] of Object.entries(tables)) {
  const table = figuresTable(headings, rows);
  if (!text.includes(`<!-- ${name} -->`)) throw new Error(`The page has no place for the table ${name}.`);
  text = text.replace(new RegExp(`(<!-- ${name} -->\n).*?(<!-- end -->)`, "s"), `$1${table}\n$2`);
  console.log(`${name}\n${table}\n`);
}
writeFileSync(page, text);

const lines = Object.entries({ ...annual.coverage, ...storms.coverage }).map(
  ([method, bySize]) =>
    `  "${method}": { ${Object.entries(bySize)
      .map(([size, share]) => `${size}: ${(100 * share).toFixed(1)}`)
      .join(", ")} },`,
);
writeFileSync(
  new URL("../src/extremes/estimators/measured-coverage.ts", import.meta.url),
  `// Written by scripts/measure-methods.mjs: the percentage of 95 % intervals that held the true speed, by years of record.
// It is the lowest over the shapes, return periods and usual kinds of year that were simulated.
// biome-ignore format: a table
export const MEASURED_COVERAGE: Record<string, Record<number, number>> = {
${lines.join("\n")}
};
`,
);
