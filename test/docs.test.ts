import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { parse, stringify } from "yaml";
import { decimalsOf, FIGURES, validationTable } from "../scripts/validation.mjs";
import * as library from "../src/index.js";
import { command, runScript, scratch } from "./support/command.js";
import { dailyTable, projectText, ROOT, rayleigh, study } from "./support/records.js";

const PAGES = [
  "README.md",
  "sample-records/README.md",
  ...readdirSync(join(ROOT, "docs"), { recursive: true })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => readFileSync(join(ROOT, page), "utf8");
const samples = (page, language) =>
  [...textOf(page).matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, "gms"))].map(([, code]) => code);
const everySample = (language) => PAGES.flatMap((page) => samples(page, language).map((code) => [page, code]));
const showcaseUntil = (year) => textOf("sample-records/showcase/daily.csv").split(`${year + 1}-01-01`)[0];
/** The first twelve years of the sample's synthetic storms. */
const TRACKS = textOf("sample-records/typhoon/tracks.txt").split("66666 9301")[0];
const RECORD = showcaseUntil(1992);

/** Runs commands in turn, and fills in a new project as its user would. */
async function follow(commands, pictures = false) {
  // With no screen, `ui` opens no browser.
  for (const name of ["DISPLAY", "WAYLAND_DISPLAY"]) vi.stubEnv(name, "");
  onTestFinished(() => void vi.unstubAllEnvs());
  const cwd = scratch({
    "station.csv": RECORD,
    "bst_all.txt": TRACKS,
    "two-years.csv": showcaseUntil(1982),
  });
  for (const args of commands) {
    const { status, stderr } = await command(args, { cwd, pictures });
    expect(status, `${args}: ${stderr}`).toBe(0);
    if (!args.startsWith("init")) continue;
    const project = join(cwd, "project.yaml");
    writeFileSync(
      project,
      readFileSync(project, "utf8").replace(
        /(height|terrain): +# FILL IN/g,
        (_, key) => `${key}: ${key === "height" ? 12 : "II"} #`,
      ),
    );
  }
}

const commandsIn = (text) => [...text.matchAll(/^ *windbasis ([^#\n]+)/gm)].map(([, args]) => args.trim());
const commandsOf = (page) => commandsIn(samples(page, "sh").join(""));

test.each(PAGES.filter((page) => commandsOf(page).length > 0))("the commands of %s run", (page) =>
  follow(commandsOf(page), page === "README.md"),
);

test("the examples of each command's help run", async () => {
  const names = ["maxima", "fit", "risk", "climate", "typhoon", "speeds", "gust", "init", "design", "check"];
  const examples = [];
  for (const name of names) examples.push(...commandsIn((await command(`${name} --help`)).stdout));
  // The new project has no deck to check.
  await follow(examples.filter((args) => !args.startsWith("check")));
  expect(examples.length).toBeGreaterThan(names.length);
});

test.each(everySample("js"))("the code of %s runs", async (_, code) => {
  const cwd = scratch({
    "station.csv": RECORD,
    "sample.mjs": code,
    "project.yaml": projectText({ station: "{ records: [station.csv], height: 10, terrain: II }" }),
  });
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(ROOT, join(cwd, "node_modules/windbasis"), "junction");
  expect((await runScript(join(cwd, "sample.mjs"), [], cwd)).stdout).toMatch(/\d\.\d/);
});

/** It reaches every date that the pages' settings name. */
const LONG_RECORD = dailyTable("1961-01-01", "2010-12-31", rayleigh(5), "WSF1");

test.each(everySample("yaml"))("the settings of %s make a design (%#)", async (_, code) => {
  const { history, station, ...settings } = parse(code);
  const base = parse(
    projectText({
      elements: "[{ name: deck, height: 20 }, { name: tower, towerHeight: 100 }]",
      basicSpeed: "{ compare: [] }",
    }),
  );
  const project = {
    ...base,
    ...settings,
    station: settings.basicSpeed?.given ? undefined : { ...base.station, history, ...station },
  };
  expect(
    (await study(stringify(project), { "r.csv": LONG_RECORD, "station.csv": LONG_RECORD, "bst_all.txt": TRACKS }))
      .speeds.u10,
  ).toBeGreaterThan(5);
});

test.each(PAGES)("the links of %s lead somewhere", (page) => {
  const broken = [...textOf(page).matchAll(/\]\(([^)#]*)(?:#([^)]+))?\)/g)].filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    if (!existsSync(join(ROOT, target))) return !path.startsWith("http");
    const anchors = () =>
      textOf(target)
        .match(/^#+ .*/gm)
        .map((title) =>
          title
            .replace(/^#+ |[^\w -]/g, "")
            .replaceAll(" ", "-")
            .toLowerCase(),
        );
    return anchor && !anchors().includes(anchor);
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("every export of the library is documented", () => {
  expect(
    Object.keys(library).filter((name) => !new RegExp(`\`${name}[(\`]`).test(textOf("docs/reference/library.md"))),
  ).toEqual([]);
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
