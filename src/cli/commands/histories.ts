import type { Command } from "commander";
import { checkRange, RANGES } from "../../core/ranges.js";
import { type AppliedDefault, settle } from "../../core/settings.js";
import { count, fixed, percent, significant } from "../../core/text.js";
import { historiesCsv } from "../../report/data/dynamics-csv.js";
import { historyFigures } from "../../report/plots/histories.js";
import { COMPLETED } from "../../structure/check.js";
import { statesOf } from "../../structure/dynamics/design.js";
import { GUSTS, type GustyWind, gustField, windAtDeck } from "../../structure/dynamics/gusts.js";
import { type HistoryOptions, type WindHistories, windHistories } from "../../structure/dynamics/histories.js";
import { deckSpeeds, refuseLoneStage, requireOptions } from "../deck-input.js";
import { studyAt } from "../project-input.js";
import { withTasks } from "../tasks.js";
import { aligned, defaultsLine, folded, report, warningLines } from "../terminal.js";
import { writeOutput } from "../write-output.js";
import { drawPlots } from "../write-plots.js";

interface Flags extends Partial<GustyWind>, Partial<HistoryOptions> {
  span?: number;
  points?: number;
  stage?: string;
  withMean?: boolean;
  out?: string;
  json?: boolean;
}

interface Setting {
  wind: GustyWind;
  /** Where the project's modes have their nodes, or else the span of its deck. */
  nodes?: number[];
  span?: number;
  inputs: string[];
  defaults: AppliedDefault[];
}

async function fromProject(path: string, stated: Partial<GustyWind>, stage = COMPLETED): Promise<Setting> {
  const { study, inputs } = await studyAt(path);
  const { dynamics, project } = study.speeds;
  const { element, speeds } = deckSpeeds(study.speeds, stage);
  const states = dynamics ? statesOf(dynamics) : [];
  const index = states.findIndex((state) => state.stage === stage);
  const inherited = states[index]?.wind ?? windAtDeck({ ...project.dynamics?.wind, speed: undefined }, speeds, element);
  // As in the project file, w keeps its proportion to a stated intensity of u.
  const iw = stated.iu !== undefined && inherited.iu > 0 ? (stated.iu * inherited.iw) / inherited.iu : inherited.iw;
  const wind = settle({
    stated,
    inherited: project.dynamics?.wind?.iw === undefined ? { ...inherited, iw } : inherited,
  }).values as GustyWind;
  return { wind, nodes: study.presentation.dynamics?.[index]?.nodes, span: project.deck?.span, inputs, defaults: [] };
}

function fromOptions(stated: Partial<GustyWind>, command: Command): Setting {
  const { speed, iu, lengthU } = stated;
  requireOptions(command, { speed, iu, lengthU }, false);
  const usual = { iw: iu! / 2, lengthW: lengthU! / 10, decay: 8, spectrum: "von-karman" as const };
  const { values, defaults } = settle({ stated, default: usual });
  return { wind: values as GustyWind, inputs: [], defaults };
}

function placesOf({ at, span, points }: Flags, setting: Setting, command: Command): number[] {
  if (at && (span ?? points) !== undefined) command.error("error: give either --at, or --span with --points");
  const length = span ?? setting.span;
  const nodes = span === undefined ? setting.nodes : undefined;
  if (at || (nodes && points === undefined)) return at ?? nodes!;
  if (!nodes && length === undefined) command.error("error: give the points, by --at or by --span");
  checkRange("span", length, RANGES.size);
  const [from, to, many] = [nodes?.[0] ?? 0, nodes?.at(-1) ?? length!, points ?? 11];
  checkRange("points", many, { name: "number of points", min: 2, max: 2000, whole: true });
  return Array.from({ length: many }, (_, i) => Number((from + ((to - from) * i) / (many - 1)).toFixed(4)));
}

function summary({ wind, points, duration, step, seed, varianceShare, defaults, warnings }: WindHistories): string[] {
  const rows = GUSTS.map((gust) => {
    const [{ sigma }, share] = [gustField(wind, gust), varianceShare[gust]];
    const length = gust === "u" ? wind.lengthU : wind.lengthW;
    return [
      gust,
      significant(length, 4),
      fixed(sigma, 2),
      fixed(sigma * Math.sqrt(share ?? 0), 2),
      share === null ? "" : percent(share, 1),
    ];
  });
  return [
    folded(
      `Gusts at ${count(points.length, "point")} in a mean wind of ${fixed(wind.speed)} m/s: ${duration} s in steps of ${step} s, seed ${seed}.`,
    ),
    aligned([["Gust", "L (m)", "Target σ (m/s)", "Held σ (m/s)", "Share of the variance"], ...rows], "lr"),
    defaultsLine(defaults),
    warningLines(warnings),
  ];
}

export async function run(path: string | undefined, flags: Flags, command: Command): Promise<void> {
  const { speed, iu, iw, lengthU, lengthW, decay, decayW, spectrum, duration, step, seed, out } = flags;
  const stated = { speed, iu, iw, lengthU, lengthW, decay, decayW, spectrum };
  if (path === undefined) refuseLoneStage(flags.stage);
  const setting = path === undefined ? fromOptions(stated, command) : await fromProject(path, stated, flags.stage);
  const options = { at: placesOf(flags, setting, command), duration, step, seed };
  const made = await withTasks(process.stderr, (onProgress) => windHistories(setting.wind, { ...options, onProgress }));
  const histories = { ...made, defaults: [...setting.defaults, ...made.defaults] };
  const table = (): string => historiesCsv(histories, flags.withMean ?? false);
  if (out !== undefined) {
    const plots = await drawPlots(historyFigures(histories));
    writeOutput(out, { "histories.csv": table(), ...plots }, setting.inputs);
    process.stderr.write(`histories.csv and the plot of its spectra are in ${out}\n`);
  }
  if (out !== undefined || flags.json) return report(flags.json, histories, () => summary(histories));
  process.stdout.write(table());
  process.stderr.write(`${summary(histories).filter(Boolean).join("\n\n")}\n`);
}
