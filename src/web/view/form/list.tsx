import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { count, startOfSentence } from "../../../core/text.js";
import { keysIn } from "../../../project/catalogue/index.js";
import type { Setting, Shape } from "../../../project/catalogue/setting.js";
import { bearingOf, labelWithUnit, newEntry } from "../../form/layout.js";
import { entriesAt, fieldId, isSame, listAt } from "../../form/paths.js";
import { isStated, statedValues, valueShown } from "../../form/stated.js";
import type { Change, Path, ReadSetting } from "../../settings.js";
import { useProject } from "./editing.js";
import { Field } from "./field.js";
import { Fold } from "./fold.js";
import { Fault } from "./frame.js";
import { PasteCells } from "./paste.js";
import { Remove } from "./remove.js";

/** The entries of a longer list start folded. */
const MOST_UNFOLDED = 4;

interface ListProps {
  path: Path;
  setting: Setting;
  shape: Shape & { kind: "list" };
  /** The fields of an entry that is a section. */
  fieldsOf(entry: Path): ComponentChildren;
  /** In place of one button that adds a blank entry: each label, with its entry. */
  additions?: [string, unknown][];
}

function summaryOf(read: ReadSetting, entry: Path, keys: readonly Setting[]): string {
  const values = statedValues(read, entry, keys).filter(({ path }) => !isSame(path, [...entry, "name"]));
  return values.map(({ setting, value }) => `${setting.label} ${valueShown(setting, value)}`).join(" · ");
}

function Entry({ path, setting, shape, fieldsOf, index }: ListProps & { index: number }): JSX.Element {
  const { read } = useProject();
  const [entries, entry, keys] = [entriesAt(read, path), [...path, index], keysIn(shape)];
  const name = `${shape.entry} ${index + 1}`;
  const label = labelWithUnit({
    label: startOfSentence(name),
    unit: setting.unit ?? bearingOf(setting, index, entries.length),
  });
  const title = [startOfSentence(name), read([...entry, "name"]) ?? []].flat().join(": ");
  return (
    <fieldset
      class={keys.length > 0 ? "entry" : "entry plain"}
      id={keys.length > 0 ? fieldId(entry) : undefined}
      aria-label={keys.length > 0 ? startOfSentence(name) : undefined}
    >
      {keys.length > 0 ? (
        <Fold
          title={title}
          summary={summaryOf(read, entry, keys)}
          holds={[entry]}
          startsOpen={entries.length <= MOST_UNFOLDED}
        >
          <Fault path={entry} />
          {fieldsOf(entry)}
        </Fold>
      ) : (
        <Field path={entry} setting={setting} shape={shape.item} label={label} />
      )}
      {!(setting.required && entries.length === 1) && <Remove path={entry} name={name} brief />}
    </fieldset>
  );
}

export function List({ path, setting, shape, fieldsOf, additions }: ListProps): JSX.Element {
  const { read, write, edit, reveal } = useProject();
  // The cells outlast their dialog, so that closing it loses nothing.
  const [cells, setCells] = useState("");
  const [isPasting, setPasting] = useState(false);
  const entries = entriesAt(read, path);

  const add = (entry: unknown): void => {
    write([...path, entries.length], entry);
    reveal([...path, entries.length]);
  };
  const take = (pasted: readonly unknown[], replaces: boolean): void => {
    const kept = listAt(read, path).map((entry) => !replaces && isStated(entry));
    const added = pasted.map((entry, i): Change => [[...path, entries.length + i], entry]);
    const dropped = entries.flatMap((entry, i): Change[] => (kept[i] ? [] : [[entry, undefined]])).reverse();
    edit([...added, ...dropped], `Pasted ${count(pasted.length, "row")}.`);
    setCells("");
  };
  // Cells that are pasted into one field are meant for the list.
  const onPaste = (event: ClipboardEvent): void => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (event.defaultPrevented || !(event.target instanceof HTMLInputElement) || !/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    setCells(text);
    setPasting(true);
  };

  const article = /^[aeiou]/.test(shape.entry) ? "an" : "a";
  return (
    <div class="list compact" id={fieldId(path)} data-setting={setting.path} onPaste={onPaste}>
      <Fault path={path} />
      {entries.map((_, index) => (
        <Entry {...{ path, setting, shape, fieldsOf, index }} />
      ))}
      <div class="buttons starts">
        {(additions ?? [[`Add ${article} ${shape.entry}`, newEntry(read, path)]]).map(([label, entry]) => (
          <button type="button" onClick={() => add(entry)}>
            {label}
          </button>
        ))}
        <button type="button" aria-label={`Paste: ${setting.label}`} onClick={() => setPasting(true)}>
          Paste…
        </button>
      </div>
      {isPasting && (
        <PasteCells
          {...{ setting, shape, cells }}
          existing={listAt(read, path).filter(isStated).length}
          onCells={setCells}
          onTake={take}
          onClose={() => setPasting(false)}
        />
      )}
    </div>
  );
}
