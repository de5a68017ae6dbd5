// Each value that the library exports has a comment whose example is run here. In an example, a line such as
//   expression; // 27.17, from where that figure comes
// is checked: the value is JSON, and a number must agree to the decimals that it shows.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Resvg } from "@resvg/resvg-js";
import { describe, expect, test } from "vitest";
import * as library from "../src/index.js";
import { ROOT } from "./support/records.js";

const read = (path, encoding) => readFileSync(join(ROOT, path), encoding);
const INDEX = read("src/index.ts", "utf8");

/** Seeking the machine's fonts would take longer than all the examples. */
function FontlessResvg(svg, options) {
  return new Resvg(svg, { ...options, font: { loadSystemFonts: false } });
}

/** What an example may use: the library, the package's own files, and what it imports. */
const SCOPE = { ...library, readFileSync: read, Resvg: FontlessResvg };

function commentOf(name) {
  const [, path] = new RegExp(`export \\{[^}]*(?<!type )\\b${name}\\b[^}]*\\} from "\\./(.*)\\.js"`).exec(INDEX);
  const declared = new RegExp(`/\\*\\*((?:(?!\\*/)[^])*)\\*/\\nexport (?:async )?(?:function|const|class) ${name}\\b`);
  return (declared.exec(read(`src/${path}.ts`, "utf8"))?.[1] ?? "").replace(/^ \*? ?/gm, "").trim();
}

/** A whole number is exact, but for the rounding of floating point. */
function matcherFor(shown) {
  const toMatcher = (token, number, decimals) => (number ? `closeTo(${number}, ${decimals?.length ?? 9})` : token);
  const source = shown.replace(/"[^"]*"|(-?\d+(?:\.(\d+))?)/g, toMatcher);
  return new Function("closeTo", `return ${source};`)((...given) => expect.closeTo(...given));
}

/** Each expression of an example that shows its value, with the value that it has. */
async function resultsOf(example) {
  const results = [];
  const code = example
    .replace(/^import .*/gm, "")
    .replace(/^(.*); \/\/ (.*?)(?:, from .*)?$/gm, (_, value, shown) => `note(${value}, ${JSON.stringify(shown)});`);
  const run = new Function("note", ...Object.keys(SCOPE), `return (async () => {\n${code}\n})();`);
  await run((value, shown) => results.push({ value, shown }), ...Object.values(SCOPE));
  return results;
}

test("a shown number is held to its last decimal", async () => {
  const [{ value, shown }] = await resultsOf('[2 / 3, "a 1"]; // [0.667, "a 1"], from a hand calculation');
  expect(value).toEqual(matcherFor(shown));
  for (const wrong of ['[0.666, "a 1"]', '[1, "a 1"]', '[0.667, "a 2"]']) expect(value).not.toEqual(matcherFor(wrong));
});

describe.each(Object.entries(library))("the comment of %s", (name, exported) => {
  const comment = commentOf(name);
  const [prose, example = ""] = comment.split(/^@example\s/m);

  if (typeof exported === "function" && exported !== library.WindbasisError)
    test("says what it does, its units and what it throws", () => {
      expect(prose).toMatch(/^[A-Z].+\.\n\nUnits: .+\.\n@throws .+\.\n$/s);
    });

  test("has an example that gives what it shows", async () => {
    expect(example).toContain(name);
    const results = await resultsOf(example);
    expect(results).not.toHaveLength(0);
    for (const { value, shown } of results) expect(value, shown).toEqual(matcherFor(shown));
  });
});
