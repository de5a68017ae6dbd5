import type { Step } from "../../core/step.js";
import { fixed, signedPercent, startOfSentence } from "../../core/text.js";
import { tellingCases } from "../../extremes/doubts.js";
import { CUSTOMARY_METHODS } from "../../extremes/estimators/index.js";
import { estimatorNamed, type Fit } from "../../extremes/fit.js";
import type { IntervalMethod } from "../../extremes/model.js";
import type { StationStudy } from "../../hazard/station-hazard.js";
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
  type Text,
  table,
} from "../document.js";
import { comparisonTable } from "../fit-tables.js";
import { periodInFigures } from "../wording.js";
import { working } from "../working/table.js";
import type { Chapter, ChapterContext } from "./chapter.js";
import { leadingPlot } from "./summary.js";

const INTERVALS: Record<IntervalMethod, string> = {
  exact:
    "The confidence interval is read from simulated samples of the same size, fitted in the same way. It is exact if the distribution is right.",
  "profile-likelihood":
    "The confidence interval holds the speeds whose likelihood is not significantly below the greatest (the profile likelihood).",
  fiducial:
    "The confidence interval is found by simulation. For each of 2,000 random samples, the distribution is found that would have given the record's mean, spread and skewness. The interval is the central range of the speeds of those distributions, widened if need be to hold the fitted speed.",
  "fiducial-years":
    "The confidence interval is found by simulation. For each of at least 2,000 random sets of storms, the distribution is found that would have given the record's statistics, with an allowance for stormy and quiet years. The interval is the central range of the speeds of those distributions, widened if need be to hold the fitted speed.",
  bootstrap: "The confidence interval is the central range of 1,000 samples, drawn from the fit and fitted again.",
  none: "This method has no reliable confidence interval.",
};

/** The two ends of an interval stand with the fit. A longer working of it goes to the worksheet. */
export function splitWorking({ steps }: StationStudy): { fit: Step[]; interval: Step[] } {
  const end = steps.findLastIndex(({ symbol }) => symbol === "x_T") + 1;
  return steps.length - end > 2
    ? { fit: steps.slice(0, end), interval: steps.slice(end) }
    : { fit: steps, interval: [] };
}

export function fitWorking(station: StationStudy, say: Parameters<typeof working>[1]): Block[] {
  const caption = `The fit${station.name ? ` to the record of ${station.name}` : ""}`;
  return working({ caption, topic: "fit", groups: [{ steps: splitWorking(station).fit }] }, say);
}

function describeQuality({ quality, influence, fits }: StationStudy): Text {
  const { method, intervalMethod } = fits[0]!;
  // Only Gumbel's fits have an exact interval.
  const isTested = estimatorNamed(method).uses === "annual" && intervalMethod === "exact";
  const verdict =
    quality?.verdict ?? "There are too few annual maxima to test whether the Gumbel distribution suits them.";
  return sentences(
    isTested && verdict,
    influence?.summary,
    INTERVALS[intervalMethod],
    !isTested &&
      quality &&
      `The tests of fit do not cover this method, but only a Gumbel distribution of the annual maxima. ${verdict}`,
  );
}

function sensitivityBlocks({ sensitivity, fits, maxima }: StationStudy): Block[] {
  const { speed } = fits[0]!.returnLevels[0]!;
  const cases = tellingCases(sensitivity, fits[0]!.returnLevels);
  if (cases.length === 0) return [];
  const rows = cases.map(({ description, years, returnLevels: [level] }) => [
    startOfSentence(description),
    `${years}`,
    level ? fixed(level.speed) : "no fit",
    level ? signedPercent(level.speed / speed - 1) : "",
  ]);
  const whole = ["As used", `${maxima.filter(({ used }) => used).length}`, fixed(speed), ""];
  const columns = ["Record", numeric("Years"), numeric("Speed (m/s)"), numeric("Change")];
  return introduced(
    captioned("The effect of the doubts about the record", table(columns, [whole, ...rows])),
    (name) => prose`${name} shows how the fitted speed changes when the doubtful parts of the record are left out.`,
  );
}

function describeRest(rest: readonly Fit[]): string | false {
  const speeds = rest.flatMap(({ returnLevels: [level] }) => level?.speed ?? []);
  if (speeds.length < 2) return speeds.length > 0 && `One more method was tried, and gives ${fixed(speeds[0]!)} m/s.`;
  return `The ${speeds.length} further methods that were tried give from ${fixed(Math.min(...speeds))} to ${fixed(Math.max(...speeds))} m/s.`;
}

function comparisonBlocks({ speeds: { station, project, basicSpeed }, chapter }: ChapterContext): Block[] {
  const { fits, confidence } = station!;
  const isAsked = project.basicSpeed?.compare !== undefined;
  const shown = fits.filter(({ method }, i) => i === 0 || isAsked || CUSTOMARY_METHODS.includes(method));
  const rest = describeRest(fits.filter((each) => !shown.includes(each)));
  const appendix = chapter("methods");
  const further = sentences(rest, appendix && prose`${appendix} has the parameters of every fit.`);
  if (shown.length === 1) return rest ? [paragraph(further)] : [];
  const caption = `The ${periodInFigures(basicSpeed.returnPeriod)}-year speed by several methods`;
  return introduced(captioned(caption, comparisonTable(shown, confidence, false)), (name) =>
    sentences(prose`${name} sets other methods beside the one that governs.`, further),
  );
}

function write(context: ChapterContext): Block[] {
  const { speeds, figure, chapter } = context;
  const station = speeds.station!;
  const { method, basis, returnLevels } = station.fits[0]!;
  const { returnPeriod, speed } = returnLevels[0]!;
  const [plot, sheet] = [figure("gumbel-plot"), chapter("worksheet")];
  return [
    ...fitWorking(station, (shown) =>
      sentences(
        `The extreme speeds are found by fitting ${estimatorNamed(method).inWords}. The fit rests on ${basis}.`,
        prose`It gives a ${periodInFigures(returnPeriod)}-year speed of ${{ strong: `${fixed(speed)} m/s` }}, as ${shown} works out${plot ? prose` and ${mention(plot)} shows` : ""}.`,
        sheet && prose`${sheet} has the numbers behind it, and the tests of fit.`,
      ),
    ),
    ...(plot && leadingPlot(speeds) !== plot.figure.name ? [plot] : []),
    ...introduced(figure("storm-types"), (shown) => prose`${shown} shows each type of storm alone.`),
    heading(3, "How far the result can be trusted"),
    paragraph(describeQuality(station)),
    ...sensitivityBlocks(station),
    ...comparisonBlocks(context),
  ];
}

export const fit: Chapter = { id: "fit", title: "Extreme speeds", applies: ({ station }) => station !== null, write };
