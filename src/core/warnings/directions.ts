import { settings } from "../remedy.js";
import { someOf } from "../text.js";
import { wording } from "../warning.js";

// Doubts about a table's column of directions.

export const directionMayBeTowards = wording(
  "direction-doubt",
  ({ column, note }: { column: string; note: string }) => ({
    finding: `"${column}" is read as where the wind comes from, but a line above the table says "${note}".`,
    action: "Confirm that the directions are those from which the wind comes.",
    advice: "Settle it with --direction-convention from or towards.",
    remedies: settings("station.directionConvention"),
  }),
);

export const directionUnitInferred = wording(
  "direction-doubt",
  ({ column, unit }: { column: string; unit: string }) => ({
    finding: `By their range, the directions in "${column}" are ${unit}, and they are read so.`,
    action: `Confirm that the directions are ${unit}.`,
    advice: "Confirm or change that with --direction-unit.",
    remedies: settings("station.directionUnit"),
  }),
);

export const directionSliver = wording(
  "direction-doubt",
  ({ column, from, to }: { column: string; from: number; to: number }) => ({
    finding: `All the directions in "${column}" lie between ${from}° and ${to}°. They may be compass points by number, or from a stuck vane, or not the wind's.`,
    action: `Confirm that the column "${column}" holds the directions of the wind, in degrees.`,
    advice: "Check --direction-column and --direction-unit.",
    remedies: settings("station.directionColumn", "station.directionUnit"),
  }),
);

export const directionLetterO = wording("direction-doubt", ({ column }: { column: string }) => ({
  finding: `The directions in "${column}" are not used, since its letter O could be east or west.`,
  action: "Find out whether the letter O among the directions means east or west.",
  advice: "Give --direction-letters o-east or o-west.",
  remedies: settings("station.directionLetters"),
}));

export const directionsUnread = wording(
  "direction-doubt",
  ({ column, cells }: { column: string; cells: readonly string[] }) => ({
    finding: `"${column}" has directions that cannot be read, and count as missing: ${someOf(cells)}.`,
    remedies: settings("station.directionColumn"),
  }),
);

export const directionOverruled = wording(
  "direction-doubt",
  ({ column, meaning }: { column: string; meaning: string }) => ({
    finding: `"${column}" seems to hold ${meaning}, but it is read as the wind's direction, as asked.`,
    action: `Confirm that the column "${column}" holds the directions of the wind.`,
    remedies: settings("station.directionColumn"),
  }),
);

export const axesAssumed = wording("direction-doubt", ({ columns }: { columns: string }) => ({
  finding: `The directions take ${columns} to point east and north. If they are an instrument's own axes, only the speeds are right.`,
  action: `Confirm that the components ${columns} point east and north.`,
}));

export const directionsNotJoined = wording("direction-doubt", ({ column }: { column: string }) => ({
  finding: `The directions in the rows of "${column}" cannot be joined to the speeds, and are not used.`,
  advice: "Give them as a column beside the speeds.",
  remedies: settings("station.records"),
}));
