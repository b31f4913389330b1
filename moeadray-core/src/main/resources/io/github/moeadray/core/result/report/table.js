// The sortable table of the designs that pass the filters, a page of rows and columns at a time.
import { objectives, report } from "./data.js";
import { byId, find, html } from "./dom.js";
import { fieldRole, fieldText, fieldsOf, isInactive, sortKey } from "./fields.js";
import { clipped, exact, grouped } from "./format.js";
import { isDiscrete } from "./limits.js";
import { hover, select, state, stepSelection, watch } from "./state.js";

/** @import { Field } from "./fields.js" */

const ROWS_PER_PAGE = 50;
const COLUMNS_PER_PAGE = 30;
const MOST_LIST_LETTERS = 120;
const HEAD_PIXELS = 80;
const ROW_PIXELS = 28;

const view = {
  /** @type {Field[]} */
  columns: [],
  /** @type {Field | undefined} none for the order of the designs' numbers */
  sortedBy: undefined,
  descending: false,
  /** @type {number[]} */
  order: [],
  page: 0,
  /** @type {Map<number, HTMLElement>} the lines of this page, by row */
  lines: new Map(),
};

/** @param {Field} field */
function isList(field) {
  return "members" in field || field.kind === "text";
}

function sortRows() {
  const { sortedBy, descending } = view;
  view.order = state.shown
    .map((row) => ({ row, key: sortedBy ? sortKey(sortedBy, row) : [row] }))
    .sort((a, b) => {
      const i = a.key.findIndex((value, k) => value !== b.key[k]);
      return i < 0 ? 0 : (a.key[i] - b.key[i]) * (descending ? -1 : 1);
    })
    .map(({ row }) => row);
  [undefined, ...view.columns].forEach((column, i) => {
    byId("table-head").children[i].ariaSort =
      column !== sortedBy ? null : descending ? "descending" : "ascending";
  });
  turnTo(0);
}

/** @param {Field | undefined} column */
function headerCell(column) {
  const name = column?.name ?? "Design";
  const button = html(
    "button",
    { type: "button", title: name },
    html("span", {}, name),
    html("small", {}, column ? fieldRole(column) : "number"),
  );
  button.addEventListener("click", () => {
    // The first click puts the best on top.
    view.descending =
      view.sortedBy === column
        ? !view.descending
        : column !== undefined && "role" in column && column.role === "maximize";
    view.sortedBy = column;
    sortRows();
  });
  return html("th", { scope: "col", class: column && isList(column) ? "list" : "" }, button);
}

/** @param {number} row */
function tableLine(row) {
  const tag = row === report.knee ? " ◆ knee" : row >= report.frontSize ? " · archive" : "";
  const button = html(
    "button",
    { type: "button", class: row === report.knee ? "knee" : "" },
    `${row}${tag}`,
  );
  const cells = view.columns.map((column) => {
    const text = fieldText(column, row);
    if (isInactive(column, row)) {
      return html("td", { class: "inactive" }, text);
    }

    return isList(column)
      ? html("td", { class: "list", title: text }, clipped(text, MOST_LIST_LETTERS))
      : html(
          "td",
          { title: "members" in column || isDiscrete(column) ? text : exact(column.values[row]) },
          text,
        );
  });
  const line = html("tr", {}, html("th", { scope: "row" }, button), ...cells);
  line.addEventListener("click", () => select(row));
  line.addEventListener("pointerenter", () => hover(row));
  line.addEventListener("keydown", (event) => {
    // Left and right stay with the browser, which scrolls a wide table by them.
    if (
      event.key !== "ArrowLeft" &&
      event.key !== "ArrowRight" &&
      stepSelection(event, view.order, row)
    ) {
      view.lines.get(state.selected)?.querySelector("button")?.focus();
    }
  });
  return line;
}

/** @param {number} page */
function turnTo(page) {
  const start = page * ROWS_PER_PAGE;
  const rows = view.order.slice(start, start + ROWS_PER_PAGE);
  const end = start + rows.length;
  view.page = page;
  view.lines = new Map(rows.map((row) => [row, tableLine(row)]));
  byId("table-body").replaceChildren(...view.lines.values());
  byId("table-scroll").scrollTop = 0;
  // A range of rows, counted from 1, would be taken for the designs' numbers, which start at 0.
  byId("page").textContent =
    rows.length > 0
      ? `Page ${grouped(page + 1)} of ${grouped(Math.ceil(view.order.length / ROWS_PER_PAGE))}`
      : "No design passes the filters";
  find("previous", HTMLButtonElement).disabled = page === 0;
  find("next", HTMLButtonElement).disabled = end >= view.order.length;
  markLines();
}

function markLines() {
  const tabStop = view.lines.has(state.selected)
    ? state.selected
    : view.order[view.page * ROWS_PER_PAGE];
  for (const [row, line] of view.lines) {
    line.ariaCurrent = row === state.selected ? "true" : null;
    line.classList.toggle("hovered", row === state.hovered);
    line.querySelector("button")?.setAttribute("tabindex", row === tabStop ? "0" : "-1");
  }
}

/** Scrolls the table alone, so that the plot where the reader clicked stays put. */
function revealSelected() {
  const page = Math.floor(view.order.indexOf(state.selected) / ROWS_PER_PAGE);
  if (page >= 0 && page !== view.page) {
    turnTo(page);
  }
  markLines();
  const line = view.lines.get(state.selected);
  const box = byId("table-scroll");
  if (line) {
    const room = box.clientHeight - byId("table-head").offsetHeight;
    const top = line.offsetTop - byId("table-head").offsetHeight;
    if (top < box.scrollTop || top + line.offsetHeight > box.scrollTop + room) {
      box.scrollTop = top - 2 * line.offsetHeight;
    }
  }
}

export function showTable() {
  // Shares have a column each, unless a cap leaves most of those at zero.
  const others = fieldsOf(
    report.columns.slice(objectives.length),
    ({ type, most, labels }) => type !== "SHARES" || 2 * most < labels.length,
  );
  const columnPage = find("column-page", HTMLSelectElement);
  for (let start = 0; start < others.length; start += COLUMNS_PER_PAGE) {
    const last = others[Math.min(others.length, start + COLUMNS_PER_PAGE) - 1];
    columnPage.append(
      new Option(`${clipped(others[start].name, 20)} – ${clipped(last.name, 20)}`, String(start)),
    );
  }
  byId("column-option").hidden = others.length <= COLUMNS_PER_PAGE;
  const showColumns = () => {
    const start = Number(columnPage.value);
    view.columns = [...objectives, ...others.slice(start, start + COLUMNS_PER_PAGE)];
    byId("table-head").replaceChildren(...[undefined, ...view.columns].map(headerCell));
    sortRows();
    revealSelected();
  };
  showColumns();
  // A fixed height keeps the page still while filters change, but a short table needs less of it.
  byId("table-scroll").style.height = `${HEAD_PIXELS + ROW_PIXELS * report.rowCount}px`;
  columnPage.addEventListener("change", showColumns);
  byId("previous").addEventListener("click", () => turnTo(view.page - 1));
  byId("next").addEventListener("click", () => turnTo(view.page + 1));
  byId("table-body").addEventListener("pointerleave", () => hover(-1));
  watch(["rows", "filters"], sortRows);
  watch(["selected"], revealSelected);
  watch(["hovered"], markLines);
}
