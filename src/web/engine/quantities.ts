import { SINGLE_STAGE } from "../../hazard/erection.js";
import { describeLoading } from "../../report/structure/loads.js";
import type { LocalSpeeds } from "../../site/element-speeds.js";
import { type Check, COMPLETED, checkName, kindOf } from "../../structure/check.js";
import { statesOf } from "../../structure/dynamics/design.js";
import type { SpeedsDocument } from "../../study/results.js";
import type { Quantity } from "./evaluation.js";

type Named = Omit<Quantity, "group">;

function speed(name: string, value: number | null | undefined, chief = false): Named {
  return { name, value: value ?? null, unit: "m/s", decimals: 1, chief };
}

function under(subject: string, stage: string, quantities: readonly Named[]): Quantity[] {
  const during = stage === SINGLE_STAGE ? "during erection" : `during “${stage}”`;
  const group = stage === COMPLETED ? subject : `${subject}, ${during}`;
  return quantities.map((quantity) => ({ group, ...quantity }));
}

function localSpeeds({ ud, urf, urg, urv, iu, speedUp }: LocalSpeeds): Named[] {
  return [
    speed("Design speed", ud, true),
    speed("Reference speed for flutter", urf),
    speed("Reference speed for galloping", urg),
    speed("Reference speed for vortex shedding", urv),
    { name: "Turbulence intensity", value: iu, unit: "", decimals: 3 },
    { name: "Speed-up over hills", value: speedUp ?? 1, unit: "", decimals: 3 },
  ];
}

function checked(check: Check): Named[] {
  const { ratio, pass, amplitude } = check;
  const { amplitudeUnit } = kindOf(check);
  const name = [checkName(check.id), check.member, check.mode].filter(Boolean).join(", ");
  const verdicts = { true: "passes", false: "fails", null: "no verdict" };
  return [
    { name: `${name}: capacity over demand`, value: ratio, unit: "", decimals: 2, verdict: verdicts[`${pass}`] },
    ...(amplitudeUnit
      ? [{ name: `${name}: amplitude`, value: amplitude, unit: amplitudeUnit.trim(), decimals: 3 }]
      : []),
  ];
}

/** The results that an engineer takes from a design. */
export function quantitiesOf({ u10, basicSpeed, elements, loads, checks, dynamics }: SpeedsDocument): Quantity[] {
  return [
    ...under("The site", COMPLETED, [
      speed("Basic wind speed", u10, true),
      ...(basicSpeed.derived === u10 ? [] : [speed("Before rounding or adoption", basicSpeed.derived)]),
      speed("Lower end of its interval", basicSpeed.lower),
      speed("Upper end of its interval", basicSpeed.upper),
    ]),
    ...elements.flatMap((element) =>
      [{ ...element, stage: COMPLETED }, ...element.erectionStages].flatMap((speeds) =>
        under(element.name, speeds.stage, localSpeeds(speeds)),
      ),
    ),
    ...(dynamics ? statesOf(dynamics) : []).flatMap(({ stage, flutter, divergence }) =>
      under("Analysis by modes", stage, [
        speed("Flutter speed", flutter?.speed, true),
        speed("Divergence speed", divergence?.speed),
      ]),
    ),
    ...checks.flatMap((check) => under("Screening", check.stage, checked(check))),
    ...loads.flatMap(({ name, cases }) =>
      cases.flatMap((each) =>
        under("Wind loads", each.stage, [
          { name: `${name}, ${describeLoading(each)}`, value: each.load, unit: "kN/m", decimals: 2 },
        ]),
      ),
    ),
  ];
}
