import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { withProgress } from "../../src/cli/progress.js";
import { aligned } from "../../src/cli/terminal.js";
import { METHOD_IDS } from "../../src/index.js";
import { command, scratch, windbasis } from "../support/command.js";
import { annualTable, dailyTable, LECTURE, projectText, rayleigh } from "../support/records.js";

const FILES = {
  "r.csv": annualTable(LECTURE),
  "project.yaml": projectText({ basicSpeed: "{ method: gumbel-moments, compare: [] }" }),
};
const inScratch = (args, files = FILES) => command(args, { cwd: scratch(files) });

test.each(["", "maxima", "fit", "risk", "climate", "speeds", "gust", "init", "design", "check"])(
  "%s --help has an example",
  async (name) => {
    expect(await command(`${name} --help`)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(new RegExp(`Examples?:\n  windbasis ${name}`)),
    });
  },
);

describe("--json gives the documented keys", () => {
  test("maxima", async () => {
    const result = (await inScratch("maxima r.csv --averaging 10min --json")).json();
    expect(result).toMatchObject({
      record: { format: "table", column: "speed (m/s)", unit: "m/s", averagingSeconds: 600 },
      warnings: [],
    });
    expect(result.maxima[0]).toMatchObject({ year: 1991, speed: 8.1, coverage: 1, used: true });
  });

  test("fit", async () => {
    const { fits } = (
      await inScratch("fit r.csv --method gumbel-moments,gumbel-hazen --return-periods 100,1000 --json")
    ).json();
    const number = expect.any(Number);
    expect(fits).toMatchObject([
      {
        method: "gumbel-moments",
        parameters: { location: number, scale: number },
        returnLevels: [
          { returnPeriod: 100, speed: expect.closeTo(13.29, 2), lower: number, upper: number },
          { speed: expect.closeTo(15.66, 2) },
        ],
      },
      { method: "gumbel-hazen" },
    ]);
  });

  test("speeds", async () => {
    const near = (value) => expect.closeTo(value, 1);
    expect(
      (
        await command("speeds --u10 30 --terrain II --height 17.645 --erection-years 3 --non-exceedance 0.6 --json")
      ).json(),
    ).toMatchObject({
      ...{ u10: 30, e1: 1.09, iu: 0.17, ud: near(32.7), urf: near(45.1), urg: near(39.2), urv: near(32.7) },
      erection: {
        returnPeriod: near(6.39),
        u10: near(22.1),
        ud: near(24.1),
        urf: near(33.2),
        urg: near(28.9),
        urv: near(24.1),
      },
    });
  });

  test("climate", async () => {
    const speed = rayleigh(1);
    const { weibull, sectors, warnings } = (
      await inScratch("climate d.csv --json --sectors 8", {
        "d.csv": dailyTable("2001-01-01", "2001-12-31", () => `${speed()},SW`, "max speed (m/s),direction"),
      })
    ).json();
    expect([weibull.shape, weibull.scale, warnings]).toEqual([
      expect.closeTo(2, 0),
      expect.closeTo(9, 0),
      expect.any(Array),
    ]);
    expect(sectors[5]).toMatchObject({ direction: 225, frequency: 1 });
  });

  test("speeds, from another code's", async () => {
    expect(
      (await command("speeds --given 26 --given-code en1991 --return-period 50 --terrain II --height 10 --json")).json()
        .u10,
    ).toBeCloseTo(26, 9);
  });

  test("risk", async () => {
    expect((await command("risk --return-period 50 --years 2 --json")).json().risks[0].chances[0].chance).toBeCloseTo(
      0.0396,
      9,
    );
    expect(
      (await inScratch("risk r.csv --method gumbel-moments --speed 13.29 --json")).json().risks[0].returnPeriod,
    ).toBeCloseTo(100, 0);
  });

  test("design, which prints what it writes to speeds.json", async () => {
    const cwd = scratch(FILES);
    const printed = (await command("design project.yaml --out out --json", { cwd })).json();
    expect(printed).toMatchObject({
      schemaVersion: 1,
      u10: expect.closeTo(13.29, 2),
      elements: [{ name: "deck", height: 17.645, e1: 1.09 }],
      warnings: [],
    });
    expect(JSON.parse(readFileSync(join(cwd, "out/speeds.json"), "utf8"))).toEqual(printed);
  });
});

