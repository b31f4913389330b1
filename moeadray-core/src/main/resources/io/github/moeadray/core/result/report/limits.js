// Converts between a stretch of an axis and a filter in the column's own units.
import { clipped, valueText } from "./format.js";

/** @import { Column } from "./data.js" */
/** @import { Scale } from "./scale.js" */
/** @import { Limits } from "./state.js" */

/** @param {Column} column */
export function isDiscrete(column) {
  return column.kind === "integer" || column.labels !== undefined;
}

/**
 * The limits between two fractions of an axis. An end of the axis leaves that side open. Limits are
 * rounded as they are displayed, so a filter does exactly what its text says.
 *
 * @param {Column} column
 * @param {Scale} scale
 * @param {number} one
 * @param {number} other
 * @returns {Limits}
 */
export function limitsBetween(column, scale, one, other) {
  /** @type {(fraction: number, inwards: (value: number) => number) => number} */
  const limitAt = (fraction, inwards) => {
    const value = scale.valueAt(Math.max(0, Math.min(1, fraction)));
    const shown = isDiscrete(column) ? inwards(value) : Number(valueText(column, value));
    return scale.low === scale.high ? value : Math.max(scale.low, Math.min(scale.high, shown));
  };
  const from = Math.min(one, other);
  const to = Math.max(one, other);
  return {
    low: from <= 0 ? -Infinity : limitAt(from, Math.ceil),
    high: to >= 1 ? Infinity : limitAt(to, Math.floor),
  };
}

/**
 * @param {Scale} scale
 * @param {Limits | undefined} limits
 * @returns {[number, number]} the fractions of the low and the high limit
 */
export function stretchOf(scale, limits) {
  /** @type {(limit: number | undefined, open: number) => number} */
  const fraction = (limit, open) =>
    limit !== undefined && Number.isFinite(limit)
      ? Math.max(0, Math.min(1, scale.fraction(limit)))
      : open;
  return [fraction(limits?.low, 0), fraction(limits?.high, 1)];
}

/**
 * @param {Column} column
 * @param {Limits} limits
 */
export function limitsText(column, { low, high }) {
  const name = clipped(column.name, 20);
  if (low > high) {
    return `${name}: no value`;
  }
  if (column.labels) {
    const kept = column.labels.slice(Math.max(0, low), high + 1);
    return `${name}: ${clipped(kept.slice(0, 20).join(", "), 40)}`;
  }
  if (low === -Infinity) {
    return `${name} ≤ ${valueText(column, high)}`;
  }
  return high === Infinity
    ? `${name} ≥ ${valueText(column, low)}`
    : `${name} ${valueText(column, low)} to ${valueText(column, high)}`;
}
