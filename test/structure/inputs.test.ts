import { expect, test } from "vitest";
import {
  chooseTerrain,
  exceedanceChance,
  gustResponse,
  sectionModel,
  sineModes,
  siteSpeeds,
  stationReduction,
  windHistories,
} from "../../src/index.js";
import { refusal } from "../support/records.js";
import { screened } from "../support/structure.js";

test.each([
  ["logDecrement", { logDecrement: -0.02 }, {}],
  ["inertia", { inertia: -1 }, {}],
  ["airDensity", { airDensity: 0 }, {}],
  ["shapeFactor", { shapeFactor: 0 }, {}],
  ["laneOffset", { laneOffset: 0 }, {}],
  ["eth", { eth: -1 }, {}],
  ["compare.etTheta", { compare: { etTheta: 30 } }, {}],
  ["modes.0.logDecrement", { modes: [{ kind: "vertical", frequency: 0.8, logDecrement: 2 }] }, {}],
  ["measured.verticalAmplitude", { measured: { verticalAmplitude: -0.3 } }, {}],
  ["measured.byAngle.0.flutter", { measured: { byAngle: [{ angle: 0, flutter: Infinity }] } }, {}],
  ["iu", {}, { iu: 10 }],
  ["vortexIu", {}, { vortexIu: 5 }],
  ["urf", {}, { urf: 0 }],
  ["urg", {}, { urg: undefined }],
])("a deck is not screened with an impossible %s", async (setting, deck, wind) => {
  expect(await refusal(() => screened(deck, wind))).toMatchObject({ code: "invalid-setting", setting });
});

test("a deck is screened in smooth flow, where turbulence takes nothing from its amplitude", () => {
  const { amplitude, smoothAmplitude } = screened({}, { iu: 0 }).vertical;
  expect(amplitude).toBe(smoothAmplitude);
});

const WIND = { speed: 50, iu: 0.15, iw: 0.075, lengthU: 115, lengthW: 11.5, decay: 8 };

test.each([
  ["lengthScale", () => gustResponse({ speed: 30, iu: 0.1, damping: 0.01 })],
  ["bearings", () => screened({ bearings: undefined })],
  ["mass", () => sectionModel({ scale: 60, bridge: {} })],
  ["motion", () => sineModes(100, [{}])],
  ["iw", () => windHistories({ ...WIND, iw: undefined }, { at: [0] })],
  ["at", () => windHistories(WIND, { at: [] })],
  ["height", () => stationReduction({ averaging: 600, terrain: "II" })],
  ["terrain", () => stationReduction({ averaging: 600, height: 10 })],
  ["u10", () => siteSpeeds({ terrain: "II", height: 20 })],
  ["height", () => siteSpeeds({ u10: 30, terrain: "II" })],
  ["years", () => exceedanceChance(50)],
  ["upwind", () => chooseTerrain({ height: 20 })],
])("a missing %s is said to be missing, by its key", async (setting, work) => {
  expect(await refusal(work)).toMatchObject({ setting, problem: expect.stringMatching(/is (not )?given\.$/) });
});
