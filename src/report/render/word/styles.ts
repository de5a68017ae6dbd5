import type { IStylesOptions } from "docx";
import type { EastAsianLanguage } from "../languages.js";

/** A4 with the margins of the HTML memo, in twentieths of a point. */
export const PAGE = {
  size: { width: 11_906, height: 16_838 },
  margin: { top: 850, right: 907, bottom: 964, left: 1134, footer: 454 },
};
export const TEXT_WIDTH = PAGE.size.width - PAGE.margin.left - PAGE.margin.right;

export const ACCENT = "123F73";
export const TINT = "F1F4F8";

const RIGHT_TAB = { type: "right", position: TEXT_WIDTH } as const;

function line(size: number, space: number): object {
  return { style: "single", size, color: ACCENT, space };
}

function heading(size: number, before: number, outlineLevel: number, rule?: object): object {
  const border = rule && { bottom: rule };
  return {
    run: { size, bold: true, color: ACCENT },
    paragraph: { spacing: { before, after: 60 }, keepNext: true, keepLines: true, outlineLevel, border },
  };
}

function style(
  id: string,
  name: string,
  run: object,
  paragraph: object = {},
): NonNullable<IStylesOptions["paragraphStyles"]>[number] {
  return { id, name, basedOn: "Normal", quickFormat: true, run, paragraph };
}

function spaced(before: number, after: number): object {
  return { spacing: { before, after, line: 240, lineRule: "auto" } };
}

/** Named styles, so that an office's own template can restyle the memo. Sizes are in half points. */
export function stylesFor(language?: EastAsianLanguage): IStylesOptions {
  const run = {
    font: { ascii: "Arial", hAnsi: "Arial", cs: "Arial", eastAsia: language?.fonts[0] },
    size: 19,
    language: { value: "en-GB", eastAsia: language?.locale },
  };
  const result = {
    spacing: { before: 120, after: 120, line: 290, lineRule: "auto" },
    keepLines: true,
    indent: { left: 160 },
    shading: { type: "clear", fill: TINT },
  };
  return {
    default: {
      document: { run },
      heading1: heading(32, 30, 0, line(12, 3)),
      heading2: heading(23, 220, 1, line(4, 1)),
      heading3: heading(19, 150, 2),
      listParagraph: { paragraph: { spacing: { before: 30, after: 30 } } },
    },
    characterStyles: [{ id: "CaptionLabel", name: "Caption label", run: { bold: true, color: ACCENT } }],
    paragraphStyles: [
      {
        id: "Normal",
        name: "Normal",
        quickFormat: true,
        paragraph: { spacing: { before: 90, after: 70, line: 250, lineRule: "auto" } },
      },
      style("Subject", "Subject", { size: 20, color: "444444" }, { ...spaced(0, 0), tabStops: [RIGHT_TAB] }),
      style("Details", "Document details", { size: 17 }, spaced(0, 100)),
      style("Result", "Result", { size: 22 }, { ...result, border: { left: line(24, 5) } }),
      style("Note", "Note", { size: 17, color: "444444" }),
      { ...style("TOCHeading", "TOC Heading", {}, { outlineLevel: 9 }), basedOn: "Heading2" },
      style("TOC2", "toc 2", {}, { ...spaced(0, 20), tabStops: [{ ...RIGHT_TAB, leader: "dot" }] }),
      style("Caption", "caption", { size: 17 }, { ...spaced(20, 120), keepLines: true }),
      { ...style("TableCaption", "Table caption", {}, { ...spaced(120, 50), keepNext: true }), basedOn: "Caption" },
      style("Figure", "Figure", {}, { ...spaced(100, 0), alignment: "center", keepNext: true }),
      style("Cell", "Table text", { size: 17 }, spaced(28, 28)),
      style("DenseCell", "Dense table text", { size: 16 }, spaced(16, 16)),
      style("Gap", "Gap between tables", { size: 8 }, spaced(0, 0)),
      style("Verbatim", "Verbatim", { size: 15, font: { ascii: "Consolas", hAnsi: "Consolas" } }, spaced(0, 0)),
      style("Footer", "footer", { size: 16, color: "555555" }, { ...spaced(0, 0), tabStops: [RIGHT_TAB] }),
    ],
  };
}
