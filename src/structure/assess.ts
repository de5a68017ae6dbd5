import type { Warning } from "../core/warning.js";
import * as warn from "../core/warnings/structure.js";
import type { StandardId } from "../site/standard.js";
import { type Angles, anglesFor } from "./angles.js";
import { type Check, COMPLETED } from "./check.js";
import {
  type DesignWind,
  deckChecks,
  type Screened,
  statedFrequencies,
  stayChecks,
  towerChecks,
} from "./design-checks.js";
import { inputDoubts } from "./doubts.js";
import { lacksMeasuredDrag, type MemberLoad, memberLoad } from "./member-loads.js";
import type { Structure } from "./structure.js";
import { type TunnelTest, tunnelTests, type Untested } from "./tunnel-tests.js";
import { verdictWarnings } from "./verdicts.js";

export interface Assessment {
  standard: StandardId;
  loads: MemberLoad[];
  checks: Check[];
  angles: Angles;
  tunnelTests: TunnelTest[];
}

function untested({ deck, members, towerElements, towers, rules }: Structure, { speedsOf }: DesignWind): Untested {
  const stagesOf = (element: string): string[] => speedsOf(element).erectionStages.map(({ stage }) => stage);
  const ofDeck = deck
    ? stagesOf(deck.element)
        .filter((stage) => !deck.stages.has(stage))
        .map((stage) => ({ part: "deck" as const, element: deck.element, stage }))
    : [];
  const ofTowers = towerElements.flatMap((element) =>
    [COMPLETED, ...stagesOf(element)]
      .filter((stage) => !towers.some((each) => each.element === element && each.stage === stage))
      .map((stage) => ({ part: "tower" as const, element, stage })),
  );
  const guessed = members.filter(({ member }) => lacksMeasuredDrag(member, rules));
  return { deck, withoutDrag: guessed.map(({ name }) => name), unscreened: [...ofDeck, ...ofTowers] };
}

function statesUnloaded({ name, cases, erection }: MemberLoad): Warning[] {
  const lacks = (state: string): boolean => !cases.some(({ stage }) => stage === state);
  if (lacks(COMPLETED)) return [warn.noLoad({ member: name })];
  return erection.filter(({ stage }) => lacks(stage)).map(({ stage }) => warn.noLoad({ member: name, stage }));
}

/**
 * The loads, the screening, and the wind tunnel tests that they call for. `analysed` are the checks by modes.
 * `verdicts` come before all other warnings.
 */
export function assess(
  structure: Structure,
  wind: DesignWind,
  analysed?: Screened & {
    dynamics: { element: string; shapes: "table" | "sine"; modes: readonly { frequency: number }[] };
  },
): { assessment: Assessment; verdicts: Warning[]; warnings: Warning[] } {
  const { rules, deck, members, towers, stays, freeStanding } = structure;
  const { standard, airDensity } = rules;
  const angles = anglesFor(standard, structure.inclination);
  // Sine shapes only repeat the deck's frequencies, which may be estimates.
  const computed = analysed?.dynamics.shapes === "table" ? analysed.dynamics.modes : [];
  const screened = [
    ...(deck ? [deckChecks(deck, standard, angles, wind)] : []),
    ...(analysed ? [analysed] : []),
    towerChecks(towers, wind),
    stayChecks(stays, airDensity, statedFrequencies(deck, computed, towers), wind),
  ];
  const checks = screened.flatMap((each) => each.checks);
  const loads = members.map((member) => memberLoad(member, wind.speedsOf(member.element), rules, freeStanding));
  const lacking = untested(structure, wind);
  // Modes and derivatives say nothing of vortex shedding.
  const bare =
    analysed && !deck ? [{ part: "deck" as const, element: analysed.dynamics.element, stage: COMPLETED }] : [];
  const modelled = lacking.deck ?? (analysed && { element: analysed.dynamics.element, fullModel: false });
  const subjects = { ...lacking, deck: modelled, unscreened: [...bare, ...lacking.unscreened] };
  const tests = checks.length + loads.length > 0 ? tunnelTests(checks, angles, subjects) : [];
  return {
    assessment: { standard: standard.id, loads, checks, angles, tunnelTests: tests },
    verdicts: verdictWarnings(checks),
    warnings: [
      ...screened.flatMap((each) => each.warnings),
      ...loads.flatMap(statesUnloaded),
      ...inputDoubts(structure),
    ],
  };
}
