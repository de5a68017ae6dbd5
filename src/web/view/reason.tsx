import type { JSX } from "preact";
import { type Decision, describeSpan } from "../remedies.js";

export function saidOf({ action, span }: Decision): string {
  return `${describeSpan(span)} is ${action === "keep" ? "kept" : "excluded"}.`;
}

/** No value is excluded or vouched for without one. */
export function ReasonField({ reason, onReason }: { reason: string; onReason(reason: string): void }): JSX.Element {
  return (
    <div class="field">
      <label for="reason">Reason</label>
      <input
        id="reason"
        required
        pattern=".*\S.*"
        autocomplete="off"
        value={reason}
        onInput={({ currentTarget }) => onReason(currentTarget.value)}
      />
      <small>The memo prints it. A real storm belongs in the fit, however far it stands out.</small>
    </div>
  );
}
