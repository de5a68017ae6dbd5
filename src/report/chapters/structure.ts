import { quoted } from "../../core/text.js";
import { type Block, paragraph, prose } from "../document.js";
import { dynamicsBlocks } from "../dynamics/blocks.js";
import { loadBlocks } from "../structure/loads.js";
import { screeningBlocks, tunnelTestBlocks } from "../structure/screening.js";
import type { Chapter, ChapterContext } from "./chapter.js";

/** A chapter's blocks, with a pointer to their working after the first paragraph's own sentences. */
function withWorking([first, ...rest]: Block[], { chapter }: ChapterContext): Block[] {
  const appendix = chapter("working");
  if (!appendix || first?.kind !== "paragraph") return first ? [first, ...rest] : [];
  return [paragraph(prose`${first.text} ${appendix} has the working.`), ...rest];
}

export const screening: Chapter = {
  id: "screening",
  title: "Aerodynamic screening",
  applies: ({ checks }) => checks.length > 0,
  write: (context) => withWorking(screeningBlocks(context.speeds), context),
};

const DYNAMICS =
  "Flutter begins at the lowest wind speed in which one of the coupled modes loses all its damping (FKT eq. 7.5–7.9). Divergence begins at the lowest in which the forces of a steady twist cancel the stiffness. Buffeting, the response to gusts, is integrated over the frequencies with the modes coupled by the wind (FKT eq. 7.10–7.26).";

export const dynamics: Chapter = {
  id: "dynamics",
  title: "Flutter and buffeting",
  applies: (speeds) => speeds.dynamics !== undefined,
  write: ({ speeds, figure }) => [
    paragraph(`${DYNAMICS} The wind is that at ${quoted(speeds.dynamics!.element)}.`),
    ...dynamicsBlocks(speeds.dynamics!, figure),
  ],
};

export const loads: Chapter = {
  id: "loads",
  title: "Static wind loads",
  applies: (speeds) => speeds.loads.length > 0,
  write: (context) => withWorking(loadBlocks(context.speeds), context),
};

export const tunnelTests: Chapter = {
  id: "tunnel-tests",
  title: "Wind tunnel tests",
  applies: (speeds) => speeds.tunnelTests.length + speeds.checks.length > 0,
  write: ({ speeds }) => tunnelTestBlocks(speeds),
};
