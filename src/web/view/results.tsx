import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Summary, Workspace } from "../engine/evaluation.js";
import type { Evaluating } from "../use-evaluation.js";
import { Blocks } from "./blocks.js";
import { Assumptions, Doubts } from "./doubts.js";
import { Downloads } from "./downloads.js";
import { Obstacles } from "./obstacles.js";
import { Pinned } from "./pinned.js";
import { RecordPreview } from "./preview/record-preview.js";
import { CancelledPanel, Progress } from "./progress.js";
import { PlotsAndMaxima, type ShowingProps, StationChoice, WhatWasRead } from "./record.js";

interface ResultsProps extends ShowingProps {
  evaluating: Evaluating;
  workspace: Workspace;
  /** The project's text stands at the side, in place of the form. */
  showsText: boolean;
  /** Puts an earlier workspace back. */
  onRestore(workspace: Workspace): void;
  onArchived(workspace: Workspace): void;
}

export function Results(props: ResultsProps): JSX.Element {
  const { evaluating, workspace, showsText, showing, onShowing, onRestore, onArchived } = props;
  const { evaluation, evaluated, stale, stalePlots, cancelled, again } = evaluating;
  const [pin, setPin] = useState<{ summary: Summary; workspace: Workspace }>();
  const [preparing, setPreparing] = useState<string>();
  const design = evaluation?.design;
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
  const choice = evaluation && <StationChoice {...{ evaluation, showing, onShowing }} />;
  return (
    <main ref={pane} aria-busy={stalePlots} aria-label="Results" tabIndex={-1}>
      {(stalePlots || preparing) && (
        <Progress task={preparing ?? "Calculating"} alone={!evaluation || preparing !== undefined} />
      )}
      {cancelled && <CancelledPanel onAgain={again} />}
      <RecordPreview />
      {evaluation && (
        <div class="outcome" data-stale={stale}>
          {!design && <Obstacles showsText={showsText} />}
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
          {!design && choice}
          {!design && <WhatWasRead station={evaluation.shown} />}
          <Doubts warnings={evaluation.warnings} complete={design !== undefined} />
          {design && (
            <>
              <Assumptions defaults={design.defaults} />
              <section id="structure">
                <Blocks blocks={design.structure} />
              </section>
            </>
          )}
          {design && choice}
          <PlotsAndMaxima {...{ evaluating, showing, onShowing }} />
        </div>
      )}
    </main>
  );
}
