import type { AppliedDefault } from "../core/settings.js";
import { quoted, someOf } from "../core/text.js";
import { describeDefault } from "../project/catalogue/wording.js";
import { type Table, table } from "./document.js";

/** The defaults in use, in plain words. */
export function assumptionsTable(defaults: readonly AppliedDefault[]): Table {
  const rows = defaults.map((each) => {
    const { title, value } = describeDefault(each);
    return [`${title}${each.of ? `, for ${someOf(each.of.map(quoted), 4)}` : ""}`, value];
  });
  return table(["Quantity", "Assumed"], rows, "dense");
}
