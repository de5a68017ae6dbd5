import { expect, test, vi } from "vitest";
import { Cache } from "../../src/core/cache.js";

const counted = (work = (..._) => ({})) => vi.fn(work);

test("arguments that are equal by value share a result", () => {
  const [cache, work] = [new Cache(), counted()];
  expect(cache.reuse(work, { a: [1, "x"] })).toBe(cache.reuse(work, { a: [1, "x"] }));
});

test("arguments that JSON would confuse are told apart, and so are two functions", () => {
  const [cache, work] = [new Cache(), counted()];
  const values = [
    ...[
      null,
      undefined,
      Number.NaN,
      Infinity,
      -Infinity,
      0,
      -0,
      "0",
      "null",
      [],
      {},
      { a: undefined },
      ["a,b"],
      ["a", "b"],
    ],
    ...[new Map([[1, 2]]), new Map([[1, 3]]), Float64Array.of(1), Float64Array.of(2), () => 1, () => 2],
  ];
  for (const value of values) cache.reuse(work, value);
  expect(work).toHaveBeenCalledTimes(values.length);
  expect(cache.reuse(counted(), 0)).not.toBe(cache.reuse(work, 0));
});

test("a section counts by its path, and not by its line", () => {
  const [cache, work] = [new Cache(), counted()];
  const section = (setting, line) => ({ locate: () => ({ setting, line, stated: true }) });
  for (const each of [section("stations.0", 3), section("stations.0", 9), section("stations.1", 9)])
    cache.reuse(work, each);
  expect(work).toHaveBeenCalledTimes(2);
});

test("work that failed is tried again", async () => {
  const cache = new Cache();
  const work = vi.fn().mockRejectedValueOnce(new Error("once")).mockResolvedValue(7);
  await expect(cache.reuse(work)).rejects.toThrow("once");
  expect(await cache.reuse(work)).toBe(7);
});

test.each([
  ["results", { results: 3, bytes: Infinity }],
  ["bytes", { results: Infinity, bytes: 3500 }],
])("beyond its limit of %s, what was asked for longest ago goes first", (_, limits) => {
  const [cache, work] = [new Cache(limits), counted(() => ({ values: new Uint8Array(1000) }))];
  for (const key of [1, 2, 3, 1, 4, 1, 3, 2]) {
    cache.reuse(work, key);
    cache.trim();
    expect(cache.size).toBeLessThanOrEqual(3);
  }
  expect(work.mock.calls.flat()).toEqual([1, 2, 3, 4, 2]);
});

test("what the last design used stays, however large", () => {
  const [cache, work] = [new Cache({ results: 0, bytes: 0 }), counted()];
  cache.reuse(work, 1);
  cache.trim();
  expect(cache.size).toBe(1);
  cache.trim();
  expect(cache.size).toBe(0);
});
