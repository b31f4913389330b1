// Maps values to fractions of an axis and back, for any finite doubles.
import { extent } from "./data.js";
import { clipped, compact, digitsFor } from "./format.js";

/** @import { Column } from "./data.js" */
/** @typedef {{ value: number, text: string }} Tick */

/**
 * @typedef {object} Scale
 * @property {number} low
 * @property {number} high
 * @property {(value: number) => number} fraction 0 at low, 1 at high; 0.5 if those are equal
 * @property {(fraction: number) => number} valueAt
 * @property {(count: number) => Tick[]} ticks roughly that many
 */

const MOST_LABELS_ALWAYS_SHOWN = 12;
const INACTIVE_STRETCH = 0.15;

/**
 * @param {number} low
 * @param {number} high
 * @param {number} [leastStep] between ticks
 * @returns {Scale}
 */
export function linearScale(low, high, leastStep = 0) {
  // Halving keeps a span past the largest double finite, but would wipe out the smallest spans.
  const shrink = Number.isFinite(high - low) ? 1 : 0.5;
  const span = high * shrink - low * shrink;
  // Values from 0.001 to 0.999 should still get ticks at 0 and 1.
  const slack = leastStep === 0 && Math.max(-low, high) < 1e307 ? span / 100 : 0;
  return {
    low,
    high,
    fraction: (value) => (span === 0 ? 0.5 : (value * shrink - low * shrink) / span),
    valueAt: (fraction) => Math.max(low, Math.min(high, low * (1 - fraction) + high * fraction)),
    ticks: (count) => roundTicks(low, high, Math.max(leastStep, span / count / shrink), slack),
  };
}

/**
 * Ticks at the multiples of a round step near the given one; failing that, at the two ends.
 *
 * @param {number} low
 * @param {number} high
 * @param {number} roughStep
 * @param {number} slack how far past the ends a tick may lie
 * @returns {Tick[]}
 */
function roundTicks(low, high, roughStep, slack) {
  const magnitude = Math.max(-low, high);
  const power = Number(`1e${Math.floor(Math.log10(roughStep))}`);
  const step = power * ([1, 2, 5].find((factor) => factor * power * 1.45 >= roughStep) ?? 10);
  const first = Math.ceil((low - slack) / step);
  const length = Math.floor((high + slack) / step) - first + 1;
  if (length >= 2 && magnitude / step < 1e14) {
    const digits = digitsFor(magnitude + slack, power);
    return Array.from({ length }, (_, i) => {
      const value = (first + i) * step;
      return { value, text: compact(value, digits) };
    });
  }
  const whole = Number.isInteger(magnitude) && magnitude < 1e10;
  const digits = Math.max(whole ? 10 : 4, low < high ? digitsFor(magnitude, high - low) + 1 : 0);
  return [...new Set([low, high])].map((value) => ({ value, text: compact(value, digits) }));
}

/**
 * @param {number} low
 * @param {number} high
 * @returns {Scale}
 */
function logScale(low, high) {
  if (high / low < 1.001) {
    // The two look alike here, and logarithms would lose the last digits.
    return linearScale(low, high);
  }
  const exponents = linearScale(Math.log10(low), Math.log10(high), 1);
  const decades = exponents.high - exponents.low;
  return {
    low,
    high,
    fraction: (value) => exponents.fraction(Math.log10(value)),
    valueAt: (fraction) => Math.max(low, Math.min(high, 10 ** exponents.valueAt(fraction))),
    ticks(count) {
      if (decades < 1) {
        return linearScale(low, high).ticks(Math.min(count, 4));
      }
      const first = Math.floor(exponents.low);
      const values =
        decades < 2.5
          ? [0, 1, 2, 3].flatMap((i) => [1, 2, 5].map((digit) => Number(`${digit}e${first + i}`)))
          : exponents.ticks(count).map((tick) => 10 ** tick.value);
      return values
        .filter((value) => value >= low * (1 - 1e-9) && value / (1 + 1e-9) <= high)
        .map((value) => ({ value, text: compact(value, 3) }));
    },
  };
}

/**
 * The scale of an axis for a column's first rows. Those that are inactive get a stop of their own.
 *
 * @param {Column} column
 * @param {number} rowCount
 * @returns {Scale}
 */
export function scaleOf(column, rowCount) {
  const scale = activeScale(column, rowCount);
  const values = column.values.slice(0, rowCount);
  if (!values.some(Number.isNaN)) {
    return scale;
  }
  const rest = 1 - INACTIVE_STRETCH;
  return {
    ...scale,
    fraction: (value) =>
      Number.isNaN(value) ? 0 : INACTIVE_STRETCH + rest * scale.fraction(value),
    valueAt: (fraction) => scale.valueAt(Math.max(0, fraction - INACTIVE_STRETCH) / rest),
    ticks: (count) => [
      { value: NaN, text: "inactive" },
      ...(values.every(Number.isNaN) ? [] : scale.ticks(count * rest)),
    ],
  };
}

/**
 * The scale that spans the active values among a column's first rows.
 *
 * @param {Column} column
 * @param {number} rowCount
 * @returns {Scale}
 */
export function activeScale(column, rowCount) {
  const [low, high] = extent(column.values, rowCount);
  if (low > high) {
    return linearScale(0, 0);
  }
  const { labels } = column;
  if (labels === undefined) {
    return column.kind === "log"
      ? logScale(low, high)
      : linearScale(low, high, column.kind === "integer" ? 1 : 0);
  }
  const few = labels.length <= MOST_LABELS_ALWAYS_SHOWN;
  const indexes = few ? linearScale(0, labels.length - 1) : linearScale(low, high, 1);
  return {
    ...indexes,
    ticks: (count) =>
      (few ? [...labels.keys()] : indexes.ticks(count).map((tick) => Math.round(tick.value))).map(
        (value) => ({
          value,
          text: clipped(labels[value], 14),
        }),
      ),
  };
}
