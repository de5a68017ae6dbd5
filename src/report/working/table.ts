import type { Step } from "../../core/step.js";
import { significant } from "../../core/text.js";
import { type Block, introduced, type Mention, prose, sentences, type Table, type Text, table } from "../document.js";
import type { Topic } from "./meanings.js";
import { outsideSymbols, symbolsNote } from "./symbols.js";
import { withoutUnitFactors } from "./unit-factors.js";

/** Steps that belong together, under a heading if the table has several such. */
export interface StepGroup {
  title?: string | null;
  steps: readonly Step[];
}

export interface Working {
  caption: Text;
  topic: Topic;
  groups: readonly StepGroup[];
}

function stepRow({ kind, label, symbol, formula, substituted, value, unit, source }: Step): Text[] {
  const amount = `${significant(value)}${unit === "" || unit === "°" ? "" : "\u00a0"}${unit}`;
  const result = { strong: [{ math: symbol }, ` = ${amount}`] };
  // A formula of one name has nothing to put into a calculator.
  const numbers = substituted === significant(value) ? "" : substituted;
  return [label, { math: formula, equation: kind === "formula" }, { math: numbers }, result, source];
}

/**
 * Steps as a table that a checker follows with a calculator, between the sentence that brings it in and the meanings of
 * its symbols. Nothing if there are no steps.
 */
export function working({ caption, topic, groups }: Working, say: (name: Mention) => Text): Block[] {
  const shown = groups
    .map(({ title, steps }) => ({ title, steps: withoutUnitFactors(steps) }))
    .filter(({ steps }) => steps.length > 0);
  if (shown.length === 0) return [];
  const rows = shown.flatMap(({ title, steps }) => [...(title ? [[title]] : []), ...steps.map(stepRow)]);
  const steps = shown.flatMap((group) => group.steps);
  const definitions = outsideSymbols(steps, topic);
  const made: Table = {
    ...table(["Quantity", "Formula", "With numbers", "Result", "Source"], rows, "working"),
    caption,
    works: [...new Set(steps.flatMap(({ references = [] }) => references))],
    undefinedSymbols: definitions.flatMap(({ symbol, meaning }) => (meaning === undefined ? symbol : [])),
  };
  return [...introduced(made, say), ...symbolsNote(definitions)];
}

/** Beyond so many elements, stages or members, more of the same working tells a checker nothing. */
const MOST_WORKED = 12;

/** The working of the first few of `items`, each of which has its groups of steps. `noun` names them in the plural. */
export function someWorking(
  { subject, topic }: { subject: string; topic: Topic },
  items: readonly (readonly StepGroup[])[],
  noun: string,
): Block[] {
  const caption = `Working: ${subject}`;
  return working({ caption, topic, groups: items.slice(0, MOST_WORKED).flat() }, (name) =>
    sentences(
      prose`${name} works out ${subject}.`,
      items.length > MOST_WORKED &&
        `It shows the first ${MOST_WORKED} of ${items.length} ${noun}; the file speeds.json has the working of all.`,
    ),
  );
}
