import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { SHOWN_UNITS } from "../../core/units.js";
import type { Summary, Workspace } from "../engine/evaluation.js";
import type { Evaluating } from "../use-evaluation.js";
import { Blocks } from "./blocks.js";
import { Assumptions, Doubts } from "./doubts.js";
import { Downloads } from "./downloads.js";
import { useProject } from "./form/editing.js";
import { MaximumDialog } from "./maximum.js";
import { Obstacles } from "./obstacles.js";
import { Pinned } from "./pinned.js";
import { PlotView } from "./plot.js";
import { RecordPreview } from "./preview/record-preview.js";
import { CancelledPanel, Progress } from "./progress.js";
import { MaximaTable } from "./years.js";

interface ResultsProps extends Evaluating {
  workspace: Workspace;
  allPlots: boolean;
  onAllPlots(all: boolean): void;
  /** Puts an earlier workspace back. */
  onRestore(workspace: Workspace): void;
  onArchived(workspace: Workspace): void;
}

export function Results(props: ResultsProps): JSX.Element {
  const {
    evaluation,
    evaluated,
    plots,
    stale,
    stalePlots,
    cancelled,
    again,
    workspace,
    allPlots,
    onAllPlots,
    onRestore,
    onArchived,
  } = props;
  const { read } = useProject();
  const [year, setYear] = useState<number>();
  const [pin, setPin] = useState<{ summary: Summary; workspace: Workspace }>();
  const [preparing, setPreparing] = useState<string>();
  const { station, design } = evaluation ?? {};
  const pane = useRef<HTMLElement>(null);
  // That the speeds have come or gone must not happen out of sight.
  useEffect(() => pane.current!.scrollTo(0, 0), [design === undefined]);
  /** Each of these buttons takes itself away. */
  const fromTop = (act: () => void) => (): void => {
    act();
    pane.current!.focus();
    pane.current!.scrollTo(0, 0);
  };
  const pinThis = fromTop(() => setPin({ summary: design!.summary, workspace: evaluated! }));

  const alsoIn = SHOWN_UNITS.find((unit) => unit === read(["alsoIn"]));
  const maximum = station?.maxima.find((each) => each.year === year);
  const record = station && (
    <section id="record">
      <h2>What was read</h2>
      <Blocks blocks={station.facts} />
    </section>
  );
  return (
    <main ref={pane} aria-busy={stalePlots} aria-label="Results" tabIndex={-1}>
      {(stalePlots || preparing) && (
        <Progress task={preparing ?? "Calculating"} alone={!evaluation || preparing !== undefined} />
      )}
      {cancelled && <CancelledPanel onAgain={again} />}
      <RecordPreview />
      {evaluation && (
        <div class="outcome" data-stale={stale}>
          {!design && <Obstacles />}
          {pin && (
            <Pinned
              pinned={pin.summary}
              now={design?.summary}
              onBack={fromTop(() => onRestore(pin.workspace))}
              onPin={pinThis}
              onUnpin={fromTop(() => setPin(undefined))}
            />
          )}
          {design && (
            <>
              <section id="speeds">
                <Blocks blocks={design.speeds} />
              </section>
              <Downloads workspace={workspace} onWork={setPreparing} onArchived={onArchived}>
                {!pin && (
                  <button type="button" class="pin" onClick={pinThis}>
                    Pin this result
                  </button>
                )}
              </Downloads>
            </>
          )}
          {!design && record}
          <Doubts warnings={evaluation.warnings} complete={design !== undefined} />
          {design && (
            <>
              <Assumptions defaults={design.defaults} />
              <section id="structure">
                <Blocks blocks={design.structure} />
              </section>
            </>
          )}
          <div data-stale={stalePlots && !stale}>
            {plots.map((plot) => (
              <PlotView key={plot.name} plot={plot} alsoIn={alsoIn} maxima={station?.maxima ?? []} onYear={setYear} />
            ))}
          </div>
          {design && (
            <button type="button" onClick={() => onAllPlots(!allPlots)}>
              {allPlots ? "Show the main plots only" : "Show all the memo's plots"}
            </button>
          )}
          {design && record}
          {station && <MaximaTable station={station} onYear={setYear} />}
        </div>
      )}
      {station && maximum && (
        <MaximumDialog workspace={evaluated!} station={station} maximum={maximum} onClose={() => setYear(undefined)} />
      )}
    </main>
  );
}
