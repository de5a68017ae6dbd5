import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { FORMATS } from "../../../src/records/formats/index.js";
import { ROOT } from "../../support/records.js";

test("the manual has a row for every format, and for no other", () => {
  const page = readFileSync(join(ROOT, "docs/reference/formats.md"), "utf8");
  const listed = [...page.matchAll(/^\| `(\w[\w-]*)` \|/gm)].map(([, id]) => id);
  expect(listed.toSorted()).toEqual(FORMATS.map(({ id }) => id).toSorted());
});
