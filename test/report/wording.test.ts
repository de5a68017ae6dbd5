import { expect, test } from "vitest";
import { u10InFigures } from "../../src/report/wording.js";

test("an adopted speed with two decimals is printed with both, and any other with one", () => {
  const written = Array.from(
    { length: 3000 },
    (_, i) => `${20 + Math.floor(i / 100)}.${`${i % 100}`.padStart(2, "0")}`,
  );
  expect(written.map((speed) => u10InFigures(Number(speed)))).toEqual(written.map((speed) => speed.replace(/0$/, "")));
  expect(u10InFigures(32.5512)).toBe("32.6");
});
