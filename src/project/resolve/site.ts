import { readMastLevels, STRONG_WIND } from "../../climate/mast-reading.js";
import { type Placed, placedAmong, within } from "../../core/errors.js";
import { refuseRepeats } from "../../core/names.js";
import { Rule, settle } from "../../core/settings.js";
import type { Warning } from "../../core/warning.js";
import type { PartBuilt } from "../../hazard/element-stages.js";
import { adoptedFromMast, type MastAnalysis, mastAnalysis } from "../../site/mast.js";
import { type Site, siteDefaults } from "../../site/profile.js";
import { geometryKept, referenceHeight } from "../../site/reference-height.js";
import { BRIDGES, type Standard } from "../../site/standard.js";
import { type Siting, terrainAfterReduction } from "../../site/u10-terrain.js";
import { readOptionsOf } from "../schema/reading.js";
import type { Stage } from "./erection.js";
import type { Resolver, Section } from "./resolver.js";

export interface SiteElement extends PartBuilt {
  name: string;
  isTower: boolean;
  /** By the stage's name. */
  partBuilt: ReadonlyMap<string, PartBuilt>;
  place: Placed;
}

export function resolveElements({ file }: Resolver, stages: readonly Stage[]): SiteElement[] {
  const { elements, deck, towers = [], loads = [] } = file.project;
  within([file.section("elements")], () => refuseRepeats(elements, "elements"));
  const carriesTower = (name: string): boolean =>
    name !== deck?.element &&
    [...towers, ...loads.filter(({ kind }) => kind === "tower")].some(({ element }) => element === name);
  return elements.map((stated, i) => {
    const { name, fullModel } = stated;
    const standing = (values: Omit<typeof stated, "name">, place: Placed): PartBuilt => {
      const heightStep = within([place], () => referenceHeight(values));
      return { height: heightStep.value, e1: values.e1, iu: values.iu, fullModel, heightStep };
    };
    const place = file.section(`elements.${i}`);
    const completed = standing(stated, place);
    const during = stages.flatMap(({ works, heights }) =>
      heights
        .filter(({ element }) => element === name)
        .map((own): [string, PartBuilt] => {
          const inherited = { ...geometryKept(stated, own), e1: stated.e1, iu: stated.iu };
          return [works.name, standing(settle({ stated: own, inherited }).values, own.place)];
        }),
    );
    const isTower = stated.towerHeight !== undefined || carriesTower(name);
    return { name, ...completed, isTower, partBuilt: new Map(during), place };
  });
}

/** Each E1 that is stated, for an element completed or part built. */
export function statedE1s(elements: readonly SiteElement[]): { element: string; e1: number }[] {
  return elements.flatMap((element) =>
    [element, ...element.partBuilt.values()].flatMap(({ e1 }) =>
      e1 === undefined ? [] : { element: element.name, e1 },
    ),
  );
}

async function resolveMast(
  resolver: Resolver,
): Promise<{ mast: MastAnalysis | null; adopted: Partial<Site>; warnings: Warning[] }> {
  const { site, climate } = resolver.file.project;
  if (!site.mast) return { mast: null, adopted: {}, warnings: [] };
  const section = resolver.settle(
    { path: "site.mast", informative: site.mast.adopt === undefined },
    { stated: site.mast, default: { strongFrom: STRONG_WIND, levels: new Rule("by the headings") } },
  );
  const { records, levels, strongFrom, adopt = [] } = section.values;
  const { inputs } = resolver;
  const mast = await inputs
    .readAll(readMastLevels, records, { ...readOptionsOf(section.values), levels })
    .then((reading) => inputs.cache.reuse(mastAnalysis, reading, { strongFrom, sectors: climate?.sectors }))
    .catch((error) => Promise.reject(placedAmong([section], error)));
  return { mast, ...within([section], () => adoptedFromMast(mast, site, adopt)) };
}

/** The site, with what its mast measures and with the terrain to which the anemometers behind U10 leave it. */
export async function resolveSite(
  resolver: Resolver,
  anemometers: readonly Siting[],
  elements: readonly SiteElement[],
  standard: Standard,
): Promise<{ site: Section<Site>; mast: MastAnalysis | null; warnings: Warning[] }> {
  const {
    mast: _mast,
    azimuth: _azimuth,
    location: _location,
    airDensity: _density,
    inclination: _inclination,
    topography: _topography,
    upwind: _upwind,
    riverWidth: _riverWidth,
    ...stated
  } = resolver.file.project.site;
  const { mast, adopted, warnings } = await resolveMast(resolver);
  const reduced =
    anemometers.length > 0
      ? within([resolver.file.section("site")], () => terrainAfterReduction(anemometers, stated))
      : undefined;
  const file = { ...adopted, u10Over: reduced?.u10Over };
  // Over terrain II the two words mean the same, and the anemometers' is the one to report.
  const own: Site = reduced ? { ...stated, u10Over: undefined } : stated;
  const usual = siteDefaults(
    settle({ stated: own, file, default: standard.site }).values,
    elements.flatMap((element) => [element, ...element.partBuilt.values()]).map(({ height }) => height),
  );
  const bridge = standard.site.factorsOf && (stated.factorsOf ?? standard.site.factorsOf);
  const muF = bridge && new Rule(`${BRIDGES[bridge].muF}`);
  const site = resolver.settle({ path: "site" }, { stated: own, file, default: { ...usual, ...standard.site, muF } });
  return { site, mast, warnings: [...(reduced?.warnings ?? []), ...warnings] };
}
