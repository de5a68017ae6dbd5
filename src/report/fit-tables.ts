import { fixed, formatPValue, quoted, signedPercent, significant } from "../core/text.js";
import { type Fit, shortNameOf } from "../extremes/fit.js";
import type { StationStudy } from "../hazard/station-hazard.js";
import { numeric, type Table, type Text, table } from "./document.js";
import { tableOf } from "./structure/columns.js";
import { confidenceLevel, describeInterval } from "./wording.js";

/** Those that describe a distribution. The others count what was fitted, which the fit's basis says. */
const PARAMETER_NAMES: Record<string, string> = {
  location: "location",
  scale: "scale",
  shape: "shape",
  threshold: "threshold",
  rate: "storms a year",
  stormRate: "storms a year",
  b: "shift",
  logMean: "mean of the logarithms",
  logDeviation: "their deviation",
  calmShare: "share of calms",
  observationsPerYear: "readings a year",
};

function parametersInWords(parameters: Fit["parameters"]): string {
  const named = Object.entries(parameters).flatMap(([key, value]) =>
    key in PARAMETER_NAMES ? `${PARAMETER_NAMES[key]} ${significant(value, 4)}` : [],
  );
  return `${parameters.power ? "of the squared speed: " : ""}${named.join(", ")}`;
}

interface FitRow extends Pick<Fit, "parameters" | "returnLevels" | "intervalMethod" | "cause"> {
  name: Text;
  isRival: boolean;
}

/** Each fit's speed beside that of the first, which governs. */
export function comparisonTable(fits: readonly Fit[], confidence: number, withParameters: boolean): Table {
  const governing = fits[0]!.returnLevels[0]!.speed;
  const rows = fits.flatMap((fit, i): FitRow[] => [
    {
      ...fit,
      name: i === 0 ? { strong: `${shortNameOf(fit.method)}, which governs` } : shortNameOf(fit.method),
      isRival: i > 0,
    },
    ...(fit.parts ?? []).map((part) => ({
      ...fit,
      ...part,
      name: `– the storms of type ${quoted(part.type)} alone`,
      isRival: false,
    })),
  ]);
  return tableOf(rows, [
    ["Method", ({ name }) => name],
    withParameters && ["Parameters", ({ cause, parameters }) => cause ?? parametersInWords(parameters)],
    [numeric("Speed (m/s)"), ({ returnLevels: [level] }) => (level ? fixed(level.speed) : "no fit")],
    [
      numeric(`${confidenceLevel(confidence)} interval (m/s)`),
      ({ returnLevels: [level], intervalMethod }) => (level ? describeInterval(level, intervalMethod) : ""),
    ],
    [
      numeric("Difference"),
      ({ returnLevels: [level], isRival }) => (level && isRival ? signedPercent(level.speed / governing - 1) : ""),
    ],
  ]);
}

/** The tests of whether the Gumbel distribution suits the annual maxima; undefined where they are too few. */
export function qualityTable({ quality, influence }: StationStudy): Table | undefined {
  if (!quality) return undefined;
  const { correlation, andersonDarling, likelihoodRatio: ratio, slsc } = quality;
  const range = influence?.leaveOneOut;
  return table(
    ["Measure", numeric("Value"), "Meaning"],
    [
      ["Correlation of the probability plot†", fixed(correlation.statistic, 4), formatPValue(correlation.pValue)],
      ["Anderson-Darling statistic†", fixed(andersonDarling.statistic, 3), formatPValue(andersonDarling.pValue)],
      [
        "Likelihood ratio against the generalised extreme value distribution†",
        ratio ? fixed(ratio.statistic, 3) : "",
        ratio
          ? `${formatPValue(ratio.pValue)}; its shape is ${fixed(ratio.shape, 3)}`
          : "That distribution cannot be fitted",
      ],
      [
        "Standard least-squares criterion†",
        fixed(slsc, 3),
        "For information only: half of all true Gumbel samples of 20 years exceed the customary 0.04",
      ],
      ...(range
        ? [
            [
              "Leaving out any one year",
              `${signedPercent(range.least)} to ${signedPercent(range.greatest)}`,
              "The change in the fitted speed",
            ],
          ]
        : []),
    ],
  );
}
