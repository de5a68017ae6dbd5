import { expect, test } from "vitest";
import { readDerivatives, readModes } from "../../src/index.js";
import { text } from "../support/aeroelastic.js";
import { workbook } from "../support/files.js";
import { codes, messageOf, refusal } from "../support/records.js";

// All these tables are synthetic.
const LIST = "mode,f,M\n1,0.25,17400\n2,0.5,2000\n";
const SHAPES = "mode,x,y,z,t\n1,0,0,0,0\n1,50,0.5,1,0\n1,100,0,0,0\n2,0,0,0,0\n2,50,0.25,0,0.125\n2,100,0,0,0\n";
const read = (list, shapes, options) =>
  readModes(text(list, "modes.csv"), text(shapes, "shapes.csv"), { damping: 0.003, ...options });
const close = (values) => values.map((value) => expect.closeTo(value, 9));
const READ = {
  x: [0, 50, 100],
  modes: [
    { name: "1", frequency: 0.25, mass: 17400, damping: 0.003, y: [0, 0.5, 0], z: [0, 1, 0], twist: close([0, 0, 0]) },
    {
      name: "2",
      frequency: 0.5,
      mass: 2000,
      damping: 0.003,
      y: [0, 0.25, 0],
      z: [0, 0, 0],
      twist: close([0, 0.125, 0]),
    },
  ],
  warnings: [],
};
const BOOK = workbook(
  Object.fromEntries(
    Object.entries({ Notes: "made up", Modes: LIST, Shapes: SHAPES }).map(([name, table]) => [
      name,
      table
        .trim()
        .split("\n")
        .map((row) => row.split(",").map((cell) => (Number.isNaN(Number(cell)) ? cell : Number(cell)))),
    ]),
  ),
);

test.each([
  ["plain tables", LIST, SHAPES],
  ["two sheets of one workbook", BOOK, BOOK],
  ["semicolons and decimal commas", ...[LIST, SHAPES].map((table) => table.replaceAll(",", ";").replaceAll(".", ","))],
  [
    "a title, periods, tonnes and per cent",
    "Modal results\n\nMode No.\tPeriod (s)\tModal mass [t]\tDamping (%)\nMode 1\t4\t17.4\t0.3\nMode 2\t2\t2\t0.3\n",
    SHAPES,
  ],
  ["Fortran's exponents", "mode,f,M\n1,2.5D-01,1.74D+04\n2,0.5d+00,2.D+3\n", SHAPES.replace("0.125", "0.125D+00")],
  ["headings in a comment", LIST, `# ${SHAPES.replaceAll(",", " ")}`],
  [
    "columns for each mode",
    LIST,
    "x,y1,z1,t1,y2,z2,t2 (mrad)\n0,0,0,0,0,0,0\n50,0.5,1,0,0.25,0,125\n100,0,0,0,0,0,0\n",
  ],
  [
    "a frame program's joints, with coordinates and a row of units",
    LIST,
    `TABLE: Joint Displacements\nJoint,X,Y,Z,StepNum,U1,U2,U3,R1\nText,m,m,m,Unitless,mm,mm,mm,Radians\n${[
      ...["7,0,0,60,1,0,0,0,0", "7,0,0,60,2,0,0,0,0", "8,50,0,61,1,3,500,1000,0"],
      ...["8,50,0,61,2,0,250,0,-0.125", "9,100,0,60,1,0,0,0,0", "9,100,0,60,2,0,0,0,0"],
    ].join("\n")}`,
    { twist: "nose-down" },
  ],
])("modes are read from %s", async (_, list, shapes, options = {}) => {
  expect(await read(list, shapes, options)).toMatchObject(READ);
});

test("without generalised masses they are integrated along the deck, and that is said", async () => {
  const result = await read("mode,f\n1,0.25\n2,0.5\n", SHAPES, { mass: 300, inertia: 6000 });
  expect(result.modes.map(({ mass }) => mass)).toEqual(
    close([(300 * 1.25 * 100) / 3, ((300 / 16 + 6000 / 64) * 100) / 3]),
  );
  expect(codes(result)).toEqual(["modes-doubt"]);
});

