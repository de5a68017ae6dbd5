import type { Step } from "../../core/step.js";
import { STANDARDS } from "../../site/standard.js";
import { type Check, COMPLETED, kindOf } from "../../structure/check.js";
import type { MemberLoad } from "../../structure/member-loads.js";
import type { SpeedsDocument } from "../../study/results.js";
import { describeLoading } from "../structure/loads.js";
import type { Cell } from "./csv-text.js";

/** A row of speeds.csv without its group, element and state. */
type Entry = [symbol: string, value: Cell, unit: string, definition: string, source?: string];

export function rowsAt(group: string, element: string, state: string, entries: readonly (Entry | false)[]): Cell[][] {
  return entries
    .filter((entry) => entry !== false)
    .map(([symbol, value, unit, definition, source = ""]) => [
      group,
      element,
      state,
      symbol,
      value,
      unit,
      definition,
      source,
    ]);
}

function entriesOf(steps: readonly Step[]): Entry[] {
  return steps.map(({ symbol, value, unit, label, source }) => [symbol, value, unit, label, source]);
}

/** Each loading is a group of its own, so that a symbol names one number in it. */
function loadRows({ name, steps, erection, tabulatedWithLiveLoad, note, cases, meanForces }: MemberLoad): Cell[][] {
  return [
    ...rowsAt("loads", name, COMPLETED, [
      ...entriesOf(steps),
      tabulatedWithLiveLoad !== null && [
        "withLiveLoad",
        tabulatedWithLiveLoad,
        "kN/m",
        "The specification's table at 40 m/s, with live load",
      ],
      note !== null && ["note", "", "", note],
    ]),
    ...erection.flatMap(({ stage, factor }) =>
      rowsAt("loads", name, stage, [["factor", factor, "", "Multiplies the completed loads P and P_HSB"]]),
    ),
    ...cases.flatMap((each) => {
      const group = `load-${each.direction}${each.designOf === "any" ? "" : `-${each.designOf}`}`;
      const described = each.steps.map((step) => ({ ...step, label: `${step.label}: ${describeLoading(each)}` }));
      return rowsAt(group, name, each.stage, entriesOf(described));
    }),
    ...meanForces.flatMap((each) => rowsAt("mean-forces", name, each.stage, entriesOf(each.steps))),
  ];
}

function checkRows(check: Check): Cell[][] {
  const { id, member, mode, stage, steps, reference, ratio, returnPeriod, needed, pass, note, marginal, angle } = check;
  return rowsAt(id, [member, mode].filter(Boolean).join(", "), stage, [
    ...entriesOf(steps),
    ["reference", reference, kindOf(check).unit, "The demand"],
    ["ratio", ratio ?? "", "", "Capacity over demand"],
    ["returnPeriod", returnPeriod ?? "", "years", "Of the wind that reaches the capacity"],
    ["needed", Number(needed), "", "1 if the manual asks for this check"],
    ["pass", pass === null ? "" : Number(pass), "", `1 passes, 0 fails, blank has no verdict. ${note ?? ""}`.trim()],
    marginal !== undefined && ["marginal", 1, "", "The pass is narrow, or rests on turbulence"],
    angle !== undefined && ["angle", angle, "°", "The angle of attack that governs"],
  ]);
}

function angleRows({ angles }: SpeedsDocument): Cell[][] {
  return (["flutter", "galloping", "vortex"] as const).flatMap((phenomenon) =>
    rowsAt("angles", phenomenon, "", [
      ["least", angles[phenomenon][0]!, "°", "Angle of attack to be covered in smooth flow", angles.source],
      ["greatest", angles[phenomenon][1]!, "°", "Angle of attack to be covered in smooth flow", angles.source],
    ]),
  );
}

/** The rows of speeds.csv about the structure; none if the project describes none. */
export function structureRows(speeds: SpeedsDocument): Cell[][] {
  const { standard, loads, checks, tunnelTests } = speeds;
  if (loads.length + checks.length === 0) return [];
  return [
    ...loads.flatMap(loadRows),
    ...checks.flatMap(checkRows),
    ...rowsAt("standard", "", "", [[standard, "", "", `The groups load-… are by ${STANDARDS[standard].name}`]]),
    ...angleRows(speeds),
    ...tunnelTests.flatMap(({ id, name, subject, stage, reasons, conditions }) =>
      rowsAt("tunnel-test", subject ?? "", stage, [[id, "", "", `${[name, ...reasons, conditions].join(". ")}.`]]),
    ),
  ];
}
