import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { SHOWN_UNITS } from "../../core/units.js";
import type { Evaluation, Showing, StationView } from "../engine/evaluation.js";
import type { Evaluating } from "../use-evaluation.js";
import { Blocks } from "./blocks.js";
import { useProject } from "./form/editing.js";
import { MaximumDialog } from "./maximum.js";
import { PlotView } from "./plot.js";
import { MaximaTable } from "./years.js";

export interface ShowingProps {
  showing: Showing;
  onShowing(showing: Showing): void;
}

/** Of several stations, the one whose record, plots and maxima are shown. */
export function StationChoice({
  evaluation: { stations, shown },
  showing,
  onShowing,
}: ShowingProps & { evaluation: Evaluation }): JSX.Element | null {
  if (stations.length < 2) return null;
  return (
    <fieldset class="buttons ways station-choice">
      <legend>Show the record of</legend>
      {stations.map(({ name, path: [, index] }) => (
        <button
          type="button"
          aria-pressed={index === shown?.path[1]}
          onClick={() => onShowing({ ...showing, station: Number(index) })}
        >
          {name}
        </button>
      ))}
    </fieldset>
  );
}

export function WhatWasRead({ station }: { station: StationView | undefined }): JSX.Element | null {
  if (!station) return null;
  return (
    <section id="record">
      <h2>What was read{station.name && `: ${station.name}`}</h2>
      <Blocks blocks={station.facts} />
    </section>
  );
}

/** The plots and the table of maxima, from either of which a year's maximum is opened. */
export function PlotsAndMaxima({
  evaluating,
  showing,
  onShowing,
}: ShowingProps & { evaluating: Evaluating }): JSX.Element {
  const { evaluation, evaluated, plots, stale, stalePlots } = evaluating;
  const { design, shown } = evaluation!;
  const { read } = useProject();
  const [year, setYear] = useState<number>();
  const alsoIn = SHOWN_UNITS.find((unit) => unit === read(["alsoIn"]));
  const maximum = shown?.maxima.find((each) => each.year === year);
  return (
    <>
      <div data-stale={stalePlots && !stale}>
        {plots.map((plot) => (
          <PlotView key={plot.name} plot={plot} alsoIn={alsoIn} maxima={shown?.maxima ?? []} onYear={setYear} />
        ))}
      </div>
      {design && (
        <button type="button" onClick={() => onShowing({ ...showing, allPlots: !showing.allPlots })}>
          {showing.allPlots ? "Show the main plots only" : "Show all the memo's plots"}
        </button>
      )}
      {design && <WhatWasRead station={shown} />}
      {shown && <MaximaTable station={shown} onYear={setYear} />}
      {shown && maximum && (
        <MaximumDialog workspace={evaluated!} station={shown} maximum={maximum} onClose={() => setYear(undefined)} />
      )}
    </>
  );
}