test("a shape without a frequency, and a column that is not known, are said aloud", async () => {
  const result = await read("mode,f,M\n1,0.25,17400\n", SHAPES.replace(",t\n", ",tors.\n"));
  expect(messageOf(result, "modes-doubt")).toMatch(/left out: 2\./);
  expect(messageOf(result, "modes-doubt")).toMatch(/no column of twist/);
  expect(messageOf(result, "column-doubt")).toMatch(/Nothing is read from "tors."/);
});

test.each([
  [LIST, SHAPES.replace("0.5,1", "NaN,1"), /^shapes.csv, line 3: "NaN" under "y" is not a number/],
  [LIST, SHAPES.replace("0.5,1", ",1"), /^shapes.csv, line 3: There is no value under "y"/],
  [LIST, SHAPES.replace("0.5,1", "1e999,1"), /^shapes.csv, line 3: "1e999"/],
  [LIST, SHAPES.replace("0.5,1,0", "0.5,1"), /^shapes.csv, line 3: This row has 4 cells/],
  [LIST, SHAPES.replace("2,50,0.25,0,0.125\n", ""), /^shapes.csv, line 6: Mode 2 has no node at 50/],
  [LIST, SHAPES.replace("1,100,0,0,0\n", ""), /^shapes.csv, line 3: Mode 1 has no node at 100/],
  [LIST, SHAPES.replace("1,100", "1,40"), /^shapes.csv, line 4: The position 40 of mode 1 does not lie beyond/],
  [LIST, SHAPES.replace("1,100", "1,50"), /^shapes.csv, line 4: The position 50/],
  [LIST, SHAPES.replace(",t\n", ",RX\n"), /does not say which edge that raises/],
  [LIST, SHAPES.replace(",t\n", ",t (grad)\n"), /^shapes.csv, line 1: The unit of "t \(grad\)" is not known/],
  [`${LIST}3,0.7,100\n`, SHAPES, /^modes.csv, line 4: Mode 3 has no shape/],
  [`${LIST}2,0.7,100\n`, SHAPES, /^modes.csv, line 4: Mode 2 is listed twice/],
  [LIST.replace("0.5", "-0.5"), SHAPES, /^modes.csv, line 3: The frequency cannot be -0.5/],
  [LIST.replace("2000", "0"), SHAPES, /^modes.csv, line 3: The generalised mass cannot be 0/],
  ["mode;f;M\n1;1;17,400\n2;2;2,000\n", SHAPES, /^modes.csv, line 2: The comma in "17,400"/],
  ["mode,f\n1,0.25\n2,0.5\n", SHAPES, /no column M/],
  [SHAPES, LIST, /^modes.csv: No headings of a table of modes/],
])("a faulty table is refused at its line (%#)", async (list, shapes, message) => {
  expect((await refusal(() => read(list, shapes))).message).toMatch(message);
});

const SPEEDS = [4, 8, 16];
const SLOW = { H1: -4.4, H2: -1, H3: 4.4, H4: -1, A1: -1.2, A2: -0.5, A3: 1.2, A4: -0.3 };
const SWAY = { P1: -0.2, P2: 0.1, P3: 0.3, P4: 0.05, P5: -0.04, P6: 0.1, H5: -0.1, H6: -0.4, A5: -0.05, A6: 0.02 };
const scanlan = (name, v) => ({ ...SLOW, ...SWAY })[name] * v ** { 1: 1, 2: 1, 3: 2, 4: 0, 5: 1, 6: 0 }[name[1]];
const tableOf = (abscissa, first, columns) =>
  [
    [abscissa, ...Object.keys(columns)],
    ...SPEEDS.map((speed) => [first(speed), ...Object.values(columns).map((of) => of(speed / (2 * Math.PI)))]),
  ].join("\n");
const scaled = (factor, names = Object.keys({ ...SLOW, ...SWAY })) =>
  Object.fromEntries(names.map((name) => [name, (v) => scanlan(name, v) * factor(name, v)]));
