import { type Placed, settingError, within } from "../../core/errors.js";
import { entryNamed, toldApart } from "../../core/names.js";
import { settle } from "../../core/settings.js";
import type { Warning } from "../../core/warning.js";
import { BARE_DAMPING, checkStay, type StayCable, stayDefaults } from "../../structure/stay.js";
import type { SettledStay } from "../../structure/stay-checks.js";
import { readStayTable } from "../stay-table/read.js";
import type { Resolver } from "./resolver.js";
import type { SiteElement } from "./site.js";

interface ListedStay {
  stay: StayCable;
  /** Where each of its values may stand. */
  places: Placed[];
}

async function tabulatedStays({ file, inputs }: Resolver): Promise<{ listed: ListedStay[]; warnings: Warning[] }> {
  if (!file.project.stayTable) return { listed: [], warnings: [] };
  const { file: path, ...common } = file.project.stayTable;
  const { rows, warnings } = await inputs.read(readStayTable, path);
  const listed = rows.map(({ line, values }) => {
    const row: Placed = { locate: (setting) => ({ file: inputs.nameOf(path), line, stated: setting in values }) };
    const stay = settle({ stated: values, inherited: common }).values;
    const lacking = (["mass", "diameter"] as const).find((key) => stay[key] === undefined);
    within([row], () => {
      if (lacking)
        throw settingError(
          lacking,
          `The stay "${stay.name}" has no ${lacking}.`,
          `Give it in a column headed ${lacking}, or for all stays under stayTable.`,
        );
    });
    return { stay: stay as StayCable, places: [row, file.section("stayTable")] };
  });
  return { listed, warnings };
}

/** The highest of the elements that are cables, or of all if none is. */
function usualElement({ file }: Resolver, elements: readonly SiteElement[]): string {
  const cables = elements.filter((_, i) => file.project.elements[i]!.towerTop !== undefined);
  return (cables.length > 0 ? cables : elements).toSorted((a, b) => b.height - a.height)[0]!.name;
}

/** Those of `stayCables`, then those of the file. Namesakes are numbered, so that none hides another. */
export async function resolveStays(
  resolver: Resolver,
  elements: readonly SiteElement[],
): Promise<{ stays: SettledStay[]; warnings: Warning[] }> {
  const { stayCables = [] } = resolver.file.project;
  const { listed, warnings } = await tabulatedStays(resolver);
  const all = [
    ...stayCables.map((stay, i) => {
      const place = resolver.file.section(`stayCables.${i}`);
      // The schema fills in a bare cable's damping, which is a default all the same and must be listed as one.
      const filledIn = stay.logDecrement === BARE_DAMPING && !place.locate("logDecrement").stated;
      return { stay: filledIn ? { ...stay, logDecrement: undefined } : stay, places: [place] };
    }),
    ...listed,
  ];
  const element = usualElement(resolver, elements);
  const names = toldApart(all.map(({ stay }) => stay.name));
  const stays = all.map(({ stay, places }, i) => {
    within(places, () => {
      checkStay(stay);
      if (stay.element !== undefined) entryNamed("element", stay.element, elements, "element");
    });
    const name = names[i]!;
    const { values } = resolver.settle(
      { path: "stayCables", of: name },
      { stated: stay, default: stayDefaults(stay, element) },
    );
    return { ...values, name };
  });
  return { stays, warnings };
}
