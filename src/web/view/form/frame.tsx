import type { ComponentChildren, JSX } from "preact";
import type { Setting } from "../../../project/catalogue/setting.js";
import { defaultInWords } from "../../../project/catalogue/wording.js";
import { DEFAULT_STANDARD, STANDARDS, type Standard } from "../../../site/standard.js";
import { isSame } from "../../form/paths.js";
import type { Path, ReadSetting } from "../../settings.js";
import { useProject } from "./editing.js";

// What stands around a control: its label, its help and its fault.

/** The station's altitude is so often given for it that its help is never hidden. */
const ALWAYS_HELPED = ["station.height", "stations.height"];

export function standardOf(read: ReadSetting): Standard {
  const stated = String(read(["standard"])).toLowerCase();
  return Object.values(STANDARDS).find(({ id }) => id === stated) ?? STANDARDS[DEFAULT_STANDARD];
}

function useFault(path: Path): string | undefined {
  return useProject().faults.find((fault) => isSame(fault.path, path))?.brief;
}

export function Fault({ path, id }: { path: Path; id?: string }): JSX.Element {
  return (
    <small id={id} class="error">
      {useFault(path)}
    </small>
  );
}

export function Help({ setting, id }: { setting: Setting; id?: string }): JSX.Element {
  const usual = defaultInWords(setting, standardOf(useProject().read));
  return (
    <small id={id} class={ALWAYS_HELPED.includes(setting.path) ? "help always" : "help"}>
      {setting.help} {usual && <i>If left out: {usual}.</i>}
    </small>
  );
}

interface FrameProps {
  id: string;
  path: Path;
  setting: Setting;
  label: string;
  half?: boolean;
  children: ComponentChildren;
}

export function Frame({ id, path, setting, label, half, children }: FrameProps): JSX.Element {
  return (
    <div class={half && !ALWAYS_HELPED.includes(setting.path) ? "field half" : "field"} data-setting={setting.path}>
      <label for={id}>{label}</label>
      <div>
        {children}
        <Fault id={`${id}-fault`} path={path} />
      </div>
      <Help id={`${id}-help`} setting={setting} />
    </div>
  );
}

export interface ControlAttributes {
  id: string;
  class?: string;
  "aria-required": boolean;
  "aria-invalid": boolean;
  "aria-describedby": string;
}

/** What ties a control to its frame, and shades it while the design waits for it. */
export function useControl(id: string, path: Path, required = false): ControlAttributes {
  const isNeeded = useProject().unfilled.some((each) => isSame(each.path, path));
  return {
    id,
    class: isNeeded ? "needed" : undefined,
    "aria-required": required || isNeeded,
    "aria-invalid": useFault(path) !== undefined,
    "aria-describedby": `${id}-fault ${id}-help`,
  };
}
