import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { afterAll, beforeAll, expect, test } from "vitest";
import { scratch, windbasis } from "../support/command.js";
import { ATTACK, everything } from "../support/everything.js";
import { encode } from "../support/files.js";
import { annualTable, days, LECTURE, projectText, ROOT, rayleigh, STATION } from "../support/records.js";
import { expectSameResults, launch, workbench } from "../support/workbench.js";

let browser: Awaited<ReturnType<typeof launch>>;
beforeAll(async () => {
  browser = await launch();
});
afterAll(() => browser?.close());

const HOSTILE = "<img src=x onerror=alert(1)>";
const SITE = {
  "Anemometer height (m)": "10",
  "Terrain around the anemometer": "II",
  "Terrain around the bridge": "II",
  "Height, deck (m)": "17.645",
};

/** Synthetic days in the JMA's layout. */
function jmaFile(station) {
  const speed = rayleigh(3);
  const rows = days("2001-01-01", "2010-12-31").map((day) => {
    const mean = speed();
    return `${day.split("-").map(Number).join("/")},${(1.5 * mean).toFixed(1)},8,1,${mean.toFixed(1)},8,1`;
  });
  const head = [
    "ダウンロードした時刻：2020/01/01 00:00:00",
    "",
    `,${station}`.repeat(6),
    `年月日${",最大瞬間風速(m/s)".repeat(3)}${",最大風速(m/s)".repeat(3)}`,
    `,${",品質情報,均質番号,".repeat(2).slice(0, -1)}`,
  ];
  return encode(`${[...head, ...rows].join("\r\n")}\r\n`, "shift_jis");
}

test("a Shift_JIS record goes to a design, whose downloads are the command's", async () => {
  const { page, open, fill, text, button, field, download } = await workbench(browser);
  const record = jmaFile("酒田");
  await open({ "data.csv": record });
  expect(await text("#record")).toMatch(
    /shift_jis.*酒田.*最大風速.*10 minutes, from the file.*10 usable annual maxima/,
  );
  expect(await text()).toContain("Still needed");
  await fill({ ...SITE, "Duration (years)": "3", "Also show speeds in": "kn" });
  // E1 at 17.645 m is 1.09 over terrain II and 1.29 over terrain I (FKT Table 2.7).
  expect(await text("#speeds")).toMatch(/deck 17.645 1.09 .*speeds, kn/);
  await fill({ "Terrain around the bridge": "I" });
  expect(await text("#speeds")).toContain("deck 17.645 1.29 ");

  const point = page.locator("#annual-maxima .spot").nth(2);
  await point.hover();
  expect(await page.getByRole("tooltip").innerText()).toMatch(/^2003-\d\d-\d\d: \d+\.\d m\/s/);
  await point.click();
  await page.getByAltText(/^The days around 2003/).waitFor();
  await button("Exclude the year").click();
  await field("Reason").fill("Mast rebuilt");
  await button("Exclude the year").click();
  expect(await text("#record")).toContain("9 usable annual maxima");

  const folder = scratch({ "data.csv": record, "project.yaml": await download("Save project") });
  expect(windbasis("design project.yaml --out out", { cwd: folder }).status).toBe(0);
  const written = (name) => readFileSync(join(folder, "out", name), "utf8");
  expectSameResults(await download("speeds.json"), written("speeds.json"));
  expect(String(await download("Markdown"))).toBe(written("memo.md"));
  expect(String(await download("HTML"))).toMatch(/酒田.*Mast rebuilt/s);
  expect(String(await download("speeds.csv")).split("\n")).toHaveLength(written("speeds.csv").split("\n").length);
  const word = unzipSync(await download("Memo for Word"));
  expect(strFromU8(word["word/document.xml"])).toMatch(/酒田.*Mast rebuilt/s);
  const archive = unzipSync(await download(/^Everything/));
  expect(Buffer.from(archive["data.csv"]).equals(record)).toBe(true);
  expect(strFromU8(archive["report/gumbel-plot.png"].subarray(1, 4))).toBe("PNG");

  await button("Years, exclusions and format").click();
  await button("Exclusions").click();
  await button("Remove exclusion 1").click();
  expect(await text("#record")).toContain("10 usable annual maxima");
  await fill({ "Speed column": "最大瞬間風速" });
  expect(await text("#record")).toContain("3 seconds, from the file");
});

test("a sample gives its source's speeds at one click, and follows the terrain", async () => {
  const { button, text, fill } = await workbench(browser);
  await button("Bago Bridge").click();
  expect(await text("#speeds")).toMatch(/17.645 1.09 0.17 30.0 32.7 .* 22.1 24.1/);
  await fill({ "Terrain around the bridge": "I" });
  expect(await text("#speeds")).toContain("30.0 38.7");
});

test("a pasted column is fitted, and a year is excluded by keyboard alone", async () => {
  const { page, button, field, fill, text, settled } = await workbench(browser);
  await button(/^Paste/).press("Enter");
  await field(/A column/).fill(LECTURE.join("\n"));
  await button("Read it").press("Enter");
  await settled();
  await fill({ Unit: "m/s", "Averaging time": "10min", ...SITE, Method: "gumbel-moments" });
  expect(await text("#speeds")).toContain("U10 = 13.3 m/s");

  await page.getByText("The annual maxima, year by year").press("Enter");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await field("Reason").waitFor();
  await page.keyboard.type("Another instrument");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  expect(await text("#record")).toContain("19 usable annual maxima");
  expect(
    await page
      .locator("input, select, textarea")
      .evaluateAll((controls) => controls.filter(({ labels }) => labels.length === 0).length),
  ).toBe(0);
});

