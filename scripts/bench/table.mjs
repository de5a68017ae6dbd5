// Markdown for the benchmark's figures.

export const time = ({ seconds }) => seconds.toFixed(seconds < 0.2 ? 3 : 2);
export const memory = ({ megabytes }) => megabytes?.toFixed(0) ?? "needs GNU time";

/** All columns but those of `words` hold numbers. */
export function table(headings, rows, words = [0]) {
  const alignment = headings.map((_, i) => (words.includes(i) ? "---" : "--:"));
  return [headings, alignment, ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
