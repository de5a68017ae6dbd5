import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { derivativeTable } from "../../scripts/synthetic-bridge.mjs";
import { withTasks } from "../../src/cli/tasks.js";
import { renderStudy } from "../../src/index.js";
import { speedsSchema } from "../../src/report/data/speeds-schema/index.js";
import { namedFiles } from "../../src/web/settings.js";
import { command, scratch } from "../support/command.js";
import { ATTACK } from "../support/everything.js";
import { within } from "../support/numbers.js";
import { annualTable, codes, LECTURE, messageOf, projectText, refusal, study } from "../support/records.js";

// IABSE's rigid section, with a synthetic table of derivatives.
const modes = (twist) => `mode,f,M\n1,0.1,22740\n2,${twist},2470000\n`;
const waves = (nodes, heave, length = 1000) =>
  `mode,x,z,t\n${[heave, 1]
    .flatMap((halfWaves, j) =>
      Array.from({ length: nodes }, (_, n) => {
        const value = Math.sin((halfWaves * Math.PI * n) / (nodes - 1)).toFixed(6);
        return `${j + 1},${(length * n) / (nodes - 1)},${j ? `0,${value}` : `${value},0`}\n`;
      }),
    )
    .join("")}`;
const FILES = {
  "span.csv": "mode,f,M\n1,0.1,11370000\n2,0.278,1235000000\n",
  "bare.csv": "mode,f\n1,0.1\n2,0.278\n",
  "like.csv": waves(21, 1),
  "unlike.csv": waves(21, 2),
  "half.csv": waves(21, 1, 500),
  "mm.csv": waves(21, 1, 1e6),
  "coarse.csv": waves(3, 1),
  "late.csv": derivativeTable().replace(/\n1,.*\n8,/s, "\n8,"),
  "r.csv": annualTable(LECTURE),
  "modes.csv": modes(0.278),
  "slow.csv": modes(0.12),
  "tonnes.csv": "mode,f,M\n1,0.1,22.74\n2,0.278,2470\n",
  "heavy.csv": "mode,f,M\n1,0.1,22740\n2,0.278,2470000000\n",
  "heave.csv": "mode,f,M\n1,0.1,22740\n",
  "shapes.csv": "mode,x,y,z,t\n1,0,0,1,0\n1,1,0,1,0\n2,0,0,0,1\n2,1,0,0,1\n",
  "table.csv": derivativeTable(),
  "short.csv": derivativeTable().split("\n6,")[0],
};
const TABLE = "{ file: table.csv, convention: scanlan }";
const SECTION = {
  ...{ modes: "modes.csv", shapes: "shapes.csv", width: 31, damping: 0.003, airDensity: 1.22, derivatives: TABLE },
  coefficients: "{ on: width, drag: 0.08, lift: 0.07, moment: 0.03, dragSlope: 0.3, liftSlope: 4.4, momentSlope: 1.2 }",
};
const lines = (settings) =>
  Object.entries(settings)
    .flatMap(([key, value]) => (value === undefined ? [] : `\n  ${key}: ${value}`))
    .join("");
const parts = (settings, others) => ({
  station: undefined,
  basicSpeed: "{ adopt: 35 }",
  ...others,
  dynamics: lines({ ...SECTION, ...settings }),
});
const speedsOf = async (settings, others) => (await study(parts(settings, others), FILES)).speeds;
/** Without coefficients there is no buffeting, which takes most of the time. */
const flutterOf = (settings, others) => speedsOf({ coefficients: undefined, ...settings }, others);
const DECK =
  "{ element: deck, type: suspension-box, span: 1000, width: 31, depth: 4, mass: 22740, inertia: 2470000, bearings: steel, verticalFrequency: 0.1, torsionalFrequency: 0.278, logDecrement: 0.01885 }";