test("tables for people carry the same answers", async () => {
  expect((await inScratch("maxima r.csv")).stdout).toMatch(/^1991 +8\.10 +2$/m);
  expect((await inScratch("fit r.csv --method gumbel-moments")).stdout).toMatch(/^ +100 +13\.3 +11\.7 to 16\.6$/m);
  expect((await command("speeds --u10 30 --terrain II --height 17.645")).stdout).toMatch(
    /^completed +17\.645 +1\.090 +0\.170 +30\.0 +32\.7/m,
  );
  expect((await command("risk --return-period 50 --years 2")).stdout).toContain("3.96 %");
  expect((await inScratch("design project.yaml")).stdout).toMatch(/U10 = 13\.3 m\/s.*project-report.memo\.html/s);
});

test("columns stay aligned with wide characters", () => {
  expect(
    aligned(
      [
        ["酒田", "1"],
        ["Cove B", "22"],
      ],
      "lr",
    ),
  ).toBe("酒田     1\nCove B  22");
});

test.each([
  ["fit missing.csv", 1, /missing.csv: It cannot be read: there is no such file/],
  ["fit .", 1, /it is a folder/],
  ["fit r.csv --return-periods 1", 1, /above 1/],
  ["fit r.csv --from 2008", 1, /at least 5/],
  ["design r.csv", 1, /not a project file/],
  ["speeds --u10 -3 --terrain II --height 10", 1, /speed cannot be -3/],
  ["fit", 2, /missing required argument/],
  ["fit r.csv --colum 2", 2, /Did you mean --column/],
  ["fit r.csv --unit furlongs", 2, /m\/s, km\/h/],
  ["speeds --u10 fast --terrain II --height 10", 2, /Give a number/],
  ["speeds --u10 30 --height 10", 2, /--terrain/],
  ["risk --speed 30", 2, /record with --speed/],
  ["speeds --terrain II --height 10", 2, /--u10, or --given/],
  ["check project.yaml", 1, /nothing to check/],
  ["blow", 2, /unknown command/],
])("%s exits %d, with only a message", async (args, status, message) => {
  const result = await inScratch(args);
  expect(result).toMatchObject({ status, stdout: "", stderr: expect.stringMatching(message) });
  expect(result.stderr).not.toMatch(/\n\s+at /);
});

test.each([
  ["fit missing.csv", 1],
  ["blow", 2],
])("%s ends its own process with %d", (args, status) => {
  expect(windbasis(args)).toMatchObject({ status, stdout: "", stderr: expect.not.stringMatching(/\n\s+at /) });
});

test("a packed record can come through standard input", () => {
  expect(windbasis("maxima - --json", { input: gzipSync(FILES["r.csv"]) }).json().maxima).toHaveLength(20);
});

test("two runs give identical fits and intervals, in any time zone and locale", () => {
  const cwd = scratch({ "d.csv": dailyTable("2001-01-01", "2006-12-31", rayleigh(3)).replace(/(?<=\d),/g, " 00:00,") });
  const [first, second] = [
    { TZ: "Pacific/Kiritimati", LC_ALL: "de_DE.UTF-8" },
    { TZ: "America/Los_Angeles", LC_ALL: "tr_TR.UTF-8" },
  ].map((env) => windbasis("fit d.csv --method all --json", { cwd, env }));
  expect(first.json().fits.map(({ method }) => method)).toEqual(METHOD_IDS.filter((id) => id !== "mixed"));
  expect(second.stdout).toBe(first.stdout);
});

test("fit --out writes each plot in three formats", async () => {
  const cwd = scratch(FILES);
  await command("fit r.csv --out plots", { cwd });
  expect(readdirSync(join(cwd, "plots"))).toEqual([
    "annual-maxima.png",
    "annual-maxima.svg",
    "annual-maxima.vl.json",
    "gumbel-plot.png",
    "gumbel-plot.svg",
    "gumbel-plot.vl.json",
  ]);
});

