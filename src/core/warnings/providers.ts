import { settings } from "../remedy.js";
import { count, fixed, someOf } from "../text.js";
import { wording } from "../warning.js";
import { MISSED_PEAKS } from "./screening.js";

// What is known of a provider's own way of measuring.

export const gsodSampling = wording("sparse-sampling", () => ({
  finding:
    "The daily maximum in NOAA's Global Summary of the Day is the highest of the day's hourly or synoptic reports, as few as four, so peaks between them are missed and the speeds run low. Its averaging time is the country's own: 10 minutes in most, 2 in the United States.",
  action: MISSED_PEAKS,
  remedies: settings("station.factor"),
}));

export const modelData = wording("model-data", ({ provider }: { provider: string }) => ({
  finding: `${provider}'s speeds come from a weather model, not from an anemometer. Models smooth storms and understate extremes.`,
  action: "Check the weather model's speeds against a station before designing on them.",
  remedies: settings("station.records"),
}));

export const jmaGustChange = wording("provider-note", () => ({
  finding:
    "The Japan Meteorological Agency's gusts were 0.25 s samples until 2007-12-04 and have been 3 s means since, which read about 10 % lower.",
  action: "Allow for the change in the measurement of gusts in December 2007, if the record spans it.",
  advice: "A record that spans that date needs station.history.",
  remedies: settings("station.history"),
}));

export const visualCrossingSampling = wording("sparse-sampling", () => ({
  finding:
    "Visual Crossing's daily wind speed is the highest of the day's hourly speeds, so peaks between them are missed and the speeds run low.",
  action: MISSED_PEAKS,
  remedies: settings("station.factor"),
}));

export const lcdSampling = wording("sparse-sampling", () => ({
  finding:
    "The hourly wind speed is one short mean at each report, so peaks between reports are missed and the speeds run low.",
  action: MISSED_PEAKS,
  advice: "Where the station has it, --column DailySustainedWindSpeed is each day's highest.",
  remedies: settings("station.column"),
}));

export const metNorwaySampling = wording("sparse-sampling", () => ({
  finding:
    "MET Norway's highest mean of a day or month is the highest of the hourly readings, or of three or four a day at a manual station, so peaks between them are missed and the speeds run low.",
  action: MISSED_PEAKS,
  remedies: settings("station.factor"),
}));

export const meteostatFilling = wording("provider-note", () => ({
  finding:
    "Meteostat fills gaps in a station's reports with a weather model's values, and this file does not say which they are.",
  action: "Check the annual maxima against the national weather service's own record.",
}));

export const blendedStations = wording("provider-note", () => ({
  finding:
    "Visual Crossing's speeds are blended from several stations and models, and belong to no one anemometer, height or terrain.",
  action: "Check Visual Crossing's speeds against a station before designing on them.",
  remedies: settings("station.records"),
}));

/** The rows of one file that carry a provider's mark. */
export interface MarkedRows {
  file: string;
  count: number;
  firstLine: number;
  /** The highest speed written in them, in m/s; NaN if none has one. */
  highest: number;
}

function rowsOf(rows: MarkedRows): string {
  const highest = Number.isNaN(rows.highest) ? "" : `, up to ${fixed(rows.highest)} m/s`;
  return `${count(rows.count, "row")} of ${rows.file} (from line ${rows.firstLine}${highest})`;
}

export const otherMeansLeftOut = wording("provider-note", (rows: MarkedRows & { kind: string }) => ({
  finding: `The provider marks ${rowsOf(rows)} as ${rows.kind}. Such a value is not a measured short mean, and is left out.`,
  action: `Check that no year's storm is among the rows left out as ${rows.kind}.`,
  advice: "Check that no year's storm is among them.",
}));

export const otherMeansKept = wording("provider-note", (rows: MarkedRows & { kind: string }) => ({
  finding: `The provider marks ${rowsOf(rows)} as ${rows.kind}. Such a value is read with the same averaging time as the rest.`,
  action: `Check whether the rows marked as ${rows.kind} fill a period of their own.`,
  advice: "If they fill a period, describe it in station.history.",
  remedies: settings("station.history"),
}));

export const averagingUnmarked = wording("provider-note", (rows: MarkedRows) => ({
  finding: `Met Éireann does not mark ${rowsOf(rows)} as a mean over 60 minutes, by any code that its key explains.`,
  action: "Ask Met Éireann for the averaging time of the unmarked readings.",
  advice: "Ask for their averaging time, or use hm from the daily file.",
  remedies: settings("station.averaging"),
}));

export const midasUnchecked = wording("provider-note", (rows: MarkedRows) => ({
  finding: `The Met Office has not applied its checks to ${rowsOf(rows)}.`,
  action: "Obtain the Met Office's checked version of the record.",
  advice: "Download qc-version-1 instead.",
  remedies: settings("station.records"),
}));

export const midasUnitCode = wording("provider-note", (rows: MarkedRows) => ({
  finding: `The speeds in ${rowsOf(rows)} are read in knots, as the Met Office describes the column, though a code beside them says that they were reported in m/s.`,
  action: "Compare the speeds whose unit is in doubt with the station's other years.",
  advice: "The code is wind_speed_unit_id. Compare them with the station's other years.",
  remedies: settings("station.history"),
}));

export const otherLevel = wording("provider-note", (rows: MarkedRows) => ({
  finding: `The wind in ${rowsOf(rows)} was measured at another height than 10 m.`,
  action: "Confirm the anemometer's height against the level that the file states.",
  advice: "Give the height that their level states as station.height, or choose another with --column.",
  remedies: settings("station.height", "station.column"),
}));

export const otherStationsLeftOut = wording(
  "provider-note",
  ({ file, taken, others }: { file: string; taken: string; others: string[] }) => ({
    finding: `${file} holds the wind of several stations. Only ${taken} is read, as no other has more days. That leaves out ${someOf(others)}.`,
    action: `Confirm that ${taken} is the station that is meant.`,
    advice: "Choose one with --station (station.id in a project).",
    remedies: settings("station.id"),
  }),
);
