import { WindbasisError } from "../../core/errors.js";
import { allSettings, settingAt } from "../../project/catalogue/index.js";
import type { Setting } from "../../project/catalogue/setting.js";
import { choicesOf } from "../../project/catalogue/wording.js";
import { pathFrom } from "../form/paths.js";
import { entriesOnTheWay } from "../form/stated.js";
import type { Path } from "../settings.js";
import { PROJECT_NAME, type Problem } from "./evaluation.js";

// A refusal names the command's options and the project's keys. Whoever uses the form knows only its labels.

const SETTINGS = allSettings();

/** The options whose keys are spelt otherwise. */
const KEYS_OF_OPTIONS: Record<string, string> = { station: "id", role: "roles" };

/** Text in quotes is the user's own. */
const QUOTED = /("[^"]*")/;
/** An option, or a key with or without its sections; and then any value that is given for it. */
const MENTION =
  /(?<![\w./-])(--[a-z]+(?:-[a-z]+)*|[a-z][a-zA-Z\d]*(?:\.[a-z][a-zA-Z\d]*)*)(?![\w/-]|\.\w)(: (?:\[[^\]]*\]|\{[^}]*\}))?/g;
/** Keys that could not be a word of the sentence. */
const NO_WORD = /[A-Z]|^(xy|crs)$/;
/** A plain word is taken for a key only if it has a value, or is all that is to be added or removed. */
const BEFORE_KEY = /\b([Aa]dd|[Rr]emove|or give|[Gg]ive|state) $/;
const AFTER_KEY = /^([.,;:]|$| or )/;

/** Of the settings that have a key, that which stands closest to the one at fault. */
function nearest(key: string, around: string): Setting | undefined {
  const own = (settingAt(around)?.path ?? around).split(".");
  const closeness = ({ path }: Setting): number => {
    const keys = path.split(".");
    const shared = keys.findIndex((each, i) => each !== own[i]);
    return shared < 0 ? keys.length : shared;
  };
  return SETTINGS.filter((each) => each.key === key).sort((a, b) => closeness(b) - closeness(a))[0];
}

/** "Add years" is about the record, unless `years` is a key of the section at fault. */
function keyBeside(key: string, around: string): Setting | undefined {
  const section = pathFrom(around);
  return [section.slice(0, -1), section, []].map((path) => settingAt([...path, key])).find(Boolean);
}

function mentioned(word: string, around: string, standsAlone: boolean): Setting | undefined {
  if (word.startsWith("--")) {
    const option = word.slice(2);
    return nearest(KEYS_OF_OPTIONS[option] ?? option.replace(/-(.)/g, (_, letter) => letter.toUpperCase()), around);
  }
  if (word.includes(".")) return settingAt(word);
  if (NO_WORD.test(word)) return nearest(word, around);
  return standsAlone ? keyBeside(word, around) : undefined;
}

/** `onMention` is told of each setting that is named. */
function withLabels(text: string, around: string, onMention?: (setting: Setting) => void): string {
  return text.replace(MENTION, (whole: string, word: string, value: string | undefined, start: number) => {
    const [before, after] = [text.slice(0, start), text.slice(start + word.length)];
    const isObject = BEFORE_KEY.test(before) && AFTER_KEY.test(after);
    const setting = mentioned(word, around, isObject || value !== undefined || /^: [\w-]+[,.)]/.test(after));
    if (setting) onMention?.(setting);
    return setting ? `“${setting.label}”` : whole;
  });
}

/** "Give “Order of dates” dmy" is no sentence, and the field lists its own choices. */
function withChoiceLabels(text: string): string {
  return text.replace(/“([^”]+)”:? ([\w-]+)(?:, [\w-]+ or [\w-]+)?/g, (whole: string, label: string, value: string) => {
    const choices = SETTINGS.filter((each) => each.label === label).flatMap(({ shape }) => choicesOf(shape));
    const choice = choices.find((each) => each.value === value);
    if (!choice) return whole;
    return whole.includes(" or ") ? `“${label}”` : `“${label}” as “${choice.label}”`;
  });
}

/** A refusal or a doubt in the form's words. `around` is the setting at fault. */
export function inFormWords(text: string, around = "", onMention?: (setting: Setting) => void): string {
  return text
    .replace(/ \(--[^();]*; ([^()]*) in a project\)/g, " ($1)")
    .replace(/ \([^()]* in a project\)| "windbasis \w+"[^.]*\.|; windbasis \w+ [^.]*/g, "")
    .replace(/, such as \[\{.*?\}\]/g, "")
    .replace(/with --role NAME=\w+( and --role NAME=\w+)?/, "by their roles")
    .split(QUOTED)
    .map((piece, i) => (i % 2 === 1 ? piece : withChoiceLabels(withLabels(piece, around, onMention))))
    .join("")
    .replace(/\bAdd (?=“)/g, "Fill in ");
}

/** As the project's reader writes a path: `elements[1].height`. */
function keyName(setting: string): string {
  return setting.replace(/\.(\d+)/g, (_, index) => `[${Number(index) + 1}]`);
}

/** The other settings that a remedy names. One that shares a list with the setting at fault is of the same entry. */
function namedBy(remedy: string, around: string): Path[] {
  const named = new Set<Setting>();
  inFormWords(remedy, around, (setting) => named.add(setting));
  const own = pathFrom(around);
  const sections = own.map((_, i) => own.slice(0, own.length - i));
  return [...named]
    .filter((setting) => setting !== settingAt(around))
    .map(({ path }) => {
      const shared = sections.find((section) => path.startsWith(`${settingAt(section)?.path}.`));
      return shared ? [...shared, ...pathFrom(path.slice(settingAt(shared)!.path.length))] : pathFrom(path);
    });
}

export function problemOf(error: unknown): Problem {
  if (!(error instanceof WindbasisError)) throw error;
  const { message, problem, remedy, file, setting, choices, blank = false } = error;
  const known = settingAt(setting ?? "");
  const about = {
    file,
    setting,
    choices,
    blank,
    others: known && file === PROJECT_NAME ? namedBy(remedy, setting!) : [],
  };
  const said = `${problem} ${remedy}`.trim();
  if (file !== PROJECT_NAME) {
    const plain = inFormWords(said, setting);
    const placed = message.slice(0, -said.length) + plain;
    return { ...about, message: placed, plain: placed, brief: plain };
  }
  // Only the project's text can show a key that has no field.
  if (!known) return { ...about, message, plain: setting ? message : inFormWords(message), brief: said };
  const subject = `${keyName(setting!)} `;
  const within = entriesOnTheWay(pathFrom(setting!));
  if (said.startsWith(subject)) {
    const rest = inFormWords(said.slice(subject.length), setting);
    const place = within.length > 0 ? ` (${within.join(", ")})` : "";
    return { ...about, message, plain: `“${known.label}”${place} ${rest}`, brief: `This ${rest}` };
  }
  const brief = inFormWords(said, setting);
  return { ...about, message, plain: within.length > 0 ? `In ${within.join(", ")}: ${brief}` : brief, brief };
}
