// The scatter plot of any two columns.
import { FILTERED_OUT, rowColours } from "./colours.js";
import { firstRows, objectives, report } from "./data.js";
import { byId, find, freshCanvas, svg, whenSized } from "./dom.js";
import { plottedVariables } from "./fields.js";
import { columnTitle, drawFrame } from "./frame.js";
import { limitsBetween, stretchOf } from "./limits.js";
import { columnPicker } from "./picker.js";
import { addTooltip, followPress, hoverAndDescribe, nearest } from "./pointer.js";
import { scaleOf } from "./scale.js";
import { passes, select, setFilters, state, stepSelection, watch } from "./state.js";

/** @import { Column } from "./data.js" */
/** @import { Ruler } from "./frame.js" */
/** @import { Spot } from "./pointer.js" */
/** @typedef {ReturnType<typeof layOutScatter>} ScatterLayout */

/**
 * A scale with room for the whole of each error bar.
 *
 * @param {Column} column
 */
function scaleWithErrors(column) {
  if (!column.errors) {
    return scaleOf(column, state.rowCount);
  }
  const values = firstRows(state.rowCount).flatMap((row) => barEnds(column, row));
  return scaleOf({ ...column, values }, values.length);
}

/**
 * @param {Column} column
 * @param {number} row
 */
function barEnds({ values, errors }, row) {
  return [-2, 2].map((times) => values[row] + times * (errors?.[row] ?? 0));
}

/**
 * @param {Column} across
 * @param {Column} up
 */
function layOutScatter(across, up) {
  // The note takes its room from the plot, so it comes before the plot is measured.
  byId("error-note").hidden = !across.errors && !up.errors;
  const [xAxis, yAxis] = [across, up].map((column) => ({
    scale: scaleWithErrors(column),
    title: columnTitle(column),
  }));
  const { x, y } = drawFrame(find("scatter-axes", SVGSVGElement), xAxis, yAxis, 14);
  const spots = firstRows(state.rowCount).map((row) => ({
    x: x.pixel(across.values[row]),
    y: y.pixel(up.values[row]),
  }));
  const kneeLabel = spotBeside(spots[Math.max(0, report.knee)], spots, x, y);
  return { across, up, x, y, spots, kneeLabel };
}

/**
 * The place for a label, at one of a point's four corners, that covers the fewest other points.
 *
 * @param {Spot} point
 * @param {Spot[]} spots
 * @param {Ruler} x
 * @param {Ruler} y
 */
function spotBeside(point, spots, x, y) {
  const corners = [-10, 19].flatMap((down) =>
    [25, -25].map((right) => ({ x: point.x + right, y: point.y + down })),
  );
  const inside = corners.filter((at) =>
    [x.fractionAt(at.x), y.fractionAt(at.y)].every((fraction) => fraction >= 0 && fraction <= 1),
  );
  /** @param {Spot} at */
  const covered = (at) =>
    spots.filter((spot) => Math.abs(spot.x - at.x) < 20 && Math.abs(spot.y - at.y + 4) < 11).length;
  return inside.sort((a, b) => covered(a) - covered(b))[0] ?? point;
}

/**
 * Draws two standard errors to each side of the shown points.
 *
 * @param {CanvasRenderingContext2D} context
 * @param {ScatterLayout} layout
 */
function drawErrorBars(context, { across, up, x, y, spots }) {
  context.beginPath();
  for (const row of state.shown) {
    if (across.errors) {
      const [left, right] = barEnds(across, row).map(x.pixel);
      context.moveTo(left, spots[row].y);
      context.lineTo(right, spots[row].y);
    }
    if (up.errors) {
      const [bottom, top] = barEnds(up, row).map(y.pixel);
      context.moveTo(spots[row].x, bottom);
      context.lineTo(spots[row].x, top);
    }
  }
  context.strokeStyle = "rgb(0 114 178 / 45%)";
  context.lineWidth = 1;
  context.stroke();
}

