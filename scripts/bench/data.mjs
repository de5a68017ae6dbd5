// Synthetic records for the benchmark.
import { closeSync, existsSync, openSync, writeSync } from "node:fs";
import { join } from "node:path";
import { seededRandom } from "../../dist/core/random.js";

const DAY = 86_400_000;
const CLOCKS = Array.from({ length: 144 }, (_, i) => new Date(600_000 * i).toISOString().slice(11, 16).split(":"));

/** Each layout's header, and its row for a reading. reference.R knows them by these keys. */
export const LAYOUTS = {
  iso: {
    title: "Plain ISO",
    header: "time,speed (m/s),direction\n",
    row: ([year, month, day], [hour, minute], speed, direction) =>
      `${year}-${month}-${day}T${hour}:${minute}:00Z,${speed.toFixed(1)},${direction}\n`,
  },
  dwd: {
    title: "DWD's",
    header: "STATIONS_ID;MESS_DATUM;  QN;FF_10;DD_10;eor\r\n",
    row: (date, clock, speed, direction) =>
      `       9999;${date.join("")}${clock.join("")};    3;${speed.toFixed(1).padStart(6)};${`${direction}`.padStart(4)};eor\r\n`,
  },
  gust: {
    title: "`31/01/2020 14:00`, with a gust",
    header: "time,speed (m/s),gust (m/s),direction\r\n",
    row: ([year, month, day], [hour, minute], speed, direction, gust) =>
      `${day}/${month}/${year} ${hour}:${minute},${speed.toFixed(1)},${gust.toFixed(1)},${direction}\r\n`,
  },
  tabs: {
    title: "Tabs, date and time apart",
    header: "date\ttime\tspeed (m/s)\tdirection\n",
    row: (date, clock, speed, direction) =>
      `${date.join("-")}\t${clock.join(":")}\t${speed.toFixed(1)}\t${direction}\n`,
  },
};

/** Readings every 10 minutes until the end of 2019, with Rayleigh speeds and uniform directions: the same in every layout. */
export function writeReadings(path, years, { header, row }) {
  const [file, random] = [openSync(path, "w"), seededRandom(years)];
  writeSync(file, header);
  for (let day = Date.UTC(2020 - years, 0); day < Date.UTC(2020, 0); day += DAY) {
    const date = new Date(day).toISOString().slice(0, 10).split("-");
    const rows = CLOCKS.map((clock) => {
      const speed = 7 * Math.sqrt(-Math.log(random()));
      return row(date, clock, speed, Math.ceil(360 * random()), speed * (1.3 + 0.4 * random()));
    });
    writeSync(file, rows.join(""));
  }
  closeSync(file);
}

/** The name of the folder's file of 50 years in a layout, which is written when it is first asked for. */
export function fiftyYears(folder, layout) {
  const name = `${layout}.txt`;
  if (!existsSync(join(folder, name))) writeReadings(join(folder, name), 50, LAYOUTS[layout]);
  return name;
}

export function annualMaxima(years) {
  const random = seededRandom(years);
  const rows = Array.from(
    { length: years },
    (_, i) => `${2020 - years + i},${(22 - 2.5 * Math.log(-Math.log(random()))).toFixed(1)}\n`,
  );
  return `year,speed (m/s)\n${rows.join("")}`;
}

/** A record, a site and an erection period. `reading` is the station's keys that say how to read it. */
export function recordProject(reading) {
  return `version: 1
station: { ${reading}, averaging: 10min, height: 10, terrain: II }
site: { terrain: II }
elements: [{ name: deck, height: 30 }]
erection: { years: 3 }
`;
}

export function dublinProject(record) {
  return recordProject(`records: [${JSON.stringify(record)}], column: hm, unit: kn`);
}
