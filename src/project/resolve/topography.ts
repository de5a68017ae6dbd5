import { type Placed, placedAmong, settingError, within } from "../../core/errors.js";
import type { Location } from "../../core/location.js";
import { optionsAmong } from "../../core/options.js";
import { Rule } from "../../core/settings.js";
import type { Warning } from "../../core/warning.js";
import type { FACTORS } from "../../core/warnings/hazard.js";
import * as warn from "../../core/warnings/topography.js";
import { distanceOf, projectionAbout } from "../../cyclones/geography.js";
import type { Station } from "../../site/station.js";
import { TERRAIN_PROFILES, type Terrain } from "../../site/terrain.js";
import { flowOver, type GridFlow } from "../../site/topography/grid-flow.js";
import { GRID_READING, type GridPoint } from "../../site/topography/grid-options.js";
import { checkHill, hillWarnings } from "../../site/topography/hill.js";
import { readGround } from "../../site/topography/read-ground.js";
import type { Landform, Topography } from "../../site/topography/site-topography.js";
import { onLevelGround } from "../../site/topography/station-ground.js";
import { SITE_GROUND_DEFAULTS, STATION_GROUND_DEFAULTS } from "../schema/defaults.js";
import type { Project, StationSettings } from "../schema/index.js";
import { GRID_KEYS } from "../schema/topography.js";
import type { Heading, Resolver } from "./resolver.js";

type Stated = NonNullable<Project["site"]["topography"]>;

const PATH = "site.topography";
/** A station this near the site may share its hill, m. */
const SAME_HILL = 1000;

/** The sources give terrain 0 no roughness length, so it takes that of I. */
function roughnessOf(terrain: Terrain = "II"): number {
  return TERRAIN_PROFILES[terrain === "0" ? "I" : terrain].roughnessLength;
}

/** `owner` is the section that holds both the topography and the `location`. */
async function flowOf(
  resolver: Resolver,
  heading: Heading,
  stated: GridPoint & { grid: string; z0?: number },
  owner: { place: Placed; location?: Location; terrain?: Terrain },
): Promise<GridFlow> {
  const section = resolver.settle(heading, { stated, default: { z0: roughnessOf(owner.terrain) } });
  try {
    if (!stated.xy && !owner.location)
      throw settingError(
        "xy",
        "The project does not say where on the grid the point is.",
        "Give location: [latitude, longitude] beside topography, or xy: [x, y] under it.",
      );
    const { xy, crs } = stated;
    const point = { ...optionsAmong(GRID_READING, stated), xy, crs, location: xy ? undefined : owner.location };
    const { inputs } = resolver;
    const flow = inputs.cache.reuse(flowOver, await inputs.read(readGround, stated.grid, point), section.values.z0);
    const { unitAssumed, elevationUnit } = flow.site.grid;
    if (unitAssumed) resolver.settle(heading, { stated: {} as GridPoint, default: { elevationUnit } });
    return flow;
  } catch (error) {
    throw placedAmong([section, owner.place], error);
  }
}

/** The stated factors that raise a station's wind, and that may have been chosen for the ground. */
function raisingFactors(
  { basicSpeed }: Project,
  stations: readonly StationSettings[],
): { key: keyof typeof FACTORS; value: number }[] {
  return [
    { key: "basicSpeed.siteRatio" as const, value: basicSpeed?.siteRatio ?? 1 },
    {
      key: "station.sectorRatios" as const,
      value: Math.max(1, ...stations.flatMap((each) => each.sectorRatios ?? [])),
    },
  ].filter(({ value }) => value > 1);
}

