import type { Place } from "../../core/errors.js";
import type { AppliedDefault } from "../../core/settings.js";
import type { Warning } from "../../core/warning.js";
import type { AnnualMaximum } from "../../extremes/annual-maxima.js";
import type { FileKind } from "../../project/file-kinds.js";
import type { InputFile } from "../../project/inputs.js";
import type { Project } from "../../project/schema/index.js";
import type { RecordInfo } from "../../records/record.js";
import type { Block } from "../../report/document.js";
import type { RenderedFigure } from "../../report/plots/render.js";
import type { Path } from "../settings.js";

// What passes between the page and its worker.

export const PROJECT_NAME = "project.yaml";

/** The project with its files, without and with every output. */
export const ARCHIVES = { project: "project.zip", everything: "design.zip" };

export interface Workspace {
  /** The project file. It is the only state of the design, so the form and the editor cannot disagree. */
  text: string;
  /** A new list exactly when the files change. */
  files: File[];
}

/** A workspace as the worker gets it. Its files arrive as copies, so each has a number by which it is known again. */
export interface Job extends Workspace {
  fileNumbers: number[];
}

/** What the user has asked to see. */
export interface Showing {
  allPlots: boolean;
  /** The place among `stations` of the one whose record is shown, if not that which governs. */
  station?: number;
}

export interface Problem {
  /** With its line and its keys, for those who look at the project's text. */
  message: string;
  /** In the form's words. */
  plain: string;
  /** The same without its place, to stand beside a field. */
  brief: string;
  file?: string;
  /** The station that was being read. `setting` is then an option of the reader, without its section. */
  section?: Path;
  setting?: string;
  choices?: Place["choices"];
  /** Further settings by which it can be put right. */
  others?: Path[];
  /** It only says that a setting is not filled in. */
  blank: boolean;
}

export type Plot = Pick<RenderedFigure, "name" | "caption" | "svg" | "width" | "height" | "spots">;

export interface StationView {
  /** Its place in the project file. */
  path: Path;
  /** Absent for a project's only station. */
  name?: string;
  record: RecordInfo;
  facts: Block[];
  maxima: AnnualMaximum[];
  yearStart: number;
}

/** One result, as it is set beside that of another design. */
export interface Quantity {
  /** Whose it is. With `name`, it tells the quantity from all others. */
  group: string;
  name: string;
  /** Null where this design gives none. */
  value: number | null;
  unit: string;
  decimals: number;
  /** It is shown even if it does not change. */
  chief?: boolean;
  verdict?: string;
}

/** What is kept of a design that is pinned. */
export interface Summary {
  project: Project;
  inputs: InputFile[];
  quantities: Quantity[];
  warnings: Warning[];
}

export interface Evaluation {
  /** Empty if the design could be made. */
  problems: Problem[];
  /** Absent unless it could. */
  design?: { speeds: Block[]; structure: Block[]; defaults: AppliedDefault[]; summary: Summary };
  warnings: Warning[];
  /** Those that can be read: as measured until the design can be made, and then reduced. */
  stations: StationView[];
  /** The one of them that the plots show. */
  shown?: StationView;
}

/** Files that were dropped or chosen, with what each of them is. */
export type Drop =
  | { project: { name: string; text: string }; files: File[] }
  | { project?: undefined; files: File[]; kinds: FileKind[][] };

export function baseName(path: string): string {
  return path.split(/[\\/]/).at(-1)!.normalize();
}

/** A browser knows no folders, so a path is matched by its last part. Only namesakes from a .zip bear their whole paths. */
export function fileAt(files: readonly File[], path: string): File | undefined {
  return files.find(({ name }) => name === path) ?? files.find(({ name }) => name.normalize() === baseName(path));
}
