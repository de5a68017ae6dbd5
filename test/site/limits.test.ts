import { expect, test } from "vitest";
import { belowMeasuredWarnings } from "../../src/site/below-measured.js";
import { heightAt } from "../../src/site/topography/ground.js";

test("a plane is interpolated exactly up to the grid's edge, and keeps the edge's height beyond it", () => {
  // Four cells of 10 m, with the point at the third: the grid runs from −20 to 10 m.
  const heights = Float64Array.from({ length: 16 }, (_, i) => 3 * (i % 4) + 7 * Math.floor(i / 4));
  const plane = (east, north) => 3 * (2 + east / 10) + 7 * (2 + north / 10);
  const at = (east, north) => heightAt({ size: 4, spacing: 10, heights }, east, north);
  expect(at(-13, 4)).toBeCloseTo(plane(-13, 4), 9);
  expect(at(9.9, 9.9)).toBeCloseTo(plane(9.9, 9.9), 9);
  expect(at(500, -500)).toBeCloseTo(plane(10, -20), 4);
});

test.each([
  [0.9951, 0],
  [0.9949, 1],
])("beside an anemometer at 10 m, a factor of %s is doubted only past the table's rounding of 0.005", (e1, doubts) => {
  const speeds = { height: 10, e1, u10: 30, ud: 30 * e1, profile: "table" };
  expect(belowMeasuredWarnings(speeds, {}, { terrain: "II" }, [{ height: 10, terrain: "II" }])).toHaveLength(doubts);
});
