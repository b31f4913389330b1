// Numbers and names as text, the same in every locale.
import { extent, violates } from "./data.js";

/** @import { Column } from "./data.js" */

/** @type {Map<Column, { digits: number, counts: boolean }>} */
const styleByColumn = new Map();

/**
 * The significant digits that show a difference of `step` between numbers up to `magnitude`.
 *
 * @param {number} magnitude
 * @param {number} step
 */
export function digitsFor(magnitude, step) {
  const digits = Math.floor(Math.log10(magnitude)) - Math.floor(Math.log10(step)) + 1;
  return Number.isFinite(digits) ? Math.max(1, Math.min(17, digits)) : 4;
}

/**
 * @param {number} value
 * @param {number} digits significant ones
 */
export function rounded(value, digits) {
  const size = Math.abs(value);
  if (size === 0) {
    return "0";
  }
  if (size < 1e-3 || size >= 10 ** Math.max(6, digits)) {
    return value.toExponential(digits - 1).replace("e+", "e");
  }
  return size >= 10 ** digits - 0.5 ? value.toFixed(0) : value.toPrecision(digits);
}

/**
 * Rounds and drops trailing zeros.
 *
 * @param {number} value
 * @param {number} digits significant ones
 */
export function compact(value, digits) {
  return rounded(value, digits).replace(/(?:\.0+|(\.\d*[1-9])0+)(?=e|$)/, "$1");
}

/** @param {number} value */
export function exact(value) {
  const size = Math.abs(value);
  return (size >= 1e6 ? value.toExponential() : String(value)).replace("e+", "e");
}

/**
 * A value of a column, with enough digits to tell the column's values apart.
 *
 * @param {Column} column
 * @param {number} value
 */
export function valueText(column, value) {
  if (column.labels || column.kind === "integer") {
    return column.labels?.[value] ?? String(value);
  }
  let style = styleByColumn.get(column);
  if (style === undefined) {
    const [low, high] = extent(column.values);
    const size = Math.max(-low, high);
    style = {
      digits: Math.max(4, digitsFor(size, (high - low) / 100)),
      counts:
        size < 1e6 && column.values.every((each) => Number.isInteger(each) || Number.isNaN(each)),
    };
    styleByColumn.set(column, style);
  }
  return style.counts && Number.isInteger(value)
    ? String(value)
    : roundedBesideLimits(column, value, style.digits);
}

/**
 * Adds digits only where rounding would put a value on the wrong side of its limit.
 *
 * @param {Column} column
 * @param {number} value
 * @param {number} digits
 * @returns {string}
 */
function roundedBesideLimits(column, value, digits) {
  const text = rounded(value, digits);
  return digits >= 17 || violates(column, Number(text)) === violates(column, value)
    ? text
    : roundedBesideLimits(column, value, digits + 1);
}

/**
 * A mean and its standard error, both down to the error's second digit.
 *
 * @param {Column} column
 * @param {number} mean
 * @param {number} error
 */
export function estimateText(column, mean, error) {
  return `${roundedBesideLimits(column, mean, digitsFor(Math.abs(mean), error / 10))} ± ${rounded(error, 2)}`;
}

/**
 * What a column is for, in a word or two.
 *
 * @param {Column} column
 */
export function roleText(column) {
  const { role } = column;
  if (role === "variable") {
    return column.kind === "log" ? "variable, log scale" : "variable";
  }
  if (role === "minimize" || role === "maximize") {
    const goal = role === "minimize" ? "↓ minimize" : "↑ maximize";
    return [goal, boundsText(column)].filter(Boolean).join(", ");
  }
  return boundsText(column) || role;
}

/** @param {Column} column */
function boundsText({ lower, upper }) {
  if (lower !== undefined && upper !== undefined) {
    return `${compact(lower, 15)} to ${compact(upper, 15)}`;
  }
  if (lower !== undefined) {
    return `≥ ${exact(lower)}`;
  }
  return upper === undefined ? "" : `≤ ${exact(upper)}`;
}

/** @param {number} count */
export function grouped(count) {
  return count.toLocaleString("en-US");
}

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/**
 * Shortens a name, and isolates it so that right-to-left text cannot reorder the numbers around it.
 *
 * @param {string} name
 * @param {number} length
 */
export function clipped(name, length) {
  const letters = [...name];
  const text =
    letters.length > length ? `${letters.slice(0, Math.max(1, length - 1)).join("")}…` : name;
  return /^[ -~…]*$/.test(text) ? text : `\u2068${text}\u2069`;
}
