/** The colours of the cells whose meaning the first sheet explains. */
const FILLS = { input: "FFF6C8", taken: "FCE0C5", heading: "E3EAF2", header: "2F4B6E" };

const FONTS = {
  plain: "",
  grey: '<color rgb="FF5F6670"/>',
  blue: '<color rgb="FF0B3FB5"/>',
  white: '<color rgb="FFFFFFFF"/>',
};

interface Look {
  colour?: keyof typeof FONTS;
  bold?: boolean;
  size?: number;
  fill?: keyof typeof FILLS;
  align?: "right" | "center";
  /** It is a cell of a table: it has a rule under it, and its text wraps. Other text runs on to the right. */
  ruled?: boolean;
}

const LOOKS = {
  note: {},
  title: { bold: true, size: 14 },
  strong: { bold: true, size: 11 },
  header: { bold: true, colour: "white", fill: "header", ruled: true },
  headerRight: { bold: true, colour: "white", fill: "header", ruled: true, align: "right" },
  heading: { bold: true, fill: "heading" },
  text: { ruled: true },
  aside: { ruled: true, colour: "grey" },
  check: { ruled: true, align: "center" },
  headerCentre: { bold: true, colour: "white", fill: "header", ruled: true, align: "center" },
  formula: { ruled: true, align: "right" },
  program: { ruled: true, align: "right", colour: "grey" },
  input: { ruled: true, align: "right", colour: "blue", fill: "input" },
  taken: { ruled: true, align: "right", fill: "taken" },
} satisfies Record<string, Look>;

export type LookName = keyof typeof LOOKS;

const FORMATS = {
  general: "General",
  large: "0.000",
  small: "0.00000",
  difference: "+0.000###;-0.000###;0",
};

export type FormatName = keyof typeof FORMATS;

/** Enough figures to follow by hand, and none for a count. */
export function formatFor(value: number): FormatName {
  if (Number.isInteger(value)) return "general";
  return Math.abs(value) < 2 ? "small" : "large";
}

/** How a check's verdict is coloured: the text, then the ground. */
const TONES = { good: ["1B6B33", "FFFFFF"], changed: ["0B3FB5", "DCE8FF"], bad: ["FFFFFF", "C0271D"] };

export type Tone = keyof typeof TONES;

const [LOOK_NAMES, FORMAT_NAMES, FILL_NAMES] = [LOOKS, FORMATS, FILLS].map(Object.keys) as [
  string[],
  string[],
  string[],
];

/** The file has a style for every look in every format. */
export function styleIndex(look: LookName, format: FormatName = "general"): number {
  return LOOK_NAMES.indexOf(look) * FORMAT_NAMES.length + FORMAT_NAMES.indexOf(format);
}

const LINE_HEIGHT = 13;
const PADDING = 3;

/** The height in points that a text needs in a column. Not every program fits a row to its text on opening. */
export function heightFor(text: string, look: LookName, width: number): number {
  const { ruled, size = FONT_SIZE }: Look = LOOKS[look];
  // Latin letters are narrower than the digits in which widths are measured, and East Asian ones twice as wide.
  const length = 0.95 * (text.length + (text.match(/[\u2e80-\uffff]/g)?.length ?? 0));
  const lines = ruled ? Math.max(1, Math.ceil(length / (width - 1))) : size / FONT_SIZE;
  return Math.min(400, Math.ceil(PADDING + LINE_HEIGHT * lines));
}

export function toneIndex(tone: Tone): number {
  return Object.keys(TONES).indexOf(tone);
}

export const FONT_NAME = "Arial";
export const FONT_SIZE = 10;

/** Numbers under this are the formats that are built in. */
const FIRST_OWN_FORMAT = 164;
/** Every file begins with these two. */
const RESERVED_FILLS = ["none", "gray125"].map((pattern) => `<fill><patternFill patternType="${pattern}"/></fill>`);

function list(tag: string, items: readonly string[]): string {
  return `<${tag} count="${items.length}">${items.join("")}</${tag}>`;
}

function fontXml({ bold, size = FONT_SIZE, colour = "plain" }: Look): string {
  return `<font>${bold ? "<b/>" : ""}<sz val="${size}"/>${FONTS[colour]}<name val="${FONT_NAME}"/></font>`;
}

function styleXml({ fill, ruled, align }: Look, font: number, format: number): string {
  const ids = [
    `numFmtId="${format === 0 ? 0 : FIRST_OWN_FORMAT + format}" fontId="${font}"`,
    `fillId="${fill ? RESERVED_FILLS.length + FILL_NAMES.indexOf(fill) : 0}" borderId="${ruled ? 1 : 0}" xfId="0"`,
    'applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1"',
  ];
  const across = ` horizontal="${align ?? "left"}"${ruled && !align ? ' indent="1"' : ""}`;
  return `<xf ${ids.join(" ")}><alignment${across} vertical="center"${ruled ? ' wrapText="1"' : ""}/></xf>`;
}

/** The content of styles.xml. */
export function stylesXml(): string {
  const looks: Look[] = Object.values(LOOKS);
  const formats = Object.values(FORMATS).map(
    (code, i) => `<numFmt numFmtId="${FIRST_OWN_FORMAT + i}" formatCode="${code}"/>`,
  );
  const fills = Object.values(FILLS).map(
    (colour) => `<fill><patternFill patternType="solid"><fgColor rgb="FF${colour}"/></patternFill></fill>`,
  );
  const borders = ["<bottom/>", '<bottom style="thin"><color rgb="FFD5D9DE"/></bottom>'].map(
    (bottom) => `<border><left/><right/><top/>${bottom}<diagonal/></border>`,
  );
  const tones = Object.values(TONES).map(
    ([text, ground]) =>
      `<dxf><font><color rgb="FF${text}"/></font><fill><patternFill patternType="solid"><bgColor rgb="FF${ground}"/></patternFill></fill></dxf>`,
  );
  return [
    list("numFmts", formats.slice(1)),
    list("fonts", looks.map(fontXml)),
    list("fills", [...RESERVED_FILLS, ...fills]),
    list("borders", borders),
    list("cellStyleXfs", ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
    list(
      "cellXfs",
      looks.flatMap((look, font) => FORMAT_NAMES.map((_, format) => styleXml(look, font, format))),
    ),
    list("cellStyles", ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
    list("dxfs", tones),
  ].join("");
}
