import { expect, test } from "vitest";
import { wordTable } from "../../src/report/render/word/tables.js";

test("a narrow column beside long text has room for a heading of wide letters", () => {
  const long = "some words ".repeat(10);
  const columns = ["A", "B", "C", "Demand"].map((heading) => ({ heading }));
  const xml = wordTable({ columns, rows: [[long, long, long, "1"]] });
  const widths = Array.from(xml.matchAll(/<w:gridCol w:w="(\d+)"/g), ([, width]) => Number(width));
  // Bold Arial's advances of D, e, m, a, n and d, at 8.5 points, and the cell's two margins.
  expect(widths[3]).toBeGreaterThan(170 * (0.722 + 0.556 + 0.889 + 0.556 + 0.611 + 0.611) + 120);
});