/** The station with its readings taken to level ground, if it has a topography. */
export async function withStationGround(
  resolver: Resolver,
  station: Station,
  { stated, path: own, of }: { stated: StationSettings; path: string; of?: string },
): Promise<Station> {
  if (!stated.topography) return station;
  const heading = { path: `${own}.topography`, listedAs: "station.topography", of };
  const place = resolver.settle(heading, { stated: stated.topography, default: STATION_GROUND_DEFAULTS });
  const terrain = station.periods.findLast(({ anemometer }) => anemometer)?.anemometer?.terrain;
  const owner = { place: resolver.file.section(own), location: stated.location, terrain };
  const flow = await flowOf(resolver, heading, stated.topography, owner);
  const { periods, ground, warnings } = within([place], () => onLevelGround(station, flow, place.values.lower));
  const corrections = station.periods.flatMap(({ anemometer }) => anemometer?.factor ?? []);
  const others = [
    ...raisingFactors(resolver.file.project, [stated]),
    ...corrections.filter((value) => value !== 1).map((value) => ({ key: "station.factor" as const, value })),
  ];
  const twice = others.map((factor) => warn.mayHoldTheHill({ ...factor, of: "station" }));
  return { ...station, periods, ground, warnings: [...station.warnings, ...warnings, ...twice] };
}

function checkStatement(stated: Stated, stations: readonly StationSettings[]): void {
  const ways = (["grid", "hill", "speedUp"] as const).filter((key) => stated[key] !== undefined);
  if (ways.length !== 1)
    throw settingError(ways[1] ?? "grid", "The topography needs exactly one statement.", "Give grid, hill or speedUp.");
  const idle = stated.grid === undefined ? GRID_KEYS.find((key) => key in stated) : undefined;
  if (idle) throw settingError(idle, `${idle} applies to a grid, and would be ignored.`, "Remove it.");
  if (stations.some(({ siteRecord }) => siteRecord))
    throw settingError(
      ways[0]!,
      "The ratios from the site's own record already hold its hills, so the topography would count them twice.",
      "Keep siteRecord, which is the better evidence, and remove topography; windbasis terrain shows the model beside it.",
    );
}

async function landformOf(resolver: Resolver, stated: Stated): Promise<Landform> {
  const { grid, hill, speedUp } = stated;
  if (hill) {
    const usual = { halfLength: new Rule("half the upwind length") };
    const place = resolver.settle({ path: `${PATH}.hill`, informative: true }, { stated: hill, default: usual });
    within([place], () => checkHill(hill));
    return { kind: "hill", hill };
  }
  if (grid === undefined) return { kind: "given", speedUp: speedUp! };
  const { location, terrain } = resolver.file.project.site;
  const { apply } = resolver.settle({ path: PATH }, { stated, default: SITE_GROUND_DEFAULTS }).values;
  const owner = { place: resolver.file.section("site"), location, terrain };
  return { kind: "grid", apply, flow: await flowOf(resolver, { path: PATH }, { ...stated, grid }, owner) };
}

function metresApart(one: Location, other: Location): number {
  return 1000 * distanceOf(projectionAbout(one)(...other));
}

/** Doubts about whatever else in a project may already hold the site's hills. */
function doubleCounts(project: Project, stations: readonly StationSettings[]): Warning[] {
  const { location } = project.site;
  const distances = stations.flatMap((station) =>
    location && station.location && !station.topography ? metresApart(location, station.location) : [],
  );
  return [
    ...raisingFactors(project, stations).map((factor) => warn.mayHoldTheHill({ ...factor, of: "site" })),
    ...distances.filter((distance) => distance < SAME_HILL).map((distance) => warn.stationOnSameHill({ distance })),
  ];
}

/** `statedE1s` are those of the elements, completed or part built. */
export async function resolveTopography(
  resolver: Resolver,
  statedE1s: readonly { element: string; e1: number }[],
): Promise<{ topography?: Topography; warnings: Warning[] }> {
  const { project } = resolver.file;
  const stated = project.site.topography;
  if (!stated) return { warnings: [] };
  const stations = project.station ? [project.station] : (project.stations ?? []);
  const place = resolver.file.section(PATH);
  within([place], () => checkStatement(stated, stations));
  const landform = await landformOf(resolver, stated);
  const inExponent = project.site.mast?.adopt?.includes("alpha") ?? false;
  return {
    topography: { ...landform, inE1: stated.inE1 ?? false, inExponent, place },
    warnings: [
      ...(landform.kind === "grid" ? landform.flow.warnings : []),
      ...(landform.kind === "hill" ? hillWarnings(landform.hill) : []),
      ...(stated.inE1 === undefined ? statedE1s.map(warn.e1MayHoldTheHill) : []),
      ...doubleCounts(project, stations),
    ],
  };
}
