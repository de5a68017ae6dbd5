import type { Climate } from "../../climate/climate.js";
import type { ClimateExtremes } from "../../climate/climate-extremes.js";
import type { Appendix, ChapterContext } from "../chapters/chapter.js";
import {
  describeDirections,
  describeEveryday,
  describeSeasons,
  seasonTable,
  sectorTable,
  timeAboveTable,
} from "../climate-tables.js";
import {
  type Block,
  captioned,
  heading,
  mention,
  paragraph,
  prose,
  sentences,
  type Table,
  type Text,
} from "../document.js";
import { mentionsOf } from "../numbering.js";
import { doubtsAbout } from "../open-points.js";

/** A heading, its paragraph, and the table and the plots that the paragraph ends by naming. */
function topic(
  title: string,
  text: Text | false,
  figures: Table,
  plots: string[],
  { figure }: ChapterContext,
): Block[] {
  const drawn = plots.flatMap((name) => figure(name) ?? []);
  const pointer = prose`${mention(figures)} has the figures${drawn.length > 0 ? prose`; see also ${mentionsOf(drawn)}` : ""}.`;
  return [heading(3, title), paragraph(sentences(text, pointer)), figures, ...drawn];
}

function directionBlocks(wind: Climate, context: ChapterContext): Block[] {
  const figures = captioned("The wind by its direction", sectorTable(wind));
  const text = wind.extremes !== null && describeDirections(wind, wind.extremes);
  return topic("Direction", text, figures, ["rose", "rose-strong", "sector-speeds"], context);
}

function seasonBlocks(extremes: ClimateExtremes, context: ChapterContext): Block[] {
  const figures = captioned("Extreme speeds by month", seasonTable(extremes));
  return topic("Season", describeSeasons(extremes), figures, ["months", "starting-month"], context);
}

export const climate: Appendix = {
  id: "climate",
  title: "The wind climate",
  applies: (speeds) => speeds.climate !== null,
  wanted: ({ project, stages }) =>
    project.climate !== undefined || project.site.azimuth !== undefined || stages.some(({ rule }) => rule === "season"),
  write: (context) => {
    const wind = context.speeds.climate!;
    const everyday = captioned("How often each speed is exceeded", timeAboveTable(wind));
    return [
      paragraph(
        prose`The speeds in this appendix are reduced to standard conditions and hold no margin. To carry one to an element of the bridge, multiply it by that element's $E_1$. The design speeds of the completed bridge take no credit for direction or season.`,
      ),
      ...topic("Everyday wind", describeEveryday(wind), everyday, ["histogram"], context),
      ...(wind.sectors.length > 0 ? directionBlocks(wind, context) : []),
      ...(wind.extremes ? seasonBlocks(wind.extremes, context) : []),
      ...doubtsAbout(context.speeds, "climate"),
    ];
  },
};
