import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { marked } from "marked";
import { ROOT } from "./records.js";

export const PAGES = [
  "README.md",
  "sample-records/README.md",
  ...readdirSync(join(ROOT, "docs"), { recursive: true })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name.replaceAll("\\", "/")}`),
];

export const textOf = (page) => readFileSync(join(ROOT, page), "utf8");

const TOKENS = new Map();

/** The pieces of one type in a page, such as its links or its blocks of code. */
export function tokensOf(page, type) {
  if (!TOKENS.has(page)) {
    const all = [];
    marked.walkTokens(marked.lexer(textOf(page)), (token) => void all.push(token));
    TOKENS.set(page, all);
  }
  return TOKENS.get(page).filter((token) => token.type === type);
}

export const blocksOf = (page, language) =>
  tokensOf(page, "code")
    .filter(({ lang }) => lang === language)
    .map(({ text }) => text);

/** The commands of a page in order, each with the exit code that its comment promises. */
export function commandsOf(page) {
  return blocksOf(page, "sh")
    .flatMap((block) => block.replace(/ *\\\n */g, " ").split("\n"))
    .map((line) => ({ line: line.replace(/ *#.*/, ""), status: Number(/# exits with (\d)/.exec(line)?.[1] ?? 0) }))
    .filter(({ line }) => line !== "");
}

/** The commands that no test can run, and why. */
export const NOT_RUN = {
  "apt-get install": "It needs root, and changes the machine.",
  "npm run bench": "It needs a provider's file that we may not distribute, R, and a machine that does nothing else.",
  "npm run measure --": "It needs three providers' files that we may not distribute, and takes 15 minutes.",
};

/** Which set of tests runs a command: `npm test` takes those that start no other program. */
export function setOf(line) {
  if (Object.keys(NOT_RUN).some((start) => line.startsWith(start))) return "none";
  return line.startsWith("windbasis ") && !line.includes("--pdf") ? "quick" : "install";
}