test("a table's flutter speed above U_rf passes, and buffeting is in the deck's own wind", async () => {
  const speeds = await speedsOf(
    {},
    { station: "{ records: [r.csv], averaging: 10min, height: 10, terrain: II }", basicSpeed: "{ compare: [] }" },
  );
  const [{ ud, urf, iu, turbulence }] = speeds.elements;
  expect(speeds.checks).toMatchObject([
    { id: "flutter-analysis", critical: speeds.dynamics.flutter.speed, reference: urf, pass: true },
  ]);
  expect(speeds.dynamics.wind).toEqual({
    speed: ud,
    iu,
    iw: iu / 2,
    lengthU: turbulence.lengthU,
    lengthW: turbulence.lengthW,
    decay: 8,
  });
  expect(speedsSchema.parse(speeds).dynamics).toEqual(speeds.dynamics);
  expect(speeds.inputs.map(({ file }) => file)).toEqual(
    expect.arrayContaining(["modes.csv", "shapes.csv", "table.csv"]),
  );
});

test.each([
  ["a flat plate", { derivatives: "flat-plate" }, {}, /never a pass/],
  [
    "quasi-steady forces",
    { derivatives: "quasi-steady", coefficients: SECTION.coefficients },
    {},
    /no model of flutter/,
  ],
  ["a table that ends early", { derivatives: TABLE.replace("table", "short") }, {}, /ends before the reference speed/],
  [
    "a table in another convention",
    { derivatives: TABLE.replace("scanlan", "half-width, lift: up") },
    {},
    /sizes are in doubt/,
  ],
  ["modes without twist", { modes: "heave.csv" }, {}, /both heave and twist/],
  ["an inertia a thousand times too large", { modes: "heavy.csv" }, {}, /masses are in doubt/],
  [
    "the demand for a full model",
    {},
    { elements: "[{ name: deck, height: 20, fullModel: true }]" },
    /for a full model/,
  ],
  [
    "estimated frequencies",
    { modes: undefined, shapes: undefined },
    { deck: DECK.replace(" torsionalFrequency: 0.278,", "") },
    /estimated/,
  ],
  ["heave of another shape than the twist's", { modes: "span.csv", shapes: "unlike.csv" }, {}, /seems to be missing/],
  ["shapes of half the deck", { modes: "span.csv", shapes: "half.csv", mass: 22740 }, {}, /masses are in doubt/],
  ["a damping of 0.2 that means per cent", { damping: 0.2 }, {}, /damping is in doubt/],
  ["a twist quicker than the deck's", {}, { deck: DECK.replace("0.278", "0.2") }, /lower frequency of twist/],
  ["half the deck's width", { width: 15.5 }, { deck: DECK }, /greater width/],
])("%s gives no pass", async (_, settings, others, note) => {
  const speeds = await flutterOf(settings, others);
  expect(speeds.dynamics).toMatchObject({ pass: null, note: expect.stringMatching(note) });
  expect(messageOf(speeds, "no-verdict")).toContain("flutter by modal analysis");
});

test("a slip that brings flutter under the stated wind is named, and not hidden by the refusal", async () => {
  const speeds = await speedsOf({ derivatives: TABLE.replace("scanlan", "zasso"), wind: "{ speed: 45 }" });
  expect(codes(speeds)).toEqual(expect.arrayContaining(["derivatives-doubt", "no-buffeting"]));
});

test.each([
  ["a decrement for a ratio", { damping: 0.02 }, "modes-doubt", /decrement of 0.13/],
  // A triangle has ∫φ² = L/3, and a sine L/2.
  ["three nodes", { modes: "span.csv", shapes: "coarse.csv" }, "modes-doubt", /lose 33 %/],
  [
    "positions in mm",
    { modes: "bare.csv", shapes: "mm.csv", mass: 22740, inertia: 2470000 },
    "modes-doubt",
    /shapes cover/,
  ],
  // √(2470000 / 22740).
  ["half the width", { width: 15.5 }, "modes-doubt", /gyration of 10.4 m/],
  ["modes without sway", { coefficients: SECTION.coefficients }, "modes-doubt", /No mode is one of sway/],
  // 8 × 0.278 Hz × 31 m.
  ["a table that begins late", { derivatives: TABLE.replace("table", "late") }, "beyond-table", /Under 68.9 m\/s/],
])("%s is warned of", async (_, settings, code, message) => {
  expect(messageOf(await flutterOf(settings), code)).toMatch(message);
});

test("heave and twist of one shape pass, at the rigid section's speed", async () => {
  const [span, rigid] = [
    await flutterOf({ modes: "span.csv", shapes: "like.csv", mass: 22740, inertia: 2470000 }),
    await flutterOf(),
  ];
  expect(span.dynamics.pass).toBe(true);
  within(span.dynamics.flutter.speed, rigid.dynamics.flutter.speed, 0.005);
});

