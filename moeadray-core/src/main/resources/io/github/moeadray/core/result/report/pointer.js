// Pointer gestures and the tooltip, shared by the plots.
import { byId } from "./dom.js";
import { fieldText } from "./fields.js";
import { clipped } from "./format.js";
import { hover } from "./state.js";

/** @import { Column } from "./data.js" */
/** @typedef {{ x: number, y: number }} Spot in pixels from a plot's corner */

const LEAST_DRAG_PIXELS = 4;

/**
 * @param {Element} plot
 * @param {MouseEvent} event
 * @returns {Spot}
 */
export function spotIn(plot, event) {
  const { left, top } = plot.getBoundingClientRect();
  return { x: event.clientX - left, y: event.clientY - top };
}

/**
 * Follows a press to its release, as either a drag or a click.
 *
 * @param {HTMLElement} plot
 * @param {PointerEvent} press
 * @param {{ drag?: (from: Spot, to: Spot) => void, click: (at: Spot) => void }} gesture
 */
export function followPress(plot, press, gesture) {
  if (press.button !== 0) {
    return;
  }
  const from = spotIn(plot, press);
  const listening = new AbortController();
  const { signal } = listening;
  let dragged = false;
  /** @param {PointerEvent} event */
  const move = (event) => {
    const to = spotIn(plot, event);
    dragged ||= Math.hypot(to.x - from.x, to.y - from.y) >= LEAST_DRAG_PIXELS;
    if (dragged) {
      gesture.drag?.(from, to);
    }
  };
  const release = () => {
    listening.abort();
    if (!dragged) {
      gesture.click(from);
    }
  };
  plot.setPointerCapture(press.pointerId);
  plot.addEventListener("pointermove", move, { signal });
  plot.addEventListener("pointerup", release, { signal });
  plot.addEventListener("pointercancel", () => listening.abort(), { signal });
}

/**
 * @param {Element} plot
 * @param {(at: Spot | undefined) => string} describe gets no spot when the pointer leaves or drags;
 *     an empty text hides the tooltip
 */
export function addTooltip(plot, describe) {
  const tooltip = byId("tooltip");
  /** @param {Event} event */
  const update = (event) => {
    const pointer = /** @type {PointerEvent} */ (event);
    const resting = event.type === "pointermove" && pointer.buttons === 0;
    tooltip.textContent = describe(resting ? spotIn(plot, pointer) : undefined);
    tooltip.hidden = tooltip.textContent === "";
    tooltip.style.left = `${Math.min(pointer.clientX + 14, innerWidth - tooltip.offsetWidth - 24)}px`;
    tooltip.style.top = `${Math.min(pointer.clientY + 14, innerHeight - tooltip.offsetHeight - 8)}px`;
  };
  plot.addEventListener("pointermove", update);
  plot.addEventListener("pointerleave", update);
}

/**
 * Highlights a row in every view and returns its tooltip.
 *
 * @param {number} row -1 for none
 * @param {Column[]} columns
 */
export function hoverAndDescribe(row, columns) {
  hover(row);
  if (row < 0) {
    return "";
  }
  const lines = [...new Set(columns)].map(
    (column) => `${clipped(column.name, 24)}: ${clipped(fieldText(column, row), 30)}`,
  );
  return [`Design ${row}`, ...lines].join("\n");
}

/**
 * @param {number[]} candidates
 * @param {(candidate: number) => number} distance
 * @param {number} reach
 * @returns {number} the nearest candidate within reach, or -1
 */
export function nearest(candidates, distance, reach) {
  let best = -1;
  let least = reach;
  for (const candidate of candidates) {
    const away = distance(candidate);
    if (away < least) {
      best = candidate;
      least = away;
    }
  }
  return best;
}
