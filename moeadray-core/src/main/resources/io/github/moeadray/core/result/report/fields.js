// What the reader sees as one value of a design: a column, or a whole permutation, subset or shares.
import { report, variables } from "./data.js";
import { compact, estimateText, exact, roleText, valueText } from "./format.js";

/** @import { Column, Structure } from "./data.js" */
/** @typedef {Structure & { members: Column[] }} Whole with the columns that the report has room for */
/** @typedef {Column | Whole} Field */
/** @typedef {{ label: string, share?: number }} Item */

/** @type {Map<Column, Whole>} */
const wholeOf = new Map(
  [variables, report.log.columns.filter(({ role }) => role === "variable")].flatMap((columns) =>
    report.structures.flatMap((structure) => {
      const members = columns.slice(structure.first, structure.first + structure.labels.length);
      const whole = { ...structure, members };
      return members.map((member) => /** @type {const} */ ([member, whole]));
    }),
  ),
);

/**
 * Puts structures in place of their columns.
 *
 * @param {Column[]} columns
 * @param {(whole: Whole) => boolean} [joined] which ones; by default all
 * @returns {Field[]}
 */
export function fieldsOf(columns, joined = () => true) {
  const fields = columns.map((column) => {
    const whole = wholeOf.get(column);
    return whole && joined(whole) ? whole : column;
  });
  return [...new Set(fields)];
}

/**
 * The kind of structure that a column is a part of, if any.
 *
 * @param {Column} column
 */
export function partType(column) {
  return wholeOf.get(column)?.type;
}

/**
 * Neither the index of the item at a place nor the text of a custom value has a scale.
 *
 * @param {Column} column
 */
export function isPlottable(column) {
  return column.kind !== "text" && partType(column) !== "PERMUTATION";
}

export const plottedVariables = variables.filter(isPlottable);

/**
 * @param {Field} field
 * @param {number} row
 */
export function isInactive(field, row) {
  return Number.isNaN(("members" in field ? field.members[0] : field).values[row]);
}

/**
 * A permutation's items in order, a subset's members, or the shares in use from the largest down.
 *
 * @param {Whole} whole
 * @param {number} row one in which it is active
 * @returns {Item[]}
 */
export function itemsOf({ type, labels, members }, row) {
  const values = members.map((member) => member.values[row]);
  /** @type {Item[]} */
  const items =
    type === "PERMUTATION"
      ? values.map((item) => ({ label: labels[item] }))
      : values
          .map((value, item) => ({ label: labels[item], value }))
          .filter(({ value }) => value > 0)
          .sort((a, b) => b.value - a.value)
          .map(({ label, value }) => (type === "SHARES" ? { label, share: value } : { label }));
  return members.length < labels.length ? [...items, { label: "…" }] : items;
}

/**
 * @param {Field} field
 * @param {number} row
 */
export function fieldText(field, row) {
  if (isInactive(field, row)) {
    return "role" in field && field.role !== "variable" ? "none" : "inactive";
  }
  if (!("members" in field)) {
    const error = field.errors?.[row];
    if (error) {
      return estimateText(field, field.values[row], error);
    }
    return field.kind === "stepped"
      ? exact(field.values[row])
      : valueText(field, field.values[row]);
  }
  const texts = itemsOf(field, row).map(({ label, share }) =>
    share === undefined ? label : `${label}: ${compact(share, 3)}`,
  );
  return texts.join(field.type === "PERMUTATION" ? " → " : ", ") || "none";
}

/** @param {Field} field */
export function fieldRole(field) {
  return "members" in field ? field.type.toLowerCase() : roleText(field);
}

/**
 * The numbers by which rows sort, the first deciding first. Inactive rows come before all others.
 *
 * @param {Field} field
 * @param {number} row
 */
export function sortKey(field, row) {
  const columns = "members" in field ? field.members : [field];
  return isInactive(field, row) ? [-Number.MAX_VALUE] : columns.map(({ values }) => values[row]);
}
