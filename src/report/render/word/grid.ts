// The parts of a Word table (ECMA-376 part 1, §17.4).
import { TEXT_WIDTH } from "./styles.js";
import { element, optional, type Xml } from "./xml.js";

export interface Line {
  style: "none" | "single";
  /** In eighths of a point. */
  size: number;
  color: string;
}

export const NO_LINE: Line = { style: "none", size: 0, color: "auto" };

/** In the order that the file must have. */
const SIDES = ["top", "left", "bottom", "right", "insideH", "insideV"] as const;

export type Borders = Partial<Record<(typeof SIDES)[number], Line>>;

export function borders(name: "w:tblBorders" | "w:tcBorders", lines: Borders): Xml {
  const drawn = SIDES.map((side) => {
    const line = lines[side];
    return line ? element(`w:${side}`, "", { "w:val": line.style, "w:color": line.color, "w:sz": line.size }) : "";
  });
  return optional(name, drawn.join(""));
}

/** `size` is in twentieths of a point. */
export function width(name: string, size: number): Xml {
  return element(name, "", { "w:type": "dxa", "w:w": size });
}

/** What stands before the rows of a table across the page. A side without a line of its own has none. */
export function tableHead(widths: readonly number[], margins: { left: number; right: number }, lines: Borders): Xml {
  const properties = [
    width("w:tblW", TEXT_WIDTH),
    borders("w:tblBorders", { ...Object.fromEntries(SIDES.map((side) => [side, NO_LINE])), ...lines }),
    '<w:tblLayout w:type="fixed"/>',
    element("w:tblCellMar", width("w:left", margins.left) + width("w:right", margins.right)),
  ];
  const columns = widths.map((size) => element("w:gridCol", "", { "w:w": size }));
  return element("w:tblPr", properties.join("")) + element("w:tblGrid", columns.join(""));
}

/** No row is split between pages. */
export function rowProperties(more: Xml = ""): Xml {
  return element("w:trPr", `<w:cantSplit/>${more}`);
}
