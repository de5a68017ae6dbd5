// A made-up coastal climate of monsoons and typhoons, simple enough for its true return levels to be known.
// Days are independent, and each day's highest speed has P(V > v) = exp(−(v/scale)²).

const DAY = 86_400_000;

/** `month` counts from 1. Speeds are 10-minute means at 10 m over open country, in m/s. */
export function climateOf(month) {
  const northEast = month >= 11 || month <= 3;
  return {
    monsoon: northEast ? { scale: 8.5, direction: 45 } : { scale: 6, direction: 225 },
    typhoon: { chance: month >= 7 && month <= 10 ? 0.02 : 0, scale: 18, direction: 135 },
  };
}

function daysOf(year) {
  const start = Date.UTC(year, 0);
  return Array.from({ length: (Date.UTC(year + 1, 0) - start) / DAY }, (_, i) => new Date(start + i * DAY));
}

/** The chance that no day of a year, or of some of its months, passes `speed`. */
export function trueNonExceedance(speed, months) {
  const exceeds = ({ scale }) => Math.exp(-((speed / scale) ** 2));
  return daysOf(2001)
    .map((day) => day.getUTCMonth() + 1)
    .filter((month) => !months || months.includes(month))
    .map(climateOf)
    .reduce(
      (product, { monsoon, typhoon }) => product * (1 - exceeds(monsoon)) * (1 - typhoon.chance * exceeds(typhoon)),
      1,
    );
}

/** The showcase's two files, from uniform random numbers. */
export function showcaseFiles(random) {
  const draw = ({ scale, direction }, spread) => ({
    speed: scale * Math.sqrt(-Math.log(random())),
    direction: direction + spread * Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random()),
  });
  const record = [
    "# SYNTHETIC data, made by scripts/make-showcase.mjs. No such station exists.",
    "date,max 10-min mean speed (m/s),direction (deg)",
  ];
  const typhoons = ["# SYNTHETIC typhoon passages, made by scripts/make-showcase.mjs.", "date,type"];
  for (const day of Array.from({ length: 40 }, (_, i) => daysOf(1981 + i)).flat()) {
    const { monsoon, typhoon } = climateOf(day.getUTCMonth() + 1);
    const date = day.toISOString().slice(0, 10);
    const winds = [draw(monsoon, 35)];
    if (random() < typhoon.chance) {
      winds.push(draw(typhoon, 50));
      typhoons.push(`${date},typhoon`);
    }
    const [{ speed, direction }] = winds.sort((a, b) => b.speed - a.speed);
    record.push(`${date},${speed.toFixed(1)},${(Math.round(direction) + 720) % 360}`);
  }
  return { "daily.csv": `${record.join("\n")}\n`, "typhoons.csv": `${typhoons.join("\n")}\n` };
}

export const SEED = 1;
