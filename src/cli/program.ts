import { Command } from "commander";
import { VERSION } from "../core/version.js";
import { addCheck } from "./flags/check.js";
import { addClimate } from "./flags/climate.js";
import { addColumns } from "./flags/columns.js";
import { withExamples } from "./flags/common.js";
import { addDesign } from "./flags/design.js";
import { addDynamics } from "./flags/dynamics.js";
import { addFit } from "./flags/fit.js";
import { addGust } from "./flags/gust.js";
import { addHistories } from "./flags/histories.js";
import { addInit } from "./flags/init.js";
import { addMaxima } from "./flags/maxima.js";
import { addRisk } from "./flags/risk.js";
import { addSpeeds } from "./flags/speeds.js";
import { addTerrain } from "./flags/terrain.js";
import { addTunnel } from "./flags/tunnel.js";
import { addTyphoon } from "./flags/typhoon.js";
import { addUi } from "./flags/ui.js";

/** In the order of `--help`. */
const COMMANDS = [
  addColumns,
  addMaxima,
  addFit,
  addRisk,
  addClimate,
  addTyphoon,
  addSpeeds,
  addTerrain,
  addGust,
  addInit,
  addDesign,
  addCheck,
  addDynamics,
  addTunnel,
  addHistories,
  addUi,
];

/**
 * Each command has its flags in `flags/` and its work in `commands/`, under the same name. The work is loaded only
 * when the command runs, which keeps `--help` and the other commands quick.
 */
export function buildProgram(): Command {
  const program = new Command("windbasis")
    .description("From a weather station's wind record to design wind speeds and a design basis memo.")
    .version(VERSION)
    .showHelpAfterError("Add --help to see the options and an example.")
    .exitOverride();
  for (const addCommand of COMMANDS) addCommand(program);
  return withExamples(
    program,
    "fit station.csv",
    "init station.csv --out project.yaml",
    "design project.yaml --out report",
  );
}
