// What a run has reached, and all that must be said beside it.
import { button, el } from "./dom.js";
import { isOver, isSearch, parentOf } from "./family.js";
import { findingText, placeText } from "./findings.js";
import { traceFigure } from "./trace.js";
import { capital, count, number } from "./words.js";
/** @import { Finding, Result, Run, View } from "./types.js" */

const PATIENCE_MILLIS = 3000;
const IN_TIME = /^(makespan|[a-z ]*(tardiness|lateness|time))$/;

/** A step's own warnings, and those about the files that its first run read, which hold for it too. */
export function doubtsOf(/** @type {Run} */ run, /** @type {Finding[]} */ inherited) {
  // That a step began at a plan with broken rules is no news.
  const starts = parentOf(run) ? [run.uploads.resume, run.uploads.from].flat() : [];
  const own = (run.result?.warnings ?? []).filter((each) => !each.at || !starts.includes(each.at.file));
  return [...new Map([...own, ...inherited].map((each) => [each.message, each])).values()];
}

function tile(/** @type {string} */ name, /** @type {string} */ value, remark = "", tone = "") {
  return el("div", `tile ${tone}`, el("span", "quiet", capital(name)), el("strong", "", value), remark && el("small", "", remark));
}

function standing(/** @type {Result} */ result, /** @type {Finding[]} */ doubts) {
  const { lowerBound, upperBound, bestKnown } = result;
  if (!result.feasible) return "not feasible";
  if (result.optimal) return result.caveat || doubts.length > 0 ? "optimal only for the file as it was read, which is in doubt" : "proven optimal";
  return [
    lowerBound && `none can be below ${number(lowerBound)}`,
    upperBound && `none can be above ${number(upperBound)}`,
    typeof bestKnown === "number" && `best known: ${number(bestKnown)}`,
  ].filter(Boolean).join(", ");
}

export function tiles(/** @type {Run} */ run, /** @type {View} */ view, /** @type {Finding[]} */ doubts) {
  const { result, millis = 0, used } = run, { measure = "objective", facts = {}, gantt } = view;
  const value = isOver(run) || result?.feasible === false ? result?.objective : run.objective;
  if (typeof value !== "number") return [];
  const unit = result?.unit && IN_TIME.test(measure) ? ` ${result.unit}` : "";
  const late = gantt?.jobs.some((job) => job.due !== undefined) && gantt.jobs.filter((job) => job.lateness).length;
  const brief = Object.entries(facts).filter(([name, text]) => text.length <= 26 && name !== "late jobs" && !(name === "makespan" && facts["all done"]));
  return [
    Object.assign(tile(measure, number(value) + unit, result ? standing(result, doubts) : "", result?.feasible === false ? "bad" : ""), { id: "objective" }),
    typeof late === "number" && tile("late orders", `${number(late)} of ${number(gantt?.jobs.length ?? 0)}`),
    ...brief.slice(0, 2).map(([name, text]) => tile(name, text.replace(/^.*\((.*)\)$/, "$1"))),
    isSearch(run) && traceFigure(run.trace, millis, used ? millis / used : millis, result?.feasible === false),
  ];
}

/** @param {() => void} review opens the reading */
export function notices(/** @type {Run} */ run, /** @type {View} */ view, /** @type {Finding[]} */ doubts, review) {
  const broken = view.gantt ? [] : (run.result?.brokenRules ?? []);
  const list = (/** @type {string[]} */ lines) => el("ul", "", ...lines.map((line) => el("li", "", line)));
  return [
    run.error && el("p", "notice bad", el("span", "", run.error), run.state === "failed" && run.name && !parentOf(run) && button("Open its files", review)),
    run.state === "queued" && Date.now() - Date.parse(run.created) > PATIENCE_MILLIS && el("p", "notice", "Another search has the cores. This run begins when that one ends or is stopped."),
    run.interrupted && !run.error && el("p", "notice doubt", "Quench ended during this search. This is the best that it had found."),
    broken.length > 0 && el("div", "notice bad", el("div", "", el("strong", "", "This result is not feasible. It breaks these rules:"), list(broken))),
    doubts.length > 0 && el("div", { className: "notice doubt", id: "doubts" },
      el("details", { open: doubts.length < 3 }, el("summary", "", `${count(doubts.length, "doubt")} about how your file was read`),
        list(doubts.map((each) => (each.at ? `${placeText(each.at)}: ` : "") + findingText(each)))),
      button("Settle", review)),
  ];
}