test("masses in tonnes are doubted", async () => {
  expect(messageOf(await flutterOf({ modes: "tonnes.csv" }), "modes-doubt")).toMatch(/mode 1 amounts to 22.7 kg/);
});

test("sine waves from the deck flutter as its rigid section does", async () => {
  const absent = { modes: undefined, shapes: undefined, width: undefined, damping: undefined };
  const speeds = await speedsOf({ ...absent, derivatives: "flat-plate", lateralFrequency: 0.05 }, { deck: DECK });
  within(speeds.dynamics.flutter.speed, 77.45, 0.001);
  expect(speeds.dynamics.largest.y.x).toBe(500);
  expect(speeds.defaults).toContainEqual({ setting: "dynamics.damping", value: "0.003, the deck's" });
});

test("a drag on the depth is brought to the width", async () => {
  const deck = { deck: DECK };
  const sine = { modes: undefined, shapes: undefined, lateralFrequency: 0.05 };
  const onDepth = SECTION.coefficients.replace("width, drag: 0.08", "depth, drag: 0.62").replace("0.3", "2.325");
  const [a, b] = [await speedsOf(sine, deck), await speedsOf({ ...sine, coefficients: onDepth }, deck)];
  within(b.dynamics.largest.y.max, a.dynamics.largest.y.max, 1e-9);
});

const STAGES = (name) => ({
  erection: `{ years: 2, stages: [{ name: towers }, { name: ${JSON.stringify(name)}, dynamics: { modes: slow.csv, shapes: shapes.csv } }] }`,
});

test("a stage with modes is checked against its own U_rf, and one without is said to be unchecked", async () => {
  const speeds = await speedsOf({ wind: "{ speed: 45, iu: 0.2 }" }, STAGES("hung"));
  const { ud, urf } = speeds.elements[0].erectionStages[1];
  expect(speeds.dynamics.stages).toMatchObject([
    { stage: "hung", reference: urf, pass: false, wind: { speed: ud, iu: 0.2, iw: 0.1 }, buffeting: [] },
  ]);
  expect(messageOf(speeds, "check-failed")).toContain('flutter by modal analysis during "hung"');
  expect(messageOf(speeds, "no-buffeting")).toMatch(/^During "hung": Buffeting is not computed: flutter sets in/);
  expect(messageOf(speeds, "stage-unchecked")).toContain('not analysed for the stage "towers"');
});

test("a stage that inherits half the deck's width has no pass either", async () => {
  const erection = STAGES("hung").erection.replace("slow", "modes");
  const { dynamics } = await flutterOf({ width: 15.5 }, { erection, deck: DECK });
  expect(dynamics.stages).toMatchObject([{ pass: null, note: expect.stringMatching(/greater width/) }]);
});

test("a stage with the completed bridge's modes is doubted", async () => {
  const erection = STAGES("hung").erection.replace("slow", "modes");
  const speeds = await flutterOf({}, { erection });
  expect(messageOf(speeds, "modes-doubt")).toContain('"hung" are those of the completed');
});

test("the memo has the chapter and its plots, in which a user's text stays text", async () => {
  const files = await renderStudy(await study(parts({}, STAGES(ATTACK)), FILES));
  expect(Object.keys(files)).toEqual(
    expect.arrayContaining(["flutter.svg", "flutter-stage-1.svg", "buffeting.svg", "response-spectra.svg"]),
  );
  expect(files["memo.md"]).toContain("Flutter and buffeting");
  expect(files["memo.html"]).not.toContain("<img");
  expect(files["speeds.csv"]).toMatch(/^buffeting-twist,deck,completed,rms,0\.0\d+,rad,/m);
});

test("a project without the section has no such key", async () => {
  const { speeds } = await study({ station: undefined, basicSpeed: "{ adopt: 35 }" });
  expect([Object.hasOwn(speeds, "dynamics"), codes(speeds).includes("no-buffeting")]).toEqual([false, false]);
});

