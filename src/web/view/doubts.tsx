import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { AppliedDefault } from "../../core/settings.js";
import { count, someOf } from "../../core/text.js";
import { isHarmless, type Warning } from "../../core/warning.js";
import { describeDefault } from "../../project/catalogue/wording.js";
import { type Decision, decided, describeSpan, fieldOf, type Offer, offerOf } from "../remedies.js";
import { Dialog } from "./dialog.js";
import { useProject } from "./form/editing.js";
import { ReasonField, saidOf } from "./reason.js";

/** A warning of many values offers the remedies of the first few. The others come when those are settled. */
const MOST_OFFERS = 10;

interface Asking {
  decision: Decision;
  finding: string;
}

function DecisionDialog({ decision, finding, onClose }: Asking & { onClose(acted: boolean): void }): JSX.Element {
  const { read, edit } = useProject();
  const [reason, setReason] = useState("");
  const verb = decision.action === "keep" ? "Keep" : "Exclude";
  return (
    <Dialog
      title={`${verb} ${describeSpan(decision.span)}`}
      action={verb}
      onAction={() => edit([decided(decision, reason.trim(), read)], saidOf(decision))}
      onClose={onClose}
    >
      <p>{finding}</p>
      <ReasonField reason={reason} onReason={setReason} />
    </Dialog>
  );
}

function WarningList({
  warnings,
  onOffer,
}: {
  warnings: Warning[];
  onOffer(offer: Offer, finding: string): void;
}): JSX.Element {
  const { read } = useProject();
  return (
    <ul class="warnings">
      {warnings.map(({ code, message, finding = message, action, remedies = [] }) => {
        const offers = remedies.flatMap((remedy) => offerOf(remedy, read) ?? []).slice(0, MOST_OFFERS);
        return (
          <li key={message} data-code={code}>
            {finding} {action && <strong>{action}</strong>}
            {offers.length > 0 && (
              <div class="buttons">
                {offers.map((offer) => (
                  <button
                    type="button"
                    class={offer.changes || offer.decision ? undefined : "link"}
                    onClick={() => onOffer(offer, finding)}
                  >
                    {offer.label}
                  </button>
                ))}
              </div>
            )}
          </li>
        );
      })}
    </ul>
  );
}

/** Each warning with its remedies. `complete` says that the design was made, so that no warning means no doubt. */
export function Doubts({ warnings, complete }: { warnings: Warning[]; complete: boolean }): JSX.Element {
  const { edit, reveal } = useProject();
  const [asking, setAsking] = useState<Asking>();
  const section = useRef<HTMLElement>(null);
  // A remedy takes its own button away.
  const keepFocus = (): void => section.current?.focus({ preventScroll: true });
  const take = ({ decision, changes, said, reveal: field }: Offer, finding: string): void => {
    if (decision) setAsking({ decision, finding });
    if (changes?.length) edit(changes, said);
    if (field) reveal(field);
    else if (changes) keepFocus();
  };
  const [weighty, harmless] = [warnings.filter((each) => !isHarmless(each)), warnings.filter(isHarmless)];
  return (
    <section id="doubts" ref={section} tabIndex={-1} aria-label="Warnings">
      {(complete || weighty.length > 0) && <h2>Warnings</h2>}
      {!complete && weighty.length > 0 && (
        <p class="note">Until there are design speeds, these are of the record as measured, with no correction.</p>
      )}
      {complete && weighty.length === 0 && <p>{harmless.length > 0 ? "None that changes a speed." : "None."}</p>}
      <WarningList warnings={weighty} onOffer={take} />
      {harmless.length > 0 && (
        <details>
          <summary>{count(harmless.length, "doubt that changes", "doubts that change")} no speed</summary>
          <WarningList warnings={harmless} onOffer={take} />
        </details>
      )}
      {asking && (
        <DecisionDialog
          {...asking}
          onClose={(acted) => {
            setAsking(undefined);
            if (acted) keepFocus();
          }}
        />
      )}
    </section>
  );
}

/** The defaults that bear on a speed, a load or a check. None is silent. */
export function Assumptions({ defaults }: { defaults: readonly AppliedDefault[] }): JSX.Element | null {
  const { read, reveal } = useProject();
  if (defaults.length === 0) return null;
  return (
    <section id="assumptions">
      <h2>Assumed, since the project does not state it</h2>
      <ul class="assumptions">
        {defaults.map((each) => {
          const { title, value } = describeDefault(each);
          return (
            <li>
              <button type="button" class="link" onClick={() => reveal(fieldOf(read, each.setting, each.of?.[0]))}>
                {title}
              </button>
              : {value}
              {each.of && ` (${someOf(each.of, 3)})`}
            </li>
          );
        })}
      </ul>
    </section>
  );
}
