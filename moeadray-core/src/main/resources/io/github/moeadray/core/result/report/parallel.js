// The parallel coordinates: which axes they have, and which lines stand out.
import { brushedAxis } from "./brush.js";
import { FILTERED_OUT, rowColours } from "./colours.js";
import { firstRows, objectives, report } from "./data.js";
import { byId, find, html, svg, whenSized } from "./dom.js";
import { isPlottable, partType } from "./fields.js";
import { roleText } from "./format.js";
import { ruler, widestTick } from "./frame.js";
import { cornersOf, drawLines } from "./lines.js";
import { columnPicker } from "./picker.js";
import { addTooltip, followPress, hoverAndDescribe, nearest } from "./pointer.js";
import { scaleOf } from "./scale.js";
import { select, setFilters, state, watch } from "./state.js";

/** @import { ParallelAxis } from "./brush.js" */
/** @import { Column } from "./data.js" */
/** @import { Spot } from "./pointer.js" */

const COMFORTABLE_AXES = 10;
const LEAST_AXIS_PIXELS = 72;
const MOST_WRAPPED_TITLE_PIXELS = 140;
// A word must fit a phone's screen.
const MOST_WORD_PIXELS = 280;
const TITLE_PADDING_PIXELS = 10;

/**
 * The width in which a title fits on about two lines, with its words whole.
 *
 * @param {Column} column
 */
function titleWidth(column) {
  const context = /** @type {CanvasRenderingContext2D} */ (html("canvas").getContext("2d"));
  const { fontSize, fontFamily } = getComputedStyle(byId("parallel-titles"));
  context.font = `bold ${fontSize} ${fontFamily}`;
  /** @param {string} text */
  const width = (text) => context.measureText(text).width;
  const words = `${column.name} ${roleText(column)}`.split(" ").map(width);
  return (
    TITLE_PADDING_PIXELS +
    Math.max(
      Math.min(MOST_WRAPPED_TITLE_PIXELS, width(column.name) / 2),
      Math.min(MOST_WORD_PIXELS, Math.max(...words)),
    )
  );
}

/**
 * All columns if they fit; otherwise the objectives, made up to six with the next columns. Of a
 * structure's columns only shares count, and only if all fit.
 */
function firstAxes() {
  const withShares = report.columns.filter(
    (column) => isPlottable(column) && partType(column) !== "SUBSET",
  );
  const columns =
    withShares.length <= COMFORTABLE_AXES
      ? withShares
      : withShares.filter((column) => !partType(column));
  return columns.slice(
    0,
    columns.length <= COMFORTABLE_AXES ? undefined : Math.max(6, objectives.length),
  );
}

/**
 * Widens the plot if its axes need more room than the page has, and places them.
 *
 * @param {HTMLElement} plot
 * @param {Column[]} columns
 * @returns {ParallelAxis[]}
 */
function placeAxes(plot, columns) {
  const scales = columns.map((column) => scaleOf(column, state.rowCount));
  const tickWidths = scales.map((scale) => widestTick(scale.ticks(4)) + 12);
  const leastGap = Math.max(LEAST_AXIS_PIXELS, ...tickWidths, ...columns.map(titleWidth));
  const indent = Math.max(0, tickWidths[0] - leastGap / 2);
  const titles = byId("parallel-titles").style;
  titles.paddingLeft = `${indent}px`;
  titles.minWidth = plot.style.minWidth = `${indent + leastGap * columns.length}px`;
  const gap = (plot.clientWidth - indent) / columns.length;
  return columns.map((column, i) => ({
    column,
    x: Math.round(indent + gap * (i + 0.5)) + 0.5,
    y: ruler(scales[i], plot.clientHeight - 12, 12),
  }));
}

/** @param {ParallelAxis[]} axes */
function drawLineMarks(axes) {
  const marks = Object.entries({
    "knee-line": report.knee,
    "selected-mark": state.selected === report.knee ? -1 : state.selected,
    "hovered-mark": state.hovered,
  });
  find("parallel-marks", SVGSVGElement).replaceChildren(
    ...marks
      .filter(([, row]) => row >= 0)
      .flatMap(([kind, row]) =>
        ["casing", kind].map((name) =>
          svg("polyline", { class: name, points: cornersOf(axes, row).join(" ") }),
        ),
      ),
  );
}

