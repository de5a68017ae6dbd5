import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { afterAll, beforeAll, expect, test } from "vitest";
import { parse } from "yaml";
import { zip } from "../support/files.js";
import { ascii, gaussian } from "../support/grids.js";
import { annualTable, dailyTable, LECTURE, LISBON, projectText, ROOT, rayleigh, STATION } from "../support/records.js";
import { jmaText, SITE, storms } from "../support/tracks.js";
import { expectAsCommand, launch, workbench } from "../support/workbench.js";

let browser: Awaited<ReturnType<typeof launch>>;
beforeAll(async () => {
  browser = await launch();
});
afterAll(() => browser?.close());

const BRIEF = { basicSpeed: "{ compare: [] }", climate: "{ durationMonths: 12 }" };
const ANNUAL = { "project.yaml": projectText({ basicSpeed: BRIEF.basicSpeed }), "r.csv": annualTable(LECTURE) };
const sample = (path) => readFileSync(join(ROOT, "sample-records", path));

/** Synthetic days whose speeds fall by a third in 2001, with one that stands far out in 2009. */
function steppedRecord() {
  const speed = rayleigh(5, 6);
  const on = (day) => (day === "2009-03-14" ? 52 : ((day < "2001" ? 1.5 : 1) * speed()).toFixed(1));
  return { "project.yaml": projectText(BRIEF), "r.csv": dailyTable("1989-01-01", "2014-12-31", on) };
}

const focused = (page) => page.evaluate(() => document.activeElement.id);
const saved = async ({ download }) => parse(String(await download("Save project")));

test("the workbench is one file of under 6 MB", () => {
  expect(statSync(join(ROOT, "dist/workbench.html")).size).toBeLessThan(6e6);
});

