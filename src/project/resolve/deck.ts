import { within } from "../../core/errors.js";
import { entryNamed } from "../../core/names.js";
import { settle } from "../../core/settings.js";
import { type Deck, deckDefaults } from "../../structure/deck.js";
import { checkDeck } from "../../structure/deck-inputs.js";
import type { DeckDesign } from "../../structure/design-checks.js";
import { LOCK_IN } from "../../structure/exposure.js";
import type { Stage } from "./erection.js";
import type { Resolver } from "./resolver.js";

export interface DeckSite {
  airDensity: number;
  inclination: number;
  hasClimate: boolean;
}

/** What was computed, measured or fitted for the completed bridge does not hold for a cantilever. */
const OF_THE_COMPLETED = ["torsionalFrequency", "modes", "measured", "logDecrement", "inertia", "mass"] as const;

function stageDeck(resolver: Resolver, { works, path, deck }: Stage, stated: Deck, completed: Deck): Deck {
  const own = deck!;
  const inherited: Partial<Deck> = {
    ...completed,
    ...Object.fromEntries(OF_THE_COMPLETED.map((key) => [key, undefined])),
    // These two go with the finished section, and a stage that has another does not take them.
    laneOffset: own.width === undefined ? completed.laneOffset : stated.laneOffset,
    loadedDepth: own.depth === undefined ? completed.loadedDepth : undefined,
  };
  const whole = settle({ stated: own, inherited }).values as Deck;
  const { values } = resolver.settle(
    { path: `${path}.deck`, listedAs: "erection.deck", of: works.name },
    { stated: whole, default: { ...deckDefaults(whole, false), mass: completed.mass } },
  );
  const places = [`${path}.deck`, "erection.deck"].map(resolver.file.section);
  within(places, () => checkDeck(values));
  return values;
}

/** The deck, completed and in each stage that describes it; undefined if the project has none. */
export function resolveDeck(resolver: Resolver, stages: readonly Stage[], site: DeckSite): DeckDesign | undefined {
  const { deck, elements, erection } = resolver.file.project;
  const described = stages.filter((stage) => stage.deck);
  if (!deck) {
    if (described.length > 0)
      throw resolver.refusal(
        "erection",
        "",
        "An erection stage describes its deck, but the project has none.",
        "Add deck.",
      );
    return undefined;
  }
  const { element, ...stated } = deck;
  const { fullModel = false } = within([resolver.file.section("deck")], () =>
    entryNamed("element", element, elements, "element"),
  );
  const stray = described.find((stage) => !stage.elements.includes(element) && erection?.deck === undefined);
  if (stray)
    throw resolver.refusal(
      "erection",
      "stages",
      `Stage "${stray.works.name}" describes its deck, but does not apply to the element "${element}".`,
      "Add that to its elements.",
    );

  const usual = {
    ...deckDefaults(stated, true),
    upwardWind: site.inclination > 0,
    lockIn: site.hasClimate ? LOCK_IN : undefined,
  };
  const place = resolver.settle(
    { path: "deck", parent: "site" },
    { stated, inherited: { airDensity: site.airDensity }, default: usual },
  );
  const completed = place.values;
  within([place], () => checkDeck(completed));
  const during = described
    .filter((stage) => stage.elements.includes(element))
    .map((stage): [string, Deck] => [stage.works.name, stageDeck(resolver, stage, stated, completed)]);
  return { element, fullModel, completed, stages: new Map(during) };
}
