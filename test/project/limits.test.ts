import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { PROJECT_LIMITS } from "../../src/core/project-limits.js";
import { parseProject } from "../../src/index.js";

const HEAD = "version: 1\nbasicSpeed: { adopt: 30 }\nsite: { terrain: II }\n";
const ONE_ELEMENT = `${HEAD}elements: [{ name: deck, height: 20 }]\n`;
const lines = (count, line) => Array.from({ length: count }, (_, i) => `${line(i)}\n`).join("");
const elements = (count) => `${HEAD}elements:\n${lines(count, (i) => `  - { name: e${i}, height: 20 }`)}`;

function refusal(text) {
  try {
    parseProject(text, "p.yaml");
  } catch (error) {
    return error;
  }
}

// The entries are not even well formed: the length is refused before they are read.
test.each([
  ["loads:", "loads"],
  ["erection:\n stages:", "stages"],
  ["stations:", "stations"],
  ["station:\n history:", "periods"],
  ["stations:\n - history:", "periods"],
  ["station:\n exclude:", "decisions"],
  ["stayCables:", "stays"],
  ["towers:", "towerModes"],
  ["deck:\n modes:", "modes"],
  ["erection:\n deck:\n  modes:", "modes"],
  ["dynamics:\n at:", "places"],
  ["climate:\n above:", "choices"],
])("the list at %j is refused at its first entry too many", (keys, limit) => {
  const [above, most] = [`${ONE_ELEMENT}${keys}\n`, PROJECT_LIMITS[limit]];
  const error = refusal(above + lines(most + 2, () => "    - 1"));
  expect(error).toMatchObject({ code: "limit-exceeded", file: "p.yaml", line: above.split("\n").length + most });
  expect(error.problem).toContain(`the limit is ${most}.`);
});

test("as many elements as the limit are taken, and one more is not", () => {
  const most = PROJECT_LIMITS.elements;
  expect(parseProject(elements(most)).elements).toHaveLength(most);
  expect(refusal(elements(most + 1))).toMatchObject({ code: "limit-exceeded", line: 4 + most + 1 });
});

test("elements and loads count once for each stage that applies to them", () => {
  const start = `${elements(100)}loads:\n${lines(100, (i) => `  - { element: e${i}, kind: tower, width: 4 }`)}`;
  const staged = (keys) => `${start}erection:\n  stages:\n${lines(120, (i) => `    - { name: s${i}${keys} }`)}`;
  // 200 states when completed, and 200 in each stage: the 100th stage passes 20,000.
  expect(refusal(staged(""))).toMatchObject({ code: "limit-exceeded", setting: "erection.stages.99" });
  expect(refusal(staged(", elements: [e1, e2]"))).toBeUndefined();
});

test("one anchor may serve hundreds of elements", () => {
  const text = `${HEAD}elements:\n  - { name: a, height: &h 25 }\n${lines(300, (i) => `  - { name: e${i}, height: *h }`)}`;
  expect(parseProject(text).elements.at(-1).height).toBe(25);
});

test("aliases of aliases are refused at the line where they grow past the size of a file", () => {
  const tenfold = (i) => `a${i + 1}: &a${i + 1} [${Array(10).fill(`*a${i}`)}]`;
  // Ten characters become a million in five steps.
  const error = refusal(`a0: &a0 abcdefghij\n${lines(12, tenfold)}`);
  expect(error).toMatchObject({ code: "limit-exceeded", file: "p.yaml", line: 6 });
});

test("too many aliases, and one inside its own anchor, are refused with their lines", () => {
  const many = `a: &a 1\nb:\n${lines(PROJECT_LIMITS.aliases + 1, () => "  - *a")}`;
  expect(refusal(many)).toMatchObject({ code: "limit-exceeded", line: 2 + PROJECT_LIMITS.aliases + 1 });
  expect(refusal(`${HEAD}elements: &all\n  - *all\n`)).toMatchObject({ code: "invalid-project", line: 5 });
});

test("of a table pasted in as keys, only the first are named, and a repeated key is found at its line", () => {
  const pasted = ONE_ELEMENT + lines(50, (i) => `k${i}: 1`);
  expect(refusal(pasted).problem).toMatch(/"k9" and 40 more\.$/);
  expect(refusal(`${pasted}k3: 2\n`)).toMatchObject({ line: 55, problem: expect.stringContaining("must be unique") });
});

test("a text that is too large is refused with the limit", () => {
  expect(refusal(`${ONE_ELEMENT}#${" ".repeat(PROJECT_LIMITS.bytes)}`).problem).toContain("the limit is 1 MB");
});

test("the manual states every limit", () => {
  const page = readFileSync(new URL("../../docs/reference/limits.md", import.meta.url), "utf8");
  const stated = [...page.matchAll(/^\|.*\| ([\d,]+) \|$/gm)].map(([, most]) => Number(most.replaceAll(",", "")));
  expect(stated).toEqual(Object.values(PROJECT_LIMITS));
});
