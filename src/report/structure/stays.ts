import { count, fixed, significant } from "../../core/text.js";
import { type Check, type CheckId, kindOf } from "../../structure/check.js";
import {
  type Block,
  captioned,
  heading,
  introduced,
  numeric,
  paragraph,
  prose,
  sentences,
  type Table,
  type Text,
} from "../document.js";
import { checkNotes } from "./checks.js";
import { type Column, tableOf } from "./columns.js";

const PHENOMENA = {
  scruton: "Rain and wind",
  "stay-vortex": "Vortices",
  "dry-galloping": "Dry galloping",
  "wake-galloping": "Wake galloping",
  parametric: "Parametric resonance",
} satisfies Partial<Record<CheckId, string>>;

function byPhenomenon(checks: readonly Check[]): { name: string; all: Check[]; worst: Check }[] {
  // A failure comes before an open question, whatever their ratios.
  const rank = ({ pass }: Check): number => [false, null, true].indexOf(pass);
  return Object.entries(PHENOMENA).flatMap(([id, name]) => {
    const all = checks.filter((check) => check.id === id);
    const [worst] = all.toSorted((a, b) => rank(a) - rank(b) || (a.ratio ?? Infinity) - (b.ratio ?? Infinity));
    return worst ? { name, all, worst } : [];
  });
}

/** The stay that does worst in each check. */
export function worstStays(checks: readonly Check[]): Check[] {
  return byPhenomenon(checks).map(({ worst }) => worst);
}

function inUnit(check: Check, value: number | null): string {
  return value === null ? "" : `${fixed(value)} ${kindOf(check).unit}`.trim();
}

function tally(checks: readonly Check[]): Text {
  const [failed, open, passed] = [false, null, true].map(
    (verdict) => checks.filter(({ pass }) => pass === verdict).length,
  );
  const parts = [passed && count(passed, "passes", "pass"), open && `${open} without a verdict`]
    .filter(Boolean)
    .join(", ");
  return failed ? [{ strong: count(failed, "FAILS", "FAIL") }, parts && `, ${parts}`] : parts;
}

/** A row to each phenomenon, however many stays there are. */
export function staySummary(checks: readonly Check[], brief: boolean): Table {
  const mostDamping = (all: readonly Check[]): string => {
    const needed = all.flatMap(({ dampingNeeded }) => dampingNeeded ?? []);
    if (needed.length === 0) return "";
    // No damper gives as much.
    return Math.max(...needed) > 1 ? "over 1" : significant(Math.max(...needed), 3);
  };
  return tableOf(byPhenomenon(checks), [
    ["Stays", ({ name }) => name],
    ["Worst", ({ worst }) => worst.member ?? ""],
    [numeric("Capacity"), ({ worst }) => inUnit(worst, worst.critical)],
    [numeric("Demand"), ({ worst }) => inUnit(worst, worst.reference)],
    !brief && [numeric("δ needed by all"), ({ all }) => mostDamping(all)],
    ["Verdicts", ({ all }) => tally(all)],
  ]);
}

const MARKS = new Map([
  [false, " F"],
  [null, " ?"],
]);

function eachStay(checks: readonly Check[]): Table {
  const names = [...new Set(checks.map(({ member }) => member))];
  const stays = names.map((name) => checks.filter(({ member }) => member === name));
  const capacity = (title: string, id: CheckId): Column<Check[]> => [
    numeric(title),
    (own) => {
      const check = own.find((each) => each.id === id);
      if (!check) return "";
      const text = `${check.critical === null ? "none" : fixed(check.critical)}${MARKS.get(check.pass) ?? ""}`;
      return check.pass === false ? { strong: text } : text;
    },
  ];
  const frequency = (own: Check[]): string => {
    const first = own.find((check) => check.frequency !== undefined)?.frequency;
    return first === undefined ? "" : fixed(first, 3);
  };
  // The memo prints the project, but not a file of stays, whose units may have been converted.
  const given =
    (symbol: string) =>
    ([rain]: Check[]): string =>
      significant(rain!.steps[0]!.quantities![symbol]!, 4);
  return tableOf(
    stays,
    [
      ["Stay", ([first]) => first!.member ?? ""],
      [numeric("m (kg/m)"), given("m")],
      [numeric("D (m)"), given("D")],
      [numeric("δ"), given("δ")],
      [numeric([{ math: "f_1" }, " (Hz)"]), frequency],
      capacity("Rain: Sc", "scruton"),
      [numeric("δ needed"), ([rain]) => fixed(rain!.dampingNeeded!, 4)],
      capacity("Vortices: Sc", "stay-vortex"),
      capacity("Dry (m/s)", "dry-galloping"),
      capacity("Wake (m/s)", "wake-galloping"),
      capacity("Gap (%)", "parametric"),
    ],
    "dense",
  );
}

function legendOf(checks: readonly Check[]): Text {
  const has = (...ids: CheckId[]): boolean => checks.some(({ id }) => ids.includes(id as CheckId));
  return sentences(
    prose`Here $m$ is the mass, $D$ the diameter and $δ$ the logarithmic decrement. Sc is the Scruton number $2mδ/(ρD^2)$, with $ρ$ the density of the air. “δ needed” is the decrement that would just pass; in a stay's own row, it is that against rain and wind.`,
    checks.some(({ frequency }) => frequency !== undefined) && prose`$f_1$ is the stay's first frequency.`,
    has("dry-galloping", "wake-galloping") && "“Dry” and “Wake” are the onset speeds of those kinds of galloping.",
    has("parametric") &&
      "The gap lies between a frequency of the deck or a tower and the stay's first frequency, or twice that.",
    checks.some(({ pass }) => pass !== true) && "F marks a failure, and ? a check without a verdict.",
  );
}

export function stayBlocks(checks: readonly Check[]): Block[] {
  if (checks.length === 0) return [];
  return [
    heading(3, "Stay cables"),
    ...introduced(
      captioned("The worst stay in each check", staySummary(checks, false)),
      (name) =>
        prose`${name} names the stay that does worst in each check. Against rain and wind and against vortices, capacity and demand are Scruton numbers.`,
    ),
    ...introduced(
      captioned("The results of each stay", eachStay(checks)),
      (name) => prose`${name} gives the results of every stay.`,
    ),
    ...[legendOf(checks), ...checkNotes(checks)].map((text) => paragraph(text, "note")),
  ];
}
