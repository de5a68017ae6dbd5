import { type Placed, placedAmong, within } from "../../core/errors.js";
import { entryNamed } from "../../core/names.js";
import { settle } from "../../core/settings.js";
import { COMPLETED } from "../../structure/check.js";
import type { Deck } from "../../structure/deck.js";
import type { DynamicsDesign, ModalState } from "../../structure/dynamics/design.js";
import type { Structure } from "../../structure/structure.js";
import type { DynamicsSettings } from "../schema/dynamics.js";
import { deckElement } from "./deck-element.js";
import { type Described, resolveState } from "./dynamics-state.js";
import type { Stage } from "./erection.js";
import type { Resolver } from "./resolver.js";
import type { SiteElement } from "./site.js";

/** What belongs to the completed bridge alone. */
const NOT_INHERITED = { modes: undefined, shapes: undefined, lateralFrequency: undefined, at: undefined };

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
