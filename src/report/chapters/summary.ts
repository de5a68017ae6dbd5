import { count, fixed, listed, significant } from "../../core/text.js";
import type { ShownUnit } from "../../core/units.js";
import { estimatorNamed } from "../../extremes/fit.js";
import type { SpeedsDocument } from "../../study/results.js";
import { describeSimulation } from "../cyclone-tables.js";
import { type Block, heading, paragraph, prose, sentences, type Text } from "../document.js";
import { speedsTable } from "../speeds-table.js";
import { alsoAs, confidenceLevel, describeHighest, intervalInWords, u10InFigures, yearsCovered } from "../wording.js";

// The conclusion, for page one and the workbench alike.

/** ", with a margin of 1.1", or nothing. */
function withFactors({ basicSpeed: { margin, siteRatio } }: SpeedsDocument): string {
  const factors = [
    ...(margin === 1 ? [] : [`a margin of ${margin}`]),
    ...(siteRatio === 1 ? [] : [`a ratio of ${siteRatio} between site and station`]),
  ];
  return factors.length > 0 ? `With ${listed(factors)}, this` : "This";
}

/** The derived speed with its interval, and what was made of it. */
function outcome(speeds: SpeedsDocument, confidence: number | undefined): Text {
  const { basicSpeed, u10 } = speeds;
  const { derived, adopted } = basicSpeed;
  const interval =
    confidence === undefined
      ? ", by a method that has no confidence interval"
      : `, with a ${confidenceLevel(confidence)} confidence interval ${intervalInWords(basicSpeed)}`;
  const gives = prose`${withFactors(speeds)} gives ${{ strong: `${fixed(derived!)} m/s` }}${interval}`;
  if (adopted !== null) return prose`${gives}. The adopted ${adopted} m/s governs.`;
  return u10 === derived ? prose`${gives}.` : prose`${gives}, and is rounded up to ${u10} m/s.`;
}

function fromRecord(speeds: SpeedsDocument): Text {
  const station = speeds.station!;
  const { method, intervalMethod } = station.fits[0]!;
  const place = station.name ?? station.record.station;
  const among = speeds.stations.length > 0 ? `, which governs among ${count(speeds.stations.length, "station")}` : "";
  return sentences(
    `It is derived from the wind record of ${yearsCovered(station)}${place ? ` at ${place}` : ""}${among}, by fitting ${estimatorNamed(method).inWords}.`,
    outcome(speeds, intervalMethod === "none" ? undefined : station.confidence),
  );
}

function fromCyclones(speeds: SpeedsDocument): Text {
  const { sources, confidence, reason } = speeds.typhoon!;
  const winner = sources.find(({ governs }) => governs)!;
  const rivals = sources.filter((each) => each !== winner && each.derived !== null);
  const beside =
    rivals.length > 0 &&
    `For comparison, ${listed(rivals.map(({ name, derived }) => `${name} gives ${fixed(derived!)} m/s`))}.`;
  const simulation = describeSimulation(speeds.typhoon!);
  if (winner.kind === "simulation" || winner.kind === "combination")
    return sentences(`It is derived from ${winner.name}.`, simulation, outcome(speeds, confidence), beside, reason);
  return sentences(ORIGINS[winner.kind === "record" ? "stations" : winner.kind](speeds), beside, simulation, reason);
}

const ORIGINS: Record<SpeedsDocument["hazard"]["source"], (speeds: SpeedsDocument) => Text> = {
  stations: fromRecord,
  typhoon: fromCyclones,
  given: ({ basicSpeed: { derived, adopted } }) =>
    `It is converted from a speed that was given in another definition, which comes to ${fixed(derived!)} m/s.${adopted === null ? "" : ` The adopted ${adopted} m/s governs.`}`,
  adopted: () => "It is an adopted value. It was not derived from a wind record here, and has no confidence interval.",
};

/** The plot for page one: that of the source which governs. The other stands in its own chapter. */
export function leadingPlot({ typhoon }: SpeedsDocument): "gumbel-plot" | "cyclone-hazard" {
  const isByRecord = !typhoon || typhoon.sources.some(({ kind, governs }) => governs && kind === "record");
  return isByRecord ? "gumbel-plot" : "cyclone-hazard";
}

export function basicSpeedResult({ u10, basicSpeed }: SpeedsDocument, alsoIn: ShownUnit | undefined): Block {
  const speed = { strong: prose`$U_10$ = ${u10InFigures(u10)} m/s` };
  return paragraph(
    prose`The basic wind speed is ${speed}${alsoAs(u10, alsoIn)}, for a return period of ${significant(basicSpeed.returnPeriod, 4)} years.`,
    "result",
  );
}

/** What the basic speed is, and where it comes from. */
export function describeBasicSpeed(speeds: SpeedsDocument): Text {
  const ground = speeds.u10Over === "II" ? "open country (terrain category II)" : "the site's own terrain";
  return sentences(
    prose`$U_10$ is the 10-minute mean speed at 10 m above ${ground}.`,
    ORIGINS[speeds.hazard.source](speeds),
    speeds.project.basicSpeed?.reason,
  );
}

export function basicSpeedBlocks(speeds: SpeedsDocument, alsoIn: ShownUnit | undefined): Block[] {
  const highest = describeHighest(speeds);
  return [
    basicSpeedResult(speeds, alsoIn),
    paragraph(describeBasicSpeed(speeds)),
    ...(highest ? [paragraph(highest)] : []),
  ];
}

export function speedBlocks(speeds: SpeedsDocument, alsoIn: ShownUnit | undefined): Block[] {
  return (["m/s", ...(alsoIn ? [alsoIn] : [])] as const).flatMap((unit) => [
    heading(3, `Design and reference speeds, ${unit}`),
    speedsTable(speeds, unit),
  ]);
}