const byUr = (columns) => tableOf("Ur", (speed) => speed, columns);
const down = (name) => ("H2 H3 H5 H6 A1 A4 P5 P6".includes(name) ? -1 : 1);
const HALF = { H1: 2, H4: 2, H2: 4, H3: 4, A1: 4, A4: 4, A2: 8, A3: 8 };
const FKT = { L_yR: "H4", L_yI: "H1", L_θR: "H3", L_θI: "H2", M_yR: "A4", M_yI: "A1", M_thetaR: "A3", M_thetaI: "A2" };
const ZASSO = Object.fromEntries(
  Object.entries(scaled((name, v) => ({ 3: v ** -2, 4: 2 / Math.PI, 6: 2 / Math.PI })[name[1]] ?? -1 / v)).map(
    ([name, of]) => [({ P1: "P5", P5: "P1", P4: "P6", P6: "P4" }[name] ?? name).toLowerCase(), of],
  ),
);
const coefficients = { drag: 0.1, lift: 0, moment: 0, dragSlope: 0, liftSlope: 4.4, momentSlope: 1.2 };
const derivatives = (table, options) =>
  readDerivatives(text(table, "d.csv"), { convention: "scanlan", coefficients, ...options });

test.each([
  [{ convention: "scanlan" }, byUr(scaled(() => 1)).replace(/([HAP]\d)/g, "$1*")],
  [
    { convention: "scanlan" },
    tableOf(
      "K",
      (speed) => (2 * Math.PI) / speed,
      scaled(() => 1),
    ),
  ],
  [{ convention: "scanlan-lift-down" }, byUr(scaled(down))],
  [
    { convention: "scanlan-2b" },
    tableOf(
      "U/(fB)",
      (speed) => speed,
      scaled(() => 0.5),
    ),
  ],
  [{ convention: "scanlan-2b", lift: "down" }, byUr(scaled((name) => down(name) / 2))],
  [
    { convention: "half-width", lift: "up" },
    tableOf(
      "U/(bω)",
      (speed) => speed / Math.PI,
      scaled((name) => HALF[name], Object.keys(HALF)),
    ),
  ],
  [
    { convention: "half-width", lift: "up" },
    tableOf(
      "k",
      (speed) => Math.PI / speed,
      scaled((name) => HALF[name], Object.keys(HALF)),
    ),
  ],
  [
    { convention: "fkt", lift: "up" },
    byUr(
      Object.fromEntries(
        Object.entries(FKT).map(([theirs, ours]) => [theirs, (v) => scanlan(ours, v) / (2 * Math.PI)]),
      ),
    ),
  ],
  [{ convention: "zasso" }, byUr(ZASSO)],
])("one table gives the same derivatives as %j (%#)", async (options, table) => {
  const result = await derivatives(table, options);
  expect(result).toMatchObject({ warnings: [], unsound: false });
  expect(result.derivatives.curves.length).toBeGreaterThanOrEqual(8);
  for (const { name, reducedSpeeds, values } of result.derivatives.curves)
    expect({ name, reducedSpeeds, values }).toEqual({
      name,
      reducedSpeeds: close(SPEEDS),
      values: close(SPEEDS.map((speed) => scanlan(name, speed / (2 * Math.PI)))),
    });
});

test.each([
  ["on 2B", byUr(scaled(() => 0.5)), /0.5 and 0.5 times those of the coefficients/],
  ["on the half width", byUr(scaled((name) => HALF[name], Object.keys(HALF))), /4 and 8 times/],
  ["in Zasso's form", byUr(ZASSO), /sign of H1 and A1/],
  [
    "against U/(ωB)",
    tableOf(
      "Ur",
      (speed) => speed / (2 * Math.PI),
      scaled(() => 1),
    ),
    /39 and 39 times/,
  ],
  [
    "without A2",
    byUr(
      scaled(
        () => 1,
        Object.keys(SLOW).filter((name) => name !== "A2"),
      ),
    ),
    /no values of A2/,
  ],
])("a table %s that is read as Scanlan's is doubted", async (_, table, message) => {
  const { warnings, unsound } = await derivatives(table);
  expect([unsound, warnings[0].message]).toEqual([true, expect.stringMatching(message)]);
});

