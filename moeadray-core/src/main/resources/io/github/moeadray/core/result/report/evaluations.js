// The plot of all evaluations, which opens when the reader asks for those off the front.
import { noisy, report, violates } from "./data.js";
import { byId, find, freshCanvas, html, svg, whenSized } from "./dom.js";
import { fieldText, fieldsOf, isPlottable } from "./fields.js";
import { clipped, counted, grouped } from "./format.js";
import { columnTitle, drawFrame } from "./frame.js";
import { addTooltip, nearest, spotIn } from "./pointer.js";
import { scaleOf } from "./scale.js";

/** @import { Column, Standing } from "./data.js" */
/** @import { Field } from "./fields.js" */
/** @import { Spot } from "./pointer.js" */

/**
 * In the order of the log's counts. Each has a shape of its own, so that none rests on colour.
 *
 * @type {Map<Standing, { label: string, colour: string, shape: string }>}
 */
const STANDINGS = new Map([
  [
    "NON_DOMINATED",
    {
      label: noisy ? "Of a front design" : "Non-dominated",
      colour: "#0072b2",
      shape: "m-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0",
    },
  ],
  [
    "DOMINATED",
    {
      label: noisy ? "Of another design" : "Dominated",
      colour: "#8b96a6",
      shape: "m-2 0a2 2 0 1 0 4 0a2 2 0 1 0-4 0",
    },
  ],
  ["INFEASIBLE", { label: "Infeasible", colour: "#e69f00", shape: "m0-3.5l3.3 6h-6.6z" }],
  [
    "FAILED",
    {
      label: "Failed",
      colour: "#b3172b",
      shape: "m0-1l3-3 1 1-3 3 3 3-1 1-3-3-3 3-1-1 3-3-3-3 1-1z",
    },
  ],
]);

/** @type {Column} */
const idColumn = { name: "Evaluation", role: "variable", kind: "integer", values: report.log.ids };

/** @param {number} row */
function evaluationTitle(row) {
  const id = report.log.ids[row];
  const name = Number.isNaN(id)
    ? "Late evaluation (number not kept)"
    : id < 0
      ? `Reused evaluation ${id + report.log.reused}`
      : `Evaluation ${id}`;
  return `${name}: ${STANDINGS.get(report.log.standings[row])?.label.toLowerCase()}`;
}

/**
 * @param {Field} field
 * @param {number} row
 */
function loggedText(field, row) {
  if ("members" in field || field.role === "variable") {
    return fieldText(field, row);
  }
  const value = field.values[row];
  return Number.isNaN(value)
    ? "none"
    : fieldText(field, row) + (violates(field, value) ? " (violated)" : "");
}

/** @param {number} row -1 for none */
function describeEvaluation(row) {
  const card = byId("evaluation");
  if (row < 0) {
    card.replaceChildren(html("p", { class: "hint" }, "Click a point to see its values."));
    return;
  }
  const failure = report.log.failures[row];
  const entries = fieldsOf(report.log.columns).map((field) =>
    html(
      "div",
      { class: "kind" in field && field.kind === "text" ? "text" : "" },
      html("dt", {}, html("bdi", {}, field.name)),
      html("dd", {}, loggedText(field, row)),
    ),
  );
  card.replaceChildren(
    html("h3", {}, evaluationTitle(row)),
    ...(failure ? [html("p", { class: "cause" }, failure)] : []),
    html("dl", {}, ...entries),
  );
}

/**
 * An axis that spans some rows of a column.
 *
 * @param {Column} column
 * @param {number[]} rows
 */
function loggedAxis(column, rows) {
  const scale = scaleOf({ ...column, values: rows.map((row) => column.values[row]) }, rows.length);
  const missing = column === idColumn ? "later" : column.role === "variable" ? "inactive" : "none";
  /** @param {number} count */
  const ticks = (count) =>
    scale
      .ticks(count)
      .map((tick) => (Number.isNaN(tick.value) ? { ...tick, text: missing } : tick));
  return {
    scale: { ...scale, ticks },
    title: column === idColumn ? () => column.name : columnTitle(column),
  };
}

/** @returns {Map<Standing, HTMLInputElement>} a checkbox for each standing that has rows */
function addStandingBoxes() {
  const boxes = new Map();
  [...STANDINGS].forEach(([standing, { label, colour, shape }], index) => {
    if (report.log.standings.includes(standing)) {
      const box = html("input", { type: "checkbox", id: `show-${standing.toLowerCase()}` });
      const icon = svg(
        "svg",
        { viewBox: "-5 -5 10 10", "aria-hidden": "true" },
        svg("path", { d: `M0 0${shape}`, fill: colour }),
      );
      const text = `${label} (${grouped(report.log.counts[index])})`;
      byId("standings").append(html("label", {}, box, icon, text));
      boxes.set(standing, box);
    }
  });
  return boxes;
}

