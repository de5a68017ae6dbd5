// The terrain command's jobs, on synthetic hills.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { windbasis } from "./measure.mjs";

/** A Gaussian hill, 100 m high with σ = 400 m. With z0 = 0.03 m its top has this speed-up at 10 m. */
const hill = (east, north) => 100 * Math.exp(-(east ** 2 + north ** 2) / (2 * 400 ** 2));
const SPEED_UP = 1.373;

function writeGrids(folder) {
  const offsets = Array.from({ length: 400 }, (_, i) => 20 * (i - 200));
  const rows = offsets.toReversed().map((north) => offsets.map((east) => hill(east, north).toFixed(2)).join(" "));
  const header = "ncols 400\nnrows 400\nxllcenter -4000\nyllcenter -4000\ncellsize 20\n";
  writeFileSync(join(folder, "hill.asc"), `${header}${rows.join("\n")}\n`);

  const tile = Buffer.alloc(2 * 3601 ** 2);
  // On the equator 1″ is 30.92 m to the east and 30.72 m to the north.
  for (let j = -100; j <= 100; j++)
    for (let i = -100; i <= 100; i++)
      tile.writeInt16BE(Math.round(hill(30.92 * i, 30.72 * j)), 2 * (3601 * (1800 + j) + 1800 + i));
  writeFileSync(join(folder, "N00E000.hgt"), tile);
}

/** A tile's heights are whole metres, which roughens the hill. */
function checkTerrain(results) {
  for (const [id, tolerance] of Object.entries({ grid: 0.002, tile: 0.03 })) {
    const { speedUp } = JSON.parse(results[id].stdout).highest;
    if (!(Math.abs(speedUp - SPEED_UP) <= tolerance))
      throw new Error(`The ${id}'s speed-up is ${speedUp}, not ${SPEED_UP}.`);
  }
}

export function terrain(folder) {
  writeGrids(folder);
  const command = (place) => windbasis(`terrain ${place} --z0 0.03 --sectors 16 --json`);
  const jobs = [
    { id: "grid", title: "`terrain`, 16 sectors on 400 × 400 cells", command: command("hill.asc --xy 0,0") },
    {
      id: "tile",
      title: "`terrain`, a 1° tile of 3601 × 3601 cells",
      command: command("N00E000.hgt --location 0.5,0.5"),
    },
  ];
  return { jobs, report: checkTerrain };
}
