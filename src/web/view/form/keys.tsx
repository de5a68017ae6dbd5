import type { ComponentChildren, JSX } from "preact";
import { someOf } from "../../../core/text.js";
import { keysIn, namesOf } from "../../../project/catalogue/index.js";
import type { Setting, Shape } from "../../../project/catalogue/setting.js";
import { choicesOf } from "../../../project/catalogue/wording.js";
import { arrange, hasHeight, labelWithUnit } from "../../form/layout.js";
import { fieldId } from "../../form/paths.js";
import { isSet, valueShown } from "../../form/stated.js";
import type { Path, ReadSetting } from "../../settings.js";
import { useProject } from "./editing.js";
import { Field } from "./field.js";
import { Files } from "./files.js";
import { Fold } from "./fold.js";
import { Fault, Help } from "./frame.js";
import { HeightWays } from "./height-ways.js";
import { List } from "./list.js";
import { Remove } from "./remove.js";
import { ChosenOrSection, Pair, Roles, Tick, Ticks } from "./several.js";

// Any key of the catalogue, as whatever its shape calls for. Sections hold keys, so these call each other.

/** A key, and the section of the project in which it stands. */
export interface Keyed {
  path: Path;
  setting: Setting;
}

export function under(section: Path, settings: readonly Setting[]): Keyed[] {
  return settings.map((setting) => ({ path: [...section, setting.key], setting }));
}

/** The characters of a choice that fit half the form's width. */
const HALF_WIDTH = 16;

const SHORT_TEXTS = ["name", "author", "checker", "revision", "date", "side", "stage"];

function isShortText({ key, group }: Setting): boolean {
  return SHORT_TEXTS.includes(key) && group !== "station";
}

function fitsHalf(setting: Setting): boolean {
  const { shape } = setting;
  const isShort = choicesOf(shape).every(({ label }) => label.length < HALF_WIDTH);
  const isProse = shape.kind === "text" && !shape.choices && shape.names !== "element" && !isShortText(setting);
  return isShort && !isProse;
}

function isFolded(shape: Shape): boolean {
  return shape.kind === "section" || (shape.kind === "list" && !shape.isSet && namesOf(shape) !== "file");
}

function setAmong(read: ReadSetting, keys: readonly Keyed[]): string {
  const set = keys.filter(({ path, setting }) => setting.key !== "version" && isSet(read(path), setting));
  return set.length > 0 ? `Set: ${someOf(set.map(({ setting }) => setting.label))}` : "";
}

export function Keys({ keys, compact }: { keys: readonly Keyed[]; compact?: boolean }): JSX.Element {
  return (
    <div class={compact ? "fields compact" : "fields"}>
      {keys.map(({ path, setting }) => (
        <Key key={setting.path} path={path} setting={setting} half={compact && fitsHalf(setting)} />
      ))}
    </div>
  );
}

/** The keys that are not shown at once. Each has its help beneath it, and whatever unfolds further comes last. */
export function More(props: {
  title: string;
  keys: readonly Keyed[];
  children?: ComponentChildren;
}): JSX.Element | null {
  const { title, keys, children } = props;
  const { read } = useProject();
  if (keys.length === 0) return null;
  const ordered = keys.toSorted((a, b) => Number(isFolded(a.setting.shape)) - Number(isFolded(b.setting.shape)));
  return (
    <Fold title={title} summary={setAmong(read, keys)} holds={keys.map(({ path }) => path)}>
      <div class="roomy">
        <Keys keys={ordered} />
        {children}
      </div>
    </Fold>
  );
}

/** The fields of a section, or of a list's entry. */
export function Fields({ path, setting, compact }: Keyed & { compact?: boolean }): JSX.Element {
  const { first, more } = arrange(useProject().read, path, setting);
  const ways = hasHeight(setting) && <HeightWays path={path} />;
  const isElement = path[0] === "elements";
  return (
    <>
      <Keys keys={under(path, first)} compact={compact} />
      {!isElement && ways}
      <More title="More settings" keys={under(path, more)}>
        {isElement && ways}
      </More>
    </>
  );
}

function Section({ path, setting }: Keyed): JSX.Element {
  const { read, write } = useProject();
  const { label, shape } = setting;
  const isThere = read(path) !== undefined;
  const meansYes = shape.kind === "section" && shape.meansYes;
  const summary = setAmong(read, under(path, keysIn(shape))) || (meansYes && isThere ? "Shown in the memo" : "");
  return (
    <Fold title={label} summary={summary} holds={[path]}>
      <fieldset class="roomy" id={fieldId(path)} data-setting={setting.path} aria-label={label}>
        <Help setting={setting} />
        <Fault path={path} />
        {meansYes && (
          <Tick label="Show it in the memo" checked={isThere} onTick={(named) => write(path, named ? {} : undefined)} />
        )}
        <Fields path={path} setting={setting} />
        {isThere && !meansYes && <Remove path={path} name={`"${label}"`} />}
      </fieldset>
    </Fold>
  );
}

function FoldedList({ path, setting, shape }: Keyed & { shape: Shape & { kind: "list" } }): JSX.Element {
  const value = useProject().read(path);
  const summary = Array.isArray(value) ? `Set: ${valueShown(setting, value)}` : "";
  return (
    <Fold title={labelWithUnit(setting)} summary={summary} holds={[path]}>
      <div class="roomy">
        <Help setting={setting} />
      </div>
      <List {...{ path, setting, shape }} fieldsOf={(entry) => <Fields path={entry} setting={setting} compact />} />
    </Fold>
  );
}

function Key({ path, setting, half }: Keyed & { half?: boolean }): JSX.Element {
  const { shape } = setting;
  const props = { path, setting };
  if (shape.kind === "section") return <Section {...props} />;
  if (shape.kind === "pair") return <Pair {...props} shape={shape} />;
  if (shape.kind === "map") return <Roles {...props} shape={shape} />;
  if (shape.kind === "either" && shape.other.kind === "section")
    return (
      <ChosenOrSection {...props} shape={shape}>
        <Keys keys={under(path, keysIn(shape))} />
      </ChosenOrSection>
    );
  if (shape.kind !== "list") return <Field {...props} half={half} />;
  if (shape.isSet) return <Ticks {...props} shape={shape} />;
  return namesOf(shape) === "file" ? <Files {...props} /> : <FoldedList {...props} shape={shape} />;
}
