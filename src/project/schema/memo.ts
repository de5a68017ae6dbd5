import type * as z from "zod";
import { flag, list, section, text } from "./parts.js";

const revision = section({
  revision: text.describe("Its letter or number"),
  date: text.optional(),
  description: text.optional().describe("What was changed"),
  author: text.optional(),
});

const appendices = section({
  maxima: flag.optional().describe("The annual maxima, each with its line in the file; shown if not given"),
  worksheet: flag.optional().describe("The ranks and variates behind the sums of the fit; shown if not given"),
  methods: flag.optional().describe("Every fit; if not given, shown where the project lists methods to compare"),
  climate: flag
    .optional()
    .describe("Everyday wind, direction and season; if not given, shown where the project asks for or uses them"),
  turbulence: flag.optional().describe("Intensities and spectra; if not given, shown where the project sets them"),
  codes: flag.optional().describe("The wind in other codes' terms; if not given, shown where the project names codes"),
  working: flag.optional().describe("The working of checks, loads and rules that do not govern; shown if not given"),
  settings: flag.optional().describe("The input files, every default and the project file; shown if not given"),
});

export type AppendixId = keyof z.output<typeof appendices>;

/** The keys that change the memo and no number. */
export const memoKeys = {
  approver: text.optional(),
  documentNumber: text.optional().describe("Printed on every page of the memo"),
  logo: text.optional().describe("A PNG or JPEG file, for the head of the memo"),
  revisions: list(revision, "[{ revision: A, description: First issue }]")
    .optional()
    .describe("The history of the memo, oldest first"),
  description: text.optional().describe("The bridge, in your own words"),
  conclusions: text.optional().describe("Your own conclusions, printed after those that follow from the numbers"),
  appendices: appendices.optional().describe("Switches each of the memo's appendices on or off"),
};

/** Those of them that belong to `site`. */
export const siteWords = {
  description: text.optional().describe("The site and its surroundings, in your own words"),
  terrainReason: text.optional().describe("Why the site has this terrain category"),
};
