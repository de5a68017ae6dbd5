import { createContext, type JSX } from "preact";
import { useContext, useState } from "preact/hooks";
import type { Problem } from "../engine/evaluation.js";
import type { Path, ReadSetting } from "../settings.js";

export interface Editing {
  read: ReadSetting;
  /** Undefined removes the setting. */
  write(path: Path, value: unknown): void;
  /** Several changes as one step. One that is told of, by `said`, can be undone. */
  edit(changes: readonly [Path, unknown][], said?: string): void;
  reveal(path: Path | string): void;
  problems: readonly Problem[];
}

export const EditingContext = createContext<Editing>(undefined as never);

export interface FieldSpec {
  path: Path;
  label: string;
  /** What holds if it is left blank. */
  otherwise?: string;
  hint?: string;
  /** Each value with its description. */
  choices?: readonly (readonly [string, string])[];
  numeric?: boolean;
  /** No design can be made without it. */
  required?: boolean;
  /** Its key stays when it is cleared. */
  lasting?: boolean;
  half?: boolean;
}

export function fieldId(path: Path): string {
  return `field-${path.join("-")}`;
}

export function isBlank(value: unknown): boolean {
  return value === undefined || value === null;
}

/** The reader of records names its options without the station. */
function concerns({ setting, blank }: Problem, path: Path): boolean {
  return !blank && [setting, `station.${setting === "station" ? "id" : setting}`].includes(path.join("."));
}

/** What is not plainly a number goes into the project as text, where it is refused with a remedy. */
function parsed(typed: string, { numeric, lasting }: FieldSpec): unknown {
  if (typed.trim() === "") return lasting ? null : undefined;
  return numeric && /^\s*-?(\d+\.?\d*|\.\d+)\s*$/.test(typed) ? Number(typed) : typed.trim();
}

export function Field(spec: FieldSpec): JSX.Element {
  const { path, label, otherwise = "", hint, choices, numeric, required, half } = spec;
  const { read, write, problems } = useContext(EditingContext);
  const [typed, setTyped] = useState("");
  const value = read(path);
  const written = isBlank(value) ? "" : String(value);
  const problem = problems.find((each) => concerns(each, path));
  const id = fieldId(path);
  const control = {
    id,
    required,
    class: required && written === "" ? "needed" : undefined,
    "aria-invalid": problem !== undefined,
    "aria-describedby": `${id}-note`,
    onInput: ({ currentTarget }: { currentTarget: { value: string } }): void => {
      setTyped(currentTarget.value);
      write(path, parsed(currentTarget.value, spec));
    },
  };
  const chosen = choices?.find(([key]) => key === written)?.[1];
  return (
    <div class={half && !problem ? "field half" : "field"}>
      <label for={id}>{label}</label>
      {choices ? (
        <select {...control} value={written}>
          <option value="">{otherwise || "Choose…"}</option>
          {written !== "" && chosen === undefined && <option value={written}>{written}</option>}
          {choices.map(([key, description]) => (
            <option value={key}>{description}</option>
          ))}
        </select>
      ) : (
        // "17." stays as it is being typed, although the project holds 17.
        <input
          {...control}
          value={parsed(typed, spec) === value ? typed : written}
          placeholder={otherwise}
          inputMode={numeric ? "decimal" : "text"}
          autocomplete="off"
        />
      )}
      <small id={`${id}-note`} class={problem && "error"}>
        {problem?.brief ?? hint ?? (chosen && chosen.length > 42 ? chosen : undefined)}
      </small>
    </div>
  );
}

export function Fields({ specs }: { specs: readonly FieldSpec[] }): JSX.Element {
  return (
    <div class="fields">
      {specs.map((spec) => (
        <Field key={fieldId(spec.path)} {...spec} />
      ))}
    </div>
  );
}

export function FileButton({
  label,
  onFiles,
  primary,
}: {
  label: string;
  onFiles(files: File[]): void;
  primary?: boolean;
}): JSX.Element {
  const chosen = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    const files = [...currentTarget.files!];
    // So that the same file can be chosen again.
    currentTarget.value = "";
    if (files.length > 0) onFiles(files);
  };
  return (
    <label class={primary ? "button primary" : "button"}>
      {label}
      <input type="file" multiple class="unseen" onChange={chosen} />
    </label>
  );
}
