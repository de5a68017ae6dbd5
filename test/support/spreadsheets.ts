import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { ERECTION_RULE_NAMES } from "../../src/hazard/erection-rules.js";

// Reads and edits check.xlsx as a checker would: by the words on its sheets.

const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
const plain = (xml) => xml.replace(/&(\w+);/g, (_, name) => ENTITIES[name]);
const all = (xml, pattern) => [...xml.matchAll(pattern)];

export const partsOf = (bytes) =>
  Object.fromEntries(Object.entries(unzipSync(bytes)).map(([name, content]) => [name, strFromU8(content)]));

/** Each sheet's rows by its name. A row has its `number`, its cells by letter, and the `heading` that it stands under. */
export function readBook(bytes) {
  const parts = partsOf(bytes);
  const texts = all(parts["xl/sharedStrings.xml"], /<si>(.*?)<\/si>/gs).map(([, item]) =>
    plain(item.replace(/<[^>]*>/g, "")).replace(/_x([\dA-F]{4})_/g, (_, code) => String.fromCharCode(`0x${code}`)),
  );
  const contentOf = (attributes, content) => {
    const [type, value] = [/ t="(\w+)"/.exec(attributes)?.[1] ?? "n", /<v>(.*?)<\/v>/s.exec(content)?.[1]];
    if (value === undefined) return undefined;
    return { s: () => texts[value], n: () => Number(value) }[type]?.() ?? plain(value);
  };
  const sheets = all(parts["xl/workbook.xml"], /<sheet name="(.*?)"/g).map(([, name], i) => {
    const path = `xl/worksheets/sheet${i + 1}.xml`;
    let heading: string;
    const rows = all(parts[path], /<row r="(\d+)"[^>]*?(?:\/>|>(.*?)<\/row>)/gs).map(([, number, row = ""]) => {
      const cells = all(row, /<c r="([A-Z]+)\d+"([^>]*?)(?:\/>|>(.*?)<\/c>)/gs)
        .map(([, letter, attributes, content = ""]) => [letter, contentOf(attributes, content)])
        .filter(([, value]) => value !== undefined);
      if (cells.length === 1) heading = cells[0][1];
      return { ...Object.fromEntries(cells), number, heading, path };
    });
    return [name, rows];
  });
  return Object.fromEntries(sheets);
}

/** The first sheet's sentence on whether all agrees. */
export const verdictOf = (book) => book.Summary.find(({ number }) => number === "4").A;

/**
 * The file with some inputs changed, and without any stored result, so that whoever opens it must calculate.
 * A change names its `sheet`, its row by `symbol` (and `under` which heading), by `label` or by a reading's `first` cell, and goes `to` a
 * number, or to null for an empty cell.
 */
export function edited(bytes, changes = []) {
  const [parts, book] = [partsOf(bytes), readBook(bytes)];
  for (const { sheet, under, symbol, label, first, to } of changes) {
    const row = book[sheet].find(({ A, B, heading }) =>
      (first ?? label) ? A === (first ?? label) : B === symbol && (under === undefined || heading === under),
    );
    if (!row) throw new Error(`The sheet ${sheet} has no row for ${first ?? symbol}.`);
    const input = new RegExp(`(<c r="${first ? "C" : "D"}${row.number}" s="\\d+">)<v>[^<]*</v>`);
    if (!input.test(parts[row.path])) throw new Error(`${first ?? symbol} on the sheet ${sheet} is no input.`);
    parts[row.path] = parts[row.path].replace(input, to === null ? "$1" : `$1<v>${to}</v>`);
  }
  const bare = Object.entries(parts).map(([name, xml]) => [name, strToU8(xml.replace(/<\/f><v>[^<]*<\/v>/g, "</f>"))]);
  return zipSync(Object.fromEntries(bare), { level: 1 });
}

/** The workbooks as LibreOffice calculates them. It starts once for all. */
export function recalculated(files) {
  const folder = mkdtempSync(join(tmpdir(), "windbasis-office-"));
  try {
    const names = files.map((_, i) => `${i}.xlsx`);
    for (const [i, name] of names.entries()) writeFileSync(join(folder, name), files[i]);
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
    execFileSync("soffice", [profile, "--headless", "--convert-to", "xlsx", "--outdir", "out", ...names], {
      cwd: folder,
      stdio: "pipe",
    });
    return names.map((name) => readBook(readFileSync(join(folder, "out", name))));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Every speed and load of speeds.json, each with what the workbook `shows` for it. */
export function resultsBeside(book, { u10, stages, elements, loads }) {
  const under = (sheet, heading, symbol) =>
    (book[sheet] ?? []).filter((row) => row.heading?.startsWith(heading) && row.B === symbol).map(({ D }) => D);
  const stateName = (name, stage) =>
    `${name}, ${{ completed: stage, erection: "during the works" }[stage] ?? `during ${stage}`}`;
  const ofState = (name, state, suffix) =>
    ["d", "rf", "rg", "rv"].map((key) => ({
      name: `U${key} of ${name}`,
      value: state[`u${key}`],
      shows: under("Speeds", name, `U${key}${suffix}`)[0],
    }));
  // Members may share a name, so each is found by its place.
  const members = [];
  for (const row of book.Loads ?? []) {
    if (row.A?.endsWith(": sizes")) members.push([]);
    members.at(-1)?.push(row);
  }
  const ofLoads = (rows, name, items, symbols) =>
    Object.entries(symbols).flatMap(([key, symbol]) =>
      [...new Set(items.map(({ stage }) => stage))].flatMap((stage) =>
        items
          .filter((item) => item.stage === stage && item[key] !== null)
          .map((item, i) => ({
            name: `${key} ${i + 1} of ${stateName(name, stage)}`,
            value: item[key],
            shows: rows.filter(({ heading, B }) => heading.endsWith(stateName("", stage)) && B === symbol)[i]?.D,
          })),
      ),
    );
  const loaded = loads.filter(({ cases, meanForces }) => cases.length + meanForces.length > 0);
  return [
    { name: "U10", value: u10, shows: book.Summary.find(({ B }) => B === "U10").C },
    ...stages.flatMap(({ name, rules }) =>
      rules.map(({ rule, u10: value }) => ({
        name: `U10 of ${name} by ${rule}`,
        value,
        shows: under(
          "Erection",
          `${name === "erection" ? "All the works" : name}: by ${ERECTION_RULE_NAMES[rule]}`,
          "U10E",
        )[0],
      })),
    ),
    ...elements.flatMap((element) => [
      ...ofState(stateName(element.name, "completed"), element, ""),
      ...element.erectionStages.flatMap((state) => ofState(stateName(element.name, state.stage), state, "E")),
    ]),
    ...loaded.flatMap(({ name, cases, meanForces }, i) => [
      ...ofLoads(members[i], name, cases, { load: "P", pressure: "p", share: "Phalf", endForce: "Fend" }),
      ...ofLoads(members[i], name, meanForces, { drag: "FD", lift: "FL", moment: "M" }),
    ]),
  ];
}

export const isRight = ({ value, shows }) => Math.abs(shows - value) <= 1e-7 * Math.max(1, Math.abs(value));
