// Every outside figure that windbasis reproduces. npm run validate writes them into docs/evidence/validation.md.
import { readFileSync } from "node:fs";
import {
  fitMaxima,
  gustResponse,
  returnPeriodFor,
  runStudy,
  screenDeck,
  siteSpeeds,
  stationReduction,
} from "../dist/index.js";
import { table } from "./markdown.mjs";

const sampleMaxima = (name) =>
  readFileSync(new URL(`../sample-records/${name}/annual-maxima.csv`, import.meta.url), "utf8")
    .match(/(?<=^\d+,)[\d.]+/gm)
    .map(Number);

function fit(maxima, method) {
  const [{ parameters, returnLevels }] = fitMaxima(maxima, { methods: [method], returnPeriods: [100, 1000] }).fits;
  return { ...parameters, levels: returnLevels.map(({ speed }) => speed) };
}

function codeValues({ codes }, wanted) {
  const { heights } = codes.find(({ code }) => code === wanted);
  return Object.fromEntries(heights[0].values.map(({ symbol, value }) => [symbol, value]));
}

async function designOf(content) {
  return (await runStudy({ name: "project.yaml", content }, () => undefined)).speeds;
}

const sample = (name) => designOf(readFileSync(new URL(`../sample-records/${name}/project.yaml`, import.meta.url)));
const stepIn = ({ steps }, wanted) => steps.find(({ symbol }) => symbol === wanted).value;

const sheet = await sample("bago-loads");
const canThoDesign = await sample("can-tho");

/** The sheet's figures for each member, with a row to each. */
function sheetRows(what, printed, ours, reasons = []) {
  return printed.map((figure, i) => [`${["Girder", "Tower", "Cable"][i]}: ${what}`, figure, ours(i), reasons[i]]);
}

const across = (designOf, key) => (i) =>
  sheet.loads[i].cases.find((each) => each.direction === "across" && each.designOf === designOf)[key];
const TO_A_TENTH = "It rounds to a tenth";

const towers = await designOf(`
version: 1
basicSpeed: { adopt: 30 }
site: { terrain: II }
elements: [{ name: tower, towerHeight: 100 }]
towers:
  - { element: tower, width: 2.5, frequency: 0.509, mass: 19490, strouhal: 0.12 }
  - { element: tower, width: 5, frequency: 0.5153, mass: 42170, measured: { amplitude: 0.42 } }
  - { element: tower, width: 5, frequency: 0.34, mass: 42170, measured: { amplitude: 0.54 } }
`);

const HARRIS_SQUARES = [
  610.5, 424, 382.6, 382.6, 382.6, 362.8, 343.4, 324.6, 306.3, 288.6, 288.6, 288.6, 288.6, 271.3, 271.3, 254.7, 254.7,
  238.5, 207.8, 207.8, 193.2,
];
const lecture = fit(sampleMaxima("lecture"), "gumbel-moments");
const [gumbel, gev] = ["gumbel-mle", "gev-mle"].map((method) => fit(sampleMaxima("lisbon"), method));
const harris = fit(HARRIS_SQUARES.map(Math.sqrt), "gumbel-harris");

const bago = siteSpeeds({ u10: 30, terrain: "II", height: 17.645, erection: { years: 3 } });
const canTho = (height, more) => siteSpeeds({ u10: 40, terrain: "II", height, ...more });
const [deck, tower] = [40, 79].map((height) =>
  canTho(height, { profile: "power-law", erection: { rule: "half-load" } }),
);
const aashto = (height) => codeValues(canTho(height, { codes: { aashto: { v10: 160 } } }), "aashto");
const eurocode = codeValues(siteSpeeds({ u10: 30, terrain: "III", height: 10.56 }), "en1991");

const wind = siteSpeeds({ u10: 35, terrain: "II", height: 20, e1: 1.1, iu: 0.11 });
const BRIDGE = { type: "cable-stayed-box", span: 366, width: 33.18, depth: 2.8, mass: 32_000, bearings: "steel" };
const screened = (more) => screenDeck({ ...BRIDGE, ...more }, wind);
const [flutter, galloping, vertical, torsional] = screened({ eth: 0.5, etTheta: 0.3 });
const allowed = screened({ verticalFrequency: 0.395, torsionalFrequency: 1.23, laneOffset: 9.68 });
const selberg = (ratio) => screened({ verticalFrequency: 0.395, torsionalFrequency: 0.395 * ratio })[0].selberg;
const gust = gustResponse({
  speed: 50,
  iu: 0.1,
  lengthScale: 100,
  mass: 10_000,
  stiffness: 98_066.5,
  area: 1,
  drag: 1.5,
  damping: 0.01,
});

