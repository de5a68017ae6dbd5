/** The nearest number that has only so many significant figures. */
export function roundedTo(value: number, figures: number): number {
  return Number(value.toPrecision(figures));
}

/** A number to so many significant figures, without trailing zeros and with a true minus sign. */
export function significant(value: number, figures = 5): string {
  return String(roundedTo(value, figures)).replace(/^-/, "−");
}

/** A number to fixed decimals, halves upward as by hand: 1.45 is stored a hair low, and `toFixed` alone gives 1.4. */
export function fixed(value: number, decimals = 1): string {
  const written = (value * (1 + 1e-13)).toFixed(decimals);
  return Number(written) === 0 ? written.replace("-", "") : written.replace("-", "−");
}

export function percent(fraction: number, decimals = 0): string {
  return `${fixed(100 * fraction, decimals)} %`;
}

export function signedPercent(fraction: number): string {
  return `${fraction >= 0.0005 ? "+" : ""}${percent(fraction, 1)}`;
}

/** Rounded down, so that a year just short of the limit does not seem to meet it. */
export function coveragePercent(coverage: number): string {
  return `${Math.floor(100 * coverage + 1e-9)} %`;
}

export function formatPValue(pValue: number): string {
  return pValue < 0.001 ? "p < 0.001" : `p = ${significant(pValue, 2)}`;
}

/** "1 row", "12,000 rows". */
export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${String(amount).replace(/\B(?=(\d{3})+$)/g, ",")} ${amount === 1 ? noun : plural}`;
}

/** Two figures are all that a fit can give. Null is beyond its reach. */
export function describeReturnPeriod(years: number | null): string {
  return years === null ? "over ten million years" : `about ${count(roundedTo(years, 2), "year")}`;
}

/** The first few items of a list, and how many more there are. */
export function someOf(items: readonly (string | number)[], shown = 5, total = items.length): string {
  const first = items.slice(0, shown);
  return first.join(", ") + (total > first.length ? ` and ${total - first.length} more` : "");
}

/** A name that the engineer gave, within a sentence. */
export function quoted(name: string): string {
  return `"${name}"`;
}

/** "a, b and c". */
export function listed(items: readonly string[], last: "and" | "or" = "and"): string {
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} ${last} ${items.at(-1)}` : items.join("");
}

/** "1990", or "1990/91" for years that do not begin in January. */
export function yearName(year: number, yearStart: number): string {
  return yearStart === 1
    ? `${year}`
    : `${year}/${String(year + 1)
        .slice(-2)
        .padStart(2, "0")}`;
}

/** Ascending years as runs: "1997–2007, 2011". */
export function runs(values: readonly number[], yearStart = 1): string {
  const name = (year: number): string => yearName(year, yearStart);
  const starts = values.filter((value, i) => values[i - 1] !== value - 1);
  const ends = values.filter((value, i) => values[i + 1] !== value + 1);
  return starts.map((start, i) => (start === ends[i] ? name(start) : `${name(start)}–${name(ends[i]!)}`)).join(", ");
}

/** Text without the characters that XML forbids. */
export function writable(text: string): string {
  return text.replace(/[^\P{Cc}\t\n\r]|[\p{Cs}\ufffe\uffff]/gu, "\ufffd");
}

/** Text from a user's file, made fit for one line of a message. */
export function excerpt(text: string, length = 60): string {
  const line = text
    .slice(0, 4 * length)
    .replace(/[\p{Cc}\s]+/gu, " ")
    .trim();
  return line.length > length ? `${line.slice(0, length - 1).replace(/\p{Cs}$/u, "")}…` : line;
}

/** The choice that the fewest typing mistakes separate from `word`. */
export function nearest(word: string, choices: readonly string[]): string | undefined {
  const typed = word.slice(0, 100).toLowerCase();
  const cost = (choice: string): number => {
    const known = choice.toLowerCase();
    const contained = typed.length > 2 && (known.includes(typed) || (known.length > 2 && typed.includes(known)));
    return Math.min(editDistance(typed, known), contained ? 2.5 : Infinity);
  };
  return choices.toSorted((a, b) => cost(a) - cost(b))[0];
}

function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      row.push(Math.min(row[j]! + 1, above[j + 1]! + 1, above[j]! + (a[i] === b[j] ? 0 : 1)));
    }
    above = row;
  }
  return above[b.length]!;
}

/** Our own phrase with a capital letter. For a name that may be the user's, see `capitalised`. */
export function startOfSentence(text: string): string {
  return text.replace(/^\p{Ll}/u, (first) => first.toUpperCase());
}

/** A name such as "the record" at the start of a sentence. A station's own name stays as it is written. */
export function capitalised(name: string): string {
  return name.replace(/^the /, "The ");
}
