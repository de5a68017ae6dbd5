import { type Placed, placedAmong, settingError, within } from "../../core/errors.js";
import { entryNamed } from "../../core/names.js";
import { Rule, settle } from "../../core/settings.js";
import { significant } from "../../core/text.js";
import * as warn from "../../core/warnings/dynamics.js";
import { COMPLETED } from "../../structure/check.js";
import type { Deck } from "../../structure/deck.js";
import type { StaticCoefficients } from "../../structure/dynamics/derivatives/quasi-steady.js";
import type { DynamicsDesign, ModalState } from "../../structure/dynamics/design.js";
import { checkPlaces } from "../../structure/dynamics/model.js";
import type { Structure } from "../../structure/structure.js";
import { readDerivatives } from "../modal-tables/derivatives.js";
import { COEFFICIENT_DEFAULTS, DYNAMICS_DEFAULTS } from "../schema/defaults.js";
import type { DynamicsSettings } from "../schema/dynamics.js";
import { deckElement } from "./deck-element.js";
import { resolveModes } from "./dynamics-modes.js";
import type { Stage } from "./erection.js";
import type { Heading, Resolver } from "./resolver.js";
import type { SiteElement } from "./site.js";

/** One state's settings, with what it inherits already in them. */
interface Described {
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

/** What belongs to the completed bridge alone. */
const NOT_INHERITED = { modes: undefined, shapes: undefined, lateralFrequency: undefined, at: undefined };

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

async function resolveState(resolver: Resolver, described: Described, place: Placed): Promise<ModalState> {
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
  const { liftSlope = 0, momentSlope = 0 } = coefficients ?? {};
  const isPerDegree = liftSlope !== 0 && Math.abs(liftSlope) < 0.2 && Math.abs(momentSlope) < 0.05;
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
    warnings: [
      ...doubts.warnings,
      ...(table?.warnings ?? []),
      ...(isPerDegree ? [warn.slopesPerDegree({ liftSlope })] : []),
    ],
  };
}

/** Finds a calculation's setting by its bare key, in a stage's section or else in the completed bridge's. */
function placeOf({ file }: Resolver, path: string): Placed {
  const sections = [path, "dynamics"].flatMap((each) =>
    [each, `${each}.wind`, `${each}.derivatives`].map(file.section),
  );
  return {
    locate: (setting) =>
      sections.map((each) => each.locate(setting)).find(({ stated }) => stated) ?? sections[0]!.locate(setting),
  };
}

interface StageDynamics {
  stage: Stage;
  own: DynamicsSettings;
}

/** A stage's settings over those of the `completed` bridge. */
function describeStage(
  resolver: Resolver,
  { stage: { works, path }, own }: StageDynamics,
  completed: Described,
  standing: Deck | undefined,
): Described {
  const { settings, deck } = completed;
  const heading = { path: `${path}.dynamics`, parent: "dynamics", listedAs: "erection.dynamics", of: works.name };
  // A stage with a deck of its own takes its sizes from that, and not from the completed one.
  const sizes = standing ? {} : { width: deck?.width, depth: deck?.depth };
  const { damping, mass, inertia, ...inherited } = { ...sizes, ...settings, ...NOT_INHERITED };
  // An unfinished bridge may well be lighter and less damped, so what it takes over is listed among the defaults.
  const taken = standing ? { damping } : { damping, mass, inertia };
  const { values } = resolver.settle<DynamicsSettings>(heading, { stated: own, inherited, default: taken });
  const wind = settle({ stated: own.wind ?? {}, inherited: { ...settings.wind, speed: undefined } }).values;
  return {
    ...completed,
    stage: works.name,
    // Its other defaults are the completed bridge's, which are listed already.
    heading: { ...heading, informative: true },
    settings: { ...values, wind },
    deck: standing,
    deckWidth: own.width === undefined ? deck?.width : undefined,
  };
}

/** The stages that have modes of their own. */
function stagesWithDynamics(resolver: Resolver, stages: readonly Stage[]): StageDynamics[] {
  const { erection, dynamics } = resolver.file.project;
  if (erection?.stages && erection.dynamics)
    throw resolver.refusal(
      "erection",
      "dynamics",
      "Each stage has modes of its own.",
      "Move dynamics into the stage that it describes.",
    );
  const during = stages.flatMap((stage, i) => {
    const own = (erection!.stages?.[i] ?? erection!).dynamics;
    return own ? { stage, own } : [];
  });
  if (during[0] && !dynamics)
    throw resolver.refusal(
      during[0].stage.path,
      "dynamics",
      "A stage has dynamics, but the completed bridge has none.",
      "Add dynamics.",
    );
  return during;
}

/** The bridge's modes and its deck's forces, completed and in each stage that has modes; undefined if there are none. */
export async function resolveDynamics(
  resolver: Resolver,
  { deck, rules: { airDensity } }: Structure,
  elements: readonly SiteElement[],
  stages: readonly Stage[],
): Promise<DynamicsDesign | undefined> {
  const { project, section } = resolver.file;
  const during = stagesWithDynamics(resolver, stages);
  if (!project.dynamics) return undefined;

  const { element: stated, ...settings } = project.dynamics;
  const { element } = resolver.settle(
    { path: "dynamics", informative: deck !== undefined || elements.length === 1 },
    { stated: { element: stated }, default: { element: deckElement(project, elements) } },
  ).values;
  const { fullModel = false } = within([section("dynamics")], () =>
    entryNamed("element", element, elements, "element"),
  );
  const stray = during.find(({ stage }) => !stage.elements.includes(element))?.stage;
  if (stray)
    throw resolver.refusal(
      stray.path,
      "dynamics",
      `Stage "${stray.works.name}" does not apply to the element "${element}".`,
      "Add that to its elements.",
    );

  const completed = {
    stage: COMPLETED,
    heading: { path: "dynamics" },
    settings,
    deck: deck?.completed,
    airDensity,
    fullModel,
  };
  const described = [
    completed,
    ...during.map((each) => describeStage(resolver, each, completed, deck?.stages.get(each.stage.works.name))),
  ];
  const states: ModalState[] = [];
  for (const each of described) {
    const place = placeOf(resolver, each.heading.path);
    states.push(
      await resolveState(resolver, each, place).catch((error) => Promise.reject(placedAmong([place], error))),
    );
  }
  return { element, states };
}
