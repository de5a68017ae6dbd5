import { describeLocation } from "../../core/location.js";
import { count, fixed, percent, significant } from "../../core/text.js";
import { FEWEST_PEAKS, LEAST_GRADIENT_WIND } from "../../cyclones/calibration.js";
import { REACH } from "../../cyclones/passage.js";
import { USUAL_COPY_SETTINGS } from "../../cyclones/shifted-tracks.js";
import { INFLOW_ANGLE, RADIUS_LAWS } from "../../cyclones/wind-field.js";
import { estimatorNamed } from "../../extremes/fit.js";
import type { StationCyclones } from "../../hazard/station-cyclones.js";
import type { TyphoonStudy } from "../../hazard/typhoon-study.js";
import * as tables from "../cyclone-tables.js";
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
import { periodInFigures } from "../wording.js";
import { working } from "../working/table.js";
import type { Chapter, ChapterContext } from "./chapter.js";

const UNMODELLED = [
  "Each storm is a round, steady vortex, whose size and shape follow from its depth and latitude and are not observed. Real storms have rain bands and second eyewalls.",
  "The ground is level and alike in every direction. Coasts, hills and the run of the wind over the sea are not modelled: one surface ratio stands for them all.",
  "A copy keeps its storm's pressures, whether the shift takes it over land or sea, and no storm is ever deepened. The rarest speeds rest on the model error.",
  `The climate of the years in use is taken to go on. Storms farther than ${REACH} km are left out.`,
];

function historicalBlocks(typhoon: TyphoonStudy): Block[] {
  const { name, id, time } = typhoon.hindcast[0]!;
  const storm = `${name ?? "the unnamed storm"} (${id})`;
  return [
    heading(3, "The storms of the past"),
    ...introduced(
      captioned("The worst storms at the site", tables.worstTable(typhoon)),
      (shown) => prose`${shown} ranks the storms of the past. ${tables.describeWorst(typhoon)}`,
    ),
    ...working(
      { caption: `The highest wind of ${storm}`, topic: "cyclone", groups: [typhoon] },
      (shown) =>
        prose`${shown} works out the worst, ${storm}, by hand. Its track is interpolated every ten minutes, and the wind at the site is highest at ${time} UTC.`,
    ),
  ];
}

function method({ model, crossCheck }: TyphoonStudy): Text[] {
  const { copies, modelError, radiusLaw, surfaceRatioError } = model;
  const errors =
    surfaceRatioError > 0 ? `, and for an error of ${percent(surfaceRatioError, 1)} in the measured surface ratio` : "";
  const shifted = `Each storm is copied ${copies} times. A copy is moved sideways by a random distance with a standard deviation of ${USUAL_COPY_SETTINGS.shift} km. Its radius and its peak are scattered too, with standard deviations of ${RADIUS_LAWS[radiusLaw].scatter} and ${modelError} in their logarithms. The speeds follow from ranking the peaks of all the copies. The confidence interval allows for the chance of which storms came, by resampling whole years${errors}. It does not allow for errors in the assumptions below.`;
  if (!crossCheck) return [shifted];
  const { rate, depth, speed, heading: course, distance } = crossCheck.distributions;
  return [
    shifted,
    `The cross-check follows the method of Shirato's lectures (Bago), and never governs. It draws ${count(crossCheck.simulatedYears, "year")} of straight, steady tracks from distributions fitted at closest approach and joined by their correlations: ${fixed(rate, 2)} storms a year (Poisson); a pressure deficit with a scale of ${fixed(depth.scale)} hPa and a shape of ${fixed(depth.shape, 2)} (Weibull); a median forward speed of ${fixed(speed.median)} m/s (log-normal); a mean heading of ${fixed(course.mean, 0)}° (von Mises); and a linear density of distance, of slope ${fixed(distance.slope, 2)}.`,
  ];
}

function simulatedBlocks(typhoon: TyphoonStudy): Block[] {
  const period = `${periodInFigures(typhoon.returnPeriod)}-year speed of cyclones`;
  const sectors = captioned(`The ${period} by direction, in m/s`, tables.sectorsTable(typhoon));
  const months = captioned(`The ${period} by month`, tables.monthsTable(typhoon));
  return [
    heading(3, "The simulation"),
    ...method(typhoon).map((text) => paragraph(text)),
    ...introduced(
      captioned("The speeds of cyclones alone, in m/s", tables.levelsTable(typhoon)),
      (name) => prose`${name} gives the results.`,
    ),
    paragraph(
      prose`${mention(sectors)} and ${mention(months)} give the speeds by direction and by month. ${tables.describeParts(typhoon)}`,
    ),
    sectors,
    months,
  ];
}

