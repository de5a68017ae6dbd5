import { expect, test } from "vitest";
import { parse, stringify } from "yaml";
import { parseProject } from "../../src/index.js";
import { projectTemplate } from "../../src/project/template.js";
import { settingsOf, withSetting } from "../../src/web/settings.js";
import { everything } from "../support/everything.js";
import { projectText } from "../support/records.js";

test("changing one setting changes no other", () => {
  const text = projectText({ ...everything()[0], revision: "1.10" });
  const before = parseProject(text);
  expect(parseProject(withSetting(text, ["site", "terrain"], "IV"))).toEqual({
    ...before,
    site: { ...before.site, terrain: "IV" },
  });
});

test("a template is filled in, and keeps its other comments", () => {
  const settings = [
    [["basicSpeed", "adopt"], 30],
    [["site", "terrain"], "II"],
    [["elements", 0, "height"], 20],
  ];
  const text = settings.reduce((old, [path, value]) => withSetting(old, path, value), projectTemplate());
  expect(parseProject(text)).toMatchObject({ basicSpeed: { adopt: 30 }, elements: [{ height: 20 }] });
  for (const comment of projectTemplate().match(/# (?!FILL IN).*/g)) expect(text).toContain(comment);
});

test("a section goes with its last setting", () => {
  const text = withSetting(projectText(), ["erection", "years"], 3);
  expect(parseProject(text).erection).toEqual({ years: 3 });
  expect(parseProject(withSetting(text, ["erection", "years"], undefined))).toEqual(parseProject(projectText()));
});

test("an alias keeps its value when its anchor is changed or removed", () => {
  const text = projectText({ station: "{ records: [r.csv], terrain: &t II }", site: "{ terrain: *t }" });
  for (const value of ["III", undefined]) {
    const { station, site } = parseProject(withSetting(text, ["station", "terrain"], value));
    expect([station.terrain, site.terrain]).toEqual([value, "II"]);
  }
});

test.each([
  ["in flow style", projectText()],
  ["in block style", stringify(parse(projectText()))],
])("half a pair, a blank entry and awkward text are read back as they were written, %s", (_, text) => {
  const changes = [
    [
      ["site", "location"],
      [null, 135],
    ],
    [
      ["station", "location"],
      [35, null],
    ],
    [["elements", 0, "deckElevations", 0], null],
    [["elements", 0, "deckElevations", 1], null],
    [["elements", 1], { name: "a, b: [c] # d", deckElevations: [null] }],
    [["station", "history", 0], {}],
    [["station", "history", 0, "note"], "null"],
    [["station", "origin"], "two\n  lines: ：\u3000#"],
    [["station", "roles"], { "3": "gust", "max: v": "mean" }],
  ];
  const read = settingsOf(changes.reduce((old, [path, value]) => withSetting(old, path, value), text));
  for (const [path, value] of changes.filter(([path]) => path.join() !== "station,history,0"))
    expect(read(path), path.join()).toEqual(value);
});

test("a code with a comment can be taken out, although a blank would name it", () => {
  const text = projectText({ codes: "\n  kds41: {} # for the client\n  asce7: {}" });
  expect(parseProject(withSetting(text, ["codes", "kds41"], undefined)).codes).toEqual({ asce7: {} });
});
