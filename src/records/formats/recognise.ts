import { settingError, WindbasisError } from "../../core/errors.js";
import { bareName } from "../table/heading-words.js";
import { findLayout, type Layout, type LayoutOptions } from "../table/layout.js";
import type { Asked, Format } from "./format.js";
import { FORMATS, PLAIN_TABLE } from "./index.js";
import { findColumn, isNamed, spelling } from "./names.js";
import { withNames } from "./tables.js";

export interface Recognised {
  layout: Layout;
  format?: Format;
}

/** Finding the header compares each line with every format, so its headings are made bare only once. */
function signatureTest(headings: readonly string[]): (format: Format) => boolean {
  const bare = headings.map(bareName);
  const spellings = new Set(headings.map(spelling));
  return ({ signatures }) =>
    signatures.some((signature) =>
      signature.every((name) =>
        typeof name === "string" ? spellings.has(spelling(name)) : bare.some((heading) => name.test(heading)),
      ),
    );
}

function headingsOf({ columns }: Layout): string[] {
  return columns.map(({ name }) => name);
}

/** The format and its table as this file has them. */
function fitted(general: Format, found: Layout, asked: Asked): Recognised {
  if (found.columns[0]?.sample.length === 0) {
    const remedy = "Check the station and the period of the download.";
    throw new WindbasisError("no-data", `This ${general.name} file has no rows under its headings.`, remedy);
  }
  const { layout = found, ...changes } = general.fit?.(found, asked) ?? {};
  const format = { ...general, ...changes };
  const aliased = withNames(layout, ({ name }) => format.aliases?.find(([heading]) => isNamed(name, heading))?.[1]);
  return { layout: aliased, format };
}

/** The table in a file's first lines, and its provider's format if it has one. The file's name may date it, no more. */
export function recognise(
  head: string[],
  wanted: string | undefined,
  asked: Asked & LayoutOptions = { file: "" },
): Recognised {
  const formats = FORMATS.filter(({ id }) => wanted === undefined || id === wanted);
  const confirmed = (format: Format, layout: Layout): boolean =>
    wanted !== undefined || (format.confirms?.(layout) ?? true);
  for (const format of formats) {
    const layout = format.ownLayout?.(head);
    if (layout && signatureTest(headingsOf(layout))(format) && confirmed(format, layout))
      return fitted(format, layout, asked);
  }

  const layout = findLayout(head, (names) => FORMATS.some(signatureTest(names.slice(0, 60))), asked);
  const hasSignature = signatureTest(headingsOf(layout));
  const firstRow = headingsOf(layout).some(Boolean) ? "" : layout.columns.map(({ sample }) => sample[0]).join("\t");
  for (const format of formats) {
    const names = format.headerless?.find((shape) => shape.firstRow.test(firstRow))?.names;
    const headed = names ? withNames(layout, ({ index }) => names[index]) : layout;
    if ((names || hasSignature(format)) && confirmed(format, headed)) return fitted(format, headed, asked);
  }
  if (wanted === undefined || wanted === PLAIN_TABLE) return { layout };
  const forced = formats.map((format) => fitted(format, layout, asked))[0];
  if (forced?.format?.speeds.some(({ name }) => findColumn(forced.layout.columns, name))) return forced;
  throw settingError(
    "format",
    `The file has none of the speed columns of the format ${wanted}.`,
    "Leave the format out, and it is recognised by content.",
  );
}
