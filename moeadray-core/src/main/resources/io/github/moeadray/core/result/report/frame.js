// The grid, ticks and titles of a plot with an x and a y axis.
import { svg } from "./dom.js";
import { clipped, roleText } from "./format.js";

/** @import { Column } from "./data.js" */
/** @import { Scale, Tick } from "./scale.js" */
/** @typedef {{ scale: Scale, title: (letters: number) => string }} FrameAxis */

/**
 * @typedef {object} Ruler
 * @property {Scale} scale
 * @property {(value: number) => number} pixel
 * @property {(fraction: number) => number} pixelAt
 * @property {(pixel: number) => number} fractionAt
 */

/** A generous width for a letter of a tick or a title. */
const LETTER_PIXELS = 6.6;

/**
 * @param {Scale} scale
 * @param {number} start the pixel of the lowest value
 * @param {number} end the pixel of the highest value
 * @returns {Ruler}
 */
export function ruler(scale, start, end) {
  return {
    scale,
    pixel: (value) => start + scale.fraction(value) * (end - start),
    pixelAt: (fraction) => start + fraction * (end - start),
    fractionAt: (pixel) => (pixel - start) / (end - start),
  };
}

/**
 * @param {Column} column
 * @returns {FrameAxis["title"]}
 */
export function columnTitle(column) {
  // An arrow would point the wrong way on a turned title.
  const role = roleText(column).replace(/^[↑↓] /, "");
  return (letters) => {
    // Where room is short, the role gives way before the name does.
    const shown = [role, role.replace(/^(min|max)imize$/, "$1")].find(
      (text) => column.name.length + text.length + 3 <= letters,
    );
    return shown ? `${column.name} (${shown})` : clipped(column.name, letters);
  };
}

/** @param {Tick[]} ticks */
export function widestTick(ticks) {
  return LETTER_PIXELS * Math.max(1, ...ticks.map(({ text }) => text.length));
}

/**
 * Draws the frame into an SVG element, replacing what it held.
 *
 * @param {SVGSVGElement} layer
 * @param {FrameAxis} across
 * @param {FrameAxis} up
 * @param {number} padding pixels between the frame and the extreme values
 * @returns {{ x: Ruler, y: Ruler }}
 */
export function drawFrame(layer, across, up, padding) {
  const { width, height } = layer.getBoundingClientRect();
  const top = 6;
  const bottom = height - 40;
  const yTicks = up.scale.ticks(Math.max(3, (bottom - top) / 55));
  const left = Math.round(28 + widestTick(yTicks));
  const tickWidth = widestTick(across.scale.ticks(6));
  const right = width - Math.max(4, tickWidth / 2 - padding);
  const xTicks = across.scale.ticks(Math.max(2, (right - left) / Math.max(75, tickWidth * 1.6)));
  const x = ruler(across.scale, left + padding, right - padding);
  const y = ruler(up.scale, bottom - padding, top + padding);

  layer.replaceChildren();
  let free = -Infinity;
  for (const tick of xTicks) {
    const at = Math.round(x.pixel(tick.value)) + 0.5;
    const halfWidth = widestTick([tick]) / 2;
    layer.append(svg("line", { class: "grid", x1: at, x2: at, y1: top, y2: bottom }));
    if (at - halfWidth >= free) {
      layer.append(svg("text", { x: at, y: bottom + 15, "text-anchor": "middle" }, tick.text));
      free = at + halfWidth;
    }
  }
  for (const { value, text } of yTicks) {
    const at = Math.round(y.pixel(value)) + 0.5;
    layer.append(
      svg("line", { class: "grid", x1: left, x2: right, y1: at, y2: at }),
      svg("text", { x: left - 6, y: at + 4, "text-anchor": "end" }, text),
    );
  }
  const title = { class: "axis-title", "text-anchor": "middle" };
  const lettersIn = (/** @type {number} */ pixels) => Math.floor(pixels / LETTER_PIXELS);
  layer.append(
    svg("path", {
      class: "spine",
      d: `M${left + 0.5} ${top}V${Math.round(bottom) + 0.5}H${right}`,
    }),
    svg(
      "text",
      { ...title, x: (left + right) / 2, y: height - 5 },
      across.title(lettersIn(right - left)),
    ),
    svg(
      "text",
      { ...title, transform: `translate(12 ${(top + bottom) / 2}) rotate(-90)` },
      up.title(lettersIn(bottom - top)),
    ),
  );
  return { x, y };
}