/** @param {ScatterLayout} layout */
function drawPoints(layout) {
  const { spots } = layout;
  const context = freshCanvas("scatter-points");
  drawErrorBars(context, layout);
  const radius = report.frontSize > 1500 ? 1.8 : report.frontSize > 300 ? 2.8 : 4;
  /** @type {(row: number, fill: string) => void} */
  const dot = (row, fill) => {
    const large = row < report.frontSize;
    context.beginPath();
    context.arc(spots[row].x, spots[row].y, large ? radius : 1.5, 0, 2 * Math.PI);
    context.fillStyle = fill;
    context.fill();
    if (large && radius > 3) {
      context.stroke();
    }
  };
  context.strokeStyle = "rgb(255 255 255 / 70%)";
  context.lineWidth = 0.6;
  firstRows(state.rowCount)
    .filter((row) => !passes(row))
    .forEach((row) => dot(row, FILTERED_OUT));
  const colourOf = rowColours();
  // Backwards, so that the front lies on top of the archive.
  [...state.shown].reverse().forEach((row) => dot(row, colourOf(row)));
}

/** @param {ScatterLayout} layout */
function drawScatterMarks({ across, up, x, y, spots, kneeLabel }) {
  const layer = find("scatter-marks", SVGSVGElement);
  layer.replaceChildren();
  if (state.filters.has(across) || state.filters.has(up)) {
    const [left, right] = stretchOf(x.scale, state.filters.get(across)).map(x.pixelAt);
    const [bottom, top] = stretchOf(y.scale, state.filters.get(up)).map(y.pixelAt);
    layer.append(
      svg("path", { class: "brush window", d: `M${left} ${top}H${right}V${bottom}H${left}z` }),
    );
  }
  if (report.knee >= 0) {
    const knee = spots[report.knee];
    layer.append(
      svg("path", { class: "knee-mark", d: `M${knee.x} ${knee.y - 8}l8 8-8 8-8-8z` }),
      svg("text", { class: "knee-label halo", ...kneeLabel, "text-anchor": "middle" }, "knee"),
    );
  }
  for (const [kind, row] of Object.entries({
    "hovered-mark": state.hovered,
    "selected-mark": state.selected,
  })) {
    if (row >= 0) {
      layer.append(
        svg("circle", {
          class: kind,
          cx: spots[row].x,
          cy: spots[row].y,
          r: row === report.knee ? 10 : 7,
        }),
      );
    }
  }
}

export function showScatter() {
  const plot = byId("scatter");
  const [first, second] =
    objectives.length > 1 ? objectives : [plottedVariables[0] ?? objectives[0], objectives[0]];
  const chosenX = columnPicker("scatter-x", first, redraw);
  const chosenY = columnPicker("scatter-y", second, redraw);
  /** @type {ScatterLayout} */
  let layout;

  function redraw() {
    layout = layOutScatter(chosenX(), chosenY());
    drawPoints(layout);
    drawScatterMarks(layout);
  }

  /** @param {Spot} at */
  const rowAt = (at) =>
    nearest(
      state.shown,
      (row) => Math.hypot(layout.spots[row].x - at.x, layout.spots[row].y - at.y),
      16,
    );

  /** @type {(from: Spot, to: Spot) => void} */
  const drag = (from, to) => {
    const { across, up, x, y } = layout;
    setFilters([
      [up, limitsBetween(up, y.scale, y.fractionAt(from.y), y.fractionAt(to.y))],
      [across, limitsBetween(across, x.scale, x.fractionAt(from.x), x.fractionAt(to.x))],
    ]);
  };

  /** @param {Spot} at */
  const click = (at) => {
    const row = rowAt(at);
    if (row >= 0) {
      select(row);
    }
  };

  whenSized(plot, redraw);
  watch(["rows"], redraw);
  watch(["filters", "colour"], () => drawPoints(layout));
  watch(["filters", "selected", "hovered"], () => drawScatterMarks(layout));
  addTooltip(plot, (at) =>
    hoverAndDescribe(at ? rowAt(at) : -1, [layout.across, layout.up, state.colour ?? layout.up]),
  );
  // On a touch screen, a drag scrolls the page.
  plot.addEventListener("pointerdown", (press) =>
    followPress(plot, press, press.pointerType === "touch" ? { click } : { drag, click }),
  );
  plot.addEventListener("keydown", (event) => {
    const along = event.key === "ArrowUp" || event.key === "ArrowDown" ? "y" : "x";
    const rows = [...state.shown].sort((a, b) => layout.spots[a][along] - layout.spots[b][along]);
    stepSelection(event, rows, state.selected);
  });
}
