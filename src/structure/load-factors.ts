import { cite } from "../core/references.js";
import { givenStep, lookedUp, type Step } from "../core/step.js";
import { BRIDGES, type ReferenceBridge } from "../site/standard.js";
import type { Factors, Member } from "./member.js";

export type Direction = "across" | "along";

/** A gust factor, with the loading that it is for. */
export interface LoadFactor {
  direction: Direction;
  /** The part that is being designed; `any` where the factor is the same for all. */
  designOf: "deck" | "tower" | "any";
  step: Step;
}

/** FKT Table 3.6: μ_2 for the deck and the cables, and μ_3 for towers. A suspension bridge's towers do not load its deck. */
const MU: Record<ReferenceBridge, Record<"μ_2" | "μ_3", Factors>> = {
  akashi: {
    μ_2: { deckAcross: 1.55, deckAlong: 1.25, towerAcross: 1.35, towerAlong: 1.25 },
    μ_3: { towerAcross: 1.55, towerAlong: 1.5, freeAlong: 1.75 },
  },
  kurushima: {
    μ_2: { deckAcross: 2.0, deckAlong: 1.3, towerAcross: 1.7, towerAlong: 1.3 },
    μ_3: { towerAcross: 1.4, towerAlong: 1.55, freeAlong: 1.7 },
  },
  tatara: {
    μ_2: { deckAcross: 1.9, deckAlong: 1.35, towerAcross: 1.65, towerAlong: 1.35 },
    μ_3: { deckAcross: 1.9, deckAlong: 1.5, towerAcross: 1.65, towerAlong: 1.5, freeAlong: 1.8 },
  },
};

export function gustResponseFactor(): Step {
  const about = { symbol: "G", label: "Gust response factor", source: cite("Bago", ", gust factor") };
  return lookedUp(about, 1.9, "as in the highway specification");
}

/** The column of a member's own design, across the bridge. Its key `mu` replaces that one. */
export function ownColumn({ kind }: Member): keyof Factors {
  return kind === "tower" ? "towerAcross" : "deckAcross";
}

/** Undefined where the table has no entry. */
export function muStep(member: Member, column: keyof Factors, bridge: ReferenceBridge): Step | undefined {
  const symbol = member.kind === "tower" ? "μ_3" : "μ_2";
  const about = { symbol, label: "Gust factor", source: cite("FKT", "Table 3.6") } as const;
  const stated = member.factors?.[column] ?? (column === ownColumn(member) ? member.mu : undefined);
  if (stated !== undefined) return givenStep(symbol, about.label, stated);
  const tabulated = MU[bridge][symbol][column];
  const entry = `as for ${BRIDGES[bridge].name}${column === "freeAlong" ? ", top free" : ""}`;
  return tabulated === undefined ? undefined : lookedUp(about, tabulated, entry);
}

export function highwayFactors(): LoadFactor[] {
  return (["across", "along"] as const).map((direction) => ({
    direction,
    designOf: "any",
    step: gustResponseFactor(),
  }));
}

export function hsbFactors(member: Member, bridge: ReferenceBridge, freeStanding: boolean): LoadFactor[] {
  const columns = [
    ["across", "deck", "deckAcross"],
    ["across", "tower", "towerAcross"],
    ["along", "deck", "deckAlong"],
    ["along", "tower", freeStanding && member.kind === "tower" ? "freeAlong" : "towerAlong"],
  ] as const;
  return columns.flatMap(([direction, designOf, column]) => {
    const step = muStep(member, column, bridge);
    return step ? { direction, designOf, step } : [];
  });
}
