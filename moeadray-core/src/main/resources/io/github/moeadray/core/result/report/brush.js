// One axis of the parallel coordinates, with a brush for the pointer and two sliders for the keys.
import { assign, svg } from "./dom.js";
import { valueText } from "./format.js";
import { isDiscrete, limitsBetween, stretchOf } from "./limits.js";
import { followPress, spotIn } from "./pointer.js";
import { setFilters, state } from "./state.js";

/** @import { Column } from "./data.js" */
/** @import { Ruler } from "./frame.js" */
/** @typedef {{ column: Column, x: number, y: Ruler }} ParallelAxis */

const STEPS_PER_AXIS = 20;
const GRIP_PIXELS = 5;
const KEY_STEPS = new Map([
  ["ArrowUp", 1],
  ["ArrowRight", 1],
  ["ArrowDown", -1],
  ["ArrowLeft", -1],
  ["PageUp", 5],
  ["PageDown", -5],
  ["End", Infinity],
  ["Home", -Infinity],
]);

/**
 * Moves one side of an axis's filter, as far as the other side or the axis's end.
 *
 * @param {ParallelAxis} axis
 * @param {"low" | "high"} side
 * @param {number} steps upwards
 */
function slideLimit({ column, y: { scale } }, side, steps) {
  const old = state.filters.get(column) ?? { low: -Infinity, high: Infinity };
  const [from, to] = stretchOf(scale, old);
  const at = Math.max(0, Math.min(1, (side === "low" ? from : to) + steps / STEPS_PER_AXIS));
  let limit = limitsBetween(column, scale, at, side === "low" ? 1 : 0)[side];
  if (isDiscrete(column) && Number.isFinite(limit) && limit === old[side]) {
    // The step was shorter than the gap between two values.
    limit = Math.max(scale.low, Math.min(scale.high, limit + Math.sign(steps)));
  }
  const moved =
    side === "low"
      ? { low: limit <= scale.low ? -Infinity : Math.min(limit, old.high) }
      : { high: limit >= scale.high ? Infinity : Math.max(limit, old.low) };
  setFilters([[column, { ...old, ...moved }]]);
}

/**
 * A drag on a brush's end moves that end, one inside it moves it whole, and any other starts anew.
 *
 * @param {ParallelAxis} axis
 * @param {HTMLElement} plot
 * @param {PointerEvent} press
 */
function dragBrush({ column, y }, plot, press) {
  const pressed = spotIn(plot, press).y;
  const start = y.fractionAt(pressed);
  const filtered = state.filters.has(column);
  const [low, high] = stretchOf(y.scale, state.filters.get(column));
  /** @type {(end: number) => boolean} */
  const grips = (end) => filtered && Math.abs(y.pixelAt(end) - pressed) <= GRIP_PIXELS;
  const anchor = grips(low) ? high : grips(high) ? low : start;
  const moving = filtered && anchor === start && start > low && start < high;
  followPress(plot, press, {
    drag(_, to) {
      const end = y.fractionAt(to.y);
      const shift = Math.max(-low, Math.min(1 - high, end - start));
      const [one, other] = moving ? [low + shift, high + shift] : [anchor, end];
      setFilters([[column, limitsBetween(column, y.scale, one, other)]]);
    },
    click: () => setFilters([[column, undefined]]),
  });
}

/**
 * @param {ParallelAxis} axis
 * @param {HTMLElement} plot
 * @returns {{ element: SVGGElement, update: () => void }} update shows the present filter
 */
export function brushedAxis(axis, plot) {
  const { column, x, y } = axis;
  const [bottom, top] = [0, 1].map(y.pixelAt);
  const brush = svg("rect", { class: "brush", x: -7, width: 14, rx: 2 });
  const track = svg("rect", {
    class: "track",
    x: -12,
    width: 24,
    y: top - 10,
    height: bottom - top + 20,
  });
  track.addEventListener("pointerdown", (press) => {
    press.stopPropagation();
    dragBrush(axis, plot, press);
  });
  const sides = /** @type {const} */ (["low", "high"]);
  const handles = sides.map((side) => {
    const handle = svg("rect", {
      class: "handle",
      x: -7,
      width: 14,
      height: 4,
      rx: 2,
      tabindex: 0,
      role: "slider",
      "aria-label": `${side === "low" ? "Lower" : "Upper"} limit of ${column.name}`,
      "aria-orientation": "vertical",
    });
    handle.addEventListener("keydown", (event) => {
      const steps = KEY_STEPS.get(event.key);
      if (steps !== undefined) {
        event.preventDefault();
        slideLimit(axis, side, steps);
      } else if (event.key === "Escape") {
        setFilters([[column, undefined]]);
      }
    });
    return handle;
  });
  const ticks = y.scale
    .ticks(4)
    .flatMap(({ value, text }) => [
      svg("path", { class: "spine", d: `M-4 ${y.pixel(value)}h4` }),
      svg("text", { class: "halo", x: -9, y: y.pixel(value) + 4, "text-anchor": "end" }, text),
    ]);
  const spine = svg("path", { class: "spine", d: `M0 ${top}V${bottom}` });
  const element = svg(
    "g",
    { class: "axis", transform: `translate(${x} 0)` },
    spine,
    ...ticks,
    brush,
    ...handles,
    track,
  );

  const update = () => {
    const limits = state.filters.get(column);
    const stretch = stretchOf(y.scale, limits);
    const [from, to] = stretch.map(y.pixelAt);
    element.classList.toggle("filtered", limits !== undefined);
    assign(brush, { y: Math.min(from, to), height: Math.abs(from - to) });
    sides.forEach((side, i) => {
      const limit = limits?.[side] ?? Infinity;
      assign(handles[i], {
        y: side === "low" ? from : to - 4,
        "aria-valuenow": Math.round(100 * stretch[i]),
        "aria-valuetext": Number.isFinite(limit) ? valueText(column, limit) : "none",
      });
    });
  };
  update();
  return { element, update };
}
