import type { Rose } from "../../climate/rose.js";
import { percent, significant } from "../../core/text.js";
import { compassPlot, RADIUS, unscaled } from "./compass.js";
import { ACCENT, describeAxis, type Figure, INK } from "./theme.js";

const SHADES = ["#e3e9f0", "#a9bbd1", "#5f7fa6", ACCENT];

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
  const half = (0.92 * Math.PI) / sectors.length;
  const petals = sectors.flatMap(({ direction, byClass }) =>
    byClass.flatMap((share, i) => {
      const below = byClass.slice(0, i).reduce((a, b) => a + b, 0);
      const middle = (direction * Math.PI) / 180;
      return share > 0
        ? [
            {
              direction,
              speeds: labels[i],
              from: middle - half,
              to: middle + half,
              inner: pixels(below),
              outer: pixels(below + share),
            },
          ]
        : [];
    }),
  );
  // The rings are labelled where the petals are shortest.
  const clearest = sectors
    .filter(
      ({ direction }) =>
        direction % 90 !== 0 && (azimuth === null || Math.abs(Math.sin(((direction - azimuth) * Math.PI) / 180)) > 0.4),
    )
    .toSorted((a, b) => a.frequency - b.frequency)[0]!.direction;
  const spec = compassPlot(
    rings.map((ring) => ({ radius: pixels(ring), label: percent(ring) })),
    { azimuth, labelsAt: clearest },
    [
      {
        data: { values: petals },
        mark: { type: "arc", stroke: INK, strokeWidth: 0.5 },
        encoding: {
          theta: { ...unscaled("from"), stack: null },
          theta2: { field: "to" },
          radius: { ...unscaled("outer"), stack: null },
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
