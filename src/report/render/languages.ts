import { lazy } from "../../core/memoise.js";
import { type Block, type MemoDocument, plain, type Text } from "../document.js";

export interface EastAsianLanguage {
  /** For HTML, and for Word. */
  tag: string;
  locale: string;
  /** Sans-serif fonts of Windows, macOS and Linux. Word takes the first. */
  fonts: string[];
  /** The Chinese characters of the national standard: those in daily use, and all. */
  characters?: () => { daily: Set<string>; all: Set<string> };
}

/** The characters from one code of two bytes to another. GBK's low second bytes are not in GB 2312. */
function decoded(encoding: string, first: number, last: number): Set<string> {
  const lowest = encoding === "big5" ? 0x40 : 0xa1;
  const codes = Array.from({ length: last - first + 1 }, (_, i) => first + i).filter((code) => (code & 0xff) >= lowest);
  // A space after each code keeps one that is no character from swallowing the next.
  const bytes = Uint8Array.from(codes.flatMap((code) => [code >> 8, code & 0xff, 0x20]));
  return new Set(new TextDecoder(encoding).decode(bytes));
}

function standard(encoding: string, first: number, lastDaily: number, last: number): EastAsianLanguage["characters"] {
  return lazy(() => ({ daily: decoded(encoding, first, lastDaily), all: decoded(encoding, first, last) }));
}

/** JIS X 0208, GB 2312 and Big5 each list the characters in daily use first. */
const JAPANESE: EastAsianLanguage = {
  tag: "ja",
  locale: "ja-JP",
  fonts: ["Yu Gothic", "Hiragino Sans", "Meiryo", "Noto Sans CJK JP"],
  characters: standard("euc-jp", 0xb0a1, 0xcfd3, 0xf4a6),
};
const SIMPLIFIED: EastAsianLanguage = {
  tag: "zh-Hans",
  locale: "zh-CN",
  fonts: ["Microsoft YaHei", "PingFang SC", "Noto Sans CJK SC"],
  characters: standard("gbk", 0xb0a1, 0xd7f9, 0xf7fe),
};
const TRADITIONAL: EastAsianLanguage = {
  tag: "zh-Hant",
  locale: "zh-TW",
  fonts: ["Microsoft JhengHei", "PingFang TC", "Noto Sans CJK TC"],
  characters: standard("big5", 0xa440, 0xc67e, 0xf9d5),
};
const KOREAN: EastAsianLanguage = {
  tag: "ko",
  locale: "ko-KR",
  fonts: ["Malgun Gothic", "Apple SD Gothic Neo", "Noto Sans CJK KR"],
};

/** In the order that settles a tie. The memo's methods and standards are Japanese. */
const WRITTEN_IN_HAN = [JAPANESE, SIMPLIFIED, TRADITIONAL];

export const EAST_ASIAN = [...WRITTEN_IN_HAN, KOREAN];

/** A stretch of East Asian writing, with its own punctuation. */
export const STRETCH = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\u3001-\u303f\u30fb\u30fc\uff01-\uff9f]+/gu;

function byAlphabet(stretch: string): EastAsianLanguage | undefined {
  if (/\p{sc=Hang}/u.test(stretch)) return KOREAN;
  return /[\p{sc=Hira}\p{sc=Kana}]/u.test(stretch) ? JAPANESE : undefined;
}

function hanOf(text: string): string[] {
  return [...new Set(text.match(/\p{sc=Han}/gu))];
}

/** The language that a stretch must be in: by its kana or hangul, or as the only standard that has all its characters. */
export function evidentLanguage(stretch: string): EastAsianLanguage | undefined {
  const han = hanOf(stretch);
  const holds = ({ characters }: EastAsianLanguage): boolean => han.every((each) => characters!().all.has(each));
  const alphabet = byAlphabet(stretch);
  if (alphabet) return alphabet;
  const able = WRITTEN_IN_HAN.filter(holds);
  return able.length === 1 ? able[0] : undefined;
}

/** The language whose standard has most of a text's Chinese characters, and then most of them in daily use. */
function byCharacters(text: string): EastAsianLanguage {
  const han = hanOf(text);
  const score = ({ characters }: EastAsianLanguage): number =>
    2 * han.filter((each) => characters!().all.has(each)).length +
    han.filter((each) => characters!().daily.has(each)).length;
  return WRITTEN_IN_HAN.toSorted((a, b) => score(b) - score(a))[0]!;
}

/** The language of most of a text's East Asian writing, if it has any. */
export function likeliestLanguage(text: string): EastAsianLanguage | undefined {
  const stretches = text.match(STRETCH);
  if (!stretches) return undefined;
  const ofTheRest = byCharacters(stretches.filter((stretch) => !byAlphabet(stretch)).join(""));
  const share = (language: EastAsianLanguage): number =>
    stretches.filter((stretch) => (byAlphabet(stretch) ?? ofTheRest) === language).join("").length;
  return EAST_ASIAN.toSorted((a, b) => share(b) - share(a))[0];
}

function textsOf(block: Block): Text[] {
  switch (block.kind) {
    case "table":
      return [block.caption ?? "", ...block.columns.map(({ heading }) => heading), ...block.rows.flat()];
    case "list":
      return block.items;
    case "figure":
      return [block.figure.caption];
    case "title":
      return [block.title, ...block.details.flat()];
    case "contents":
      return [];
    default:
      return [block.text];
  }
}

/** The language of a memo's stretches that do not show their own. The same character is drawn differently in each. */
export function eastAsianLanguageOf({ blocks }: MemoDocument): EastAsianLanguage | undefined {
  return likeliestLanguage(blocks.flatMap(textsOf).map(plain).join(" "));
}
