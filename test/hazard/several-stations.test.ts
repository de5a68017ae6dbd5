import { expect, test } from "vitest";
import { annualTable, design } from "../support/records.js";

/** Synthetic maxima whose squares lie on the Gumbel line u + β·y. */
const maxima = (u, β) =>
  annualTable(
    Array.from({ length: 20 }, (_, i) =>
      Math.sqrt(u - β * Math.log(-Math.log((((7 * i) % 20) + 0.5) / 20))).toFixed(2),
    ),
  );

// Works of 0.01 years at 0.6 have y = −3.9, where the steep line is below zero. At 100 years it lies between the others.
const FILES = { strong: maxima(900, 200), steep: maxima(500, 250), flat: maxima(800, 30) };

const designFrom = (names) =>
  design(
    {
      station: undefined,
      stations: `[${names.map((name) => `{ name: ${name}, records: [${name}], unit: m/s, averaging: 10min, height: 10, terrain: II }`)}]`,
      basicSpeed: "{ method: gumbel-harris, compare: [] }",
      erection: "{ years: 0.01, nonExceedance: 0.6, rule: record }",
    },
    FILES,
  );

test.each([[["strong", "steep", "flat"]], [["steep", "flat"]]])(
  "a station whose fit gives no speed for very short works does not hide the highest of %j",
  async (names) => {
    const [stage] = (await designFrom(names)).stages;
    expect(stage.station).toBe("flat");
    expect(stage.u10 / Math.sqrt(800 - 30 * 3.93)).toBeCloseTo(1, 1);
    expect(stage.u10).toBeCloseTo((await designFrom(["flat"])).stages[0].u10, 9);
  },
);
