// Scales and their ticks hold for any finite range.
import assert from "node:assert/strict";
import { test } from "node:test";

globalThis.document = {
  getElementById: () => ({ textContent: '{"columns":[],"log":{"columns":[],"ids":[]}}' }),
};
const { scaleOf } =
  await import("../moeadray-core/src/main/resources/io/github/moeadray/core/result/report/scale.js");

const scale = (kind, ...values) => scaleOf({ kind, values }, values.length);
const texts = (...range) =>
  scale(...range)
    .ticks(4)
    .map((tick) => tick.text);

test("ticks are round numbers in the column's units", () => {
  assert.deepEqual(texts("real", 0.05, 0.75), ["0.2", "0.4", "0.6"]);
  assert.deepEqual(texts("integer", 0, 2), ["0", "1", "2"]);
  assert.deepEqual(texts("log", 1e-5, 0.1), ["1e-5", "1e-4", "0.001", "0.01", "0.1"]);
  assert.deepEqual(texts("log", 1, 30), ["1", "2", "5", "10", "20"]);
  assert.equal(scale("log", 1, 100).fraction(10), 0.5);
});

test("any range has distinct ticks that lie where their texts say", () => {
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const ranges = [
    [-Number.MAX_VALUE, Number.MAX_VALUE],
    [0, Number.MIN_VALUE],
    [1, 1 + Number.EPSILON],
    [Number.MIN_VALUE, Number.MAX_VALUE],
  ];
  while (ranges.length < 5000) {
    const low =
      (random() - 0.3) * 10 ** (random() < 0.5 ? 600 * random() - 300 : 12 * random() - 4);
    ranges.push([low, low + Math.abs(low) * 10 ** (20 * random() - 14)]);
  }
  for (const [low, high] of ranges) {
    for (const kind of low > 0 ? ["real", "log"] : ["real"]) {
      const axis = scale(kind, low, high);
      const ticks = axis.ticks(4);
      const where = `${kind} ${low} ${high}: ${ticks.map((tick) => tick.text)}`;
      assert.deepEqual([axis.fraction(low), axis.fraction(high)], [0, 1], where);
      assert.ok(ticks.length >= 2 && ticks.length <= 9, where);
      assert.equal(new Set(ticks.map((tick) => tick.text)).size, ticks.length, where);
      for (const { value, text } of ticks) {
        assert.ok(Math.abs(axis.fraction(Number(text)) - axis.fraction(value)) < 0.06, where);
      }
    }
  }
});
