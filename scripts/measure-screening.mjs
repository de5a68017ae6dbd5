// Prints the table of false alarms in docs/evidence/screening.md: the share of sound records in which each rule fires.
import { seededRandom } from "../dist/core/random.js";
import { annualMaxima } from "../dist/index.js";
import { figuresTable } from "./markdown.mjs";
import { CLIMATES, soundRecord } from "./measure/sound-records.mjs";

const suspect = (wanted) => (result) => result.suspects.some(({ cause }) => cause === wanted);
const warned = (wanted) => (result) => result.warnings.some(({ code }) => code === wanted);

const RULES = {
  Stuck: { fires: warned("stuck-sensor") },
  Repeated: { fires: suspect("repeated") },
  Held: { fires: suspect("held"), applies: ({ record }) => record.resolution === "time" },
  "Long calm": { fires: warned("long-calm") },
  "Lone spike": { fires: suspect("spike"), applies: ({ record }) => record.resolution === "time" },
  Improbable: { fires: suspect("improbable") },
  "Gust ratio": {
    fires: warned("gust-ratio-change"),
    applies: ({ gustRatios }) => gustRatios.some(({ step }) => step),
  },
  "Step or trend": { fires: warned("inhomogeneous"), applies: ({ homogeneity }) => homogeneity !== null },
};

const rows = Object.entries(CLIMATES).map(([name, climate], seed) => {
  const random = seededRandom(seed + 1);
  const results = Array.from({ length: climate.records }, () => annualMaxima(soundRecord(random, climate)));
  const rates = Object.values(RULES).map(({ fires, applies = () => true }) => {
    const judged = results.filter(applies);
    return judged.length === 0 ? "–" : `${((100 * judged.filter(fires).length) / judged.length).toFixed(1)} %`;
  });
  return [name, climate.records, ...rates];
});
console.log(figuresTable(["Sound records", "Number", ...Object.keys(RULES)], rows));
