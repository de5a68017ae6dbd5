// The manual's commands that install something or start other programs, run as a user would run them.
import { exec, execSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, test } from "vitest";
import { commandsOf, PAGES, setOf, textOf } from "./support/manual.js";
import { fillIn } from "./support/manual-files.js";
import { ROOT } from "./support/records.js";

/** The README's commands include the whole of `npm test`. */
const TIMEOUT = 30 * 60_000;

const HOME = mkdtempSync(join(tmpdir(), "windbasis-"));
const [ORIGIN, CLONE, PREFIX] = ["origin", "windbasis", "global"].map((name) => join(HOME, name));

/** A user's shell has nothing of this test run, and `npm link` must not reach the machine's own packages. */
const ENV = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(VITEST|NODE_ENV$)/.test(name))),
  npm_config_prefix: PREFIX,
  // npm would otherwise look for the machine's settings, such as its registry, under that prefix.
  npm_config_globalconfig: execSync("npm config get globalconfig", { encoding: "utf8" }).trim(),
  npm_config_prefer_offline: "true",
  PATH: [join(PREFIX, "bin"), PREFIX, process.env.PATH].join(delimiter),
};

async function run(cwd, line) {
  try {
    return (await promisify(exec)(line, { cwd, env: ENV, maxBuffer: 1e8 })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout.slice(-5000)}`);
  }
}

// The origin is a copy of the files as they are now, so that work that is not yet committed is tested too.
beforeAll(async () => {
  const isSource = (path) => ![".git", "node_modules", "dist"].includes(relative(ROOT, path));
  cpSync(ROOT, ORIGIN, { recursive: true, filter: isSource });
  mkdirSync(PREFIX);
  const asTester = "-c user.name=test -c user.email=test@example.com -c commit.gpgsign=false";
  await run(ORIGIN, `git init && git add . && git ${asTester} commit --quiet -m Test`);
  await run(HOME, "git clone origin windbasis");
});
afterAll(() => rmSync(HOME, { recursive: true, force: true }));

// From here on the tests share the clone, and each builds on those before it, as a reader does.
test.each(commandsOf("README.md").map(({ line }) => line))(
  "on a fresh clone, %s succeeds",
  { timeout: TIMEOUT },
  async (line) => {
    await expect(run(CLONE, line)).resolves.toBeTypeOf("string");
    if (line.startsWith("windbasis init")) fillIn(CLONE);
  },
);

test("the files that the README promises are there", () => {
  const promised = [
    "reports/lisbon/memo.html",
    "dist/workbench.html",
    "report/memo.docx",
    "report/check.xlsx",
    "report/speeds.json",
  ];
  expect(promised.filter((path) => !existsSync(join(CLONE, path)))).toEqual([]);
});

const LIBRARY = "docs/reference/library.md";
const slowCommandsOf = (page) =>
  commandsOf(page)
    .map(({ line }) => line)
    .filter((line) => setOf(line) === "install");
const OTHER_PAGES = PAGES.filter((page) => !["README.md", LIBRARY].includes(page) && slowCommandsOf(page).length > 0);

test.each(OTHER_PAGES)(
  "the other commands of %s work there, and its tables are theirs",
  { timeout: TIMEOUT },
  async (page) => {
    for (const line of slowCommandsOf(page)) {
      const printedRows = (await run(CLONE, line)).match(/^\|.*/gm) ?? [];
      expect(textOf(page)).toContain(printedRows.join("\n"));
    }
    expect(readFileSync(join(CLONE, page), "utf8")).toBe(textOf(page));
  },
);

const CONSUMER = `import { siteSpeeds, type SiteSpeeds } from "windbasis";
const speeds: SiteSpeeds = siteSpeeds({ u10: 30, terrain: "II", height: 17.645 });
// @ts-expect-error: there is no such terrain
export const wrong = () => siteSpeeds({ u10: 30, terrain: "V", height: 10 });
console.log(speeds.ud.toFixed(1));
`;

test.each(slowCommandsOf(LIBRARY))(
  "after %s, the command writes a memo and the library imports with its types",
  { timeout: TIMEOUT },
  async (line) => {
    if (line.endsWith(".tgz")) await run(CLONE, "npm pack");
    const app = mkdtempSync(join(HOME, "app-"));
    writeFileSync(join(app, "package.json"), '{ "type": "module" }');
    writeFileSync(join(app, "use.ts"), CONSUMER);
    // The manual's address stands for the reader's own.
    await run(app, line.replace(/git\+\S+/, `git+${pathToFileURL(ORIGIN)}`));

    await run(app, "npx --no windbasis design node_modules/windbasis/sample-records/lisbon/project.yaml --out out");
    expect(readFileSync(join(app, "out/memo.html"), "utf8")).toContain("Lisbon");
    expect(existsSync(join(app, "node_modules/windbasis/dist/schemas/speeds.schema.json"))).toBe(true);

    const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
    await run(app, `node "${tsc}" --strict --module nodenext --target es2023 use.ts`);
    // The design speed of the Bago Bridge's girder, as its seminar prints it.
    expect(await run(app, "node use.js")).toBe("32.7\n");
  },
);
