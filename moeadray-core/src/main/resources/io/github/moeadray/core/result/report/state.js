// What the reader has chosen. The views change it here and hear of each other's changes here.
import { firstRows, report } from "./data.js";
import { tellingColumn } from "./telling.js";

/** @import { Column } from "./data.js" */
/** @typedef {{ low: number, high: number }} Limits inclusive; infinite where open */
/** @typedef {"rows" | "filters" | "colour" | "selected" | "hovered"} Change */

export const state = {
  /** How many of the first rows are in play: the front's, or all. */
  rowCount: report.frontSize,
  /** The rows in play that pass every filter. */
  shown: firstRows(report.frontSize),
  /** @type {Map<Column, Limits>} */
  filters: new Map(),
  colour: tellingColumn(),
  selected: Math.max(0, report.knee),
  /** The row under the pointer, or -1. */
  hovered: -1,
};

/** @type {{ changes: Change[], react: () => void }[]} */
const watchers = [];

/**
 * @param {Change[]} changes
 * @param {() => void} react
 */
export function watch(changes, react) {
  watchers.push({ changes, react });
}

/** @param {Change} change */
function announce(change) {
  watchers.filter(({ changes }) => changes.includes(change)).forEach(({ react }) => react());
}

/** @param {number} row */
export function passes(row) {
  for (const [{ values }, { low, high }] of state.filters) {
    // An inactive value lies within no limits.
    if (!(values[row] >= low && values[row] <= high)) {
      return false;
    }
  }
  return true;
}

/** @param {"rows" | "filters"} change */
function refilter(change) {
  state.shown = firstRows(state.rowCount).filter(passes);
  state.hovered = -1;
  announce(change);
}

/** @param {[Column, Limits | undefined][]} filters without limits, a column's filter is removed */
export function setFilters(filters) {
  for (const [column, limits] of filters) {
    if (limits === undefined || (limits.low === -Infinity && limits.high === Infinity)) {
      state.filters.delete(column);
    } else {
      state.filters.set(column, limits);
    }
  }
  refilter("filters");
}

export function clearFilters() {
  state.filters.clear();
  refilter("filters");
}

/** @param {boolean} included */
export function includeArchive(included) {
  state.rowCount = included ? report.rowCount : report.frontSize;
  if (state.selected >= state.rowCount) {
    select(Math.max(0, report.knee));
  }
  refilter("rows");
}

/** @param {Column | undefined} column */
export function colourBy(column) {
  state.colour = column;
  announce("colour");
}

/** @param {number} row */
export function select(row) {
  state.selected = row;
  announce("selected");
}

/** @param {number} row */
export function hover(row) {
  if (row !== state.hovered) {
    state.hovered = row;
    announce("hovered");
  }
}

/**
 * Moves the selection through some rows as an arrow, Home or End key asks.
 *
 * @param {KeyboardEvent} event
 * @param {number[]} rows
 * @param {number} from the row to step from
 * @returns {boolean} whether the key was one of those
 */
export function stepSelection(event, rows, from) {
  const at = rows.indexOf(from);
  const target = new Map([
    ["ArrowLeft", at - 1],
    ["ArrowUp", at - 1],
    ["ArrowRight", at + 1],
    ["ArrowDown", at + 1],
    ["Home", 0],
    ["End", rows.length - 1],
  ]).get(event.key);
  if (target === undefined || rows.length === 0 || event.altKey || event.metaKey) {
    return false;
  }
  event.preventDefault();
  select(rows[Math.max(0, Math.min(rows.length - 1, target))]);
  return true;
}
