// Retakes the manual's picture of the built workbench: node scripts/picture-workbench.mjs
import { fileURLToPath } from "node:url";
import { launch, WINDOW } from "./chromium.mjs";

/** High enough for the speeds and the Gumbel plot below them. */
const HEIGHT = 1240;

const browser = await launch();
try {
  const page = await browser.newPage({ viewport: { ...WINDOW, height: HEIGHT } });
  await page.goto(new URL("../dist/workbench.html", import.meta.url).href);
  await page.getByRole("button", { name: /Lisbon/ }).click();
  await page.locator('main[aria-busy="false"]').waitFor({ timeout: 120_000 });
  await page.locator("#gumbel-plot img").evaluate((image) => image.decode());
  await page.mouse.move(0, 0);
  await page.screenshot({ path: fileURLToPath(new URL("../docs/guides/workbench.png", import.meta.url)) });
} finally {
  await browser.close();
}
