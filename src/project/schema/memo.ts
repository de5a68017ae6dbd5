import type * as z from "zod";
import { flag, list, section, text } from "./parts.js";

const revision = section({
  revision: text,
  date: text.optional(),
  description: text.optional(),
  author: text.optional(),
});

const appendices = section({
  maxima: flag.optional(),
  worksheet: flag.optional(),
  methods: flag.optional(),
  climate: flag.optional(),
  turbulence: flag.optional(),
  codes: flag.optional(),
  working: flag.optional(),
  settings: flag.optional(),
});

export type AppendixId = keyof z.output<typeof appendices>;

/** The keys that change the memo and no number. */
export const memoKeys = {
  approver: text.optional(),
  documentNumber: text.optional(),
  logo: text.optional(),
  revisions: list(revision, "[{ revision: A, description: First issue }]").optional(),
  description: text.optional(),
  conclusions: text.optional(),
  appendices: appendices.optional(),
};

/** Those of them that belong to `site`. */
export const siteWords = {
  description: text.optional(),
  terrainReason: text.optional(),
};
