import { accessSync, constants, readFileSync, realpathSync, statSync } from "node:fs";
import { posix, win32 } from "node:path";

type Variables = Readonly<Record<string, string | undefined>>;

const WINDOWS = [
  "Google\\Chrome\\Application\\chrome.exe",
  "Microsoft\\Edge\\Application\\msedge.exe",
  "Chromium\\Application\\chrome.exe",
];
const MAC = ["Google Chrome", "Microsoft Edge", "Chromium"];
const COMMANDS = [
  "google-chrome",
  "google-chrome-stable",
  "microsoft-edge",
  "microsoft-edge-stable",
  "chromium",
  "chromium-browser",
];

/** Bytes. A larger file is a program, and no script that starts another. */
const LARGEST_SCRIPT = 65_536;

/** Where the installers put Chrome, Edge and Chromium, and then the PATH. Never the working folder, which holds others' files. */
export function browserPlaces(platform: NodeJS.Platform, variables: Variables): string[] {
  const { join, delimiter, isAbsolute } = platform === "win32" ? win32 : posix;
  const within = (folders: (string | undefined)[], names: string[]): string[] =>
    names.flatMap((name) => folders.flatMap((folder) => (folder && isAbsolute(folder) ? join(folder, name) : [])));
  const path = variables.PATH?.split(delimiter) ?? [];
  if (platform === "win32") {
    const roots = ["ProgramFiles", "ProgramFiles(x86)", "LOCALAPPDATA"].map((name) => variables[name]);
    return [...within(roots, WINDOWS), ...within(path, ["chrome.exe", "msedge.exe"])];
  }
  const applications = ["/Applications", variables.HOME && join(variables.HOME, "Applications")];
  const bundles = MAC.map((name) => `${name}.app/Contents/MacOS/${name}`);
  return [...(platform === "darwin" ? within(applications, bundles) : []), ...within(path, COMMANDS)];
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The browser that CHROMIUM names, whether or not it is there, and else the first that is installed. */
export function findBrowser(variables: Variables = process.env): string | undefined {
  const named = variables.CHROMIUM?.trim().replace(/^"(.*)"$/, "$1");
  if (!named) return browserPlaces(process.platform, variables).find(isProgram);
  const onPath = (variables.PATH ?? "").split(posix.delimiter).map((folder) => posix.join(folder, named));
  return (!named.includes("/") && onPath.filter(posix.isAbsolute).find(isProgram)) || named;
}

/** The snap that a command starts: by a link to snap itself, or by a script such as Ubuntu's chromium-browser. */
export function snapOf(command: string): string | undefined {
  if (!isProgram(command)) return undefined;
  if (posix.basename(realpathSync(command)) === "snap") return posix.basename(command).split(".")[0];
  if (statSync(command).size > LARGEST_SCRIPT) return undefined;
  return /^\s*exec\s+\/snap\/bin\/([\w-]+)/m.exec(readFileSync(command, "latin1"))?.[1];
}
