import type { Warning } from "../../core/warning.js";
import * as warn from "../../core/warnings/structure.js";
import { PROFILE_NAMES } from "../../site/profile.js";
import { DEFAULT_STANDARD, STANDARDS, type Standard } from "../../site/standard.js";
import type { Project } from "../schema/index.js";
import type { Resolver } from "./resolver.js";

type Foreign = { what: string; key: string };

/** The manual's return period and chance, which a project keeps unnoticed when it changes to a stricter standard. */
function manualRisks({ basicSpeed, erection }: Project, standard: Standard): Foreign[] {
  const { returnPeriod, nonExceedance } = STANDARDS[DEFAULT_STANDARD];
  if (standard.id === DEFAULT_STANDARD) return [];
  const chances = [erection, ...(erection?.stages ?? [])].map((works) => works?.nonExceedance);
  return [
    ...(basicSpeed?.returnPeriod === returnPeriod.value
      ? [{ what: `the return period of ${returnPeriod.value} years`, key: "basicSpeed.returnPeriod" }]
      : []),
    ...(chances.includes(nonExceedance)
      ? [{ what: `the non-exceedance of ${nonExceedance}`, key: "erection.nonExceedance" }]
      : []),
  ];
}

/** The stated settings that are another standard's. */
function foreignSettings({ site, loads = [] }: Project, { site: own }: Standard): Foreign[] {
  const factors = [
    ...(site.muF === undefined ? [] : [{ what: "the stated gust allowance for flutter", key: "site.muF" }]),
    ...(loads.some(({ mu, factors: columns }) => (mu ?? columns) !== undefined)
      ? [{ what: "a load's stated gust factor", key: "loads.mu" }]
      : []),
  ];
  return [
    ...(own.factorsOf ? [] : factors),
    ...(own.profile && site.profile && site.profile !== own.profile
      ? [{ what: PROFILE_NAMES[site.profile], key: "site.profile" }]
      : []),
  ];
}

export function resolveStandard(resolver: Resolver): { standard: Standard; warnings: Warning[] } {
  const { project } = resolver.file;
  const { values } = resolver.settle(
    { path: "" },
    { stated: { standard: project.standard }, default: { standard: DEFAULT_STANDARD } },
  );
  const standard = STANDARDS[values.standard];
  if (project.site.factorsOf && !standard.site.factorsOf) {
    const problem = `factorsOf chooses the factors of the Honshu-Shikoku standard, but the design follows ${standard.name}.`;
    throw resolver.refusal("site", "factorsOf", problem, "Add standard: honshu-shikoku, or remove factorsOf.");
  }
  const foreign = [...foreignSettings(project, standard), ...manualRisks(project, standard)];
  return {
    standard,
    warnings: foreign.length > 0 ? [warn.mixedStandards({ standard: standard.name, foreign })] : [],
  };
}
