import type { Cache } from "../core/cache.js";
import { within } from "../core/errors.js";
import { episodeOf } from "../extremes/episodes.js";
import { fitPlotData } from "../extremes/plot-data.js";
import type { Design } from "../project/resolve/index.js";
import { profilePoints } from "../site/profile-curve.js";
import type { DynamicsCurves } from "../structure/dynamics/design.js";
import type { Wind } from "./basic-wind.js";
import type { SpeedsDocument, Study } from "./results.js";
import type { SiteGround } from "./topography.js";
import { workingsOf } from "./workings.js";

/** A finished design, with what its stages found beside speeds.json. */
interface Finished {
  design: Design;
  wind: Wind;
  speeds: SpeedsDocument;
  /** The project file's. */
  text: string;
  ground: SiteGround;
  curves?: DynamicsCurves[];
}

/** What the memo, the plots and the workbook need. The slow parts are worked out only when they are asked for. */
export function presentationOf(
  { design, wind, speeds, text, ground, curves }: Finished,
  cache: Cache,
): Study["presentation"] {
  const { governing } = wind;
  const { site, place } = design.surroundings;
  const highest = Math.max(...design.elements.map(({ height }) => height));
  return {
    // An interval's band takes longer than the design itself, and a caller who wants only speeds draws none.
    get fits() {
      return governing && cache.reuse(fitPlotData, governing.analysis);
    },
    records: wind.records?.map(({ study, analysis }) => ({
      study,
      fits: () => cache.reuse(fitPlotData, analysis),
      daysAround: (year) => episodeOf(analysis.examination, year),
    })),
    workings: () => workingsOf(design, wind, speeds.stages),
    cyclones: wind.typhoon?.plotData,
    profile: within([place], () => profilePoints(site, highest)),
    ground: ground.view,
    dynamics: curves,
    deck: design.structure.deck,
    projectText: text,
    logo: design.logo,
    alsoIn: speeds.project.alsoIn,
  };
}
