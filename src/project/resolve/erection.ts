import { worksPeriod } from "../../climate/works-period.js";
import { type Placed, placedAmong, settingError, within } from "../../core/errors.js";
import { entryNamed, refuseRepeats } from "../../core/names.js";
import { settle } from "../../core/settings.js";
import { erectionDefaults, type SettledStage, SINGLE_STAGE } from "../../hazard/erection.js";
import type { Standard } from "../../site/standard.js";
import { COMPLETED } from "../../structure/check.js";
import type { Deck } from "../../structure/deck.js";
import type { Project } from "../schema/index.js";
import type { Heading, Resolver } from "./resolver.js";

type Common = Omit<NonNullable<Project["erection"]>, "stages">;

export interface Stage {
  works: SettledStage;
  /** The elements to which it applies. */
  elements: string[];
  /** How the deck differs in it; absent if the project does not say. */
  deck?: Partial<Deck>;
  /** The elements that stand otherwise than when completed. */
  heights: (NonNullable<Common["heights"]>[number] & { place: Placed })[];
  /** Absent if the project does not say. */
  freeStanding?: boolean;
  /** In the project file. */
  path: string;
  place: Placed;
}

interface Basis {
  fromRecord: boolean;
  standard: Standard;
}

/** A stage's own heights, and those of `erection` for the other elements to which it applies. */
function resolveHeights(
  { file }: Resolver,
  path: string,
  stated: Common,
  common: Common,
  applies: string[],
): Stage["heights"] {
  const listed = (under: string, { heights = [] }: Common): Stage["heights"] =>
    heights.map((entry, i) => {
      const place = file.section(`${under}.heights.${i}`);
      within([place], () => {
        entryNamed("element", entry.element, file.project.elements, "element");
        if (heights.findIndex(({ element }) => element === entry.element) < i)
          throw settingError("element", `The height of "${entry.element}" is given twice.`, "Remove one.");
      });
      return { ...entry, place };
    });
  const own = listed(path, stated);
  const stray = own.find(({ element }) => !applies.includes(element));
  if (stray)
    throw placedAmong(
      [stray.place],
      settingError("element", `This stage does not apply to "${stray.element}".`, "Add that to its elements."),
    );
  const isRestated = (name: string): boolean => own.some(({ element }) => element === name);
  return [
    ...own,
    ...listed("erection", common).filter(({ element }) => applies.includes(element) && !isRestated(element)),
  ];
}

function resolveWorks(
  resolver: Resolver,
  heading: Heading,
  stated: Common,
  common: Common,
  { fromRecord, standard }: Basis,
): Pick<Stage, "works" | "place"> {
  // A stage that states its own time takes none of the common one.
  const timed = (stated.years ?? stated.months ?? stated.from) !== undefined;
  const inherited = timed ? { rule: common.rule, nonExceedance: common.nonExceedance } : common;
  const time = settle({ stated, inherited }).values;
  const hasDuration = (time.years ?? time.months ?? time.from) !== undefined;
  const usual = erectionDefaults(fromRecord, hasDuration, standard.nonExceedance);
  const place = resolver.settle(heading, { stated, inherited, default: usual });
  const { years, nonExceedance, rule } = place.values;
  return within([place], () => {
    const season = worksPeriod(place.values);
    if (season && years !== undefined)
      throw settingError("years", "The works' months or dates already give their duration.", "Remove years.");
    return {
      works: { name: heading.of ?? SINGLE_STAGE, years: season?.years ?? years, nonExceedance, rule, season },
      place,
    };
  });
}

/** What was measured on the deck of `erection` does not hold for a stage that vibrates otherwise. */
function overCommonDeck(stated: Partial<Deck>, common: Partial<Deck> = {}): Partial<Deck> {
  const differs = (["verticalFrequency", "torsionalFrequency", "mass", "inertia", "logDecrement"] as const).some(
    (key) => stated[key] !== undefined && stated[key] !== common[key],
  );
  const untested = { measured: undefined, modes: common.modes?.map((mode) => ({ ...mode, measured: undefined })) };
  return settle({ stated, inherited: differs ? { ...common, ...untested } : common }).values;
}

/** The erection stages, each with what it takes from `erection`. Works that are not divided are one stage. */
export function resolveStages(resolver: Resolver, basis: Basis): Stage[] {
  const { erection, elements } = resolver.file.project;
  if (!erection) return [];
  const { stages, ...common } = erection;
  const everyElement = elements.map(({ name }) => name);
  if (!stages)
    return [
      {
        ...resolveWorks(resolver, { path: "erection" }, common, {}, basis),
        elements: everyElement,
        deck: common.deck,
        heights: resolveHeights(resolver, "erection", common, {}, everyElement),
        freeStanding: common.freeStanding,
        path: "erection",
      },
    ];

  within([resolver.file.section("erection.stages")], () => refuseRepeats(stages, "stages"));
  return stages.map((stated, i) => {
    // Every output lists the finished bridge among the stages, under that name.
    const of = stated.name === COMPLETED ? `${COMPLETED} (erection)` : stated.name;
    const heading = { path: `erection.stages.${i}`, parent: "erection", listedAs: "erection", of };
    const { works, place } = resolveWorks(resolver, heading, stated, common, basis);
    for (const name of stated.elements ?? []) within([place], () => entryNamed("elements", name, elements, "element"));
    const deck = stated.deck ? overCommonDeck(stated.deck, common.deck) : common.deck;
    const applies = stated.elements ?? everyElement;
    const heights = resolveHeights(resolver, heading.path, stated, common, applies);
    const freeStanding = stated.freeStanding ?? common.freeStanding;
    return { works, place, path: heading.path, elements: applies, deck, heights, freeStanding };
  });
}
