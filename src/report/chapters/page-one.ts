import { count } from "../../core/text.js";
import type { Project } from "../../project/schema/index.js";
import { STANDARDS } from "../../site/standard.js";
import type { SpeedsDocument } from "../../study/results.js";
import {
  type Block,
  captioned,
  headed,
  heading,
  introduced,
  mention,
  paragraph,
  paragraphs,
  plain,
  prose,
  sentences,
  type Text,
  table,
} from "../document.js";
import { openPoints } from "../open-points.js";
import { figureSize } from "../render/layout.js";
import { isAbridged, speedsNote, speedsTable } from "../speeds-table.js";
import { describeScreening } from "../structure/screening.js";
import { describeHighest } from "../wording.js";
import type { ChapterContext } from "./chapter.js";
import { basicSpeedResult, describeBasicSpeed, leadingPlot } from "./summary.js";

export const SUBJECT = "Wind design basis";

/**
 * The lines of text that page one holds beside a title of one line, its result and signatures, with nearly two to
 * spare; and what a logo and each further line of the title take of them. Measured on the PDF, where Word needs less.
 */
const LINES = { page: 46.5, logo: 2.5, title: 1.5 };
/** What one line holds. */
const LINE = { characters: 105, titleCharacters: 55, pixels: 16.2 };

/** So many open points stand on page one, however full it is. */
const FEWEST_POINTS = 3;

/** The revision and its date as stated, or else those of the history's last entry. */
export function currentIssue({ revision, date, revisions = [] }: Project): Pick<Project, "revision" | "date"> {
  const entry = revisions.findLast((each) => revision === undefined || each.revision === revision);
  return { revision: revision ?? entry?.revision, date: date ?? entry?.date };
}

export function revisionHistory({ revisions }: Project): Block[] {
  if (!revisions) return [];
  const rows = revisions.map(({ revision, date = "", description = "", author = "" }) => [
    revision,
    date,
    description,
    author,
  ]);
  const history = captioned("History of revisions", table(["Revision", "Date", "Description", "By"], rows));
  return headed(
    "Revisions",
    introduced(history, (name) => prose`${name} lists the issues of this document.`),
  );
}

function titleBlock({ speeds: { project }, presentation: { logo } }: ChapterContext, title: string): Block {
  const { revision, date } = currentIssue(project);
  const details = Object.entries({ Document: project.documentNumber, Revision: revision, Date: date });
  return {
    kind: "title",
    subject: SUBJECT,
    title,
    details: details.filter((pair): pair is [string, string] => pair[1] !== undefined),
    logo,
  };
}

function signatures({ author = "", checker = "", approver = "" }: Project): Block {
  return table(
    ["", "Prepared", "Checked", "Approved"],
    [
      ["Name", author, checker, approver],
      ["Signature and date", "", "", ""],
    ],
    "signatures",
  );
}

function linesOf(block: Block): number {
  const lines = (text: Text): number => Math.ceil(plain(text).length / LINE.characters);
  switch (block.kind) {
    case "title":
      return (block.logo ? LINES.logo : 0) + LINES.title * Math.floor(block.title.length / LINE.titleCharacters);
    case "figure":
      return figureSize(block).height / LINE.pixels + 0.85 * lines(block.figure.caption) + 0.8;
    case "table":
      return 1.16 * block.rows.length + 3;
    default:
      return block.kind === "paragraph" ? lines(block.text) + 0.3 : 0;
  }
}

/** As many open points as the page has room for, the gravest first. The conclusions have them all, under the same numbers. */
function pointsBlocks({ speeds, chapter }: ChapterContext, room: number): Block[] {
  const all = openPoints(speeds).map(({ action, findings }) => action ?? findings.join(" "));
  const taken = (points: number): number =>
    all.slice(0, points).reduce((sum, text) => sum + Math.ceil(text.length / (LINE.characters - 5)) + 0.15, 0);
  const shown = all.filter((_, i) => i < FEWEST_POINTS || taken(i + 1) <= room);
  const rest = all.length - shown.length;
  const conclusions = chapter("conclusions")!;
  return [
    heading(3, "To be decided or tested"),
    ...(shown.length > 0 ? [{ kind: "list", items: shown, ordered: true } as const] : []),
    paragraph(
      sentences(
        all.length === 0 && "The calculation leaves no point open.",
        rest > 0 && { strong: prose`${conclusions} has ${count(rest, "more point")}, and the reasons for them all.` },
        all.length > 0 && rest === 0 && prose`${conclusions} gives the reasons.`,
        prose`${all.length > 0 ? "It also" : conclusions} lists the values that were assumed.`,
      ),
      "note",
    ),
  ];
}

function describeStandard({ standard, project }: SpeedsDocument): string {
  return `The design follows ${STANDARDS[standard].name} of Japan, with the site in terrain category ${project.site.terrain}.`;
}

/** The answer, what it rests on, what is still open, and who answers for it. */
export function pageOne(context: ChapterContext, title: string): Block[] {
  const { speeds, presentation, chapter } = context;
  const plot = context.figure(leadingPlot(speeds));
  const abridged = isAbridged(speeds);
  const results = captioned(
    `Design and reference speeds${abridged ? " of the most exposed elements" : ""}, in m/s`,
    speedsTable(speeds, "m/s", abridged),
  );
  const tests = speeds.tunnelTests.length > 0 && chapter("tunnel-tests");
  const answer: Text = sentences(
    describeStandard(speeds),
    prose`${mention(results)} gives the speeds to design for${abridged ? prose`; ${chapter("conclusions")!} has all the others` : ""}.`,
    plot && prose`${mention(plot)} shows what they rest on.`,
    describeScreening(speeds),
    tests && prose`Wind tunnel tests are needed (${tests}).`,
  );
  const body = [
    paragraph(sentences(describeBasicSpeed(speeds), describeHighest(speeds))),
    paragraph(answer),
    ...paragraphs(speeds.project.notes),
    results,
    speedsNote(speeds),
    ...(plot ? [plot] : []),
  ];
  const head = titleBlock(context, title);
  return [
    head,
    basicSpeedResult(speeds, presentation.alsoIn),
    ...body,
    ...pointsBlocks(context, LINES.page - [head, ...body].reduce((sum, block) => sum + linesOf(block), 0)),
    signatures(speeds.project),
  ];
}
