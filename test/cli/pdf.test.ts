import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { browserPlaces, findBrowser, snapOf } from "../../src/cli/pdf/find-browser.js";
import { earlierPdf } from "../../src/cli/pdf/memo-pdf.js";
import { finishedPdf, pagesOfAnchors } from "../../src/cli/pdf/pdf-file.js";
import { browserFlags, printPage } from "../../src/cli/pdf/print-page.js";
import { command, scratch } from "../support/command.js";
import { projectText } from "../support/records.js";

/** Synthetic: three pages in a tree of two levels, whose objects are not in the pages' order. */
const PDF = Buffer.from(
  `%PDF-1.4
1 0 obj <</CreationDate (D:20010203040506+00'00')>> endobj
2 0 obj <</Type /Catalog /Pages 3 0 R /Dests 8 0 R>> endobj
3 0 obj <</Kids [4 0 R 5 0 R]>> endobj
4 0 obj <</Kids [17 0 R 7 0 R]>> endobj
8 0 obj <</section-1 [7 0 R /XYZ 0 0 0] /appendix-1 [5 0 R /XYZ 0 0 0]>> endobj
trailer <</Root 2 0 R>>
startxref
9
%%EOF`,
);

afterEach(() => vi.unstubAllEnvs());

test("the browsers are sought where Windows and macOS install them, and never in the working folder", () => {
  const windows = { "ProgramFiles(x86)": "C:\\Program Files (x86)", LOCALAPPDATA: "C:\\Users\\A B\\AppData\\Local" };
  expect(browserPlaces("win32", windows)).toEqual(
    expect.arrayContaining([
      "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
      "C:\\Users\\A B\\AppData\\Local\\Google\\Chrome\\Application\\chrome.exe",
    ]),
  );
  expect(browserPlaces("darwin", {})).toContain("/Applications/Google Chrome.app/Contents/MacOS/Google Chrome");
  expect(browserPlaces("linux", { PATH: ":.:bin" })).toEqual([]);
});

test("only root goes without the sandbox", () => {
  expect([true, false].map((isRoot) => browserFlags("/a", isRoot).includes("--no-sandbox"))).toEqual([true, false]);
});

test("the pages of anchors are counted through the tree of pages", () => {
  expect(pagesOfAnchors(PDF)).toEqual({ "section-1": 2, "appendix-1": 3 });
  expect(pagesOfAnchors(Buffer.from("%PDF-1.7"))).toEqual({});
});

test("a finished PDF holds no clock time, and none of its objects has moved", () => {
  expect(`${finishedPdf(PDF)}`).not.toContain("2001");
  expect(finishedPdf(PDF).indexOf("trailer")).toBe(PDF.indexOf("trailer"));
});

test("without --pdf our earlier PDF goes, but one that the user printed or signed stays, with a notice", () => {
  const fate = (content) => earlierPdf(scratch({ "memo.pdf": content }));
  expect(fate(finishedPdf(PDF)).obsolete).toEqual(["memo.pdf"]);
  for (const theirs of [PDF, `${finishedPdf(PDF)}\n9 0 obj <</Type /Sig>> endobj\nstartxref\n400\n%%EOF\n`])
    expect(fate(theirs)).toMatchObject({ obsolete: [], notice: expect.stringContaining("is not from this run") });
  expect(earlierPdf(scratch()).notice).toBeUndefined();
});

test("with no browser, design --pdf writes the rest, leaves no old PDF, and says how to print", async () => {
  const cwd = scratch({ "p.yaml": projectText({ station: undefined, basicSpeed: "{ adopt: 30 }" }) });
  mkdirSync(join(cwd, "p-report"));
  writeFileSync(join(cwd, "p-report/memo.pdf"), PDF);
  vi.stubEnv("CHROMIUM", join(cwd, "absent"));
  const { status, stderr, json } = await command("design p.yaml --pdf --json", { cwd });
  expect([status, json().u10]).toEqual([0, 30]);
  expect(stderr.replace(/\s+/g, " ")).toMatch(
    /There is no memo.pdf: .*no such file.*open p-report.memo.html in a browser/,
  );
  expect(
    readdirSync(join(cwd, "p-report"))
      .filter((name) => name.startsWith("memo"))
      .sort(),
  ).toEqual(["memo.docx", "memo.html", "memo.md"]);
});

describe.skipIf(process.platform === "win32")("with a script in the browser's place", () => {
  /** The script finds the PDF's path in $out, and notes it in the file `asked`. */
  function script(body, name = "my browser") {
    const read = 'for flag; do case "$flag" in --print-to-pdf=*) out="$(echo "$flag" | cut -d= -f2-)";; esac; done';
    const text = `#!/bin/sh\nhere="$(dirname "$0")"\n${read}\nprintf %s "$out" > "$here/asked"\n${body}\n`;
    const path = join(scratch({ [name]: text, "whole.pdf": PDF }), name);
    chmodSync(path, 0o755);
    return path;
  }
  const asked = (browser) => readFileSync(join(dirname(browser), "asked"), "utf8");
  const PRINT = 'cp "$here/whole.pdf" "$out"';

  test("CHROMIUM comes before the PATH, as a path or as a command", () => {
    const found = script("", "chromium");
    const PATH = dirname(found);
    expect(findBrowser({ PATH, CHROMIUM: '"/a b/chrome"' })).toBe("/a b/chrome");
    expect(findBrowser({ PATH, CHROMIUM: "chromium" })).toBe(found);
    if (process.platform === "linux") expect([{ PATH }, {}].map(findBrowser)).toEqual([found, undefined]);
  });

  test.each([
    ["fails", "echo no display >&2; exit 1", /ended without a whole PDF/],
    ["leaves half a file", 'head -c 99 "$here/whole.pdf" > "$out"; exit 1', /ended without a whole PDF/],
  ])("one that %s gives the cause, and leaves nothing behind", async (_, body, cause) => {
    const browser = script(body);
    await expect(printPage(browser, "", 60)).rejects.toThrow(cause);
    expect(existsSync(dirname(asked(browser)))).toBe(false);
  });

  test("one that hangs is stopped at the time limit", async () => {
    await expect(printPage(script("exec sleep 600"), "", 0.1)).rejects.toThrow("did not finish in 0.1 s");
  });

  test.each([
    ["stays on after printing", `${PRINT}; exec sleep 600`],
    ["hands the work on and ends", `(sleep 0.2; ${PRINT}) &`],
  ])("one that %s gives its PDF", async (_, body) => {
    expect(await printPage(script(body), "", 60)).toEqual(PDF);
  });

  test("a snap works in its own folder of the user's home", async () => {
    const snap = script(PRINT, "snap");
    const [home, link] = [scratch(), join(dirname(snap), "chromium")];
    symlinkSync(snap, link);
    vi.stubEnv("HOME", home);
    await printPage(link, "", 60);
    expect(dirname(dirname(asked(link)))).toBe(join(home, "snap/chromium/common"));
    expect([script('exec /snap/bin/chromium "$@"'), script(PRINT)].map(snapOf)).toEqual(["chromium", undefined]);
  });
});
