import { type Placed, placedAmong, settingError } from "../../core/errors.js";
import {
  type AppliedDefault,
  type Completed,
  type Defaults,
  defaultsUnder,
  type Layers,
  type Origin,
  settle,
} from "../../core/settings.js";
import type { OnProgress } from "../../structure/dynamics/model.js";
import type { ProjectFile } from "../file.js";
import type { Inputs } from "../inputs.js";

/** A section's complete values. It knows where each came from, and so at which line an error about it belongs. */
export interface Section<Values> extends Placed {
  values: Values;
  origins: Record<string, Origin>;
}

export interface Heading {
  /** In the project file, as `stations.0.history.1`. */
  path: string;
  /** The path of the section from which it inherits. */
  parent?: string;
  /** Under what "Defaults in use" lists its keys, if not under `path`. */
  listedAs?: string;
  /** The name of the station, stage or member. */
  of?: string;
  informative?: boolean;
}

/** The only way in which a project's section gets its defaults, so that the list of them is whole. */
export class Resolver {
  private readonly applied: AppliedDefault[] = [];

  constructor(
    readonly file: ProjectFile,
    readonly inputs: Inputs,
    readonly onProgress?: OnProgress,
  ) {}

  settle<Values extends object, Given extends Defaults<Values> = Record<never, never>>(
    { path, parent = path, listedAs = path, of, informative }: Heading,
    layers: Layers<Values, Given>,
  ): Section<Completed<Values, Given>> {
    const { values, origins, defaults } = settle(layers);
    for (const each of defaultsUnder(listedAs, defaults))
      this.applied.push({ ...each, ...(of !== undefined && { of: [of] }), ...(informative && { informative }) });
    const locate: Placed["locate"] = (setting) =>
      this.file.section(origins[setting.split(".")[0]!] === "inherited" ? parent : path).locate(setting);
    return { values, origins, locate };
  }

  /** An error about a key of the section at `path`, with its file and line. */
  refusal(path: string, setting: string, problem: string, remedy: string): unknown {
    return placedAmong([this.file.section(path)], settingError(setting, problem, remedy));
  }

  /** Each setting and value once, with all who take it. */
  get defaults(): AppliedDefault[] {
    const alike = new Map<string, AppliedDefault[]>();
    for (const each of this.applied) {
      const key = `${each.setting} ${each.value}`;
      if (!alike.has(key)) alike.set(key, []);
      alike.get(key)!.push(each);
    }
    return [...alike.values()].map((group) => {
      const { setting, value } = group[0]!;
      const of = [...new Set(group.flatMap((each) => each.of ?? []))];
      return {
        setting,
        value,
        ...(of.length > 0 && { of }),
        ...(group.every((each) => each.informative) && { informative: true }),
      };
    });
  }
}
