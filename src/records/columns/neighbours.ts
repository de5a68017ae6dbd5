import { words } from "../table/heading-words.js";
import { paired, thirdAxis } from "./components.js";
import { says, saysStatistic, saysWind } from "./heading.js";
import {
  decided,
  type Finding,
  isOpen,
  isSpeed,
  isWeather,
  type NeighbourRule as Rule,
  type Surroundings,
  titleOf,
} from "./role.js";
import { UNEXPLAINED } from "./subject.js";
import { titled } from "./title.js";
import { unitBeside } from "./unit-column.js";
import { looksLikeAngles } from "./values.js";

function restsOnSymbol({ heading, role }: Finding): boolean {
  return role === "speed" && !heading.unit && !saysWind(heading) && !says(heading, "speed");
}

/** U is humidity and VV visibility in synoptic tables, so a letter yields to a word. */
const onlyALetter: Rule = (finding, all) => {
  if (!restsOnSymbol(finding)) return undefined;
  const worded = all.find((other) => isSpeed(other) && !restsOnSymbol(other) && !says(other.heading, "gust", "peak"));
  const bare = /^\p{L}+$/u.test(finding.heading.text) && !saysStatistic(finding.heading);
  const amongWeather = all.some(isWeather) && !all.some(({ role }) => role === "direction");
  if (!bare || !(worded || amongWeather)) return undefined;
  return decided(finding, "unknown", UNEXPLAINED, "but that letter stands for other things too");
};

/** "Wind" with a word that is not known may be anything about the wind, so it yields to a plain speed. */
const onlyWind: Rule = (finding, all) => {
  const isPlain = ({ heading }: Finding): boolean =>
    (heading.unit ?? says(heading, "speed", "windSpeed")) !== undefined;
  if (!isSpeed(finding) || isPlain(finding) || finding.heading.allKnown || saysStatistic(finding.heading))
    return undefined;
  const plain = all.find((other) => isSpeed(other) && isPlain(other) && !says(other.heading, "gust"));
  return plain && decided(finding, "unknown", UNEXPLAINED, `but the speed is in "${titleOf(plain.column)}"`);
};

/** A column headed only "mean" or "max" is of whatever the nearest named column before it is, or else after it. */
const bareStatistic: Rule = (finding, all) => {
  const { heading, role } = finding;
  if (role !== "unknown" || !heading.allKnown || !saysStatistic(heading)) return undefined;
  const named = (other: Finding): boolean => isSpeed(other) || isWeather(other);
  const owner = all.slice(0, all.indexOf(finding)).findLast(named) ?? all.find(named);
  if (!owner) return undefined;
  const statistic = heading.concepts.has("max") ? "max" : "mean";
  if (isSpeed(owner) && all.some(isWeather) && all.some((other) => isSpeed(other) && says(other.heading, statistic)))
    return undefined;
  const reason = `it stands beside "${titleOf(owner.column)}"`;
  if (!isSpeed(owner)) return { ...decided(finding, "other", owner.meaning, reason), quantity: owner.quantity };
  return says(heading, "min")
    ? decided(finding, "other", "the lowest speed", reason)
    : decided(finding, "speed", "speeds", reason);
};

/** A direction that does not name the wind is that of the quantity before it. */
const whoseDirection: Rule = (finding, all) => {
  if (finding.role !== "direction" || saysWind(finding.heading)) return undefined;
  const moves = (other: Finding): boolean => isSpeed(other) || other.quantity === "wave" || other.quantity === "water";
  const owner = all.slice(0, all.indexOf(finding)).findLast(moves) ?? all.find(moves);
  if (!owner || isSpeed(owner) || says(owner.heading, "temperature")) return undefined;
  return {
    ...decided(finding, "other", owner.meaning, `it follows "${titleOf(owner.column)}"`),
    quantity: owner.quantity,
  };
};

/** `speed_q` beside `speed`, with a few whole numbers in it. */
const markOfAnother: Rule = (finding, all) => {
  const { column, values } = finding;
  const stem = words(column.name).replace(/ [a-z]$|^q ?/, "");
  const marked = all.find(
    (other) => other !== finding && isSpeed(other) && stem === words(other.column.name) && stem !== words(column.name),
  );
  if (!marked || !values.whole || values.distinct > Math.min(6, marked.values.distinct - 1)) return undefined;
  return decided(
    finding,
    "flag",
    "flags or codes",
    `it has few values, and is named after "${titleOf(marked.column)}"`,
  );
};

/** Among several columns of which nothing is said, the values rule some out. */
const unlikeSpeeds: Rule = (finding, all) => {
  const { role, values } = finding;
  if (role !== "unknown") return undefined;
  if (all.filter(isOpen).length === 1) return undefined;
  if (values.numbers.length === 0) return decided(finding, "other", "nothing", "its first cells are blank");
  if (values.distinct === 1 && values.written.length >= 10)
    return decided(finding, "other", "a constant", "its value never changes");
  return looksLikeAngles(values) ? decided(finding, "other", "angles", "its values are spread up to 360") : undefined;
};

const RULES = [
  unitBeside,
  paired,
  thirdAxis,
  markOfAnother,
  onlyALetter,
  onlyWind,
  bareStatistic,
  unlikeSpeeds,
  titled,
  whoseDirection,
];

/** Each column's role in the light of the others. Roles that the user gave stay. */
export function amongNeighbours(findings: readonly Finding[], table: Surroundings): Finding[] {
  return RULES.reduce(
    (all, rule) =>
      all.map((finding) =>
        finding.given && rule !== unitBeside ? finding : keepingGiven(finding, rule(finding, all, table)),
      ),
    [...findings],
  );
}

function keepingGiven(finding: Finding, revised: Finding | undefined): Finding {
  if (!revised) return finding;
  return finding.given ? { ...finding, heading: revised.heading, unitColumn: revised.unitColumn } : revised;
}
