import {
  type Document,
  isMap,
  isNode,
  isPair,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  visit,
  type YAMLMap,
  YAMLParseError,
} from "yaml";
import { TEXT_KEYS } from "./schema/text-keys.js";
import { ODD_COMMENT, ODD_SPACING, respace } from "./spacing.js";

/** Keys that hold the user's own words, in which a wide or an unbreakable space may well be meant. */
const FREE_TEXT = new Set([
  "title",
  "author",
  "checker",
  "revision",
  "date",
  "name",
  "id",
  "sheet",
  "column",
  "directionColumn",
  "stormTypeColumn",
  "deviation",
  "element",
  "elements",
  "governingStation",
  "records",
  "notes",
  "note",
  "origin",
  "reason",
  "approver",
  "documentNumber",
  "description",
  "conclusions",
  "terrainReason",
]);

/** The line of the deepest key on `path` that the file has, and whether that is the whole path. */
export function locate(
  document: Document,
  counter: LineCounter,
  path: readonly PropertyKey[],
): { line: number; found: boolean } {
  let [node, offset]: [unknown, number] = [document.contents, document.contents?.range?.[0] ?? 0];
  for (const key of path) {
    const pair = isMap(node)
      ? node.items.find((item) => isScalar(item.key) && String(item.key.value) === String(key))
      : undefined;
    const marker = isSeq(node) ? node.items[Number(key)] : pair?.key;
    if (!isNode(marker)) return { line: counter.linePos(offset).line, found: false };
    offset = marker.range?.[0] ?? offset;
    node = pair ? pair.value : marker;
  }
  return { line: counter.linePos(offset).line, found: true };
}

export interface ProjectDocument {
  document: Document;
  counter: LineCounter;
  /** A line indented by a tab among lines indented by spaces, whose place in the project is therefore unknown. */
  strayTab?: number;
}

/** The parser's own check compares each key with every other, which takes minutes where a table was pasted in. */
function reportRepeatedKeys({ errors }: Document, { items }: YAMLMap): void {
  const seen = new Set<unknown>();
  for (const { key } of items) {
    if (!isScalar(key)) continue;
    const [start, end] = key.range!;
    if (seen.has(key.value)) errors.push(new YAMLParseError([start, end], "DUPLICATE_KEY", "Map keys must be unique"));
    seen.add(key.value);
  }
}

function parse(text: string): ProjectDocument {
  const counter = new LineCounter();
  const document = parseDocument(text, {
    lineCounter: counter,
    prettyErrors: false,
    logLevel: "silent",
    uniqueKeys: false,
  });
  visit(document, {
    Map: (_, map) => reportRepeatedKeys(document, map),
    Pair(_, { key, value }): void {
      if (!isScalar(key)) return;
      if (key.value === "averaging" && isScalar(value) && typeof value.value === "string")
        value.value = value.value.normalize("NFKC");
      if (!TEXT_KEYS.has(String(key.value))) return;
      for (const item of isSeq(value) ? value.items : [value]) {
        if (isScalar(item) && item.value !== null && typeof item.value !== "string") item.value = item.source;
      }
    },
  });
  document.errors.sort((a, b) => a.pos[0] - b.pos[0]);
  return { document, counter };
}

/** Whether odd spacing has broken the YAML, or has become part of a key or a setting. Free text may hold any. */
function isMisspaced(document: Document): boolean {
  let found = document.errors.length > 0;
  visit(document, {
    Scalar(role, { source = "", type }, ancestors): void {
      const key = ancestors.findLast(isPair)?.key;
      const isText = role !== "key" && isScalar(key) && FREE_TEXT.has(String(key.value));
      found ||= type === "PLAIN" && (isText ? ODD_COMMENT : ODD_SPACING).test(source);
    },
  });
  return found;
}

/** A project file's YAML, with its comments and places, before anything is checked. */
export function projectDocument(text: string): ProjectDocument {
  const asWritten = parse(text);
  if (!isMisspaced(asWritten.document)) return asWritten;
  const { text: respaced, strayTab } = respace(text);
  return strayTab === undefined ? parse(respaced) : { ...asWritten, strayTab };
}
