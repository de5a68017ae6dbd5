import type { Operand } from "../../../core/expression/spreadsheet.js";
import { RANGES, type Range } from "../../../core/ranges.js";
import type { Member } from "../../../structure/member.js";
import type { StageStatements } from "../../../study/workings.js";
import { type Cell, type Guard, unchanged } from "./checks.js";
import { bracketed, calculate, inputOn, type Meanings, type Scope } from "./scope.js";
import type { WorkingSheet } from "./working-sheet.js";

/** A member's sizes under the names of its formulas, and what must hold for those formulas to apply. */
export interface Sizes {
  scope: Scope;
  guards: Guard[];
  /** Those of a girder, which a stage may change. */
  girder?: { B: Cell; D: Cell };
}

function sizeOn(sheet: WorkingSheet, label: string, symbol: string, value: number, range: Range = RANGES.size): Cell {
  return sheet.input({ label, symbol, value, unit: range.unit }, range);
}

/** A quantity that the load's formula names, and that follows from the sizes. */
function following(
  sheet: WorkingSheet,
  label: string,
  formula: string,
  known: Record<string, Operand>,
  unit = "",
): Meanings[string] {
  return (symbol, value) => sheet.calculated({ label, symbol, value, unit, formula }, calculate(formula, known));
}

function girderSizes(shared: Scope, B: Cell, D: Cell, { drag }: Member): Sizes {
  const r = following(shared.sheet, "Width over depth", "min(B / D, 8)", { B, D });
  const guards = drag === undefined ? [{ test: `${B.text}>=${D.text}`, reason: "B is at least D" }] : [];
  return { scope: shared.inner({ B, D, r, A_n: D }), guards, girder: { B, D } };
}

function trussSizes(shared: Scope, { solidity, depth, floorDepth = 0, drag }: Member): Sizes {
  const { sheet } = shared;
  const [φ, D] = [
    sizeOn(sheet, "Solidity", "φ", solidity!, RANGES.probability),
    sizeOn(sheet, "Height of the truss", "D", depth!),
  ];
  const A_floor = sheet.input({
    label: "Depth of the floor outside the chords",
    symbol: "A_floor",
    value: floorDepth,
    unit: "m",
  });
  const line = {
    label: "Area of the truss",
    symbol: "A_truss",
    unit: "m²/m",
    formula: "φ × D",
    value: solidity! * depth!,
  };
  const A_truss = sheet.calculated(line, calculate(line.formula, { φ, D }));
  const A_n = following(sheet, "Projected area", "A_truss + A_floor", { A_truss, A_floor }, "m²/m");
  const guards = drag === undefined ? [{ test: `${φ.text}>=0.1,${φ.text}<=0.6`, reason: "φ is from 0.1 to 0.6" }] : [];
  return {
    scope: shared.inner({ φ, A_truss, A_floor, A_n, B: inputOn(sheet, { label: "Width", unit: "m" }, RANGES.size) }),
    guards,
  };
}

function towerSizes(shared: Scope, { width: stated, shafts }: Member, ownWidthAlong: boolean): Sizes {
  const { sheet } = shared;
  const width = sizeOn(sheet, "Width of a shaft, facing a wind across the bridge", "b", stated!);
  const n = sheet.taken(
    { label: "Number of shafts", symbol: "n", value: shafts!, formula: "as the project states" },
    [],
  );
  const names = {
    b: width,
    n,
    A_n: bracketed(calculate("n × width", { n, width })),
    w: ownWidthAlong
      ? inputOn(sheet, { label: "Width of a shaft, facing a wind along the bridge", unit: "m" }, RANGES.size)
      : width,
    A_web: inputOn(sheet, { label: "Area of the beams between the shafts", unit: "m²/m" }),
  };
  return { scope: shared.inner(names), guards: [unchanged("this number of shafts", [n])] };
}

/** Writes the rows of a completed member's sizes. A tower has one width for both winds, unless `ownWidthAlong`. */
export function addSizes(site: Scope, member: Member, ownWidthAlong: boolean): Sizes {
  const { sheet } = site;
  const shared = site.inner({
    C_D: inputOn(sheet, { label: "Drag coefficient" }, RANGES.drag),
    C_L: inputOn(sheet, { label: "Lift coefficient" }, RANGES.coefficient),
    C_M: inputOn(sheet, { label: "Moment coefficient" }, RANGES.coefficient),
    L: inputOn(sheet, { label: "Length", unit: "m" }, RANGES.size),
  });
  if (member.kind === "girder")
    return girderSizes(
      shared,
      sizeOn(sheet, "Width", "B", member.width!),
      sizeOn(sheet, "Depth that the wind loads", "D", member.depth!),
      member,
    );
  if (member.kind === "truss") return trussSizes(shared, member);
  if (member.kind === "tower") return towerSizes(shared, member, ownWidthAlong);
  const width = sizeOn(sheet, "Diameter", "b", member.diameter!, RANGES.diameter);
  return { scope: shared.inner({ b: width, A_n: width }), guards: [] };
}

/** A girder keeps its completed sizes in a stage, unless the stage's deck gives it others. */
export function sizesDuring(completed: Sizes, during: Member | undefined, stated: StageStatements | undefined): Sizes {
  const { scope, girder } = completed;
  if (!girder || !during || !(stated?.width || stated?.depth)) return completed;
  const own = (label: string, symbol: "B" | "D", key: "width" | "depth"): Cell => {
    const line = { label, symbol, unit: "m", value: during[key]!, formula: "by the stage's deck" };
    return stated[key]
      ? scope.sheet.taken(line, [unchanged(`this ${key} of the completed deck`, [girder[symbol]])])
      : girder[symbol];
  };
  return girderSizes(
    scope,
    own("Width in this stage", "B", "width"),
    own("Loaded depth in this stage", "D", "depth"),
    during,
  );
}
