import { formatAveraging } from "../../../core/averaging.js";
import { namesOf } from "../../../project/catalogue/index.js";
import type { Setting, Shape } from "../../../project/catalogue/setting.js";
import { choicesOf, defaultInWords, defaultValue } from "../../../project/catalogue/wording.js";
import type { RecordInfo } from "../../../records/record.js";
import type { StationView } from "../../engine/evaluation.js";
import type { Preview } from "../../engine/preview-data.js";
import { isBlank, isSame } from "../../form/paths.js";
import { readerAround } from "../../form/records.js";
import { namesAmong } from "../../form/stated.js";
import type { Path } from "../../settings.js";
import { usePreview } from "../preview/use-preview.js";
import { type Offer, offerFor, written } from "./controls.js";
import { useProject } from "./editing.js";
import { standardOf } from "./frame.js";

// What a field offers, and what it says while it is blank.

const YES_OR_NO = [
  { value: true, label: "Yes" },
  { value: false, label: "No" },
];

function asOffers(names: readonly string[]): Offer[] {
  return names.map((name) => ({ value: name, label: name }));
}

function speedColumns(record: RecordInfo | undefined): Offer[] {
  const columns = record ? [record, ...record.alternatives] : [];
  return columns.map(({ column, meaning }) => ({ value: column, label: `${column}: ${meaning}` }));
}

function allColumns(preview: Preview | undefined): Offer[] {
  const columns = preview ? [...preview.columns, ...preview.series] : [];
  return columns.map(({ reference, heading }) => ({ value: reference, label: heading }));
}

/** The record that was read for the station of which `path` is a key. */
function recordAt(stations: readonly StationView[], path: Path): RecordInfo | undefined {
  return stations.find((station) => isSame(path.slice(0, -1), station.path))?.record;
}

/** What a file holds is known late or never, and what is stated must not move to another control meanwhile. */
function including(stated: unknown, offers: Offer[]): Offer[] {
  return isBlank(stated) || offerFor(offers, stated) ? offers : [...asOffers([written(stated)]), ...offers];
}

/** The values from which a field lets the user choose; undefined if it is only typed. */
export function useOffers(path: Path, shape: Shape): Offer[] | undefined {
  const { read, files, stations, stationsInFiles, previewed } = useProject();
  const names = namesOf(shape);
  const record = recordAt(stations, path);
  // This field is on the first screen, and must not make the page open a large file a second time.
  const isFirstColumn = isSame(path, ["station", "column"]) && !(previewed && !record);
  const looksInside = (names === "column" && !isFirstColumn) || names === "sheet";
  const { preview } = usePreview(looksInside ? readerAround(path) : undefined);

  if (shape.kind === "flag") return YES_OR_NO;
  if (path.at(-1) === "id") return [...(stationsInFiles(path.slice(0, -1)) ?? []), ...choicesOf(shape)];
  if (names === undefined) return choicesOf(shape).length > 0 ? [...choicesOf(shape)] : undefined;
  if (names === "file") return asOffers(files.map(({ name }) => name));
  if (names === "sheet") return asOffers(preview?.sheets ?? []);
  if (names !== "column") return asOffers(namesAmong(read, names));
  return including(read(path), [...(isFirstColumn ? speedColumns(record) : allColumns(preview)), ...choicesOf(shape)]);
}

function toldByFile(key: string, record: RecordInfo, isStated: boolean): string | undefined {
  if (key === "unit" && record.unitFrom === "file") return `${record.unit} (file)`;
  if (key === "averaging" && record.averagingFrom === "file") return `${formatAveraging(record.averaging!)} (file)`;
  if (key === "column" && !isStated) return `${record.column} (recognised)`;
  return key === "name" ? (record.station ?? undefined) : undefined;
}

/** What holds while a field is blank. */
export function useOtherwise(path: Path, setting: Setting, isChosen: boolean): string | undefined {
  const { read, unfilled, faults, stations } = useProject();
  const record = isBlank(read([...path.slice(0, -1), "history"])) ? recordAt(stations, path) : undefined;
  const isAskedFor = isBlank(read(path)) && [...unfilled, ...faults].some((each) => isSame(each.path, path));
  if (isAskedFor || typeof path.at(-1) === "number") return undefined;
  const told = record && toldByFile(setting.key, record, !isBlank(read(path)));
  if (told) return told;
  if (setting.path === "basicSpeed.returnPeriod" && read(["basicSpeed", "serviceLife"])) return "By service life";
  const standard = standardOf(read);
  const usual = defaultValue(setting, standard);
  if (usual !== undefined) return isChosen ? `${defaultInWords(setting, standard)} (default)` : String(usual);
  return setting.otherwise ?? (isChosen && !setting.required ? "Not given" : undefined);
}
