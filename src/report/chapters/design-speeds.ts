import { TERRAIN_DESCRIPTIONS, TERRAIN_PROFILES } from "../../site/terrain.js";
import { accountTable } from "../account-table.js";
import { describeMast, mastTables } from "../climate-tables.js";
import { heading, paragraph, prose, working } from "../document.js";
import type { Chapter } from "./chapter.js";

export const site: Chapter = {
  title: "Site",
  write: ({ speeds: { project, elements, mast }, figure }) => {
    const { terrain } = project.site;
    const adopted = project.site.mast?.adopt;
    const constants = terrain === "0" ? undefined : TERRAIN_PROFILES[terrain];
    const values = constants
      ? prose` Its constants are $α$ = ${constants.alpha}, $z_b$ = ${constants.baseHeight} m, $z_G$ = ${constants.gradientHeight} m and $z_0$ = ${constants.roughnessLength} m (FKT Table 4.7).`
      : "";
    const { alpha } = project.site;
    const own = constants && alpha !== undefined ? prose` The profile takes the project's own $α$ = ${alpha}.` : "";
    const held =
      elements.some(({ profile }) => profile !== "table") && constants
        ? prose` $z′$ is $z$ held between $z_b$ and $z_G$.`
        : "";
    const banded = elements.some(({ profile }) => profile === "table")
      ? " The tables are read by band and not interpolated."
      : "";
    return [
      paragraph(
        prose`The site is terrain ${terrain}: ${TERRAIN_DESCRIPTIONS[terrain]}.${values}${own}${held}${banded}`,
      ),
      working(elements.flatMap(({ name, profile, steps }) => [`${name} (profile: ${profile})`, ...steps])),
      ...figure("profile"),
      ...(mast
        ? [
            heading(3, "The site's mast"),
            paragraph(
              `${describeMast(mast)} ${adopted ? `The design adopts its ${adopted.join(" and ")}.` : "The design does not adopt its values."}`,
            ),
            working(mast.steps),
            accountTable(mast.account),
            ...mastTables(mast),
            ...figure("mast"),
          ]
        : []),
    ];
  },
};
