import type { JSX } from "preact";
import type { Path } from "../../settings.js";
import { useProject } from "./editing.js";

interface RemoveProps {
  path: Path;
  name: string;
  /** It stands beside what it removes, and need not show its name. */
  brief?: boolean;
}

/** Removes a section or an entry, which can be undone. The button goes too, so it hands the focus to what stays. */
export function Remove({ path, name, brief }: RemoveProps): JSX.Element {
  const { edit, reveal } = useProject();
  const remove = (): void => {
    edit([[path, undefined]], `Removed ${name}.`);
    reveal(typeof path.at(-1) === "number" ? path.slice(0, -1) : path);
  };
  return (
    <button type="button" class="link remove" aria-label={`Remove ${name}`} onClick={remove}>
      {brief ? "Remove" : `Remove ${name}`}
    </button>
  );
}