const SOUND = byUr(scaled(() => 1));

test.each([
  [byUr(scaled(down)), {}, /H3 and A1 both have the wrong sign/],
  [SOUND, { convention: undefined }, /convention/],
  [SOUND, { convention: "half-width" }, /Add lift: up or lift: down/],
  [SOUND.replace("Ur", "U"), {}, /line 1: No heading says how the speed is reduced/],
  [SOUND.replace("Ur", "k"), {}, /line 1: No heading says how the speed is reduced/],
  [SOUND.replace(/\n8,[^,]*/, "\n8,NaN"), {}, /^d.csv, line 3: "NaN" under "H1"/],
  [SOUND.replace("\n8,", "\n3,"), {}, /^d.csv, line 3: This reduced speed is out of order/],
  [SOUND.replace("H2", "H1"), {}, /line 1: "H1" is given twice/],
])("a faulty table of derivatives is refused (%#)", async (table, options, message) => {
  expect((await refusal(() => derivatives(table, options))).message).toMatch(message);
});

test("signs that were checked are taken, with a warning", async () => {
  expect(await derivatives(byUr(scaled(down)), { checked: true })).toMatchObject({
    unsound: false,
    warnings: [{ code: "derivatives-doubt" }],
  });
});

test.each([
  "Mode No,Frequency (rad/sec),Frequency (cycle/sec),Period (sec),M\n1,1.5707963268,0.25,4,17400\n2,3.1415926536,0.5,2,2000\n",
  "Mode No,Frequency,Period,M\n,(cycle/sec),(sec),(kg)\n1,0.25,4,17400\n2,0.5,2,2000\n",
  "MODE NO,FREQUENCY (CYCLES/TIME),GENERALIZED MASS\n1,0.25,17400\n2,0.5,2000\n",
  "StepNum,Period,UX,ModalMass\nUnitless,Sec,KN-m,KN-m-s2\n1,4,0.1,17.4\n2,2,0.1,2\n",
])("a frame program's list of modes is read: %j", async (list) => {
  const { modes } = await read(list, SHAPES);
  expect(modes.flatMap(({ frequency, mass }) => [frequency, mass])).toEqual(close([0.25, 17400, 0.5, 2000]));
});

test("a frequency in rad/s that its period contradicts is refused at its line", async () => {
  const { message } = await refusal(read("mode,Frequency,Period,M\n1,1.571,4,17400\n", SHAPES));
  expect(message).toMatch(/line 2: "Frequency" gives 1.57 Hz, but "Period" gives 0.25/);
});

test("coordinates are not taken for motions", async () => {
  const rows = [1, 2, 3].flatMap((mode) => [0, 50, 100].map((x) => `${mode},${x},0,60,${mode * x}\n`));
  expect((await refusal(read(LIST, `mode,x,y,z,t\n${rows.join("")}`))).message).toMatch(/line 1: "z" is the same/);
});

test("a column that only one mode lacks is named", async () => {
  const result = await read(LIST, "x,y1,z1,t1,y2,t2\n0,0,0,0,0,0\n10,1,1,1,1,1\n");
  expect(messageOf(result, "modes-doubt")).toContain("heave in mode 2");
});

test("a table on 2B shows itself by the lift alone, where the moment has no slope", async () => {
  // H3 = C_L′·v², halved, at v = 1 and 2.
  const table = text("U/(ωB),H1,H2,H3,A1,A2,A3\n1,-2,0,2,0,-1,0\n2,-4,0,8,0,-2,0\n");
  const coefficients = { liftSlope: 4, momentSlope: 0 };
  const isUnsound = async (convention) => (await readDerivatives(table, { convention, coefficients })).unsound;
  expect([await isUnsound("scanlan"), await isUnsound("scanlan-2b")]).toEqual([true, false]);
});
