import { excerpt } from "../core/text.js";
import type { SpeedsDocument, Study } from "../study/results.js";
import { climate } from "./appendices/climate.js";
import { codes } from "./appendices/codes.js";
import { furtherWorking } from "./appendices/further-working.js";
import { maxima } from "./appendices/maxima.js";
import { methods } from "./appendices/methods.js";
import { settings } from "./appendices/settings.js";
import { turbulence } from "./appendices/turbulence.js";
import { worksheet } from "./appendices/worksheet.js";
import { basicSpeed } from "./chapters/basic-speed.js";
import { bridge } from "./chapters/bridge.js";
import type { Appendix, Chapter, ChapterContext } from "./chapters/chapter.js";
import { conclusions } from "./chapters/conclusions.js";
import { cyclones } from "./chapters/cyclones.js";
import { designSpeeds } from "./chapters/design-speeds.js";
import { erection } from "./chapters/erection.js";
import { fit } from "./chapters/fit.js";
import { currentIssue, fitsOnePage, pageOne, revisionHistory, SUBJECT, titleOf } from "./chapters/page-one.js";
import { record } from "./chapters/record.js";
import { referenceBlocks } from "./chapters/references.js";
import { stations } from "./chapters/stations.js";
import { dynamics, loads, screening, tunnelTests } from "./chapters/structure.js";
import { hills } from "./chapters/topography.js";
import { type Block, type FigureBlock, heading, type MemoDocument, type Mention } from "./document.js";
import { numbered } from "./numbering.js";
import type { RenderedFigure } from "./plots/render.js";

/** Its blocks are made last, from the works that the others cite. */
const references: Chapter = { id: "references", title: "References", applies: () => true, write: () => [] };

/** The chapters lead to the design speeds and their checks. What only informs is in the appendices. */
const CHAPTERS = [
  bridge,
  record,
  fit,
  stations,
  cyclones,
  basicSpeed,
  hills,
  designSpeeds,
  erection,
  screening,
  dynamics,
  loads,
  tunnelTests,
  conclusions,
  references,
];
const APPENDICES = [maxima, worksheet, methods, climate, turbulence, codes, furtherWorking, settings];

/** A chapter with its place in the memo. */
interface Part {
  chapter: Chapter;
  heading: string;
  name: Required<Pick<Mention, "text" | "anchor">>;
  newPage: boolean;
}

/** A to Z, and then AA. */
export function appendixLetter(index: number): string {
  const letter = String.fromCharCode("A".charCodeAt(0) + (index % 26));
  return index < 26 ? letter : appendixLetter(Math.floor(index / 26) - 1) + letter;
}

function partsOf(speeds: SpeedsDocument): Part[] {
  const isOn = ({ id, wanted }: Appendix): boolean => speeds.project.appendices?.[id] ?? wanted?.(speeds) ?? true;
  const sections = CHAPTERS.filter(({ applies }) => applies(speeds)).map((chapter, i) => ({
    chapter,
    heading: `${i + 1}. ${chapter.title}`,
    name: { text: `Section\u00a0${i + 1}`, anchor: `section-${i + 1}` },
    newPage: false,
  }));
  const appendices = APPENDICES.filter((each) => isOn(each) && each.applies(speeds)).map((chapter, i) => ({
    chapter,
    heading: `Appendix ${appendixLetter(i)}. ${chapter.title}`,
    name: { text: `Appendix\u00a0${appendixLetter(i)}`, anchor: `appendix-${i + 1}` },
    newPage: i === 0,
  }));
  return [...sections, ...appendices];
}

function contextOf(study: Study, figures: readonly RenderedFigure[], parts: readonly Part[]): ChapterContext {
  const blocks = new Map(
    figures
      .filter(({ uninformative }) => !uninformative)
      .map((figure): [string, FigureBlock] => [figure.name, { kind: "figure", figure }]),
  );
  return {
    ...study,
    figure: (name) => blocks.get(name),
    chapter: (id) => parts.find(({ chapter }) => chapter.id === id)?.name,
  };
}

function footerOf({ project }: SpeedsDocument, title: string): string {
  const { revision } = currentIssue(project);
  return [
    excerpt(title, 60),
    project.documentNumber ? excerpt(project.documentNumber, 30) : SUBJECT,
    revision && `Revision ${excerpt(revision, 20)}`,
  ]
    .filter(Boolean)
    .join(" · ");
}

export function composeMemo(study: Study, figures: readonly RenderedFigure[]): MemoDocument {
  const parts = partsOf(study.speeds);
  const context = contextOf(study, figures, parts);
  const written = new Map(parts.map(({ chapter }) => [chapter, chapter.write(context)]));
  const cited = [
    ...parts.flatMap(({ chapter }) => chapter.cites ?? []),
    ...[...written.values()].flat().flatMap((block) => (block.kind === "table" && block.works) || []),
  ];
  written.set(references, referenceBlocks(cited, context));

  const title = titleOf(study.speeds.project);
  return {
    title: `${SUBJECT}: ${title}`,
    footer: footerOf(study.speeds, title),
    blocks: numbered([
      ...pageOne(context),
      heading(2, "Contents", fitsOnePage(context)),
      { kind: "contents", entries: parts.map((part) => ({ text: part.heading, anchor: part.name.anchor })) },
      ...revisionHistory(study.speeds.project),
      ...parts.flatMap(({ chapter, heading: text, name, newPage }): Block[] => [
        { kind: "heading", level: 2, text, anchor: name.anchor, newPage },
        ...written.get(chapter)!,
      ]),
    ]),
  };
}
