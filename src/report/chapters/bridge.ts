import { describeLocation } from "../../core/location.js";
import { count, listed, quoted, significant } from "../../core/text.js";
import { STANDARDS } from "../../site/standard.js";
import { TERRAIN_DESCRIPTIONS } from "../../site/terrain.js";
import type { SpeedsDocument } from "../../study/results.js";
import { type Block, introduced, paragraph, paragraphs, prose, sentences, type Text } from "../document.js";
import { describeDistance, stationPlaces } from "../station-places.js";
import { asSentence } from "../wording.js";
import { working } from "../working/table.js";
import type { Chapter, ChapterContext } from "./chapter.js";

const MOST_NAMED = 6;

function describeScope({ speeds: { elements, stages, standard, project }, chapter }: ChapterContext): Text {
  const heights = elements.map(({ height }) => height);
  const parts =
    elements.length <= MOST_NAMED
      ? listed(elements.map(({ name, height }) => `${quoted(name)} (${significant(height)} m)`))
      : `${count(elements.length, "element")} of the bridge, from ${significant(Math.min(...heights))} to ${significant(Math.max(...heights))} m`;
  const states = stages.length > 1 ? `in ${count(stages.length, "stage")} of erection` : "during erection";
  const { deck, site } = project;
  return sentences(
    deck && `The main span is ${deck.span} m, and the deck is ${deck.width} m wide and ${deck.depth} m deep.`,
    site.azimuth !== undefined && `The axis of the bridge has a bearing of ${site.azimuth}°.`,
    `This memo sets the design wind speeds at the reference ${elements.length > 1 ? "heights" : "height"} of ${parts}.`,
    stages.length > 0 && `It covers the bridge when completed and ${states}.`,
    prose`It follows ${STANDARDS[standard].name} of Japan, as Fujino, Kimura and Tanaka set it out. Their book is cited as FKT; ${chapter("references")!} has all the sources.`,
  );
}

function describeTerrain({ project: { site }, terrainChoice }: SpeedsDocument): Text {
  const { terrain, terrainReason, location } = site;
  const isOverruled = terrainChoice && terrainChoice.terrain !== terrain;
  return sentences(
    location && `The site is at ${describeLocation(location)}.`,
    `${location ? "It" : "The site"} is in terrain category ${terrain}, which is ${TERRAIN_DESCRIPTIONS[terrain]}.`,
    asSentence(terrainReason),
    terrainChoice?.reason,
    isOverruled && `Category ${terrain} was chosen in spite of that, and governs.`,
    !terrainReason && !terrainChoice && "No reason for this choice is recorded.",
  );
}

function mapBlocks({ speeds: { project }, figure }: ChapterContext): Block[] {
  const places = stationPlaces(project).map(
    ({ name, distance, direction }) =>
      `${name ?? "The station"} lies ${describeDistance(distance)} ${direction} of the site.`,
  );
  return introduced(figure("site-map"), (name) => sentences(prose`${name} shows where the site is.`, ...places));
}

export const bridge: Chapter = {
  id: "bridge",
  title: "The bridge and its site",
  applies: () => true,
  cites: ["FKT"],
  write: (context) => {
    const { project, terrainChoice } = context.speeds;
    return [
      ...paragraphs(project.description),
      paragraph(describeScope(context)),
      ...paragraphs(project.site.description),
      paragraph(describeTerrain(context.speeds)),
      ...working(
        {
          caption: "The terrain category of the ground upwind",
          topic: "site",
          groups: terrainChoice ? [terrainChoice] : [],
        },
        (name) => prose`${name} averages the categories of the ground upwind, counting I to IV as 1 to 4.`,
      ),
      ...mapBlocks(context),
    ] satisfies Block[];
  },
};
