/**
 * As in a regular expression's brackets. resvg reads a font's whole file again for every letter, so the build cuts
 * these from Arimo as a small font, which serves for each plot that has no others.
 */
export const USUAL_CHARACTERS = " -~\u00a0-\u00ffΑ-ΡΣ-Ωα-ω–—‘’“”†‡…′−≤≥√";
