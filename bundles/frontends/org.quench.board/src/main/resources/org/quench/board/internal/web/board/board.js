// The planning board: the chart, and the tools that each make a further run of it.
import { createChart } from "/chart/chart.js";
import { get, openRun, post, runPath } from "/page/api.js";
import { button, card, el, fill, usable } from "/page/dom.js";
import { isOver, isSearch, parentOf } from "/page/family.js";
import { count } from "/page/words.js";
import { changesBetween, changesCard, changesText } from "./changes.js";
import { askForBreakdown, askForMove, askForNow } from "./forms.js";
import { idOf, moveFields, nameOf, whereText } from "./names.js";
import { askForOrder } from "./order.js";
import { check, ruleItems, RuleStrip, Trials } from "./rules.js";
/** @import { Chart, Mark, Model, Move } from "/chart/model.js" */
/** @import { Fields, Run } from "/page/types.js" */
/** @import { TakeStep } from "./forms.js" */
/** @import { BrokenRule } from "./rules.js" */

const RULES_IN_SIGHT = 2;

// The chart measures its elements, so it needs its styles first.
await new Promise((onload) => document.head.append(el("link", { rel: "stylesheet", href: "/board/board.css", onload })));

/**
 * A finished run, as the board shows it.
 * @typedef {object} Plan
 * @property {Run} run
 * @property {Model} model
 * @property {BrokenRule[]} broken
 * @property {Mark[]} changed
 * @property {string} news what its step changed, in a sentence
 */

export class PlanningBoard {
  /** Null while a step is under way, when nothing can be changed. @type {?Plan} */
  plan = null;
  /** @type {?Chart} */
  chart = null;
  /** @type {?Model} */
  model = null;
  /** Counts what has been shown, so that a late answer is dropped. */
  turn = 0;
  /** @type {?{job: string, operation: string}} */
  selection = null;
  /** @type {{undo?: string, redo?: string}} */
  neighbours = {};
  host = el("div", "chart");
  toolbar = el("div", "tools");
  trials = new Trials();
  strip = new RuleStrip(({ operations: [{ job, operation }] }) => this.reveal(this.chart?.find(job, operation) ?? null));
  undo = button("Undo", () => openRun(this.neighbours.undo ?? ""), { id: "undo", title: "Ctrl+Z" });
  redo = button("Redo", () => openRun(this.neighbours.redo ?? ""), { id: "redo", title: "Ctrl+Y" });
  pin = button("Pin", () => this.togglePin(), { id: "pin", title: "Holds the chosen operation to its start and its machine (P)" });
  move = button("Move…", () => this.open((model, selected, take) => askForMove(model, selected ?? 0, take)), { id: "move", title: "Type the chosen operation’s start (M)" });
  tools = [
    button("Breakdown…", () => this.open(askForBreakdown), { id: "breakdown" }),
    button("Rush order…", () => this.open((model, selected, take) => askForOrder(model, selected, take, this.plan?.run.fields.objective?.[0] ?? "")), { id: "order" }),
    button("Set now…", () => this.open(askForNow), { id: "set-now" }),
  ];
  again = button("Plan again", () => this.take("again", "Planned again", {}), { id: "again", title: "Searches from this plan on, and keeps the pins and the past" });

  /**
   * @param {HTMLElement} place
   * @param {HTMLElement} changes the place for their list
   * @param {() => string} time how long a search takes
   */
  constructor(place, changes, time) {
    this.changes = changes;
    this.time = time;
    const groups = [[this.undo, this.redo], [this.pin, this.move], this.tools, [this.again]].map((group) => el("div", "", ...group));
    fill(this.toolbar, ...groups);
    const element = el("section", { className: "card board", ariaLabel: "Planning board" }, this.toolbar, this.strip.element, this.host);
    element.onkeydown = (event) => this.press(event);
    fill(place, element);
  }

  close() {
    this.wait();
    this.chart?.destroy();
  }

  /** Until the next run is shown. */
  wait() {
    this.turn++;
    this.plan = null;
    this.neighbours = {};
    this.trials.want(null);
    this.drawTools();
  }

  /** @param {Model | undefined} model */
  async show(/** @type {Run} */ run, model, /** @type {Run[]} */ family) {
    const turn = ++this.turn, parent = family.find((each) => each.id === parentOf(run));
    if (!isOver(run) || !model) {
      if (model) this.draw(model);
      fill(this.changes);
      this.strip.say("", isSearch(run) ? "Searching…" : "Checking…", isSearch(run) ? `This is the best plan so far.${this.model?.locked ? "" : " Stop the search to change it by hand."}` : "");
      return this.drawTools();
    }
    /** @type {[BrokenRule[], ?Model]} */
    const [broken, before] = await Promise.all([
      run.result?.feasible ? [] : check(run.id).then((rules) => (rules.length > 0 ? rules : (run.result?.brokenRules ?? []).map((message) => ({ message, operations: [] })))),
      parent?.state === "finished" ? get(runPath(parent.id, "files", "gantt.json")) : null,
    ]);
    if (turn !== this.turn) return;
    const changes = before ? changesBetween(before, model) : [];
    const changed = changes.map(({ operation, text }) => /** @type {Mark} */ ({ operation, kind: "changed", note: text }));
    this.plan = { run, model, broken, changed, news: before ? changesText(before, model, changes) : model.locked ? "Every machine takes the jobs in one order." : "Drag an operation to try another time or machine." };
    this.neighbours = { undo: parent?.id, redo: family.findLast((each) => parentOf(each) === run.id)?.id };
    fill(this.changes,
      broken.length > RULES_IN_SIGHT && card("Broken rules", el("ul", "lines long", ...ruleItems(broken, this.strip.reveal))),
      before && changes.length > 0 && changesCard(before, model, changes, (operation) => this.reveal(operation)));
    this.draw(model);
    if (changes[0]?.kind === "new") this.select(changes[0].operation);
    this.judge();
    this.drawTools();
  }

