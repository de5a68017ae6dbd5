import { expect, test } from "vitest";
import { evaluate } from "../../src/core/expression/evaluate.js";
import { forSpreadsheet } from "../../src/core/expression/spreadsheet.js";

const CELLS = {
  a: { text: "A1", value: 3 },
  b: { text: "B1", value: 2 },
  c: { text: "C1", value: 4 },
  x_i: { text: "X1:X3", values: [1, 2, 6] },
  w_i: { text: "W1:W3", values: [5, 1, 2] },
};

// The values are worked by hand.
test.each([
  ["−a^2", "-(A1^2)", -9],
  ["(−a)^2", "(-A1)^2", 9],
  ["b^a^b", "B1^(A1^B1)", 512],
  ["(b^a)^b", "(B1^A1)^B1", 64],
  ["b^−b", "B1^(-B1)", 0.25],
  ["−0.5 × a^2 − b", "(-0.5)*A1^2-B1", -6.5],
  ["a − (b − c)", "A1-(B1-C1)", 5],
  ["c / (b × c) × a", "C1/(B1*C1)*A1", 1.5],
  ["(a + b) × √(c) / π × π", "(A1+B1)*SQRT(C1)/PI()*PI()", 10],
  ["min(max(a, c), ln(exp(b)))", "MIN(MAX(A1,C1),LN(EXP(B1)))", 2],
  ["Σx_i / a", "SUM(X1:X3)/A1", 3],
  ["Σw_i × (x_i − a)^2 / b + c", "SUMPRODUCT(W1:W3*(X1:X3-A1)^2)/B1+C1", 23.5],
])("%s is written =%s", (formula, text, value) => {
  expect(forSpreadsheet(formula, (name) => CELLS[name])).toEqual({ text, value: expect.closeTo(value, 12) });
});

test("a sum that is already known goes by its own name", () => {
  expect(evaluate("Σx_i / N", { Σx_i: 9, N: 3 })).toBe(3);
});
