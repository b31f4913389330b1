// Colours that readers with any common colour blindness can tell apart.
import { html } from "./dom.js";
import { clipped, valueText } from "./format.js";
import { activeScale } from "./scale.js";
import { state } from "./state.js";

/** Viridis (Smith and van der Walt), short of the yellow end, which is too pale on white. */
const RAMP = [
  [68, 1, 84],
  [70, 50, 126],
  [54, 92, 141],
  [39, 127, 142],
  [31, 161, 135],
  [74, 193, 109],
  [160, 218, 57],
];

/** The palette of Okabe and Ito, without yellow and the vermilion that marks the knee. */
const CATEGORIES = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#000000"];

export const FILTERED_OUT = "#d9dee6";
const UNCOLOURED = CATEGORIES[0];
const INACTIVE = "#8d96a3";

/** @param {number} fraction */
function rampAt(fraction) {
  const position = fraction * (RAMP.length - 1);
  const stop = Math.min(RAMP.length - 2, Math.floor(position));
  const channels = RAMP[stop].map((from, i) =>
    Math.round(from + (RAMP[stop + 1][i] - from) * (position - stop)),
  );
  return `rgb(${channels.join(" ")})`;
}

/** The labels of the colouring column, if each can have a colour of its own. */
function categories() {
  const labels = state.colour?.labels;
  return labels !== undefined && labels.length <= CATEGORIES.length ? labels : undefined;
}

/** @returns {(row: number) => string} */
export function rowColours() {
  if (!state.colour) {
    return () => UNCOLOURED;
  }
  const { values } = state.colour;
  const scale = activeScale(state.colour, state.rowCount);
  /** @type {(value: number) => string} */
  const colourOf = categories()
    ? (value) => CATEGORIES[value]
    : (value) => rampAt(scale.fraction(value));
  return (row) => (Number.isNaN(values[row]) ? INACTIVE : colourOf(values[row]));
}

/** @returns {(Node | string)[]} */
export function legendParts() {
  const column = state.colour;
  if (!column) {
    return [];
  }
  /** @type {(kind: string, background: string) => HTMLElement} */
  const sample = (kind, background) => {
    const element = html("span", { class: kind });
    element.style.background = background;
    return element;
  };
  const values = column.values.slice(0, state.rowCount);
  const inactive = values.some(Number.isNaN) ? [sample("swatch", INACTIVE), "inactive"] : [];
  if (values.every(Number.isNaN)) {
    return inactive;
  }
  const labels = categories();
  if (labels) {
    return [
      ...labels.flatMap((label, i) => [sample("swatch", CATEGORIES[i]), clipped(label, 14)]),
      ...inactive,
    ];
  }
  const { low, high } = activeScale(column, state.rowCount);
  const [from, to] = [low, high].map((value) => clipped(valueText(column, value), 24));
  const stops = RAMP.map((channels) => `rgb(${channels.join(" ")})`);
  return low === high
    ? [sample("swatch", rampAt(0.5)), from, ...inactive]
    : [from, sample("ramp", `linear-gradient(90deg, ${stops.join()})`), to, ...inactive];
}
