// What the Java side embeds in the page, and what follows from it directly.

/**
 * @typedef {object} Column
 * @property {string} name
 * @property {"minimize" | "maximize" | "constraint" | "tracked" | "variable"} role
 * @property {"real" | "log" | "stepped" | "integer" | "label" | "text"} kind
 * @property {number[]} values one per row; for a label or a text, its index; NaN where it is inactive
 * @property {(number | null)[]} [errors] the standard errors of a noisy output; null where unknown
 * @property {string[]} [labels]
 * @property {number} [lower] the limit of a constraint or an objective
 * @property {number} [upper] the limit of a constraint or an objective
 */

/**
 * @typedef {object} Structure
 * @property {string} name
 * @property {"PERMUTATION" | "SUBSET" | "SHARES"} type
 * @property {number} first the index of its first variable
 * @property {number} most how many of its items may be in use
 * @property {string[]} labels of its items
 */

/**
 * @typedef {object} Convergence
 * @property {"BEST_VALUE" | "SHARE_OF_FRONT_BOX" | "SHARE_OF_RUN_BOX"} measure
 * @property {number} samples per estimate; 0 if the values are exact
 * @property {number[]} evaluations
 * @property {number[]} values
 */

/** @typedef {"NON_DOMINATED" | "DOMINATED" | "INFEASIBLE" | "FAILED"} Standing */
/** @typedef {{ text: string, count: number }} Cause */

/**
 * @typedef {object} Importance
 * @property {string} output
 * @property {string[]} names of the variables, by falling share
 * @property {number[]} shares
 * @property {number} explained
 * @property {string} doubt empty if there is none
 */

/**
 * A sample of all evaluations, with rows of its own.
 *
 * @typedef {object} Log
 * @property {number} size that of the result's log
 * @property {number} reused
 * @property {Cause[]} notReused
 * @property {Cause[]} causes of failure
 * @property {number[]} counts of each standing, before sampling
 * @property {Standing[]} standings
 * @property {number[]} ids negative if reused; NaN past the end of a partial log
 * @property {string[]} failures empty for a success
 * @property {Column[]} columns
 * @property {Importance[]} importances
 */

/**
 * The rows are the front, then other members of the archive. With no front, the only row, if any,
 * is the least-violating design.
 *
 * @typedef {object} Report
 * @property {string} name
 * @property {string} stopReason
 * @property {number} evaluations
 * @property {number} failures
 * @property {number} generations
 * @property {number} replayed
 * @property {boolean} diverged
 * @property {string} time
 * @property {string[]} warnings
 * @property {string[]} outlook whether the run was still improving, and whether starts agreed
 * @property {number} variableCount
 * @property {number} fieldCount that of the variables, with each structure as one
 * @property {number} constraintCount
 * @property {number} trackedCount
 * @property {number} frontSize
 * @property {number} archiveSize
 * @property {number} rowCount
 * @property {number} knee its row; -1 if the front has fewer than two members
 * @property {number[]} [samples] how many evaluations each row rests on, if the problem is noisy
 * @property {[string, string][]} settings
 * @property {Convergence} convergence
 * @property {Column[]} columns
 * @property {Structure[]} structures
 * @property {Log} log
 */

/** @type {Report} */
export const report = JSON.parse(document.getElementById("data")?.textContent ?? "");

// JSON has no NaN, so an inactive value comes as null.
for (const column of [...report.columns, ...report.log.columns]) {
  column.values = column.values.map((value) => value ?? NaN);
}
report.log.ids = report.log.ids.map((id) => id ?? NaN);

export const noisy = report.samples !== undefined;
export const objectives = report.columns.filter(
  (c) => c.role === "minimize" || c.role === "maximize",
);
export const variables = report.columns.filter((c) => c.role === "variable");
export const constraints = report.columns.filter((c) => c.role === "constraint");
export const tracked = report.columns.filter((c) => c.role === "tracked");

/**
 * @param {Column} column
 * @param {number} value
 */
export function violates({ lower = -Infinity, upper = Infinity }, value) {
  return value < lower || value > upper;
}

/** @param {number} length */
export function firstRows(length) {
  return Array.from({ length }, (_, row) => row);
}

/**
 * @param {number[]} values
 * @param {number} [count] how many of the first values to look at
 * @returns {[number, number]} of those that are active; infinite if none is
 */
export function extent(values, count = values.length) {
  let low = Infinity;
  let high = -Infinity;
  for (let i = 0; i < count; i++) {
    low = values[i] < low ? values[i] : low;
    high = values[i] > high ? values[i] : high;
  }
  return [low, high];
}
