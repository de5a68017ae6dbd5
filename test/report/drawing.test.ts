import { expect, test } from "vitest";
import { renderFigures } from "../../src/report/plots/render.js";

const clipped = (name) => ({
  name,
  caption: name,
  spec: {
    data: { values: [{ x: 1 }, { x: 2 }] },
    mark: { type: "point", clip: true },
    encoding: { x: { field: "x", type: "quantitative" } },
  },
});

test("a plot is the same whether it is drawn alone, among others, or after one that fails", async () => {
  const [alone] = await renderFigures([clipped("b")]);
  const failing = renderFigures([{ name: "bad", caption: "", spec: { mark: "none such" } }]);
  const together = renderFigures([clipped("a"), clipped("b")]);
  await expect(failing).rejects.toThrow();
  expect(alone.svg).toContain('<clipPath id="b-clip');
  expect((await together)[1].svg).toBe(alone.svg);
});
