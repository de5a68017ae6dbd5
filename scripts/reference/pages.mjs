import { commandsReference } from "./commands.mjs";
import { keysReference } from "./keys.mjs";

const MARK = "<!-- npm run reference writes everything below. -->";

/** The pages that are generated from their mark on, each with the writer of that part. */
export const GENERATED = {
  "docs/reference/commands.md": commandsReference,
  "docs/reference/project-file.md": keysReference,
};

/** The text that a generated page should have. */
export function refreshed(page, text) {
  if (!text.includes(MARK)) throw new Error(`${page} lacks the line ${MARK}`);
  return `${text.split(MARK)[0]}${MARK}\n\n${GENERATED[page]()}\n`;
}
