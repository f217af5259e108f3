// The view of a run. It stays while the user goes from step to step, and so does a chart's zoom.
import { get, openRun, post, runPath } from "./api.js";
import { button, el, fill, keepingFocus, labelled, select, usable } from "./dom.js";
import { Draft } from "./draft.js";
import { families, isOver, isSearch } from "./family.js";
import { doubtsOf, notices, tiles } from "./outcome.js";
import { pictureOf } from "./picture.js";
import { factsCard, stepsCard } from "./record.js";
import { sheetTable } from "./sheet.js";
import { watch } from "./watch.js";
import { capital, SEARCH_TIMES, seconds } from "./words.js";
/** @import { PlanningBoard } from "/board/board.js" */
/** @import { Finding, Run, View } from "./types.js" */

/** A table with more goes under the picture. */
const MOST_COLUMNS_BESIDE = 8;

export class RunPage {
  title = el("h1", { tabIndex: -1 });
  summary = el("p", "quiet");
  state = el("span", { id: "state", className: "state", role: "status" });
  clock = el("span", "quiet clock");
  time = select(SEARCH_TIMES, "10s", { id: "time" });
  search = button("Search longer", () => this.stopOrGoOn(), { id: "search" });
  download = el("a", { id: "download", className: "button primary", hidden: true });
  tiles = el("div", "tiles");
  notices = el("div", "stack");
  picture = el("div");
  changes = el("div", "contents");
  record = el("div", "contents");
  watching = new AbortController();
  /** @type {?Run} */
  run = null;
  /** @type {View} */
  view = {};
  /** @type {Run[]} */
  family = [];
  /** The warnings of the family's first run. @type {Finding[]} */
  inherited = [];
  /** @type {?PlanningBoard} */
  board = null;

  /** @param {(draft: Draft) => void} read */
  constructor(read) {
    this.review = async () => read(await Draft.of(this.family[0]));
    this.element = el("div", "run",
      el("div", "head",
        el("div", "name", el("div", "row inline", this.title, this.state, this.clock), this.summary),
        el("div", "row inline", button("How it was read", this.review, { id: "review" }), labelled("Search for", this.time), this.search, this.download)),
      this.tiles, this.notices, this.picture, el("div", "below", this.changes, this.record));
  }

  async show(/** @type {string} */ id) {
    this.watching.abort();
    this.watching = new AbortController();
    const { signal } = this.watching;
    this.element.ariaBusy = "true";
    this.board?.wait();
    const family = families(await get("/api/runs?result=false")).find((each) => each.some((run) => run.id === id)) ?? [];
    const first = family.length > 0 && family[0].id !== id ? await get(runPath(family[0].id)) : null;
    if (signal.aborted) return;
    if (family[0]?.id !== this.family[0]?.id) {
      this.clear();
      const times = family.flatMap((each) => each.fields.time ?? []);
      this.time.value = times.findLast((time) => SEARCH_TIMES.some(([value]) => value === time)) ?? this.time.value;
    }
    this.family = family;
    this.inherited = first?.result?.warnings ?? [];
    await watch(id, signal, (run, view) => this.draw(run, view, signal), (run) => this.drawProgress(run));
  }

  close() {
    this.watching.abort();
    this.clear();
  }

  clear() {
    this.board?.close();
    this.board = null;
    this.view = {};
    [this.picture, this.changes, this.tiles].forEach((part) => fill(part));
  }

  drawProgress(/** @type {Run} */ run) {
    this.run = run;
    const word = { queued: "Waiting", running: isSearch(run) ? "Searching" : "Checking", finished: "Finished", failed: "Failed" }[run.state];
    if (this.state.textContent !== word) Object.assign(this.state, { textContent: word, className: `state ${run.state}` });
    this.clock.textContent = run.state === "running" && isSearch(run) && run.millis ? seconds(run.millis) : "";
    this.search.textContent = isOver(run) || !isSearch(run) ? "Search longer" : "Stop";
    // A finished run has facts only if its problem can read a solution back, as going on needs.
    usable(this.search, isOver(run) ? run.result && !run.result.optimal && this.view.facts : isSearch(run));
    const figures = isOver(run) || isSearch(run) ? tiles(run, this.view, doubtsOf(run, this.inherited)) : [];
    if (figures.length > 0 || isOver(run)) fill(this.tiles, ...figures);
  }

  async draw(/** @type {Run} */ run, /** @type {View} */ seen, /** @type {AbortSignal} */ signal) {
    if (run.state === "failed") this.clear();
    if (seen.gantt && !this.board) {
      const { PlanningBoard } = await import("/board/board.js");
      if (signal.aborted) return;
      this.board = new PlanningBoard(this.picture, this.changes, () => this.time.value);
    }
    const view = (this.view = isOver(run) || seen.measure ? seen : this.view), doubts = doubtsOf(run, this.inherited);
    document.title = `${run.name} · Quench`;
    this.title.textContent = run.name || run.id;
    this.summary.textContent = capital(view.summary ?? "");
    this.drawProgress(run);
    this.drawDownload(run);
    keepingFocus(() => {
      const fresh = el("div", "", ...notices(run, view, doubts, this.review));
      // Notices that say the same stay as the user has opened them.
      if (fresh.textContent !== this.notices.textContent) fill(this.notices, ...fresh.children);
      if (isOver(run) || isSearch(run)) fill(this.record, stepsCard(run, this.family), factsCard(run, view));
      if (!this.board) this.drawPicture(run, view);
    }, this.title);
    await this.board?.show(run, seen.gantt, this.family);
    if (!signal.aborted) this.element.ariaBusy = isOver(run) || isSearch(run) ? null : "true";
  }

  drawDownload(/** @type {Run} */ run) {
    const files = run.result?.files ?? [], workbook = files.find((name) => name.endsWith(".xlsx")), name = workbook ?? files[0];
    usable(this.download, name);
    this.download.hidden = run.state === "failed";
    this.download.textContent = workbook || (!name && this.board) ? "Download workbook" : "Download result";
    if (name) Object.assign(this.download, { href: runPath(run.id, "files", name), download: name });
    else this.download.removeAttribute("href");
  }

  drawPicture(/** @type {Run} */ run, /** @type {View} */ { picture, sheets = [] }) {
    const image = picture && pictureOf(picture, `The solution of ${run.name}`);
    const tables = sheets.map((sheet) => el("div", { className: `card scroller${sheet.width > MOST_COLUMNS_BESIDE ? " wide" : ""}`, tabIndex: 0, role: "region", ariaLabel: sheet.file }, sheetTable(sheet)));
    fill(this.picture, (image || tables.length > 0) && el("div", "solution", image && el("div", { className: "card picture", tabIndex: 0, role: "region", ariaLabel: "Picture" }, image), ...tables));
  }

  async stopOrGoOn() {
    const { run } = this;
    if (!run) return;
    usable(this.search, false);
    if (!isOver(run)) return void (await post(`${runPath(run.id, "stop")}?result=false`));
    try {
      const note = `Searched for ${this.time.selectedOptions[0].text} more`;
      openRun((await post(runPath(run.id, "longer"), { time: this.time.value, parent: run.id, note })).id);
    } finally {
      usable(this.search, true);
    }
  }
}
