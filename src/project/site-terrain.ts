import { type Placed, settingError, within } from "../core/errors.js";
import type { Warning } from "../core/warning.js";
import { rougherThanUpwind } from "../core/warnings/topography.js";
import { referenceHeight } from "../site/reference-height.js";
import { TERRAIN_CATEGORIES } from "../site/terrain.js";
import {
  chooseTerrain,
  nearGroundWarnings,
  type TerrainChoice,
  type UpwindStretch,
  WIDE_RIVER,
} from "../site/upwind.js";
import type { Project, ProjectWithUpwind } from "./schema/index.js";

/** A terrain that follows from the deck's height. */
export interface ChosenTerrain {
  choice: TerrainChoice;
  ground: readonly UpwindStretch[];
  smootherByRiver: boolean;
  /** The places of the elements whose lowest height counts. */
  elements: number[];
}

export interface SitedProject {
  project: Project;
  /** What the ground upwind gives, if the project describes it. */
  terrainChoice?: TerrainChoice;
  /** Present where that choice governs, since no terrain is stated. */
  upwind?: ChosenTerrain;
  warnings: Warning[];
}

/** The places of the elements whose lowest counts as the deck: that which is named or described as one, or else all. */
function deckCandidates({ elements, deck }: ProjectWithUpwind): number[] {
  const index = elements.findIndex(({ name, deckElevations }) =>
    deck ? name === deck.element : name.toLowerCase() === "deck" || deckElevations,
  );
  return index < 0 ? [...elements.keys()] : [index];
}

function deckHeight(project: ProjectWithUpwind, section: (path: string) => Placed): number {
  const heights = project.elements.map((element, i) =>
    within([section(`elements.${i}`)], () => referenceHeight(element).value),
  );
  return Math.min(...deckCandidates(project).map((i) => heights[i]!));
}

/** The project with its site's terrain: the one that it states, or else the one that the ground upwind gives. */
export function withSiteTerrain(project: ProjectWithUpwind, section: (path: string) => Placed): SitedProject {
  const { terrain: stated, upwind, riverWidth } = project.site;
  return within([section("site")], () => {
    if (!upwind && riverWidth !== undefined)
      throw settingError(
        "riverWidth",
        "The river counts only where the terrain is chosen from the ground upwind.",
        "Add upwind, such as [{ terrain: III }], or remove riverWidth.",
      );
    const ground = upwind && { height: deckHeight(project, section), upwind, riverWidth };
    const terrainChoice = ground && chooseTerrain(ground);
    const terrain = stated ?? terrainChoice!.terrain;
    const rougher =
      terrainChoice && TERRAIN_CATEGORIES.indexOf(terrain) > TERRAIN_CATEGORIES.indexOf(terrainChoice.terrain);
    const nearby = ground ? nearGroundWarnings(ground, terrain) : [];
    return {
      project: { ...project, site: { ...project.site, terrain } },
      terrainChoice,
      upwind:
        stated === undefined
          ? {
              choice: terrainChoice!,
              ground: upwind!,
              smootherByRiver: riverWidth !== undefined && riverWidth > WIDE_RIVER,
              elements: deckCandidates(project),
            }
          : undefined,
      warnings: rougher ? [rougherThanUpwind({ stated: terrain, ...terrainChoice })] : nearby,
    };
  });
}
