import type { Step } from "../core/step.js";
import { fixed, significant } from "../core/text.js";
import { fromMetresPerSecond, type ShownUnit, type SpeedUnit } from "../core/units.js";
import type { ElementSpeeds } from "../hazard/element-stages.js";
import type { ErectionStage } from "../hazard/erection.js";
import type { LocalSpeeds } from "../site/element-speeds.js";
import { aligned } from "./terminal.js";

type Elements = readonly (ElementSpeeds & { name?: string })[];

/** The cell that a second unit adds to a row; with no speed, its heading. */
export function alsoColumn(unit: ShownUnit | undefined, speed?: number): string[] {
  return unit ? [speed === undefined ? `(${unit})` : fixed(fromMetresPerSecond(speed, unit))] : [];
}

export function speedsTables(elements: Elements, alsoIn?: ShownUnit): string {
  return (["m/s", ...(alsoIn ? [alsoIn] : [])] as const).map((unit) => speedsTable(elements, unit)).join("\n\n");
}

function speedsTable(elements: Elements, unit: SpeedUnit): string {
  const named = elements.some(({ name }) => name !== undefined);
  const onHill = elements.some(({ speedUp }) => speedUp !== undefined);
  const rows = elements.flatMap((element) => {
    const row = (state: string, { height, e1, speedUp, iu, u10, ud, urf, urg, urv }: LocalSpeeds): string[] => [
      ...(named ? [element.name!] : []),
      state,
      significant(height),
      fixed(e1, 3),
      ...(speedUp === undefined ? [] : [fixed(speedUp, 3)]),
      fixed(iu, 3),
      ...[u10, ud, urf, urg, urv].map((speed) => fixed(fromMetresPerSecond(speed, unit))),
    ];
    return [row("completed", element), ...element.erectionStages.map((speeds) => row(speeds.stage, speeds))];
  });
  const headings = [
    ...(named ? ["Element"] : []),
    "State",
    "z (m)",
    "E1",
    ...(onHill ? ["S"] : []),
    "Iu",
    "U10",
    "Ud",
    "Urf",
    "Urg",
    "Urv",
  ];
  return `${aligned([headings, ...rows], named ? "llr" : "lr")}\nSpeeds in ${unit}: basic, design, and reference for flutter, galloping and vortex shedding.${onHill ? " S is the topographic factor." : ""}`;
}

export function erectionTable(stages: readonly ErectionStage[]): string {
  const rows = stages.flatMap(({ name, rules, rule: governing }) =>
    rules.map(({ rule, returnPeriod, ratio, u10, station }) => [
      name,
      rule,
      returnPeriod === null ? "" : fixed(returnPeriod, 2),
      fixed(ratio, 3),
      fixed(u10),
      [station !== null && `by ${station}`, rule === governing && "governs"].filter(Boolean).join(", "),
    ]),
  );
  return rows.length > 0 ? aligned([["Stage", "Rule", "T (years)", "Ratio", "U10E", ""], ...rows], "llrrrl") : "";
}

/** Each step's value, with the numbers that give it. */
export function stepsTable(steps: readonly Step[], figures?: number): string {
  const rows = steps.map(({ label, value, unit, substituted }) => [
    label,
    `${significant(value, figures)} ${unit}`,
    substituted,
  ]);
  return aligned(rows, "l");
}
