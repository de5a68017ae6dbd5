import type { Command } from "commander";
import { type AppliedDefault, settle } from "../../core/settings.js";
import { roundedTo, signedPercent, significant } from "../../core/text.js";
import type { Warning } from "../../core/warning.js";
import { plain } from "../../report/document.js";
import { COMPLETED } from "../../structure/check.js";
import { type StateDynamics, statesOf } from "../../structure/dynamics/design.js";
import type { SectionModelInput } from "../../structure/dynamics/tunnel/inputs.js";
import { type SectionModel, sectionModel } from "../../structure/dynamics/tunnel/section-model.js";
import type { ModelTolerance } from "../../structure/dynamics/tunnel/tolerances.js";
import { deckSpeeds, refuseLoneStage, requireOptions } from "../deck-input.js";
import { studyAt } from "../project-input.js";
import { stepsTable } from "../tables.js";
import { aligned, defaultsLine, report, warningLines } from "../terminal.js";

type Bridge = SectionModelInput["bridge"];
type Model = Required<NonNullable<SectionModelInput["model"]>>;
type Tunnel = NonNullable<SectionModelInput["tunnel"]>;

type Flags = Partial<Bridge> &
  NonNullable<SectionModelInput["results"]> & { [Key in keyof Model as `model${Capitalize<Key>}`]?: number } & {
    scale: number;
    stage?: string;
    tunnelHeight?: number;
    testSection?: Tunnel["section"];
    topSpeed?: number;
    tunnelAirDensity?: number;
    json?: boolean;
  };

interface Described {
  bridge: Partial<Bridge>;
  defaults: AppliedDefault[];
  warnings?: Warning[];
}

/** The heave and the twist that have the most part in flutter, or else the lowest, with their equivalent masses. */
function byModes({ modes, flutter, width, airDensity }: StateDynamics): Described | undefined {
  const shareOf = (name: string): number => flutter?.modes.find((mode) => mode.name === name)?.share ?? 0;
  const ranked = modes.toSorted((a, b) => shareOf(b.name) - shareOf(a.name) || a.frequency - b.frequency);
  const [heave, twist] = ["z", "twist"].map((wanted) => ranked.find(({ motion }) => motion === wanted));
  if (!heave || !twist) return undefined;
  return {
    bridge: {
      ...{ width, airDensity, mass: heave.equivalentMass!, inertia: twist.equivalentMass! },
      ...{ verticalFrequency: heave.frequency, torsionalFrequency: twist.frequency },
      logDecrement: 2 * Math.PI * Math.min(heave.damping, twist.damping),
    },
    defaults: [{ setting: "modes", value: `${heave.name} and ${twist.name}` }],
  };
}

/** By the project's table of modes, or else as its deck states. A model is never built to the screening's estimates. */
async function bridgeOf(path: string, stage = COMPLETED): Promise<Described> {
  const { speeds: design, presentation } = (await studyAt(path)).study;
  const { ud, urf } = deckSpeeds(design, stage).speeds;
  const deck = stage === COMPLETED ? presentation.deck?.completed : presentation.deck?.stages.get(stage);
  const state = design.dynamics && statesOf(design.dynamics).find((each) => each.stage === stage);
  const modal = state?.shapes === "table" ? byModes(state) : undefined;
  const bridge = { ...deck, ...modal?.bridge, designSpeed: ud, referenceSpeed: urf };
  // The model is built to these modes' masses and damping, so what is in doubt about them has to be said here too.
  const warnings = modal && design.warnings.filter(({ code }) => code === "modes-doubt");
  return { bridge, defaults: modal?.defaults ?? [], warnings };
}

function allowed({ least, most }: ModelTolerance): string {
  if (least === null) return `up to ${significant(most!, 4)}`;
  return most === null ? `${significant(least, 4)} or more` : `${significant(least, 4)} to ${significant(most, 4)}`;
}

function sections({ scale, steps, tolerances, measured, defaults, warnings }: SectionModel): (string | false)[] {
  const working = steps.map((step) => ({ ...step, substituted: plain({ math: step.substituted }) }));
  const judged = tolerances.map((each) => [
    each.item,
    significant(each.value, 4),
    allowed(each),
    each.deviation === null ? "" : signedPercent(each.deviation),
    each.pass ? "within" : "OUTSIDE",
  ]);
  const entries = Object.entries(measured).map(([key, value]) => `    ${key}: ${roundedTo(value, 4)}`);
  return [
    `Section model at 1/${significant(scale)}`,
    stepsTable(working, 4),
    judged.length > 0 && aligned([["As built", "Value", "FKT allows", "Deviation", ""], ...judged], "lrrrl"),
    entries.length > 0 && ["At full scale, for the project file:", "deck:", "  measured:", ...entries].join("\n"),
    defaultsLine(defaults),
    warningLines(warnings),
  ];
}

export async function run(path: string | undefined, flags: Flags, command: Command): Promise<void> {
  if (path === undefined) refuseLoneStage(flags.stage);
  const {
    bridge: inherited,
    defaults = [],
    warnings = [],
  } = path === undefined ? {} : await bridgeOf(path, flags.stage);
  const bridge = settle<Partial<Bridge>>({ stated: flags, inherited }).values as Bridge;
  const { width, mass, inertia, verticalFrequency, torsionalFrequency, logDecrement } = bridge;
  requireOptions(
    command,
    { width, mass, inertia, verticalFrequency, torsionalFrequency, logDecrement },
    path !== undefined,
  );
  const model = sectionModel({
    scale: flags.scale,
    bridge,
    model: {
      mass: flags.modelMass,
      inertia: flags.modelInertia,
      verticalFrequency: flags.modelVerticalFrequency,
      torsionalFrequency: flags.modelTorsionalFrequency,
      logDecrement: flags.modelLogDecrement,
      torsionalLogDecrement: flags.modelTorsionalLogDecrement,
      length: flags.modelLength,
    },
    tunnel: {
      height: flags.tunnelHeight,
      section: flags.testSection,
      topSpeed: flags.topSpeed,
      airDensity: flags.tunnelAirDensity,
    },
    results: flags,
  });
  const result = { ...model, defaults: [...defaults, ...model.defaults], warnings: [...warnings, ...model.warnings] };
  report(flags.json, result, () => sections(result));
}
