import type { SiteRatios } from "../../climate/site-ratios.js";
import { sectorName } from "../../core/compass.js";
import type { MastAnalysis } from "../../site/mast.js";
import { sectorAxis, tooFewLayer } from "./categories.js";
import { ACCENT, around, type Figure, GREY, INK, plot, quantity, WIDTH } from "./theme.js";

const POINT = { type: "point", filled: true, color: ACCENT, size: 45, opacity: 1 };
const DASHED = { type: "rule", color: INK, strokeDash: [6, 3] };

export function ratioPlot({ sectors, overall }: SiteRatios): Figure {
  const named = sectors.map((sector) => ({ name: sectorName(sector.direction, sectors.length), ...sector }));
  const values = named.flatMap(({ name, ratio, scatter, pairs }) =>
    ratio === null ? [] : [{ name, ratio, pairs, low: ratio - scatter!, high: ratio + scatter! }],
  );
  const x = sectorAxis(sectors.length);
  const y = (field: string): object =>
    quantity(field, "Site / station", {
      domain: around([overall.ratio, ...values.flatMap(({ low, high }) => [low, high])], 0.2),
      nice: false,
      zero: false,
    });
  return {
    name: "site-ratios",
    caption:
      "Each point is the ratio of the site's speed to the station's in strong winds, with one standard deviation each way and the number of pairs of readings. The dashed line is the ratio for all directions.",
    ...(values.length === 0 && { uninformative: true }),
    spec: plot({
      width: WIDTH,
      height: 160,
      data: { values },
      layer: [
        { data: { values: [overall] }, mark: DASHED, encoding: { y: y("ratio") } },
        { mark: { type: "rule", color: INK }, encoding: { x, y: y("low"), y2: { field: "high" } } },
        { mark: POINT, encoding: { x, y: y("ratio") } },
        { mark: { type: "text", dy: -8, color: GREY }, encoding: { x, y: y("high"), text: { field: "pairs" } } },
        tooFewLayer(
          named.filter(({ ratio }) => ratio === null).map(({ name }) => name),
          x,
        ),
      ],
    }),
  };
}

export function mastPlot(mast: MastAnalysis): Figure {
  const { sectors, terrains } = mast;
  const named = sectors.map((sector) => ({ name: sectorName(sector.direction, sectors.length), ...sector }));
  const x = sectorAxis(sectors.length);
  const panel = (field: "alpha" | "iu", title: string): object => {
    const values = named.filter((sector) => sector[field] !== null);
    const y = quantity(
      field,
      title,
      {
        domain: around(
          [...values, ...terrains, mast].map((each) => each[field]!),
          0.1,
        ),
        nice: false,
        zero: false,
      },
      { grid: false, tickCount: 5 },
    );
    return {
      width: WIDTH - 50,
      height: 105,
      layer: [
        { data: { values: terrains }, mark: { type: "rule", color: "#b5b5b5" }, encoding: { y } },
        {
          data: { values: terrains },
          mark: { type: "text", x: "width", dx: 5, align: "left" },
          encoding: { y, text: { field: "terrain" } },
        },
        { data: { values: [{ [field]: mast[field] }] }, mark: DASHED, encoding: { y } },
        { data: { values }, mark: POINT, encoding: { x, y } },
        tooFewLayer(
          named.filter((sector) => sector[field] === null).map(({ name }) => name),
          x,
        ),
      ],
    };
  };
  return {
    name: "mast",
    caption: `The points are the exponent of the speed's profile${mast.iu === null ? "" : ` and the turbulence intensity at ${mast.levels.at(-1)!.height} m`}, as the mast measures in strong winds from each sector. The dashed line is for all directions, and the thin lines are the terrain categories I to IV.`,
    spec: plot({
      spacing: 10,
      vconcat: [panel("alpha", "Exponent"), ...(mast.iu === null ? [] : [panel("iu", "Turbulence")])],
    }),
  };
}
