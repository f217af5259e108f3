// The first view: a place for files, examples, and the earlier runs.
import { get, openRun, post, request, runLink, runPath } from "./api.js";
import { ask } from "./dialog.js";
import { button, card, el, filePicker, fill, labelled, select } from "./dom.js";
import { Draft } from "./draft.js";
import { families, noteOf } from "./family.js";
import { optionControl } from "./options.js";
import { count, moment } from "./words.js";
/** @import { Problem, Run } from "./types.js" */

/** @type {{title: string, text: string, files: string[], fields: Record<string, string[]>}[]} */
const EXAMPLES = [
  { title: "A week in a machine shop", text: "60 orders with due dates, shifts and set-ups", files: ["week.csv", "week.setups.csv", "week.shifts.csv"], fields: { start: ["2027-03-01 06:00"], objective: ["tardiness"] } },
  { title: "A cut list", text: "60 pieces from as few 6 m bars as possible", files: ["frames.csv"], fields: { capacity: ["6000"] } },
  { title: "A round trip", text: "The shortest way through 23 towns", files: ["towns.csv"], fields: { time: ["3s"] } },
];

export function startPage(/** @type {Problem[]} */ problems, /** @type {(draft: Draft) => void} */ read) {
  document.title = "Quench";
  const picker = filePicker("Choose files", async (files) => files.length > 0 && read(await new Draft().add(files)), { id: "files", multiple: true });
  picker.classList.add("primary");
  const zone = el("section", "drop",
    el("h1", { tabIndex: -1 }, "Drop your spreadsheet here"),
    el("p", "", "Orders to schedule, pieces to cut, places to visit or deliveries to route: a workbook, or a CSV file with its side files."),
    picker,
    el("p", "quiet", "You see how it was read before anything is planned."));
  zone.ondragover = () => zone.classList.add("over");
  zone.ondragleave = zone.ondrop = () => zone.classList.remove("over");
  const examples = EXAMPLES.map((example) =>
    el("button", { type: "button", className: "example", onclick: () => tryOut(example) },
      el("strong", "", example.title), el("span", "quiet", example.text)));
  const earlier = el("div");
  listRuns(earlier);
  return el("div", "start", zone,
    el("section", "", el("h2", "", "Or try an example"), el("div", "examples", ...examples), builtIn(problems, read)),
    earlier);
}

async function tryOut(/** @type {(typeof EXAMPLES)[number]} */ example) {
  const files = await Promise.all(example.files.map(async (name) => new File([await (await request("GET", `/examples/${name}`)).blob()], name)));
  const draft = Object.assign(await new Draft().add(files), { fields: { ...example.fields } });
  openRun((await post("/api/runs", draft.toForm())).id);
}

function builtIn(/** @type {Problem[]} */ all, /** @type {(draft: Draft) => void} */ read) {
  const problems = [...all.filter((each) => !each.generated && each.builtIn.length > 0), ...all.filter((each) => each.generated)];
  if (problems.length === 0) return null;
  const kind = select(problems.map((each) => each.name), problems[0].name, { id: "kind" });
  const rest = el("div", "row"), help = el("p", "quiet");
  let instance = () => "";
  kind.onchange = () => {
    const problem = problems[kind.selectedIndex], names = select(problem.builtIn, problem.builtIn[0]);
    const controls = problem.options.map((option) => optionControl(option, ""));
    help.textContent = problem.help;
    if (problem.generated) {
      fill(rest, ...controls.map((control, index) => labelled(problem.options[index].name, control)));
      instance = () => `${problem.name}(${controls.flatMap((control, index) => (control.value ? `${problem.options[index].name}=${control.value}` : [])).join(", ")})`;
    } else {
      fill(rest, labelled("Instance", names));
      instance = () => names.value;
    }
  };
  kind.dispatchEvent(new Event("change"));
  const open = button("Open", () => read(Object.assign(new Draft(), { fields: { instance: [instance()] } })));
  return el("details", "", el("summary", "", "Built-in benchmarks and generated problems"), el("div", "row", labelled("Problem", kind), rest, open), help);
}

async function listRuns(/** @type {HTMLElement} */ place) {
  const all = families(await get("/api/runs?result=false"));
  const head = el("tr", "", ...["Name", "Last step", "When", "State", ""].map((title) => el(title ? "th" : "td", "", title)));
  const rows = all.map((family) => rowOf(family, async () => {
    await listRuns(place);
    document.querySelector("h1")?.focus({ preventScroll: true });
  }));
  fill(place, all.length > 0 && card("Earlier runs", el("table", { className: "list", id: "runs" }, el("thead", "", head), el("tbody", "", ...rows))));
}

function rowOf(/** @type {Run[]} */ family, /** @type {() => void} */ refresh) {
  const last = family[family.length - 1], name = last.name || last.id;
  const remove = () => ask(`Delete ${name}?`, "Delete", [el("p", "", `This deletes ${count(family.length, "step")} with their files, and cannot be undone.`)], async () => {
    for (const run of family.toReversed()) await request("DELETE", runPath(run.id));
  }).then((isDone) => isDone && refresh());
  return el("tr", "",
    el("td", "", el("a", { href: runLink(last.id) }, name)),
    el("td", "", noteOf(last), family.length > 1 && el("span", "quiet", ` · step ${family.length}`)),
    el("td", "tight", moment(last.created)),
    el("td", "tight", last.interrupted ? "interrupted" : last.state),
    el("td", "end", button("Delete", remove, { className: "plain", ariaLabel: `Delete ${name}` })));
}
