import { capitalised, fixed, significant } from "../../core/text.js";
import type { TyphoonStudy } from "../../hazard/typhoon-study.js";
import type { SpeedsDocument } from "../../study/results.js";
import { sourcesTable } from "../cyclone-tables.js";
import {
  type Block,
  captioned,
  introduced,
  mention,
  numeric,
  paragraph,
  prose,
  sentences,
  type Text,
  table,
} from "../document.js";
import { periodInFigures, u10InFigures } from "../wording.js";
import { working } from "../working/table.js";
import type { Chapter, ChapterContext } from "./chapter.js";
import { leadingPlot, reasonGiven } from "./summary.js";

const CAPTION = "The basic wind speed";

const RULES: Record<TyphoonStudy["governs"], string> = {
  highest: "At each return period, and in each season, the highest of them governs.",
  simulation: "The simulation was chosen to govern, whatever the other sources give.",
  record: "The record was chosen to govern, whatever the simulation gives.",
};

function describeFactors({ typhoon, project: { basicSpeed: stated = {} } }: SpeedsDocument): Text {
  const { margin = 1, siteRatio = 1, roundUpTo, adopt } = stated;
  return sentences(
    typhoon!.sources.some(({ kind }) => kind === "combination") &&
      "Cyclones and the other winds at a station are independent, so their yearly rates of exceeding a speed add up. The interval of that sum joins the errors of the two, and is approximate.",
    margin === 1 ? "No margin is applied." : `The margin of ${margin} multiplies every derived speed.`,
    siteRatio > 1 && `The ratio of ${siteRatio} between site and station multiplies the simulated speeds too.`,
    siteRatio < 1 &&
      `The ratio of ${siteRatio} between site and station does not lower the simulated speeds, which are those of the site itself.`,
    roundUpTo !== undefined &&
      adopt === undefined &&
      "Each source is rounded up by itself, and its speeds at other return periods rise in the same proportion.",
    adopt !== undefined &&
      "The speeds of each source are scaled to the adopted one, but those of cyclones alone are not scaled up where there is another source.",
  );
}

function periodsBlocks({ sources, byPeriod }: TyphoonStudy): Block[] {
  if (sources.length < 2) return [];
  const rows = byPeriod.map(({ returnPeriod, speeds, governs }) => [
    significant(returnPeriod, 4),
    ...speeds.map((speed, i): Text => (sources[i]!.name === governs ? { strong: fixed(speed) } : fixed(speed))),
    capitalised(governs),
  ]);
  const columns = [numeric("Years"), ...sources.map(({ name }) => numeric(capitalised(name))), "Governs"];
  return introduced(
    captioned("The speed by each source at each return period, in m/s", table(columns, rows)),
    (name) => prose`${name} shows which source governs at each return period, after any margin, rounding or adoption.`,
  );
}

function sourcesBlocks({ speeds, figure }: ChapterContext, typhoon: TyphoonStudy): Block[] {
  const { working: simulated, reason, governs, sources } = typhoon;
  const winner = sources.find((source) => source.governs)!;
  const plot = figure("cyclone-hazard");
  const groups = [
    ...(simulated ? [{ title: capitalised(simulated.source), steps: simulated.steps }] : []),
    { title: `From ${winner.name} to the basic wind speed`, steps: speeds.basicSpeed.steps },
  ];
  return [
    ...introduced(captioned("The sources of the basic wind speed", sourcesTable(typhoon)), (name) =>
      sentences(
        prose`${name} gives the speed by each source${plot ? prose`, and ${mention(plot)} their curves` : ""}.`,
        sources.length > 1 && RULES[governs],
        describeFactors(speeds),
        reasonGiven(reason),
        reasonGiven(speeds.project.basicSpeed?.reason),
      ),
    ),
    ...(plot && leadingPlot(speeds) !== plot.figure.name ? [plot] : []),
    ...periodsBlocks(typhoon),
    ...working({ caption: CAPTION, topic: "basicSpeed", groups }, (name) => prose`${name} works out the result.`),
  ];
}

function write(context: ChapterContext): Block[] {
  const { typhoon, station, basicSpeed, project, u10 } = context.speeds;
  if (typhoon) return sourcesBlocks(context, typhoon);
  const { margin, siteRatio, returnPeriod, steps } = basicSpeed;
  const reason = reasonGiven(project.basicSpeed?.reason);
  const result = prose`$U_10$ = ${u10InFigures(u10)} m/s`;
  const table = { caption: CAPTION, topic: "basicSpeed", groups: [{ steps }] } as const;
  if (!station && basicSpeed.derived !== null)
    return working(table, (name) => sentences(prose`${name} converts the given speed to ${result}.`, reason));
  if (!station) {
    const adopted = prose`The basic wind speed ${result} is adopted, with a return period of ${periodInFigures(returnPeriod)} years.`;
    const source = reason ?? "No source is recorded for it.";
    // A return period that follows from a service life has a working of its own.
    return steps.some(({ kind }) => kind === "formula")
      ? working(table, (name) => sentences(adopted, source, prose`${name} works out the return period.`))
      : [paragraph(sentences(adopted, source))];
  }
  const plainly =
    margin === 1 &&
    siteRatio === 1 &&
    (station.siteRatios
      ? "No margin is added. The readings were already carried to the site, so no further ratio is applied."
      : "No margin is added, and the wind at the site is taken to be that at the station.");
  const { roundUpTo, adopt } = project.basicSpeed ?? {};
  if (plainly && adopt === undefined) {
    const outcome =
      roundUpTo === undefined
        ? prose`The basic wind speed is therefore the fitted one, ${result}.`
        : prose`The fitted speed of ${basicSpeed.fitted!} m/s is rounded up to a multiple of ${roundUpTo} m/s, which gives ${result}.`;
    return [paragraph(sentences(plainly, outcome, reason))];
  }
  return working(table, (name) => sentences(plainly, prose`${name} leads from the fitted speed to ${result}.`, reason));
}

export const basicSpeed: Chapter = { id: "basic-speed", title: CAPTION, applies: () => true, write };
