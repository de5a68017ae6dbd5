// The little that is read or changed in a browser's PDF. Chromium packs no objects into streams, so they are plain text.

const ENDING = /startxref\s+\d+\s+%%EOF\s*$/;
const MARK = "%windbasis\n";

function tailOf(pdf: Buffer): string {
  return pdf.subarray(-100).toString("latin1");
}

/** Whether the file has both its head and its end (ISO 32000-1, §7.5). */
export function isWholePdf(pdf: Buffer): boolean {
  return pdf.subarray(0, 5).toString("latin1") === "%PDF-" && ENDING.test(tailOf(pdf));
}

/** The page, counted from 1, of each place that a link leads to (§12.3.2.3). Empty for a file that is built otherwise. */
export function pagesOfAnchors(pdf: Buffer): Record<string, number> {
  const text = pdf.toString("latin1");
  const object = (number: string | undefined): string => {
    const start = text.indexOf(`\n${number} 0 obj`);
    return start < 0 ? "" : text.slice(start, text.indexOf("endobj", start));
  };
  const pagesUnder = (node: string): string[] => {
    const kids = /\/Kids\s*\[([^\]]*)\]/.exec(object(node))?.[1];
    return kids === undefined ? [node] : [...kids.matchAll(/(\d+) 0 R/g)].flatMap(([, kid]) => pagesUnder(kid!));
  };
  const catalogue = object(/\/Root (\d+) 0 R/.exec(text.slice(text.lastIndexOf("trailer")))?.[1]);
  const [root, anchors] = [/\/Pages (\d+) 0 R/, /\/Dests (\d+) 0 R/].map((entry) => entry.exec(catalogue)?.[1]);
  const pages = root ? pagesUnder(root) : [];
  return Object.fromEntries(
    [...object(anchors).matchAll(/\/([\w-]+)\s*\[(\d+) 0 R/g)]
      .filter(([, , page]) => pages.includes(page!))
      .map(([, anchor, page]) => [anchor, pages.indexOf(page!) + 1]),
  );
}

/** Without the clock's time, and marked as ours by a comment near its end. No object moves, so the file's index holds. */
export function finishedPdf(pdf: Buffer): Buffer {
  const text = pdf
    .toString("latin1")
    .replace(/\/(?:Creation|Mod)Date \(D:[^)]*\)/g, (entry) => " ".repeat(entry.length));
  const end = text.lastIndexOf("startxref");
  return Buffer.from(text.slice(0, end) + MARK + text.slice(end), "latin1");
}

/** Whether it is as `finishedPdf` left it. Signing or annotating a PDF gives it a new end. */
export function isOwnPdf(pdf: Buffer): boolean {
  return tailOf(pdf).replace(ENDING, "").endsWith(MARK);
}
