// Draws the lines of the parallel coordinates, a share in each frame, so the page stays responsive.
import { freshCanvas } from "./dom.js";

/** @import { ParallelAxis } from "./brush.js" */

const SEGMENTS_PER_FRAME = 4000;

/** @type {Map<string, number>} */
const pendingFrames = new Map();

/**
 * The corners of a row's line.
 *
 * @param {ParallelAxis[]} axes
 * @param {number} row
 */
export function cornersOf(axes, row) {
  return axes.map(({ column, x, y }) => [x, y.pixel(column.values[row])]);
}

/**
 * Starts a canvas afresh, dropping any drawing still under way on it.
 *
 * @param {string} id
 * @param {ParallelAxis[]} axes
 * @param {number[]} rows
 * @param {(row: number) => string} colourOf
 */
export function drawLines(id, axes, rows, colourOf) {
  cancelAnimationFrame(pendingFrames.get(id) ?? 0);
  const context = freshCanvas(id);
  context.globalAlpha = Math.max(0.14, Math.min(0.9, 6.5 / Math.sqrt(rows.length)));
  // Lines of one device pixel are drawn many times faster than wider ones.
  context.lineWidth = rows.length > 500 ? 1 / devicePixelRatio : 1.2;
  // Rows are sorted, so drawing them in turn would bury one end of the front under the other.
  const queue = [...rows].sort((a, b) => ((a * 0.618034) % 1) - ((b * 0.618034) % 1));
  const drawShare = () => {
    for (const row of queue.splice(0, Math.ceil(SEGMENTS_PER_FRAME / axes.length))) {
      context.beginPath();
      cornersOf(axes, row).forEach(([x, y]) => context.lineTo(x, y));
      context.strokeStyle = colourOf(row);
      context.stroke();
    }
    context.canvas.ariaBusy = String(queue.length > 0);
    if (queue.length > 0) {
      pendingFrames.set(id, requestAnimationFrame(drawShare));
    }
  };
  drawShare();
}
