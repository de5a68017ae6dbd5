import { describe, expect, test } from "vitest";
import { coastWithin, landAround, landWithin } from "../../src/report/plots/coast.js";
import { siteMap } from "../../src/report/plots/site-map.js";
import { describeDistance, stationPlaces } from "../../src/report/station-places.js";

const project = (site, ...stations) => ({
  site: { location: site },
  stations: stations.map((location, i) => ({ name: `S${i + 1}`, location })),
});
const DEGREE = (6371 * Math.PI) / 180;

describe("a station's place", () => {
  test.each([
    ["along a meridian in the south", [-41, 174], [-42, 174], DEGREE, 180, "south"],
    ["eastward over the date line", [0, 179.5], [0, -179.5], DEGREE, 90, "east"],
    ["westward over it", [0, -179.5], [0, 179.5], DEGREE, 270, "west"],
    ["with longitudes to 360", [0, 359.5], [0, 0.5], DEGREE, 90, "east"],
    // Napier's rules for the right triangle: cos c = cos 30° cos 60°, and tan A = tan 30° / sin 60°.
    ["far off", [0, 0], [30, 60], 64.3411 * DEGREE, 90 - 33.6901, "east-north-east"],
  ])("is its distance and bearing %s", (_, site, station, distance, bearing, direction) => {
    expect(stationPlaces(project(site, station))).toMatchObject([
      { distance: expect.closeTo(distance, 1), bearing: expect.closeTo(bearing, 3), direction },
    ]);
  });

  test("needs both locations", () => {
    expect(stationPlaces(project(undefined, [1, 1]))).toEqual([]);
    expect(stationPlaces(project([1, 1], undefined, [1, 2])).map(({ name }) => name)).toEqual(["S2"]);
  });

  test("is told in m, or in km to two figures at least", () => {
    expect([0.347, 0.997, 4.24, 9.97, 18.4].map(describeDistance)).toEqual([
      "350 m",
      "1.0 km",
      "4.2 km",
      "10 km",
      "18 km",
    ]);
  });
});

describe("the map", () => {
  const layers = (panel, type) => panel.layer.filter(({ mark }) => mark.type === type);
  const hasCoast = (figure) => figure.spec.hconcat.map((panel) => layers(panel, "geoshape").length > 0);

  test("shows the coast only at a scale that bears it", () => {
    expect(siteMap(project(undefined, [1, 1]))).toBeUndefined();
    expect(hasCoast(siteMap(project([35, 139])))).toEqual([true]);
    expect(hasCoast(siteMap(project([35, 139], [35.03, 139])))).toEqual([false, true]);
    expect(hasCoast(siteMap(project([35, 139], [36, 139])))).toEqual([true]);
    expect(hasCoast(siteMap(project([35, 139], [-35, 139])))).toEqual([false]);
  });

  test("has north up in the south too, and a scale bar that measures the station's distance", () => {
    const [plan] = siteMap(project([-41, 174], [-40.9, 174])).spec.hconcat;
    const [{ x, y, x2, y2 }] = layers(plan, "rule")[0].data.values;
    const [bar] = layers(plan, "rule").at(-1).data.values;
    const length = Number.parseFloat(layers(plan, "text").at(-2).mark.text);
    expect(x).toBe(x2);
    expect((length * (y2 - y)) / (bar.x2 - bar.x)).toBeCloseTo(0.1 * DEGREE, 1);
  });

  test("is drawn for a station on the site itself", () => {
    const { spec } = siteMap(project([35, 139], [35, 139]));
    expect(JSON.stringify(spec)).toContain("S1, 0 m");
    expect(JSON.stringify(spec)).not.toMatch(/"[xy]2?":null/);
  });

  /** Whether the site is on land, by the crossings of a ray to the east. */
  const isOnLand = (rings) =>
    rings
      .flatMap((ring) => ring.map((a, i) => [a, ring.at(i - 1)]))
      .filter(([a, b]) => a.y > 0 !== b.y > 0 && a.x - (a.y * (b.x - a.x)) / (b.y - a.y) > 0).length %
      2 ===
    1;

  test.each([
    ["Urumqi, far from any sea", [43.8, 87.6], true],
    ["the Caspian", [42, 50.5], false],
    ["the sea off Buenos Aires, opposite China", [-37, -55], false],
    ["Chukotka, beyond the date line", [67, -178], true],
  ])("knows land from water at %s", async (_, site, expected) => {
    expect(isOnLand(landWithin(await landAround(site), { x: 300, y: 250 }))).toBe(expected);
  });

  test("draws no coast along the date line", async () => {
    expect(coastWithin(await landAround([67.2, 180]), { x: 20, y: 20 })).toEqual([]);
  });
});
