import { fixed, significant } from "../../core/text.js";
import type { AmplitudeEstimate, Check, Exposure } from "../../structure/check.js";
import { type Block, captioned, headed, introduced, numeric, paragraph, prose, type Table } from "../document.js";
import { amplitudeText, checkName, stateColumn } from "./checks.js";
import { tableOf } from "./columns.js";

const BASES: Record<AmplitudeEstimate["basis"], string> = {
  smooth: "smooth",
  formula: "turbulent, by formula",
  stated: "turbulent, as stated",
  compared: "turbulent, for comparison",
  measured: "measured",
};

function readingsTable(checks: readonly Check[]): Table {
  const rows = checks.flatMap((check) =>
    (check.readings ?? []).map((reading, i) => ({ ...reading, check, first: i === 0, stage: check.stage })),
  );
  const state = stateColumn(rows);
  const within = ({ amplitude, check: { allowable } }: (typeof rows)[number]): string => {
    if (allowable === null) return "";
    return amplitude < allowable ? "met" : "exceeded";
  };
  return tableOf(
    rows,
    [
      state && ["State", ({ first, stage }) => (first ? stage : "")],
      ["Check", ({ first, check }) => (first ? checkName(check) : "")],
      ["Flow", ({ basis, governs }) => (governs ? { strong: `${BASES[basis]} (governs)` } : BASES[basis])],
      [numeric("Amplitude"), ({ check, amplitude }) => amplitudeText(check, amplitude)],
      [numeric("Allowable"), ({ check }) => amplitudeText(check, check.allowable)],
      ["Limit", within],
      [numeric("δ needed"), ({ dampingNeeded }) => (dampingNeeded === null ? "" : fixed(dampingNeeded, 3))],
    ],
    "dense",
  );
}

function exposureNote({ unit, across, station }: Exposure): string {
  return [
    `The times are for a whole year, from the Weibull fit of ${station === null ? "the record" : station}, which is of everyday wind and runs low at the speeds of storms.`,
    across
      ? "Only the component across the deck is counted."
      : "Wind from any side is counted as across the deck: to narrow that takes both the bearing of the bridge and a record with directions.",
    unit === "days"
      ? "A record of daily maxima gives no hours, only the days on which the wind reaches the range."
      : "",
  ]
    .join(" ")
    .trim();
}

function exposureBlocks(checks: readonly Check[]): Block[] {
  const rows = checks.flatMap((check) => (check.exposure ? { ...check.exposure, check, stage: check.stage } : []));
  const [first] = rows;
  if (!first) return [];
  const time = first.unit === "hours" ? "Hours a year in the range" : "Days a year that reach it";
  const times = tableOf(
    rows,
    [
      stateColumn(rows),
      ["Check", ({ check }) => checkName(check)],
      [numeric("Range (m/s)"), ({ from, to }) => `${fixed(from)} to ${fixed(to)}`],
      [numeric(time), ({ perYear }) => (perYear < 0.1 ? "under 0.1" : significant(perYear, 2))],
    ],
    "dense",
  );
  return introduced(
    captioned("How often the wind is in the range of vortex shedding", times),
    (name) =>
      prose`${name} shows how often the wind blows at the speeds at which vortices lock on to the deck. ${exposureNote(first)}`,
  );
}

/** Each reading of the deck's amplitudes, and how long the wind blows at those speeds. */
export function vortexBlocks(checks: readonly Check[]): Block[] {
  const readings = checks.some((check) => check.readings?.length)
    ? [
        ...introduced(
          captioned("The amplitudes of vortex shedding", readingsTable(checks)),
          (name) => prose`${name} gives the amplitude in smooth and in turbulent flow.`,
        ),
        paragraph(
          "The reduction for turbulence can reach zero, yet decks that it clears have vibrated in smooth flow. “δ needed” is the logarithmic decrement at which an amplitude would be the allowable one, if it falls as 1/δ.",
          "note",
        ),
      ]
    : [];
  return headed("Vortex shedding of the deck", [...readings, ...exposureBlocks(checks)]);
}
