import { type Averaging, averagingInWords } from "../averaging.js";
import { settings } from "../remedy.js";
import { someOf } from "../text.js";
import { wording } from "../warning.js";

// Doubts about what a table's columns mean.

export const unitConflict = wording(
  "unit-conflict",
  ({ file, column, stated, given }: Record<"file" | "column" | "stated" | "given", string>) => ({
    finding: `${file} gives "${column}" in ${stated}, but it is read in ${given}, as asked.`,
    action: `Confirm that the speeds are in ${given}, although the file says ${stated}.`,
    remedies: settings("station.unit"),
  }),
);

export const unitAssumed = wording("unit-assumed", ({ file }: { file: string }) => ({
  finding: `${file} states no unit, so its speeds are read as m/s.`,
  action: `Confirm that the speeds in ${file} are in m/s.`,
  advice: "If they are not, give --unit.",
  remedies: settings("station.unit"),
}));

export const unitBorrowed = wording(
  "unit-assumed",
  ({ file, column, other, unit }: Record<"file" | "column" | "other" | "unit", string>) => ({
    finding: `${file} states no unit for "${column}", so it is read in ${unit}, as "${other}" is.`,
    action: `Confirm that the speeds in ${file} are in ${unit}.`,
    advice: "If that is wrong, give --unit.",
    remedies: settings("station.unit"),
  }),
);

export const averagingConflict = wording(
  "averaging-conflict",
  (figures: { file: string; column: string; meaning: string; stated: Averaging; given: Averaging }) => ({
    finding: `By ${figures.file}, "${figures.column}" is the ${figures.meaning}, measured over ${averagingInWords(figures.stated)}. It is taken as measured over ${averagingInWords(figures.given)} instead, as asked.`,
    action: `Confirm that the speeds are averaged over ${averagingInWords(figures.given)}, although the file says otherwise.`,
    remedies: settings("station.averaging"),
  }),
);

export const filesSkipped = wording("file-skipped", ({ files }: { files: readonly string[] }) => ({
  finding: `No wind record is found in ${someOf(files, 3)}, so nothing is read from there.`,
  remedies: settings("station.records"),
}));

function confirmSpeeds(column: string): string {
  return `Confirm that the column "${column}" holds the wind speeds.`;
}

export const notHeadedAsSpeed = wording("column-doubt", ({ column, other }: { column: string; other: string }) => ({
  finding: `Column "${column}" is not headed as a wind speed, while "${other}" is.`,
  action: confirmSpeeds(column),
  remedies: settings("station.column"),
}));

export const notKnownSpeed = wording("column-doubt", ({ column, format }: { column: string; format: string }) => ({
  finding: `Column "${column}" is not one of the wind speeds known in ${format} files.`,
  action: confirmSpeeds(column),
  remedies: settings("station.column"),
}));

export const nothingSaysWind = wording("column-doubt", ({ file, column }: { file: string; column: string }) => ({
  finding: `Nothing in ${file} says that "${column}" holds wind speeds.`,
  action: confirmSpeeds(column),
  advice: "If it does, confirm that with --column or --unit.",
  remedies: settings("station.column", "station.unit"),
}));

export const mayBeWater = wording("column-doubt", ({ column, other }: { column: string; other: string }) => ({
  finding: `"${column}" is read as the wind's speed, but no heading names the wind, and "${other}" is of something else.`,
  action: confirmSpeeds(column),
  remedies: settings("station.column"),
}));

export const roleOverruled = wording("column-doubt", ({ column, meaning }: { column: string; meaning: string }) => ({
  finding: `"${column}" seems to hold ${meaning}, but it is read as a wind speed, as asked.`,
  action: confirmSpeeds(column),
  remedies: settings("station.column", "station.roles"),
}));

export const spotReadings = wording("sparse-sampling", ({ column }: { column: string }) => ({
  finding: `"${column}" is read at one time of day, so nearly every peak is missed and the maxima are far too low.`,
  action: "Obtain a record of each day's highest speed in place of readings at one time of day.",
  remedies: settings("station.column"),
}));

export const momentaryReadings = wording("sparse-sampling", ({ column }: { column: string }) => ({
  finding: `"${column}" is taken as the highest gust since the last reading. If it is only the speed at that moment, the maxima run low and no gust factor applies.`,
  action: `Confirm that each value of "${column}" is the highest gust since the last reading.`,
  advice: "In that case state sampling: fixed-time in a project.",
  remedies: settings("station.sampling"),
}));

export const maximaAssumed = wording(
  "maxima-assumed",
  ({ column, period }: { column: string; period: "day" | "month" | "year" }) => ({
    finding: `Each value of "${column}" is taken as its ${period}'s highest speed. If they are averages, every result is far too low.`,
    action: `Confirm that the column "${column}" holds highest speeds, and not averages.`,
    advice: "Give --averaging to confirm.",
    remedies: settings("station.averaging"),
  }),
);

export const averageOverruled = wording("maxima-assumed", ({ column }: { column: string }) => ({
  finding: `"${column}" looks like averages over a day or more, but it is read as maxima, since an averaging time was given. If they are averages, every result is far too low.`,
  action: `Confirm that the column "${column}" holds highest speeds, and not averages.`,
  remedies: settings("station.column"),
}));

export const undated = wording("undated", () => ({
  finding: "The table has no years or dates, so each value is taken as one year's maximum.",
  action: "Confirm that each value of the table is one year's maximum.",
  remedies: settings("station.timeColumns"),
}));
