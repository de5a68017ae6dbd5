import { NATIONAL_MINIMUM } from "../../codes/index.js";
import { count, fixed, significant } from "../../core/text.js";
import { fromMetresPerSecond, type ShownUnit, type SpeedUnit } from "../../core/units.js";
import { isHarmless } from "../../core/warning.js";
import { SINGLE_STAGE } from "../../hazard/erection.js";
import type { StationStudy } from "../../hazard/station-hazard.js";
import type { LocalSpeeds } from "../../site/element-speeds.js";
import { STANDARDS } from "../../site/standard.js";
import { TERRAIN_DESCRIPTIONS } from "../../site/terrain.js";
import type { SpeedsDocument, Study } from "../../study/results.js";
import { cycloneOrigin } from "../cyclone-tables.js";
import {
  type Block,
  captioned,
  heading,
  numeric,
  paragraph,
  prose,
  type Table,
  type Text,
  table,
} from "../document.js";
import { warningList } from "../warning-list.js";
import { alsoAs, confidenceLevel, describeDefaults, describeHighest, describeInterval } from "../wording.js";
import { describeAnemometer, describeAveraging } from "./reduction.js";

function anemometer({ name, periods, siteRatios }: StationStudy, { stationTopography }: SpeedsDocument): string {
  const levelled = stationTopography?.some(({ station }) => station === name);
  const moved = `${levelled ? " It is corrected for the station's hills." : ""}${siteRatios ? " Ratios by direction carry it to the site." : ""}`;
  if (periods.length > 1)
    return `Each of its ${periods.length} periods is reduced by its own anemometer's settings.${moved}`;
  return `It is taken as measured ${describeAnemometer(periods[0]!)}, averaging ${describeAveraging(periods[0]!)}.${moved}`;
}

function recordOrigin(speeds: SpeedsDocument): Text {
  const { basicSpeed, station: study, stations, u10 } = speeds;
  const station = study!;
  const fit = station.fits[0]!;
  const { derived, margin, siteRatio, adopted } = basicSpeed;
  const factors = [margin !== 1 && `a margin of ${margin}`, siteRatio !== 1 && `a site ratio of ${siteRatio}`]
    .filter(Boolean)
    .join(" and ");
  const place = station.name ?? station.record.station;
  const interval =
    fit.intervalMethod === "none"
      ? "no interval"
      : `${confidenceLevel(station.confidence)} interval ${describeInterval(basicSpeed, fit.intervalMethod)} m/s`;
  const final =
    adopted !== null
      ? ` The adopted ${adopted} m/s governs.`
      : u10 !== derived
        ? ` That is rounded up to ${significant(u10)} m/s.`
        : "";
  return prose`The record${place ? ` of ${place}` : ""}${stations.length > 0 ? `, which governs among ${stations.length} stations,` : ""} gives ${{ strong: `${fixed(derived!)} m/s, ${interval}` }}, by the method ${fit.method} (${fit.name}), on ${fit.basis!}${factors && `, with ${factors}`}.${final} ${anemometer(station, speeds)}`;
}

const ORIGINS: Record<SpeedsDocument["hazard"]["source"], (speeds: SpeedsDocument) => Text> = {
  stations: recordOrigin,
  typhoon: (speeds) => {
    const { kind } = speeds.typhoon!.sources.find(({ governs }) => governs)!;
    if (kind === "simulation" || kind === "combination") return cycloneOrigin(speeds);
    return prose`${ORIGINS[kind === "record" ? "stations" : kind](speeds)} ${cycloneOrigin(speeds)}`;
  },
  given: ({ basicSpeed: { derived, adopted } }) =>
    `A speed given in another definition comes to ${fixed(derived!)} m/s${adopted === null ? "" : `; the adopted ${adopted} m/s governs`}.`,
  adopted: () => "It is adopted, not derived from a record here, and so has no interval.",
};

function origin(speeds: SpeedsDocument): Text {
  const reason = speeds.project.basicSpeed?.reason;
  return prose`${ORIGINS[speeds.hazard.source](speeds)}${reason ? ` ${reason}` : ""}`;
}

