import { spawn } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { rm } from "node:fs/promises";
import { homedir, tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { excerpt } from "../../core/text.js";
import { systemCause } from "../files.js";
import { snapOf } from "./find-browser.js";
import { isWholePdf } from "./pdf-file.js";

/** In ms: between looks at the file, and what a browser is given to finish once it has printed or seems to have ended. */
const [LOOK_EVERY, GRACE] = [50, 2000];

/** A browser ignores the flags that it does not know. */
const FLAGS = [
  "--headless",
  "--disable-gpu",
  "--no-first-run",
  "--no-default-browser-check",
  "--disable-extensions",
  // The page needs no network, and the browser is to use none for itself.
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--no-proxy-server",
  "--host-resolver-rules=MAP * ~NOTFOUND",
  // A new profile would ask for the user's keychain.
  "--use-mock-keychain",
  "--password-store=basic",
  "--no-pdf-header-footer",
  "--print-to-pdf-no-header",
  "--generate-pdf-document-outline",
];

export function browserFlags(folder: string, isRoot: boolean): string[] {
  return [
    ...FLAGS,
    // Chromium refuses to start as root with its sandbox. Everyone else keeps that protection.
    ...(isRoot ? ["--no-sandbox"] : []),
    `--user-data-dir=${join(folder, "profile")}`,
    `--print-to-pdf=${join(folder, "memo.pdf")}`,
    pathToFileURL(join(folder, "memo.html")).href,
  ];
}

/** A snap has a /tmp of its own, and shares only its folder in the user's home. */
function workFolder(browser: string): string {
  const snap = snapOf(browser);
  const parent = snap ? join(homedir(), "snap", snap, "common") : tmpdir();
  mkdirSync(parent, { recursive: true });
  return mkdtempSync(join(parent, "windbasis-"));
}

/** The file says when printing is done: Chrome on macOS may stay on after it, and a launcher may end before it. */
async function printIn(folder: string, browser: string, seconds: number): Promise<Buffer> {
  const flags = browserFlags(folder, process.getuid?.() === 0);
  const child = spawn(browser, flags, { stdio: ["ignore", "ignore", "pipe"], windowsHide: true });
  let said = "";
  child.stderr.on("data", (chunk) => {
    said = `${said}${chunk}`.slice(-2000);
  });
  let deadline = performance.now() + 1000 * seconds;
  let cause = (): string => `it did not finish in ${seconds} s`;
  const ended = new Promise<void>((resolve) => {
    const end = (wait: number, why: () => string): void => {
      [deadline, cause] = [Math.min(deadline, performance.now() + wait), why];
      resolve();
    };
    const lastWords = (): string => (said.trim() ? ` ("${excerpt(said.trim().split("\n").at(-1)!, 200)}")` : "");
    child.on("error", (error) => end(0, () => systemCause(error)));
    child.on("exit", (code) => end(code === 0 ? 5 * GRACE : 0, () => `it ended without a whole PDF${lastWords()}`));
  });
  const endsSoon = (): Promise<void> => Promise.race([ended, sleep(GRACE, undefined, { ref: false })]);

  const path = join(folder, "memo.pdf");
  try {
    do {
      await sleep(LOOK_EVERY);
      const pdf = existsSync(path) && readFileSync(path);
      if (pdf && isWholePdf(pdf)) return await endsSoon().then(() => pdf);
    } while (performance.now() < deadline);
    throw new Error(cause());
  } finally {
    child.kill();
    await endsSoon();
    child.kill("SIGKILL");
    child.stderr.destroy();
  }
}

/** Prints a page in a fresh profile, which is then removed. The error's message is the cause alone. */
export async function printPage(browser: string, html: string, seconds: number): Promise<Buffer> {
  const folder = workFolder(browser);
  try {
    writeFileSync(join(folder, "memo.html"), html);
    return await printIn(folder, browser, seconds);
  } finally {
    // A profile that the system still holds open is no reason to lose the PDF.
    await rm(folder, { recursive: true, force: true, maxRetries: 5 }).catch(() => undefined);
  }
}
