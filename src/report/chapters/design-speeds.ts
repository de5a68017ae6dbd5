import { listed, quoted } from "../../core/text.js";
import type { MastAnalysis } from "../../site/mast.js";
import { PROFILE_NAMES } from "../../site/profile.js";
import { TERRAIN_PROFILES } from "../../site/terrain.js";
import type { SpeedsDocument } from "../../study/results.js";
import { accountTable } from "../account-table.js";
import { describeMast, mastTables } from "../climate-tables.js";
import {
  type Block,
  captioned,
  heading,
  introduced,
  mention,
  paragraph,
  prose,
  sentences,
  type Text,
} from "../document.js";
import { working } from "../working/table.js";
import type { Chapter, ChapterContext } from "./chapter.js";

const MEASURED = { alpha: "exponent", iu: "turbulence intensity" };

function describeProfile({ project: { site }, elements }: SpeedsDocument): Text {
  const profiles = [...new Set(elements.map(({ profile }) => profile))];
  const constants = site.terrain === "0" ? undefined : TERRAIN_PROFILES[site.terrain];
  return sentences(
    `The basic speed is carried to the height of each element by ${listed(
      profiles.map((each) => PROFILE_NAMES[each]),
      "or",
    )}.`,
    profiles.includes("table") && "The table is read by bands of height, without interpolation.",
    constants &&
      profiles.some((each) => each !== "table") &&
      prose`Terrain category ${site.terrain} has the exponent $α$ = ${constants.alpha}, the lowest height $z_b$ = ${constants.baseHeight} m, the gradient height $z_G$ = ${constants.gradientHeight} m and the roughness length $z_0$ = ${constants.roughnessLength} m (FKT Table 4.7).`,
    site.alpha !== undefined && prose`For this site the exponent is set to $α$ = ${site.alpha}.`,
    constants &&
      profiles.includes("power-law") &&
      "The power law holds at every height. Where the turbulence intensity comes from the terrain's formula, that keeps the category's own exponent and limits of height.",
  );
}

function mastBlocks(mast: MastAnalysis, { speeds, figure }: ChapterContext): Block[] {
  const adopted = speeds.project.site.mast?.adopt;
  const [levels, sectors] = mastTables(mast);
  const tables = [
    captioned("The mast's anemometers", levels!),
    captioned("The mast's results by the direction of the wind, beside those of the terrain categories", sectors!),
    captioned("What became of the rows of the mast's record", accountTable(mast.account)),
  ] as const;
  const plot = figure("mast");
  return [
    heading(3, "Measurements at the site"),
    ...working({ caption: "The profile measured on the mast", topic: "site", groups: [mast] }, (name) =>
      sentences(
        describeMast(mast),
        adopted
          ? `The design adopts its ${listed(adopted.map((key) => MEASURED[key]))}.`
          : "The design does not adopt its values.",
        prose`${name} has the working.`,
      ),
    ),
    paragraph(
      prose`${mention(tables[0])} gives the results by height, and ${mention(tables[1])} by direction. ${mention(tables[2])} accounts for the rows of the record.${plot ? prose` ${mention(plot)} shows the profile.` : ""}`,
    ),
    ...tables,
    ...(plot ? [plot] : []),
  ];
}

function write(context: ChapterContext): Block[] {
  const { speeds, figure, chapter } = context;
  const [first, ...others] = speeds.elements;
  const appendix = chapter("working");
  return [
    ...working({ caption: `The speeds of ${quoted(first!.name)}`, topic: "site", groups: [first!] }, (name) =>
      sentences(
        describeProfile(speeds),
        prose`The design speed $U_d$ gives the static loads. Flutter and galloping must not begin below their reference speeds, which hold a factor of safety. Vortex shedding must begin above its reference speed, or stay within the allowable amplitude.`,
        prose`${name} works them out for ${quoted(first!.name)}.`,
        others.length > 0 && prose`The other elements follow in the same way${appendix ? prose` (${appendix})` : ""}.`,
      ),
    ),
    ...introduced(figure("profile"), (name) => prose`${name} shows how the wind changes with height.`),
    ...(speeds.mast ? mastBlocks(speeds.mast, context) : []),
  ];
}

export const designSpeeds: Chapter = { id: "speeds", title: "Design and reference speeds", applies: () => true, write };
