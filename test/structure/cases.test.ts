import { describe, expect, test } from "vitest";
import { renderStudy } from "../../src/index.js";
import { codes, design, messageOf, study } from "../support/records.js";
import { caseOf, caseText, checkOf, near, sampleText, stepOf } from "../support/structure.js";

// Projects whose loads and verdicts were once wrong in silence, with the figures of their sources.

describe("Bago", () => {
  test("warns of the bare depth, and gives the sheet's girder and tower once they are stated", async () => {
    const text = caseText("bago-loads");
    const bare = await design(text);
    expect(caseOf(bare.loads[1], "across").load).toBeCloseTo(4.09, 2);
    expect(codes(bare)).toContain("bare-depth");

    const whole = await design(
      text
        .replace("depth: 2.7,", "depth: 2.7, loadedDepth: 3.5,")
        .replace("towerHeight: 58", "towerBase: 15, towerHeight: 58"),
    );
    expect(whole.loads[1].highway).toBeCloseTo(5.89, 2);
    expect(whole.elements[1].height).toBe(52.7);
    expect(codes(whole)).not.toContain("bare-depth");
    expect(whole.checks).toEqual(bare.checks);
  });

  test("fails a stay at a Scruton number of 61, and doubts the torsion that its model showed", async () => {
    const speeds = await design(caseText("bago-loads"));
    expect(checkOf(speeds, "scruton")).toMatchObject({ critical: near(61, 1), reference: near(125.7, 1), pass: false });
    expect(checkOf(speeds, "vortex-torsional")).toMatchObject({
      amplitude: 0,
      smoothAmplitude: near(0.544, 2),
      pass: true,
    });
    expect(messageOf(speeds, "vortex-marginal")).toMatch(/torsional vortex shedding.*0\.000°.*smooth flow it is 0\.54/);
  });

  test("as a sample, has the sheet's loads in its memo, and no other standard's", async () => {
    const memo = (await renderStudy(await study(sampleText("bago-loads"))))["memo.md"];
    for (const row of [
      /girder \| 5\.89 \| 5\.11/,
      /tower \| 8\.60 \| 7\.47/,
      /girder \| 1\.68 \| 1\.46/,
      /tower \| 2\.87 \| 2\.49/,
    ])
      expect(memo).toMatch(row);
    expect(memo).not.toMatch(/Gust response factor|40 m\/s/);
    expect(memo).toContain("set to α = 0.125");
  });
});

describe("Can Tho", () => {
  test("a drag coefficient is doubted until it says what it is on", async () => {
    const text = caseText("drag-on-width");
    const [unsaid, onWidth, onDepth, own] = await Promise.all(
      ["0.21", "0.21, dragOn: width", "0.21, dragOn: depth", "0.1639, dragOn: width"].map((drag) =>
        design(text.replace("drag: 0.21", `drag: ${drag}`)),
      ),
    );
    expect([unsaid, onWidth, onDepth].map(({ loads }) => loads[0].highway)).toEqual([
      near(2.4, 1),
      near(15.9, 1),
      near(2.4, 1),
    ]);
    expect([unsaid, onWidth, onDepth].map((each) => codes(each).includes("drag-basis-assumed"))).toEqual([
      true,
      false,
      false,
    ]);
    expect(own.loads[0].highway / onWidth.loads[0].highway).toBeCloseTo(0.1639 / 0.21, 9);
    expect(codes(unsaid)).toContain("vortex-marginal");
  });

  test("the sample's tower is 168.3 m high when completed and 122 m in its stage", async () => {
    const { elements } = await design(sampleText("can-tho"));
    expect(elements[1]).toMatchObject({ height: near(0.65 * 168.3), erection: { height: 79.3, ud: near(40, -0.1) } });
    expect(stepOf(elements[1].erection, "z")).toBe(79.3);
  });

  test("the worst of its angles govern: flutter at −3°, and torsion at 0°", async () => {
    const speeds = await design(sampleText("can-tho"));
    expect(checkOf(speeds, "flutter")).toMatchObject({ critical: 320.6, angle: -3, anglesLacking: [] });
    expect(checkOf(speeds, "vortex-torsional")).toMatchObject({ amplitude: 0.15, angle: 0, pass: true });
    expect(checkOf(speeds, "vortex-vertical")).toMatchObject({ amplitude: 0.029, angle: -3 });
  });
});

test("μ_F raises the demand for galloping, which then fails", async () => {
  const speeds = await design(caseText("galloping-mu-f"));
  expect(checkOf(speeds, "galloping")).toMatchObject({ critical: near(50.4), reference: near(54.5, 1), pass: false });
  expect(codes(speeds)).toContain("mixed-standards");
});

test("a cantilever has neither the finished deck's dampers nor its inertia", async () => {
  const speeds = await design(caseText("stage-damping"));
  expect(checkOf(speeds, "vortex-vertical", "erection")).toMatchObject({ amplitude: near(0.227, 3), pass: false });
  expect(stepOf(checkOf(speeds, "flutter", "erection"), "I_p")).toBeCloseTo(6.6 ** 2 * 13_000, 3);
  expect(speeds.defaults).toContainEqual({
    setting: "erection.deck.logDecrement",
    value: "estimated",
    of: ["erection"],
  });

  const damped = await design(caseText("stage-damping").replace("mass: 13000", "mass: 13000, logDecrement: 0.08"));
  expect(checkOf(damped, "vortex-vertical", "erection")).toMatchObject({ amplitude: near(0.057, 3), pass: true });
});

test("Tanaka's memo has both readings of its vortex check", async () => {
  const memo = (await renderStudy(await study(sampleText("tanaka"))))["memo.md"];
  expect(memo).toMatch(/for comparison \| 0\.193 m \| 0\.146 m \| exceeded/);
  expect(memo).toMatch(/by formula \\?\(governs\\?\)\*\* \| 0\.144 m \| 0\.146 m \| met/);
});
