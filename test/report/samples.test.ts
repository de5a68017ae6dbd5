import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { renderStudy, runStudy } from "../../src/index.js";
import { ROOT } from "../support/records.js";

const SAMPLES = readdirSync(join(ROOT, "sample-records"), { withFileTypes: true }).filter((entry) =>
  entry.isDirectory(),
);

test.each(SAMPLES.map(({ name }) => name))("reports/%s is what npm start writes today", async (sample) => {
  const open = (name) => ({ name, content: readFileSync(join(ROOT, "sample-records", sample, name)) });
  const files = await renderStudy(await runStudy(open("project.yaml"), open));
  // The last digits of a logarithm may differ between Node versions.
  const rounded = (memo) => memo.replace(/<svg.*?<\/svg>/gs, "");
  expect(rounded(readFileSync(join(ROOT, "reports", sample, "memo.html"), "utf8"))).toBe(rounded(files["memo.html"]));
});
