import { expect, test } from "vitest";
import { codes, messageOf } from "../support/records.js";
import { bridge, near, stepOf } from "../support/structure.js";

/** Bago's, from its Table 5.2.2. */
const TOWER = { element: "tower", width: 2.5, frequency: 0.509, mass: 19_490 };
const WORKS = { erection: { rule: "half-load" } };
const screen = async (tower, parts) => {
  const speeds = await bridge({ towers: [{ ...TOWER, ...tower }], ...parts });
  return { ...speeds, vortex: speeds.checks[0], galloping: speeds.checks[1] };
};

test("without a Strouhal number or a slope there is no verdict, and a test is called for", async () => {
  const speeds = await screen();
  expect(speeds.checks).toMatchObject([
    { id: "tower-vortex", critical: null, pass: null, note: expect.stringContaining("Strouhal number") },
    { id: "tower-galloping", critical: null, pass: null, note: expect.stringContaining("slope of the section's lift") },
  ]);
  expect(messageOf(speeds, "no-verdict")).toMatch(/strouhal.*liftSlope/);
  expect(speeds.tunnelTests).toMatchObject([{ id: "tower-model", subject: "tower" }]);
});

test("Bago's vortices begin at 10.6 m/s, which decides nothing without an amplitude", async () => {
  expect((await screen({ strouhal: 0.12 })).vortex).toMatchObject({
    critical: near(10.6, 1),
    reference: 40,
    pass: null,
  });
  expect((await screen({ strouhal: 0.12, frequency: 2.5 })).vortex.pass).toBe(true);
});

test("Bago's measured galloping at 23.3 m/s fails", async () => {
  expect((await screen({ measured: { galloping: 23.3 } })).galloping).toMatchObject({
    critical: 23.3,
    reference: 48,
    pass: false,
    measured: true,
  });
});

// Bago's lecture writes Den Hartog's speed as 4mζω/(ρD|a1|). The damping is that of FKT Table 3.10.
const denHartog = (decrement) => (4 * 19_490 * (decrement / (2 * Math.PI)) * 2 * Math.PI * 0.509) / (1.23 * 2.5 * 6);

test.each([
  ["completed", {}, {}, 0.02],
  ["free-standing", { stage: "erection" }, WORKS, 0.01],
  ["held in its stage", { stage: "erection" }, { erection: { rule: "half-load", freeStanding: false } }, 0.02],
  ["with dampers", { logDecrement: 0.1 }, {}, 0.1],
])("a tower that is %s gallops at Den Hartog's speed", async (_, tower, parts, decrement) => {
  expect((await screen({ liftSlope: -6, ...tower }, parts)).galloping.critical).toBeCloseTo(denHartog(decrement), 9);
});

test("with the damping needed, it gallops at the reference speed", async () => {
  const { dampingNeeded } = (await screen({ liftSlope: -6 })).galloping;
  expect(denHartog(dampingNeeded)).toBeCloseTo(48, 9);
});

test("a slope that is not negative passes, with a doubt about its sign", async () => {
  for (const liftSlope of [0, 3]) {
    const speeds = await screen({ liftSlope });
    expect([speeds.galloping.pass, codes(speeds).includes("galloping-ruled-out")]).toEqual([true, true]);
  }
});

test("Can Tho's 42 cm is 440 gal, where workers bear 50", async () => {
  const tower = { stage: "erection", frequency: 0.5153, measured: { onset: 20, amplitude: 0.42 } };
  const { vortex, elements } = await screen(tower, WORKS);
  expect(stepOf(vortex, "a")).toBeCloseTo(440, 0);
  expect(vortex).toMatchObject({ pass: false, stage: "erection", reference: elements[1].erection.urv });
  expect(vortex.allowable / 0.42).toBeCloseTo(50 / stepOf(vortex, "a"), 9);
  expect((await screen({ ...tower, allowableAmplitude: 0.01 }, WORKS)).vortex.allowable).toBe(0.01);
  expect((await screen({ ...tower, allowableAmplitude: 1 }, WORKS)).vortex.allowable).toBe(vortex.allowable);
});

test("a finished tower's amplitude is judged only against a stated limit", async () => {
  const measured = { onset: 20, amplitude: 0.1 };
  expect((await screen({ measured })).vortex).toMatchObject({
    pass: null,
    note: expect.stringContaining("no such limit is given"),
  });
  expect((await screen({ measured, allowableAmplitude: 0.2 })).vortex.pass).toBe(true);
});

test("a stage named completed does not lend the finished tower its lower speeds", async () => {
  const { vortex, stages } = await screen({}, { erection: { stages: [{ name: "completed", years: 1 }] } });
  expect([vortex.reference, stages[0].name]).toEqual([40, "completed (erection)"]);
});

test("a stage without an entry is said to be unchecked", async () => {
  expect(messageOf(await screen({}, WORKS), "stage-unchecked")).toMatch(/"tower" is not screened during the works/);
});
