import { expect, test } from "vitest";
import { cyclonePaper } from "../../src/cyclones/plot-data.js";

test("the i-th worst storm of N years is plotted where it is exceeded (i − ½)/N times a year", () => {
  const climate = { hindcast: [{ speed: 40 }, { speed: 30 }], tracks: { years: Array(50) }, returnPeriod: 100 };
  const { observations } = cyclonePaper(climate, [{ name: "curve", speedAt: () => 30 }], () => ({}));
  expect(observations[0].points.map(({ variate }) => Math.exp(-variate))).toEqual([
    expect.closeTo(1 / 100, 12),
    expect.closeTo(3 / 100, 12),
  ]);
});
