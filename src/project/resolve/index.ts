import { codesFor, optionsFor, type SettledCode } from "../../codes/index.js";
import { type Placed, placedAmong } from "../../core/errors.js";
import type { AppliedDefault } from "../../core/settings.js";
import type { Warning } from "../../core/warning.js";
import type { Surroundings } from "../../hazard/element-stages.js";
import type { MastAnalysis } from "../../site/mast.js";
import { anemometersOf } from "../../site/station.js";
import type { StationGround } from "../../site/topography/grid-flow.js";
import type { Topography } from "../../site/topography/site-topography.js";
import { TURBULENCE_DEFAULTS } from "../../site/turbulence.js";
import type { Siting } from "../../site/u10-terrain.js";
import type { DynamicsDesign } from "../../structure/dynamics/design.js";
import type { OnProgress } from "../../structure/dynamics/model.js";
import type { Structure } from "../../structure/structure.js";
import type { ProjectFile } from "../file.js";
import type { Inputs } from "../inputs.js";
import { type Logo, readLogo } from "../logo.js";
import { followsCurve, resolveWindSource, type WindSource } from "./basic-speed.js";
import { type ClimateRequest, resolveClimate } from "./climate.js";
import { resolveDynamics } from "./dynamics.js";
import { resolveStages, type Stage } from "./erection.js";
import { Resolver } from "./resolver.js";
import { resolveElements, resolveSite, type SiteElement, statedE1s } from "./site.js";
import { resolveStandard } from "./standard.js";
import { resolveStations } from "./stations.js";
import { resolveStructure } from "./structure.js";
import { resolveTopography } from "./topography.js";
import { resolveTyphoon, SIMULATED_SITING } from "./typhoon.js";

/** A project with its records read, and every inheritance and default in place. The calculations see nothing else. */
export interface Design {
  source: WindSource;
  surroundings: Surroundings & { place: Placed };
  upwind?: ProjectFile["upwind"];
  mast: MastAnalysis | null;
  topography?: Topography;
  stationGrounds: StationGround[];
  climate: ClimateRequest;
  elements: SiteElement[];
  stages: Stage[];
  codes: SettledCode[];
  structure: Structure;
  dynamics?: DynamicsDesign;
  logo?: Logo;
  defaults: AppliedDefault[];
  /** Doubts about the settings of the site and the structure. */
  warnings: Warning[];
}

/** The heights and terrains from which U10 is derived. */
function sitingsOf(source: WindSource | undefined): Siting[] {
  if (source?.kind === "typhoon") return [...sitingsOf(source.beside), SIMULATED_SITING];
  if (source?.kind === "stations") return source.stations.flatMap(anemometersOf);
  return source?.kind === "given" ? [source.given] : [];
}

async function resolveLogo(file: ProjectFile, inputs: Inputs): Promise<Logo | undefined> {
  const { logo } = file.project;
  try {
    return logo === undefined ? undefined : await inputs.read(readLogo, logo);
  } catch (error) {
    throw placedAmong([file.section("")], error);
  }
}

export async function resolveProject(file: ProjectFile, inputs: Inputs, onProgress?: OnProgress): Promise<Design> {
  const resolver = new Resolver(file, inputs, onProgress);
  const { standard, warnings: mixtures } = resolveStandard(resolver);
  const logo = await resolveLogo(file, inputs);
  const stations = await resolveStations(resolver);
  const source = resolveWindSource(resolver, stations, standard, await resolveTyphoon(resolver, stations, standard));
  const stages = resolveStages(resolver, { fromRecord: followsCurve(source), standard });
  const elements = resolveElements(resolver, stages);
  const anemometers = sitingsOf(source);
  const { site, mast, warnings } = await resolveSite(resolver, anemometers, elements, standard);
  const { topography, warnings: hills } = await resolveTopography(resolver, statedE1s(elements));
  const climate = resolveClimate(resolver, stations, standard);
  const { structure, warnings: doubts } = await resolveStructure(resolver, {
    standard,
    factorsOf: site.values.factorsOf,
    elements,
    stages,
    hasClimate: climate.settings.above !== undefined,
  });
  const dynamics = await resolveDynamics(resolver, structure, elements, stages);

  const turbulence = resolver.settle(
    { path: "turbulence", informative: true },
    { stated: file.project.turbulence ?? {}, default: TURBULENCE_DEFAULTS },
  );
  const codes = codesFor(file.project.codes).map((code) => {
    const layers = {
      stated: optionsFor(code, file.project.codes),
      default: code.defaults(site.values.terrain, topography !== undefined),
    };
    return { code, options: resolver.settle({ path: `codes.${code.id}`, informative: true }, layers).values };
  });
  const atSite = stations.flatMap(({ ratios }) => (ratios && !Array.isArray(ratios) ? [ratios.anemometer] : []));
  const surroundings = {
    site: site.values,
    turbulence: turbulence.values,
    anemometers: [...anemometers, ...atSite],
    place: site,
  };
  return {
    source,
    surroundings,
    upwind: file.upwind,
    mast,
    topography,
    stationGrounds: stations.flatMap(({ ground }) => ground ?? []),
    climate,
    elements,
    stages,
    codes,
    structure,
    dynamics,
    logo,
    defaults: resolver.defaults,
    warnings: [...mixtures, ...doubts, ...warnings, ...file.warnings, ...hills],
  };
}
