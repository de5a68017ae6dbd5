import { checkRange, RANGES } from "../core/ranges.js";
import type { Warning } from "../core/warning.js";
import type { WindRecord } from "../records/record.js";
import { riskOfSpeed, type SpeedRisk } from "./exceedance.js";
import { analyseFits, isFitted, type RecordFitOptions } from "./fit-analysis.js";
import { examineRecord, type MaximaResult } from "./maxima-analysis.js";

export interface RiskOptions extends RecordFitOptions {
  /** m/s, as the record measures them. */
  speeds: readonly number[];
  /** Durations over which to give the chance of exceedance; one year if not given. */
  years?: readonly number[];
}

export interface RiskResult {
  record: MaximaResult["record"];
  confidence: number;
  risks: (SpeedRisk & { method: string })[];
  warnings: Warning[];
}

/**
 * The return period of given speeds by a record's fits, and the chance of exceeding them in so many years.
 *
 * Units: speeds as measured, in m/s; years; chances from 0 to 1.
 * @throws What `fitRecord` does.
 * @example
 * const name = "sample-records/lecture/annual-maxima.csv";
 * const record = await readRecord([{ name, content: readFileSync(name) }]);
 * const { risks } = speedRisks(record, { methods: ["gumbel-moments"], speeds: [13.29], years: [10] });
 * risks[0].chances[0].chance; // 0.096, from 1 − 0.99¹⁰, as the lecture's 100-year speed is 13.29 m/s
 */
export function speedRisks(record: WindRecord, options: RiskOptions): RiskResult {
  const { speeds, years = [1] } = options;
  for (const speed of speeds) checkRange("speed", speed, RANGES.speed);
  for (const duration of years) checkRange("years", duration, RANGES.years);
  const { result, attempts, lead } = analyseFits(examineRecord(record, options), { ...options, returnPeriods: [100] });
  if (!lead) throw attempts[0]!.error;
  const risks = attempts
    .filter(isFitted)
    .flatMap(({ fit, model }) =>
      speeds.map((speed) => ({ method: fit.method, ...riskOfSpeed(model, speed, years, result.confidence) })),
    );
  return { record: result.record, confidence: result.confidence, risks, warnings: result.warnings };
}
