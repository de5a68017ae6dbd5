import { type Block, type FigureBlock, type Mention, mention, type Run, type Table, type Text } from "./document.js";

type Names = ReadonlyMap<Block, Mention>;

function named(text: Text, names: Names): Text {
  const resolve = (run: Run): Run => {
    if (typeof run === "string" || "math" in run) return run;
    if ("strong" in run) return { strong: named(run.strong, names) };
    return (run.of && names.get(run.of)) || run;
  };
  return typeof text === "string" ? text : [text].flat().map(resolve);
}

/** Numbers the figures and the captioned tables in their order, and fills in each mention of them. */
export function numbered(blocks: readonly Block[]): Block[] {
  const numbers = new Map<Block, number>();
  const names = new Map<Block, Mention>();
  const counted = {
    Table: blocks.filter((block) => block.kind === "table" && block.caption !== undefined),
    Figure: blocks.filter((block) => block.kind === "figure"),
  };
  for (const [word, series] of Object.entries(counted))
    for (const [i, block] of series.entries()) {
      numbers.set(block, i + 1);
      names.set(block, { text: `${word}\u00a0${i + 1}`, anchor: `${block.kind}-${i + 1}` });
    }

  return blocks.map((block) => {
    if (block.kind === "paragraph") return { ...block, text: named(block.text, names) };
    if (block.kind === "list") return { ...block, items: block.items.map((item) => named(item, names)) };
    return block.kind === "table" || block.kind === "figure" ? { ...block, number: numbers.get(block) } : block;
  });
}

/** "Figure 2, Figure 3 and Figure 4". */
export function mentionsOf(blocks: readonly (Table | FigureBlock)[]): Run[] {
  const before = (i: number): string => (i === blocks.length - 1 ? " and " : ", ");
  return blocks.flatMap((block, i) => [...(i > 0 ? [before(i)] : []), mention(block)]);
}
