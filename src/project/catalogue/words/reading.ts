import { FORMATS, PLAIN_TABLE } from "../../../records/formats/index.js";
import { type WordTable, words } from "../setting.js";
import { RECOGNISED, spelledOut } from "./common.js";

export const ROLE_LABELS = {
  mean: "Mean speed at each reading",
  "highest-mean": "Highest mean speed",
  gust: "Highest gust",
  average: "Average of a day or more",
  eastward: "Eastward component",
  northward: "Northward component",
  direction: "Wind direction",
  deviation: "Standard deviation",
  station: "Station's name or number",
  parameter: "What the row measures",
  value: "The row's measurement",
  unit: "The row's unit",
  flag: "Quality mark or code",
  other: "Something else",
};

/** How a record is read. */
export const READING: WordTable = {
  records: words("Files of the record", "The files as the weather service delivered them.", {
    names: "file",
    entry: "file",
  }),
  column: words("Speed column", "The column that holds the wind speeds, by its name or its number.", {
    ...RECOGNISED,
    title: "Column from which the speeds are read",
    names: "column",
  }),
  unit: words("Unit", "The unit of the speeds in the file. It is never guessed.", {
    title: "Unit of the recorded speeds",
    otherwise: "The file's",
  }),
  format: words("Format", "The weather service whose layout the file has.", {
    ...RECOGNISED,
    title: "Format of the record",
    choices: { [PLAIN_TABLE]: "Plain table", ...Object.fromEntries(FORMATS.map(({ id, name }) => [id, name])) },
  }),
  id: words(
    "Station in the file",
    'If the files hold several stations, the number or name of the one to read. "all" joins the numbers of one station.',
    { choices: { all: "All, as one station" } },
  ),
  sheet: words("Sheet", "The sheet of a workbook that holds the record.", { ...RECOGNISED, names: "sheet" }),
  separator: words("Separator", "What stands between the cells of a line.", {
    ...RECOGNISED,
    choices: {
      ...spelledOut("comma", "semicolon", "tab", "spaces"),
      bar: "Vertical bar",
      aligned: "Aligned columns",
      none: "None: one column",
    },
  }),
  headerLine: words(
    "Line of the headings",
    "Counted from 1 at the top of the file. Give 0 if there are no headings.",
    RECOGNISED,
  ),
  encoding: words("Encoding", "How the file stores its letters. Change it if the headings look wrong.", {
    ...RECOGNISED,
    choices: {
      "utf-8": "Unicode (UTF-8)",
      "utf-16le": "Unicode (UTF-16 LE)",
      "utf-16be": "Unicode (UTF-16 BE)",
      "windows-1252": "Western European",
      "windows-1251": "Cyrillic",
      shift_jis: "Japanese (Shift JIS)",
      "euc-kr": "Korean (EUC-KR)",
      gbk: "Simplified Chinese (GBK)",
      big5: "Traditional Chinese (Big5)",
    },
  }),
  dateOrder: words("Order of dates", "Says whether 01/02/2020 is in February or in January.", {
    ...RECOGNISED,
    choices: { dmy: "Day first", mdy: "Month first", ymd: "Year first" },
  }),
  shape: words("Shape of the table", "What one row of the table holds.", {
    ...RECOGNISED,
    choices: {
      list: "A row for each time",
      long: "A row for each time and quantity",
      "years-across": "A column for each year",
      "months-across": "A column for each month",
      "days-across": "A column for each day",
      "hours-across": "A column for each hour",
    },
  }),
  timeColumns: words(
    "Columns of the date",
    'The columns that date a row, the largest part first, or each with its part, as hour=Std. "none" says that there are no dates.',
    { ...RECOGNISED, names: "column", entry: "column", choices: { none: "No dates" } },
  ),
  roles: words("Roles of columns", "What a column holds, where it was not recognised correctly.", {
    ...RECOGNISED,
    choices: ROLE_LABELS,
  }),
  directionColumn: words(
    "Direction column",
    'The column that holds the wind\'s direction. "none" reads no directions.',
    {
      ...RECOGNISED,
      names: "column",
      choices: { none: "No directions" },
    },
  ),
  directionConvention: words("Directions are", "Most records give the direction from which the wind comes.", {
    ...RECOGNISED,
    title: "Meaning of the directions",
    choices: { from: "Where the wind comes from", towards: "Where the wind goes" },
  }),
  directionUnit: words("Unit of directions", "How the directions are written. Numbered points end with north.", {
    ...RECOGNISED,
    choices: {
      degrees: "Degrees, 0 to 360",
      signed: "Degrees, −180 to 180",
      tens: "Tens of degrees",
      ...spelledOut("radians", "8-points", "16-points", "32-points"),
    },
  }),
  directionLetters: words("The letter O", "Among points of the compass, O is east in German and west in French.", {
    ...RECOGNISED,
    title: "Meaning of the letter O in directions",
    choices: { "o-east": "East", "o-west": "West" },
  }),
};
