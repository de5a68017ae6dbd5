import { settingError } from "../../core/errors.js";
import { settle } from "../../core/settings.js";
import type { Warning } from "../../core/warning.js";
import * as warn from "../../core/warnings/modes.js";
import type { RecordSource } from "../../records/record.js";
import { type Deck, deckDefaults, type Motion, propertiesOf } from "../../structure/deck.js";
import type { Reservation } from "../../structure/dynamics/design.js";
import type { ModalModel } from "../../structure/dynamics/model.js";
import { type SineMode, sineModes } from "../../structure/dynamics/sine-modes.js";
import type { Inputs } from "../inputs.js";
import { type ModeOptions, type ModesRead, readModes } from "../modal-tables/modes.js";
import type { DynamicsSettings } from "../schema/dynamics.js";
import { coarseDoubts, type Doubt, dampingDoubts, tableDoubts, widthDoubts } from "./mode-doubts.js";

export interface ResolvedModes extends Pick<ModalModel, "x" | "modes"> {
  /** The defaults that they took, as settings' values. */
  assumed: Pick<DynamicsSettings, "damping" | "twist">;
  reservations: Reservation[];
  warnings: Warning[];
}

const TURN = 2 * Math.PI;

/** The deck's frequencies, inertia and decrement, as given or as estimated. */
function deckProperties(deck: Deck, completed: boolean): ReturnType<typeof propertiesOf> {
  return propertiesOf(settle({ stated: deck, default: deckDefaults(deck, completed) }).values, completed);
}

function doubted(resolved: ResolvedModes, found: readonly Doubt[]): ResolvedModes {
  const doubts = [...found, ...dampingDoubts(resolved.modes)];
  return {
    ...resolved,
    reservations: [...resolved.reservations, ...doubts.flatMap(({ reservation }) => reservation ?? [])],
    warnings: [...resolved.warnings, ...doubts.map(({ warning }) => warning)],
  };
}

function fromDeck(settings: DynamicsSettings, deck: Deck | undefined, completed: boolean): ResolvedModes {
  if (!deck)
    throw settingError("modes", "There are no modes to analyse.", "Give modes and shapes, or describe the deck.");
  const { vertical, torsional, inertia, damping } = deckProperties(deck, completed);
  if (!torsional)
    throw settingError(
      "modes",
      "Sine waves need the deck's torsionalFrequency.",
      "Give it under deck, or give modes and shapes.",
    );
  const usual = settings.damping ?? damping.value / TURN;
  const masses = { vertical: settings.mass ?? deck.mass, torsional: settings.inertia ?? inertia.value };
  const series = (kind: Motion, frequency: number): SineMode[] =>
    [{ kind, frequency }, ...(deck.modes ?? []).filter((mode) => mode.kind === kind)]
      .sort((a, b) => a.frequency - b.frequency)
      .map((mode: NonNullable<Deck["modes"]>[number], i) => ({
        motion: kind === "vertical" ? "z" : "twist",
        halfWaves: i + 1,
        frequency: mode.frequency,
        mass: (kind === "vertical" ? mode.mass : mode.inertia) ?? masses[kind],
        damping: mode.logDecrement === undefined ? usual : mode.logDecrement / TURN,
      }));
  const { lateralFrequency: frequency } = settings;
  const sway: SineMode[] = frequency ? [{ motion: "y", frequency, mass: masses.vertical, damping: usual }] : [];
  const stated = [deck.verticalFrequency, deck.torsionalFrequency, settings.inertia ?? deck.inertia];
  return {
    ...sineModes(deck.span, [...sway, ...series("vertical", vertical.value), ...series("torsional", torsional.value)]),
    assumed: { damping: usual },
    reservations: stated.includes(undefined) ? ["estimated-modes"] : [],
    warnings: [warn.sineShapes()],
  };
}

function readModeTables([list, shapes]: RecordSource[], options: ModeOptions): Promise<ModesRead> {
  return readModes(list!, shapes!, options);
}

/** The modes of one state: those of the two tables, or else sine waves from its deck. */
export async function resolveModes(
  inputs: Inputs,
  settings: DynamicsSettings & { width: number; deckWidth?: number },
  deck: Deck | undefined,
  completed: boolean,
): Promise<ResolvedModes> {
  const { modes, shapes, width, twist, mass = deck?.mass, inertia = deck?.inertia } = settings;
  const narrow = widthDoubts(width, settings.deckWidth);
  if (modes === undefined && shapes === undefined) return doubted(fromDeck(settings, deck, completed), narrow);
  if (modes === undefined || shapes === undefined)
    throw settingError(
      modes ? "modes" : "shapes",
      "modes and shapes go together.",
      "Give both; they may be sheets of one workbook.",
    );
  if (settings.lateralFrequency !== undefined)
    throw settingError(
      "lateralFrequency",
      "lateralFrequency is for sine waves, but the modes come from a table.",
      "Remove it.",
    );
  const damping = settings.damping ?? (deck && deckProperties(deck, completed).damping.value / TURN);
  const read = await inputs.readAll(readModeTables, [modes, shapes], { damping, mass, inertia, twist });
  const stated = { width, completed, mass, inertia, span: deck?.span, torsionalFrequency: deck?.torsionalFrequency };
  const overruled = read.listed.damping && settings.damping !== undefined;
  const resolved: ResolvedModes = {
    x: read.x,
    modes: read.modes,
    assumed: { damping: read.listed.damping ? undefined : damping, twist: read.isAboutAxis ? undefined : "nose-up" },
    reservations: [],
    warnings: [...read.warnings, ...(overruled ? [warn.dampingListed({ file: modes })] : [])],
  };
  // Masses that are integrated over the same straight lines lose as much as the forces do.
  return doubted(resolved, [
    ...narrow,
    ...tableDoubts(read, stated),
    ...(read.listed.mass ? coarseDoubts(read, width) : []),
  ]);
}
