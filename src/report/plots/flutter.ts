import { toldApart } from "../../core/names.js";
import { excerpt, fixed, roundedTo } from "../../core/text.js";
import type { StateDynamics } from "../../structure/dynamics/design.js";
import type { Branch } from "../../structure/dynamics/flutter/branches.js";
import { MOTION_NAMES } from "../../structure/dynamics/model.js";
import { ACCENT, DASHES, type Figure, GREY, INK, plot, quantity, WIDTH } from "./theme.js";

const MOST_NAMED = 6;

/** Those that flutter come first, then the lowest of twist, of heave and of sway. */
function namedModes({ flutter, modes }: StateDynamics): Map<string, string> {
  const lowest = ["twist", "z", "y"].flatMap((wanted) =>
    modes
      .filter(({ motion }) => motion === wanted)
      .sort((a, b) => a.frequency - b.frequency)
      .slice(0, 2),
  );
  const names = [...new Set([...(flutter?.modes ?? []), ...lowest].map(({ name }) => name))].slice(0, MOST_NAMED);
  const labels = names.map((name) => {
    const { motion } = modes.find((mode) => mode.name === name)!;
    const kind = motion ? MOTION_NAMES[motion] : "";
    return name.includes(kind) ? excerpt(name, 24) : `${excerpt(name, 24)}: ${kind}`;
  });
  return new Map(toldApart(labels).map((label, i) => [names[i]!, label]));
}

/** The speeds at which an upright line is drawn. */
function markedSpeeds(
  { critical, reference, tableReach }: StateDynamics,
  fastest: number,
): { speed: number; label: string }[] {
  return [
    { speed: reference, label: `reference speed ${fixed(reference)}` },
    ...(critical ? [{ speed: critical.speed, label: `${critical.by} ${fixed(critical.speed)}` }] : []),
    ...(tableReach !== null && tableReach < fastest
      ? [{ speed: tableReach, label: `derivatives end at ${fixed(tableReach)}` }]
      : []),
  ];
}

/** The branch that ends lowest sets the scale: one of heave may be damped twenty times as much. */
function dampingAxis(branches: readonly Branch[]): object {
  const [weakest = []] = branches
    .map(({ points }) => points.map(({ damping }) => 100 * damping))
    .filter((each) => each.length > 0)
    .sort((a, b) => a.at(-1)! - b.at(-1)!);
  const top = 1.6 * Math.max(1.5, ...weakest);
  return quantity("damping", "Damping ratio (%)", { domain: [-0.2 * top, top], nice: false });
}

/** A label stands on the side of its line that has more room, and `row` lines from the top. */
function speedLabel(mark: { speed: number }, row: number, fastest: number, x: object): object {
  const beside = mark.speed > fastest / 2 ? { align: "right", dx: -4 } : { align: "left", dx: 4 };
  return {
    data: { values: [mark] },
    mark: { type: "text", ...beside, y: 10 + 13 * row },
    encoding: { x, text: { field: "label" } },
  };
}

export function flutterPlot(state: StateDynamics, branches: readonly Branch[]): Omit<Figure, "name"> {
  const named = namedModes(state);
  const rows = branches.flatMap(({ mode, points }) =>
    points.map(({ speed, frequency, damping }) => ({
      mode: named.get(mode) ?? mode,
      isNamed: named.has(mode),
      speed: roundedTo(speed, 5),
      frequency: roundedTo(frequency, 5),
      damping: roundedTo(100 * damping, 4),
    })),
  );
  const fastest = Math.max(state.reference, ...branches.map(({ points }) => points.at(-1)?.speed ?? 0));
  const shown = rows.filter(({ isNamed }) => isNamed);
  const marks = markedSpeeds(state, fastest);
  const x = quantity("speed", "Mean wind speed at the deck (m/s)", { domain: [0, 1.02 * fastest], nice: false });
  const strokeDash = {
    field: "mode",
    type: "nominal",
    scale: { domain: [...named.values()], range: DASHES },
    legend: { columns: 3, symbolSize: 700, symbolStrokeColor: ACCENT },
  };
  const panel = (y: object, more: object[]): object => ({
    width: WIDTH / 2 - 20,
    height: 180,
    layer: [
      {
        transform: [{ filter: "!datum.isNamed" }],
        mark: { type: "line", color: "#b9c0c8", strokeWidth: 0.8, clip: true },
        encoding: { x, y, detail: { field: "mode" } },
      },
      {
        transform: [{ filter: "datum.isNamed" }],
        mark: { type: "line", color: ACCENT, strokeWidth: 1.5, clip: true },
        encoding: { x, y, strokeDash },
      },
      { data: { values: marks }, mark: { type: "rule", color: GREY }, encoding: { x } },
      ...more,
    ],
  });
  const labels = marks.map((mark, row) => speedLabel(mark, row, fastest, x));
  const damping = dampingAxis(branches);
  const zero = { data: { values: [{ damping: 0 }] }, mark: { type: "rule", color: INK }, encoding: { y: damping } };
  const highest = 1.15 * Math.max(0, ...shown.map(({ frequency }) => frequency));
  return {
    caption: `Each line follows the damping and the frequency of one mode as the wind rises, and ends where the mode is too heavily damped to follow.${named.size < branches.length ? " The modes that are not named are grey." : ""}`,
    spec: plot({
      data: { values: rows },
      spacing: 10,
      hconcat: [
        panel(damping, [zero, ...labels]),
        panel(quantity("frequency", "Frequency (Hz)", { domain: [0, highest], nice: false }), []),
      ],
    }),
  };
}
