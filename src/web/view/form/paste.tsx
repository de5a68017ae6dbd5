import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { count } from "../../../core/text.js";
import { keysIn } from "../../../project/catalogue/index.js";
import type { Setting, Shape } from "../../../project/catalogue/setting.js";
import type { DecimalMark } from "../../../project/tables/numbers.js";
import { labelWithUnit } from "../../form/layout.js";
import { pastedColumn, pastedRows } from "../../form/paste/cells.js";
import { type Target, targetsOf } from "../../form/paste/columns.js";
import { type Answers, type Pasted, readPasted } from "../../form/paste/read.js";
import { Dialog } from "../dialog.js";
import { Tick } from "./several.js";

const FAULTS_SHOWN = 3;
const USUAL_COLUMNS = 6;
const LEFT_OUT = "-";

interface UnderstoodProps {
  pasted: Pasted;
  targets: readonly Target[];
  onKey(column: number, key: string | null): void;
}

/** The cells as they will be written, in the project's units, under what each column is taken for. */
function Understood({ pasted: { columns, rows }, targets, onKey }: UnderstoodProps): JSX.Element {
  return (
    <div class="cells">
      <table aria-label="The cells as they are understood">
        <thead>
          <tr>
            <td />
            {columns.map(({ heading, target }, i) => (
              <th>
                <small>{heading}</small>
                <select
                  aria-label={`Column ${i + 1} holds`}
                  class={target === undefined ? "needed" : undefined}
                  value={target === null ? LEFT_OUT : (target?.key ?? "")}
                  onInput={({ currentTarget: { value } }) => onKey(i, value === LEFT_OUT ? null : value)}
                >
                  {target === undefined && <option value="">Choose…</option>}
                  <option value={LEFT_OUT}>Leave it out</option>
                  {targets.map((each) => (
                    <option value={each.key}>{labelWithUnit(each)}</option>
                  ))}
                </select>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr>
              <th scope="row">{row + 1}</th>
              {cells.map(({ text, value, fault }, i) => (
                <td class={fault ? "wrong" : undefined}>
                  {columns[i]!.target ? String(value ?? text) : <s>{text}</s>}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

interface QuestionsProps {
  pasted: Pasted;
  answers: Answers;
  onAnswers(answers: Answers): void;
}

/** What was taken of the cells as a whole, which the user can overrule. */
function Questions({ pasted, answers, onAnswers }: QuestionsProps): JSX.Element {
  return (
    <div class="buttons">
      <Tick
        label="The first row holds headings"
        checked={pasted.headed}
        onTick={(headed) => onAnswers({ mark: answers.mark, headed })}
      />
      <label for="pasted-mark">Decimal mark</label>
      <select
        id="pasted-mark"
        value={pasted.mark ?? ""}
        onInput={({ currentTarget: { value } }) => onAnswers({ ...answers, mark: (value || undefined) as DecimalMark })}
      >
        <option value="">Not known</option>
        <option value=".">Point: 1.5</option>
        <option value=",">Comma: 1,5</option>
      </select>
    </div>
  );
}

interface PasteProps {
  setting: Setting;
  shape: Shape & { kind: "list" };
  cells: string;
  /** How many entries the list has already. */
  existing: number;
  onCells(cells: string): void;
  onTake(entries: unknown[], replaces: boolean): void;
  onClose(): void;
}

export function PasteCells({ setting, shape, cells, existing, onCells, onTake, onClose }: PasteProps): JSX.Element {
  const [answers, setAnswers] = useState<Answers>({});
  const [replaces, setReplaces] = useState(false);
  const isPlain = keysIn(shape).length === 0;
  const targets = useMemo(() => targetsOf(setting), [setting]);
  const pasted = readPasted((isPlain ? pastedColumn : pastedRows)(cells), targets, answers);
  const { faults, entries } = pasted;

  // The browser then keeps the dialog open, and says why.
  const area = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => area.current!.setCustomValidity(faults[0] ?? ""));
  const take = (): void => onTake(isPlain ? entries.map((entry) => entry[setting.key]) : entries, replaces);
  const usual = targets.slice(0, USUAL_COLUMNS).map(labelWithUnit).join(", ");
  return (
    <Dialog title={`Paste: ${setting.label}`} action="Take these rows" onAction={take} onClose={onClose}>
      <div class="paste">
        <div class="field">
          <label for="pasted-cells">Cells from a spreadsheet</label>
          <textarea
            id="pasted-cells"
            ref={area}
            rows={5}
            wrap="off"
            spellcheck={false}
            value={cells}
            aria-describedby="pasted-help pasted-faults"
            onInput={({ currentTarget: { value } }) => {
              if (pastedRows(value)[0]?.length !== pastedRows(cells)[0]?.length) setAnswers({});
              onCells(value);
            }}
          />
          <small id="pasted-help">
            {isPlain
              ? "One row or one column."
              : `One row for each ${shape.entry}. Without headings the order is: ${usual}.`}{" "}
            A heading may name another unit in brackets, such as (mm).
          </small>
        </div>
        {pasted.columns.length > 0 && (
          <>
            <Questions pasted={pasted} answers={answers} onAnswers={setAnswers} />
            <Understood
              pasted={pasted}
              targets={targets}
              onKey={(column, key) => setAnswers({ ...answers, keys: { ...answers.keys, [column]: key } })}
            />
          </>
        )}
        <div id="pasted-faults" class="error" aria-live="polite">
          {cells.trim() !== "" && faults.slice(0, FAULTS_SHOWN).map((fault) => <p>{fault}</p>)}
          {faults.length > FAULTS_SHOWN && <p>And {faults.length - FAULTS_SHOWN} more, which are marked.</p>}
        </div>
        {existing > 0 && (
          <Tick
            label={`Replace the ${count(existing, "entry", "entries")} already in the list`}
            checked={replaces}
            onTick={setReplaces}
          />
        )}
      </div>
    </Dialog>
  );
}
