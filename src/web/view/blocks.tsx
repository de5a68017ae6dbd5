import type { JSX } from "preact";
import type { Block, Table, Text } from "../../report/document.js";
import { formulaPieces } from "../../report/render/formula.js";

function Runs({ text }: { text: Text }): JSX.Element {
  const runs = [text].flat().map((run) => {
    if (typeof run === "string") return run;
    if ("strong" in run)
      return (
        <strong>
          <Runs text={run.strong} />
        </strong>
      );
    if ("text" in run) return run.text;
    return formulaPieces(run.math).map(({ text: piece, position: Script }) =>
      Script ? <Script>{piece}</Script> : piece,
    );
  });
  return <>{runs}</>;
}

function TableView({ table: { columns, rows, style, caption } }: { table: Table }): JSX.Element {
  const cell = (Cell: "th" | "td", text: Text, i: number): JSX.Element => (
    <Cell class={columns[i]?.numeric ? "numeric" : undefined}>
      <Runs text={text} />
    </Cell>
  );
  return (
    <div class="scroll">
      <table class={style}>
        {caption && (
          <caption>
            <Runs text={caption} />
          </caption>
        )}
        {columns.length > 0 && (
          <thead>
            <tr>{columns.map(({ heading }, i) => cell("th", heading, i))}</tr>
          </thead>
        )}
        <tbody>
          {rows.map((row) =>
            row.length === 1 ? (
              <tr class="group">
                <th colSpan={columns.length}>
                  <Runs text={row[0]!} />
                </th>
              </tr>
            ) : (
              <tr>{row.map((text, i) => cell(style === "facts" && i === 0 ? "th" : "td", text, i))}</tr>
            ),
          )}
        </tbody>
      </table>
    </div>
  );
}

/** Parts of the memo's document model, so that the page and the memo say the same. */
export function Blocks({ blocks }: { blocks: readonly Block[] }): JSX.Element {
  const shown = blocks.map((block) => {
    if (block.kind === "heading")
      return (
        <h2>
          <Runs text={block.text} />
        </h2>
      );
    if (block.kind === "paragraph")
      return (
        <p class={block.style}>
          <Runs text={block.text} />
        </p>
      );
    if (block.kind === "list")
      return (
        <ul class="warnings">
          {block.items.map((item) => (
            <li>
              <Runs text={item} />
            </li>
          ))}
        </ul>
      );
    return block.kind === "table" ? <TableView table={block} /> : null;
  });
  return <>{shown}</>;
}
