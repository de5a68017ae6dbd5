import type { CodeHeight } from "../codes/code.js";
import type { Cache } from "../core/cache.js";
import { within } from "../core/errors.js";
import { lookedUp, type Step } from "../core/step.js";
import type { Warning } from "../core/warning.js";
import { adoptedBySector, modelFails } from "../core/warnings/topography.js";
import type { SpeedUps } from "../hazard/element-stages.js";
import type { Hazard } from "../hazard/hazard.js";
import { refuseWithoutDirections, sectorSpeedUpSteps } from "../hazard/sector-speed-up.js";
import type { Design } from "../project/resolve/index.js";
import type { Element } from "../site/element-speeds.js";

import { type GridSite, highestSector, type SpeedUpsAtHeight } from "../site/topography/grid-flow.js";
import { type GroundView, groundView } from "../site/topography/ground-view.js";
import type { Hill } from "../site/topography/hill.js";
import { type Application, SPEED_UP, speedUpSteps, type Topography } from "../site/topography/site-topography.js";

/** A site's topography in speeds.json. Each element has its own factor, as `speedUp`. */
export type TopographyStudy =
  | ({ kind: "grid"; apply: Application; profile: SpeedUpsAtHeight[] } & GridSite)
  | { kind: "hill"; hill: Hill }
  | { kind: "given"; speedUp: number };

export interface SiteGround {
  speedUps?: SpeedUps;
  /** The elements as the other codes see them, which follow their own profiles and so need the whole speed-up. */
  forCodes: (CodeHeight & Element)[];
  study?: TopographyStudy;
  view?: GroundView;
  warnings: Warning[];
}

type AtHeight = (height: number) => Step[];

/** The power law starts at this height, m. An exponent that was measured at the site takes the speed-up there. */
export const POWER_LAW_START = 10;

/** A U10 up to this many times the derived one is only that speed rounded. */
const ROUNDED_UP = 1.05;

/** The speed-up that an element's E1 does not yet hold. */
function beyondE1({ inE1, inExponent }: Topography, atHeight: AtHeight): SpeedUps["completed"] {
  return ({ height, e1 }) => {
    if (e1 !== undefined && inE1)
      return [lookedUp({ ...SPEED_UP, source: "Project" }, 1, "already included in the stated E_1")];
    return atHeight(e1 === undefined && inExponent ? POWER_LAW_START : height);
  };
}

function completedAt(
  topography: Topography,
  { source }: Design,
  hazard: Hazard,
  highest: AtHeight,
  cache: Cache,
): AtHeight {
  if (topography.kind !== "grid" || topography.apply === "highest") return highest;
  const records = source.kind === "stations" ? source : undefined;
  refuseWithoutDirections(records);
  return (height) => cache.reuse(sectorSpeedUpSteps, records, hazard.derived, topography.flow, height);
}

function described(
  topography: Topography,
  heights: readonly number[],
  hazard: Hazard,
): Pick<SiteGround, "study" | "view" | "warnings"> {
  if (topography.kind === "hill") return { study: { kind: "hill", hill: topography.hill }, warnings: [] };
  if (topography.kind === "given") return { study: { kind: "given", speedUp: topography.speedUp }, warnings: [] };
  const { flow, apply } = topography;
  const profile = [...new Set(heights)].map((height) => ({ height, sectors: flow.sectorsAt(height) }));
  const failing = [...new Set(heights)].filter(flow.failsAt).sort((a, b) => a - b);
  return {
    study: { kind: "grid", apply, ...flow.site, profile },
    view: groundView(flow.ground, flow.site.grid.elevation, highestSector(profile[0]!.sectors).direction),
    warnings: [
      ...(failing.length > 0 ? [modelFails({ heights: failing })] : []),
      ...(apply === "by-sector" && hazard.u10 > ROUNDED_UP * hazard.derived ? [adoptedBySector(hazard)] : []),
    ],
  };
}

/** The only place where a site's topography enters a design. Loads and checks then take it from the elements' speeds. */
export function siteGround(design: Design, hazard: Hazard, cache: Cache): SiteGround {
  const { topography, elements } = design;
  if (!topography) return { forCodes: elements, warnings: [] };
  const highest: AtHeight = (height) => speedUpSteps(topography, height);
  const completed = within([topography.place], () => completedAt(topography, design, hazard, highest, cache));
  const hill = topography.kind === "hill" ? topography.hill : undefined;
  const heights = elements.flatMap((element) => [element, ...element.partBuilt.values()]).map(({ height }) => height);
  return {
    // The few storms of a stage's months need not come from the same sides as those of a century.
    speedUps: { completed: beyondE1(topography, completed), during: beyondE1(topography, highest) },
    forCodes: elements.map((element) => ({
      ...element,
      topography: { speedUp: completed(element.height).at(-1)!.value, hill },
    })),
    ...described(topography, [...heights, ...(topography.inExponent ? [POWER_LAW_START] : [])], hazard),
  };
}