describe("init", () => {
  test("leaves blank what only the engineer knows; design asks for all of it, and then runs", async () => {
    const cwd = scratch({ "r.csv": annualTable(LECTURE, "speed (kn)") });
    await command("init r.csv --out job/project.yaml", { cwd });
    const path = join(cwd, "job/project.yaml");
    expect((await command("design job/project.yaml", { cwd })).stderr).toMatch(
      /averaging.*\n.*height.*\n.*terrain.*\n.*terrain.*\n.*height/,
    );
    const answers = { averaging: "10min", height: 10, terrain: "II" };
    writeFileSync(
      path,
      readFileSync(path, "utf8").replace(/(\w+):(?= +# FILL IN)/g, (_, key) => `${key}: ${answers[key]}`),
    );
    expect((await command("design job/project.yaml --json", { cwd })).json().u10).toBeCloseTo(13.5399 * 0.514444, 3);
  });

  test("without a record starts from an adopted speed", async () => {
    expect((await command("init")).stdout).toMatch(/adopt: +# FILL IN/);
  });

  test("never replaces a file", async () => {
    const cwd = scratch(FILES);
    expect((await command("init r.csv --out project.yaml", { cwd })).status).toBe(1);
    expect(readFileSync(join(cwd, "project.yaml"), "utf8")).toBe(FILES["project.yaml"]);
  });
});

describe("output", () => {
  test("is never written over an input, even through a link", async () => {
    const cwd = scratch({
      "speeds.json": FILES["r.csv"],
      "project.yaml": FILES["project.yaml"].replace("r.csv", "speeds.json"),
    });
    symlinkSync(cwd, join(cwd, "link"), "junction");
    expect(await command("design project.yaml --out link", { cwd })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("would replace this input"),
    });
    expect(readdirSync(cwd)).toEqual(["link", "project.yaml", "speeds.json"]);
    expect(readFileSync(join(cwd, "speeds.json"), "utf8")).toBe(FILES["r.csv"]);
  });

  test("is not begun for a bad project, and leaves the old memo if one file cannot be written", async () => {
    const cwd = scratch({ ...FILES, "bad.yaml": "version: 1" });
    await command("design bad.yaml --out out", { cwd });
    expect(existsSync(join(cwd, "out"))).toBe(false);
    mkdirSync(join(cwd, "out/profile.svg"), { recursive: true });
    writeFileSync(join(cwd, "out/memo.html"), "old");
    expect((await command("design project.yaml --out out", { cwd })).status).toBe(1);
    expect(readdirSync(join(cwd, "out"))).toEqual(["memo.html", "profile.svg"]);
    expect(readFileSync(join(cwd, "out/memo.html"), "utf8")).toBe("old");
  });

  test("drops an earlier run's plots, and nothing else", async () => {
    const cwd = scratch({ ...FILES, "adopted.yaml": projectText({ station: undefined, basicSpeed: "{ adopt: 30 }" }) });
    await command("design project.yaml --out out", { cwd });
    for (const name of ["notes.txt", "methods.svg"]) writeFileSync(join(cwd, "out", name), "mine");
    await command("design adopted.yaml --out out", { cwd });
    expect(readdirSync(join(cwd, "out"))).toEqual([
      "check.xlsx",
      "memo.docx",
      "memo.html",
      "memo.md",
      "methods.svg",
      "notes.txt",
      "profile.png",
      "profile.svg",
      "profile.vl.json",
      "spectra.csv",
      "spectra.png",
      "spectra.svg",
      "spectra.vl.json",
      "speeds.csv",
      "speeds.json",
    ]);
  });
});

test.each([
  [true, 10e6, true],
  [false, 10e6, false],
  [true, 1e6, false],
])("on a terminal (%s), a file of %d bytes gets a progress bar: %s", async (isTTY, size, drawn) => {
  let [written, passed] = ["", 0];
  const terminal = {
    isTTY,
    write: (text) => {
      written += text;
    },
  };
  async function* halves() {
    yield* [new Uint8Array(size / 2), new Uint8Array(size / 2)];
  }
  for await (const chunk of withProgress(halves(), "big.csv", size, terminal)) passed += chunk.length;
  expect(passed).toBe(size);
  expect(written.includes("big.csv [############............] 50 %")).toBe(drawn);
});
