import { sectorName } from "../../core/compass.js";
import { fixed, significant } from "../../core/text.js";
import type { StationGround } from "../../site/topography/grid-flow.js";
import type { Hill } from "../../site/topography/hill.js";
import {
  type Block,
  captioned,
  headed,
  introduced,
  numeric,
  paragraph,
  prose,
  sentences,
  sideBySide,
  type Table,
  type Text,
  table,
} from "../document.js";
import { describeGrid, speedUpTable } from "../topography-tables.js";
import type { Chapter, ChapterContext } from "./chapter.js";

const MODEL =
  "The flow over it is calculated by the linear theory of Jackson and Hunt. On the one hill where that was tried, Askervein, its typical error at the summit is 7 %. It does not cover flow that separates from a steep slope, wakes, or channelling in valleys.";

function describeHill({ shape, height, upwindLength, downwindLength, distance }: Hill): Text {
  const lee = downwindLength === undefined ? "" : prose` and a downwind slope $L_d$ = ${downwindLength} m long`;
  const place =
    distance === 0 ? "at the crest" : `${Math.abs(distance)} m ${distance < 0 ? "before" : "behind"} the crest`;
  const both = downwindLength === undefined ? "" : " The opposite wind is tried too, and the higher governs.";
  return prose`The ${shape} is $H$ = ${height} m high, with an upwind slope $L_u$ = ${upwindLength} m long${lee}. The site is ${place}. $S$ is the orography factor of EN 1991-1-4 A.3†.${both}`;
}

/** A table of directions with few columns would leave most of the page's width empty. */
function folded(directions: Table): Table {
  return directions.columns.length > 5 ? directions : sideBySide(directions, 2);
}

function sourceBlocks({ speeds: { topography }, figure }: ChapterContext): Block[] {
  if (!topography) return [];
  if (topography.kind === "given")
    return [paragraph(prose`For this site it is stated as $S$ = ${topography.speedUp}.`)];
  if (topography.kind === "hill") return [paragraph(describeHill(topography.hill))];
  const applied =
    topography.apply === "highest"
      ? "Each element of the bridge takes that of the worst direction, and never less than 1."
      : "It was chosen to multiply each reading by the speed-up of its own direction, never less than 1, and to fit the record again. The rise of the derived speed is the factor of the completed bridge, and serves at other return periods too. Erection takes the speed-up of the worst direction.";
  return [
    paragraph(`${describeGrid(topography)} ${MODEL}`),
    ...introduced(figure("ground"), (name) => prose`${name} shows the ground around the site.`),
    ...introduced(figure("ground-section"), (name) => prose`${name} shows a section through it.`),
    ...introduced(
      captioned("The speed-up by direction and height", folded(speedUpTable(topography.profile))),
      (name) => prose`${name} gives the speed-ups as calculated. ${applied}`,
    ),
    ...introduced(figure("speed-up"), (name) => prose`${name} plots them.`),
  ];
}

function siteBlocks(context: ChapterContext): Block[] {
  const { topography, project } = context.speeds;
  if (!topography) return [];
  const measured = project.site.mast?.adopt?.includes("alpha")
    ? " The exponent measured on the mast already holds the fall of the speed-up with height, so the speed-up is taken at 10 m. Other codes take it at the height of each element."
    : "";
  return [
    paragraph(
      prose`The speed-up $S$ is the mean speed at the site over that at the same height above level ground. It multiplies the design speed, and so reaches the reference speeds, the loads and the checks. All elements of the bridge are taken to stand at one point, and the turbulence intensity is left as on level ground.${measured}`,
    ),
    ...sourceBlocks(context),
  ];
}

function stationBlocks(ground: StationGround): Block[] {
  const { periods, lower, station } = ground;
  const columns = periods.flatMap(({ period, height }) => [
    numeric(`Speed-up at ${significant(height)} m${periods.length > 1 ? `, ${period}` : ""}`),
    numeric("Factor"),
  ]);
  const rows = periods[0]!.sectors.map(({ direction }, i, { length }) => [
    sectorName(direction, length),
    ...periods.flatMap(({ sectors, applied }) => [fixed(sectors[i]!.speedUp, 3), fixed(applied[i]!, 3)]),
  ]);
  const choice = lower
    ? "It was chosen to lower them where it is exposed, except in a lee."
    : "They are never lowered.";
  const factors = captioned(
    "The correction for the ground at the station",
    folded(table(["Wind from", ...columns], rows, "dense")),
  );
  return headed(
    `The ground at ${station ?? "the station"}`,
    introduced(factors, (name) =>
      sentences(
        describeGrid(ground),
        prose`Before the fit, each reading is multiplied by the factor that ${name} gives for its direction. That raises the readings where the station is sheltered.`,
        choice,
        "A reading without a direction, or the maximum of a month or a year, takes the highest factor.",
      ),
    ),
  );
}

export const hills: Chapter = {
  id: "hills",
  title: "Hills",
  applies: ({ topography, stationTopography }) => Boolean(topography ?? stationTopography),
  cites: ["Jackson and Hunt", "EN 1991"],
  write: (context) => [
    ...headed("The ground at the site", siteBlocks(context)),
    ...(context.speeds.stationTopography ?? []).flatMap(stationBlocks),
  ],
};
