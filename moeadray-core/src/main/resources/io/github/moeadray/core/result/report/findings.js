// What the log tells in a few numbers: the causes of failure, what was reused, the importances.
import { report } from "./data.js";
import { byId, html } from "./dom.js";
import { counted, grouped } from "./format.js";

/** @import { Cause, Importance } from "./data.js" */

const MOST_BARS = 8;

/** The shares in a model that predicts less are mere noise. */
const LEAST_EXPLAINED_FOR_BARS = 0.1;

/**
 * A name and a figure on a bar.
 *
 * @param {string} name
 * @param {string} figure
 * @param {number} length from 0 to 1
 */
function bar(name, figure, length) {
  const item = html("li", {}, html("bdi", {}, name), html("span", {}, figure));
  item.style.backgroundSize = `${100 * length}% 100%`;
  return item;
}

/**
 * @param {string} heading
 * @param {Cause[]} causes
 */
function causeList(heading, causes) {
  const total = causes.reduce((sum, { count }) => sum + count, 0);
  const bars = causes.map(({ text, count }) => bar(text, grouped(count), count / total));
  return total === 0 ? [] : [html("h3", {}, heading), html("ul", { class: "bars" }, ...bars)];
}

/** @param {Importance} importance */
function importanceList({ output, names, shares, explained, doubt }) {
  /** @type {(name: string, share: number) => HTMLElement} */
  const shareBar = (name, share) => bar(name, `${Math.round(100 * share)}%`, share);
  const shown = names.length > MOST_BARS ? MOST_BARS - 1 : MOST_BARS;
  const bars = names.slice(0, shown).map((name, i) => shareBar(name, shares[i]));
  const rest = shares.slice(shown);
  if (rest.length > 0) {
    const sum = rest.reduce((a, b) => a + b);
    bars.push(shareBar(counted(rest.length, "other"), sum));
  }
  const note = doubt
    ? html("p", { class: "doubt" }, `Do not rely on this estimate. ${doubt}`)
    : html(
        "p",
        { class: "hint" },
        `Estimated by a statistical model that explains ${Math.floor(100 * explained)}% of the variation.`,
      );
  return html(
    "div",
    { class: doubt ? "doubted" : "" },
    html("h3", {}, html("bdi", {}, output)),
    ...(explained >= LEAST_EXPLAINED_FOR_BARS ? [html("ul", { class: "bars" }, ...bars)] : []),
    note,
  );
}

export function showFindings() {
  const { causes, notReused, importances } = report.log;
  byId("causes").append(
    ...causeList("Failed evaluations, by cause", causes),
    ...causeList("Earlier evaluations that could not be reused, by reason", notReused),
  );
  byId("importances").append(...importances.map(importanceList));
  byId("importance-card").hidden = importances.length === 0;
  byId("log-card").hidden = report.log.ids.length + causes.length + notReused.length === 0;
}
