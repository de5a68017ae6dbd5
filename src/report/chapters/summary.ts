import { count, describeReturnPeriod, fixed, listed, runs } from "../../core/text.js";
import type { ShownUnit } from "../../core/units.js";
import { estimatorNamed } from "../../extremes/fit.js";
import { describeDefault } from "../../project/catalogue/wording.js";
import type { SpeedsDocument } from "../../study/results.js";
import { type Block, heading, paragraph, prose, sentences, type Text } from "../document.js";
import { speedsTable } from "../speeds-table.js";
import {
  alsoAs,
  asSentence,
  confidenceLevel,
  describeHighest,
  intervalInWords,
  periodInFigures,
  u10InFigures,
  yearsCovered,
} from "../wording.js";

// The conclusion, for page one and the workbench alike.

/** ", with a margin of 1.1", or nothing. */
function withFactors({ basicSpeed: { margin, siteRatio } }: SpeedsDocument): string {
  const factors = [
    ...(margin === 1 ? [] : [`a margin of ${margin}`]),
    ...(siteRatio === 1 ? [] : [`a ratio of ${siteRatio} between site and station`]),
  ];
  return factors.length > 0 ? `With ${listed(factors)}, this` : "This";
}

/** The derived speed, with whatever is said of its interval, and what was made of it. */
function outcome(speeds: SpeedsDocument, interval: string): Text {
  const { basicSpeed, u10 } = speeds;
  const { derived, adopted, adoptedReturnPeriod, margin } = basicSpeed;
  const gives = prose`${withFactors(speeds)} gives ${{ strong: `${fixed(derived!)} m/s` }}${interval}`;
  if (adopted === null) return u10 === derived ? prose`${gives}.` : prose`${gives}, and is rounded up to ${u10} m/s.`;
  const rarity =
    adoptedReturnPeriod === undefined
      ? ""
      : `; ${margin === 1 ? "" : "on the curve with the margin, "}its own return period is ${describeReturnPeriod(adoptedReturnPeriod)}`;
  return prose`${gives}. The adopted ${adopted} m/s governs${rarity}.`;
}

function withInterval({ basicSpeed }: SpeedsDocument, confidence: number): string {
  return `, with a ${confidenceLevel(confidence)} confidence interval ${intervalInWords(basicSpeed)}`;
}

/** "Reason: …", for the engineer's own words. */
export function reasonGiven(reason: string | null | undefined): string | undefined {
  return reason ? `Reason given: ${asSentence(reason)}` : undefined;
}

function fromGiven(speeds: SpeedsDocument): Text {
  const { speed, unit = "m/s", code } = speeds.project.basicSpeed!.given!;
  const definition = code ? ` (${describeDefault({ setting: "basicSpeed.given.code", value: code }).value})` : "";
  return sentences(`It is converted from a given speed of ${speed} ${unit}${definition}.`, outcome(speeds, ""));
}

function fromRecord(speeds: SpeedsDocument): Text {
  const station = speeds.station!;
  const { method, intervalMethod } = station.fits[0]!;
  const place = station.name ?? station.record.station;
  const among = speeds.stations.length > 0 ? `, which governs among ${count(speeds.stations.length, "station")}` : "";
  return sentences(
    `It is derived from the wind record of ${yearsCovered(station)}${place ? ` at ${place}` : ""}${among}, by fitting ${estimatorNamed(method).inWords}.`,
    station.siteRatios && "Its readings are carried to the site by a ratio for each direction.",
    outcome(
      speeds,
      intervalMethod === "none"
        ? ", by a method that has no confidence interval"
        : withInterval(speeds, station.confidence),
    ),
  );
}

function fromCyclones(speeds: SpeedsDocument): Text {
  const { sources, confidence, reason, tracks } = speeds.typhoon!;
  const winner = sources.find(({ governs }) => governs)!;
  const rivals = sources.filter((each) => each !== winner && each.derived !== null);
  const beside =
    rivals.length > 0 &&
    `For comparison, ${listed(rivals.map(({ name, derived }) => `${name} gives ${fixed(derived!)} m/s`))}.`;
  const simulation = `a simple simulation of the tropical cyclones of ${runs(tracks.years)}`;
  if (winner.kind === "simulation" || winner.kind === "combination")
    return sentences(
      `It is derived from ${simulation}${winner.kind === "combination" ? ", combined with the other winds of the record" : ""}.`,
      outcome(speeds, withInterval(speeds, confidence)),
      beside,
      reasonGiven(reason),
    );
  return sentences(ORIGINS[winner.kind === "record" ? "stations" : winner.kind](speeds), beside, reasonGiven(reason));
}

const ORIGINS: Record<SpeedsDocument["hazard"]["source"], (speeds: SpeedsDocument) => Text> = {
  stations: fromRecord,
  typhoon: fromCyclones,
  given: fromGiven,
  adopted: () => "It is an adopted value. It was not derived from a wind record here, and has no confidence interval.",
};

/** The plot for page one: that of the source which governs. The other stands in its own chapter. */
export function leadingPlot({ typhoon }: SpeedsDocument): "gumbel-plot" | "cyclone-hazard" {
  const isByRecord = !typhoon || typhoon.sources.some(({ kind, governs }) => governs && kind === "record");
  return isByRecord ? "gumbel-plot" : "cyclone-hazard";
}

/** An adopted speed that stands in for a derived one does not have that one's return period. */
export function describeRisk({ basicSpeed: { returnPeriod, adopted, derived } }: SpeedsDocument): string {
  const years = periodInFigures(returnPeriod);
  const replaces = adopted !== null && derived !== null;
  return replaces ? `adopted in place of the ${years}-year speed` : `for a return period of ${years} years`;
}

export function basicSpeedResult(speeds: SpeedsDocument, alsoIn: ShownUnit | undefined): Block {
  const { u10 } = speeds;
  const speed = { strong: prose`$U_10$ = ${u10InFigures(u10)} m/s` };
  return paragraph(prose`The basic wind speed is ${speed}${alsoAs(u10, alsoIn)}, ${describeRisk(speeds)}.`, "result");
}

/** What the basic speed is, and where it comes from. */
export function describeBasicSpeed(speeds: SpeedsDocument): Text {
  const { reason, serviceLife, nonExceedance } = speeds.project.basicSpeed ?? {};
  const ground = speeds.u10Over === "II" ? "open country (terrain category II)" : "the site's own terrain";
  return sentences(
    prose`$U_10$ is the 10-minute mean speed at 10 m above ${ground}.`,
    ORIGINS[speeds.hazard.source](speeds),
    serviceLife !== undefined &&
      `The design return period of ${periodInFigures(speeds.basicSpeed.returnPeriod)} years follows from a service life of ${serviceLife} years, in which the speed stays unexceeded with a probability of ${nonExceedance}.`,
    reasonGiven(reason),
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
