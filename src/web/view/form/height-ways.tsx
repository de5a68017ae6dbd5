import type { JSX } from "preact";
import { HEIGHT_KEYS, HEIGHT_WAYS, heightKeys } from "../../form/layout.js";
import type { Change, Path } from "../../settings.js";
import { useProject } from "./editing.js";

/** Changes the way in which an element's height is stated. */
export function HeightWays({ path }: { path: Path }): JSX.Element {
  const { read, edit, reveal } = useProject();
  const used = heightKeys(read, path);
  const choose = (blanks: Record<string, unknown>): void => {
    const [own, others] = [Object.keys(blanks), HEIGHT_KEYS.filter((key) => !(key in blanks))];
    edit(
      [
        ...own.map((key): Change => [[...path, key], read([...path, key]) ?? blanks[key]]),
        ...others.map((key): Change => [[...path, key], undefined]),
      ],
      "The height is now stated in another way.",
    );
    reveal([...path, own[0]!]);
  };
  return (
    <fieldset class="field">
      <legend>The height is stated by</legend>
      <div class="buttons ways">
        {Object.values(HEIGHT_WAYS).map(({ label, blanks }) => (
          <button type="button" aria-pressed={used.some((key) => key in blanks)} onClick={() => choose(blanks)}>
            {label}
          </button>
        ))}
      </div>
    </fieldset>
  );
}
