import type { JSX } from "preact";

interface FileButtonProps {
  label: string;
  /** Its name for those who hear it, where the label alone does not say what it is for. */
  name?: string;
  onFiles(files: File[]): void;
  primary?: boolean;
  single?: boolean;
}

export function FileButton({ label, name, onFiles, primary, single }: FileButtonProps): JSX.Element {
  const chosen = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    const files = [...currentTarget.files!];
    // So that the same file can be chosen again.
    currentTarget.value = "";
    if (files.length > 0) onFiles(files);
  };
  return (
    <label class={primary ? "button primary" : "button"}>
      {label}
      <input type="file" multiple={!single} class="unseen" aria-label={name} onChange={chosen} />
    </label>
  );
}
