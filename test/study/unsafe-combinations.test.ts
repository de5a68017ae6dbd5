import { expect, test } from "vitest";
import { windClimate } from "../../src/index.js";
import { codes, dailyTable, design, messageOf, rayleigh, read, refusal, STATION } from "../support/records.js";

const OWN_GROUND = STATION.replace("terrain: II", "terrain: III, alpha: 0.22");
const deck = (more = "") =>
  `{ element: deck, type: cable-stayed-box, span: 366, width: 33.18, depth: 2.8, mass: 32000, bearings: steel, ${more} }`;
const adopted = (parts) => design({ station: undefined, basicSpeed: "{ adopt: 35 }", ...parts });
const check = ({ checks }, wanted, stage = "completed") =>
  checks.find((each) => each.id === wanted && each.stage === stage);

test("speeds over different terrains are neither divided nor compared", async () => {
  expect((await refusal(design({ station: `{ ${STATION}, siteRecord: { ${OWN_GROUND} } }` }))).setting).toBe(
    "station.siteRecord",
  );
  const stations = `[{ name: A, ${STATION} }, { name: B, ${OWN_GROUND} }]`;
  expect((await refusal(design({ station: undefined, stations }))).problem).toMatch(
    /different terrains \(II and III\)/,
  );
});

test("ratios of means to gusts are warned of", async () => {
  const speed = rayleigh(1, 14);
  const table = dailyTable(
    "2001-01-01",
    "2002-12-31",
    (_, i) => `${speed()},${(i * 37) % 360}`,
    "max speed (m/s),direction",
  );
  const [gusts, siteRecord] = await Promise.all(["3s", "10min"].map((averaging) => read(table, { averaging })));
  expect(messageOf(windClimate(gusts, { siteRecord }), "site-ratio")).toMatch(/3 seconds and the site's 10 minutes/);
});

test("a season that the record cannot give is warned of", async () => {
  expect(codes(await design({ erection: "{ months: [Aug, Sep, Oct], nonExceedance: 0.9 }" }))).toContain(
    "season-unused",
  );
});

test("a stage's deck takes from erection's what it does not state", async () => {
  const erection =
    "{ years: 2, deck: { verticalFrequency: 0.3, mass: 12000 }, stages: [{ name: a }, { name: b, deck: { verticalFrequency: 0.3 } }] }";
  const speeds = await adopted({ deck: deck(), erection });
  expect(check(speeds, "vortex-vertical", "b").amplitude).toBe(check(speeds, "vortex-vertical", "a").amplitude);
});

test("a full model's lower demand needs that model's flutter speed", async () => {
  const elements = "[{ name: deck, height: 20, fullModel: true }]";
  expect(check(await adopted({ elements, deck: deck() }), "flutter").pass).toBeNull();
  expect(check(await adopted({ elements, deck: deck("measured: { flutter: 70 }") }), "flutter").pass).toBe(true);
});

test("an estimate does not overrule a measured failure, and an estimated torsion is said", async () => {
  const speeds = await adopted({ deck: deck("verticalFrequency: 0.3, measured: { verticalOnset: 12 }") });
  expect(check(speeds, "vortex-vertical").pass).toBeNull();
  expect(messageOf(speeds, "estimated-frequencies")).toContain("torsional frequency is estimated");
});

test("a cable on the deck's element does not stand for the girder", async () => {
  const { loads } = await adopted({ deck: deck(), loads: "[{ element: deck, kind: cable, diameter: 0.1 }]" });
  expect(loads.map(({ kind }) => kind)).toEqual(["cable", "girder"]);
});

test("a name that looks like a number can be referred to", async () => {
  const { loads } = await adopted({
    elements: "[{ name: 01, height: 20 }]",
    loads: "[{ element: 01, kind: cable, diameter: 0.1 }]",
  });
  expect(loads[0].element).toBe("01");
});

test("a size of another kind of member is refused", async () => {
  const error = await refusal(adopted({ loads: "[{ element: deck, kind: cable, diameter: 0.1, shafts: 2 }]" }));
  expect(error.problem).toBe("shafts does not apply to a cable.");
});
