// Numbers and names as text, the same in every locale.
import { extent } from "./data.js";

/** @import { Column } from "./data.js" */

/** @type {Map<Column, number>} */
const digitsByColumn = new Map();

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
  let digits = digitsByColumn.get(column);
  if (digits === undefined) {
    const [low, high] = extent(column.values);
    digits = Math.max(4, digitsFor(Math.max(-low, high), (high - low) / 100));
    digitsByColumn.set(column, digits);
  }
  return rounded(value, digits);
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
