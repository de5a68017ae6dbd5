import { checkOptions, type Merged } from "../core/options.js";
import { bearingOnlyOn, type Warning } from "../core/warning.js";
import * as warn from "../core/warnings/site.js";
import type { Hazard } from "../hazard/hazard.js";
import { type Site, u10Terrain } from "../site/profile.js";
import { TERRAIN_PROFILES, terrainRatioStep } from "../site/terrain.js";
import { aashto } from "./aashto.js";
import { aashto2017 } from "./aashto2017.js";
import { asce7 } from "./asce7.js";
import type { Code, CodeHeight, CodeSpeeds } from "./code.js";
import { eurocode } from "./eurocode.js";
import { japan1454 } from "./japan1454.js";
import { jtg3360 } from "./jtg3360.js";
import { kds41 } from "./kds41.js";
import { tcvn2737 } from "./tcvn2737.js";

const LISTED = [eurocode, asce7, aashto, aashto2017, japan1454, kds41, tcvn2737, jtg3360] as const;

export const CODES: readonly Code[] = LISTED;

export const CODE_IDS = CODES.map(({ id }) => id);

export const NATIONAL_MINIMUM = "A derived speed does not replace the minimum of a national code's map.";

type SectionOf<Each> = Each extends Code<infer Id, infer Options, infer _> ? { [Key in Id]?: Options } : never;

/** Each code's options, under its id. */
export type CodeOptions = Merged<SectionOf<(typeof LISTED)[number]>>;

/** A code with its defaults in place. */
export interface SettledCode {
  code: Code;
  options: object;
}

export function optionsFor({ id }: Code, all: CodeOptions | undefined): object {
  return all?.[id as keyof CodeOptions] ?? {};
}

function isNamed(id: string, all: CodeOptions | undefined): boolean {
  return all?.[id as keyof CodeOptions] !== undefined;
}

/** The codes that a design works out: the first three always, and the others where it names them. */
export function codesFor(all: CodeOptions | undefined): Code[] {
  return CODES.filter(({ id, onRequest }) => !onRequest || isNamed(id, all));
}

/** Those that a design shows to people: the ones that it names, or all that it has if it names none. */
export function shownCodes(codes: readonly CodeSpeeds[], all: CodeOptions | undefined): readonly CodeSpeeds[] {
  const named = codes.filter(({ code }) => isNamed(code, all));
  return named.length > 0 ? named : codes;
}

/** The same wind in each other code's own terms. */
export function otherCodes(
  codes: readonly SettledCode[],
  hazard: Hazard,
  site: Site,
  elements: readonly (CodeHeight & { e1?: number })[],
): { codes: CodeSpeeds[]; warnings: Warning[] } {
  // Every code starts from open country. Terrain 0 has no profile to go back by; leaving its speed is safe.
  const { terrain } = site;
  const converted = u10Terrain(site) === "site" && terrain !== "0" && terrain !== "II";
  const divisor = converted ? terrainRatioStep(terrain, TERRAIN_PROFILES[terrain]).value : 1;
  const results = codes.map(({ code, options }) => {
    checkOptions(code.options, options);
    const {
      warnings,
      doubts = [],
      ...speeds
    } = code.speeds({ hazard, u10: hazard.u10 / divisor, heights: elements }, options);
    return { onRequest: code.onRequest, speeds: { code: code.id, name: code.name, ...speeds }, warnings, doubts };
  });
  return {
    codes: results.map(({ speeds }) => speeds),
    warnings: bearingOnlyOn("codes", [
      ...(converted ? [warn.codesFromOpenCountry({ terrain, divisor })] : []),
      ...elements.flatMap(({ name, e1 }) => (e1 === undefined ? [] : warn.ownE1NotInCodes({ element: name, e1 }))),
      ...results.flatMap(({ doubts }) => doubts),
      // Each return period of each code would repeat the hazard's doubts. Only the last is kept: that at ASCE's longest.
      ...results.flatMap(({ onRequest, warnings }) => (onRequest ? [] : warnings)).slice(-1),
    ]),
  };
}
