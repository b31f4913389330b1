// The controls that all views share: filters, the archive and the colouring.
import { legendParts } from "./colours.js";
import { report } from "./data.js";
import { byId, find, html } from "./dom.js";
import { counted, grouped } from "./format.js";
import { limitsText } from "./limits.js";
import { columnPicker } from "./picker.js";
import { clearFilters, colourBy, includeArchive, setFilters, state, watch } from "./state.js";

function listFilters() {
  const all = counted(state.rowCount, "design");
  byId("shown").textContent =
    state.filters.size > 0 ? `${grouped(state.shown.length)} of ${all}` : all;
  find("clear", HTMLButtonElement).disabled = state.filters.size === 0;
  byId("filters").replaceChildren(
    ...[...state.filters].map(([column, limits]) => {
      const text = limitsText(column, limits);
      const chip = html(
        "button",
        { type: "button", "aria-label": `Remove the filter ${text}` },
        `${text}\u2002×`,
      );
      chip.addEventListener("click", () => {
        setFilters([[column, undefined]]);
        byId("shown").focus({ preventScroll: true });
      });
      return chip;
    }),
  );
}

export function showToolbar() {
  const archive = find("archive", HTMLInputElement);
  const others = report.rowCount - report.frontSize;
  const sampled = report.rowCount < report.archiveSize;
  byId("archive-option").hidden = others === 0;
  byId("archive-label").textContent = sampled
    ? `Add ${grouped(others)} sampled from the archive`
    : `Add ${grouped(others)} more from the archive`;
  // A browser may restore the box's state on reloading.
  archive.checked = false;
  archive.addEventListener("change", () => includeArchive(archive.checked));
  byId("clear").addEventListener("click", clearFilters);
  columnPicker("colour", state.colour ?? report.columns[0], colourBy);
  // No column has the index -1.
  byId("colour").prepend(new Option("None", "-1", false, !state.colour));

  const showLegend = () => byId("legend").replaceChildren(...legendParts());
  showLegend();
  listFilters();
  watch(["rows", "colour"], showLegend);
  watch(["rows", "filters"], listFilters);
}
