import { expect, test } from "vitest";
import { WARNING_CODES } from "../../src/core/warnings/codes.js";
import { METHOD_IDS } from "../../src/extremes/estimators/index.js";
import { coveragePlot } from "../../src/report/plots/coverage.js";
import { studyFigures } from "../../src/report/plots/figures.js";
import { flutterPlot } from "../../src/report/plots/flutter.js";
import { probabilityPaper } from "../../src/report/plots/probability-paper.js";
import { renderFigures } from "../../src/report/plots/render.js";
import { study } from "../support/records.js";

const figuresOf = async (parts) => studyFigures(await study(parts));
const named = (figures, wanted) => figures.find(({ name }) => name === wanted);
const curvesOf = (figures) =>
  named(figures, "gumbel-plot").spec.layer.flatMap(({ encoding }) => encoding.strokeDash?.scale.domain ?? []);

test("the Gumbel plot has the governing fit and the customary three, and the methods plot has all", async () => {
  const result = await study({ basicSpeed: "{ method: gumbel-mle }" });
  const figures = studyFigures(result);
  expect(curvesOf(figures)).toEqual([
    "Gumbel (likelihood)",
    "Gumbel (Gringorten)",
    "Gumbel (Hazen)",
    "Gumbel (moments)",
  ]);
  expect(named(figures, "methods").spec.layer[1].encoding.y.scale.domain).toHaveLength(
    result.speeds.station.fits.length,
  );

  const drawn = await renderFigures(["gumbel-plot", "methods"].map((name) => named(figures, name)));
  expect((174 * drawn[0].height) / drawn[0].width).toBeLessThan(67);
  const words = drawn.flatMap(({ svg, caption }) => `${svg.replace(/<[^>]*>/g, " ")} ${caption}`.split(/[\s.,]+/));
  expect(words.filter((word) => [...METHOD_IDS, ...WARNING_CODES].includes(word))).toEqual([]);
});

test("a few fits that the project asks for are all on the Gumbel plot", async () => {
  const figures = await figuresOf({ basicSpeed: "{ compare: [iwai] }" });
  expect(curvesOf(figures)).toEqual(["Gumbel (Gringorten)", "Log-normal (Iwai)"]);
});

test("a coverage plot is uninformative unless a month has a gap", () => {
  const plot = (march) =>
    coveragePlot({ yearStart: 1, monthlyCoverage: [{ year: 2000, months: Array(12).fill(1).with(2, march) }] });
  expect([1, 0.9].map((share) => plot(share).uninformative)).toEqual([true, undefined]);
});

test("of many elements the profile names those that fit, and the spectra are of the lowest and the highest", async () => {
  const elements = Array.from({ length: 30 }, (_, i) => ({ name: `E${i}`, height: 10 + i }));
  const figures = await figuresOf({
    station: undefined,
    basicSpeed: "{ adopt: 30 }",
    elements: JSON.stringify(elements),
  });
  expect(named(figures, "spectra").spec.vconcat.map(({ title }) => title.text)).toEqual(["E0", "E29"]);
  const { layer, height } = named(figures, "profile").spec.hconcat[1];
  const [labels, top] = [layer.at(-1).data.values, layer.at(-1).encoding.y.scale.domain[1]];
  const pixels = labels.map(({ at }) => (height * at) / top);
  expect(pixels.every((each, i) => each <= height && each - (pixels[i - 1] ?? -11) >= 11)).toBe(true);
  expect([labels[0].label, labels.at(-1).label]).toEqual([
    expect.stringMatching(/^E0:/),
    expect.stringMatching(/^E29:/),
  ]);
});

test("lines whose long names begin alike are not joined into one", () => {
  const names = ["north", "south"].map((side) => `Symmetric vertical bending of the long approach span to the ${side}`);
  const linesIn = (rows, field) => new Set(rows.map((row) => row[field])).size;

  const modes = names.map((name, i) => ({ name, motion: "z", frequency: 1 + i }));
  const branches = modes.map(({ name, frequency }) => ({
    mode: name,
    points: [{ speed: 10, frequency, damping: 0.01 }],
  }));
  const { spec: flutter } = flutterPlot(
    { modes, flutter: null, critical: null, reference: 50, tableReach: null },
    branches,
  );
  expect(linesIn(flutter.data.values, "mode")).toBe(2);

  const curves = names.map((name, i) => ({ name, points: [{ variate: 0, speed: 20 + i }] }));
  const design = { variate: 4.6, speed: 30, returnPeriod: 100 };
  const { spec: paper } = probabilityPaper({ curves, observations: curves, band: [], design, confidence: 0.95 }, "", {
    name: "",
    subject: "",
  });
  expect([1, 3].map((layer) => linesIn(paper.layer[layer].data.values, "name"))).toEqual([2, 2]);
});
