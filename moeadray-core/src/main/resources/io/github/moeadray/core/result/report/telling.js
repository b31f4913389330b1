// The column to colour by at first: one that the scatter plot's axes do not show already.
import { objectives, report } from "./data.js";
import { plottedVariables } from "./fields.js";

/** @import { Column } from "./data.js" */

/**
 * How steadily a column rises or falls along the front, which is sorted by its first objective:
 * the net change over the sum of all steps, from 0 to 1.
 *
 * @param {Column} column
 */
function steadiness(column) {
  const values = column.values.slice(0, report.frontSize).filter(Number.isFinite);
  const steps = values.slice(1).reduce((sum, value, i) => sum + Math.abs(value - values[i]), 0);
  return Math.abs(values[values.length - 1] - values[0]) / steps || 0;
}

/** @returns {Column | undefined} */
export function tellingColumn() {
  const varying = plottedVariables.filter(
    ({ values }) => new Set(values.slice(0, report.frontSize)).size > 1,
  );
  // A choice splits the front into families; one boolean among many seldom does.
  const choice = varying.find(({ labels }) => labels && labels.join() !== "false,true");
  const scores = varying.map(steadiness);
  return choice ?? objectives[2] ?? varying[scores.indexOf(Math.max(...scores))];
}
