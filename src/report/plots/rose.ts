import { sumSimple } from "simple-statistics";
import type { Rose } from "../../climate/rose.js";
import { percent, significant } from "../../core/text.js";
import { compassPlot, PETALS, petalAngles, RADIUS } from "./compass.js";
import { ACCENT, describeAxis, type Figure, INK } from "./theme.js";

const SHADES = ["#e3e9f0", "#a9bbd1", "#5f7fa6", ACCENT];

/** Where the rings are labelled: at the shortest petal that lies neither on the compass's cross nor near the bridge. */
function clearestDirection(sectors: Rose["sectors"], azimuth: number | null): number {
  const isOffAxis = (direction: number): boolean =>
    azimuth === null || Math.abs(Math.sin(((direction - azimuth) * Math.PI) / 180)) > 0.4;
  const free = sectors.filter(({ direction }) => direction % 90 !== 0 && isOffAxis(direction));
  return free.toSorted((a, b) => a.frequency - b.frequency)[0]!.direction;
}

/** North is up and bearings run clockwise. A petal points to where the wind comes from. */
export function rosePlot(
  { classes, sectors, calmShare }: Rose,
  azimuth: number | null,
  name: string,
  subject: string,
): Figure {
  const longest = Math.max(...sectors.map(({ frequency }) => frequency));
  const ringStep = [0.01, 0.02, 0.05, 0.1, 0.2].find((share) => longest / share <= 4) ?? 0.25;
  const rings = Array.from({ length: Math.max(1, Math.ceil(longest / ringStep)) }, (_, i) => (i + 1) * ringStep);
  const pixels = (share: number): number => (RADIUS * share) / rings.at(-1)!;
  const labels = classes.map((edge, i) =>
    i + 1 < classes.length
      ? `${significant(edge)} to ${significant(classes[i + 1]!)} m/s`
      : `${significant(edge)} m/s and more`,
  );
  const petals = sectors.flatMap(({ direction, byClass }) =>
    byClass.flatMap((share, i) => {
      const below = sumSimple(byClass.slice(0, i));
      const radii = { inner: pixels(below), outer: pixels(below + share) };
      return share > 0 ? { direction, speeds: labels[i], ...petalAngles(direction, sectors.length), ...radii } : [];
    }),
  );
  const spec = compassPlot(
    rings.map((ring) => ({ radius: pixels(ring), label: percent(ring) })),
    { azimuth, labelsAt: clearestDirection(sectors, azimuth) },
    [
      {
        data: { values: petals },
        mark: { type: "arc", stroke: INK, strokeWidth: 0.5 },
        encoding: {
          ...PETALS,
          radius2: { field: "inner" },
          color: {
            field: "speeds",
            type: "nominal",
            scale: { domain: labels, range: SHADES },
            legend: { columns: 2, symbolType: "square" },
          },
        },
      },
    ],
  );
  const calms = calmShare > 0 ? ` Calms are ${percent(calmShare, 1)} of the readings.` : "";
  return {
    name,
    caption: `The petals show where ${subject} come from.${calms}${describeAxis(azimuth)}`,
    spec,
    half: true,
  };
}
