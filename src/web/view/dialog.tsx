import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

interface DialogProps {
  title: string;
  action: string;
  onAction(): void;
  /** Further things that can be done, by their buttons' labels. */
  others?: Record<string, () => void>;
  /** Called however it is closed, after the action if there was one. */
  onClose(acted: boolean): void;
  /** No action is the usual one, so none is stressed, and Enter in a field takes none. */
  neutral?: boolean;
  wide?: boolean;
  children: ComponentChildren;
}

/** The browser's own modal dialog, which holds the focus and closes on Escape. */
export function Dialog({
  title,
  action,
  onAction,
  others,
  onClose,
  neutral,
  wide,
  children,
}: DialogProps): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current!.showModal(), []);
  const actions = { [action]: onAction, ...others };
  // It is closed first, since an action may take it off the page.
  const submit = (event: SubmitEvent): void => {
    const label = (event.submitter as HTMLButtonElement).value;
    event.preventDefault();
    dialog.current!.close(label);
    actions[label]!();
  };
  return (
    <dialog
      ref={dialog}
      class={wide ? "wide" : undefined}
      onClose={({ currentTarget }) => onClose(currentTarget.returnValue !== "")}
      aria-label={title}
    >
      <form method="dialog" onSubmit={submit}>
        <h2>{title}</h2>
        {children}
        <div class="buttons">
          {/* Enter in a field presses a form's first button, and nothing if that is disabled. */}
          {neutral && <button type="submit" disabled hidden />}
          {Object.keys(actions).map((label) => (
            <button type="submit" value={label} class={label === action && !neutral ? "primary" : undefined}>
              {label}
            </button>
          ))}
          <button type="button" onClick={() => dialog.current!.close()}>
            Cancel
          </button>
        </div>
      </form>
    </dialog>
  );
}
