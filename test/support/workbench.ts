import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { unzipSync } from "fflate";
import { expect, onTestFinished } from "vitest";
import { WINDOW } from "../../scripts/chromium.mjs";
import { command, scratch } from "./command.js";
import { ROOT } from "./records.js";

export { launch } from "../../scripts/chromium.mjs";

/** The workbench, copied alone into a folder. The test fails on any request, console error or dialog. */
export async function workbench(browser) {
  const folder = scratch({ "workbench.html": readFileSync(join(ROOT, "dist/workbench.html")) });
  const address = pathToFileURL(join(folder, "workbench.html")).href;
  const context = await browser.newContext({ viewport: WINDOW });
  const page = await context.newPage();
  const faults = [];
  context.on(
    "request",
    (request) => request.url() !== address && !/^(blob|data):/.test(request.url()) && faults.push(request.url()),
  );
  page.on("console", (message) => ["error", "warning"].includes(message.type()) && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("dialog", (dialog) => {
    if (dialog.type() !== "beforeunload") faults.push(dialog.message());
    dialog.dismiss();
  });
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  await page.goto(address);

  const button = (name) => page.getByRole("button", { name, exact: typeof name === "string" });
  const field = (label) => page.getByLabel(label, { exact: true });
  const settled = async () => {
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done, 50))));
    await page
      .locator("header")
      .getByText(/^Opening /)
      .waitFor({ state: "detached", timeout: 120_000 });
    await page.locator('main[aria-busy="false"], main.start').waitFor({ timeout: 120_000 });
  };
  return {
    page,
    button,
    field,
    settled,
    text: async (selector = "main") => {
      await settled();
      return (await page.locator(selector).innerText()).replace(/\s+/g, " ");
    },
    open: async (files) => {
      await page
        .locator("input[type=file]")
        .first()
        .setInputFiles(
          Object.entries(files).map(([name, content]) => ({
            name,
            mimeType: "text/plain",
            buffer: Buffer.from(content),
          })),
        );
      await settled();
    },
    fill: async (values) => {
      for (const [label, value] of Object.entries(values)) {
        if (await field(label).evaluate(({ tagName }) => tagName === "SELECT")) await field(label).selectOption(value);
        else await field(label).fill(value);
      }
      await settled();
    },
    download: async (name) => {
      const [download] = await Promise.all([page.waitForEvent("download", { timeout: 120_000 }), button(name).click()]);
      return readFileSync(await download.path());
    },
  };
}

/** Two JavaScript engines may round a logarithm's last digit differently. */
const closeTo = (json) =>
  JSON.parse(json, (_, value) =>
    typeof value === "number" ? expect.closeTo(value, 4 - Math.floor(Math.log10(Math.abs(value) || 1))) : value,
  );
const results = (json) => {
  const { u10, basicSpeed, elements, stages, warnings, inputs, project, checks } = JSON.parse(json);
  return JSON.stringify({ u10, basicSpeed, elements, stages, warnings, inputs, project, checks }, (key, value) =>
    key === "steps" ? undefined : value,
  );
};

export function expectSameResults(fromPage, fromCommand) {
  expect(JSON.parse(results(fromPage))).toEqual(closeTo(results(fromCommand)));
}

/** Runs the command on what the page saves, and expects the page's own results. Gives those. */
export async function expectAsCommand({ download }) {
  const cwd = scratch(unzipSync(await download("Save with its files")));
  const fromPage = await download("speeds.json");
  await command("design project.yaml --out out", { cwd });
  expectSameResults(fromPage, readFileSync(join(cwd, "out/speeds.json")));
  return JSON.parse(fromPage);
}
