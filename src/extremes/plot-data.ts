import { formatTime, yearOf } from "../core/calendar.js";
import { variateOfReturnPeriod } from "../core/risk.js";
import { type Episode, episodesOf } from "./episodes.js";
import { CUSTOMARY_METHODS } from "./estimators/index.js";
import { shortNameOf } from "./fit.js";
import { type FitAnalysis, type Fitted, isFitted } from "./fit-analysis.js";
import type { Interval, Model, PaperPoint, ThresholdTrial } from "./model.js";
import { paperPoints } from "./statistics.js";

interface Occasion {
  time: string;
  year: number;
}

/** What probability paper shows. The first curve leads, and the band is its interval. */
export interface PaperData {
  curves: { name: string; points: PaperPoint[] }[];
  observations: { name: string; points: (PaperPoint & { when?: Occasion })[] }[];
  band: (Interval & { variate: number })[];
  design: PaperPoint & { returnPeriod: number };
  confidence: number;
}

export interface FitPlotData {
  episodes?: Episode[];
  paper?: PaperData;
  /** The storm types of a mixed climate, and their combination. */
  mixture?: PaperData;
  thresholds?: { trials: ThresholdTrial[]; chosen: number; returnPeriod: number };
}

/** More curves than this cannot be told apart in greyscale. */
const MOST_CURVES = 4;
const LOWEST_VARIATE = -2;
const SAMPLE_NAMES = { years: "annual maxima", months: "monthly maxima", storms: "storms" };

type Observations = PaperData["observations"][number];

function occasionsOf({ sample }: Model, { result, input }: FitAnalysis): (Occasion & { speed: number })[] {
  if (!sample) return result.maxima.filter(({ used }) => used);
  if (sample.kind === "months") return [];
  const { resolution, yearStart } = input.storms!.series;
  return sample.storms.map(({ speed, time }) => ({
    speed,
    time: formatTime(time, resolution),
    year: yearOf(time, yearStart),
  }));
}

/** A model's points keep only speeds, so each finds its reading again; equal speeds take theirs in turn. */
function observationsOf(
  model: Model,
  analysis: FitAnalysis,
  name = SAMPLE_NAMES[model.sample?.kind ?? "years"],
): Observations {
  const points = (model.points ?? paperPoints(analysis.input.maxima)).filter(
    ({ variate }) => variate >= LOWEST_VARIATE - 0.5,
  );
  const bySpeed = new Map<number, Occasion[]>(points.map(({ speed }) => [speed, []]));
  for (const { speed, time, year } of occasionsOf(model, analysis)) bySpeed.get(speed)?.push({ time, year });
  return { name, points: points.map((point) => ({ ...point, when: bySpeed.get(point.speed)!.shift() })) };
}

function paperOf(
  lead: Fitted,
  others: { name: string; model: Model }[],
  observations: PaperData["observations"],
  analysis: FitAnalysis,
): PaperData {
  const { focus, result } = analysis;
  const observed = observations.flatMap(({ points }) => points.map(({ variate }) => variate));
  const variate = variateOfReturnPeriod(focus);
  const [low, high] = [Math.min(variate, ...observed, -1), Math.max(variate + 1, ...observed, 5.4)];
  const grid = Array.from({ length: 21 }, (_, i) => low + ((high - low) * i) / 20);
  const curve = ({ name, model }: { name: string; model: Model }): PaperData["curves"][number] => ({
    name,
    points: grid.map((y) => ({ variate: y, speed: model.speedAt(y) })).filter(({ speed }) => speed > 0),
  });
  return {
    curves: [{ name: shortNameOf(lead.fit.method), model: lead.model }, ...others].map(curve),
    observations,
    band:
      lead.model.intervalMethod === "none"
        ? []
        : grid.map((y) => ({ variate: y, ...lead.model.interval(y, result.confidence) })),
    design: { variate, speed: lead.model.speedAt(variate), returnPeriod: focus },
    confidence: result.confidence,
  };
}

/** A few fits are all drawn beside the leading one. Of many, only those that a checker can repeat by hand are. */
function companions(others: Fitted[]): Fitted[] {
  return others.length < MOST_CURVES ? others : others.filter(({ fit }) => CUSTOMARY_METHODS.includes(fit.method));
}

export function fitPlotData(analysis: FitAnalysis): FitPlotData {
  const { lead, attempts, focus } = analysis;
  const episodes = episodesOf(analysis.examination);
  if (!lead) return { episodes };
  const variate = variateOfReturnPeriod(focus);
  const fitted = attempts.filter(isFitted);
  const others = companions(fitted.slice(1)).map(({ fit, model }) => ({ name: shortNameOf(fit.method), model }));
  const data: FitPlotData = {
    episodes,
    paper: paperOf(lead, others, [observationsOf(lead.model, analysis)], analysis),
  };

  const mixed = fitted.find(({ model }) => model.parts);
  if (mixed) {
    const parts = mixed.model.parts!.map(({ type, model }) => ({ name: type, model }));
    data.mixture = paperOf(
      mixed,
      parts,
      parts.map(({ name, model }) => observationsOf(model, analysis, name)),
      analysis,
    );
  }
  const scan = fitted.find(({ model }) => model.thresholds)?.model.thresholds?.(variate);
  if (scan) data.thresholds = { ...scan, returnPeriod: focus };
  return data;
}
