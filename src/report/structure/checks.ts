import { fixed, someOf, startOfSentence } from "../../core/text.js";
import { type Check, COMPLETED, checkName as kindName, kindOf } from "../../structure/check.js";
import { describeAngles } from "../../structure/tunnel-tests.js";
import { numeric, prose, type Table, type Text } from "../document.js";
import { type Column, tableOf } from "./columns.js";

export function verdictWords({ pass }: Pick<Check, "pass">): Text {
  if (pass === null) return "no verdict";
  return pass ? "passes" : { strong: "FAILS" };
}

function verdict(check: Check): Text {
  if (!check.pass) return verdictWords(check);
  const byAmplitude = kindOf(check).amplitudeUnit && !(check.ratio! > 1);
  return `passes${byAmplitude ? " by amplitude" : ""}${check.marginal ? ", marginal" : ""}`;
}

function rarity({ returnPeriod, critical, station }: Check): string {
  if (critical === null) return "";
  if (returnPeriod === null || returnPeriod > 1e5) return "over 100,000";
  if (returnPeriod < 1.05) return "every year";
  return `${Number(returnPeriod.toPrecision(2)).toLocaleString("en")}${station ? ` (${station})` : ""}`;
}

export function checkName({ id, member, mode }: Check): string {
  return [startOfSentence(kindName(id)), member, mode].filter(Boolean).join(", ");
}

function measuredMark({ measured, angle }: Check): string {
  if (angle !== undefined) return ` (${measured ? "measured" : "tested"} at ${describeAngles([angle])})`;
  return measured ? " (measured)" : "";
}

export function amplitudeText(check: Check, amplitude: number | null): string {
  return amplitude === null ? "" : `${fixed(amplitude, 3)}${kindOf(check).amplitudeUnit}`;
}

function swing(check: Check): string {
  const { amplitude, allowable } = check;
  if (allowable === null) return amplitudeText(check, amplitude);
  const limit = `limit ${amplitudeText(check, allowable)}`;
  return amplitude === null ? limit : `${fixed(amplitude, 3)}, ${limit}`;
}

/** The column of stages, if any row is of one. */
export function stateColumn<Row extends { stage: string }>(rows: readonly Row[]): Column<Row> {
  return rows.some(({ stage }) => stage !== COMPLETED) && ["State", ({ stage }) => stage];
}

/** The checks of the deck and the towers. `brief` leaves out what does not fit a tablet. */
export function checksTable(checks: readonly Check[], withRecord: boolean, brief: boolean): Table {
  return tableOf(checks, [
    stateColumn(checks),
    ["Check", (check) => checkName(check) + measuredMark(check)],
    !brief && ["Needed", ({ needed }) => (needed ? "yes" : "no")],
    [numeric("Onset (m/s)"), ({ critical }) => (critical === null ? "" : fixed(critical))],
    [numeric("Reference (m/s)"), ({ reference }) => fixed(reference)],
    !brief && [numeric("Ratio"), ({ ratio }) => (ratio === null ? "" : fixed(ratio, 2))],
    !brief && [numeric("Amplitude"), swing],
    withRecord && [numeric("Reached once in (years)"), rarity],
    ["Verdict", verdict],
  ]);
}

/** Each note once, after the checks or members that it is about. */
export function checkNotes(checks: readonly Check[]): Text[] {
  const notes = [...new Set(checks.flatMap(({ note }) => note ?? []))];
  return notes.map((note) => {
    const about = checks.filter((check) => check.note === note);
    const [first] = about;
    const subjects =
      kindOf(first!).part === "stay"
        ? `${startOfSentence(kindName(first!.id))} of ${someOf([...new Set(about.map(({ member }) => member ?? ""))], 4)}`
        : [...new Set(about.map(checkName))].join("; ");
    return prose`${{ strong: `${subjects}.` }} ${note}`;
  });
}

/** The results at each angle of attack, where a wind tunnel gave them so. */
export function anglesTable(checks: readonly Check[]): Table {
  const rows = checks.flatMap((check) =>
    (check.byAngle ?? []).map((result) => ({ ...result, check, stage: check.stage })),
  );
  return tableOf(
    rows,
    [
      stateColumn(rows),
      ["Check", ({ check }) => checkName(check)],
      [numeric("Angle"), ({ angle }) => describeAngles([angle])],
      [numeric("Onset (m/s)"), ({ critical }) => (critical === null ? "" : fixed(critical))],
      [numeric("Amplitude"), ({ check, amplitude }) => amplitudeText(check, amplitude)],
      ["Verdict", (row) => [verdictWords(row), row.angle === row.check.angle ? " (governs)" : ""].flat()],
    ],
    "dense",
  );
}
