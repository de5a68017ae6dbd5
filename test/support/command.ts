import { spawnSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { format } from "node:util";
import { onTestFinished, vi } from "vitest";
import { ROOT } from "./records.js";

/** A folder that holds `files` and is removed after the test. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "windbasis-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

const MAIN = join(ROOT, "dist/cli/main.js");
const listOf = (args) => (typeof args === "string" ? args.split(" ").filter(Boolean) : args);
const withJson = (result) => ({ ...result, json: () => JSON.parse(result.stdout) });

/** Runs the built command as a process of its own. That is slow: `command` serves unless the process is under test. */
export function windbasis(args, { cwd = ROOT, input = "", env = {} } = {}) {
  const options = { cwd, input, env: { ...process.env, ...env }, encoding: "utf8" };
  return withJson(spawnSync(process.execPath, [MAIN, ...listOf(args)], options));
}

const require = createRequire(import.meta.url);
const importNatively = require("./import-natively.cjs");

/** Runs a script inside this process, where what it imports is loaded only once, and gathers what it prints. */
export async function runScript(path, args, cwd) {
  const printed = { stdout: "", stderr: "" };
  const print = (stream) => (text) => {
    printed[stream] += text;
    return true;
  };
  const before = { argv: process.argv, cwd: process.cwd(), listeners: process.stdout.listeners("error") };
  const spies = [
    vi.spyOn(process.stdout, "write").mockImplementation(print("stdout")),
    vi.spyOn(process.stderr, "write").mockImplementation(print("stderr")),
    vi.spyOn(console, "log").mockImplementation((...values) => print("stdout")(`${format(...values)}\n`)),
  ];
  try {
    process.argv = [process.execPath, path, ...args];
    process.chdir(cwd);
    // A module runs once for each address.
    await importNatively(`${pathToFileURL(path)}?${randomUUID()}`);
    return withJson({ ...printed, status: process.exitCode ?? 0 });
  } finally {
    for (const spy of spies) spy.mockRestore();
    for (const listener of process.stdout.listeners("error"))
      if (!before.listeners.includes(listener)) process.stdout.off("error", listener);
    Object.assign(process, { argv: before.argv, exitCode: undefined });
    process.chdir(before.cwd);
  }
}

// The command binds `renderAsync` when it is first loaded, so one spy has to serve every run.
const resvg = require("@resvg/resvg-js");
const renderAsync = vi.fn(resvg.renderAsync);
resvg.renderAsync = renderAsync;
const onePixel = async () =>
  new resvg.Resvg('<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>', {
    font: { loadSystemFonts: false },
  }).render();

/** Runs the built command inside this process. Its PNG files are of one pixel, unless `pictures` are wanted. */
export async function command(args, { cwd = ROOT, pictures = false } = {}) {
  if (!pictures) renderAsync.mockImplementation(onePixel);
  try {
    return await runScript(MAIN, listOf(args), cwd);
  } finally {
    renderAsync.mockReset();
  }
}
