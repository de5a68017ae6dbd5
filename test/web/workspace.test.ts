import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync, strToU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { parseProject } from "../../src/index.js";
import { kindsOf } from "../../src/project/file-kinds.js";
import { zipFiles } from "../../src/report/render/archive.js";
import { Engine } from "../../src/web/engine/engine.js";
import { ARCHIVES, fileAt } from "../../src/web/engine/evaluation.js";
import { identify } from "../../src/web/engine/identify.js";
import { withOpened } from "../../src/web/opening.js";
import { neededByFiles } from "../../src/web/placing.js";
import { isUnsaved, losesWork } from "../../src/web/session.js";
import { settingsOf, withPaths } from "../../src/web/settings.js";
import { workspaceOf } from "../../src/web/workspace.js";
import { ascii, gaussian } from "../support/grids.js";
import { annualTable, LECTURE, projectText, ROOT, refusal, STATION } from "../support/records.js";
import { hurdatText, ibtracsText, jmaText, storms } from "../support/tracks.js";

const file = (name, content = "1") => new File([content], name);
const opened = async (workspace, ...files) => withOpened(workspace, await identify(files));
const sample = (path) => readFileSync(join(ROOT, "sample-records", path), "utf8");
const TEXT = projectText({ basicSpeed: "{ returnPeriod: 150, siteRatio: 1.2, adopt: 40 }" });
const current = workspaceOf(TEXT, [file("r.csv")]);

const GRID = ascii(gaussian(), { side: 5 });
const [MODES, SHAPES, DERIVATIVES] = ["modes", "shapes", "derivatives"].map((name) => sample(`flutter/${name}.csv`));

test("another record keeps the bridge, and nothing that was said of the old station", async () => {
  const { workspace, notice } = await opened(current, file("other.csv"));
  expect(parseProject(workspace.text)).toEqual({
    ...parseProject(TEXT),
    station: { records: ["other.csv"] },
    basicSpeed: { returnPeriod: 150 },
  });
  expect(notice).toMatch(/cleared \(.*station.*, .*ratio.*, .*adopt/);
});

test("a file of stays joins the project that names it, and outlasts a change of station", async () => {
  const waiting = workspaceOf(`${TEXT}stayTable: { file: data/stays.csv }\n`, [file("r.csv")]);
  const joined = (await opened(waiting, file("stays.csv"))).workspace;
  expect(joined.text).toBe(waiting.text);
  const moved = (await opened(joined, file("other.csv"))).workspace;
  expect(moved.files.map(({ name }) => name)).toEqual(["stays.csv", "other.csv"]);
});

test("the project's own record, opened again, changes no setting", async () => {
  expect((await opened(current, file("r.csv"))).workspace.text).toBe(TEXT);
});

test("a second file of one name, or a record that a waiting project does not name, is refused", async () => {
  expect((await refusal(opened(workspaceOf(TEXT), file("r (1).csv")))).problem).toContain("asks for r.csv");
});

test("paths can be moved", () => {
  expect(parseProject(withPaths(TEXT, (path) => `data/${path}`)).station.records).toEqual(["data/r.csv"]);
});

test.each([
  ["JMA's tracks", jmaText(storms()), ["tracks"]],
  ["HURDAT2, zipped", zipFiles({ "readme.txt": "Storms", "h.txt": hurdatText(storms()) }), ["tracks"]],
  ["IBTrACS, which has times and winds", ibtracsText(storms()), ["tracks"]],
  ["an ESRI grid", GRID, ["grid"]],
  ["a gzipped grid", gzipSync(strToU8(GRID)), ["grid"]],
  ["a zipped TIFF", zipFiles({ "a.tif": Uint8Array.of(73, 73, 42, 0, 8) }), ["grid"]],
  ["a list of modes", MODES, ["modes"]],
  ["shapes", SHAPES, ["shapes"]],
  ["derivatives", DERIVATIVES, ["derivatives"]],
  ["modes and shapes in one archive", zipFiles({ a: MODES, b: SHAPES }), ["modes", "shapes"]],
  ["stays with numbers and frequencies", "id;mass (kg/m);diameter (mm);frequency\n1;80;160;0,9\n", ["stays"]],
  ["dates of storms", "date,end,type\n2001-08-01,2001-08-03,typhoon\n", ["stormDates"]],
  ["a PNG", Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10), ["logo"]],
  ["annual maxima", annualTable(LECTURE), ["record"]],
  ["storms with their speeds", "date,type,gust\n2001-08-01,typhoon,41\n", ["record"]],
  [
    "a record whose N and T are cloud and temperature",
    "date,N,T,wind speed\n2001-08-01,4,21,7.5\n2001-08-02,5,20,6\n",
    ["record"],
  ],
  ["an empty file", "", ["record"]],
])("%s is known by its content", async (_, content, kinds) => {
  expect(await kindsOf({ name: "file", content })).toEqual(kinds);
});