test("a warning's remedies change the project by keyboard, and give the command's speeds", async () => {
  const bench = await workbench(browser);
  const { page, open, text, button, field, settled } = bench;
  await open(steppedRecord());
  expect(await text("#doubts")).toMatch(/step down in 2001/);
  expect(await text("#doubts")).not.toMatch(/--[a-z]|station\.[a-z]/);

  await button("Exclude 2009-03-14…").first().press("Enter");
  await field("Reason").waitFor();
  await page.keyboard.type("A bird on the cups");
  await page.keyboard.press("Enter");
  expect(await text("#doubts")).not.toContain("Exclude 2009-03-14");
  expect(await text("#doubts")).toMatch(/excludes 52\.0 m\/s \(2009-03-14.*A bird on the cups/);
  expect(await focused(page)).toBe("doubts");

  await button("Start from 2001").press("Enter");
  expect(await text("#record")).toContain("14 usable annual maxima, from 2001");
  await button("Undo").press("Enter");
  await settled();

  await button("Add a period before 2001").press("Enter");
  await expect.poll(() => focused(page)).toBe("field-station-history-0-height");
  await page.keyboard.type("100");
  expect(await text("#doubts")).not.toMatch(/step down/);
  const { project, station } = await expectAsCommand(bench);
  expect(project.station).toMatchObject({
    history: [{ to: 2000, height: 100 }],
    exclude: [{ date: "2009-03-14", reason: "A bird on the cups" }],
  });
  expect(station.maxima).toHaveLength(26);

  await page
    .locator("#assumptions")
    .getByRole("button", { name: /^Margin/ })
    .press("Enter");
  await expect.poll(() => focused(page)).toBe("field-basicSpeed-margin");
});

test("the keyboard leads to any year's maximum and the days around it, where it is kept or excluded", async () => {
  const bench = await workbench(browser);
  const { page, open, text, button, field } = bench;
  await open(steppedRecord());
  await page.locator('#annual-maxima .spot[tabindex="0"]').focus();
  for (const key of ["End", ...Array(5).fill("ArrowLeft"), "Enter"]) await page.keyboard.press(key);
  const plot = page.getByAltText("The days around 2009-03-14");
  expect(decodeURIComponent(await plot.getAttribute("src"))).toMatch(/2009-03-14.*52.0 m\/s/s);
  await field("Reason").fill("A known storm");
  await page.keyboard.press("Enter");
  await button("Keep it").press("Enter");
  expect((await saved(bench)).station.keep).toEqual([{ date: "2009-03-14", reason: "A known storm" }]);

  await page.getByText("The annual maxima, year by year").press("Enter");
  await button("Look at 1994").press("Enter");
  await page.getByAltText(/^The days around 1994/).waitFor();
  await field("Reason").fill("Mast rebuilt");
  await button("Exclude the year").press("Enter");
  expect(await text("#record")).toContain("25 usable annual maxima");
  await button("Look at 1994").press("Enter");
  await button("Restore").press("Enter");
  expect(await text("#record")).toContain("26 usable annual maxima");

  // Among storms, only each year's highest can be opened.
  await bench.fill({ Method: "ximis" });
  const points = (closed) => page.locator(`#gumbel-plot .spot[aria-disabled="${closed}"]`).count();
  expect(await points(false)).toBeLessThanOrEqual(26);
  expect(Math.min(await points(false), await points(true))).toBeGreaterThan(10);
});

test("the typhoon sample shows its progress, can be cancelled without loss, and gives the command's speeds", async () => {
  const bench = await workbench(browser);
  const { page, button, text } = bench;
  // From within the page, so that the work cannot end before the click arrives.
  const [told] = await Promise.all([
    page.evaluate(
      () =>
        new Promise((done) => {
          const observer = new MutationObserver(() => {
            const said = document.querySelector(".progress label")?.textContent;
            if (!said?.includes("%")) return;
            observer.disconnect();
            document.querySelector(".progress button").click();
            done(said);
          });
          observer.observe(document.body, { subtree: true, childList: true, characterData: true });
        }),
    ),
    button(/^Typhoon/).click(),
  ]);
  expect(told).toMatch(/^Simulating storms: \d+ %/);
  expect(await text()).toMatch(/^The calculation was cancelled/);
  expect(await page.locator("#speeds").count()).toBe(0);

  await button("Calculate again").press("Enter");
  const shown = await text("#speeds");
  expect(await page.locator("#cyclone-tracks, #cyclone-hazard").count()).toBe(2);
  const { elements, project } = await expectAsCommand(bench);
  expect(shown).toContain(elements[0].ud.toFixed(1));
  expect(project).toEqual(parse(String(sample("typhoon/project.yaml"))));
});

test("dropped tracks, a grid, modes and a logo are recognised, ask for what they need, and are drawn", async () => {
  const bench = await workbench(browser);
  const { page, open, text, settled } = bench;
  await open({ "project.yaml": projectText({ station: undefined, basicSpeed: "{ adopt: 30 }" }) });
  await open({
    "1.txt": jmaText(storms({ perYear: 1 })),
    "2.txt": ascii(gaussian(), { centre: SITE.toReversed(), step: 0.001 }),
    "3.txt": sample("flutter/modes.csv"),
    "4.txt": sample("flutter/shapes.csv"),
    "5.txt": sample("flutter/derivatives.csv"),
    "6.dat": await page.screenshot({ clip: { x: 0, y: 0, width: 120, height: 50 } }),
  });
  expect(await text("header")).toMatch(/1.txt as best tracks.*2.txt as the site's elevation grid/);

  const answer = async (name, ...typed) => {
    const before = await focused(page);
    await page.locator("main").getByRole("button", { name }).first().press("Enter");
    await expect.poll(() => focused(page)).toMatch(new RegExp(`^(?!${before}$)field-`));
    for (const [i, each] of typed.entries()) {
      if (i > 0) await page.keyboard.press("Tab");
      await page.keyboard.type(each);
    }
    await settled();
  };
  await answer(/location/i, ...SITE.map(String));
  await answer(/convention/i, "Scanlan");
  await answer(/width/i, "26");
  await answer(/damping/i, "0.003");
  expect(await text("#structure")).toMatch(/Flutter and buffeting/);
  expect(await page.locator("#cyclone-tracks, #ground, #speed-up, #flutter").count()).toBe(4);
  const { project } = await expectAsCommand(bench);
  expect(project).toMatchObject({
    logo: "6.dat",
    dynamics: { modes: "3.txt", derivatives: { convention: "scanlan" } },
  });
});

test("the flutter sample is offered, and gives its flutter speed and plots", async () => {
  const { page, button, fill, text, download } = await workbench(browser);
  await page.locator("li", { hasText: "flutter" }).getByRole("button").first().click();
  const shown = await text("#structure");
  expect(shown).toContain(JSON.parse(await download("speeds.json")).dynamics.flutter.speed.toFixed(1));
  expect(await page.locator("#flutter, #buffeting").count()).toBe(2);

  await fill({ "Height, deck (m)": "60" });
  await button("New").click();
  await button("Discard the changes").click();
  await page.getByText("Or try a sample").waitFor();
});

test("a pinned result stands beside the next, with what was changed, and can be gone back to", async () => {
  const { page, button, fill, text } = await workbench(browser);
  await button("Bago Bridge").click();
  await button("Pin this result").press("Enter");
  await fill({ "Terrain around the bridge": "I" });
  // E1 at 17.645 m is 1.09 over terrain II and 1.29 over terrain I (FKT Table 2.7), and U10 is 30 m/s.
  expect(await text("#pinned")).toMatch(
    /Terrain around the bridge II: .* I: .*30.0 30.0 the same.*32.7 38.7 \+6.0 \(\+18.3 %\)/,
  );
  expect(
    await page.evaluate(() =>
      [...document.querySelectorAll("html, main, aside")].some((each) => each.scrollWidth > each.clientWidth),
    ),
  ).toBe(false);
  await button("Go back to it").press("Enter");
  expect(await text("#speeds")).toContain("32.7");
  expect(await text("#pinned")).toContain("Change a setting");
});

test("a .zip with folders opens, is saved, and opens again with the command's speeds", async () => {
  const bench = await workbench(browser);
  const { open, fill, text, button, download } = bench;
  const stations = ["north", "south"].map((name) => `{ name: ${name}, ${STATION.replace("r.csv", `${name}/r.csv`)} }`);
  await open({
    "job.zip": zip({
      "job/bridge.yaml": projectText({ ...BRIEF, climate: undefined, station: undefined, stations: `[${stations}]` }),
      "job/north/r.csv": annualTable(LECTURE),
      "job/south/r.csv": annualTable(LISBON.map((speed) => speed / 4)),
    }),
  });
  await fill({ "Terrain around the bridge": "III" });
  const [before, everything] = [await text("#speeds"), await download(/^Everything/)];
  expect(Object.keys(unzipSync(everything))).toEqual(expect.arrayContaining(["south/r.csv", "report/check.xlsx"]));

  await button("New").click();
  await open({ "design.zip": everything });
  expect(await text("#speeds")).toBe(before);
  expect((await expectAsCommand(bench)).station.name).toBe("south");
});

test("after edits and a replaced file, the page is what a fresh page shows, plots and all", async () => {
  const edited = await workbench(browser);
  await edited.open(ANNUAL);
  for (const change of [
    { "Height, deck (m)": "40" },
    { "Return period (years)": "50" },
    { "Anemometer height (m)": "ten" },
    { "Anemometer height (m)": "20" },
  ])
    await edited.fill(change);
  await edited.open({ "r.csv": annualTable(LISBON.map((speed) => speed / 4)) });
  await edited.button("Replace the file").click();
  const fresh = await workbench(browser);
  await fresh.open({ "p.zip": await edited.download("Save with its files") });
  const seen = async ({ page, text }) => [
    await text(),
    await page.locator("main img").evaluateAll((all) => all.map(({ src }) => src)),
  ];
  expect(await seen(edited)).toEqual(await seen(fresh));
});

test("the memo is printed, and the workbook downloaded", async () => {
  const { page, button, download, settled } = await workbench(browser);
  await button("Bago Bridge").click();
  await settled();
  const [printed] = await Promise.all([
    page.evaluate(
      () =>
        new Promise((done) => {
          const watch = ({ target: { contentWindow: frame } }) =>
            frame?.addEventListener("beforeprint", () => done(frame.document.body.textContent));
          document.addEventListener("load", watch, true);
        }),
    ),
    button("Print the memo…").click(),
  ]);
  expect(printed).toMatch(/Bago Bridge.*32\.7/s);
  expect(strFromU8(unzipSync(await download("Workbook for checking"))["xl/workbook.xml"])).toContain("<sheet ");
});

test("unsaved work is asked about before another project opens and before the page closes", async () => {
  const { page, open, fill, text, field, download } = await workbench(browser);
  const holdsOn = () => page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));
  await open(ANNUAL);
  expect(await holdsOn()).toBe(false);
  await fill({ "Height, deck (m)": "40" });
  expect(await holdsOn()).toBe(true);

  const other = { "other.yaml": projectText({ station: undefined, basicSpeed: "{ adopt: 33 }" }) };
  await open(other);
  await page.keyboard.press("Escape");
  expect(await field("Height, deck (m)").inputValue()).toBe("40");

  await open(other);
  const kept = unzipSync(await download("Save with its files, then go on"));
  expect(parse(strFromU8(kept["project.yaml"])).elements[0].height).toBe(40);
  expect(strFromU8(kept["r.csv"])).toBe(ANNUAL["r.csv"]);
  await expect.poll(() => text("#speeds"), { timeout: 60_000 }).toContain("33.0 m/s");
  expect(await holdsOn()).toBe(false);
});

