import type { JSX } from "preact";
import { fixed, signedPercent } from "../../core/text.js";
import type { Warning } from "../../core/warning.js";
import { type Comparison, compare, type Pair } from "../comparison.js";
import type { Quantity, Summary } from "../engine/evaluation.js";

function shown(quantity: Quantity | undefined): string {
  if (!quantity) return "–";
  const { value, decimals, verdict } = quantity;
  return [value === null ? "none" : fixed(value, decimals), verdict].filter(Boolean).join(", ");
}

/** Of the unrounded values, as every number is. */
function difference({ pinned, now, about: { decimals } }: Pair): string {
  if (pinned?.value == null || now?.value == null) return "";
  const change = now.value - pinned.value;
  if (change === 0) return "the same";
  const share = pinned.value === 0 ? "" : ` (${signedPercent(change / Math.abs(pinned.value))})`;
  return `${change > 0 ? "+" : "−"}${fixed(Math.abs(change), decimals)}${share}`;
}

function Group({ title }: { title: string }): JSX.Element {
  return (
    <tr class="group">
      <th colSpan={4}>{title}</th>
    </tr>
  );
}

function Row({ pair }: { pair: Pair }): JSX.Element {
  const { name, unit } = pair.about;
  return (
    <tr>
      <th scope="row">{unit ? `${name} (${unit})` : name}</th>
      <td class="numeric">{shown(pair.pinned)}</td>
      <td class="numeric">
        <strong>{shown(pair.now)}</strong>
      </td>
      <td class="numeric">{difference(pair)}</td>
    </tr>
  );
}

function Findings({ title, warnings }: { title: string; warnings: Warning[] }): JSX.Element | null {
  if (warnings.length === 0) return null;
  return (
    <details>
      <summary>
        {title} ({warnings.length})
      </summary>
      <ul class="warnings">
        {warnings.map(({ message, finding = message }) => (
          <li>{finding}</li>
        ))}
      </ul>
    </details>
  );
}

function Differences({ comparison: { changes, pairs, warnings } }: { comparison: Comparison }): JSX.Element {
  return (
    <>
      <table>
        <thead>
          <tr>
            <td />
            <th class="numeric">Pinned</th>
            <th class="numeric">Now</th>
            <th class="numeric">Difference</th>
          </tr>
        </thead>
        <tbody>
          <Group title="What was changed" />
          {changes.map(({ title, pinned, now }) => (
            <tr>
              <th scope="row">{title}</th>
              <td class="numeric" colSpan={3}>
                {pinned} → <strong>{now}</strong>
              </td>
            </tr>
          ))}
          {pairs.map((pair, i) => (
            <>
              {pair.about.group !== pairs[i - 1]?.about.group && <Group title={pair.about.group} />}
              <Row pair={pair} />
            </>
          ))}
        </tbody>
      </table>
      <Findings title="New warnings" warnings={warnings.come} />
      <Findings title="Warnings that are gone" warnings={warnings.gone} />
    </>
  );
}

interface PinnedProps {
  pinned: Summary;
  /** Absent while there is no design. */
  now?: Summary;
  onBack(): void;
  onPin(): void;
  onUnpin(): void;
}

/** A design that was pinned, beside the present one. */
export function Pinned({ pinned, now, onBack, onPin, onUnpin }: PinnedProps): JSX.Element {
  const comparison = now && compare(pinned, now);
  const differs = comparison !== undefined && comparison.changes.length > 0;
  return (
    <section id="pinned" class="pinned" aria-label="Beside the pinned result">
      <div class="buttons">
        <h2>Beside the pinned result</h2>
        {(differs || !now) && (
          <button type="button" onClick={onBack}>
            Go back to it
          </button>
        )}
        {differs && (
          <button type="button" onClick={onPin}>
            Pin this instead
          </button>
        )}
        <button type="button" onClick={onUnpin}>
          Unpin
        </button>
      </div>
      {differs && <Differences comparison={comparison} />}
      {!differs && (
        <p>
          {now
            ? "Change a setting, and the new result will stand here beside this one."
            : "The comparison returns with the speeds."}
        </p>
      )}
    </section>
  );
}
