import { expect } from "vitest";
import { WARNING_CODES } from "../../src/core/warnings/codes.js";
import { METHOD_IDS } from "../../src/extremes/estimators/index.js";
import { allSettings, settingAt } from "../../src/project/catalogue/index.js";
import { CHECK_NAMES } from "../../src/structure/check.js";

const IDS = [
  ...WARNING_CODES,
  ...METHOD_IDS,
  ...Object.keys(CHECK_NAMES),
  "half-load",
  "power-law",
  "fixed-time",
].filter((id) => id.includes("-"));
const KEYS = new Set(allSettings().flatMap(({ path }) => path.split(".").filter((key) => /^[a-z]+[A-Z\d]/.test(key))));

const JARGON = [
  /(?<![\w-])--[a-z][\w-]*/g,
  /\b(?:station|stations|basicSpeed|site|erection|deck|typhoon|dynamics|codes|climate|measured|towers|loads)\.[a-z]\w+/g,
  /\b[a-z]{3,}_[a-z]{3,}\b/g,
  /\b\d+(?:min|s|h)\b/g,
  /\b(?:ximis|gpd|rule (?:record|manual|season|eurocode))\b/g,
  /\b[a-z]\w+: (?:true|false)\b/g,
  new RegExp(`\\b(?:${[...IDS, ...KEYS].join("|")})\\b`, "g"),
];

/** The keys, ids, flags and codes in a text. */
export const jargonIn = (text) => JARGON.flatMap((pattern) => text.match(pattern) ?? []);

/** What the memo prints of a result, by the key under which it stands. */
const PRINTED = new Set(
  "finding action label formula source basis verdict note remarks definition reason reasons conditions summary cause".split(
    " ",
  ),
);

function printed(value, key = "") {
  if (typeof value === "string") return PRINTED.has(key) ? [value] : [];
  if (value === null || typeof value !== "object" || key === "project") return [];
  return Object.entries(value).flatMap(([name, part]) => printed(part, Array.isArray(value) ? key : name));
}

/** A design's findings, actions, steps and notes can be read without the manual, and its remedies can be followed. */
export function expectPlain(speeds) {
  // A single word is an id that the memo puts into words itself. Quotes hold the user's own names.
  const texts = printed(speeds).filter((text) => text.includes(" "));
  expect(texts.length).toBeGreaterThan(20);
  expect(texts.filter((text) => jargonIn(text.replace(/"[^"]*"/g, "")).length > 0)).toEqual([]);

  const { warnings, stations } = speeds;
  expect(warnings.filter(({ finding }) => !finding.endsWith("."))).toEqual([]);
  expect(warnings.filter(({ action = "Nothing." }) => !/^[A-Z](?:(?!\. ).)*\.$/.test(action))).toEqual([]);
  const remedies = warnings.flatMap((warning) => warning.remedies ?? []);
  expect(remedies.filter(({ kind, key }) => kind === "setting" && !settingAt(key))).toEqual([]);
  const names = stations.length > 0 ? stations.map(({ name }) => name) : [undefined];
  const ofStations = remedies.filter(({ key = "station." }) => key.startsWith("station."));
  expect(ofStations.filter(({ station }) => !names.includes(station))).toEqual([]);
}
