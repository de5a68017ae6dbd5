export { type ClimateOptions, type ClimateResult, windClimate } from "./climate/climate-analysis.js";
export type { MastOptions } from "./climate/mast-reading.js";
export { type HillOptions, type HillSpeedUp, hillSpeedUp } from "./codes/hill-speed-up.js";
export type { Averaging } from "./core/averaging.js";
export { type ErrorCode, WindbasisError } from "./core/errors.js";
export type { Location } from "./core/location.js";
export type { Remedy } from "./core/remedy.js";
export { exceedanceChance, returnPeriodFor } from "./core/risk.js";
export type { Step } from "./core/step.js";
export type { SpeedUnit } from "./core/units.js";
export { VERSION } from "./core/version.js";
export type { Warning } from "./core/warning.js";
export type { WarningCode } from "./core/warnings/codes.js";
export { readTracks, type TrackOptions } from "./cyclones/read-tracks.js";
export type { BestTracks } from "./cyclones/track.js";
export { simulateTyphoons, type TyphoonOptions, type TyphoonResult } from "./cyclones/typhoons.js";
export type { AnnualMaximum } from "./extremes/annual-maxima.js";
export { METHOD_IDS } from "./extremes/estimators/index.js";
export type { Fit, FitOptions, ReturnLevel } from "./extremes/fit.js";
export {
  type FitResult,
  fitMaxima,
  fitRecord,
  type RecordFitOptions,
} from "./extremes/fit-analysis.js";
export { annualMaxima, type MaximaOptions, type MaximaResult } from "./extremes/maxima-analysis.js";
export { type RiskOptions, type RiskResult, speedRisks } from "./extremes/speed-risks.js";
export { parseProject } from "./project/file.js";
export type { OpenFile } from "./project/inputs.js";
export { type DerivativeOptions, type DerivativesRead, readDerivatives } from "./project/modal-tables/derivatives.js";
export { type ModeOptions, type ModesRead, readModes } from "./project/modal-tables/modes.js";
export type { Project } from "./project/schema/index.js";
export type { FileAccount } from "./quality/account.js";
export {
  type ColumnDescription,
  type ColumnsResult,
  describeColumns,
  type TableDescription,
} from "./records/describe-columns.js";
export { readRecord } from "./records/read-record.js";
export type { ReadOptions, RecordInfo, RecordSource, WindRecord } from "./records/record.js";
export { readStormDates, type StormDates } from "./records/storm-dates.js";
export { renderStudy, renderStudyWithWord } from "./report/outputs.js";
export type { Rasteriser } from "./report/plots/render.js";
export type { MastAnalysis } from "./site/mast.js";
export { readMast } from "./site/mast.js";
export { type Anemometer, type Reduction, stationReduction } from "./site/station-reduction.js";
export type { Terrain } from "./site/terrain.js";
export type { Hill } from "./site/topography/hill.js";
export { type TerrainOptions, type TerrainSpeedUp, terrainSpeedUp } from "./site/topography/terrain-speed-up.js";
export { chooseTerrain, type TerrainChoice, type UpwindGround } from "./site/upwind.js";
export type { Check, DeckWind } from "./structure/check.js";
export type { Deck } from "./structure/deck.js";
export {
  type BuffetingOptions,
  type BuffetingResponse,
  buffetingResponse,
} from "./structure/dynamics/buffeting/response.js";
export type { Derivatives } from "./structure/dynamics/derivatives/derivatives.js";
export type { StaticCoefficients } from "./structure/dynamics/derivatives/quasi-steady.js";
export type { BridgeDynamics } from "./structure/dynamics/design.js";
export { type FlutterAnalysis, type FlutterOptions, flutterAnalysis } from "./structure/dynamics/flutter/analysis.js";
export type { GustyWind } from "./structure/dynamics/gusts.js";
export { type HistoryOptions, type WindHistories, windHistories } from "./structure/dynamics/histories.js";
export type { ModalModel, Mode, OnProgress } from "./structure/dynamics/model.js";
export { type SineMode, sineModes } from "./structure/dynamics/sine-modes.js";
export type { SectionModelInput } from "./structure/dynamics/tunnel/inputs.js";
export { type SectionModel, sectionModel } from "./structure/dynamics/tunnel/section-model.js";
export { type GustResponse, gustResponse } from "./structure/gust.js";
export type { GustInput } from "./structure/gust-input.js";
export { screenDeck } from "./structure/screening.js";
export type { SpeedsDocument, Study } from "./study/results.js";
export { type SiteSpeeds, type SiteSpeedsOptions, siteSpeeds } from "./study/site-speeds.js";
export { runStudy } from "./study/study.js";
