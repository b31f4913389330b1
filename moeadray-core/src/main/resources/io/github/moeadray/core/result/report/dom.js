// Makes elements. Text only ever becomes text nodes and attribute values, never markup.

/** @typedef {Record<string, string | number>} Attributes */

/**
 * @template {Element} T
 * @param {string} id
 * @param {new () => T} type
 */
export function find(id, type) {
  const element = document.getElementById(id);
  if (!(element instanceof type)) {
    throw new Error(`The page has no ${type.name} with the id ${id}`);
  }
  return element;
}

/** @param {string} id */
export function byId(id) {
  return find(id, HTMLElement);
}

/**
 * @template {Element} T
 * @param {T} element
 * @param {Attributes} attributes
 */
export function assign(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, String(value));
  }
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Attributes} attributes
 * @param {(Node | string)[]} children
 */
export function html(tag, attributes = {}, ...children) {
  const element = assign(document.createElement(tag), attributes);
  element.append(...children);
  return element;
}

/**
 * @template {keyof SVGElementTagNameMap} K
 * @param {K} tag
 * @param {Attributes} attributes
 * @param {(Node | string)[]} children
 */
export function svg(tag, attributes = {}, ...children) {
  const element = assign(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes);
  element.append(...children);
  return element;
}

/**
 * Clears a canvas and returns a context that draws in CSS pixels at the screen's resolution.
 *
 * @param {string} id
 */
export function freshCanvas(id) {
  const canvas = find(id, HTMLCanvasElement);
  // Browsers draw nothing on a canvas much wider than this.
  const ratio = Math.min(devicePixelRatio, 16000 / canvas.clientWidth);
  canvas.width = Math.round(canvas.clientWidth * ratio);
  canvas.height = Math.round(canvas.clientHeight * ratio);
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  context.scale(ratio, ratio);
  return context;
}

/**
 * Calls back now, whenever the element's width changes, and when a note beside it opens or closes.
 * Other heights follow from widths.
 *
 * @param {Element} element
 * @param {() => void} draw
 */
export function whenSized(element, draw) {
  draw();
  let width = element.clientWidth;
  const redraw = () => {
    if (width !== element.clientWidth) {
      width = element.clientWidth;
      draw();
    }
  };
  // Drawing may bring up a scroll bar, and an observer must not itself resize what it observes.
  new ResizeObserver(() => requestAnimationFrame(redraw)).observe(element);
  element.parentElement?.querySelector(":scope > details")?.addEventListener("toggle", draw);
}
