import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { count } from "../../../core/text.js";
import { foundSettings, statedSettings } from "../../form/search.js";
import { useProject } from "./editing.js";
import { Fold } from "./fold.js";

function Search(): JSX.Element {
  const { read, reveal } = useProject();
  const [query, setQuery] = useState("");
  const isAsked = query.trim() !== "";
  const found = isAsked ? foundSettings(read, query) : statedSettings(read);
  return (
    <>
      <div class="field">
        <label for="find-setting">Words to look for</label>
        <input
          id="find-setting"
          type="search"
          placeholder="damping, coverage, logo…"
          autocomplete="off"
          value={query}
          onInput={({ currentTarget }) => setQuery(currentTarget.value)}
          onKeyDown={(event) => {
            if (event.key !== "Enter" || !isAsked || !found[0]) return;
            // The key would otherwise act on the field that gets the focus.
            event.preventDefault();
            reveal(found[0].path);
          }}
        />
      </div>
      <small aria-live="polite">
        {count(found.length, "setting")} {isAsked ? "found" : "stated in this project"}
      </small>
      <ul class="found">
        {found.map(({ path, title, remark }) => (
          <li>
            <button type="button" class="link" onClick={() => reveal(path)}>
              {title}
            </button>{" "}
            <small>{remark}</small>
          </li>
        ))}
      </ul>
    </>
  );
}

/** Any setting by its words; until some are typed, those that the project states. */
export function Finder(): JSX.Element {
  return (
    <div class="finder">
      <Fold title="Find a setting, or see what is set" holds={[]}>
        <Search />
      </Fold>
    </div>
  );
}
