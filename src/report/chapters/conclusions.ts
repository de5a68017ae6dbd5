import { fixed, listed, quoted } from "../../core/text.js";
import type { SpeedUnit } from "../../core/units.js";
import type { SpeedsDocument } from "../../study/results.js";
import { assumptionsTable } from "../assumptions.js";
import {
  type Block,
  captioned,
  headed,
  introduced,
  paragraph,
  paragraphs,
  prose,
  sentences,
  type Text,
} from "../document.js";
import { furtherDoubts, harmlessDoubts, openPoints } from "../open-points.js";
import { isAbridged, speedsTable } from "../speeds-table.js";
import { describeScreening } from "../structure/screening.js";
import { u10InFigures } from "../wording.js";
import type { Chapter, ChapterContext } from "./chapter.js";
import { tableRows } from "./page-one.js";
import { describeRisk } from "./summary.js";

/** More elements or stages than this are summed up by their lowest and highest. */
const MOST_NAMED = 4;

function speedsInWords(all: readonly { name: string; speed: number }[], preposition: string): string {
  const told = ({ name, speed }: (typeof all)[number]): string => `${fixed(speed)} m/s ${preposition} ${quoted(name)}`;
  if (all.length <= MOST_NAMED) return listed(all.map(told));
  const ranked = all.toSorted((a, b) => a.speed - b.speed);
  return `from ${told(ranked[0]!)} to ${told(ranked.at(-1)!)}`;
}

function describeErection({ stages }: SpeedsDocument): string | false {
  if (stages.length === 0) return false;
  const speeds = stages.map(({ name, u10 }) => ({ name, speed: u10 }));
  return `During erection the basic speed is ${stages.length > 1 ? speedsInWords(speeds, "for") : `${fixed(stages[0]!.u10)} m/s`}.`;
}

function results({ speeds, chapter }: ChapterContext): Text {
  const { u10, elements } = speeds;
  const design = elements.map(({ name, ud }) => ({ name, speed: ud }));
  const loads = chapter("loads");
  return sentences(
    `The bridge is to be designed for a basic wind speed of ${u10InFigures(u10)} m/s, ${describeRisk(speeds)}.`,
    `The design speed of the completed bridge is ${speedsInWords(design, "at")}.`,
    describeErection(speeds),
    loads && prose`The static wind loads are those of ${loads}.`,
    describeScreening(speeds),
  );
}

/** The speeds that page one has no room for, and all of them in the second unit. */
function furtherSpeeds(context: ChapterContext): Block[] {
  const {
    speeds,
    presentation: { alsoIn },
  } = context;
  const isCut = isAbridged(speeds, tableRows(context));
  const units: SpeedUnit[] = [...(isCut ? ["m/s" as const] : []), ...(alsoIn ? [alsoIn] : [])];
  return units.flatMap((unit) =>
    introduced(
      captioned(`All design and reference speeds, in ${unit}`, speedsTable(speeds, unit)),
      (name) => prose`${name} gives the speeds of every element in ${unit}, with the symbols of page one.`,
    ),
  );
}

function pointsBlocks(speeds: SpeedsDocument): Block[] {
  const points = openPoints(speeds).map(({ action, findings }) => sentences({ strong: action }, ...findings));
  const listOf = (items: Text[], ordered = false): Block[] =>
    items.length > 0 ? [{ kind: "list", items, ordered }] : [];
  return [
    ...headed("Points to be decided or tested", listOf(points, true)),
    ...headed("Further doubts", listOf(furtherDoubts(speeds))),
    ...headed("Doubts that change no speed", listOf(harmlessDoubts(speeds))),
  ];
}

function assumptionsBlocks({ defaults }: SpeedsDocument): Block[] {
  const bearing = defaults.filter(({ informative }) => !informative);
  if (bearing.length === 0) return [paragraph("Every value that bears on the results was stated for this project.")];
  return introduced(
    captioned("Values that were assumed", assumptionsTable(bearing)),
    (name) => prose`The values in ${name} were not stated for this project, so the usual ones were taken.`,
  );
}

export const conclusions: Chapter = {
  id: "conclusions",
  title: "Conclusions",
  applies: () => true,
  write: (context) => [
    paragraph(results(context)),
    ...paragraphs(context.speeds.project.conclusions),
    ...furtherSpeeds(context),
    ...pointsBlocks(context.speeds),
    ...headed("Assumptions", assumptionsBlocks(context.speeds)),
  ],
};