/**
 * @param {ParallelAxis[]} axes
 * @param {Spot} at
 * @returns {{ row: number, between: Column[] }} the nearest line, or -1, and the axes beside it
 */
function lineAt(axes, at) {
  const next = axes.findIndex(({ x }) => x > at.x);
  if (next < 1) {
    return { row: -1, between: [] };
  }
  const [left, right] = axes.slice(next - 1);
  const along = (at.x - left.x) / (right.x - left.x);
  /** @param {number} row */
  const height = (row) =>
    left.y.pixel(left.column.values[row]) * (1 - along) +
    right.y.pixel(right.column.values[row]) * along;
  return {
    row: nearest(state.shown, (row) => Math.abs(height(row) - at.y), 6),
    between: [left.column, right.column],
  };
}

/**
 * @param {Column} column
 * @param {(() => void) | undefined} remove
 */
function axisTitle(column, remove) {
  const title = html(
    "div",
    { title: column.name },
    html("strong", {}, column.name),
    html("small", {}, roleText(column)),
  );
  if (remove) {
    const button = html(
      "button",
      { type: "button", "aria-label": `Remove the axis ${column.name}` },
      "×",
    );
    button.addEventListener("click", remove);
    title.append(button);
  }
  return title;
}

export function showParallel() {
  const plot = byId("parallel");
  const addButton = find("add-axis", HTMLButtonElement);
  const columns = new Set(firstAxes());
  const next = report.columns.find((c) => !columns.has(c) && isPlottable(c));
  const toAdd = columnPicker("new-axis", next ?? objectives[0], offerAxis);
  /** @type {ParallelAxis[]} */
  let axes = [];
  /** @type {ReturnType<typeof brushedAxis>[]} */
  let brushes = [];
  let contextDrawn = false;

  function offerAxis() {
    addButton.disabled = columns.has(toAdd());
  }

  function drawRows() {
    const filtering = state.filters.size > 0;
    if (filtering && !contextDrawn) {
      drawLines("parallel-context", axes, firstRows(state.rowCount), () => FILTERED_OUT);
      contextDrawn = true;
    }
    byId("parallel-context").style.opacity = filtering ? "1" : "0";
    drawLines("parallel-lines", axes, state.shown, rowColours());
  }

  /** @param {Column} column */
  function removeAxis(column) {
    columns.delete(column);
    setFilters([[column, undefined]]);
    redraw();
    byId("new-axis").focus();
  }

  function redraw() {
    axes = placeAxes(plot, [...columns]);
    brushes = axes.map((axis) => brushedAxis(axis, plot));
    find("parallel-axes", SVGSVGElement).replaceChildren(...brushes.map(({ element }) => element));
    byId("parallel-titles").replaceChildren(
      ...axes.map(({ column }) =>
        axisTitle(column, axes.length > 2 ? () => removeAxis(column) : undefined),
      ),
    );
    contextDrawn = false;
    drawRows();
    drawLineMarks(axes);
    offerAxis();
  }

  /** @param {Spot} at */
  function click(at) {
    const { row } = lineAt(axes, at);
    if (row >= 0) {
      select(row);
    }
  }

  whenSized(byId("parallel-scroll"), redraw);
  watch(["rows"], redraw);
  watch(["filters", "colour"], drawRows);
  watch(["filters"], () => brushes.forEach(({ update }) => update()));
  watch(["filters", "selected", "hovered"], () => drawLineMarks(axes));
  addTooltip(plot, (at) => {
    const { row, between } = lineAt(axes, at ?? { x: -1, y: -1 });
    return hoverAndDescribe(row, between);
  });
  plot.addEventListener("pointerdown", (press) => followPress(plot, press, { click }));
  addButton.addEventListener("click", () => {
    columns.add(toAdd());
    redraw();
    byId("parallel-scroll").scrollLeft = plot.clientWidth;
    byId("new-axis").focus();
  });
}
