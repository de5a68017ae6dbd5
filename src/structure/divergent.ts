import { evaluate } from "../core/expression/evaluate.js";
import { cite, type Source } from "../core/references.js";
import { derived, type Step } from "../core/step.js";
import type { Check, DeckWind } from "./check.js";
import { type Deck, type DeckProperties, isCableSupported, sectionOf } from "./deck.js";
import { compared, criticalSpeed, outsideIGirderRange } from "./finding.js";

/** Selberg's formula, as Can Tho eq. 4.5 has it. It needs torsion to be the quicker mode. */
function selberg({ vertical, torsional, known }: DeckProperties): Step | undefined {
  if (!torsional || torsional.value <= vertical.value) return undefined;
  const [nu, mu] = ["8 × I_p / (m × B^2)", "π × ρ × B^2 / (2 × m)"];
  return derived(
    {
      symbol: "U_S",
      label: "Flat plate's flutter speed, by Selberg",
      unit: "m/s",
      source: cite("Can Tho", "eq. 4.5"),
      remark: `with ν = ${nu} and μ = ${mu}`,
    },
    "0.44 × 2 × π × f_θ × B × √((1 − (f_h / f_θ)^2) × √(ν) / μ)",
    { ...known, ν: evaluate(nu, known), μ: evaluate(mu, known) },
  );
}

/** k of k·f_θ·B, or why there is none. */
function flutterFactor(deck: Deck): number | string {
  if (sectionOf(deck) !== "i") return 2.5;
  const aspect = deck.width / deck.depth;
  const wide = deck.overSea ? 2.1 : 2.5;
  return outsideIGirderRange(aspect) ?? (aspect < 3.5 ? 6 - aspect : wide);
}

/** k of k·f_h·B. */
function gallopingFactor(deck: Deck): { k: number; source: Source } {
  const [book, lecture] = [cite("FKT", "eq. 2.6"), cite("Bago", ", galloping")];
  if (sectionOf(deck) === "i") return { k: 3.5, source: lecture };
  if (deck.upwardWind) return { k: 4, source: book };
  return deck.bearings === "rubber" ? { k: 4.5, source: lecture } : { k: 8, source: book };
}

export function flutter(deck: Deck, properties: DeckProperties, { urf }: DeckWind, susceptibility: number): Check {
  const section = sectionOf(deck);
  const critical = criticalSpeed(
    "U_cf",
    "Flutter speed",
    deck.measured?.flutter,
    flutterFactor(deck),
    properties.torsional,
    deck.width,
    section === "i" ? cite("Bago", ", flutter") : cite("FKT", "eq. 2.5"),
  );
  // Tanaka's Table 1 adds I-girders to those of FKT Table 2.9.
  const limit = section === "box" ? 520 : 350;
  const needed = isCableSupported(deck) ? susceptibility > limit : section === "i";
  const check = compared("flutter", needed, critical, urf);
  const plate = selberg(properties);
  return { ...check, selberg: plate?.value ?? null, steps: [...check.steps, ...(plate ? [plate] : [])] };
}

export function galloping(
  deck: Deck,
  { vertical }: DeckProperties,
  { urg, iu }: DeckWind,
  susceptibility: number,
): Check {
  const { width, depth } = deck;
  const section = sectionOf(deck);
  const { k, source } = gallopingFactor(deck);
  const critical = criticalSpeed("U_cg", "Galloping speed", deck.measured?.galloping, k, vertical, width, source);
  const needed =
    section !== "truss" && susceptibility > 330 && width / depth < 5 && iu < 0.15 && deck.material !== "concrete";
  return compared("galloping", needed, critical, urg);
}
