/** Japan's eras and the Republic of China's, each with the calendar year that is its first. */
const FIRST_YEARS: Record<string, number> = {
  明治: 1868,
  大正: 1912,
  昭和: 1926,
  平成: 1989,
  令和: 2019,
  民國: 1912,
  民国: 1912,
};

const ERA_YEAR = new RegExp(`^(${Object.keys(FIRST_YEARS).join("|")}) ?(元|[1-9]\\d{0,2}(?!\\d))`);

/** A text that opens with a year of an era, such as 平成3年 or 令和元年, with the calendar's year in its place. */
export function withCalendarYear(text: string): string {
  return text.replace(ERA_YEAR, (_, era: string, year: string) =>
    String(FIRST_YEARS[era]! + (year === "元" ? 0 : Number(year) - 1)),
  );
}
