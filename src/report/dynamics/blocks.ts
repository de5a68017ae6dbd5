import { count, fixed, percent, quoted, significant } from "../../core/text.js";
import { describeDefault } from "../../project/catalogue/wording.js";
import type { ResponseStatistics } from "../../structure/dynamics/buffeting/statistics.js";
import { type BridgeDynamics, type StateDynamics, statesOf } from "../../structure/dynamics/design.js";
import { SEARCH_LIMIT } from "../../structure/dynamics/flutter/neutral-point.js";
import { COMPONENTS, type Component, MOTION_NAMES } from "../../structure/dynamics/model.js";
import {
  type Block,
  captioned,
  type FigureBlock,
  heading,
  introduced,
  numeric,
  paragraph,
  prose,
  sentences,
  type Table,
  type Text,
} from "../document.js";
import { stateColumn, verdictWords } from "../structure/checks.js";
import { tableOf } from "../structure/columns.js";
import { stateInWords } from "../wording.js";

// Blocks for the memo and the command alike.

const FORCES: Record<StateDynamics["derivatives"], string> = {
  table: "a table of derivatives",
  "flat-plate": "a flat plate's derivatives",
  theodorsen: "a flat plate's derivatives, with the air's inertia",
  "quasi-steady": "quasi-steady forces",
};

const ADMITTANCES: Record<StateDynamics["admittance"], string> = {
  none: "no admittance",
  "davenport-sears": "Davenport's admittance on the drag, and Sears's on lift and moment",
  iabse: "the IABSE benchmark's admittance",
};

/** People read a twist in degrees. */
export const SHOWN: Record<Component, { unit: string; factor: number }> = {
  y: { unit: "m", factor: 1 },
  z: { unit: "m", factor: 1 },
  twist: { unit: "°", factor: 180 / Math.PI },
};

/** Of one state's figures, which are numbered after the first. */
export function figureName(name: string, state: number): string {
  return state === 0 ? name : `${name}-stage-${state}`;
}

function stabilityTable(states: readonly StateDynamics[]): Table {
  const speed = (onset: { speed: number } | null): string => (onset ? fixed(onset.speed) : "none");
  return tableOf(states, [
    stateColumn(states),
    [numeric("Flutter (m/s)"), ({ flutter }) => speed(flutter)],
    [numeric("Frequency (Hz)"), ({ flutter }) => (flutter ? significant(flutter.frequency, 4) : "")],
    [numeric("Reduced speed"), ({ flutter }) => (flutter ? fixed(flutter.reducedSpeed) : "")],
    [numeric("Divergence (m/s)"), ({ divergence }) => speed(divergence)],
    [numeric("Reference (m/s)"), ({ reference }) => fixed(reference)],
    [numeric("Ratio"), ({ critical, reference }) => (critical ? fixed(critical.speed / reference, 2) : "")],
    ["Verdict", verdictWords],
  ]);
}

function describeFlutter({ flutter, modes, derivatives, convention, width, airDensity, note }: StateDynamics): string {
  const part = ({ name, share }: { name: string; share: number }): string => {
    const { motion, frequency } = modes.find((mode) => mode.name === name)!;
    return `${name} (${motion ? `${MOTION_NAMES[motion]}, ` : ""}${significant(frequency, 3)} Hz) ${percent(share)}`;
  };
  return [
    `The analysis has ${count(modes.length, "mode")} and ${FORCES[derivatives]}${convention ? `, in the convention ${quoted(describeDefault({ setting: "dynamics.derivatives.convention", value: convention }).value)}` : ""}, on a width of ${significant(width)} m in air of ${significant(airDensity)} kg/m³.`,
    flutter && `The flutter draws its kinetic energy from these modes: ${flutter.modes.map(part).join("; ")}.`,
    note,
  ]
    .filter(Boolean)
    .join(" ");
}

function modesTable({ modes }: StateDynamics): Table {
  const large = (value: number): string =>
    value >= 1e5 ? value.toExponential(3).replace("+", "") : significant(value, 4);
  return tableOf(
    modes,
    [
      ["Mode", ({ name }) => name],
      ["Mainly", ({ motion }) => (motion ? MOTION_NAMES[motion] : "off the deck")],
      [numeric("Frequency (Hz)"), ({ frequency }) => significant(frequency, 4)],
      [numeric("Damping ratio"), ({ damping }) => significant(damping, 3)],
      [numeric("Generalised mass"), ({ mass }) => large(mass)],
      [
        numeric("Equivalent mass"),
        ({ motion, equivalentMass: mass }) =>
          mass === null ? "" : `${large(mass)} ${motion === "twist" ? "kg·m²/m" : "kg/m"}`,
      ],
    ],
    "dense",
  );
}

type ResponseRow = ResponseStatistics & { x: number; key: Component };

