import { count, fixed } from "../../core/text.js";
import type { StationStudy } from "../../hazard/station-hazard.js";
import type { SpeedsDocument } from "../../study/results.js";
import { accountTable } from "../account-table.js";
import {
  type Block,
  captioned,
  heading,
  introduced,
  mention,
  numeric,
  paragraphs,
  prose,
  sentences,
  type Table,
  table,
} from "../document.js";
import { yearsUsed } from "../record-facts.js";
import { confidenceLevel, describeInterval, yearsCovered } from "../wording.js";
import type { Chapter, ChapterContext } from "./chapter.js";
import { fitWorking } from "./fit.js";
import { decisionBlocks, describeFindings, describeHomogeneity } from "./record.js";
import { factorBlocks } from "./reduction.js";

export function stationsTable({ stations, station, typhoon }: SpeedsDocument): Table {
  // A simulation may govern over them all.
  const mark = typhoon ? " (first among the records)" : " (governs)";
  const rows = stations.map((entry) => {
    const study = entry.study ?? station!;
    const { maxima, fits } = study;
    const used = maxima.filter((maximum) => maximum.used);
    const cells = [
      `${entry.name}${entry.governs ? mark : ""}`,
      yearsCovered(study),
      `${used.length}`,
      fixed(entry.derived),
      describeInterval(entry, fits[0]!.intervalMethod),
    ];
    return cells.map((cell) => (entry.governs ? { strong: cell } : cell));
  });
  const headings = ["Record", "Maxima", prose`$U_10$ (m/s)`, `${confidenceLevel(station!.confidence)} interval`];
  return table(["Station", ...headings.map(numeric)], rows);
}

function otherStation(name: string, study: StationStudy): Block[] {
  return [
    heading(3, name),
    ...paragraphs(study.origin),
    ...introduced(captioned(`What became of the rows of ${name}`, accountTable(study.account)), (shown) =>
      sentences(
        yearsUsed(study, `The record of ${name}`),
        describeFindings(study),
        describeHomogeneity(study),
        prose`${shown} accounts for the rows of the record.`,
      ),
    ),
    ...decisionBlocks(study),
    ...factorBlocks(study),
    ...fitWorking(study, (shown) => prose`${shown} is the fit to ${study.fits[0]!.basis!}.`),
  ];
}

function write({ speeds, figure, chapter }: ChapterContext): Block[] {
  const plot = figure("stations");
  return [
    ...introduced(captioned("The basic wind speed by each station", stationsTable(speeds)), (name) =>
      sentences(
        prose`The records of ${count(speeds.stations.length, "station")} were reduced to standard conditions and fitted by the same method. ${name}${plot ? prose` and ${mention(plot)} compare` : " compares"} them.`,
        speeds.project.basicSpeed?.governingStation === undefined
          ? "At each return period, and in each season, the design takes the highest speed that any one station gives."
          : "One station was chosen to govern at every return period.",
        prose`${chapter("record")!} and ${chapter("fit")!} describe ${speeds.station!.name ?? "the leading station"}; the others follow here.`,
        speeds.typhoon && prose`${chapter("basic-speed")!} sets the simulated cyclones beside them.`,
      ),
    ),
    ...(plot ? [plot] : []),
    ...speeds.stations.flatMap(({ name, study }) => (study ? otherStation(name, study) : [])),
  ];
}

export const stations: Chapter = {
  id: "stations",
  title: "The stations compared",
  applies: (speeds) => speeds.stations.length > 0,
  write,
};
