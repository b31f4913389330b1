// The convergence curve.
import { extent, firstRows, noisy, objectives, report } from "./data.js";
import { byId, find, svg, whenSized } from "./dom.js";
import { counted, grouped, rounded, valueText } from "./format.js";
import { columnTitle, drawFrame } from "./frame.js";
import { addTooltip, nearest } from "./pointer.js";
import { linearScale } from "./scale.js";

function convergenceNote() {
  const { measure, values } = report.convergence;
  if (values.length === 0) {
    return "No design met all the constraints, so there is no progress to plot.";
  }
  if (noisy) {
    return "The best designs so far, by unchecked and often lucky values. The last point has the final means, so it may be worse.";
  }
  return measure === "BEST_VALUE"
    ? "The best value found so far among the designs that meet all constraints."
    : "Hypervolume scores the best designs so far; higher is better. If it still rises at the end, try a longer run.";
}

function hypervolumeMethod() {
  const { measure, samples } = report.convergence;
  const worst = measure === "SHARE_OF_FRONT_BOX" ? "the final front" : "any front of the run";
  const method =
    samples > 0 ? `estimated from ${grouped(samples)} random points` : "computed exactly";
  return `A box spans each objective from its best value to 10% of its range past the worst value on ${worst}. The hypervolume is the fraction of that box that some design matches or beats in every objective, ${method}. Each run has its own box, so do not compare runs by it.`;
}

export function showConvergence() {
  const { measure, samples, evaluations, values } = report.convergence;
  const plot = byId("convergence");
  const layer = find("convergence-curve", SVGSVGElement);
  byId("convergence-note").textContent = convergenceNote();
  if (values.length === 0) {
    plot.hidden = true;
    return;
  }
  const best = measure === "BEST_VALUE";
  byId("convergence-details").hidden = best;
  byId("convergence-method").textContent = hypervolumeMethod();
  const quantity = samples > 0 ? "hypervolume (estimate)" : "hypervolume";
  const across = { scale: linearScale(0, report.evaluations, 1), title: () => "evaluations" };
  const up = {
    scale: linearScale(...extent(values)),
    title: best ? columnTitle(objectives[0]) : () => quantity,
  };
  /** @param {number} i */
  const reading = (i) =>
    `${best ? `best ${valueText(objectives[0], values[i])}` : `${quantity} ${rounded(values[i], 4)}`} after ${counted(evaluations[i], "evaluation")}`;
  layer.ariaLabel = `Convergence, from ${reading(0)} to ${reading(values.length - 1)}`;

  /** @type {number[][]} */
  let corners = [];
  whenSized(plot, () => {
    const { x, y } = drawFrame(layer, across, up, 10);
    corners = values.map((value, i) => [x.pixel(evaluations[i]), y.pixel(value)]);
    layer.append(
      svg("polyline", { class: "curve", points: corners.join(" ") }),
      ...corners.map(([cx, cy], i) =>
        svg("circle", { class: "checkpoint", cx, cy, r: i === corners.length - 1 ? 4 : 1.8 }),
      ),
    );
  });
  addTooltip(plot, (at) =>
    at
      ? reading(nearest(firstRows(corners.length), (i) => Math.abs(corners[i][0] - at.x), Infinity))
      : "",
  );
}
