import { expect, test } from "vitest";
import { settingAt } from "../../src/project/catalogue/index.js";
import { pastedColumn, pastedRows } from "../../src/web/form/paste/cells.js";
import { targetsOf } from "../../src/web/form/paste/columns.js";
import { readPasted } from "../../src/web/form/paste/read.js";

const paste = (list, text, answers?) => readPasted(pastedRows(text), targetsOf(settingAt(list)), answers);
const stays = (text, answers?) => paste("stayCables", text, answers);
const elevations = (text, answers?) => {
  const { faults, entries } = readPasted(pastedColumn(text), targetsOf(settingAt("elements.deckElevations")), answers);
  return faults.length > 0 ? faults : entries.map(({ deckElevations }) => deckElevations);
};

const S1 = { name: "S1", mass: 52.3, diameter: 0.14, length: 62.5, tension: 2800 };

test.each([
  ["without headings", "S1\t52.3\t0.14\t62.5\t2800\r\n"],
  ["with decimal commas", "S1\t52,3\t0,14\t62,5\t2.800"],
  ["with thousands marked", "S1\t52.3\t0.14\t62.5\t2,800"],
  ["in full-width figures", "S1\t５２．３\t０．１４\t６２．５\t２８００"],
  ["between semicolons", "S1;52,3;0,14;62,5;2 800"],
  ["in another order", "Tension (kN)\tName\tMass\tLength\tDiameter\n2800\tS1\t52.3\t62.5\t0.14"],
  ["in other units", "Stay\tmass (t/m)\tdiameter_mm\tLength [cm]\tForce, MN\nS1\t0.0523\t140\t6250\t2.8"],
  ["with a row of units", "name\tmass\tdiameter\tlength\ttension\n\tkg/m\tmm\tm\tMN\nS1\t52.3\t140\t62.5\t2.8"],
  ["as CSV under headings", "name,mass,diameter,length,tension\nS1,52.3,0.14,62.5,2800"],
  ["with blank rows and cells", "\nS1\t52.3\t0.14\t62.5\t2800\t-\t\t\n\t\t\n"],
])("stays are pasted %s", (_, text) => {
  expect(stays(text)).toMatchObject({ faults: [], entries: [S1] });
});

test("a damping ratio becomes a decrement, and a bare damping is asked about", () => {
  expect(stays("name\tdamping ratio (%)\nS1\t0.5").entries[0].logDecrement).toBeCloseTo(2 * Math.PI * 0.005, 10);
  expect(stays("name\tdamping\nS1\t0.5").faults).toEqual([expect.stringMatching(/"damping".*choose what it holds/)]);
});

test("a mark that may be decimal or of thousands is asked about, and then obeyed", () => {
  const text = "name\tmass\tlength\nS1\t52\t1,250";
  expect(stays(text).faults).toEqual([expect.stringMatching(/Row 1, Length "1,250": It may be 1250 or 1.25/)]);
  expect(stays(text, { mark: "," }).entries[0].length).toBe(1.25);
  expect(stays(text, { mark: "." }).entries[0].length).toBe(1250);
  expect(stays(text.replace(",", ".")).faults).toHaveLength(1);
});

test.each([
  ["S1\t52.3\t140", /Row 1, Diameter "140".*160 mm as 0.16/],
  ["S1\t52.3\t0.14\nS2\t60,5\t0.15", /Row 2, Mass "60,5".*same decimal mark/],
  ["S1\t52 kg\t0.14", /Mass "52 kg".*number alone/],
  ["S1,52,3,0,14", /not divided into cells/],
  ["name\tdiameter (in)\nS1\t1.5", /unit is not known. Convert the column to m/],
  ["name\tmass\tmass\nS1\t50\t60", /second for "Mass"/],
  ["S1\t52.3\t0.14\nTotal\t52.3\t", /Row 2.*sums up/],
  ["name\tmass", /no values/],
])("%j is explained", (text, fault) => {
  expect(stays(text).faults.join("\n")).toMatch(fault);
});

test("headings in another language are never taken by their order, and keep their units", () => {
  const text = "番号\t直径 (mm)\t備考\nS1\t140\t上流";
  expect(stays(text).faults).toHaveLength(3);
  expect(stays(text, { keys: { 0: "name", 1: "diameter", 2: null } })).toMatchObject({
    faults: [],
    entries: [{ name: "S1", diameter: 0.14 }],
  });
});

test("periods take years, dates with the year first, choices in any case, and cells of several lines", () => {
  const text = 'to\tfrom\tterrain\tnote\n1970\t\tiii\t"On the\nroof"\n1996/4/30\t1971\t\t';
  expect(paste("station.history", text).entries).toEqual([
    { to: 1970, terrain: "III", note: "On the roof" },
    { to: "1996-04-30", from: 1971 },
  ]);
  expect(paste("station.history", "01/04/1971\t1980").faults[0]).toMatch(/year first/);
});

test("a revision's number stays text, and rows of words alone are no headings", () => {
  expect(paste("revisions", "1.10\t2027-01-05\tFirst issue").entries[0].revision).toBe("1.10");
  expect(paste("revisions", "A\t\tFirst issue\nB\t2027-02-01\tChecked").entries).toHaveLength(2);
  expect(paste("site.upwind", "III\t\nII\t1500").entries).toEqual([
    { terrain: "III" },
    { terrain: "II", length: 1500 },
  ]);
});

test("a stage takes a duration in months, a percentage, and its elements", () => {
  const text = "Name\tDuration (months)\tNon-exceedance (%)\tElements\nCantilevers\t18\t80\tdeck, tower";
  expect(paste("erection.stages", text).entries).toEqual([
    { name: "Cantilevers", years: 1.5, nonExceedance: 0.8, elements: ["deck", "tower"] },
  ]);
});

test.each(["38,5\n42\n38,5", "38,5\t42\t38,5", "38.5, 42, 38.5", "Elevation (cm)\n3850\n4200\n3850", "38,5; 42; 38,5"])(
  "%j is a list of three numbers",
  (text) => {
    expect(elevations(text)).toEqual([38.5, 42, 38.5]);
  },
);

test("a list of numbers takes no gap, no run of commas and no second column in silence", () => {
  expect(elevations("38\t\t42")[0]).toMatch(/Row 2.*Give a value/);
  expect(elevations("38,42,38")[0]).toMatch(/number alone/);
  expect(elevations("0\t38\n100\t42")).toHaveLength(2);
  expect(elevations("0\t38\n100\t42", { keys: { 0: null, 1: "deckElevations" } })).toEqual([38, 42]);
});
