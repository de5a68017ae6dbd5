import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { namesOf, settingAt } from "../../../project/catalogue/index.js";
import type { Setting, Shape } from "../../../project/catalogue/setting.js";
import { withFreeNames } from "../../form/files.js";
import { fieldLabel, HEIGHT_KEYS, hasHeight } from "../../form/layout.js";
import { fieldId } from "../../form/paths.js";
import { referencesTo } from "../../form/stated.js";
import type { Change, Path } from "../../settings.js";
import { Chosen, ChosenOrTyped, Typed } from "./controls.js";
import { useProject } from "./editing.js";
import { FileButton } from "./file-button.js";
import { Frame, useControl } from "./frame.js";
import { useOffers, useOtherwise } from "./offers.js";

interface FieldProps {
  path: Path;
  setting: Setting;
  /** That of a list's entry, in place of the list's own. */
  shape?: Shape;
  label?: string;
  /** In place of what the catalogue says holds while it is blank. */
  otherwise?: string;
  half?: boolean;
  /** Sets a second field for the same key apart from the form's. */
  idPrefix?: string;
}

/** Whether a key stays, blank, when its field is cleared, because its being there says something. */
function lasts(path: Path): boolean {
  const owner = settingAt(path.slice(0, -1));
  if (typeof path.at(-1) === "number" || path.join(".") === "site.terrain") return true;
  if (!owner) return false;
  const { shape } = owner;
  if (shape.kind === "either" || (shape.kind === "section" && shape.meansYes)) return true;
  return hasHeight(owner) && HEIGHT_KEYS.includes(String(path.at(-1)));
}

/** One value: a number, a text, a time, a choice or a file. */
export function Field({
  path,
  setting,
  shape = setting.shape,
  idPrefix = "",
  half,
  ...given
}: FieldProps): JSX.Element {
  const { read, edit, attach, files } = useProject();
  const id = idPrefix + fieldId(path);
  const label = given.label ?? fieldLabel(read, path, setting);
  const offers = useOffers(path, shape);
  const otherwise = useOtherwise(path, setting, offers !== undefined);
  const names = namesOf(shape);

  // Whatever refers to an element, a stage or a station follows its name as that is typed.
  const references = useRef<Path[]>([]);
  const onFocus = (): void => {
    references.current = setting.key === "name" ? referencesTo(read, path) : [];
  };
  const onValue = (value: unknown): void => {
    const following = value === undefined ? [] : references.current.map((each): Change => [each, value]);
    edit([[path, value ?? (lasts(path) ? null : undefined)], ...following]);
  };
  const open = (chosen: File[]): void => {
    const named = withFreeNames(chosen, files, read, path);
    attach([[path, named[0]!.name]], named);
  };

  const attributes = useControl(id, path, setting.required);
  const props = { attributes, value: read(path), otherwise: given.otherwise ?? otherwise, onValue };
  const control = (): JSX.Element => {
    if (!offers) return <Typed {...props} shape={shape} onFocus={onFocus} />;
    if (names === "file")
      return (
        <div class="beside">
          <Chosen {...props} offers={offers} />
          <FileButton label="Open…" name={`Open a file for: ${label}`} single onFiles={open} />
        </div>
      );
    if (shape.kind === "either")
      return <ChosenOrTyped {...{ ...props, offers, label }} shape={shape.other} otherLabel={shape.otherLabel} />;
    const isOpenEnded = shape.kind === "text" && (names === undefined || names === "column");
    if (isOpenEnded) return <ChosenOrTyped {...{ ...props, offers, label, shape }} otherLabel="Another" />;
    return <Chosen {...props} offers={offers} />;
  };
  return <Frame {...{ id, path, setting, label, half }}>{control()}</Frame>;
}
