import { count, fixed, listed, quoted } from "../../core/text.js";
import type { Worksheet } from "../../extremes/model.js";
import type { StationStudy } from "../../hazard/station-hazard.js";
import type { Appendix } from "../chapters/chapter.js";
import { splitWorking } from "../chapters/fit.js";
import {
  type Block,
  captioned,
  introduced,
  numeric,
  prose,
  sentences,
  sideBySide,
  type Table,
  table,
} from "../document.js";
import { qualityTable } from "../fit-tables.js";
import { headingsNote } from "../working/symbols.js";
import { working } from "../working/table.js";

const MOST_ROWS = 100;

function sheetTable({ columns, rows }: Worksheet): Table {
  const shown = rows.slice(0, MOST_ROWS);
  // Each column takes the decimals that give its largest number five figures.
  const decimals = columns.map((_, i) =>
    shown.every((row) => Number.isInteger(row[i]))
      ? 0
      : Math.max(0, 4 - Math.floor(Math.log10(Math.max(...shown.map((row) => Math.abs(row[i]!)))))),
  );
  const cells = shown.map((row) => row.map((value, i) => fixed(value, decimals[i])));
  const headings = columns.map((symbol) => numeric({ math: symbol }));
  return sideBySide(table(headings, cells), rows.length < 12 ? 1 : Math.min(6, Math.floor(12 / columns.length)));
}

function sheetBlocks({ worksheet: sheet, fits }: StationStudy): Block[] {
  if (!sheet) return [];
  const types = fits[0]!.parts?.map(({ type }, i) => `${i + 1} is ${quoted(type)}`);
  return [
    ...introduced(captioned("The values behind the sums of the fit", sheetTable(sheet)), (name) =>
      sentences(
        prose`${name} ranks the values that were fitted.`,
        types && `Type ${listed(types)}.`,
        sheet.rows.length > MOST_ROWS &&
          `It shows the first ${MOST_ROWS} of ${count(sheet.rows.length, "row")}; the file speeds.json has them all.`,
      ),
    ),
    ...headingsNote(sheet.columns, "fit"),
  ];
}

export const worksheet: Appendix = {
  id: "worksheet",
  title: "The fit in detail",
  applies: ({ station }) => Boolean(station && (station.worksheet || station.quality)),
  write: ({ speeds }) => {
    const station = speeds.station!;
    const tests = qualityTable(station);
    return [
      ...sheetBlocks(station),
      ...introduced(
        tests && captioned("The tests of the Gumbel distribution", tests),
        (name) =>
          prose`${name} tests whether the Gumbel distribution suits the annual maxima. A probability p under 0.05 speaks against it.`,
      ),
      ...working(
        {
          caption: "The allowance for stormy and quiet years",
          topic: "fit",
          groups: [{ steps: splitWorking(station).interval }],
        },
        (name) =>
          prose`Storms are not spread evenly over the years. ${name} measures by how much, and the confidence interval is widened to suit.`,
      ),
    ];
  },
};
