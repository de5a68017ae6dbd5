import type { MaximaResult } from "../../extremes/maxima-analysis.js";
import { basicSpeedBlocks, speedBlocks } from "../../report/chapters/summary.js";
import { facts, headed, paragraph } from "../../report/document.js";
import { dynamicsBlocks } from "../../report/dynamics/blocks.js";
import { AS_REDUCED, fitFigures, studyFigures } from "../../report/plots/figures.js";
import type { Figure } from "../../report/plots/theme.js";
import { recordFacts, yearsUsed } from "../../report/record-facts.js";
import { loadTables } from "../../report/structure/loads.js";
import { tunnelTestBlocks, verdictTables } from "../../report/structure/screening.js";
import type { PresentedRecord, Study } from "../../study/results.js";
import { type Evaluation, PROJECT_NAME, type Showing, type StationView } from "./evaluation.js";
import { quantitiesOf } from "./quantities.js";

/** An evaluation whose plots are still to be drawn. */
export type Undrawn = Evaluation & { figures(): Figure[] };

/** Those that are shown without being asked for, in this order. Each kind of file has one at least. */
const MAIN_PLOTS = [
  ...["cyclone-hazard", "cyclone-tracks", "gumbel-plot", "annual-maxima", "storm-days"],
  ...["stations", "mast", "ground", "speed-up", "profile", "flutter", "buffeting"],
];

export function stationView(
  result: Omit<MaximaResult, "warnings">,
  path: StationView["path"],
  name?: string,
): StationView {
  const { record, maxima, yearStart } = result;
  return {
    path,
    name,
    record,
    maxima,
    yearStart,
    facts: [facts([...recordFacts(record), ["Years", yearsUsed(result)]])],
  };
}

function figuresShown(figures: readonly Figure[], all: boolean): Figure[] {
  return [
    ...MAIN_PLOTS.flatMap((wanted) => figures.filter(({ name }) => name === wanted)),
    ...figures.filter(({ name }) => all && !MAIN_PLOTS.includes(name)),
  ];
}

/** Where there are several stations, a record's plots say whose they are. */
export function ofStation(name: string | null | undefined, figures: Figure[]): Figure[] {
  return name ? figures.map((figure) => ({ ...figure, caption: `${name}: ${figure.caption}` })) : figures;
}

/** The memo's plots, but with those of the governing station's record replaced by those of the one that is shown. */
function figuresWith(study: Study, record: PresentedRecord | undefined): Figure[] {
  const figures = studyFigures(study);
  const { station, stations } = study.speeds;
  if (!station || !record || stations.length === 0) return figures;
  const replaced = fitFigures(station, study.presentation.fits!).map(({ name }) => name);
  const own = ofStation(record.study.name, fitFigures(record.study, record.fits(), AS_REDUCED));
  return [...own, ...figures.filter(({ name }) => !replaced.includes(name))];
}

/** What the page shows of a design, in the memo's own words. */
export function designed(study: Study, showing: Showing): Undrawn {
  const { speeds, presentation } = study;
  const { station, project, inputs, warnings, defaults } = speeds;
  const { records = [] } = presentation;
  const stations = records.map(({ study: own }, i) =>
    project.stations ? stationView(own, ["stations", i], project.stations[i]!.name) : stationView(own, ["station"]),
  );
  const governing = records.findIndex((each) => each.study === station);
  const shown = showing.station !== undefined && showing.station < records.length ? showing.station : governing;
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
    stations,
    shown: stations[shown],
    figures: () => figuresShown(figuresWith(study, records[shown]), showing.allPlots),
  };
}
