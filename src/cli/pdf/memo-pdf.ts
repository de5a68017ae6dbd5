import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { withPageNumbers } from "../../report/render/html-style.js";
import { systemCause } from "../files.js";
import { findBrowser } from "./find-browser.js";
import { finishedPdf, isOwnPdf, pagesOfAnchors } from "./pdf-file.js";
import { printPage } from "./print-page.js";

const NAME = "memo.pdf";
/** For each printing. */
const MOST_SECONDS = 120;

/** What becomes of memo.pdf in a run. */
export interface PdfOutcome {
  files: { [NAME]?: Uint8Array };
  /** An earlier PDF that would pass for this run's. */
  obsolete: string[];
  /** What the user must be told. */
  notice?: string;
}

/** A browser cannot count pages for the contents, so they are read from a first printing. Filling them in moves nothing. */
async function printMemo(browser: string, html: string): Promise<Uint8Array> {
  const pages = pagesOfAnchors(await printPage(browser, html, MOST_SECONDS));
  return finishedPdf(await printPage(browser, withPageNumbers(html, pages), MOST_SECONDS));
}

/** The memo as a PDF, or the reason that there is none and how to print it by hand. */
export async function printedPdf(html: string, folder: string): Promise<PdfOutcome> {
  const without = (cause: string): PdfOutcome => ({
    files: {},
    obsolete: [NAME],
    notice: `There is no ${NAME}: ${cause}. Everything else is written. To print the memo, open ${join(folder, "memo.html")} in a browser, choose Print, and save it as PDF on A4 with the browser's headers and footers off. Or set the variable CHROMIUM to the path of Chrome, Edge or Chromium, and run this again.`,
  });
  const browser = findBrowser();
  if (!browser) return without("no Chrome, Edge or Chromium was found");
  try {
    return { files: { [NAME]: await printMemo(browser, html) }, obsolete: [] };
  } catch (error) {
    return without(`${browser} could not print, as ${systemCause(error)}`);
  }
}

/** Where no PDF is asked for, our own earlier one goes. One that the user printed or signed is theirs, and stays. */
export function earlierPdf(folder: string): PdfOutcome {
  const path = join(folder, NAME);
  try {
    if (statSync(path).isFile() && isOwnPdf(readFileSync(path)))
      return {
        files: {},
        obsolete: [NAME],
        notice: `The earlier ${path} is removed. Add --pdf to print the new memo.`,
      };
    return { files: {}, obsolete: [], notice: `${path} is not from this run, and may show other speeds.` };
  } catch {
    // There is none, or the folder has a fault that the writing will report.
    return { files: {}, obsolete: [] };
  }
}
