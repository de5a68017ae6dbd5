import { JAPANESE, KOREAN, RUSSIAN, SIMPLIFIED_CHINESE, TRADITIONAL_CHINESE } from "./common-characters.js";

// Most bytes are valid in several of these encodings, so the likeliest text wins. Each character costs about as many
// bits as it is surprising in the encoding's language. General detectors need sentences; a table may have one heading.

/** The cost of a character beyond ASCII, given its neighbours. */
type Cost = (character: string, before: string, after: string) => number;

const BITS = { ascii: 4, common: 7, everyday: 13, rare: 19, absurd: 26, invalid: 40, misplaced: 6 };

const isLatin = (character: string): boolean => /[A-Za-z]/.test(character);

/** The characters whose first byte is in a range. Each standard puts its everyday characters in one such block. */
function block(encoding: string, firstLead: number, lastLead: number, firstTrail: number): Set<string> {
  const bytes: number[] = [];
  for (let lead = firstLead; lead <= lastLead; lead++)
    for (let trail = firstTrail; trail < 0xff; trail++) bytes.push(lead, trail, 0x20);
  return new Set(new TextDecoder(encoding).decode(Uint8Array.from(bytes)));
}

function eastAsian(common: string, everyday: Set<string>, own: [RegExp, number][] = []): Cost {
  const alone = (character: string): number => {
    if (common.includes(character)) return BITS.common;
    const listed = own.find(([pattern]) => pattern.test(character));
    if (listed) return listed[1];
    if (/[\u3000-\u3002（），：／・℃°％～]/.test(character)) return BITS.common + 1;
    if (/[\uff01-\uff5e\u2160-\u2163\u300c-\u3011㎧㎞㎜²×·‘’“”—…±]/.test(character)) return BITS.everyday - 1;
    if (!/[\p{Script=Han}\p{Script=Hangul}]/u.test(character)) return BITS.absurd;
    return everyday.has(character) ? BITS.everyday : BITS.rare;
  };
  // An accent and the letter after it make one ideograph in the middle of a Western word.
  return (character, before, after) =>
    alone(character) + (/\p{L}/u.test(character) ? ([before, after].filter(isLatin).length * BITS.misplaced) / 1.5 : 0);
}

/**
 * Korean's block of syllables lies over GBK's everyday ideographs, and Chinese read as Korean gives syllables that
 * the language hardly uses: doubled consonants, compound vowels, and endings other than the seven usual ones.
 */
function korean(): Cost {
  const cost = eastAsian(KOREAN, block("euc-kr", 0xb0, 0xc8, 0xa1));
  const unusual = [
    /[\u1101\u1104\u1108\u110a\u110d]/,
    /[\u1163\u1164\u1168\u116b\u116c\u1170-\u1174]/,
    /[\u11a9\u11aa\u11ac-\u11ae\u11b0-\u11b6\u11b9-\u11bb\u11bd-\u11c2]/,
  ];
  return (character, before, after) => {
    const letters = KOREAN.includes(character) ? "" : character.normalize("NFD");
    return cost(character, before, after) + unusual.filter((letter) => letter.test(letters)).length * BITS.misplaced;
  };
}

/** A capital straight after a small letter. */
function breaksCase(before: string, character: string): boolean {
  return /\p{Ll}/u.test(before) && /\p{Lu}/u.test(character);
}

const SIGNS = /[°\u00a0–—’«»“”]/;
const RARER_SIGNS = /[²³µ±×·º§©®€£½…‘„•№¹ª¿¡´]/;

function signCost(character: string, before: string): number {
  const base = SIGNS.test(character) ? BITS.common - 1 : BITS.everyday - 2;
  if (!SIGNS.test(character) && !RARER_SIGNS.test(character)) return BITS.rare;
  return base + (before > "\x7f" && before !== character && !/[»”’\u00a0…]/.test(character) ? BITS.misplaced / 2 : 0);
}

const ACCENT_PAIRS = /ç[ãõ]|Ç[ÃÕ]|[Ää]ä|öß|üß|éé/;

const western: Cost = (character, before, after) => {
  if (!/[À-ÖØ-öø-ÿŒœŠšŽž]/.test(character)) return signCost(character, before);
  const letter = /[éèàâêçäöüßåøæáíóúñãõô]/i.test(character) ? BITS.common - 2 : BITS.common;
  // Accents come singly among plain letters, or in a few pairs.
  const amongPlain = isLatin(before) || isLatin(after) || (before < "\x80" && after < "\x80");
  const oddities = [!amongPlain, breaksCase(before, character), breaksCase(character, after)].filter(Boolean).length;
  const paired = ACCENT_PAIRS.test(before + character + after);
  return letter + (paired ? 0 : oddities * BITS.misplaced);
};

