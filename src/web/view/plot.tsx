import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { fixed } from "../../core/text.js";
import type { ShownUnit } from "../../core/units.js";
import type { AnnualMaximum } from "../../extremes/annual-maxima.js";
import type { Spot } from "../../report/plots/theme.js";
import { alsoAs } from "../../report/wording.js";
import type { Plot } from "../engine/evaluation.js";
import { svgAddress } from "../engine-client.js";

interface PlotProps {
  plot: Plot;
  alsoIn: ShownUnit | undefined;
  /** A plot of storms has other points too, which can only be pointed at. */
  maxima: readonly AnnualMaximum[];
  onYear(year: number): void;
}

/** Where each key leads, among points that stand from left to right. */
const MOVES: Record<string, (from: number, last: number) => number> = {
  ArrowLeft: (from) => Math.max(0, from - 1),
  ArrowRight: (from, last) => Math.min(last, from + 1),
  Home: () => 0,
  End: (_, last) => last,
};

/** The plot is a picture, in which no text can act. Tab reaches one of its points, and the arrows the others. */
export function PlotView({
  plot: { name, caption, svg, width, height, spots: all },
  alsoIn,
  maxima,
  onYear,
}: PlotProps): JSX.Element {
  const address = useMemo(() => svgAddress(svg), [svg]);
  const spots = all.toSorted((a, b) => a.x - b.x);
  const [pointedAt, setPointedAt] = useState<number>();
  const [entry, setEntry] = useState(0);
  const pointed = pointedAt === undefined ? undefined : spots[pointedAt];
  const place = ({ x, y }: Spot): JSX.CSSProperties => ({
    left: `${(100 * x) / width}%`,
    top: `${(100 * y) / height}%`,
  });
  const describe = ({ time, speed }: Spot): string => `${time}: ${fixed(speed)} m/s${alsoAs(speed, alsoIn)}`;
  const isMaximum = (spot: Spot): boolean => maxima.some(({ year, time }) => year === spot.year && time === spot.time);
  const move = (event: JSX.TargetedKeyboardEvent<HTMLElement>, from: number): void => {
    const to = MOVES[event.key]?.(from, spots.length - 1);
    if (to === undefined) return;
    event.preventDefault();
    event.currentTarget.parentElement!.querySelectorAll<HTMLElement>(".spot")[to]!.focus();
  };
  return (
    <figure id={name} style={{ maxWidth: 1.25 * width }}>
      <div class="plot">
        <img src={address} width={width} height={height} alt={caption} />
        {spots.map((spot, i) => (
          <button
            type="button"
            class="spot"
            tabIndex={i === Math.min(entry, spots.length - 1) ? 0 : -1}
            style={place(spot)}
            aria-label={describe(spot)}
            onPointerEnter={() => setPointedAt(i)}
            onPointerLeave={() => setPointedAt(undefined)}
            onFocus={() => {
              setEntry(i);
              setPointedAt(i);
            }}
            onBlur={() => setPointedAt(undefined)}
            onKeyDown={(event) => move(event, i)}
            aria-disabled={!isMaximum(spot)}
            onClick={() => isMaximum(spot) && onYear(spot.year)}
          />
        ))}
        {pointed && (
          <div role="tooltip" style={{ ...place(pointed), translate: `${(-100 * pointed.x) / width}% -130%` }}>
            {describe(pointed)}
            <small>
              {isMaximum(pointed) ? "Click or press Enter to look at it" : "Not the highest of its year"}; ← → for the
              others
            </small>
          </div>
        )}
      </div>
      <figcaption>{caption}</figcaption>
    </figure>
  );
}