function responseTable(all: readonly ResponseRow[]): Table {
  const amount = (of: "mean" | "rms" | "min" | "max" | "peakAcceleration") => (row: ResponseRow) =>
    significant(Math.abs(row[of]) < 1e-9 * row.rms ? 0 : row[of] * SHOWN[row.key].factor, 3);
  return tableOf(
    all.filter(({ rms, mean }) => rms > 0 || mean !== 0),
    [
      ["Motion", ({ key }) => `${MOTION_NAMES[key]} (${SHOWN[key].unit})`],
      [numeric("Place (m)"), ({ x }) => significant(x, 5)],
      [numeric("Mean"), amount("mean")],
      [numeric("Deviation"), amount("rms")],
      [numeric("Peak factor"), ({ peakFactor }) => (peakFactor === null ? "" : fixed(peakFactor, 2))],
      [numeric("Least"), amount("min")],
      [numeric("Greatest"), amount("max")],
      [numeric("Peak acceleration (per s²)"), amount("peakAcceleration")],
      [numeric("Gust factor"), ({ gustFactor }) => (gustFactor === null ? "" : fixed(gustFactor, 2))],
    ],
  );
}

function buffetingBlocks({ wind, admittance, largest, buffeting, at, staticGustFactor }: StateDynamics): Block[] {
  if (!largest) return [paragraph("Buffeting is not calculated; the open points say why.")];
  const { speed, iu, iw, lengthU, lengthW, decay, decayW, spectrum } = wind;
  const short = (value: number): string => significant(value, 3);
  const { gustFactor } = largest.y;
  const beside: Text =
    gustFactor === null
      ? `The deck has no mean sway, and so no gust factor to set beside the static load's ${staticGustFactor}.`
      : prose`The gust factor of the sway is ${{ strong: fixed(gustFactor, 2) }}, beside the static load's ${staticGustFactor}.`;
  const asked = buffeting.flatMap((point) => COMPONENTS.map((key) => ({ ...point[key], x: point.x, key })));
  const atPlaces = at && responseTable(asked);
  const gusts = `The turbulence intensity is ${short(iu)} along the wind and ${short(iw)} upward, and the length scales are ${short(lengthU)} m and ${short(lengthW)} m. The coherence decays with a constant of ${decay}${decayW === undefined ? "" : `, and of ${decayW} for upward gusts`}.`;
  const largestTable = responseTable(COMPONENTS.map((key) => ({ ...largest[key], key })));
  return [
    ...introduced(captioned("The response to gusts where it is largest", largestTable), (name) =>
      sentences(
        `Buffeting is calculated at ${fixed(speed)} m/s, with ${spectrum === "n400" ? "the spectra of the Norwegian handbook N400" : "von Kármán's spectra"} and ${ADMITTANCES[admittance]}.`,
        gusts,
        prose`${name} gives each motion where it is largest.`,
        beside,
        (largest.z.mean !== 0 || largest.twist.mean !== 0) &&
          "A mode that sways can also heave and twist, so the mean heave and twist hold a part from the drag, beside that from the lift and the moment.",
      ),
    ),
    paragraph(RESPONSE_LEGEND, "note"),
    ...introduced(
      atPlaces && atPlaces.rows.length > 0 && JSON.stringify(atPlaces) !== JSON.stringify(largestTable)
        ? captioned("The response to gusts at chosen places", atPlaces)
        : undefined,
      (name) => prose`${name} gives the motions at chosen places.`,
    ),
  ];
}

const STABILITY_LEGEND = `The lower of the flutter and divergence speeds is checked against the reference speed for flutter; “none” means none up to ${SEARCH_LIMIT} m/s. The reduced speed is the flutter speed over the product of its frequency and the deck's width. The results hold for a wind across the deck, at the angle of attack of the derivatives and coefficients.`;

const RESPONSE_LEGEND =
  "Sway is downwind, heave upward and twist nose up. The least and greatest values in ten minutes lie the peak factor times the standard deviation from the mean. The gust factor is the greatest size over the mean, and is left out where the mean is under half the deviation.";

type FigureNamed = (name: string) => FigureBlock | undefined;

function stateBlocks(state: StateDynamics, figure: FigureNamed | undefined): Block[] {
  const shown = (name: string, what: string): Block[] =>
    introduced(figure?.(name), (it) => prose`${it} shows ${what}.`);
  return [
    ...(figure
      ? introduced(captioned("The modes of vibration", modesTable(state)), (name) =>
          sentences(prose`${name} lists the modes.`, describeFlutter(state)),
        )
      : [paragraph(describeFlutter(state))]),
    ...shown("flutter", "how their damping and frequency change with the wind"),
    ...buffetingBlocks(state),
    ...shown("buffeting", "the response along the deck"),
    ...shown("response-spectra", "the frequencies at which it moves"),
  ];
}

/** Without `figure`, the lists of modes are left out too. */
export function dynamicsBlocks(dynamics: BridgeDynamics, figure?: FigureNamed): Block[] {
  const states = statesOf(dynamics);
  const title = ({ stage }: StateDynamics): string => `The bridge ${stateInWords(stage)}`;
  return [
    ...introduced(
      captioned("Flutter and divergence", stabilityTable(states)),
      (name) => prose`${name} gives the speeds at which the bridge becomes unstable.`,
    ),
    paragraph(STABILITY_LEGEND, "note"),
    ...states.flatMap((state, i) => [
      ...(states.length > 1 ? [heading(3, title(state))] : []),
      ...stateBlocks(state, figure && ((name) => figure(figureName(name, i)))),
    ]),
  ];
}
