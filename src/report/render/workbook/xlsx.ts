import { memoise } from "../../../core/memoise.js";
import type { Range } from "../../../core/ranges.js";
import { zipFiles } from "../archive.js";
import { escaped } from "../escape.js";
import { formulaPieces } from "../formula.js";
import { columnLetter, type Entry, type Sheet } from "./sheet.js";
import { FONT_NAME, FONT_SIZE, heightFor, styleIndex, stylesXml, toneIndex } from "./styles.js";

// The parts of a workbook, by ECMA-376 part 1, §18. The order of a sheet's elements is fixed there.

const SCHEMAS = "http://schemas.openxmlformats.org";
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const LONGEST_TEXT = 32_000;
/** In characters. */
const WIDEST_PORTRAIT = 140;

function part(tag: string, attributes: string, content: string): string {
  return `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<${tag} ${attributes}>${content}</${tag}>`;
}

/** In a cell's text _x0041_ would stand for A, unless its first character is escaped in the same way. */
function textXml(text: string): string {
  const literal = text.slice(0, LONGEST_TEXT).replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_");
  return `<t xml:space="preserve">${escaped(literal)}</t>`;
}

function mathXml(formula: string): string {
  const runs = formulaPieces(formula).map(({ text, position }) => {
    const shift = position ? `<vertAlign val="${position === "sub" ? "subscript" : "superscript"}"/>` : "";
    return `<r><rPr><rFont val="${FONT_NAME}"/><sz val="${FONT_SIZE}"/>${shift}</rPr>${textXml(text)}</r>`;
  });
  return runs.join("");
}

/** Each distinct text is stored once, and cells hold its number. */
function sharedTexts(): { numberOf(text: string, math?: boolean): number; items: string[] } {
  const items: string[] = [];
  const storing = (xmlOf: (text: string) => string): ((text: string) => number) =>
    memoise((text: string) => items.push(`<si>${xmlOf(text)}</si>`) - 1, Infinity);
  const [plain, rich] = [storing(textXml), storing(mathXml)];
  return { items, numberOf: (text, math) => (math ? rich(text) : plain(text)) };
}

type Texts = ReturnType<typeof sharedTexts>;

function cellXml({ value, formula, look, format, math }: Entry, place: string, sheet: Sheet, texts: Texts): string {
  const open = `<c r="${place}" s="${styleIndex(look, format)}"`;
  const calculation = formula === undefined ? "" : `<f>${escaped(formula.replaceAll(sheet.prefix, ""))}</f>`;
  if (typeof value === "number")
    return Number.isFinite(value)
      ? `${open}>${calculation}<v>${value}</v></c>`
      : `${open} t="e">${calculation}<v>#N/A</v></c>`;
  if (calculation) return `${open} t="str">${calculation}<v>${escaped(value)}</v></c>`;
  return value === "" ? `${open}/>` : `${open} t="s"><v>${texts.numberOf(value, math)}</v></c>`;
}

/** The cells of one rule are kept few, since its list of them has a limit on its length. */
const CELLS_TO_A_RULE = 200;

function limitsXml([{ min, max, unit = "" }, cells]: [Range, string[]]): string[] {
  const message = `${`Give a number between ${min} and ${max} ${unit}`.trim()}.`;
  return Array.from({ length: Math.ceil(cells.length / CELLS_TO_A_RULE) }, (_, i) => {
    const some = cells.slice(i * CELLS_TO_A_RULE, (i + 1) * CELLS_TO_A_RULE).join(" ");
    return `<dataValidation type="decimal" showErrorMessage="1" error="${escaped(message)}" sqref="${some}"><formula1>${min}</formula1><formula2>${max}</formula2></dataValidation>`;
  });
}

function rowHeight(entries: Sheet["rows"][number], widths: readonly number[]): number {
  return entries.reduce(
    (most, entry, column) =>
      typeof entry?.value === "string" ? Math.max(most, heightFor(entry.value, entry.look, widths[column]!)) : most,
    heightFor("", "text", Infinity),
  );
}

