import type { Quantities } from "../core/expression/evaluate.js";
import { cite } from "../core/references.js";
import { derived, lookedUp, type Step, valuesOf } from "../core/step.js";
import { RADIANS } from "./geography.js";
import {
  AIR_DENSITY,
  AMBIENT_PRESSURE,
  type Centre,
  clamped,
  EARTH_ROTATION,
  LEAST_DISTANCE,
  RADIUS_LIMITS,
  type RadiusLaw,
  SHAPE_LIMITS,
} from "./wind-field.js";

const [HOLLAND, GEORGIOU, VICKERY] = [cite("Holland", "†"), cite("Georgiou", "†"), cite("Vickery", "†")];
const TRACK = "Best track";

/** A step, and after it the limit that takes its place if it passes one. */
function limited(step: Step, limits: { least: number; most: number }): Step[] {
  const value = clamped(step.value, limits);
  if (value === step.value) return [step];
  const about = { ...step, label: `${step.label}, at its limit`, source: "Assumed" };
  return [step, lookedUp(about, value, `held between ${limits.least} and ${limits.most}`)];
}

/** The wind at the site from one position of a storm, as a checker follows it. The last step is U10. */
export function stormSteps(centre: Centre, law: RadiusLaw, surfaceRatio: number): Step[] {
  const { x, y, u, v, pressure, latitude } = centre;
  const read = (symbol: string, label: string, value: number, unit: string): Step =>
    lookedUp({ symbol, label, unit, source: TRACK }, value, "interpolated between two positions of the track");
  const steps = [
    read("x", "Distance of the storm's centre east of the site", x, "km"),
    read("y", "Distance of the storm's centre north of the site", y, "km"),
    read("u", "Eastward speed of the centre", u, "m/s"),
    read("v", "Northward speed of the centre", v, "m/s"),
    read("p_c", "Central pressure", pressure, "hPa"),
    read("φ", "Latitude of the centre", Math.abs(latitude), "°"),
  ];
  const next = (about: Parameters<typeof derived>[0], text: string, more: Quantities = {}): Step =>
    derived(about, text, { ...valuesOf(...steps), ...more });
  const add = (...given: Parameters<typeof next>): number => steps.push(next(...given));

  add(
    { symbol: "r", label: "Distance from the centre to the site", unit: "km", source: TRACK, atLeast: LEAST_DISTANCE },
    "√(x^2 + y^2)",
  );
  add(
    { symbol: "Δp", label: "Central pressure deficit", unit: "hPa", source: "Assumed", atLeast: 1 },
    `${AMBIENT_PRESSURE} − p_c`,
  );
  add(
    { symbol: "f", label: "Coriolis parameter", unit: "1/s", source: GEORGIOU, remark: "where S is sin φ" },
    `2 × ${EARTH_ROTATION} × S`,
    { S: Math.sin(Math.abs(latitude) * RADIANS) },
  );
  const radius = { symbol: "R_m", label: "Radius of strongest wind", unit: "km", source: law.source };
  steps.push(...limited(next(radius, law.expression), RADIUS_LIMITS));
  const shape = { symbol: "B", label: "Shape of the pressure profile", source: VICKERY };
  steps.push(...limited(next(shape, "1.833 − 0.326 × √(1000 × f × R_m)"), SHAPE_LIMITS));
  add({ symbol: "s", label: "Radius term of the pressure profile", source: HOLLAND }, "(R_m / r)^B");
  add(
    { symbol: "c_t", label: "Storm's speed along the wind", unit: "m/s", source: GEORGIOU },
    latitude < 0 ? "(v × x − u × y) / r" : "(u × y − v × x) / r",
  );
  add(
    { symbol: "h", label: "Term for translation and the Coriolis force", unit: "m/s", source: GEORGIOU },
    "(c_t − 1000 × f × r) / 2",
  );
  add(
    { symbol: "V_g", label: "Gradient wind", unit: "m/s", source: GEORGIOU },
    `h + √(h^2 + 100 × B × Δp × s × exp(−s) / ${AIR_DENSITY})`,
  );
  add({ symbol: "U_peak", label: "10-minute mean at 10 m, terrain II", unit: "m/s", source: "Assumed" }, "k_s × V_g", {
    k_s: surfaceRatio,
  });
  return steps;
}
