// Starts the views that the result has data for.
import { showConvergence } from "./convergence.js";
import { report } from "./data.js";
import { showDesign } from "./design.js";
import { byId } from "./dom.js";
import { showEvaluations } from "./evaluations.js";
import { showFindings } from "./findings.js";
import { showParallel } from "./parallel.js";
import { showScatter } from "./scatter.js";
import { showSummary } from "./summary.js";
import { showTable } from "./table.js";
import { showToolbar } from "./toolbar.js";

showSummary();
document.body.classList.toggle("no-front", report.frontSize === 0);
if (report.rowCount > 0) {
  showDesign();
} else {
  byId("top").remove();
}
if (report.frontSize > 0) {
  showToolbar();
  showScatter();
  showConvergence();
  showParallel();
  showTable();
}
showFindings();
showEvaluations();
