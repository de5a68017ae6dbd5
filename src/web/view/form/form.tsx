import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { CATALOGUE, keysIn, settingAt } from "../../../project/catalogue/index.js";
import { GROUPS, type Group, type Shape } from "../../../project/catalogue/setting.js";
import { HEIGHT_WAYS, unusedName } from "../../form/layout.js";
import { fieldId, stationPaths } from "../../form/paths.js";
import { isStated } from "../../form/stated.js";
import type { Path } from "../../settings.js";
import { useProject } from "./editing.js";
import { Finder } from "./finder.js";
import { Fault } from "./frame.js";
import { Fields, type Keyed, Keys, More, under } from "./keys.js";
import { List } from "./list.js";
import { Remove } from "./remove.js";
import { Stations } from "./stations.js";

/** A group's keys. Those of the section that bears its name stand in it directly. */
function keysOf(group: Group): Keyed[] {
  return CATALOGUE.filter((setting) => setting.group === group && setting.key !== "elements").flatMap((setting) =>
    setting.key === group ? under([group], keysIn(setting.shape)) : under([], [setting]),
  );
}

interface GroupProps {
  group: Group;
  /** The paths of the keys that are shown at once. */
  first: readonly string[];
  more: string;
  children?: ComponentChildren;
}

function GroupOfKeys({ group, first, more, children }: GroupProps): JSX.Element {
  const keys = keysOf(group);
  const shown = first.flatMap((wanted) => keys.filter(({ setting }) => setting.path === wanted));
  return (
    <fieldset class="part" id={fieldId([group])} data-setting={settingAt(group)?.path}>
      <legend>{GROUPS[group]}</legend>
      <Fault path={[group]} />
      <Keys keys={shown} compact />
      <More title={more} keys={keys.filter((key) => !shown.includes(key))} />
      {children}
    </fieldset>
  );
}

function Elements(): JSX.Element {
  const { read } = useProject();
  const [path, setting] = [["elements"], settingAt("elements")!];
  const additions = (["deck", "tower", "cables"] as const).map((kind): [string, unknown] => [
    `Add ${kind}`,
    { name: unusedName(read, path, kind), ...HEIGHT_WAYS[kind].blanks },
  ]);
  return (
    <fieldset class="elements">
      <legend>{setting.label}</legend>
      <small>Heights are above the ground or water.</small>
      <List
        {...{ path, setting, additions }}
        shape={setting.shape as Shape & { kind: "list" }}
        fieldsOf={(entry) => <Fields path={entry} setting={setting} compact />}
      />
    </fieldset>
  );
}

/** Where in a section the focus goes: to what is still needed, else to the button that adds to it, else to its first control. */
function controlIn(element: HTMLElement): HTMLElement | undefined {
  if (element.matches("input, select, textarea, button")) return element;
  const wanted = [".needed", ":scope > .starts :is(input, button)", "input, select, textarea", "button"];
  return wanted.map((selector) => element.querySelector<HTMLElement>(selector)).find((found) => found !== null);
}

/** A key of an entry that the project does not have leads to the nearest that it has. */
function focusOn(path: Path): void {
  const nearest = path.map((_, i) => document.getElementById(fieldId(path.slice(0, path.length - i)))).find(Boolean);
  const control = nearest && controlIn(nearest);
  control?.focus({ preventScroll: true });
  control?.scrollIntoView({ block: "center" });
}

export function Form(): JSX.Element {
  const { read, wanted, onRevealed } = useProject();
  useLayoutEffect(() => {
    if (!wanted) return;
    focusOn(wanted);
    onRevealed();
  }, [wanted]);

  const hasStation = stationPaths(read).length > 0;
  const derivation = [
    ...(hasStation || isStated(read(["typhoon"])) ? ["margin", "roundUpTo"] : []),
    ...(hasStation ? ["method"] : []),
  ];
  const basicSpeed = ["returnPeriod", "adopt", ...derivation].map((key) => `basicSpeed.${key}`);
  return (
    <div class="form">
      <Finder />
      <Stations />
      <GroupOfKeys group="basicSpeed" first={["standard", ...basicSpeed]} more="Typhoons, risk and methods" />
      <GroupOfKeys group="site" first={["site.terrain", "site.profile"]} more="Hills, turbulence and climate">
        <Elements />
      </GroupOfKeys>
      <GroupOfKeys
        group="erection"
        first={["years", "nonExceedance", "rule", "stages"].map((key) => `erection.${key}`)}
        more="Season, heights and deck during the works"
      >
        {Boolean(read(["erection"])) && <Remove path={["erection"]} name="all settings of the works" />}
      </GroupOfKeys>
      <GroupOfKeys
        group="structure"
        first={["deck", "loads", "towers", "stayCables", "stayTable", "dynamics"]}
        more="More of the structure"
      />
      <GroupOfKeys
        group="memo"
        first={["title", "author", "checker", "revision", "date", "alsoIn"]}
        more="Texts, revisions, appendices and other codes"
      />
    </div>
  );
}