/** Explains the groups, and why the first is not as large as the archive. */
function standingsGuide() {
  const [best] = report.log.counts;
  const difference =
    best > report.archiveSize
      ? `The archive has only ${grouped(report.archiveSize)} of these ${grouped(best)}, since it keeps one of the designs that tie in every objective.`
      : `The archive has ${grouped(report.archiveSize)}, since it also holds designs that came after the log was full.`;
  return [
    "Tick a group to plot it. Infeasible evaluations miss a constraint, and failed ones gave no result.",
    noisy
      ? "Each point is one sample, so a design on the front has many, and some may be infeasible."
      : "Of the rest, a design is non-dominated if no other is better in one objective and no worse in any.",
    noisy || best === report.archiveSize ? "" : difference,
  ].join(" ");
}

function evaluationsNote() {
  const { size, counts, ids } = report.log;
  const total = counts.reduce((sum, count) => sum + count);
  return [
    size < report.evaluations
      ? `To save memory, the run kept only the first ${grouped(size)} of ${counted(report.evaluations, "evaluation")}, and its best designs.`
      : "",
    ids.filter(Number.isFinite).length < total
      ? "To keep this file small, only a sample of each large group is plotted."
      : "",
    report.log.reused > 0
      ? "Evaluations reused from earlier work are included, with negative numbers on the Evaluation axis."
      : "",
  ].join(" ");
}

export function showEvaluations() {
  const { columns, standings } = report.log;
  const plot = byId("log-plot");
  const boxes = addStandingBoxes();
  const plotted = [...columns.filter(isPlottable), idColumn];
  const goals = columns.filter(({ role }) => role === "minimize" || role === "maximize");
  const initial = goals.length > 1 ? goals : [idColumn, goals[0]];
  const pickers = ["log-x", "log-y"].map((id, axis) => {
    const picker = find(id, HTMLSelectElement);
    picker.append(...plotted.map((column) => new Option(clipped(column.name, 60))));
    picker.selectedIndex = plotted.indexOf(initial[axis]);
    return picker;
  });
  const chosen = () => pickers.map((picker) => plotted[picker.selectedIndex]);
  /** @type {number[]} */
  let rows = [];
  /** @type {Map<number, Spot>} */
  let spots = new Map();
  let selected = -1;

  /** @param {number} row */
  function choose(row) {
    const spot = spots.get(row);
    selected = spot ? row : -1;
    find("log-marks", SVGSVGElement).replaceChildren(
      ...(spot ? [svg("circle", { class: "selected-mark", cx: spot.x, cy: spot.y, r: 7 })] : []),
    );
    describeEvaluation(selected);
  }

  function redraw() {
    rows = [...standings.keys()].filter((row) => boxes.get(standings[row])?.checked);
    byId("log-view").hidden = rows.length === 0;
    if (rows.length === 0) {
      return;
    }
    const [across, up] = chosen();
    const frame = find("log-axes", SVGSVGElement);
    const { x, y } = drawFrame(frame, loggedAxis(across, rows), loggedAxis(up, rows), 14);
    spots = new Map(
      rows.map((row) => [row, { x: x.pixel(across.values[row]), y: y.pixel(up.values[row]) }]),
    );
    const context = freshCanvas("log-points");
    context.globalAlpha = 0.8;
    // Backwards, so that the best lie on top.
    for (const [row, spot] of [...spots].reverse()) {
      const style = STANDINGS.get(standings[row]);
      context.fillStyle = style?.colour ?? "";
      context.fill(new Path2D(`M${spot.x} ${spot.y}${style?.shape}`));
    }
    choose(selected);
  }

  /** @param {Spot} at */
  const rowAt = (at) =>
    nearest(
      rows,
      (row) => Math.hypot((spots.get(row)?.x ?? 0) - at.x, (spots.get(row)?.y ?? 0) - at.y),
      16,
    );

  let axesChosen = false;
  for (const picker of pickers) {
    picker.addEventListener("change", () => {
      axesChosen = true;
      redraw();
    });
  }
  for (const [standing, box] of boxes) {
    box.addEventListener("change", () => {
      const best = boxes.get("NON_DOMINATED");
      if (best && rows.length === 0) {
        best.checked = true;
      }
      // Failures have no outputs, so only the variables show where they lie.
      const inputs = plotted.filter(({ role }) => role === "variable");
      if (standing === "FAILED" && !axesChosen) {
        const axes = box.checked && inputs.length > 1 ? inputs : initial;
        pickers.forEach((picker, axis) => (picker.selectedIndex = plotted.indexOf(axes[axis])));
      }
      redraw();
    });
  }
  byId("log-guide").textContent = standingsGuide();
  byId("log-guide").hidden = boxes.size === 0;
  byId("log-note").textContent = evaluationsNote();
  whenSized(byId("log-card"), redraw);
  plot.addEventListener("click", (event) => choose(rowAt(spotIn(plot, event))));
  plot.addEventListener("keydown", (event) => {
    const step = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
    if (step !== undefined && !event.altKey && !event.metaKey) {
      event.preventDefault();
      choose(rows[Math.max(0, Math.min(rows.length - 1, rows.indexOf(selected) + step))]);
    }
  });
  addTooltip(plot, (at) => {
    const row = at ? rowAt(at) : -1;
    return row < 0 ? "" : `${evaluationTitle(row)}\n${clipped(report.log.failures[row], 120)}`;
  });
}
