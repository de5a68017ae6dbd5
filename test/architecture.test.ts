import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { WARNING_CODES } from "../src/core/warnings/codes.js";
import { METHOD_IDS } from "../src/index.js";
import { ROOT } from "./support/records.js";

const page = (name) => readFileSync(join(ROOT, "docs", name), "utf8");

/** The folders in the order of the architecture page's table, which is thereby held true. */
const FOLDERS = [...page("architecture.md").matchAll(/^\| `(\w+)` \|/gm)].map(([, folder]) => folder);

const SOURCES = Object.fromEntries(
  readdirSync(join(ROOT, "src"), { recursive: true })
    .filter((path) => /\.tsx?$/.test(path))
    .map((path) => [path.replaceAll("\\", "/").replace(/\.tsx?$/, ""), readFileSync(join(ROOT, "src", path), "utf8")]),
);

/** What each file imports from the others: values, types and what it loads late alike. */
const importsOf = (sources) =>
  Object.fromEntries(
    Object.entries(sources).map(([file, text]) => [
      file,
      [...text.matchAll(/(?:from|import) ?\(?"(\.[^"]*)\.js"/g)].map(([, path]) =>
        posix.join(posix.dirname(file), path),
      ),
    ]),
  );

function importsAgainstOrder(imports) {
  const folder = (file) => file.split("/")[0];
  const rank = (file) => (file === "index" ? FOLDERS.indexOf("report") + 0.5 : FOLDERS.indexOf(folder(file)));
  const allowed = (file, target) => rank(target) <= rank(file) && !(folder(file) === "web" && folder(target) === "cli");
  return Object.entries(imports).flatMap(([file, targets]) =>
    targets.filter((target) => !allowed(file, target)).map((target) => `${file} → ${target}`),
  );
}

function circlesIn(imports) {
  const [done, circles] = [new Set(), []];
  const visit = (file, trail) => {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(" → "));
    else if (!done.has(file)) for (const target of imports[file] ?? []) visit(target, [...trail, file]);
    done.add(file);
  };
  for (const file of Object.keys(imports)) visit(file, []);
  return circles;
}

/** The example in a comment is a caller's code, to which these rules do not apply. */
const withoutExamples = (text) => text.replace(/^ \* @example.*\n(?: \* .*\n)*/gm, "");

const filesMatching = (pattern, exempt) =>
  Object.keys(SOURCES).filter((file) => !file.startsWith(exempt) && pattern.test(withoutExamples(SOURCES[file])));

test("an import against the order and a circle through a type are both seen", () => {
  const imports = importsOf({
    "site/a": 'import type { B } from "./b.js";',
    "site/b": 'import { a } from "./a.js";\nconst late = await import("../study/c.js");',
  });
  expect(importsAgainstOrder(imports)).toEqual(["site/b → study/c"]);
  expect(circlesIn(imports)).toEqual(["site/a → site/b → site/a"]);
});

test("the architecture page lists every folder", () => {
  const folders = Object.keys(SOURCES).flatMap((file) => (file.includes("/") ? file.split("/")[0] : []));
  expect(new Set(FOLDERS)).toEqual(new Set(folders));
});

test("a folder imports only from those before it", () => {
  expect(importsAgainstOrder(importsOf(SOURCES))).toEqual([]);
});

test("no files form a circle, even through types", () => {
  expect(circlesIn(importsOf(SOURCES))).toEqual([]);
});

test("warnings are worded in one folder", () => {
  expect(filesMatching(/code: "[\w-]+",\s*message|\bwording(<.*>)?\(/, "core/warning")).toEqual([]);
});

test("every warning code has a wording, and is in the manual", () => {
  const worded = Object.entries(SOURCES).flatMap(([file, text]) =>
    /^core\/warnings\/(?!codes)/.test(file) ? text : [],
  );
  expect(WARNING_CODES.filter((code) => !worded.some((text) => text.includes(`"${code}"`)))).toEqual([]);
  expect(WARNING_CODES.filter((code) => !page("reference/outputs.md").includes(`\`${code}\``))).toEqual([]);
});

test("no file but an estimator's spells a method's id", () => {
  expect(filesMatching(new RegExp(`"(${METHOD_IDS.join("|")})"`), "extremes/estimators/")).toEqual([]);
});

test("no decision reads a label, a source or a message", () => {
  const reading =
    /\.(label|source|message|formula|problem|remedy)\??(\.(startsWith|endsWith|includes|match)\(| [!=]== ["`])/;
  // A column's label is a heading from the user's file, which the reader has to read.
  expect(filesMatching(reading, "records/")).toEqual([]);
});
