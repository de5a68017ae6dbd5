import type { JSX } from "preact";
import { coveragePercent, fixed } from "../../core/text.js";
import { YEAR_NOTES, yearName } from "../../report/wording.js";
import type { StationView } from "../engine/evaluation.js";

export function MaximaTable({
  station: { maxima, yearStart },
  onYear,
}: {
  station: StationView;
  onYear(year: number): void;
}): JSX.Element {
  return (
    <details>
      <summary>The annual maxima, year by year</summary>
      <table>
        <thead>
          <tr>
            <th>Year</th>
            <th>Time</th>
            <th class="numeric">As measured (m/s)</th>
            <th class="numeric">Observed</th>
            <th>Note</th>
          </tr>
        </thead>
        <tbody>
          {maxima.map(({ year, time, measured, coverage, status }) => (
            <tr key={year}>
              <td>
                <button
                  type="button"
                  class="link"
                  aria-label={`Look at ${yearName(year, yearStart)}`}
                  onClick={() => onYear(year)}
                >
                  {yearName(year, yearStart)}
                </button>
              </td>
              <td>{time}</td>
              <td class="numeric">{fixed(measured)}</td>
              <td class="numeric">{coveragePercent(coverage)}</td>
              <td>{YEAR_NOTES[status]}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </details>
  );
}
