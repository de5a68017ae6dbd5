import { distinctRemedies, isOfStation, type Remedy, settings } from "./remedy.js";
import type { WarningCode } from "./warnings/codes.js";

/** A doubt about a result. It travels with the result and appears in every output. */
export interface Warning {
  /** Stable, for programs. Later versions add codes, so the type is open. */
  code: WarningCode | (string & {});
  /** For the terminal: the finding, and then the key or the flag that cures it. */
  message: string;
  /** The doubt with its figures and its effect, in whole sentences that name no key, flag or id. Version 0.1.0 has none. */
  finding?: string;
  /** What the engineer must still decide, confirm or test, as one sentence that stands alone. Absent if nothing. */
  action?: string;
  /** The station or the stage that it is about. `message`, `finding` and `action` then begin with it and a colon. */
  subject?: string;
  remedies?: Remedy[];
  /** The fraction by which the speed would change if the doubt were settled the other way; absent if that is not known. */
  effect?: number;
  /** In a design: it bears only on the other codes' values, or only on the wind climate, and on no design speed, load or check. */
  bearsOn?: "codes" | "climate";
}

/** The parts from which a warning is put together. */
export interface Words extends Pick<Warning, "action" | "remedies"> {
  finding: string;
  /** How to cure it, by keys and flags. In the message it takes the place of the action. */
  advice?: string;
}

/** A path from the root tells of one computer, and nothing to the reader of a memo. The terminal's message keeps it. */
function withShortPaths<Figures>(figures: Figures): Figures {
  const short = (path: string): string => (/^([a-z]:)?[\\/]/i.test(path) ? path.split(/[\\/]/).at(-1)! : path);
  const { file, files } = (figures ?? {}) as { file?: unknown; files?: unknown };
  if (file === undefined && files === undefined) return figures;
  return {
    ...figures,
    ...(typeof file === "string" && { file: short(file) }),
    ...(Array.isArray(files) && { files: files.map(short) }),
  };
}

/** Binds a code to one wording of it. Only the files of `warnings/` call this, so that all the words stand there. */
export function wording<Figures = void>(
  code: WarningCode,
  say: (figures: Figures) => Words,
): (figures: Figures) => Warning {
  return (figures) => {
    const { finding: inFull, action: asked, advice = asked, remedies = [] } = say(figures);
    const { finding, action } = say(withShortPaths(figures));
    return {
      code,
      message: advice ? `${inFull} ${advice}` : inFull,
      finding,
      ...(action && { action }),
      ...(remedies.length > 0 && { remedies: distinctRemedies(remedies) }),
    };
  };
}

export function hasCode({ code }: Warning, ...codes: WarningCode[]): boolean {
  return codes.some((each) => each === code);
}

/** The same doubt, said of one of several stations or records. */
export function concerning(subject: string, warning: Warning): Warning {
  const { message, finding, action } = warning;
  return {
    ...warning,
    subject,
    message: `${subject}: ${message}`,
    ...(finding && { finding: `${subject}: ${finding}` }),
    ...(action && { action: `${subject}: ${action}` }),
  };
}

/** The finding as it follows its action, which has already named the subject. */
export function findingAfterAction({ message, finding = message, subject }: Warning): string {
  return subject === undefined ? finding : finding.slice(`${subject}: `.length);
}

/** The same doubt, said of one of several stations, to which its remedies then apply. */
export function atStation(station: string, warning: Warning): Warning {
  const remedies = warning.remedies?.map((remedy) => (isOfStation(remedy) ? { ...remedy, station } : remedy));
  return { ...concerning(station, warning), ...(remedies && { remedies }) };
}

/** The same doubt, of speeds that the section `key` describes in place of the station's. */
export function inSection(key: string, { remedies = [], ...warning }: Warning): Warning {
  return { ...warning, ...(remedies.length > 0 && { remedies: settings(key) }) };
}

/** The same doubts, where they touch only one part of a design's results. */
export function bearingOnlyOn(bearsOn: NonNullable<Warning["bearsOn"]>, warnings: readonly Warning[]): Warning[] {
  return warnings.map((warning) => ({ ...warning, bearsOn }));
}

/** The same doubt, with a sentence more. */
export function followedBy(warning: Warning, sentence: string): Warning {
  const { message, finding } = warning;
  return { ...warning, message: `${message} ${sentence}`, ...(finding && { finding: `${finding} ${sentence}` }) };
}

export function distinctWarnings(warnings: readonly Warning[]): Warning[] {
  return [...new Map(warnings.map((warning) => [`${warning.code} ${warning.message}`, warning])).values()];
}

/** A change of speed under a thousandth is less than the last figure that is printed. */
export function isNegligible(effect: number | undefined): boolean {
  return effect !== undefined && Math.abs(effect) < 0.001;
}

/** It is known to change nothing, and so stays off page one. */
export function isHarmless({ effect }: Warning): boolean {
  return isNegligible(effect);
}

/** The effects are on a fit to whole years. A value that is harmless there may still decide a season's speed. */
export function withoutHarmlessEffect(warning: Warning): Warning {
  const { effect, ...unweighed } = warning;
  return isNegligible(effect) ? unweighed : warning;
}

/** A doubt whose effect is not known ranks as one of this size. */
const UNKNOWN_EFFECT = 0.01;

/** For a doubt of which another fit shows only a part: a small effect then says nothing of the whole. */
export function withoutSmallEffect({ effect, ...warning }: Warning): Warning {
  return effect !== undefined && Math.abs(effect) >= UNKNOWN_EFFECT ? { ...warning, effect } : warning;
}

/** The greatest effect first. Equal ones keep their order. */
export function rankedWarnings(warnings: readonly Warning[]): Warning[] {
  const weight = ({ effect = UNKNOWN_EFFECT }: Warning): number => Math.abs(effect);
  return distinctWarnings(warnings).sort((a, b) => weight(b) - weight(a));
}
