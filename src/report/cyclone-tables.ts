import { MONTH_NAMES } from "../core/calendar.js";
import { sectorName } from "../core/compass.js";
import { describeLocation } from "../core/location.js";
import { capitalised, count, fixed, percent, runs, significant } from "../core/text.js";
import type { Assumption } from "../cyclones/assumptions.js";
import type { CycloneClimate, SpeedAtPeriod } from "../cyclones/describe.js";
import { TRACK_FORMATS } from "../cyclones/formats/index.js";
import { REACH } from "../cyclones/passage.js";
import { BASINS } from "../cyclones/track.js";
import type { TyphoonStudy } from "../hazard/typhoon-study.js";
import { numeric, prose, type Table, type Text, table } from "./document.js";
import { confidenceLevel, describeInterval } from "./wording.js";

// Tables and sentences about cyclones, for the memo and the command alike.

export const SPEED_DEFINITION =
  "Simulated speeds are 10-minute means at 10 m over level open country (terrain II), in m/s, from tropical cyclones alone and without any margin.";

const WORST = 10;

export function describeTracks({ tracks, location, hindcast, model }: CycloneClimate): string {
  const { format, agency, basin, years, reliableFrom } = tracks;
  const source = `${TRACK_FORMATS[format].name}${agency ? `, with the intensities of the agency ${agency}` : ""}`;
  return `The tracks are read as ${source}, for the ${BASINS[basin]}. The years in use are ${runs(years)}. The intensities count as reliable from ${reliableFrom.year}, since when ${reliableFrom.since}. In these ${years.length} years, ${count(hindcast.length, "storm")} came within ${REACH} km of ${describeLocation(location)}. With ${model.copies} shifted copies of each, they make ${count(model.simulatedYears, "simulated year")}.`;
}

/** A dash where cyclones do not come that often. */
function shown(speed: number | null | undefined): string {
  return speed ? fixed(speed) : "–";
}

function atFocus({ returnPeriod }: CycloneClimate, levels: readonly SpeedAtPeriod[]): string {
  return shown(levels.find((level) => level.returnPeriod === returnPeriod)!.speed);
}

export function levelsTable({ returnLevels, crossCheck, confidence }: CycloneClimate): Table {
  const headings = ["Return period (years)", "Simulated", `${confidenceLevel(confidence)} interval`];
  return table(
    [...headings, "Cross-check"].map(numeric),
    returnLevels.map((level, i) => [
      significant(level.returnPeriod, 4),
      { strong: shown(level.speed) },
      level.speed > 0 ? describeInterval(level, "bootstrap") : "",
      crossCheck ? shown(crossCheck.returnLevels[i]!.speed) : "too few storms",
    ]),
  );
}

export function describeWorst({ hindcast }: CycloneClimate): string {
  return `${hindcast.length > 1 ? `These are the ${Math.min(WORST, hindcast.length)} worst storms` : "This is the one storm"}, with the wind that the model gives at the site. The speeds are not observations.`;
}

export function worstTable({ hindcast }: CycloneClimate): Table {
  return table(
    ["Storm", "Number", "Peak (UTC)", ...["Centre (hPa)", "Distance (km)", "Wind from", "Speed (m/s)"].map(numeric)],
    hindcast
      .slice(0, WORST)
      .map(({ id, name, time, pressure, distance, direction, speed, tropical }) => [
        `${name ?? "unnamed"}${tropical ? "" : " (not tropical)"}`,
        id,
        time,
        fixed(pressure, 0),
        fixed(distance, 0),
        sectorName((22.5 * Math.round(direction / 22.5)) % 360, 16),
        fixed(speed),
      ]),
  );
}

export function describeParts({ returnPeriod }: CycloneClimate): string {
  return `These are the speeds that cyclones exceed once in ${significant(returnPeriod, 4)} years from each direction, and in each month. A storm counts in every sector through which its wind turns; hills, which turn it further, are not modelled. A dash means that cyclones are rarer than that, not that there is no wind.`;
}

export function sectorsTable(climate: CycloneClimate): Table {
  const { sectors } = climate;
  const names = sectors.map(({ direction }) => numeric(sectorName(direction, sectors.length)));
  return table(names, [sectors.map(({ returnLevels }) => atFocus(climate, returnLevels))], "dense");
}

export function monthsTable(climate: CycloneClimate): Table {
  const { months } = climate;
  return table(
    ["", ...MONTH_NAMES.map((name) => numeric(name.slice(0, 3)))],
    [
      ["Storms", ...months.map(({ storms }) => `${storms}`)],
      ["Speed (m/s)", ...months.map(({ returnLevels }) => atFocus(climate, returnLevels))],
    ],
    "dense",
  );
}

const ASSUMPTIONS: Record<Assumption["id"], { name: string; show(value: number): string }> = {
  "surface-ratio": { name: "Surface ratio", show: (value) => significant(value, 3) },
  "model-error": { name: "Model error of each peak", show: String },
  shape: {
    name: "Shape of the pressure profile",
    show: (by) => (by === 0 ? "by its formula" : `${by > 0 ? "+" : ""}${fixed(by)}`),
  },
  radius: { name: "Radius of strongest wind", show: (factor) => (factor === 1 ? "by its formula" : `× ${factor}`) },
  shift: { name: "Scatter of the tracks' shifts", show: (value) => `${value} km` },
  "ambient-pressure": { name: "Pressure far away", show: (value) => `${value} hPa` },
};

/** A second simulation has noise of its own, so a tenth of a per cent would mean nothing. */
function roughly(change: number): string {
  return `${change >= 0.005 ? "+" : ""}${percent(change)}`;
}

export function sensitivityTable({ assumptions, returnPeriod }: CycloneClimate): Table {
  return table(
    ["Assumption", "In use", `Another value, and its effect at ${significant(returnPeriod, 4)} years`],
    assumptions.map(({ id, value, others }) => {
      const { name, show } = ASSUMPTIONS[id];
      return [name, show(value), others.map((each) => `${show(each.value)} gives ${roughly(each.change)}`).join("; ")];
    }),
  );
}

export function sourcesTable({ sources, confidence }: TyphoonStudy): Table {
  const rows = sources.map((source) =>
    [
      `${capitalised(source.name)}${source.governs ? " (governs)" : ""}`,
      source.derived === null ? "" : fixed(source.derived),
      source.lower === null && source.upper === null ? "" : describeInterval(source, "bootstrap"),
    ].map((cell): Text => (source.governs ? { strong: cell } : cell)),
  );
  return table(
    ["Source", numeric(prose`Derived $U_10$ (m/s)`), numeric(`${confidenceLevel(confidence)} interval`)],
    rows,
  );
}