  draw(/** @type {Model} */ model) {
    this.model = model;
    this.toolbar.hidden = Boolean(model.locked);
    if (this.chart) return this.chart.update(model);
    this.chart = createChart(this.host, model, {
      onSelect: (operation) => this.choose(operation),
      onPreview: (move) => this.preview(move),
      onMove: model.locked ? undefined : (move) => this.drop(move),
    });
  }

  get selected() {
    return this.selection && (this.chart?.find(this.selection.job, this.selection.operation) ?? null);
  }

  choose(/** @type {?number} */ operation) {
    this.selection = operation === null || !this.model ? null : idOf(this.model, operation);
    this.drawTools();
  }

  select(/** @type {?number} */ operation) {
    this.chart?.select(operation);
    this.choose(operation);
  }

  reveal(/** @type {?number} */ operation) {
    this.host.scrollIntoView({ block: "nearest" });
    this.select(operation);
    this.host.querySelector("canvas")?.focus({ preventScroll: true });
  }

  drawTools() {
    const operation = this.plan?.model.operations[this.selected ?? -1], isFree = operation && operation.hold !== "fact";
    usable(this.undo, this.neighbours.undo);
    usable(this.redo, this.neighbours.redo);
    [this.pin, this.move].forEach((tool) => usable(tool, isFree));
    [...this.tools, this.again].forEach((tool) => usable(tool, this.plan));
    if (this.plan) this.pin.textContent = operation?.pin === undefined ? "Pin" : operation.pin === operation.start ? "Unpin" : "Pin here";
  }

  /** Says how the plan stands, or how it would with the bar that is being moved. */
  judge(/** @type {BrokenRule[] | undefined} */ tried = undefined, where = "") {
    const { plan, chart } = this;
    if (!plan || !chart) return;
    const rules = tried ?? plan.broken, known = new Set(plan.broken.map((rule) => rule.message));
    const fresh = rules.filter((rule) => !known.has(rule.message));
    if (tried && fresh.length > 0) this.strip.say("bad", `Breaks ${count(fresh.length, "rule")}:`, fresh);
    else if (tried) this.strip.say("good", `${where} fits.`, rules.length > 0 ? `${count(rules.length, "broken rule")} would be left.` : "Every rule is kept.");
    else if (rules.length > 0) this.strip.say("bad", `${count(rules.length, "broken rule")}:`, rules);
    else this.strip.say("good", "Every rule is kept.", plan.news);
    const broken = rules.flatMap(({ message, operations }) => operations.flatMap(({ job, operation }) => {
      const index = chart.find(job, operation);
      return index === null ? [] : [/** @type {Mark} */ ({ operation: index, kind: "broken", note: message })];
    }));
    chart.mark([...plan.changed, ...broken]);
  }

  preview(/** @type {?Move} */ move) {
    const { plan } = this;
    if (!plan) return;
    this.trials.want(move && { id: plan.run.id, move: moveFields(plan.model, move), tell: (rules) => this.judge(rules, whereText(plan.model, move)) });
    if (!move) this.judge();
  }

  drop(/** @type {Move} */ move) {
    if (!this.plan) return;
    const { model } = this.plan, { operation, machine, start, end } = move;
    const taken = this.take("move", `Moved ${nameOf(model, operation)} to ${whereText(model, move)}`, moveFields(model, move));
    // The bar stays where it was put while its run is made.
    this.draw({ ...model, operations: model.operations.with(operation, { ...model.operations[operation], machine, start, end, setup: undefined }) });
    return taken;
  }

  togglePin() {
    const { plan, selected } = this;
    if (!plan || selected === null) return;
    const { model } = plan, operation = model.operations[selected], name = nameOf(model, selected);
    return operation.pin === operation.start
      ? this.take("unpin", `Unpinned ${name}`, idOf(model, selected))
      : this.take("pin", `Pinned ${name} to ${whereText(model, operation)}`, idOf(model, selected));
  }

  /** @param {(model: Model, selected: ?number, take: TakeStep) => unknown} dialog */
  open(dialog) {
    if (this.plan) dialog(this.plan.model, this.selected, (kind, note, fields) => this.take(kind, note, fields));
  }

  async take(/** @type {string} */ kind, /** @type {string} */ note, /** @type {Fields} */ fields) {
    const { plan, neighbours } = this;
    if (!plan) return;
    this.wait();
    const { turn } = this, time = kind === "again" || kind === "order" ? this.time() : undefined;
    this.strip.say("", "Checking…");
    // A selection would pale the rest of the new plan.
    if (time) this.select(null);
    try {
      const { id } = await post(runPath(plan.run.id, "steps", kind), { ...fields, note, time });
      if (turn === this.turn) openRun(id);
    } catch (refused) {
      if (turn === this.turn) {
        Object.assign(this, { plan, neighbours });
        this.draw(plan.model);
        this.judge();
        this.drawTools();
      }
      throw refused;
    }
  }

  press(/** @type {KeyboardEvent} */ event) {
    const key = event.key.toLowerCase(), isCommand = event.ctrlKey || event.metaKey;
    /** @type {Record<string, HTMLElement | undefined>} */
    const tools = isCommand ? { z: event.shiftKey ? this.redo : this.undo, y: this.redo } : event.target instanceof HTMLCanvasElement ? { p: this.pin, m: this.move } : {};
    if (!tools[key] || this.toolbar.hidden || event.altKey || event.target instanceof HTMLInputElement) return;
    event.preventDefault();
    tools[key].click();
  }
}
