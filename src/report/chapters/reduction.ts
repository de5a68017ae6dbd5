import { averagingInWords, parseAveraging } from "../../core/averaging.js";
import { sectorDirections, sectorName } from "../../core/compass.js";
import { startOfSentence } from "../../core/text.js";
import type { StationStudy } from "../../hazard/station-hazard.js";
import type { StationPeriod } from "../../site/station.js";
import { accountTable } from "../account-table.js";
import { describeRatios, ratioTable } from "../climate-tables.js";
import {
  type Block,
  captioned,
  heading,
  introduced,
  mention,
  numeric,
  paragraph,
  prose,
  sentences,
  table,
} from "../document.js";
import { asSentence } from "../wording.js";
import { type StepGroup, working } from "../working/table.js";
import { isUnity } from "../working/unit-factors.js";
import type { ChapterContext } from "./chapter.js";

function describeGround({ terrain, sectorTerrain, alpha }: StationPeriod): string {
  if (sectorTerrain) return "terrain that differs with the direction";
  return alpha === null ? `terrain of category ${terrain}` : `ground with its own profile exponent of ${alpha}`;
}

/** "at 10 m above terrain of category II, averaged over 10 minutes". */
function describeMeasurement(period: StationPeriod): string {
  const { height, averaging, sampling } = period;
  const timing = sampling === "fixed-time" ? " and read at fixed times" : "";
  return `at ${height} m above ${describeGround(period)}, averaged over ${averagingInWords(parseAveraging(averaging))}${timing}`;
}

function isUnreduced({ steps }: StationPeriod): boolean {
  return steps.every(({ value }) => isUnity(value));
}

/** Each period's factor, under a heading that says how it was measured. */
function periodGroups({ periods }: StationStudy): StepGroup[] {
  return periods.map((each) => {
    const { period, note, steps } = each;
    const title = `${startOfSentence(period)}: ${describeMeasurement(each)}${note ? `. ${note}` : ""}`;
    const standard = {
      ...steps.at(-1)!,
      formula: "no reduction",
      substituted: "",
      expression: undefined,
      quantities: {},
    };
    return {
      title: periods.length > 1 ? title : undefined,
      steps: isUnreduced(each) ? [{ ...standard, kind: "look-up" }] : steps,
    };
  });
}

/** How a station's readings became 10-minute means at 10 m. */
export function factorBlocks(station: StationStudy): Block[] {
  const { periods, name } = station;
  const [first] = periods;
  const measured =
    periods.length > 1
      ? `The way of measuring changed over the years, so the record has ${periods.length} periods.`
      : sentences(`The speeds are taken as measured ${describeMeasurement(first!)}.`, asSentence(first!.note));
  if (periods.length === 1 && isUnreduced(first!))
    return [paragraph(sentences(measured, "These are the standard conditions, so no reduction is needed."))];
  const byMile = periods.some(({ averaging }) => averaging === "fastest-mile");
  return working(
    { caption: `The reduction factor${name ? ` of ${name}` : ""}`, topic: "reduction", groups: periodGroups(station) },
    (shown) =>
      sentences(
        measured,
        prose`Before the maxima are taken, each reading is brought to a 10-minute mean at 10 m by the factor $k$ of ${shown}.`,
        byMile &&
          "The duration of a fastest mile depends on its speed, so each reading has its own factor; that of the highest is shown.",
      ),
  );
}

function ratioBlocks({ siteRatios }: StationStudy, { figure }: ChapterContext): Block[] {
  if (!siteRatios) return [];
  const { applied, measured, steps, account } = siteRatios;
  const title = heading(3, "From the station to the site");
  if (!measured) {
    const names = sectorDirections(applied.length).map((direction) => numeric(sectorName(direction, applied.length)));
    const given = table(names, [applied.map((ratio) => `${ratio}`)], "dense");
    return [
      title,
      ...introduced(
        captioned("The speed at the site over that at the station, by the direction of the wind", given),
        (name) => prose`Each reading is also multiplied by the ratio that ${name} states for its direction.`,
      ),
    ];
  }
  const ratios = captioned("The speed at the site over that at the station", ratioTable(measured));
  const rows = captioned("What became of the rows of the site's record", accountTable(account));
  return [
    title,
    paragraph(
      prose`Each reading is also multiplied by a ratio for its direction (${mention(ratios)}). The ratios were measured against a record at the site (${mention(rows)}), with both reduced to standard conditions. ${describeRatios(measured)}`,
    ),
    ratios,
    rows,
    ...working(
      {
        caption: "The reduction factor of the site's record",
        topic: "reduction",
        groups: steps.every(({ value }) => isUnity(value)) ? [] : [{ steps }],
      },
      (name) => prose`${name} reduces the site's record.`,
    ),
    ...introduced(figure("site-ratios"), (name) => prose`${name} shows the measured ratios.`),
  ];
}

export function reductionBlocks(context: ChapterContext): Block[] {
  const { station, stationTopography } = context.speeds;
  const isLevelled = stationTopography?.some((each) => each.station === station!.name);
  return [
    ...factorBlocks(station!),
    ...(isLevelled
      ? [
          paragraph(
            prose`Each reading is also corrected for the hills around the station (${context.chapter("hills")!}).`,
          ),
        ]
      : []),
    ...ratioBlocks(station!, context),
  ];
}
