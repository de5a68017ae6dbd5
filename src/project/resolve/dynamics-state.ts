import { type Placed, settingError } from "../../core/errors.js";
import { Rule } from "../../core/settings.js";
import { significant } from "../../core/text.js";
import type { Warning } from "../../core/warning.js";
import * as warn from "../../core/warnings/dynamics.js";
import { COMPLETED } from "../../structure/check.js";
import type { Deck } from "../../structure/deck.js";
import type { StaticCoefficients } from "../../structure/dynamics/derivatives/quasi-steady.js";
import type { ModalState } from "../../structure/dynamics/design.js";
import { checkPlaces } from "../../structure/dynamics/model.js";
import { readDerivatives } from "../modal-tables/derivatives.js";
import { COEFFICIENT_DEFAULTS, DYNAMICS_DEFAULTS } from "../schema/defaults.js";
import type { DynamicsSettings } from "../schema/dynamics.js";
import { resolveModes } from "./dynamics-modes.js";
import type { Heading, Resolver } from "./resolver.js";

/** One state's settings, with what it inherits already in them. */
export interface Described {
  stage: string;
  heading: Heading;
  settings: DynamicsSettings;
  deck?: Deck;
  /** The width of the deck to which `settings.width` belongs, where this state has no deck of its own. */
  deckWidth?: number;
  airDensity: number;
  fullModel: boolean;
}

const DECKS = new Rule("the deck's");
const WIND_DEFAULTS = { speed: new Rule("U_d"), iu: DECKS, iw: DECKS, lengthU: DECKS, lengthW: DECKS, decay: DECKS };

function under({ path, of, informative }: Heading, key: string): Heading {
  return { path: `${path}.${key}`, listedAs: `${of === undefined ? "" : "erection."}dynamics.${key}`, of, informative };
}

function resolveCoefficients(
  resolver: Resolver,
  { heading, settings: { coefficients: stated } }: Described,
  width: number,
  depth: number | undefined,
): StaticCoefficients | undefined {
  if (!stated) return undefined;
  const { on, ...values } = resolver.settle(under(heading, "coefficients"), {
    stated,
    default: COEFFICIENT_DEFAULTS,
  }).values;
  if (on === "width") return values;
  if (depth === undefined)
    throw settingError("coefficients", "The drag is on the depth, which is not known.", "Give depth.");
  return { ...values, drag: (values.drag * depth) / width, dragSlope: (values.dragSlope * depth) / width };
}

/** Slopes are per radian. Those per degree are 57 times smaller, and would look like these. */
function slopeWarnings({ liftSlope, momentSlope }: StaticCoefficients): Warning[] {
  const isPerDegree = liftSlope !== 0 && Math.abs(liftSlope) < 0.2 && Math.abs(momentSlope) < 0.05;
  return isPerDegree ? [warn.slopesPerDegree({ liftSlope })] : [];
}

/** The modes and the forces of the completed bridge, or of one stage. */
export async function resolveState(resolver: Resolver, described: Described, place: Placed): Promise<ModalState> {
  const { stage, heading, settings, deck } = described;
  const { width = deck?.width, depth = deck?.depth, airDensity = deck?.airDensity ?? described.airDensity } = settings;
  if (width === undefined) throw settingError("width", "The deck's width is not known.", "Give width, in m.");
  const coefficients = resolveCoefficients(resolver, described, width, depth);
  const { x, modes, assumed, ...doubts } = await resolveModes(
    resolver.inputs,
    { ...settings, width, deckWidth: deck?.width ?? described.deckWidth },
    deck,
    stage === COMPLETED,
  );
  checkPlaces(settings.at, x);

  const source = settings.derivatives!;
  const isTable = typeof source === "object";
  const table = isTable
    ? await resolver.inputs.read(readDerivatives, source.file, { ...source, coefficients })
    : undefined;
  const lacksSway = source !== "quasi-steady" && !table?.derivatives.curves.some(({ name }) => name === "P1");
  const sways = modes.some(({ y }) => y.some((value) => value !== 0));
  const { values } = resolver.settle(heading, {
    stated: settings,
    default: {
      damping: assumed.damping === undefined ? undefined : new Rule(`${significant(assumed.damping, 3)}, the deck's`),
      twist: assumed.twist,
      airDensity,
      sway: lacksSway && sways ? DYNAMICS_DEFAULTS.sway : undefined,
      kTheta: source === "quasi-steady" || settings.sway === "quasi-steady" ? DYNAMICS_DEFAULTS.kTheta : undefined,
      admittance: coefficients && DYNAMICS_DEFAULTS.admittance,
    },
  });
  const { sway, kTheta, admittance = DYNAMICS_DEFAULTS.admittance, wind = {}, at } = values;
  if (coefficients)
    resolver.settle(under(heading, "wind"), {
      stated: wind,
      default: { ...WIND_DEFAULTS, spectrum: DYNAMICS_DEFAULTS.spectrum },
    });
  const derivatives = { ...(isTable ? table!.derivatives : { kind: source }), sway, kTheta };

  return {
    stage,
    model: { x, modes, width, airDensity, derivatives, coefficients },
    shapes: settings.shapes === undefined ? "sine" : "table",
    convention: isTable ? source.convention : null,
    at,
    depth,
    admittance,
    wind,
    place,
    isMeasured: [deck?.measured, ...(deck?.measured?.byAngle ?? [])].some((each) => each?.flutter !== undefined),
    reservations: [
      ...doubts.reservations,
      ...(table?.unsound ? (["unsound-table"] as const) : []),
      ...(described.fullModel ? (["full-model"] as const) : []),
    ],
    warnings: [...doubts.warnings, ...(table?.warnings ?? []), ...(coefficients ? slopeWarnings(coefficients) : [])],
  };
}