test("other files go to their places and leave the station alone, and the project asks for what they need", async () => {
  const dropped = { a: jmaText(storms()), b: GRID, c: MODES, d: DERIVATIVES };
  const { workspace } = await opened(current, ...Object.entries(dropped).map((each) => file(...each)));
  expect(parse(workspace.text)).toEqual({
    ...parse(TEXT),
    typhoon: { tracks: ["a"] },
    site: { terrain: "II", topography: { grid: "b" } },
    dynamics: { modes: "c", derivatives: { file: "d" } },
  });
  expect(neededByFiles(settingsOf(workspace.text)).map((path) => path.join("."))).toEqual([
    "site.location",
    "dynamics.shapes",
    "dynamics.width",
    "dynamics.derivatives.convention",
  ]);
});

test("another table of derivatives does not inherit the convention, and two lists of modes are not chosen between", async () => {
  const flutter = workspaceOf(sample("flutter/project.yaml"));
  const { workspace, notice } = await opened(
    flutter,
    file("new.csv", DERIVATIVES),
    file("m1", MODES),
    file("m2", MODES),
  );
  expect(parse(workspace.text).dynamics).toMatchObject({ modes: "modes.csv" });
  expect(parse(workspace.text).dynamics.derivatives).toEqual({ file: "new.csv" });
  expect(notice).toContain("Not used yet: m1");
  expect(workspace.files).toHaveLength(3);
});

const stationsAt = (...paths) =>
  projectText({
    station: undefined,
    stations: `[${paths.map((path, i) => `{ name: S${i}, ${STATION.replace("r.csv", path)} }`)}]`,
  });
const contentsOf = ({ files }, ...paths) => Promise.all(paths.map((path) => fileAt(files, path)?.text()));

test("a .zip gives each path the file that the command would read, even among namesakes, and no other", async () => {
  const paths = ["north/r.csv", "../r.csv", "south/r.csv"];
  const zip = zipFiles({
    "job/p.yaml": stationsAt(...paths),
    "job/north/r.csv": "north",
    "r.csv": "above",
    "job/r.csv": "stray",
  });
  const { workspace } = await opened(current, file("job.zip", zip));
  expect(await contentsOf(workspace, ...paths)).toEqual(["north", "above", undefined]);
});

test("what is saved with its files opens again, with no path that leads out of the archive", async () => {
  const files = [file("r.csv", "own"), file("../r.csv", "above")];
  const zip = await new Engine().output(
    { text: stationsAt("r.csv", "../r.csv"), files, fileNumbers: [1, 2] },
    ARCHIVES.project,
  );
  expect(Object.keys(unzipSync(zip)).join()).not.toContain("..");
  const { workspace } = await opened(undefined, file("project.zip", zip));
  expect(await contentsOf(workspace, ...parse(workspace.text).stations.map(({ records }) => records[0]))).toEqual([
    "own",
    "above",
  ]);
});

test("a provider's .zip is a record, even with YAML of its own", async () => {
  const zip = zipFiles({ "meta.yaml": "version: 2\nstation: Harbour\n", "wind.csv": annualTable(LECTURE) });
  expect(parse((await opened(undefined, file("wind.zip", zip))).workspace.text).station).toEqual({
    records: ["wind.zip"],
  });
});

test("unsaved work is lost to another project or record, and not to a file that joins", async () => {
  const edited = { workspace: current, saved: "" };
  const loses = async (session, dropped) => losesWork(session, await opened(current, dropped));
  expect(await loses(edited, file("p.yaml", TEXT))).toBe(true);
  expect(await loses(edited, file("other.csv"))).toBe(true);
  expect(await loses(edited, file("hill.asc", GRID))).toBe(false);
  expect(await loses({ workspace: current, saved: TEXT }, file("p.yaml", TEXT))).toBe(false);
  expect(isUnsaved({ workspace: current, saved: TEXT, pasted: current.files[0] })).toBe(true);
});
