import * as z from "zod";
import { describeRange, RANGES } from "../../core/ranges.js";
import { AGENCIES } from "../../cyclones/track.js";
import { RADIUS_LAW_IDS } from "../../cyclones/wind-field.js";
import { GOVERNING_CHOICES } from "../../hazard/typhoon-study.js";
import { choice, list, number, section, text } from "./parts.js";

export const typhoon = section({
  tracks: list(text, "[bst_all.txt]"),
  agency: choice(AGENCIES).optional(),
  from: number(RANGES.year).optional(),
  to: number(RANGES.year).optional(),
  surfaceRatio: z
    .union([choice(["calibrated"]), number(RANGES.surfaceRatio)], {
      error: `Write calibrated, or give ${describeRange(RANGES.surfaceRatio)}.`,
    })
    .optional(),
  modelError: number(RANGES.modelError).optional(),
  radiusLaw: choice(RADIUS_LAW_IDS).optional(),
  seed: number(RANGES.seed).optional(),
  governs: choice(GOVERNING_CHOICES).optional(),
  reason: text.optional(),
});