test("a wrong value is named beside its field, and no speed stays on the page", async () => {
  const { page, button, field, fill, text } = await workbench(browser);
  await button(/Lisbon/).click();
  await fill({ "Anemometer height (m)": "ten" });
  const [note] = (await field("Anemometer height (m)").getAttribute("aria-describedby")).split(" ");
  expect(await text(`#${note}`)).toMatch(/cannot be "ten". Give a number/);
  expect(await page.locator("#speeds, [aria-label=Downloads]").count()).toBe(0);

  await button("Project file").click();
  await page.locator("textarea").fill("version: 1\nsite: [");
  expect(await text()).toMatch(/project.yaml, line 2: This is not valid YAML/);
});

test("a project opened again waits for its record, and loses nothing to the form", async () => {
  const { open, fill, text, download, button } = await workbench(browser);
  const project = `# Ours\n${projectText({ revision: "007", turbulence: "{ decay: 9 } # measured", station: `{ ${STATION.replace("r.csv", "data/r.csv")} }` })}`;
  await open({ "bridge.yaml": project });
  expect(await text()).toContain("data/r.csv: The project needs this file");
  await open({ "r.csv": annualTable(LECTURE) });
  expect(String(await download("Save project"))).toBe(project);
  await fill({ "Terrain around the bridge": "III" });
  expect(String(await download("Save project"))).toBe(
    project
      .replace("site: { terrain: II }", "site: { terrain: III }")
      .replace("007", '"007"')
      .replace("[data/r.csv]", "[ data/r.csv ]")
      .replace("[{ name: deck, height: 17.645 }]", "[ { name: deck, height: 17.645 } ]"),
  );

  await open({ "other.csv": annualTable(LECTURE) });
  await button("Replace the record").click();
  expect(await text()).toMatch(/Still needed.*Anemometer height/);
  await button("Undo").click();
  expect(await text("#speeds")).toContain("deck 17.645");
  expect(await text("#record")).toContain("20 usable annual maxima");
});

test("a file that does not belong can be removed from a record, and leaves no preview once it is undone", async () => {
  const { page, open, text, button } = await workbench(browser);
  await open({ "r.csv": annualTable(LECTURE), "notes.txt": "Nothing here" });
  await page.getByText(/^Your help is needed/).waitFor();
  expect(await text("#preview")).toContain("How notes.txt is read");
  await button("Remove notes.txt").click();
  expect(await text("#record")).toContain("20 usable annual maxima");

  await open({ "more.txt": "Nothing here either" });
  await button("Add to this station's record").click();
  await page.getByText("How more.txt is read").waitFor();
  await button("Undo").click();
  expect(await text()).toMatch(/^Still needed/);
});

test("hostile text stays text on the page and in every download", async () => {
  const { page, open, fill, text, download, button } = await workbench(browser);
  await open({ [`${HOSTILE}.csv`]: jmaFile(HOSTILE) });
  await fill({ ...SITE, "Station name": HOSTILE, "Project title": HOSTILE });
  expect(await text("#speeds")).toContain(HOSTILE);
  expect(await text("#record")).toContain(`station ${HOSTILE}`);
  expect(String(await download("HTML"))).not.toContain("<img");
  expect(strFromU8(unzipSync(await download("Memo for Word"))["word/document.xml"])).toContain(
    "&lt;img src=x onerror=alert(1)&gt;",
  );

  const [parts, files] = everything(ATTACK);
  await open({ "project.yaml": projectText(parts), ...files });
  await button("Discard the changes").click();
  await button(/^Show all/).click();
  await page.locator("#spectra").waitFor({ timeout: 60_000 });
  expect(await text("#speeds")).toContain(ATTACK);
  expect(
    await page
      .locator("img")
      .evaluateAll(
        (images) => images.filter(({ src, naturalWidth }) => !src.startsWith("data:") || naturalWidth === 0).length,
      ),
  ).toBe(0);
});

test("a dropped long record shows its progress", async () => {
  const { page, text } = await workbench(browser);
  const shown = await page.evaluate(async () => {
    const rows = Array.from({ length: 400_000 }, (_, i) => `${new Date(6e5 * i).toISOString()},${(i * 7919) % 23}\n`);
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(["time,speed\n", ...rows], "long.csv"));
    return new Promise((done) => {
      new MutationObserver(() => {
        if (document.querySelector("progress[value]")) done(document.querySelector(".progress label").textContent);
      }).observe(document.body, { subtree: true, attributes: true, childList: true });
      requestAnimationFrame(() =>
        setTimeout(() => document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true })), 200),
      );
    });
  });
  expect(shown).toMatch(/Reading long.csv: \d+ %/);
  expect(await text("#record")).toContain("400,000 rows");
});

test("windbasis ui names the file", () => {
  expect(windbasis("ui --path").stdout).toBe(`${join(ROOT, "dist/workbench.html")}\n`);
});
