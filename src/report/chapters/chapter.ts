import type { Reference } from "../../core/references.js";
import type { AppendixId } from "../../project/schema/memo.js";
import type { SpeedsDocument, Study } from "../../study/results.js";
import type { Block, FigureBlock, Mention } from "../document.js";

export type ChapterId =
  | AppendixId
  | "bridge"
  | "record"
  | "fit"
  | "stations"
  | "cyclones"
  | "basic-speed"
  | "hills"
  | "speeds"
  | "erection"
  | "screening"
  | "dynamics"
  | "loads"
  | "tunnel-tests"
  | "conclusions"
  | "references";

export interface ChapterContext extends Study {
  /** The same block whenever it is asked for. Undefined if the study has no such figure, or one that shows nothing. */
  figure(name: string): FigureBlock | undefined;
  /** "Section 3" or "Appendix B"; undefined if the memo has no such chapter. */
  chapter(id: ChapterId): Mention | undefined;
}

export interface Chapter {
  id: ChapterId;
  title: string;
  /** Whether the study has anything for it. */
  applies(speeds: SpeedsDocument): boolean;
  /** The works that its sentences cite. Those of its steps are found from the tables. */
  cites?: readonly Reference[];
  write(context: ChapterContext): Block[];
}

export interface Appendix extends Chapter {
  id: AppendixId;
  /** Whether it is printed when the project does not say. If absent, it is. */
  wanted?(speeds: SpeedsDocument): boolean;
}