function speedsTable({ elements, stages, topography }: SpeedsDocument, unit: SpeedUnit): Table {
  const shown = (speed: number): string => fixed(fromMetresPerSecond(speed, unit));
  const row = (
    element: SpeedsDocument["elements"][number],
    { height, e1, speedUp, iu, u10, ud, urf, urg, urv }: LocalSpeeds,
  ): Text[] => [
    element.name,
    significant(height),
    fixed(e1, element.profile === "table" ? 2 : 3),
    ...(speedUp === undefined ? [] : [fixed(speedUp, 3)]),
    fixed(iu, element.profile === "table" ? 2 : 3),
    shown(u10),
    { strong: shown(ud) },
    ...[urf, urg, urv].map(shown),
  ];
  const during = stages.flatMap(({ name, rule, returnPeriod, station }) => [
    [
      `${name === SINGLE_STAGE ? "Erection" : `Erection: ${name}`} (rule ${rule}${returnPeriod === null || rule === "half-load" || rule === "season" ? "" : `, return period ${fixed(returnPeriod)} years`}${station === null ? "" : `, by ${station}`})`,
    ],
    ...elements.flatMap((element) =>
      element.erectionStages.filter(({ stage }) => stage === name).map((speeds) => row(element, speeds)),
    ),
  ]);
  const columns = [
    prose`$z$ (m)`,
    prose`$E_1$`,
    ...(topography ? [prose`Hill $S$`] : []),
    prose`$I_u$`,
    prose`Basic $U_10$`,
    prose`Design $U_d$`,
    prose`Flutter $U_rf$`,
    prose`Galloping $U_rg$`,
    prose`Vortex $U_rv$`,
  ];
  return table(
    ["Element", ...columns.map(numeric)],
    [["Completed"], ...elements.map((element) => row(element, element)), ...during],
  );
}

function screeningOutcome({ checks }: SpeedsDocument): string {
  const tally = (outcome: boolean | null): number => checks.filter(({ pass }) => pass === outcome).length;
  return `Aerodynamic screening: of ${count(checks.length, "check")}, ${tally(true)} passed, ${tally(false)} failed and ${tally(null)} had no verdict.`;
}

/** The basic speed and where it comes from. */
export function basicSpeedBlocks(speeds: SpeedsDocument, alsoIn: ShownUnit | undefined): Block[] {
  const { u10, u10Over, basicSpeed } = speeds;
  const highest = describeHighest(speeds);
  const decimals = Number.isInteger(100 * u10) && !Number.isInteger(10 * u10) ? 2 : 1;
  return [
    paragraph(
      prose`Basic wind speed ${{ strong: prose`$U_10$ = ${fixed(u10, decimals)} m/s` }}${alsoAs(u10, alsoIn)}, return period ${significant(basicSpeed.returnPeriod, 4)} years`,
      "result",
    ),
    paragraph(
      prose`$U_10$ is the 10-minute mean at 10 m over ${u10Over === "II" ? "open country (terrain II)" : "the site's own terrain"}. ${origin(speeds)}`,
    ),
    ...(highest ? [paragraph(highest)] : []),
  ];
}

export function speedBlocks(speeds: SpeedsDocument, alsoIn: ShownUnit | undefined): Block[] {
  return (["m/s", ...(alsoIn ? [alsoIn] : [])] as const).flatMap((unit) => [
    heading(3, `Design and reference speeds, ${unit}`),
    captioned(`Design and reference speeds, in ${unit}`, speedsTable(speeds, unit)),
  ]);
}

export function doubtBlocks({
  warnings: doubts,
  defaults: all,
}: Pick<SpeedsDocument, "warnings" | "defaults">): Block[] {
  const warnings = doubts.filter((warning) => !isHarmless(warning));
  const defaults = all.filter(({ informative }) => !informative);
  return [
    heading(3, "Warnings"),
    warnings.length === 0
      ? paragraph(doubts.length === 0 ? "None." : "None that changes a speed.")
      : warningList(warnings),
    ...(defaults.length > 0
      ? [
          heading(3, "Defaults in use"),
          paragraph(`The project file does not state these: ${describeDefaults(defaults)}.`),
        ]
      : []),
  ];
}

/** Page one: the answer, and every doubt that may change it. */
export function summary({ speeds, presentation: { alsoIn, logo } }: Study): Block[] {
  const details = Object.entries({
    Document: speeds.project.documentNumber,
    Revision: speeds.project.revision,
    Date: speeds.project.date,
  }).filter((pair): pair is [string, string] => pair[1] !== undefined);
  const { project, basicSpeed } = speeds;
  const { terrain } = project.site;
  return [
    { kind: "title", subject: "Wind design basis", title: project.title ?? "Untitled project", details, logo },
    ...basicSpeedBlocks(speeds, alsoIn),
    ...(project.notes ? [paragraph(project.notes)] : []),
    ...speedBlocks(speeds, alsoIn),
    paragraph(
      `The design follows ${STANDARDS[speeds.standard].name}. The site is terrain ${terrain}: ${TERRAIN_DESCRIPTIONS[terrain]}.${speeds.topography ? " Its hills raise each element's speeds by the factor S." : ""} Speeds are rounded here only; the chapters give each one's working.${basicSpeed.derived === null ? "" : ` ${NATIONAL_MINIMUM}`}`,
      "note",
    ),
    ...(speeds.checks.length > 0 ? [paragraph(screeningOutcome(speeds))] : []),
    ...doubtBlocks(speeds),
    table(
      ["", "Name", "Signature", "Date"],
      [
        ["Prepared", project.author ?? "", "", ""],
        ["Checked", project.checker ?? "", "", ""],
        ["Approved", project.approver ?? "", "", ""],
      ],
      "signatures",
    ),
  ];
}