function sheetXml(sheet: Sheet, texts: Texts): string {
  const { headerRow, widths, tones, limits } = sheet;
  const pane = headerRow
    ? `<pane ySplit="${headerRow}" topLeftCell="A${headerRow + 1}" activePane="bottomLeft" state="frozen"/>`
    : "";
  const columns = widths.map((width, i) => `<col min="${i + 1}" max="${i + 1}" width="${width}" customWidth="1"/>`);
  const rows = sheet.rows.map((entries, i) => {
    const cells = entries.map((entry, column) =>
      entry ? cellXml(entry, `${columnLetter(column)}${i + 1}`, sheet, texts) : "",
    );
    return `<row r="${i + 1}" ht="${rowHeight(entries, widths)}" customHeight="1">${cells.join("")}</row>`;
  });
  const rules = tones.map(
    ({ cells, when, tone }, i) =>
      `<conditionalFormatting sqref="${cells}"><cfRule type="expression" dxfId="${toneIndex(tone)}" priority="${i + 1}"><formula>${escaped(when)}</formula></cfRule></conditionalFormatting>`,
  );
  const isWide = widths.reduce((total, width) => total + width, 0) > WIDEST_PORTRAIT;
  const validations = [...limits].flatMap(limitsXml);
  const content = [
    '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>',
    `<sheetViews><sheetView showGridLines="0" workbookViewId="0">${pane}</sheetView></sheetViews>`,
    `<cols>${columns.join("")}</cols><sheetData>${rows.join("")}</sheetData>`,
    ...rules,
    validations.length > 0
      ? `<dataValidations count="${validations.length}">${validations.join("")}</dataValidations>`
      : "",
    '<pageMargins left="0.5" right="0.5" top="0.6" bottom="0.7" header="0.3" footer="0.3"/>',
    `<pageSetup paperSize="9" fitToHeight="0" orientation="${isWide ? "landscape" : "portrait"}"/>`,
    "<headerFooter><oddFooter>&amp;L&amp;A&amp;RPage &amp;P of &amp;N</oddFooter></headerFooter>",
  ];
  return part("worksheet", MAIN, content.join(""));
}

function bookXml(sheets: readonly Sheet[]): string {
  const listed = sheets.map(({ name }, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="rId${i + 1}"/>`);
  const titles = sheets.map(({ prefix, headerRow }, i) =>
    headerRow
      ? `<definedName name="_xlnm.Print_Titles" localSheetId="${i}">${prefix}$${headerRow}:$${headerRow}</definedName>`
      : "",
  );
  const content = `<bookViews><workbookView/></bookViews><sheets>${listed.join("")}</sheets><definedNames>${titles.join("")}</definedNames><calcPr fullCalcOnLoad="1"/>`;
  return part("workbook", `${MAIN} xmlns:r="${RELATIONS}"`, content);
}

function relationsXml(targets: readonly { type: string; path: string }[]): string {
  const listed = targets.map(
    ({ type, path }, i) => `<Relationship Id="rId${i + 1}" Type="${RELATIONS}/${type}" Target="${path}"/>`,
  );
  return part("Relationships", `xmlns="${SCHEMAS}/package/2006/relationships"`, listed.join(""));
}

function typesXml(parts: readonly { type: string; path: string }[]): string {
  const listed = parts.map(
    ({ type, path }) =>
      `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`,
  );
  const usual =
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>';
  return part("Types", `xmlns="${SCHEMAS}/package/2006/content-types"`, usual + listed.join(""));
}

/** The bytes of an .xlsx file, which asks to be calculated afresh when it is opened. */
export function xlsxOf(sheets: readonly Sheet[]): Uint8Array {
  const texts = sharedTexts();
  const parts = [
    ...sheets.map((sheet, i) => ({
      type: "worksheet",
      path: `worksheets/sheet${i + 1}.xml`,
      xml: sheetXml(sheet, texts),
    })),
    { type: "styles", path: "styles.xml", xml: part("styleSheet", MAIN, stylesXml()) },
    { type: "sharedStrings", path: "sharedStrings.xml", xml: part("sst", MAIN, texts.items.join("")) },
  ];
  return zipFiles({
    "[Content_Types].xml": typesXml([{ type: "sheet.main", path: "workbook.xml" }, ...parts]),
    "_rels/.rels": relationsXml([{ type: "officeDocument", path: "xl/workbook.xml" }]),
    "xl/workbook.xml": bookXml(sheets),
    "xl/_rels/workbook.xml.rels": relationsXml(parts),
    ...Object.fromEntries(parts.map(({ path, xml }) => [`xl/${path}`, xml])),
  });
}
