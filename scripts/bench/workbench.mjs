// Times the built workbench in Chromium: node scripts/bench/workbench.mjs MET_EIREANN_DAILY_FILE [CHANGES]

import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { basename } from "node:path";
import { max, median, sum } from "simple-statistics";
import { launch, WINDOW } from "../chromium.mjs";
import { dublinProject } from "./data.mjs";

const [record, changes = 15] = process.argv.slice(2);
if (!record) throw new Error("Give the path of Met Éireann's dly532.csv.");

/** Milliseconds between two changes, so that the page is at rest when each is made. */
const REST = 300;

/**
 * Runs in the page. Each time is from a field's input event to the end of a frame: the one that shows the `expected`
 * text among the speeds, and the one that shows every plot too.
 */
async function change(field, { value, expected }) {
  const main = document.querySelector("main");
  const start = performance.now();
  const shown = async (isThere, images = () => []) => {
    await new Promise((done) => {
      const observer = new MutationObserver(() => isThere() && done(observer.disconnect()));
      observer.observe(main, { subtree: true, attributes: true, childList: true, characterData: true });
    });
    await Promise.all(images().map((image) => image.decode()));
    await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
    return performance.now() - start;
  };
  const hasSpeeds = () => document.querySelector("#speeds")?.textContent.includes(expected);
  const times = [
    shown(hasSpeeds),
    shown(
      () => hasSpeeds() && main.ariaBusy === "false",
      () => [...main.querySelectorAll("img")],
    ),
  ];
  field.value = value;
  field.dispatchEvent(new Event("input", { bubbles: true }));
  return Promise.all(times);
}

const browser = await launch();
try {
  const page = await browser.newPage({ viewport: WINDOW });
  const session = await browser.newBrowserCDPSession();
  const cpuTime = async () =>
    1000 * sum((await session.send("SystemInfo.getProcessInfo")).processInfo.map((each) => each.cpuTime));
  const timed = async (title, runs, run) => {
    const [times, cpu] = [[], []];
    for (let i = 0; i < runs; i++) {
      await page.waitForTimeout(REST);
      const before = await cpuTime();
      times.push(await run(i));
      cpu.push((await cpuTime()) - before);
    }
    const [speeds, plots] = [0, 1].map((i) => times.map((pair) => pair[i]));
    console.log(
      `| ${[title, runs, ...[median(speeds), max(speeds), median(plots), median(cpu)].map(Math.round)].join(" | ")} |`,
    );
  };
  // No value comes twice, so none is answered by what was kept of an earlier one.
  const typing =
    (label, valueAt, expectedOf = String) =>
    (i) =>
      page.getByLabel(label, { exact: true }).evaluate(change, { value: valueAt(i), expected: expectedOf(valueAt(i)) });

  await page.goto(new URL("../../dist/workbench.html", import.meta.url).href);
  console.log(`Chromium ${browser.version()} on ${cpus().length} cores of ${cpus()[0].model.trim()}.\n`);
  console.log(
    "| In the workbench, with Dublin | Runs | Speeds, median (ms) | Speeds, longest (ms) | With the plots (ms) | Processor time (ms) |\n|---|--:|--:|--:|--:|--:|",
  );
  const files = { [basename(record)]: readFileSync(record), "project.yaml": dublinProject(basename(record)) };
  await timed("Opening the project", 1, async () => {
    const start = performance.now();
    const chosen = Object.entries(files).map(([name, content]) => ({
      name,
      mimeType: "text/plain",
      buffer: Buffer.from(content),
    }));
    await page.locator("input[type=file]").setInputFiles(chosen);
    await page.locator("#speeds").waitFor({ timeout: 120_000 });
    const speeds = performance.now() - start;
    await page.locator('main[aria-busy="false"]').waitFor({ timeout: 120_000 });
    return [speeds, performance.now() - start];
  });
  await timed(
    "A new deck height",
    Number(changes),
    typing("Height, deck (m)", (i) => 31.5 + 3 * i),
  );
  await timed(
    "A new return period, which fits again",
    3,
    typing(
      "Return period (years)",
      (i) => 120 + 10 * i,
      (years) => `${years} years`,
    ),
  );
} finally {
  await browser.close();
}
