// A drop-down list of the columns.
import { constraints, objectives, report, tracked } from "./data.js";
import { find, html } from "./dom.js";
import { plottedVariables } from "./fields.js";
import { clipped } from "./format.js";

/** @import { Column } from "./data.js" */

/**
 * @param {string} id
 * @param {Column} initial
 * @param {(column: Column) => void} [picked]
 * @returns {() => Column} reads the present choice
 */
export function columnPicker(id, initial, picked) {
  const list = find(id, HTMLSelectElement);
  const indexes = new Map(report.columns.map((column, index) => [column, String(index)]));
  for (const [label, columns] of Object.entries({
    Objectives: objectives,
    Constraints: constraints,
    Tracked: tracked,
    Variables: plottedVariables,
  })) {
    if (columns.length > 0) {
      const options = columns.map(
        (column) => new Option(clipped(column.name, 60), indexes.get(column)),
      );
      list.append(html("optgroup", { label }, ...options));
    }
  }
  list.value = indexes.get(initial) ?? "";
  const chosen = () => report.columns[Number(list.value)];
  list.addEventListener("change", () => picked?.(chosen()));
  return chosen;
}
