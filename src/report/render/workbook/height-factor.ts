import type { Operand } from "../../../core/expression/spreadsheet.js";
import { lazy } from "../../../core/memoise.js";
import { RANGES } from "../../../core/ranges.js";
import { renamed, type Step } from "../../../core/step.js";
import { heightFactorSteps, profileAt, type Site } from "../../../site/profile.js";
import { E1_TABLE, lookUp, TABLE_TOP } from "../../../site/profile-tables.js";
import { type ProfiledTerrain, TERRAIN_PROFILES } from "../../../site/terrain.js";
import type { Cell, Guard } from "./checks.js";
import { calculate, inputOn, Scope } from "./scope.js";
import type { Sheet } from "./sheet.js";
import { addBands } from "./tables.js";
import type { WorkingSheet } from "./working-sheet.js";

/** Writes the rows of E1 at a height. `step` is the program's. */
export type HeightFactor = (height: Cell, step: Step) => Cell;

/** An empty cell would fall in the lowest band, and give a factor that looks sound. */
function isAboveGround({ text }: Cell): Guard {
  return { test: `${text}>0` };
}

/** The sheet has a row for each of the two exponents, so they need two symbols. */
function withTerrainExponent(step: Step): Step {
  const expression = renamed(step.expression!, { α: "α_T" });
  return { ...step, expression, formula: expression, quantities: { ...step.quantities, α_T: step.quantities!.α! } };
}

function byPowerLaw(sheet: WorkingSheet, site: Site): HeightFactor {
  const steps = heightFactorSteps(site, TABLE_TOP);
  const ofCategory = `that of terrain ${site.terrain}`;
  const exponent = {
    label: "Exponent of the wind's profile",
    symbol: "α",
    value: steps.at(-1)!.quantities!.α!,
    formula: site.alpha === undefined ? ofCategory : "as the project states, or its mast measures",
  };
  const scope = new Scope(sheet, { α: sheet.input(exponent, RANGES.alpha) });
  // Only terrain 0 is converted with the site's own exponent.
  const ofTerrain = scope.inner({
    z_G: inputOn(
      sheet,
      { label: "Gradient height", unit: "m", formula: site.terrain === "0" ? "given" : ofCategory },
      RANGES.height,
    ),
    α_T: inputOn(
      sheet,
      { label: "Exponent that carries U10 to the site's terrain", formula: ofCategory },
      RANGES.alpha,
    ),
  });
  for (const step of steps.slice(0, -1))
    scope.bind(step.symbol, ofTerrain.step(site.terrain === "0" ? step : withTerrainExponent(step)));
  return (z, step) => scope.inner({ z }).step(step);
}

/** The formula's step, and its value at any height. */
function terrainFormula(sheet: WorkingSheet, site: Site, use = ""): { step: Step; at(z: Cell): Operand } {
  const { baseHeight, gradientHeight, alpha } = TERRAIN_PROFILES[site.terrain as ProfiledTerrain];
  const [step] = heightFactorSteps({ ...site, profile: "formula" }, TABLE_TOP) as [Step];
  const about = { formula: `terrain ${site.terrain}${use}`, unit: "m" };
  const z_b = sheet.input(
    { ...about, label: "Height below which the speed is constant", symbol: "z_b", value: baseHeight },
    RANGES.height,
  );
  const z_G = sheet.input({ ...about, label: "Gradient height", symbol: "z_G", value: gradientHeight }, RANGES.height);
  const α = sheet.input(
    { ...about, unit: "", label: "Exponent of the wind's profile", symbol: "α", value: alpha },
    RANGES.alpha,
  );
  return {
    step: { ...step, formula: `${step.expression}, with z′ = z held between z_b and z_G` },
    at: (z) => new Scope(sheet, { z_G, α, "z′": calculate("min(max(z, z_b), z_G)", { z, z_b, z_G }) }).operand(step),
  };
}

function byTable(sheet: WorkingSheet, site: Site, tables: Sheet): HeightFactor {
  const terrain = site.terrain as ProfiledTerrain;
  const bands = E1_TABLE.map(([top]) => [top, lookUp(E1_TABLE, terrain, top).value] as const);
  const headers = ["Height up to, m", "Height and terrain factor"] as const;
  const read = lazy(() => addBands(tables, `Height and terrain factor, terrain ${terrain}`, headers, bands));
  const above =
    profileAt(site, 2 * TABLE_TOP) === "table"
      ? undefined
      : terrainFormula(sheet, site, `, for heights above ${TABLE_TOP} m`);
  return (z, step) => {
    // As in the program, a height on a band's edge must not slip into the next band by a rounding error.
    const height = { text: `ROUND(${z.text},9)`, value: Number(z.value.toFixed(9)) };
    const [tabulated, isLow, formula] = [read()(height), `${height.text}<=${TABLE_TOP}`, "by z, from the sheet Tables"];
    if (!above)
      return sheet.calculated({ ...step, formula }, tabulated, [
        isAboveGround(z),
        { test: isLow, reason: `z is at most ${TABLE_TOP} m` },
      ]);
    const beyond = above.at(z);
    return sheet.calculated(
      { ...step, formula: `${formula}; above ${TABLE_TOP} m, ${above.step.formula}` },
      {
        text: `IF(${isLow},${tabulated.text},${beyond.text})`,
        value: height.value <= TABLE_TOP ? tabulated.value : beyond.value,
      },
      [isAboveGround(z)],
    );
  };
}

/** Writes the rows of the site's profile. E1 then follows the height, from band to band and from table to formula. */
export function heightFactorOf(sheet: WorkingSheet, site: Site, tables: Sheet): HeightFactor {
  const profile = profileAt(site, TABLE_TOP);
  if (profile === "power-law") return byPowerLaw(sheet, site);
  if (profile === "table") return byTable(sheet, site, tables);
  const formula = terrainFormula(sheet, site);
  return (z, step) => sheet.calculated({ ...step, formula: formula.step.formula }, formula.at(z), [isAboveGround(z)]);
}
