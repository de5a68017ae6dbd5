import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch, windbasis } from "../support/command.js";
import { ROOT } from "../support/records.js";

/** Each page's text, as Poppler reads it. */
function pagesOf(path) {
  const text = execFileSync("pdftotext", ["-layout", path, "-"], { encoding: "utf8" });
  return text.split("\f").map((page) => page.split("\n").map((line) => line.trim().replace(/\s+/g, " ")));
}

test("design --pdf prints A4 with bookmarks and true pages in the contents, and a later run removes it", () => {
  const cwd = scratch();
  const [temporary, out] = [join(cwd, "temp 100% #1"), join(cwd, "my 報告")];
  mkdirSync(temporary);
  const args = ["design", join(ROOT, "sample-records/lisbon/project.yaml"), "--out", out];
  const { status, stdout, stderr } = windbasis([...args, "--pdf"], { env: { TMPDIR: temporary } });
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout).toContain("memo.pdf");
  expect(readdirSync(temporary).filter((name) => name.startsWith("windbasis"))).toEqual([]);

  const path = join(out, "memo.pdf");
  expect(execFileSync("pdfinfo", [path], { encoding: "utf8" })).toMatch(/^(?!.*CreationDate).*\(A4\)/s);
  const [pdf, pages] = [readFileSync(path, "latin1"), pagesOf(path)];
  const [contents] = /<nav.*<\/nav>/s.exec(readFileSync(join(out, "memo.html"), "utf8"));
  const headings = Array.from(contents.matchAll(/<a .*?>(.*?)</g), ([, text]) => text.replace(/\s+/g, " "));
  expect(headings.length).toBeGreaterThan(5);
  for (const heading of headings) {
    expect(pages[1]).toContain(`${heading} ${pages.findIndex((lines) => lines.includes(heading)) + 1}`);
    expect(pdf).toContain(`/Title (${heading.replace(/[()]/g, "\\$&")})`);
  }
  expect(pages[0].join(" ")).toMatch(/Prepared.*Checked.*Approved.*Page 1 of \d+/);

  expect(windbasis(args).stderr).toContain("removed");
  expect(existsSync(path)).toBe(false);
});
