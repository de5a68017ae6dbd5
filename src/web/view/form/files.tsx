import type { JSX } from "preact";
import type { Setting } from "../../../project/catalogue/setting.js";
import { fileAt } from "../../engine/evaluation.js";
import { spareFiles, withFreeNames } from "../../form/files.js";
import { isSame, listAt } from "../../form/paths.js";
import type { Change, Path } from "../../settings.js";
import { written } from "./controls.js";
import { useProject } from "./editing.js";
import { FileButton } from "./file-button.js";
import { Remove } from "./remove.js";
import { Several } from "./several.js";

/** A list of files, to which those that were dropped, or any others, can be added. */
export function Files({ path, setting }: { path: Path; setting: Setting }): JSX.Element {
  const { read, attach, files, reveal, preview, unfilled } = useProject();
  const listed = listAt(read, path).map(written);
  const add = (names: readonly string[], opened: readonly File[] = []): void => {
    const fresh = names.filter((name) => !listed.some((each) => each === name || fileAt(opened, each)?.name === name));
    attach(
      fresh.map((name, i): Change => [[...path, listed.length + i], name]),
      opened,
    );
  };
  const open = (chosen: File[]): void => {
    const named = withFreeNames(chosen, files, read, path);
    add(
      named.map(({ name }) => name),
      named,
    );
  };
  const isNeeded = unfilled.some((each) => isSame(each.path, path));
  return (
    <Several path={path} setting={setting}>
      <ul class="items">
        {listed.map((name, i) => (
          <li>
            <span>
              {name} {!fileAt(files, name) && <em class="error">is not open</em>}
            </span>
            <Remove path={[...path, i]} name={name} brief />
          </li>
        ))}
      </ul>
      <div class={isNeeded ? "buttons starts waits" : "buttons starts"}>
        <FileButton label="Add files…" name={`Add to: ${setting.title}`} onFiles={open} />
        {setting.key === "records" && listed.length > 0 && (
          <button type="button" onClick={() => preview(path.slice(0, -1))}>
            Show the columns
          </button>
        )}
        {spareFiles(files, read, path).map(({ name }) => (
          <button
            type="button"
            class="link"
            onClick={() => {
              add([name]);
              reveal(path);
            }}
          >
            Add {name}
          </button>
        ))}
      </div>
    </Several>
  );
}
