import { count, listed } from "../../core/text.js";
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
  prose,
  sentences,
  table,
} from "../document.js";
import { furtherDoubts, openPoints } from "../open-points.js";
import { linesLeft } from "../page-lines.js";
import { isAbridged, speedsNote, speedsTable } from "../speeds-table.js";
import { tableOf } from "../structure/columns.js";
import { describeScreening } from "../structure/screening.js";
import { describeHighest } from "../wording.js";
import type { ChapterContext } from "./chapter.js";
import { basicSpeedResult, describeBasicSpeed, leadingPlot } from "./summary.js";

export const SUBJECT = "Wind design basis";

/** So many open points stand on page one, however full it is. */
const FEWEST_POINTS = 3;

/** The rows that the table of speeds may have, from the most to the fewest. It gives way until the page fits. */
const TABLE_ROWS = [10, 8, 6, 5];

/** The revision and its date as stated, or else those of the history's last entry. */
export function currentIssue({ revision, date, revisions = [] }: Project): Pick<Project, "revision" | "date"> {
  const entry = revisions.findLast((each) => revision === undefined || each.revision === revision);
  return { revision: revision ?? entry?.revision, date: date ?? entry?.date };
}

export function revisionHistory({ revisions }: Project): Block[] {
  if (!revisions) return [];
  const history = captioned(
    "History of revisions",
    tableOf(revisions, [
      ["Revision", ({ revision }) => revision],
      ["Date", ({ date = "" }) => date],
      ["Description", ({ description = "" }) => description],
      ["By", ({ author = "" }) => author],
    ]),
  );
  return headed(
    "Revisions",
    introduced(history, (name) => prose`${name} lists the issues of this document.`),
  );
}

export function titleOf({ title = "Untitled project" }: Project): string {
  return title;
}

function titleBlock({ speeds: { project }, presentation: { logo } }: ChapterContext): Block {
  const { revision, date } = currentIssue(project);
  const details = Object.entries({ Document: project.documentNumber, Revision: revision, Date: date });
  return {
    kind: "title",
    subject: SUBJECT,
    title: titleOf(project),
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

function firstPoints(speeds: SpeedsDocument, most: number): Block[] {
  const items = openPoints(speeds)
    .slice(0, most)
    .map(({ action }) => action);
  return items.length > 0 ? [{ kind: "list", items, ordered: true }] : [];
}

/** As many open points as fit after `above`, the gravest first. The conclusions have them all, under the same numbers. */
function pointsBlocks({ speeds, chapter }: ChapterContext, above: readonly Block[]): Block[] {
  const points = openPoints(speeds).length;
  let shown = Math.min(points, FEWEST_POINTS);
  while (shown < points && linesLeft([...above, ...firstPoints(speeds, shown + 1)]) >= 0) shown++;
  const doubts = furtherDoubts(speeds).length;
  const more = [
    ...(shown < points ? [count(points - shown, "more point")] : []),
    ...(points > 0 ? ["the reasons"] : []),
    ...(doubts > 0 ? [count(doubts, "further doubt")] : []),
    "the values that were assumed",
  ];
  const pointer = prose`${chapter("conclusions")!} has ${listed(more)}.`;
  return [
    heading(3, "To be decided or tested"),
    ...firstPoints(speeds, shown),
    paragraph(
      sentences(
        points === 0 && "The calculation leaves no point open.",
        shown < points ? { strong: pointer } : pointer,
      ),
      "note",
    ),
  ];
}

function describeStandard({ standard, project }: SpeedsDocument): string {
  return `The design follows ${STANDARDS[standard].name} of Japan, with the site in terrain category ${project.site.terrain}.`;
}

/** The answer and what it rests on, with a table of at most `rows` rows. */
function answerBlocks(context: ChapterContext, rows: number): Block[] {
  const { speeds, presentation, chapter } = context;
  const plot = context.figure(leadingPlot(speeds));
  const abridged = isAbridged(speeds, rows);
  const results = captioned(
    abridged ? "Some of the design and reference speeds, in m/s" : "Design and reference speeds, in m/s",
    speedsTable(speeds, "m/s", rows),
  );
  const { margin, siteRatio } = speeds.basicSpeed;
  const tests = speeds.tunnelTests.length > 0 && chapter("tunnel-tests");
  const answer = sentences(
    describeStandard(speeds),
    abridged
      ? prose`${mention(results)} gives some of the speeds to design for, and ${chapter("conclusions")!} gives them all.`
      : prose`${mention(results)} gives the speeds to design for.`,
    plot &&
      prose`${mention(plot)} shows what they rest on${margin * siteRatio === 1 ? "" : ", before any margin or site ratio"}.`,
    describeScreening(speeds),
    tests && prose`Wind tunnel tests are needed (${tests}).`,
  );
  return [
    titleBlock(context),
    basicSpeedResult(speeds, presentation.alsoIn),
    paragraph(sentences(describeBasicSpeed(speeds), describeHighest(speeds))),
    paragraph(answer),
    ...paragraphs(speeds.project.notes),
    results,
    speedsNote(speeds),
    ...(plot ? [plot] : []),
  ];
}

function fitsWith(context: ChapterContext, rows: number): boolean {
  return linesLeft([...answerBlocks(context, rows), ...firstPoints(context.speeds, FEWEST_POINTS)]) >= 0;
}

/** The most rows that page one's table of speeds can have. */
export function tableRows(context: ChapterContext): number {
  return TABLE_ROWS.find((rows) => fitsWith(context, rows)) ?? TABLE_ROWS[0]!;
}

/** False where long notes or reasons run on to a second page, which the contents then share. */
export function fitsOnePage(context: ChapterContext): boolean {
  return fitsWith(context, tableRows(context));
}

/** The answer, what is still open, and who answers for it. */
export function pageOne(context: ChapterContext): Block[] {
  const answer = answerBlocks(context, tableRows(context));
  return [...answer, ...pointsBlocks(context, answer), signatures(context.speeds.project)];
}
