// The card with every value of the selected design.
import { constraints, objectives, report, tracked, variables, violates } from "./data.js";
import { byId, find, html } from "./dom.js";
import { fieldRole, fieldText, fieldsOf, isInactive, itemsOf } from "./fields.js";
import { compact, counted, exact, roleText } from "./format.js";
import { isDiscrete } from "./limits.js";
import { select, state, watch } from "./state.js";

/** @import { Column } from "./data.js" */
/** @import { Field, Whole } from "./fields.js" */

/**
 * @param {Whole} whole
 * @param {boolean} unrounded
 */
function structureEntry(whole, unrounded) {
  const items = itemsOf(whole, state.selected);
  const largest = items[0]?.share ?? 1;
  const entries = items.map(({ label, share }) => {
    const entry = html("li", {}, html("bdi", {}, label));
    if (share !== undefined) {
      entry.append(html("span", {}, unrounded ? exact(share) : compact(share, 4)));
      entry.style.backgroundSize = `${(100 * share) / largest}% 100%`;
    }
    return entry;
  });
  const list = html(whole.type === "PERMUTATION" ? "ol" : "ul", {}, ...entries);
  return html(
    "div",
    { class: `structure ${fieldRole(whole)}` },
    html("dt", {}, html("bdi", {}, whole.name), html("small", {}, fieldRole(whole))),
    html("dd", {}, entries.length > 0 ? list : "none"),
  );
}

/**
 * @param {Field} field
 * @param {boolean} unrounded
 */
function designEntry(field, unrounded) {
  if (isInactive(field, state.selected)) {
    const text = html("dd", { class: "inactive" }, fieldText(field, state.selected));
    return html("div", {}, html("dt", {}, html("bdi", {}, field.name)), text);
  }
  return "members" in field ? structureEntry(field, unrounded) : columnEntry(field, unrounded);
}

/**
 * @param {Column} column
 * @param {boolean} unrounded
 */
function columnEntry(column, unrounded) {
  const value = column.values[state.selected];
  const violated = violates(column, value);
  const error = column.errors?.[state.selected];
  const shown =
    unrounded && !isDiscrete(column)
      ? exact(value) + (error ? ` ± ${exact(error)}` : "")
      : fieldText(column, state.selected);
  const name = html("dt", {}, html("bdi", {}, column.name));
  if (column.role !== "variable") {
    name.append(html("small", {}, roleText(column)));
  }
  return html(
    "div",
    { class: violated ? "violated" : column.kind === "text" ? "text" : "" },
    name,
    html("dd", {}, violated ? `${shown} (violated)` : shown),
  );
}

export function showDesign() {
  const unrounded = find("exact", HTMLInputElement);
  const groups = Object.entries({
    Objectives: objectives,
    Constraints: constraints,
    Tracked: tracked,
    Variables: fieldsOf(variables),
  });
  const fill = () => {
    const atKnee = state.selected === report.knee;
    const title = byId("design-title");
    title.textContent = report.frontSize === 0 ? "Closest to feasible" : `Design ${state.selected}`;
    if (atKnee) {
      title.append(html("span", { class: "knee" }, " ◆ knee"));
    }
    if (report.samples) {
      title.append(html("small", {}, ` · ${counted(report.samples[state.selected], "sample")}`));
    }
    byId("to-knee").hidden = atKnee || report.knee < 0;
    byId("design").replaceChildren(
      ...groups
        .filter(([, columns]) => columns.length > 0)
        .flatMap(([heading, columns]) => [
          html("h3", {}, heading),
          html("dl", {}, ...columns.map((column) => designEntry(column, unrounded.checked))),
        ]),
    );
  };
  fill();
  watch(["selected"], fill);
  unrounded.addEventListener("change", fill);
  byId("to-knee").addEventListener("click", () => {
    select(report.knee);
    byId("design").focus();
  });
}
