import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { settingAt } from "../../src/project/catalogue/index.js";
import { jargonIn } from "../support/jargon.js";
import { ROOT } from "../support/records.js";

// A memo is read by someone who has never seen a project file or the command.

test.each([
  "give --averaging",
  "see station.history",
  "state loadedDepth",
  "by gumbel-moments",
  "averaged over 10min",
  "x_T × ratio_site",
  "Ratio by the rule record",
  "daily-direction",
  "vortex-vertical fails",
])("jargon is found in %j", (text) => {
  expect(jargonIn(text)).not.toEqual([]);
});

describe("every wording, in all its branches", () => {
  const folder = join(ROOT, "src/core/warnings");
  const source = readdirSync(folder)
    .map((file) => readFileSync(join(folder, file), "utf8"))
    .join("\n");

  /** The words of some code: what stands between quotes, and in templates outside their placeholders. */
  function wordsOf(code) {
    const open = [];
    let words = "";
    for (const [token] of code.matchAll(/\$\{|[\s\S]/g)) {
      const inside = open.at(-1);
      const inText = inside === '"' || inside === "`";
      if (token === inside || (token === "}" && !inText)) open.pop();
      else if (inText ? token === "${" && inside === "`" : /["`{]/.test(token)) open.push(token);
      else if (inText) {
        words += token;
        continue;
      }
      if (!words.endsWith(" ")) words += " ";
    }
    return words;
  }

  const parts = [...source.matchAll(/^( +)(?:finding|action):([\s\S]*?),\n(?=\1\w|\1\.\.\.| *\})/gm)].map((m) => m[2]);

  test("has findings and actions without keys, ids or flags", () => {
    expect(parts).toHaveLength(source.match(/\b(finding|action):/g).length);
    expect(parts.flatMap((part) => jargonIn(wordsOf(part)))).toEqual([]);
  });

  test("points only to settings that a project has", () => {
    const verdicts = readFileSync(join(ROOT, "src/structure/verdicts.ts"), "utf8").match(/OF_DECK = [\s\S]*?\n};/)[0];
    const named = [
      ...[...source.matchAll(/settings\(([^)]*)\)/g)].flatMap((call) => call[1].match(/"[\w.]+"/g) ?? []),
      ...verdicts.match(/"\w+\.[\w.]+"/g),
    ].map((quoted) => JSON.parse(quoted));
    expect(named.length).toBeGreaterThan(150);
    expect(named.filter((key) => !settingAt(key))).toEqual([]);
  });
});
