import type { JSX } from "preact";
import { keysIn, settingAt } from "../../../project/catalogue/index.js";
import { GROUPS, type Setting, type Shape } from "../../../project/catalogue/setting.js";
import { withFreeNames } from "../../form/files.js";
import { omit, pick } from "../../form/layout.js";
import { fieldId, stationPaths } from "../../form/paths.js";
import { type Path, withAnotherStation } from "../../settings.js";
import { useProject } from "./editing.js";
import { FileButton } from "./file-button.js";
import { Fault } from "./frame.js";
import { Keys, More, under } from "./keys.js";
import { List } from "./list.js";
import { Remove } from "./remove.js";

const RECORD_FIRST = ["records", "column", "unit", "averaging"];
const STATION_FIRST = ["name", "height", "terrain", "history"];

interface PartProps {
  path: Path;
  setting: Setting;
}

function RecordKeys({ path, setting }: PartProps): JSX.Element {
  const keys = keysIn(setting.shape).filter(({ group }) => group === "record");
  return (
    <>
      <Keys keys={under(path, pick(keys, RECORD_FIRST))} compact />
      <More title="Years, exclusions and format" keys={under(path, omit(keys, RECORD_FIRST))} />
    </>
  );
}

function StationKeys({ path, setting, children }: PartProps & { children?: JSX.Element }): JSX.Element {
  const keys = keysIn(setting.shape).filter(({ group }) => group === "station");
  return (
    <>
      <Keys keys={under(path, pick(keys, STATION_FIRST))} compact />
      <More title="More about the station" keys={under(path, omit(keys, STATION_FIRST))}>
        {children}
      </More>
    </>
  );
}

function OneStation(): JSX.Element {
  const { read, rewrite, reveal, stations } = useProject();
  const props = { path: ["station"], setting: settingAt("station")! };
  const addAnother = (): void => {
    rewrite((text) => withAnotherStation(text, {}, stations[0]?.record.station ?? "First station"));
    reveal(["stations", stationPaths(read).length, "name"]);
  };
  return (
    <div id={fieldId(props.path)} data-setting="station">
      <fieldset class="part">
        <legend>{GROUPS.record}</legend>
        <RecordKeys {...props} />
      </fieldset>
      <fieldset class="part">
        <legend>{GROUPS.station}</legend>
        <Fault path={props.path} />
        <StationKeys {...props}>
          <Remove path={props.path} name="the station" />
        </StationKeys>
        <button
          type="button"
          class="link"
          id={read(["stations"]) ? undefined : fieldId(["stations"])}
          onClick={addAnother}
        >
          Add another station
        </button>
      </fieldset>
    </div>
  );
}

function SeveralStations(): JSX.Element {
  const setting = settingAt("stations")!;
  const fieldsOf = (path: Path): JSX.Element => (
    <>
      <StationKeys path={path} setting={setting} />
      <RecordKeys path={path} setting={setting} />
    </>
  );
  return (
    <fieldset class="part">
      <legend>Stations and their records</legend>
      <small>{setting.help}</small>
      <List
        path={["stations"]}
        setting={setting}
        shape={setting.shape as Shape & { kind: "list" }}
        fieldsOf={fieldsOf}
      />
    </fieldset>
  );
}

function NoStation(): JSX.Element {
  const { read, attach, files, reveal } = useProject();
  const path = ["station", "records"];
  const add = (chosen: File[]): void => {
    const named = withFreeNames(chosen, files, read, path);
    attach([[path, named.map(({ name }) => name)]], named);
    reveal(["station"]);
  };
  return (
    <fieldset class="part" id={fieldId(["station"])}>
      <legend>{GROUPS.record}</legend>
      <div class="buttons" id={fieldId(["stations"])}>
        <small>This project has no station.</small>
        <FileButton label="Add a record…" onFiles={add} />
      </div>
    </fieldset>
  );
}

export function Stations(): JSX.Element {
  const { read } = useProject();
  const [one, several] = [Boolean(read(["station"])), Boolean(read(["stations"]))];
  return (
    <>
      {one && <OneStation />}
      {several && <SeveralStations />}
      {!one && !several && <NoStation />}
    </>
  );
}
