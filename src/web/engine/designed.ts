import type { MaximaResult } from "../../extremes/maxima-analysis.js";
import { basicSpeedBlocks, speedBlocks } from "../../report/chapters/summary.js";
import { facts, headed, paragraph } from "../../report/document.js";
import { dynamicsBlocks } from "../../report/dynamics/blocks.js";
import { studyFigures } from "../../report/plots/figures.js";
import type { Figure } from "../../report/plots/theme.js";
import { recordFacts, yearsUsed } from "../../report/record-facts.js";
import { loadTables } from "../../report/structure/loads.js";
import { tunnelTestBlocks, verdictTables } from "../../report/structure/screening.js";
import type { Study } from "../../study/results.js";
import { type Evaluation, PROJECT_NAME, type StationView } from "./evaluation.js";
import { quantitiesOf } from "./quantities.js";

/** An evaluation whose plots are still to be drawn. */
export type Undrawn = Evaluation & { figures(): Figure[] };

/** Those that are shown without being asked for, in this order. Each kind of file has one at least. */
const MAIN_PLOTS = [
  ...["cyclone-hazard", "cyclone-tracks", "gumbel-plot", "annual-maxima", "storm-days"],
  ...["ground", "speed-up", "profile", "flutter", "buffeting"],
];

export function stationView(result: Omit<MaximaResult, "warnings">, path: StationView["path"]): StationView {
  const { record, maxima, yearStart } = result;
  return { path, record, maxima, yearStart, facts: [facts([...recordFacts(record), ["Years", yearsUsed(result)]])] };
}

function figuresShown(figures: readonly Figure[], all: boolean): Figure[] {
  return [
    ...MAIN_PLOTS.flatMap((wanted) => figures.filter(({ name }) => name === wanted)),
    ...figures.filter(({ name }) => all && !MAIN_PLOTS.includes(name)),
  ];
}

/** What the page shows of a design, in the memo's own words. */
export function designed(study: Study, allPlots: boolean): Undrawn {
  const { speeds, presentation } = study;
  const { station, project, inputs, warnings, defaults } = speeds;
  const index = project.stations?.findIndex(({ name }) => name === station?.name);
  return {
    problems: [],
    design: {
      speeds: [
        ...basicSpeedBlocks(speeds, presentation.alsoIn),
        ...(project.notes ? [paragraph(project.notes, "note")] : []),
        ...speedBlocks(speeds, presentation.alsoIn),
      ],
      structure: [
        ...headed("Aerodynamic screening", verdictTables(speeds, true)),
        ...headed("Flutter and buffeting", speeds.dynamics ? dynamicsBlocks(speeds.dynamics) : []),
        ...headed("Static wind loads", loadTables(speeds.loads)),
        ...headed("Wind tunnel tests", tunnelTestBlocks(speeds)),
      ],
      defaults: defaults.filter(({ informative }) => !informative),
      summary: {
        project,
        inputs: inputs.filter(({ file }) => file !== PROJECT_NAME),
        quantities: quantitiesOf(speeds),
        warnings,
      },
    },
    warnings,
    station: station
      ? stationView(station, index === undefined ? ["station"] : ["stations", Math.max(0, index)])
      : undefined,
    figures: () => figuresShown(studyFigures(study), allPlots),
  };
}
