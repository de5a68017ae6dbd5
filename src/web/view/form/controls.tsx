import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Choice, Shape } from "../../../project/catalogue/setting.js";
import { isBlank } from "../../form/paths.js";
import type { ControlAttributes } from "./frame.js";

interface ControlProps {
  attributes: ControlAttributes & { "aria-label"?: string };
  value: unknown;
  /** What holds while it is blank. */
  otherwise?: string;
  /** Undefined for a blank. */
  onValue(value: unknown): void;
}

export function written(value: unknown): string {
  if (isBlank(value)) return "";
  return value instanceof Object ? JSON.stringify(value) : String(value);
}

/** What is not plainly a number goes into the project as text, where it is refused with a remedy. */
export function parsed(typed: string, kind: Shape["kind"]): unknown {
  const text = typed.trim();
  if (text === "") return undefined;
  const pattern = { number: /^-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i, time: /^\d+$/ }[kind as string];
  return pattern?.test(text) && Number.isFinite(Number(text)) ? Number(text) : text;
}

export function Typed(props: ControlProps & { shape: Shape; onFocus?(): void }): JSX.Element {
  const { attributes, value, otherwise, onValue, shape, onFocus } = props;
  const [typed, setTyped] = useState("");
  const shared = {
    ...attributes,
    // "17." stays as it is being typed, although the project holds 17.
    value: parsed(typed, shape.kind) === (value ?? undefined) ? typed : written(value),
    placeholder: otherwise,
    onFocus,
    onInput: ({ currentTarget }: { currentTarget: { value: string } }): void => {
      setTyped(currentTarget.value);
      onValue(parsed(currentTarget.value, shape.kind));
    },
  };
  if (shape.kind === "text" && shape.long) return <textarea {...shared} rows={3} />;
  return <input {...shared} inputMode={shape.kind === "number" ? "decimal" : "text"} autocomplete="off" />;
}

export type Offer = Omit<Choice, "value"> & { value: Choice["value"] | boolean };

/** No value can be mistaken for it, as it has spaces at its ends. */
const OTHER = " other ";

interface ChosenProps extends ControlProps {
  offers: readonly Offer[];
  /** One more choice, which stands for whatever is none of the offers. */
  other?: { label: string; isChosen: boolean; onChosen(): void };
}

/** The project's reader takes a choice in any letter case. */
export function offerFor(offers: readonly Offer[], value: unknown): Offer | undefined {
  const text = written(value);
  return (
    offers.find((offer) => String(offer.value) === text) ??
    offers.find((offer) => String(offer.value).toLowerCase() === text.toLowerCase())
  );
}

export function Chosen({ attributes, value, otherwise, onValue, offers, other }: ChosenProps): JSX.Element {
  const offer = offerFor(offers, value);
  const isStray = !isBlank(value) && !offer && !other?.isChosen;
  const choose = ({ currentTarget }: { currentTarget: HTMLSelectElement }): void => {
    if (currentTarget.value === OTHER) other!.onChosen();
    else onValue(offerFor(offers, currentTarget.value)?.value);
  };
  return (
    <select
      {...attributes}
      value={other?.isChosen ? OTHER : written(offer?.value ?? value)}
      title={offer?.label}
      onInput={choose}
    >
      <option value="">{otherwise ?? "Choose…"}</option>
      {isStray && <option value={written(value)}>{written(value)}</option>}
      {offers.map((each) => (
        <option value={String(each.value)}>{each.label}</option>
      ))}
      {other && <option value={OTHER}>{other.label}</option>}
    </select>
  );
}

/** The usual values to choose from, and a place to type any other. */
export function ChosenOrTyped(
  props: ControlProps & { offers: readonly Offer[]; shape: Shape; label: string; otherLabel: string },
): JSX.Element {
  const { attributes, value, onValue, offers, shape, label, otherLabel } = props;
  // What is being typed may pass through a blank or an offer, as "1" does on the way to "15".
  const [typing, setTyping] = useState<{ value: unknown }>();
  const isOther =
    (typing !== undefined && typing.value === (value ?? undefined)) || (!isBlank(value) && !offerFor(offers, value));
  const type = (typed: unknown): void => {
    setTyping({ value: typed });
    onValue(typed);
  };
  const choose = (chosen: unknown): void => {
    setTyping(undefined);
    onValue(chosen);
  };
  return (
    <>
      <Chosen
        {...props}
        onValue={choose}
        other={{ label: `${otherLabel}…`, isChosen: isOther, onChosen: () => type(undefined) }}
      />
      {isOther && (
        <Typed
          attributes={{
            ...attributes,
            id: `${attributes.id}-other`,
            "aria-label": `${label}: ${otherLabel.toLowerCase()}`,
          }}
          value={value}
          shape={shape}
          onValue={type}
        />
      )}
    </>
  );
}
