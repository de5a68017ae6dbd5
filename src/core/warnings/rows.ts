import { settings } from "../remedy.js";
import { count, excerpt, fixed, someOf } from "../text.js";
import { wording } from "../warning.js";

// Doubts that arise while a table's rows are read.

export const centuryAssumed = wording("century-assumed", () => ({
  finding:
    "The years have two digits. Those from 40 to 99 are read as 1940 to 1999, and those from 00 to 39 as 2000 to 2039.",
}));

export const unreadableRows = wording(
  "unreadable-row",
  ({ file, total, first }: { file: string; total: number; first: readonly { line: number; text: string }[] }) => {
    const shown = first.map(({ line, text }) => `line ${line} "${excerpt(text, 32)}"`);
    return {
      finding: `${count(total, "row")} of ${file} cannot be read and count${total === 1 ? "s" : ""} as missing: ${someOf(shown, 5, total)}.`,
      action: `Check that the unreadable rows of ${file} hide no storm.`,
    };
  },
);

export const missingCodes = wording(
  "missing-code",
  ({ file, total, lines }: { file: string; total: number; lines: readonly number[] }) => ({
    finding: `${file} has ${count(total, "missing code")} such as 999.9 or −999, read as no value (line ${someOf(lines, 5, total)}).`,
  }),
);

export const markedChange = wording("inhomogeneous", ({ file, times }: { file: string; times: readonly string[] }) => ({
  finding: `The provider marks a change of instrument or site in ${file}, from ${someOf(times)}.`,
  action: "Obtain the station's history for the changes that the provider marks.",
  advice: "Describe each period in station.history.",
  remedies: settings("station.history"),
}));

export const conflictingValues = wording(
  "conflicting-duplicate",
  ({ total, first }: { total: number; first: readonly { time: string; kept: number; dropped: number }[] }) => {
    const shown = first.map(
      ({ time, kept, dropped }) => `${time} (${fixed(kept)} kept, ${fixed(dropped)} m/s dropped)`,
    );
    return {
      finding: `${count(total, "value")} ${total === 1 ? "shares its" : "share their"} time with another; the largest that wind can reach is kept: ${someOf(shown, 3, total)}.`,
    };
  },
);

export const rowsUnaccounted = wording(
  "rows-unaccounted",
  ({ file, rows, total }: { file: string; rows: number; total: number }) => ({
    finding: `${file} has ${count(rows, "row")}, but ${total} are accounted for. Unless a program changed the record after it was read, that is a fault of windbasis.`,
    action: `Do not rely on the result until every row of ${file} is accounted for.`,
  }),
);
