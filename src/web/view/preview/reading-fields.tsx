import type { JSX } from "preact";
import { settingAt } from "../../../project/catalogue/index.js";
import { valueInWords } from "../../../project/catalogue/wording.js";
import type { Preview } from "../../engine/preview-data.js";
import { isBlank } from "../../form/paths.js";
import type { Path } from "../../settings.js";
import { useProject } from "../form/editing.js";
import { Field } from "../form/field.js";

export const ID_PREFIX = "preview-";

/** What was found for each key that says how a file is cut into a table. */
function found({ table, sheets }: Preview): Record<string, string | number | undefined> {
  return {
    ...(sheets.length > 1 && { sheet: undefined }),
    ...(sheets.length === 0 && { separator: table?.separator, encoding: table?.encoding }),
    headerLine: table && (table.headerLine ?? 0),
    dateOrder: undefined,
    shape: table?.shape,
    format: table?.format,
    id: undefined,
    unit: undefined,
  };
}

/** The settings by which the table above is made. Each that is left blank shows what was recognised. */
export function ReadingFields({ reader, preview }: { reader: Path; preview: Preview }): JSX.Element {
  const { read } = useProject();
  return (
    <div class="reading compact">
      {Object.entries(found(preview)).map(([key, value]) => {
        const path = [...reader, key];
        const setting = settingAt(path)!;
        const otherwise =
          value !== undefined && isBlank(read(path)) ? `${valueInWords(setting, value)} (found)` : undefined;
        return <Field key={key} {...{ path, setting, otherwise }} idPrefix={ID_PREFIX} half />;
      })}
    </div>
  );
}
