import { excerpt } from "../core/text.js";
import type { Study } from "../study/results.js";
import { climate } from "./appendices/climate.js";
import { furtherWorking } from "./appendices/further-working.js";
import { inputsAppendix, maximaAppendix, worksheetAppendix } from "./appendices/maxima.js";
import { codes, turbulence } from "./appendices/turbulence.js";
import type { Chapter } from "./chapters/chapter.js";
import { cyclones, sourcesCompared } from "./chapters/cyclones.js";
import { site } from "./chapters/design-speeds.js";
import { dynamics } from "./chapters/dynamics.js";
import { erection } from "./chapters/erection.js";
import { fit, methodsAppendix } from "./chapters/fit.js";
import { data } from "./chapters/record.js";
import { adoptedSpeed, reduction } from "./chapters/reduction.js";
import { references } from "./chapters/references.js";
import { stations } from "./chapters/stations.js";
import { loads, screening, tunnelTests } from "./chapters/structure.js";
import { summary } from "./chapters/summary.js";
import { topography } from "./chapters/topography.js";
import { type Block, heading, type MemoDocument, plain } from "./document.js";
import { numbered } from "./numbering.js";
import type { RenderedFigure } from "./plots/render.js";

/** The chapters lead to the design speeds and their checks. What only informs is in the appendices. */
const CHAPTERS = [
  data,
  fit,
  reduction,
  stations,
  cyclones,
  sourcesCompared,
  adoptedSpeed,
  topography,
  site,
  erection,
  screening,
  dynamics,
  loads,
  tunnelTests,
  references,
];
const APPENDICES = [
  maximaAppendix,
  worksheetAppendix,
  methodsAppendix,
  climate,
  turbulence,
  codes,
  furtherWorking,
  inputsAppendix,
];

export function composeMemo(study: Study, figures: readonly RenderedFigure[]): MemoDocument {
  const figure = (name: string): Block[] =>
    figures.filter((each) => each.name === name).map((found) => ({ kind: "figure", figure: found }));
  const written = (chapters: Chapter[], label: (index: number) => string, kind: string): Block[] =>
    chapters
      .map(({ title, write }) => ({ title, blocks: write({ ...study, figure }) }))
      .filter(({ blocks }) => blocks.length > 0)
      .flatMap(({ title, blocks }, i): Block[] => [
        { kind: "heading", level: 2, text: `${label(i)} ${title}`, anchor: `${kind}-${i + 1}` },
        ...blocks,
      ]);

  const body = [
    ...written(CHAPTERS, (i) => `${i + 1}.`, "section"),
    ...written(APPENDICES, (i) => `Appendix ${String.fromCharCode("A".charCodeAt(0) + i)}.`, "appendix"),
  ];
  const entries = body.flatMap((block) =>
    block.kind === "heading" && block.anchor ? { text: plain(block.text), anchor: block.anchor } : [],
  );
  const { title = "Untitled project", revision } = study.speeds.project;
  return {
    title: `Wind design basis: ${title}`,
    footer: `${excerpt(title, 70)} · Wind design basis${revision ? ` · Revision ${excerpt(revision, 20)}` : ""}`,
    blocks: numbered(
      [...summary(study), heading(2, "Contents", true), { kind: "contents", entries }, ...body],
      new Map(),
    ),
  };
}
