import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { isDailyOrFiner } from "../../core/calendar.js";
import { coveragePercent, fixed } from "../../core/text.js";
import type { AnnualMaximum } from "../../extremes/annual-maxima.js";
import { yearName } from "../../report/wording.js";
import type { Plot, StationView, Workspace } from "../engine/evaluation.js";
import { svgAddress, useEngine } from "../engine-client.js";
import { type Decision, decided, decisionOn } from "../remedies.js";
import { Dialog } from "./dialog.js";
import { useProject } from "./form/editing.js";
import { ReasonField, saidOf } from "./reason.js";

interface MaximumProps {
  workspace: Workspace;
  station: StationView;
  maximum: AnnualMaximum;
  onClose(): void;
}

function DaysAround({ workspace, station, maximum: { year, time } }: Omit<MaximumProps, "onClose">): JSX.Element {
  const engine = useEngine();
  const [found, setFound] = useState<{ plot?: Plot; failure?: string }>();
  useEffect(() => {
    engine
      .ask((worker) => worker.daysAround(engine.jobOf(workspace), station.path, year))
      .then(
        (plot) => setFound({ plot }),
        (error: Error) => setFound({ failure: error.message }),
      );
  }, []);
  if (!found) return <p class="note days">Drawing the days around it…</p>;
  if (!found.plot)
    return (
      <p class="note">
        {found.failure ?? "The record has no daily readings here, so the days around it cannot be shown."}
      </p>
    );
  const { svg, width, height } = found.plot;
  return (
    <figure class="days">
      <img src={svgAddress(svg)} width={width} height={height} alt={`The days around ${time}`} />
      <figcaption>
        A storm lifts the readings beside it too, and the wind usually turns. Arrows fly with the wind, north being up.
      </figcaption>
    </figure>
  );
}

function About({ workspace, station, maximum }: Omit<MaximumProps, "onClose">): JSX.Element {
  const { time, measured, file, line, coverage, direction } = maximum;
  return (
    <>
      <p>
        {fixed(measured)} m/s as measured{direction === null ? "" : `, from ${fixed(direction, 0)}°`}, at {time} ({file}
        , line {line}). {coveragePercent(coverage)} of the year was observed.
      </p>
      <DaysAround workspace={workspace} station={station} maximum={maximum} />
    </>
  );
}

/** A year's maximum among the days around it. It can be excluded or vouched for, with a reason; or that is taken back. */
export function MaximumDialog({ workspace, station, maximum, onClose }: MaximumProps): JSX.Element {
  const { read, edit } = useProject();
  const [reason, setReason] = useState("");
  const { year, time } = maximum;
  const title = `The maximum of ${yearName(year, station.yearStart)}${station.name ? ` at ${station.name}` : ""}`;
  const about = <About {...{ workspace, station, maximum }} />;

  // As it was on opening, so that the dialog does not change its face while it closes.
  const [made] = useState(() => decisionOn(read, station, maximum));
  if (made) {
    const excluded = made.action === "exclude";
    return (
      <Dialog
        wide
        title={title}
        action={excluded ? "Restore" : "Take that back"}
        onAction={() =>
          edit([[made.path, undefined]], `${made.what} is no longer ${excluded ? "excluded" : "vouched for"}.`)
        }
        onClose={onClose}
      >
        {about}
        <p>
          {made.what} is {excluded ? "excluded" : "kept"} for this reason: {made.reason}
        </p>
      </Dialog>
    );
  }

  const decide = (action: Decision["action"], span: Decision["span"]) => (): void => {
    const decision = { action, span, station: station.path };
    edit([decided(decision, reason.trim(), read)], saidOf(decision));
  };
  const hasDays = isDailyOrFiner(station.record.resolution);
  const value = hasDays ? { date: time } : { year };
  return (
    <Dialog
      wide
      neutral
      title={title}
      action="Exclude the year"
      onAction={decide("exclude", { year })}
      others={{ ...(hasDays && { "Exclude this value": decide("exclude", value) }), "Keep it": decide("keep", value) }}
      onClose={onClose}
    >
      {about}
      <ReasonField reason={reason} onReason={setReason} />
    </Dialog>
  );
}