/** By source: the figure, as printed there, ours, and the reason if they differ by more than the printed rounding. */
export const FIGURES = {
  "Shirato's lecture, by moments": [
    ["1/scale, s/m", "0.97", 1 / lecture.scale],
    ["Mode, m/s", "8.56", lecture.location],
    ["100-year speed", "13.29", lecture.levels[0]],
    ["1000-year speed", "15.66", lecture.levels[1]],
  ],
  "R's evd on Lisbon, km/h": [
    ["Gumbel location", "94.71", gumbel.location],
    ["Gumbel scale", "12.49", gumbel.scale],
    ["GEV location", "96.03", gev.location],
    ["GEV scale", "12.85", gev.scale],
    ["GEV shape", "-0.1988", gev.shape],
  ],
  "Harris (1996)": [
    ["Slope", "0.01437", 1 / harris.scale, "We start from its rounded squares"],
    ["Mode of V²", "271.6", harris.location],
  ],
  FKT: [
    [
      "Akashi's U10, m/s",
      "46",
      1.1 * 1.1 * stationReduction({ height: 80, alpha: 1 / 8, averaging: 600 }).reduce(49.4),
    ],
    ["Return period for 5 years at 0.8", "22.9", returnPeriodFor(5, 0.8)],
    ["For 4 years", "18.9", returnPeriodFor(4, 0.8), "A misprint"],
    ["For 2 years", "9.5", returnPeriodFor(2, 0.8)],
    ["Tokyo Bay's acceleration at 54 cm, gal", "253", stepIn(towers.checks[4], "a"), "253 gal is 55.4 cm at 0.34 Hz"],
  ],
  Bago: [
    ["E1", "1.09", bago.e1],
    ["Iu", "0.17", bago.iu],
    ["U_d, m/s", "32.7", bago.ud],
    ["Erection return period", "6.39", bago.erection.returnPeriod],
    ["Erection U10", "22.1", bago.erection.u10],
    ["Erection U_d", "24.1", bago.erection.ud],
  ],
  "Bago's load sheet": [
    ...sheetRows("reference height, m", ["15", "52.7", "44"], (i) => sheet.elements[i].height),
    ...sheetRows("μ_1", ["1.052", "1.231", "1.203"], (i) => sheet.elements[i].e1),
    ...sheetRows("U_d, m/s", ["31.6", "36.9", "36.1"], (i) => sheet.elements[i].ud),
    ...sheetRows("C_D", ["1.45", "1.80", "0.70"], (i) => sheet.loads[i].cases[0].steps[0].value / [3.5, 3, 0.2][i]),
    ...sheetRows("kN/m², deck's design", ["1.68", "2.87", "1.07"], across("deck", "pressure")),
    ...sheetRows("kN/m², tower's design", ["1.46", "2.49", "0.93"], across("tower", "pressure")),
    ...sheetRows("kN/m, deck's design", ["5.90", "8.60"], across("deck", "load"), [TO_A_TENTH]),
    ...sheetRows("kN/m, tower's design", ["5.10", "7.50"], across("tower", "load"), [TO_A_TENTH, TO_A_TENTH]),
  ],
  "Bago's tower": [
    ["Onset of vortices, m/s", "10.7", towers.checks[0].critical, "Theirs is measured; ours takes St = 0.12"],
  ],
  "Can Tho": [
    ["U_d at 42.8 m by the table, m/s", "50.4", canTho(42.8).ud],
    ["Deck U_d by the power law", "50", deck.ud],
    ["Deck U_rf", "69", deck.urf],
    ["Tower U_d", "56", tower.ud],
    ["Tower U_rg", "67", tower.urg],
    ["Tower U_d during erection", "40", tower.erection.ud],
    ["Tower U_rg during erection", "48", tower.erection.urg, "It rounds at each step"],
    ["Part-built tower's reference height, m", "79", canThoDesign.elements[1].erection.height],
    ["Its acceleration at 42 cm, gal", "440", stepIn(towers.checks[2], "a")],
    ["AASHTO V_DZ at 10 m, km/h", "164", aashto(10).V_DZ],
    ["At 20 m", "185", aashto(20).V_DZ, "A misprint"],
    ["At 150 m", "253", aashto(150).V_DZ],
    ["P_D at 150 m, MPa", "0.0060", aashto(150).P_D],
    ["Allowable vertical amplitude, m", "0.101", allowed[2].allowable],
    ["Allowable torsional amplitude, °", "0.19", allowed[3].allowable],
    ["Selberg's gain from a frequency ratio of 2.77 to 3.11", "1.14", selberg(3.11) / selberg(2.77)],
  ],
  "Tanaka 2": [
    ["U_d, m/s", "38.5", wind.ud],
    ["U_rf", "53", wind.urf],
    ["U_rg", "46", wind.urg],
    ["Flutter speed", "68", flutter.critical],
    ["Galloping speed", "72.5", galloping.critical],
    ["On rubber bearings", "40.8", screened({ bearings: "rubber" })[1].critical],
    ["Vertical onset", "18.1", vertical.critical],
    ["Torsional onset", "36.2", torsional.critical],
    ["Vertical amplitude with its E_th, m", "0.19", vertical.amplitude],
    ["Torsional amplitude with its E_tθ, °", "0.07", torsional.amplitude],
  ],
  "Tanaka 5": [["Gust factor", "1.78", gust.gustFactor, "It normalises the spectrum twice"]],
  "EN 1991-1-4†, terrain III at 10.56 m": [
    ["c_r", "0.767011", eurocode.c_r],
    ["I_v", "0.280816", eurocode.I_v],
  ],
};

export function decimalsOf(printed) {
  return printed.split(".")[1]?.length ?? 0;
}

export function validationTable() {
  const rows = Object.entries(FIGURES).flatMap(([source, figures]) =>
    figures.map(([figure, printed, ours, reason = ""], i) => {
      const shown = (value) => value.toFixed(decimalsOf(printed) + 1).replace(/^-(?=[0.]+$)/, "");
      const numbers = [printed, shown(ours), shown(ours - Number(printed))].map((text) => text.replace("-", "−"));
      return [i === 0 ? source : "", figure, ...numbers, reason];
    }),
  );
  return table(["Source", "Figure", "Theirs", "Ours", "Difference", "Why"], rows, (i) => i >= 2 && i <= 4);
}
