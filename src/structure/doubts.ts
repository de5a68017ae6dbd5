import { during } from "../core/stage-names.js";
import type { Warning } from "../core/warning.js";
import * as warn from "../core/warnings/structure-inputs.js";
import { COMPLETED } from "./check.js";
import type { Deck } from "./deck.js";
import type { DeckDesign } from "./design-checks.js";
import { isDeck } from "./member.js";
import type { LoadedMember } from "./member-loads.js";
import { RAIN_AND_WIND, type SettledStay, tautFrequency } from "./stay-checks.js";
import type { Structure } from "./structure.js";

// Values that lie within their ranges, yet are more likely a slip than a fact. Each would lower a load or pass a check.

/** Our own limit: ten times the standard's δ for a deck or a tower, and 3 % of critical. */
const HIGH_DECREMENT = 0.2;
/** kg/m³. */
const STEEL = 7850;
/** Our own limit. Can Tho's streamlined box has 0.16 on its width, which is 1.6 on its depth. */
const LOW_DRAG = 0.5;
/** Sag and bending stiffness move a stay's frequency by less than this share. */
const FREQUENCY_TOLERANCE = 0.2;

function deckStates(deck: DeckDesign | undefined): { subject: string; deck: Deck }[] {
  if (!deck) return [];
  const unfinished = [...deck.stages].map(([stage, each]) => ({ subject: `the deck ${during(stage)}`, deck: each }));
  return [{ subject: "the deck", deck: deck.completed }, ...unfinished];
}

function dampingDoubts({ deck, towers, stays }: Structure): Warning[] {
  const damped = [
    ...deckStates(deck).flatMap(({ subject, deck: each }) =>
      [each, ...(each.modes ?? [])].map(({ logDecrement }) => ({ subject, logDecrement, key: "deck.logDecrement" })),
    ),
    ...towers.map(({ element, stage, logDecrement }) => ({
      subject: `"${element}"${stage === COMPLETED ? "" : ` ${during(stage)}`}`,
      logDecrement,
      key: "towers",
    })),
    ...stays.map(({ name, logDecrement }) => ({ subject: `stay "${name}"`, logDecrement, key: "stayCables" })),
  ].filter(({ logDecrement = 0 }) => logDecrement > HIGH_DECREMENT);
  const subjects = [...new Set(damped.map(({ subject }) => subject))];
  return subjects.length > 0
    ? [warn.highDamping({ subjects, keys: damped.map(({ key }) => key), limit: HIGH_DECREMENT })]
    : [];
}

function deckDoubts({ subject, deck }: { subject: string; deck: Deck }): Warning[] {
  const { width, mass, inertia, verticalFrequency: vertical, torsionalFrequency: torsional } = deck;
  const radius = inertia === undefined ? undefined : Math.sqrt(inertia / mass);
  return [
    radius !== undefined && radius > width && warn.highInertia({ subject, radius, width }),
    torsional !== undefined && vertical !== undefined && torsional < vertical && warn.torsionBelowHeave({ subject }),
  ].filter((warning) => warning !== false);
}

function stayDoubts(stays: readonly SettledStay[]): Warning[] {
  const of = (say: (figures: { stays: string[] }) => Warning, applies: (stay: SettledStay) => boolean): Warning[] => {
    const names = stays.filter(applies).map(({ name }) => name);
    return names.length > 0 ? [say({ stays: names })] : [];
  };
  return [
    ...of(warn.denserThanSteel, ({ mass, diameter }) => mass > (STEEL * Math.PI * diameter ** 2) / 4),
    ...of(
      (figures) => warn.lowRequirement({ ...figures, usual: RAIN_AND_WIND }),
      // The limit is printed as 125.7, and may be given as 125.
      ({ required }) => required !== undefined && required < Math.floor(RAIN_AND_WIND),
    ),
    ...of(warn.frequencyContradicted, (stay) => {
      const taut = tautFrequency(stay)?.value;
      return taut !== undefined && Math.abs((stay.frequency ?? taut) / taut - 1) > FREQUENCY_TOLERANCE;
    }),
  ];
}

function memberDoubts({ name, member }: LoadedMember): Warning[] {
  const { drag, dragOn, dragAlong, mu, factors } = member;
  // A round section's drag does fall this low, past the critical Reynolds number.
  const isBluff = isDeck(member) ? dragOn !== "width" : member.kind === "tower" && !member.round;
  const lowDrag = isBluff ? [drag, dragAlong].find((each) => each !== undefined && each < LOW_DRAG) : undefined;
  const lowFactor = [mu, ...Object.values(factors ?? {})].find((each) => each !== undefined && each < 1);
  return [
    lowDrag !== undefined && warn.lowDrag({ member: name, drag: lowDrag, isDeck: isDeck(member) }),
    lowFactor !== undefined && warn.lowGustFactor({ member: name, factor: lowFactor }),
  ].filter((warning) => warning !== false);
}

/** A table of loads that leaves out a part which the project describes would be taken for the whole. */
function partsUnloaded({ members, towers, stays }: Structure): Warning[] {
  if (members.length === 0) return [];
  const loaded = (kind: string): string[] =>
    members.filter(({ member }) => member.kind === kind).map(({ element }) => element);
  const bare = new Set(towers.map(({ element }) => element).filter((element) => !loaded("tower").includes(element)));
  return [
    ...[...bare].map((element) => warn.towerUnloaded({ element })),
    ...(stays.length > 0 && loaded("cable").length === 0 ? [warn.staysUnloaded()] : []),
  ];
}

export function inputDoubts(structure: Structure): Warning[] {
  return [
    ...dampingDoubts(structure),
    ...deckStates(structure.deck).flatMap(deckDoubts),
    ...stayDoubts(structure.stays),
    ...structure.members.flatMap(memberDoubts),
    ...partsUnloaded(structure),
  ];
}
