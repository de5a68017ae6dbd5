import { findingAfterAction, isHarmless, type Warning } from "../core/warning.js";
import type { SpeedsDocument } from "../study/results.js";
import { type Block, headed, sentences, type Text } from "./document.js";

/** Something that the engineer must still decide or test, with the findings that call for it. */
export interface OpenPoint {
  action: Text;
  findings: Text[];
}

const NATIONAL_MINIMUM: OpenPoint = {
  action: "Confirm that the basic wind speed is not below the minimum of the national code.",
  findings: ["A speed that is derived for one site does not replace that of a code's map."],
};

/** A warning is plain text, in which the symbol of the basic wind speed has no subscript. */
function typeset(text: string): Text {
  return text.split(/\b(U10E?)\b/).map((piece, i) => (i % 2 === 1 ? { math: piece.replace("U", "U_") } : piece));
}

function findingOf({ finding, message }: Warning): Text {
  return typeset(finding ?? message);
}

/** Those that may change a design speed, a load or a check. */
function designDoubts({ warnings }: SpeedsDocument): Warning[] {
  return warnings.filter((warning) => !isHarmless(warning) && warning.bearsOn === undefined);
}

/** The doubts that ask for something, in their order of weight, each request once. */
export function openPoints(speeds: SpeedsDocument): OpenPoint[] {
  const doubts = designDoubts(speeds);
  const points = [...new Set(doubts.flatMap(({ action }) => action ?? []))].map((action) => ({
    action: typeset(action),
    findings: doubts.filter((each) => each.action === action).map((each) => typeset(findingAfterAction(each))),
  }));
  return speeds.hazard.hasCurve ? [...points, NATIONAL_MINIMUM] : points;
}

/** Those that only have to be known. */
export function furtherDoubts(speeds: SpeedsDocument): Text[] {
  return designDoubts(speeds)
    .filter(({ action }) => action === undefined)
    .map(findingOf);
}

export function harmlessDoubts({ warnings }: SpeedsDocument): Text[] {
  return warnings.filter((warning) => isHarmless(warning) && warning.bearsOn === undefined).map(findingOf);
}

/** The doubts that bear on one appendix alone, and so stand there. */
export function doubtsAbout({ warnings }: SpeedsDocument, subject: Warning["bearsOn"]): Block[] {
  const items = warnings
    .filter(({ bearsOn }) => bearsOn === subject)
    .map((each) => sentences(findingOf(each), each.action && typeset(each.action)));
  return headed("Doubts", items.length > 0 ? [{ kind: "list", items }] : []);
}
