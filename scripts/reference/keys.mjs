// The reference of a project's keys, from the catalogue of settings.
import { CATALOGUE, keysIn, settingAt } from "../../src/project/catalogue/index.js";
import { choicesOf, defaultInWords, shapeInWords } from "../../src/project/catalogue/wording.js";
import { anchorOf, capitalised, code, table } from "../markdown.mjs";

/** Sections that repeat the keys of another, where those are told once. */
const REPEATS = {
  stations: "station",
  "station.keep": "station.exclude",
  "station.history": "station",
  "station.siteRecord": "station",
  "site.mast": "station",
  "site.topography": "station.topography",
  "erection.heights": "elements",
  "erection.deck": "deck",
  "erection.dynamics": "dynamics",
  "erection.stages": "erection",
  "deck.measured.byAngle": "deck.measured",
  stayTable: "stayCables",
};

/** A section with no more keys than this stands in the table of the section that holds it. */
const FEW_KEYS = 2;

/** A limit this high only keeps out infinity, and tells a reader nothing. */
const NO_LIMIT = 1e12;

const linkTo = (path, text = code(path)) => `[${text}](#${anchorOf(path)})`;
const isSection = ({ shape }) => keysIn(shape).length > 0;
const hasOwnTable = ({ path, shape }) => path in REPEATS || keysIn(shape).length > FEW_KEYS;

function valuesOf(shape) {
  const choices = choicesOf(shape)
    .map(({ value }) => code(value))
    .join(", ");
  switch (shape.kind) {
    case "number":
      if (shape.range?.max >= NO_LIMIT) return `above ${shape.range.min}`;
      return shapeInWords(shape).replace(/^a number | \(.*\)$/g, "");
    case "text":
      return shape.names ? `${shape.names} name` : "text";
    case "choice":
      return choices;
    case "time":
      return "time";
    case "flag":
      return "`true`, `false`";
    case "section":
      return "keys";
    case "list":
      return `list: ${valuesOf(shape.item)}`;
    case "map":
      return `for each column: ${choices}`;
    case "either":
      return `${choices}; or ${valuesOf(shape.other)}`;
    default:
      return shapeInWords(shape);
  }
}

/** A choice or a flag is shown as it is written in the file. */
function ifLeftOut(setting) {
  if (setting.required && setting.otherwise === undefined) return "**Required**";
  if (["string", "boolean"].includes(typeof setting.default)) return code(setting.default);
  return capitalised(defaultInWords(setting) ?? "");
}

function rowsOf(setting, prefix = "") {
  const { key, path, label, unit, help, shape } = setting;
  const name = code(prefix + key);
  const labelAddsNothing = label.replaceAll(" ", "").toLowerCase() === key.toLowerCase();
  const meaning = labelAddsNothing ? help : `${label}. ${help}`;
  const cells = [meaning, capitalised(`${valuesOf(shape)}${unit ? ` (${unit})` : ""}`), ifLeftOut(setting)];
  if (hasOwnTable(setting)) return [[linkTo(path, name), ...cells]];
  return [[name, ...cells], ...keysIn(shape).flatMap((inner) => rowsOf(inner, `${prefix}${key}.`))];
}

const tableOf = (settings) =>
  table(
    ["Key", "Meaning", "Value", "If left out"],
    settings.flatMap((setting) => rowsOf(setting)),
  );

function repeatedKeys({ path, shape }) {
  if (!(path in REPEATS)) return [];
  return keysIn(shape).filter(({ key, help, required }) => {
    const model = settingAt(`${REPEATS[path]}.${key}`);
    return model?.help === help && (model.required || !required);
  });
}

function sayRepeated({ path, shape }, repeated) {
  const model = REPEATS[path];
  const isAll = repeated.length === keysIn(settingAt(model).shape).length;
  const which = isAll ? "." : `: ${repeated.map(({ key }) => code(key)).join(", ")}.`;
  const relaxed = repeated.some(({ key, required }) => !required && settingAt(`${model}.${key}`).required);
  const also = repeated.length < keysIn(shape).length ? " also" : "";
  return `It${also} takes ${isAll ? "the" : "these"} keys of ${linkTo(model)}${which}${relaxed ? " Here they are optional." : ""}`;
}

function sectionsOf(setting) {
  const repeated = repeatedKeys(setting);
  const own = keysIn(setting.shape).filter((each) => !repeated.includes(each));
  const inner = own.filter(isSection).flatMap(sectionsOf);
  if (!hasOwnTable(setting)) return inner;
  return [
    `${setting.path.includes(".") ? "###" : "##"} ${setting.path}`,
    ...(own.length > 0 ? [tableOf(own)] : []),
    ...(repeated.length > 0 ? [sayRepeated(setting, repeated)] : []),
    ...inner,
  ];
}

export function keysReference() {
  return ["## Top level", tableOf(CATALOGUE), ...CATALOGUE.filter(isSection).flatMap(sectionsOf)].join("\n\n");
}
