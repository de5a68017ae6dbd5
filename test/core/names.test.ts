import fc from "fast-check";
import { expect, test } from "vitest";
import { toldApart } from "../../src/core/names.js";

test("namesakes are numbered, and take no name that another has", () => {
  expect(toldApart(["a", "b", "a", "a"])).toEqual(["a", "b", "a (2)", "a (3)"]);
  expect(toldApart(["a", "a", "a (2)"])).toEqual(["a", "a (3)", "a (2)"]);
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom("a", "a (2)", "a (3)", "a (2) (2)")),
      (names) => new Set(toldApart(names)).size === names.length,
    ),
    { seed: 1 },
  );
});
