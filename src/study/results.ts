import type { Climate } from "../climate/climate.js";
import type { CodeSpeeds } from "../codes/code.js";
import type { AppliedDefault } from "../core/settings.js";
import type { ShownUnit } from "../core/units.js";
import type { Warning } from "../core/warning.js";
import type { CyclonePlotData } from "../cyclones/plot-data.js";
import type { Episode } from "../extremes/episodes.js";
import type { FitPlotData } from "../extremes/plot-data.js";
import type { BasicSpeed } from "../hazard/basic-speed.js";
import type { ElementSpeeds } from "../hazard/element-stages.js";
import type { ErectionStage } from "../hazard/erection.js";
import type { StationStudy } from "../hazard/station-hazard.js";
import type { StationComparison } from "../hazard/stations.js";
import type { TyphoonStudy } from "../hazard/typhoon-study.js";
import type { InputFile } from "../project/inputs.js";
import type { Logo } from "../project/logo.js";
import type { WindSource } from "../project/resolve/basic-speed.js";
import type { Project } from "../project/schema/index.js";
import type { MastAnalysis } from "../site/mast.js";
import type { ProfilePoint } from "../site/profile-curve.js";
import type { StationGround } from "../site/topography/grid-flow.js";
import type { GroundView } from "../site/topography/ground-view.js";
import type { TerrainChoice } from "../site/upwind.js";
import type { Assessment } from "../structure/assess.js";
import type { DeckDesign } from "../structure/design-checks.js";
import type { BridgeDynamics, DynamicsCurves } from "../structure/dynamics/design.js";
import type { TopographyStudy } from "./topography.js";
import type { Workings } from "./workings.js";

/** The content of speeds.json. Speeds are in m/s and unrounded, heights in m, times in years. */
export interface SpeedsDocument extends Assessment {
  schemaVersion: 1;
  program: { name: "windbasis"; version: string };
  title: string | null;
  /** The basic wind speed that governs. */
  u10: number;
  /** The terrain to which `u10` refers: II, or the site's own. */
  u10Over: "II" | "site";
  basicSpeed: BasicSpeed;
  /** Where the speeds come from, and whether that knows how they grow with the return period. */
  hazard: { source: WindSource["kind"]; hasCurve: boolean };
  elements: (ElementSpeeds & { name: string })[];
  stages: ErectionStage[];
  warnings: Warning[];
  defaults: AppliedDefault[];
  /** The station that governs. */
  station: StationStudy | null;
  /** Empty unless the project has several. */
  stations: StationComparison[];
  /** Absent unless the project has best tracks. */
  typhoon?: TyphoonStudy;
  /** Of that station's reduced readings; null unless they are daily or finer. */
  climate: Climate | null;
  mast: MastAnalysis | null;
  /** This and the next two are absent unless the project describes that ground. */
  topography?: TopographyStudy;
  stationTopography?: StationGround[];
  terrainChoice?: TerrainChoice;
  /** In each code's own units, which every value states. */
  codes: CodeSpeeds[];
  /** Absent unless the project has that section. */
  dynamics?: BridgeDynamics;
  inputs: InputFile[];
  /** The project file's settings. */
  project: Project;
}

/** One station's record, whether or not it governs. */
export interface PresentedRecord {
  study: StationStudy;
  fits(): FitPlotData;
  /** The readings around a year's maximum. */
  daysAround(year: number): Episode | undefined;
}

export interface Study {
  speeds: SpeedsDocument;
  /** For the memo and the plots. Its content may change between versions. */
  presentation: {
    readonly fits?: FitPlotData;
    /** Every station, in the project's order. */
    records?: PresentedRecord[];
    /** For the workbook. */
    workings(): Workings;
    cyclones?: CyclonePlotData;
    profile: ProfilePoint[];
    ground?: GroundView;
    dynamics?: DynamicsCurves[];
    deck?: DeckDesign;
    projectText: string;
    logo?: Logo;
    alsoIn?: ShownUnit;
  };
}