test.each([
  [{ derivatives: "{ file: table.csv }" }, /line 11: .*convention.*scanlan, scanlan-lift-down/],
  [{ derivatives: "table.csv" }, /line 11: .*Or give \{ file: derivatives.csv, convention/],
  [{ derivatives: TABLE.replace("scanlan", "scanlon") }, /line 11: .*Did you mean scanlan\?/],
  [{ derivatives: TABLE.replace("scanlan", "scanlan-lift-down") }, /line 11: H3 and A1 both have the wrong sign/],
  [{ wind: "{ speed: 100 }" }, /line 13: There is no buffeting response at 100.0 m\/s: flutter sets in/],
  [{ at: "[5]" }, /line 13: The position cannot be 5/],
  [{ admittance: "davenport-sears" }, /line 13: .*Give depth/],
  [{ damping: 0.3 }, /line 9: .*Write 0.3 % as 0.003/],
  [{ damping: undefined }, /line 5: The modes have no damping/],
  [{ shapes: undefined }, /line 6: modes and shapes go together/],
  [{ element: "dek" }, /line 13: There is no element "dek"/],
])("%j is refused at its line", async (settings, message) => {
  expect((await refusal(() => speedsOf(settings))).message).toMatch(message);
});

test("the workbench looks for the three tables", () => {
  expect(namedFiles(projectText(parts({}, { deck: "{ modes: [{ kind: vertical }] }" })))).toEqual([
    "modes.csv",
    "shapes.csv",
    "table.csv",
  ]);
});

test("the commands print, write their files, and take the deck from the project", async () => {
  const cwd = scratch({
    ...FILES,
    "p.yaml": projectText(parts({ at: "[0.5]" })),
    "damped.yaml": projectText(parts({ damping: 0.02, coefficients: undefined })),
    "slow.yaml": projectText(parts({ modes: "slow.csv" })),
  });
  const run = (args) => command(args, { cwd });
  const figures = { mean: expect.any(Number), rms: expect.any(Number), peakFactor: expect.any(Number) };
  const dynamics = (await run("dynamics p.yaml --json --out out")).json();
  expect(dynamics.buffeting).toMatchObject([{ x: 0.5, z: figures, twist: figures }]);
  expect(readFileSync(join(cwd, "out/branches.csv"), "utf8")).toContain(`completed,2,${dynamics.flutter.speed},`);

  expect(await run("dynamics slow.yaml --out out")).toMatchObject({
    status: 3,
    stdout: expect.stringContaining("FAILS"),
  });
  expect(readdirSync(join(cwd, "out")).filter((name) => name.endsWith(".svg"))).toEqual(["flutter.svg"]);

  const { required, speedRange, warnings } = (await run("tunnel damped.yaml --scale 1/50 --json")).json();
  expect([required.mass, speedRange.fullScale]).toEqual([expect.closeTo(22740 / 2500, 9), dynamics.reference]);
  expect(codes({ warnings })).toContain("modes-doubt");
  const { wind } = (await run("histories damped.yaml --iu 0.3 --duration 16 --step 1 --json")).json();
  expect(wind.iw).toBeCloseTo(0.15, 9);
  expect(await run("tunnel --scale 50 --width 31")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--mass, --inertia"),
  });

  const { stdout, stderr } = await run("histories damped.yaml --duration 60 --step 0.5 --with-mean");
  const [headings, ...rows] = stdout.trim().split("\n");
  expect([headings, rows.length, stderr]).toEqual([
    "time,U+u_0,U+u_1,w_0,w_1",
    120,
    expect.stringContaining("Share of the variance"),
  ]);
  expect(rows.reduce((sum, row) => sum + Number(row.split(",")[1]), 0) / 120).toBeCloseTo(dynamics.wind.speed, 3);
});

test.each([
  [true, /^\rSeeking flutter \[#+\.+\] 25 %.*75 %\r/s],
  [false, /^Seeking flutter: 75 %\n$/],
])("a long run shows its progress, and a short one nothing (terminal: %s)", async (isTTY, shown) => {
  const writtenAt = async (...seconds) => {
    const [written, times] = [[], [0, ...seconds]];
    const work = (onProgress) => [0.25, 0.75].map((share) => onProgress("Seeking flutter", share));
    await withTasks({ isTTY, write: (text) => written.push(text) }, work, () => 1000 * (times.shift() ?? 9));
    return written.join("");
  };
  expect(await writtenAt(0.1, 0.2)).toBe("");
  expect(await writtenAt(1, 4)).toMatch(shown);
});