test("a dropped file of many stations gives a second one, chosen from a list, whose own maximum is excluded", async () => {
  const bench = await workbench(browser);
  const { page, open, text, button, field, settled } = bench;
  const rows = ["Cape", "Bay"].flatMap((name, n) =>
    LECTURE.map((speed, i) => `${name},${1980 + i},${speed / (2 + n)}`),
  );
  await open(ANNUAL);
  await open({ "r.csv": ["station,year,speed (m/s)", ...rows].join("\n") });
  await button("Add as another station").press("Enter");

  const listed = page.locator("#preview").getByLabel("Station in the file", { exact: true });
  await listed.selectOption("Cape");
  await settled();
  await listed.selectOption("Bay");
  await button("Close the preview").click();
  const of = (index, key) => page.locator(`#field-stations-${index}-${key}`);
  await of(0, "name").fill("Town");
  await of(1, "name").fill("Bay");
  await of(1, "height").fill("10");
  await of(1, "terrain").selectOption("II");
  await of(1, "averaging").selectOption("10min");
  expect(await text("#record")).toContain("What was read: Town");

  await button("Bay").press("Enter");
  expect(await text("#record")).toContain("What was read: Bay");
  await page.locator("#annual-maxima .spot").first().press("Enter");
  await field("Reason").fill("A test of the cups");
  await button("Exclude the year").click();
  await settled();
  const { project, station } = await expectAsCommand(bench);
  expect(station.name).toBe("Town");
  expect(project.stations[0].exclude).toBeUndefined();
  expect(project.stations[1]).toMatchObject({ records: ["r (2).csv"], id: "Bay", exclude: [{ year: 1980 }] });
});
