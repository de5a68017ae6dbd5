import { describeLocation } from "../../core/location.js";
import { excerpt } from "../../core/text.js";
import { type Offset, RADIANS } from "../../cyclones/geography.js";
import type { Project } from "../../project/schema/index.js";
import { describeDistance, type StationPlace, stationPlaces } from "../station-places.js";
import { landAround } from "./coast.js";
import { ENDS, POSITION } from "./compass.js";
import { frameOf, landData, type MapPanel, mapPanel, marks, pixelOf } from "./map-panel.js";
import { ACCENT, describeAxis, type Figure, GREY, INK, labelWidth, plot } from "./theme.js";

const HEIGHT = 210;
const [PLAN_WIDTH, REGION_WIDTH] = [400, 230];

/**
 * Heights of a map, in km. The coast is some km out and lacks small islands, so on a smaller map than `coast` it
 * would put a harbour's anemometer at sea. Beyond `world` the projection bends it too much.
 */
const SPAN = { least: 0.5, coast: 150, region: 500, world: 4000 };

/** The height of a label, in pixels. */
const LINE = 13;

type Label = Offset & { text: string };

/** The plan is as large as leaves every station clear of the scale bar and the north arrow. */
function planPanel(places: readonly StationPlace[]): MapPanel {
  const fitting = places.flatMap(({ x, y }) => [(0.38 * PLAN_WIDTH) / Math.abs(x), (0.31 * HEIGHT) / Math.abs(y)]);
  const scale = Math.min(HEIGHT / SPAN.least, ...fitting);
  const hasCoast = HEIGHT / scale >= SPAN.coast && HEIGHT / scale <= SPAN.world;
  return { width: PLAN_WIDTH, height: HEIGHT, scale, land: hasCoast ? "plan" : undefined };
}

/** On the side of the site that is clearest of the bridge's axis and the lines to the stations. */
function siteLabel({ width, height }: MapPanel, places: readonly StationPlace[], azimuth: number | null): Label {
  const lines = [...places.map(({ bearing }) => bearing), ...(azimuth === null ? [] : [azimuth, azimuth + 180])];
  const crowding = (side: number): number => Math.max(...lines.map((line) => Math.cos((line - side) * RADIANS)));
  const angle = RADIANS * [180, 0, 90, 270].sort((a, b) => crowding(a) - crowding(b))[0]!;
  return {
    x: Math.round(width / 2 + 20 * Math.sin(angle)),
    y: Math.round(height / 2 - 15 * Math.cos(angle)),
    text: "Site",
  };
}

/** Each label stands on the side away from the site, within the frame, and as many lines off as clear the earlier ones. */
function labelsOf(plan: MapPanel, places: readonly StationPlace[], azimuth: number | null): Label[] {
  const half = (text: string): number => labelWidth(text) / 2;
  const labels = [siteLabel(plan, places, azimuth)];
  const symbols = [{ x: 0, y: 0 }, ...places].map((place) => ({ ...pixelOf(plan, place), text: "▲" }));
  for (const place of places) {
    const text = `${excerpt(place.name ?? "Station", 24)}, ${describeDistance(place.distance)}`;
    const at = pixelOf(plan, place);
    const x = Math.min(Math.max(at.x, half(text) + 4), plan.width - half(text) - 4);
    const isFree = (y: number): boolean =>
      [...labels, ...symbols].every(
        (other) => Math.abs(other.y - y) >= LINE - 1 || Math.abs(other.x - x) >= half(text) + half(other.text),
      );
    const heights = [1, -1, 2, -2, 3, -3].map((lines) => at.y + lines * LINE * (place.y >= 0 ? -1 : 1));
    labels.push({ x, y: heights.find(isFree) ?? heights[0]!, text });
  }
  return labels;
}

function planLayers(plan: MapPanel, places: readonly StationPlace[], azimuth: number | null): object[] {
  const centre = pixelOf(plan, { x: 0, y: 0 });
  const stations = places.map((place) => ({ ...pixelOf(plan, place), x2: centre.x, y2: centre.y }));
  const axis = (azimuth === null ? [] : [azimuth * RADIANS]).map((angle) => {
    const [east, north] = [26 * Math.sin(angle), 26 * Math.cos(angle)];
    return { x: centre.x + east, y: centre.y - north, x2: centre.x - east, y2: centre.y + north };
  });
  const text = (style: object): object =>
    marks(labelsOf(plan, places, azimuth), { type: "text", ...style }, { ...POSITION, text: { field: "text" } });
  return [
    marks(stations, { type: "rule", color: GREY, strokeWidth: 0.7 }, ENDS),
    marks(axis, { type: "rule", color: INK, strokeWidth: 1.6, strokeDash: [5, 2] }, ENDS),
    marks(stations, { type: "point", shape: "triangle-up", size: 80, filled: true, color: ACCENT, opacity: 1 }),
    // A white rim keeps the letters clear of the lines that they cross.
    text({ stroke: "white", strokeWidth: 3, strokeJoin: "round" }),
    text({}),
  ];
}

/** The plan's frame, as it lies in the region. */
function outline(region: MapPanel, plan: MapPanel): object {
  const { x, y } = frameOf(plan);
  const [from, to] = [pixelOf(region, { x: -x, y }), pixelOf(region, { x, y: -y })];
  return marks(
    [{ ...from, x2: to.x, y2: to.y }],
    { type: "rect", filled: false, stroke: ACCENT, strokeWidth: 1 },
    ENDS,
  );
}

/** A plan of the site and the stations. One too close for the coast has the region beside it; a site alone has only that. */
export function siteMap(project: Project): Figure | undefined {
  const { location, azimuth = null } = project.site;
  if (!location) return undefined;
  const places = stationPlaces(project);
  const plan = places.length > 0 ? planPanel(places) : undefined;
  const region: MapPanel | undefined =
    !plan || HEIGHT / plan.scale < SPAN.coast
      ? { width: plan ? REGION_WIDTH : PLAN_WIDTH, height: HEIGHT, scale: HEIGHT / SPAN.region, land: "region" }
      : undefined;
  const withLand = [plan, region].flatMap((panel) => (panel?.land ? [panel] : []));
  const stations = places.length > 1 ? "Each triangle is a station" : "The triangle is the station";
  const caption = [
    `The diamond marks the site, at ${describeLocation(location)}.`,
    plan && `${stations}, with its distance from the site.${describeAxis(azimuth)}`,
    plan && region && "The plan on the left leaves out the coast, and the map on the right shows the region around it.",
    withLand.length > 0 && "The sea is shaded. The coast is from Natural Earth, and may be several kilometres out.",
  ];
  const panels = [
    plan && mapPanel(plan, planLayers(plan, places, azimuth)),
    region && mapPanel(region, plan ? [outline(region, plan)] : []),
  ];
  return {
    name: "site-map",
    caption: caption.filter(Boolean).join(" "),
    spec: plot({ spacing: 12, hconcat: panels.filter(Boolean) }),
    datasets: async () => {
      const land = await landAround(location);
      return Object.assign({}, ...withLand.map((panel) => landData(panel, land)));
    },
  };
}