const VOWEL = /[аеёиоуыэюяіїє]/i;

const cyrillic: Cost = (character, before, after) => {
  if (!/\p{Script=Cyrillic}/u.test(character)) return signCost(character, before);
  const rank = RUSSIAN.indexOf(character.toLowerCase());
  const letter = rank < 0 ? BITS.everyday - (/[ії]/i.test(character) ? 5 : 0) : 3 + rank / 6;
  const followsLetter = /\p{Script=Cyrillic}/u.test(before);
  const oddities = [
    !followsLetter && !/\p{Script=Cyrillic}/u.test(after) && !/[вгикмосуч]/i.test(character),
    isLatin(before),
    isLatin(after),
    breaksCase(before, character),
    /\p{Lu}/u.test(before) && /\p{Lu}/u.test(character) && /\p{Ll}/u.test(after),
    /[ьъы]/i.test(character) && (!followsLetter || VOWEL.test(before)),
    /й/i.test(character) && followsLetter && !VOWEL.test(before),
  ].filter(Boolean).length;
  // Vowels and consonants mostly alternate.
  const alike = followsLetter && VOWEL.test(before) === VOWEL.test(character);
  return letter + (alike ? 1 : 0) + (/\p{Lu}/u.test(character) && !followsLetter ? 1 : 0) + oddities * BITS.misplaced;
};

/** For UTF-8 with a damaged byte here and there. Its sequences seldom arise by chance, and then as odd letters. */
const unicode: Cost = (character) => (UNLIKELY_IN_UTF8.test(character) ? BITS.absurd : BITS.ascii);

/** Phonetic and archaic letters, whose two bytes are everyday characters in GBK or CP949. */
export const UNLIKELY_IN_UTF8 =
  /[\u01e0-\u01ff\u0220-\u0258\u0260-\u02b8\u0370-\u037f\u0460-\u047f\u0520-\u052f\u0700-\u070d]/;

/** Of equal costs the earlier wins. */
function candidates(): [encoding: string, cost: Cost][] {
  const kana: [RegExp, number][] = [
    [/[ぁ-んァ-ヶー]/, BITS.common],
    [/[\uff66-\uff9f]/, BITS.common + 2],
  ];
  return [
    ["windows-1252", western],
    ["utf-8", unicode],
    ["shift_jis", eastAsian(JAPANESE, block("shift_jis", 0x88, 0x98, 0x40), kana)],
    ["euc-kr", korean()],
    ["gbk", eastAsian(SIMPLIFIED_CHINESE, block("gbk", 0xb0, 0xd7, 0xa1))],
    ["big5", eastAsian(TRADITIONAL_CHINESE, block("big5", 0xa4, 0xc5, 0x40))],
    ["windows-1251", cyrillic],
  ];
}

/** Unless it is streaming, Node reads Windows-1252 as Latin-1, and loses its dashes and quotation marks. */
export function decodeAs(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

const MOST_WORDS = 300;

/** The words with bytes beyond ASCII, each once, so that a station's name on every row does not outweigh the headings. */
function foreignWords(bytes: Uint8Array): Uint8Array {
  const words = new Map<string, Uint8Array>();
  // No second byte of a character is under 0x40.
  for (let start = 0, end = 0; start < bytes.length && words.size < MOST_WORDS; start = ++end) {
    while (end < bytes.length && bytes[end]! >= 0x40) end++;
    const word = bytes.subarray(start, Math.min(end, start + 200));
    if (word.some((byte) => byte > 0x7f)) words.set(word.join(), word);
  }
  return Uint8Array.from([...words.values()].flatMap((word) => [...word, 0x20]));
}

/** The likeliest encoding of bytes that are not plainly UTF-8. */
export function likeliestEncoding(bytes: Uint8Array): string {
  const words = foreignWords(bytes);
  const costs = candidates().map(([encoding, cost]) => {
    const text = [...decodeAs(words, encoding)];
    const bitsOf = (character: string, i: number): number => {
      if (character < "\x80") return BITS.ascii;
      return character === "\ufffd" ? BITS.invalid : cost(character, text[i - 1] ?? " ", text[i + 1] ?? " ");
    };
    return { encoding, bits: text.reduce((total, character, i) => total + bitsOf(character, i), 0) };
  });
  return costs.toSorted((a, b) => a.bits - b.bits)[0]!.encoding;
}
