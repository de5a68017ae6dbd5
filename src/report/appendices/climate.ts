import type { Chapter } from "../chapters/chapter.js";
import {
  describeDirections,
  describeEveryday,
  describeSeasons,
  seasonTable,
  sectorTable,
  timeAboveTable,
} from "../climate-tables.js";
import { type Block, heading, paragraph, prose } from "../document.js";

export const climate: Chapter = {
  title: "Climate",
  write: ({ speeds: { climate: wind }, figure }) => {
    if (!wind) return [];
    const { extremes, sectors } = wind;
    const direction = (): Block[] => [
      heading(3, "Direction"),
      ...figure("rose"),
      ...figure("rose-strong"),
      sectorTable(wind),
      ...(extremes ? [paragraph(describeDirections(wind, extremes)), ...figure("sector-speeds")] : []),
    ];
    return [
      paragraph(
        prose`Speeds here are the reduced readings, at 10 m and without margin; multiply by an element's $E_1$ for its height. The speeds of the completed structure use none of the factors below.`,
      ),
      heading(3, "Everyday wind"),
      paragraph(describeEveryday(wind)),
      timeAboveTable(wind),
      ...figure("histogram"),
      ...(sectors.length > 0 ? direction() : []),
      ...(extremes
        ? [
            heading(3, "Season"),
            paragraph(describeSeasons(extremes)),
            seasonTable(extremes),
            ...figure("months"),
            ...figure("starting-month"),
          ]
        : []),
    ];
  },
};
