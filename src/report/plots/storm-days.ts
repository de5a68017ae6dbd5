import { fixed } from "../../core/text.js";
import type { Episode } from "../../extremes/episodes.js";
import { ACCENT, type Figure, GREY, INK, plot, quantity, WIDTH } from "./theme.js";

const ACROSS = 3;
const PANEL = { width: (WIDTH - 24) / ACROSS, height: 90 };
const MOST_ARROWS = 15;
/** It points down, as a wind from the north blows, and is turned clockwise by the direction. */
const ARROW = "M0,-1L0,1M-0.45,0.35L0,1L0.45,0.35";
const LINES = [
  { kind: "mean", colour: ACCENT, dash: [1, 0] },
  { kind: "gust", colour: GREY, dash: [3, 2] },
];

/** One reading's direction in each of some equal times; the middle one is the maximum's own. */
function arrowsOf({ readings, reach }: Episode): { days: number; direction: number }[] {
  const spacing = (2 * reach) / (MOST_ARROWS - 1);
  const offset = (days: number): number => Math.abs(days / spacing - Math.round(days / spacing));
  const nearestLast = readings
    .flatMap(({ days, direction }) => (direction === null ? [] : [{ days, direction }]))
    .sort((a, b) => offset(b.days) - offset(a.days));
  return [...new Map(nearestLast.map((arrow) => [Math.round(arrow.days / spacing), arrow])).values()];
}

function linesOf({ readings, holds }: Episode): { days: number; speed: number | null; kind: string }[] {
  const other = holds === "mean" ? "gust" : "mean";
  return [
    ...readings.map(({ days, speed }) => ({ days, speed, kind: holds })),
    ...(readings.some((each) => each.other !== null)
      ? readings.map(({ days, other: speed }) => ({ days, speed, kind: other }))
      : []),
  ];
}

const only = (part: string): object[] => [{ filter: { field: "part", equal: part } }];

/** What one panel draws. `lines` are those of all panels, which share one legend. */
function panelLayers(lines: readonly { kind: string }[]): object[] {
  const kinds = LINES.filter(({ kind }) => lines.some((line) => line.kind === kind));
  const byKind = (range: unknown[]): object => ({
    field: "kind",
    type: "nominal",
    scale: { domain: kinds.map(({ kind }) => kind), range },
    legend: kinds.length > 1 ? { symbolType: "stroke", symbolSize: 400 } : null,
  });
  return [
    {
      transform: only("line"),
      mark: { type: "line", strokeWidth: 1.2, invalid: "break-paths-show-domains" },
      encoding: {
        color: byKind(kinds.map(({ colour }) => colour)),
        strokeDash: byKind(kinds.map(({ dash }) => dash)),
      },
    },
    // A reading between two gaps has no line.
    {
      transform: only("line"),
      mark: { type: "circle", size: 5, opacity: 1 },
      encoding: { color: byKind(kinds.map(({ colour }) => colour)) },
    },
    { transform: only("peak"), mark: { type: "point", size: 45, stroke: INK, strokeWidth: 1.2, opacity: 1 } },
    {
      transform: only("arrow"),
      mark: { type: "point", shape: ARROW, size: 90, stroke: INK, strokeWidth: 1, opacity: 1 },
      encoding: { angle: { field: "direction", type: "quantitative", scale: null } },
    },
  ];
}

export function stormDays(episodes: readonly Episode[], panelSize = PANEL): Figure {
  const panels = episodes.map((episode) => ({
    title: `${episode.time}, ${fixed(episode.measured)} m/s${episode.suspect ? " (suspect)" : ""}`,
    lines: linesOf(episode),
    arrows: arrowsOf(episode),
    episode,
  }));
  const lines = panels.flatMap((panel) => panel.lines);
  const hasArrows = panels.some(({ arrows }) => arrows.length > 0);
  const top = (hasArrows ? 1.25 : 1.08) * Math.max(...lines.map(({ speed }) => speed ?? 0));
  const values = panels.flatMap(({ title: panel, lines: own, arrows, episode }) =>
    [
      ...own.map((point) => ({ part: "line", ...point })),
      ...arrows.map((arrow) => ({ part: "arrow", ...arrow, speed: 0.92 * top })),
      { part: "peak", days: 0, speed: episode.measured },
    ].map((row) => ({ panel, ...row, days: Number(row.days.toFixed(4)) })),
  );

  const reach = 1.07 * Math.max(...episodes.map((episode) => episode.reach));
  const x = quantity(
    "days",
    "Days from the maximum",
    { domain: [-reach, reach], nice: false },
    { grid: false, tickMinStep: 1 },
  );
  const y = quantity("speed", "As measured (m/s)", { domain: [0, top], nice: false }, { tickCount: 5 });
  const spec = plot({
    data: { values },
    facet: {
      field: "panel",
      type: "nominal",
      sort: panels.map(({ title }) => title),
      // On one line, a title is reckoned wider than its panel, and pushes the panels apart.
      header: { title: null, labelExpr: "split(datum.value, ', ')", labelFontSize: 11, labelPadding: 3 },
    },
    resolve: { axis: { x: "independent" } },
    columns: ACROSS,
    spacing: { row: 8, column: 12 },
    spec: {
      ...panelSize,
      encoding: { x, y },
      layer: panelLayers(lines),
    },
  });
  const which = episodes.some(({ suspect }) => suspect) ? "highest and the suspect" : "highest";
  return {
    name: "storm-days",
    caption: `The panels show the days around the ${which} annual maxima.${hasArrows ? " Arrows fly with the wind, north being up." : ""} A true storm lifts both gust and mean speed, and the wind usually turns as it passes.`,
    spec,
  };
}
