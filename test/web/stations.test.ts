import { expect, test } from "vitest";
import { parse } from "yaml";
import { Engine } from "../../src/web/engine/engine.js";
import { identify } from "../../src/web/engine/identify.js";
import { spareFiles } from "../../src/web/form/files.js";
import { withRecordsAs } from "../../src/web/opening.js";
import { displacesFile, usesIn } from "../../src/web/record-uses.js";
import { settingsOf } from "../../src/web/settings.js";
import { namesOf, workspaceOf } from "../../src/web/workspace.js";
import { ascii, gaussian } from "../support/grids.js";
import { annualTable, LECTURE, projectText, STATION } from "../support/records.js";

const HALVED = LECTURE.map((speed) => speed / 2);
const FILES = [new File([annualTable(HALVED)], "calm.csv"), new File([annualTable(LECTURE)], "r.csv")];
const TWO = {
  station: undefined,
  stations: `[{ name: Calm, ${STATION.replace("r.csv", "calm.csv")} }, { name: Windy, ${STATION} }]`,
  basicSpeed: "{ compare: [] }",
};

async function seen(parts, station, drawn = false) {
  let evaluation: unknown;
  const job = { text: projectText(parts), files: FILES, fileNumbers: [1, 2] };
  const plots = await new Engine().evaluate(job, { allPlots: false, station }, (made) => {
    evaluation = made;
    return drawn;
  });
  return { ...evaluation, plots };
}

test("the governing station is shown, until another is asked for; then the plots are that one's", async () => {
  expect((await seen(TWO)).shown.name).toBe("Windy");
  const { shown, plots } = await seen(TWO, 0, true);
  expect([shown.path, shown.maxima.map(({ measured }) => measured)]).toEqual([["stations", 0], HALVED]);
  for (const name of ["annual-maxima", "gumbel-plot"]) {
    const [plot, ...twins] = plots.filter((each) => each.name === name);
    expect(twins).toEqual([]);
    expect(plot.caption).toMatch(/^Calm: /);
    expect(Math.max(...plot.spots.map(({ speed }) => speed))).toBeCloseTo(Math.max(...HALVED), 6);
  }
});

test("every station's record is shown while the project is unfinished", async () => {
  const { design, stations, shown } = await seen({ ...TWO, elements: "[{ name: deck }]" }, 1);
  expect([design, stations.map(({ name }) => name), shown.name]).toEqual([undefined, ["Calm", "Windy"], "Windy"]);
});

const current = workspaceOf(projectText({ basicSpeed: "{ adopt: 40 }" }), [FILES[1]]);
const own = parse(current.text).station;

test.each([
  ["Add to this station's record", { station: { ...own, records: ["r.csv", "r (2).csv"] } }],
  ["Add as another station", { stations: [own, { records: ["r (2).csv"] }] }],
  ["Use as the site's mast", { station: own, site: { mast: { records: ["r (2).csv"] } } }],
])(
  "%s: a dropped namesake displaces no file and no setting, and a grid goes to its own place",
  async (label, expected) => {
    const drop = await identify([
      new File([annualTable(HALVED)], "r.csv"),
      new File([ascii(gaussian(), { side: 5 })], "g"),
    ]);
    expect(displacesFile(current, drop)).toBe(true);
    const use = usesIn(current).find((each) => each.label === label);
    const { text, files } = withRecordsAs(use, current, drop).workspace;
    expect(parse(text)).toMatchObject({ ...expected, basicSpeed: { adopt: 40 } });
    expect(parse(text).site.topography).toEqual({ grid: "g" });
    expect(namesOf(files)).toEqual(["r.csv", "r (2).csv", "g"]);
    expect(files[0]).toBe(FILES[1]);
  },
);

test("a record is offered the files that nothing names, and another record's only while it has none", () => {
  const read = settingsOf("stations: [{ records: [a] }, { records: [b] }, {}]\nlogo: c\n");
  const files = ["a", "b", "c", "d"].map((name) => new File([""], name));
  expect(namesOf(spareFiles(files, read, ["stations", 0, "records"]))).toEqual(["d"]);
  expect(namesOf(spareFiles(files, read, ["stations", 2, "records"]))).toEqual(["a", "b", "d"]);
});
