import { appendFileSync, existsSync, mkdirSync, rmSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { parse, stringify } from "yaml";
import { anchorOf } from "../scripts/markdown.mjs";
import { GENERATED, refreshed } from "../scripts/reference/pages.mjs";
import { decimalsOf, FIGURES, validationTable } from "../scripts/validation.mjs";
import { buildProgram } from "../src/cli/program.js";
import * as library from "../src/index.js";
import { CATALOGUE, settingAt } from "../src/project/catalogue/index.js";
import { command, runScript } from "./support/command.js";
import { blocksOf, commandsOf, PAGES, setOf, textOf, tokensOf } from "./support/manual.js";
import { EXAMPLE_FILES, exampleFolder, fillIn } from "./support/manual-files.js";
import { dailyTable, projectText, ROOT, rayleigh } from "./support/records.js";

const everyBlock = (language) => PAGES.flatMap((page) => blocksOf(page, language).map((code) => [page, code]));
const everyCodeSpan = () => PAGES.flatMap((page) => tokensOf(page, "codespan").map(({ text }) => ({ page, text })));

/** A command that several pages show is run once, on the first of them. */
const QUICK_COMMANDS = PAGES.flatMap((page) => commandsOf(page).map((each) => ({ page, ...each })))
  .filter(({ line }) => setOf(line) === "quick")
  .filter(({ line }, i, all) => all.findIndex((other) => other.line === line) === i);
const quickCommandsOf = (page) => QUICK_COMMANDS.filter((each) => each.page === page);

test("every block of code says what it is, so that none escapes these tests", () => {
  const unknown = (page) =>
    tokensOf(page, "code").filter(({ lang }) => !["sh", "yaml", "js", "csv", "text"].includes(lang));
  expect(PAGES.flatMap((page) => unknown(page).map(({ text }) => `${page}: ${text}`))).toEqual([]);
});

/** What `check` and `dynamics` need beyond a new project. The deck is stiff enough to pass. */
const STRUCTURE = `
deck: { element: deck, type: cable-stayed-box, span: 200, width: 26, depth: 2.7, mass: 33110, bearings: steel,
        verticalFrequency: 1.5, torsionalFrequency: 4 }
dynamics: { derivatives: flat-plate }
`;

test.each(PAGES.filter((page) => quickCommandsOf(page).length > 0))("the commands of %s run in order", async (page) => {
  // With no screen, `ui` opens no browser.
  for (const name of ["DISPLAY", "WAYLAND_DISPLAY"]) vi.stubEnv(name, "");
  onTestFinished(() => void vi.unstubAllEnvs());
  const cwd = exampleFolder();
  for (const { line, status } of quickCommandsOf(page)) {
    const [, ...args] = line.split(/ +/);
    if (args[0] === "init") rmSync(join(cwd, "project.yaml"));
    if (line === "windbasis check project.yaml") appendFileSync(join(cwd, "project.yaml"), STRUCTURE);
    const result = await command(args, { cwd });
    expect(result.status, `${line}: ${result.stderr}`).toBe(status);
    if (args[0] === "init") fillIn(cwd);
  }
});

test.each(everyBlock("js"))("the code of %s runs (%#)", async (_, code) => {
  const cwd = exampleFolder({ "sample.mjs": code });
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(ROOT, join(cwd, "node_modules/windbasis"), "junction");
  expect((await runScript(join(cwd, "sample.mjs"), [], cwd)).stdout).toMatch(/\d\.\d/);
});

/** It reaches every date that the pages' decisions and histories name. */
const LONG_RECORD = dailyTable("1961-01-01", "2010-12-31", rayleigh(5), "WSF1");

const BASE = parse(
  projectText({
    elements: "[{ name: deck, height: 20 }, { name: tower, towerHeight: 100 }]",
    basicSpeed: "{ compare: [] }",
  }),
);

test.each(everyBlock("yaml"))("the settings of %s make a design (%#)", async (_, code) => {
  const { station = {}, ...settings } = parse(code);
  const needsNoStation = settings.basicSpeed?.given || settings.stations;
  const project = { ...BASE, ...settings, station: needsNoStation ? undefined : { ...BASE.station, ...station } };
  const record = station.history || station.exclude ? LONG_RECORD : EXAMPLE_FILES["station.csv"];
  const files = { ...EXAMPLE_FILES, "r.csv": record };
  const open = (name) => ({ name, content: files[name] ?? textOf(name) });
  const { speeds } = await library.runStudy({ name: "project.yaml", content: stringify(project) }, open);
  expect(speeds.u10).toBeGreaterThan(5);
});

test.each(Object.keys(GENERATED))("%s is as `npm run reference` writes it", (page) => {
  expect(textOf(page)).toBe(refreshed(page, textOf(page)));
});

test("every option that the manual names exists", () => {
  const { commands } = buildProgram();
  const known = ["--help", "--version", ...commands.flatMap(({ options }) => options.map(({ long }) => long))];
  // The evidence and the architecture also name options of the benchmark and of Node.
  const spans = everyCodeSpan().filter(({ page }) => !/speed\.md|architecture\.md/.test(page));
  const named = spans.flatMap(({ text }) => text.match(/(?<![\w-])--[a-z][\w-]*/g) ?? []);
  expect(named).toContain("--column");
  expect(named.filter((flag) => !known.includes(flag))).toEqual([]);
});

test("every key that the manual names by its path exists", () => {
  const sections = CATALOGUE.map(({ key }) => key);
  const paths = everyCodeSpan()
    .map(({ text }) => /^\w+(\.\w+)+(?=:|$)/.exec(text)?.[0])
    .filter((path) => path && sections.includes(path.split(".")[0]) && !/\.(csv|png|svg|md)$/.test(path));
  expect(paths).toContain("site.inclination");
  expect(paths.filter((path) => !settingAt(path))).toEqual([]);
});

test("every npm script that the manual names exists", () => {
  const { scripts } = JSON.parse(textOf("package.json"));
  const named = PAGES.flatMap((page) => textOf(page).match(/(?<=npm run )[\w:]+/g) ?? []);
  expect(named).toContain("validate");
  expect(named.filter((name) => !(name in scripts))).toEqual([]);
});

test.each(PAGES)("the links of %s lead somewhere", (page) => {
  const links = [...tokensOf(page, "link"), ...tokensOf(page, "image")].filter(({ href }) => !href.startsWith("http"));
  const broken = links.filter(({ href }) => {
    const [path, anchor] = href.split("#");
    const target = path ? join(dirname(page), path) : page;
    if (!existsSync(join(ROOT, target))) return true;
    return anchor && !tokensOf(target, "heading").some(({ text }) => anchorOf(text) === anchor);
  });
  expect(broken.map(({ href }) => href)).toEqual([]);
});

test("the README leads to every page", () => {
  const linked = tokensOf("README.md", "link").map(({ href }) => href);
  expect(PAGES.filter((page) => page !== "README.md" && !linked.includes(page))).toEqual([]);
});

test("every export of the library is documented", () => {
  const page = textOf("docs/reference/library.md");
  expect(Object.keys(library).filter((name) => !new RegExp(`\`${name}[(\`]`).test(page))).toEqual([]);
});

test("the validation page is current, and what it does not explain is within the source's rounding", () => {
  expect(textOf("docs/evidence/validation.md")).toContain(validationTable());
  const beyond = Object.values(FIGURES)
    .flat()
    .filter(
      ([, printed, ours, reason]) => Math.abs(ours - printed) > 0.5 * 10 ** -decimalsOf(printed) !== Boolean(reason),
    );
  expect(beyond).toEqual([]);
});
