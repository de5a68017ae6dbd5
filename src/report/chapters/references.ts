import { MARKS, REFERENCES } from "../../core/references.js";
import { type Block, paragraph, prose, sentences } from "../document.js";
import type { ChapterContext } from "./chapter.js";

/** The works that the memo cites, and no others. */
export function referenceBlocks(cited: readonly string[], { chapter }: ChapterContext): Block[] {
  const items = Object.entries(REFERENCES)
    .filter(([work]) => cited.includes(work))
    .map(([work, entry]) => prose`${{ strong: `${work}.` }} ${entry}`);
  const settings = chapter("settings");
  const own = prose`The source “Project” means a value that was stated for this project${settings ? prose` (${settings})` : ""}.`;
  return [{ kind: "list", items }, paragraph(sentences(own, MARKS), "note")];
}