function assumptionBlocks(typhoon: TyphoonStudy): Block[] {
  const { pressureLaw: law } = typhoon.model;
  const filled =
    law &&
    prose`Where the tracks give no pressure, the depth in hPa is taken as ${{ math: `${significant(law.a, 4)} × V^${significant(law.b, 4)}` }}, with $V$ the highest wind in knots. That law is ${law.fixes > 0 ? `fitted to ${count(law.fixes, "position")} of the tracks` : "the Atlantic's"}.`;
  const inflow = `The surface wind is turned ${INFLOW_ANGLE}° toward the centre, which bears on directions only.`;
  return [
    heading(3, "Assumptions, and what they change"),
    ...introduced(
      captioned("The assumptions of the simulation", tables.sensitivityTable(typhoon)),
      (name) =>
        prose`${name} gives the effect of each assumption. It was found by simulating this site again, and is good to a few per cent.`,
    ),
    paragraph("The effects of the following assumptions are not known."),
    { kind: "list", items: [...UNMODELLED, ...(filled ? [filled] : []), inflow] },
  ];
}

function calibrationBlocks({ calibration, surfaceRatio }: StationCyclones): Block[] {
  const used = `The simulation beside this station takes ${significant(surfaceRatio, 3)}.`;
  if (!calibration)
    return [
      paragraph(
        `The surface ratio cannot be measured here, as that needs a location and daily or finer readings. ${used}`,
      ),
    ];
  const { periods, chosen, steps } = calibration;
  const rule = `The surface ratio is measured on the storms whose modelled gradient wind at the station reaches ${LEAST_GRADIENT_WIND} m/s, in each period of like measurement that has ${FEWEST_PEAKS} of them.`;
  const outcome = chosen ? periods.length > 1 && `The highest is that of ${chosen.period}.` : "No period has so many.";
  const rows = periods.map(({ period, storms, ratio, error }) => [
    period,
    `${storms}`,
    fixed(ratio, 3),
    error === null ? "too few storms" : percent(error, 1),
  ]);
  const ratios = captioned(
    "The surface ratio of each period",
    table(["Period", ...["Storms", "Ratio", "Error"].map(numeric)], rows),
  );
  const isListed = periods.length > (chosen ? 1 : 0);
  return [
    paragraph(sentences(rule, isListed && prose`${mention(ratios)} has the results.`, outcome, used)),
    ...(isListed ? [ratios] : []),
    ...working(
      { caption: "The measured surface ratio", topic: "cyclone", groups: chosen ? [{ steps }] : [] },
      (name) => prose`${name} works out the measured ratio.`,
    ),
  ];
}

function stationBlocks(station: StationCyclones, returnPeriod: number): Block[] {
  const { name, location, otherWinds: other } = station;
  return [
    heading(3, `Cyclones at ${name ?? "the station"}${location ? `, ${describeLocation(location)}` : ""}`),
    ...calibrationBlocks(station),
    ...(other
      ? working(
          { caption: "The fit to the other winds", topic: "fit", groups: [other] },
          (shown) =>
            prose`The station's other winds are its readings more than a day from the passage of any cyclone, in the years that the tracks cover. Their extremes are found by fitting ${estimatorNamed(other.method).inWords} (${shown}). The fit rests on ${other.basis}, and gives a ${periodInFigures(returnPeriod)}-year speed of ${fixed(other.speed)} m/s.`,
        )
      : []),
  ];
}

function write({ speeds, figure }: ChapterContext): Block[] {
  const typhoon = speeds.typhoon!;
  return [
    paragraph(
      `The winds of tropical cyclones are simulated from their recorded tracks. The model is simple: Holland's profile of the pressure gives Georgiou's gradient wind, the wind aloft, and one surface ratio, here ${significant(typhoon.model.surfaceRatio, 3)}, brings that down to 10 m. It is an estimate to set beside a record and the national code, and no substitute for a specialist's study. ${tables.SPEED_DEFINITION}`,
    ),
    ...introduced(
      figure("cyclone-tracks"),
      (name) => prose`${tables.describeTracks(typhoon)} ${name} shows the tracks.`,
    ),
    ...historicalBlocks(typhoon),
    ...simulatedBlocks(typhoon),
    ...assumptionBlocks(typhoon),
    ...typhoon.stations.flatMap((station) => stationBlocks(station, typhoon.returnPeriod)),
    ...introduced(figure("cyclone-peaks"), (name) => prose`${name} sets the modelled peaks against the observed ones.`),
  ];
}

export const cyclones: Chapter = {
  id: "cyclones",
  title: "Tropical cyclones",
  applies: ({ typhoon }) => typhoon !== undefined,
  cites: ["Bago"],
  write,
};
