import type { ComponentChildren, JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Setting, Shape } from "../../../project/catalogue/setting.js";
import { labelWithUnit } from "../../form/layout.js";
import { fieldId, isBlank, listAt } from "../../form/paths.js";
import { readerAround } from "../../form/records.js";
import type { Path } from "../../settings.js";
import { Chosen, type Offer, offerFor, Typed, written } from "./controls.js";
import { useProject } from "./editing.js";
import { Fault, Frame, Help, useControl } from "./frame.js";
import { useOffers } from "./offers.js";

// Settings that take several controls.

interface Props<Kind extends Shape["kind"]> {
  path: Path;
  setting: Setting;
  shape: Shape & { kind: Kind };
}

export function Several(props: { path: Path; setting: Setting; children: ComponentChildren }): JSX.Element {
  const { path, setting, children } = props;
  const id = fieldId(path);
  return (
    <fieldset id={id} class="field" data-setting={setting.path} aria-describedby={`${id}-fault ${id}-help`}>
      <legend>{labelWithUnit(setting)}</legend>
      {children}
      <Fault id={`${id}-fault`} path={path} />
      <Help id={`${id}-help`} setting={setting} />
    </fieldset>
  );
}

function Half({ path, label, index }: { path: Path; label: string; index: number }): JSX.Element {
  const { read, write } = useProject();
  const own = [...path, index];
  const id = fieldId(own);
  const onValue = (value: unknown): void => {
    const pair = [0, 1].map((i) => (i === index ? value : read([...path, i])) ?? null);
    write(path, pair.every(isBlank) ? undefined : pair);
  };
  const attributes = { ...useControl(id, own), "aria-describedby": `${id}-fault ${fieldId(path)}-help` };
  return (
    <div class="field half">
      <label for={id}>{label}</label>
      <div>
        <Typed attributes={attributes} value={read(own)} shape={{ kind: "number" }} onValue={onValue} />
        <Fault id={`${id}-fault`} path={own} />
      </div>
    </div>
  );
}

export function Pair({ path, setting, shape }: Props<"pair">): JSX.Element {
  return (
    <Several path={path} setting={setting}>
      <div class="fields">
        {shape.parts.map(({ label, range }, index) => (
          <Half path={path} index={index} label={labelWithUnit({ label, unit: range?.unit })} />
        ))}
      </div>
    </Several>
  );
}

export function Tick(props: {
  label: string;
  checked: boolean;
  id?: string;
  onTick(checked: boolean): void;
}): JSX.Element {
  const { label, checked, id, onTick } = props;
  return (
    <label class="tick">
      <input
        type="checkbox"
        id={id}
        checked={checked}
        onChange={({ currentTarget }) => onTick(currentTarget.checked)}
      />{" "}
      {label}
    </label>
  );
}

/** A set of choices. What the project lists and is not on offer is shown too, so that it can be taken out. */
export function Ticks({ path, setting, shape }: Props<"list">): JSX.Element {
  const { read, write } = useProject();
  const offers = useOffers(path, shape.item) ?? [];
  const listed = listAt(read, path);
  const strays = listed
    .filter((value) => !offerFor(offers, value))
    .map((value) => ({ value, label: written(value) }) as Offer);
  const all = [...offers, ...strays];
  const tick = (offer: Offer, checked: boolean): void => {
    const values = checked ? [...listed, offer.value] : listed.filter((value) => offerFor(all, value) !== offer);
    write(path, values.length > 0 ? values : undefined);
  };
  const isNone = Array.isArray(read(path)) && listed.length === 0;
  return (
    <Several path={path} setting={setting}>
      <div class="ticks">
        {shape.mayBeEmpty && (
          <Tick label="None" checked={isNone} onTick={(none) => write(path, none ? [] : undefined)} />
        )}
        {all.map((offer) => (
          <Tick
            label={offer.label}
            checked={listed.some((value) => offerFor(all, value) === offer)}
            onTick={(checked) => tick(offer, checked)}
          />
        ))}
      </div>
      {isBlank(read(path)) && setting.otherwise && (
        <small class="unticked">While none is ticked: {setting.otherwise}.</small>
      )}
      {listed.map((_, i) => (
        <Fault path={[...path, i]} />
      ))}
    </Several>
  );
}

/** Roles are chosen where the columns can be seen. Here they are listed, and can be taken back. */
export function Roles({ path, setting, shape }: Props<"map">): JSX.Element {
  const { read, write, preview, reveal } = useProject();
  const stated = read(path);
  const roles = stated instanceof Object ? Object.entries(stated) : [];
  const forget = (column: string): void => {
    const rest = roles.filter(([other]) => other !== column);
    write(path, rest.length > 0 ? Object.fromEntries(rest) : undefined);
    reveal(path);
  };
  return (
    <Several path={path} setting={setting}>
      <button type="button" onClick={() => preview(readerAround(path))}>
        Choose the roles in the file…
      </button>
      <ul class="items">
        {roles.map(([column, role]) => (
          <li>
            <span>
              {column}: {offerFor(shape.choices, role)?.label ?? written(role)}
            </span>
            <button
              type="button"
              class="link"
              aria-label={`Remove the role of ${column}`}
              onClick={() => forget(column)}
            >
              Remove
            </button>
          </li>
        ))}
      </ul>
    </Several>
  );
}

/** One of some words, or else a section, whose fields are `children`. */
export function ChosenOrSection({
  path,
  setting,
  shape,
  children,
}: Props<"either"> & { children: ComponentChildren }): JSX.Element {
  const { read, write } = useProject();
  const [id, value] = [fieldId(path), read(path)];
  const isSection = value instanceof Object;
  // The arrow keys pass through every choice on the way to one, and must not lose what was filled in.
  const section = useRef<unknown>({});
  if (isSection) section.current = value;
  const other = { label: `${shape.otherLabel}…`, isChosen: isSection, onChosen: () => write(path, section.current) };
  return (
    <>
      <Frame id={id} path={path} setting={setting} label={setting.label}>
        <Chosen
          attributes={useControl(id, path, setting.required)}
          value={value}
          otherwise={setting.otherwise}
          offers={shape.choices}
          other={other}
          onValue={(chosen) => write(path, chosen)}
        />
      </Frame>
      {isSection && <div class="unfolded">{children}</div>}
    </>
  );
}
