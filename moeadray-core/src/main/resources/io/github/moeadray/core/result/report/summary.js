// The run in words: its name, counts and settings, and anything that the reader must know.
import { constraints, noisy, objectives, report, tracked, variables } from "./data.js";
import { byId, html } from "./dom.js";
import { counted, grouped } from "./format.js";

const ENDINGS = new Map([
  ["RUNNING", "still running"],
  ["EVALUATIONS", "stopped at the evaluation limit"],
  ["GENERATIONS", "stopped at the generation limit"],
  ["TIME", "stopped at the time limit"],
  ["STAGNATION", "stopped when it no longer improved"],
  ["TARGET", "reached the target"],
  ["CONDITION", "stopped by a custom condition"],
  [
    "EXHAUSTED",
    variables.some(({ kind }) => kind === "text")
      ? "found no new design"
      : "evaluated every design",
  ],
  ["CANCELLED", "cancelled"],
  ["INTERRUPTED", "interrupted"],
  ["SHUTDOWN", "stopped by the JVM's shutdown"],
  ["ERROR", "ended by an error"],
]);

// It belongs in the notice of an empty front, and not in a second one.
const missed = report.warnings.find((text) => text.startsWith("The least-violating design"));

function frontNotice() {
  if (report.frontSize === 1) {
    return objectives.length === 1
      ? "With one objective, the front is the best design found."
      : "The front is a single design: no other was found that beats it in any objective.";
  }
  if (report.frontSize > 1) {
    return "";
  }
  if (report.rowCount > 0) {
    return `The front is empty: no design met all the constraints. ${missed ?? ""}`;
  }
  return `The front is empty: ${report.evaluations > 0 ? "every evaluation failed" : "nothing was evaluated"}.`;
}

/** Explains the terms that the rest of the page uses. */
function guide() {
  if (report.frontSize < 2) {
    return "";
  }
  const front = noisy
    ? "The front, shown here, holds the best trade-offs found. The problem is noisy, so each value is a mean of samples, and a design may by chance seem worse than another in every objective."
    : report.frontSize < report.archiveSize
      ? "The archive holds the best trade-offs found: designs that meet all constraints, and that no other improves on in one objective without losing in another. The front, shown here, is a selection from it."
      : "The front, shown here, holds the best trade-offs found: designs that meet all constraints, and that no other improves on in one objective without losing in another.";
  return `${front} The knee (◆) is the best compromise among them if all objectives matter equally.`;
}

function omissionNotice() {
  const cuts = [];
  if (variables.length < report.variableCount) {
    cuts.push(`${grouped(variables.length)} of the ${counted(report.variableCount, "variable")}`);
  }
  if (constraints.length < report.constraintCount) {
    cuts.push(
      `${grouped(constraints.length)} of the ${counted(report.constraintCount, "constraint")}`,
    );
  }
  if (tracked.length < report.trackedCount) {
    cuts.push(
      `${grouped(tracked.length)} of the ${counted(report.trackedCount, "tracked output")}`,
    );
  }
  return cuts.length > 0
    ? `To limit its size, this report holds ${cuts.join(" and ")}. The CSV file from Result.writeCsv() has them all.`
    : "";
}

/** The default and SURROGATE have no generations, but count some for a termination that asks. */
function countsGenerations() {
  const algorithm = new Map(report.settings).get("algorithm");
  const generational = algorithm !== "ADAPTIVE" && algorithm !== "SURROGATE";
  return report.stopReason === "GENERATIONS" || (generational && report.generations > 0);
}

/** @param {string[]} entry */
function definition([term, value]) {
  return html("div", {}, html("dt", {}, term), html("dd", {}, value));
}

export function showSummary() {
  document.title = `${report.name} – moeadray report`;
  byId("title").textContent = report.name;
  byId("summary").textContent = [
    counted(objectives.length, "objective"),
    counted(report.fieldCount, "variable"),
    ...(report.constraintCount > 0 ? [counted(report.constraintCount, "constraint")] : []),
    ...(noisy ? ["noisy"] : []),
    ENDINGS.get(report.stopReason) ?? report.stopReason,
  ].join(" · ");
  const counts = [
    ["Front", grouped(report.frontSize)],
    ...(report.archiveSize > report.frontSize ? [["Archive", grouped(report.archiveSize)]] : []),
    ["Evaluations", grouped(report.evaluations)],
    ...(report.replayed > 0 ? [["From the journal", grouped(report.replayed)]] : []),
    ...(report.log.reused > 0 ? [["Reused", grouped(report.log.reused)]] : []),
    ["Failures", grouped(report.failures)],
    ...(countsGenerations() ? [["Generations", grouped(report.generations)]] : []),
    ["Time", report.time],
  ];
  byId("guide").textContent = guide();
  byId("outlook").textContent = report.outlook.join(" ");
  byId("counts").append(...counts.map(definition));
  byId("settings").append(...report.settings.map(definition));
  const notices = [
    frontNotice(),
    ...report.warnings.filter((text) => text !== missed),
    omissionNotice(),
    report.diverged
      ? "This run resumed from a journal that was recorded with another seed, other options or another release. All recorded evaluations were used, but a fresh run with the same settings would give another result."
      : "",
  ];
  byId("notices").append(
    ...notices.filter(Boolean).map((text) => html("p", { class: "notice" }, text)),
  );
}
