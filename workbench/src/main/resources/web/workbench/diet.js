// The diet page: ties the user's work to the editor and the results.
import { ask, follow, Refusal } from "./api.js";
import { byId, choices } from "./dom.js";
import { edit, showFaults } from "./editor.js";
import { clearFaults, showFault } from "./fields.js";
import { intake } from "./inputs.js";
import { setUpLoading } from "./loader.js";
import { day, intervals, response, SAMPLES, steady } from "./questions.js";
import {
  clearHeadline,
  setUpHeadline,
  showDay,
  showHeadline,
  showIntervals,
  showPanels,
  showResponse,
} from "./results.js";
import { keep, onChangeElsewhere, restore } from "./store.js";
import { dietTable } from "./tables.js";

const OF_DIET = '[data-fault]:not([data-fault="meals"])';

const library = await ask("library");
let work = restore(library);
let varied = intake;
/** A fault in a field whose value could not even be put in the diet. */
let untaken;

const chosen = () => work.diets[work.chosen];

/** Asks one question about the diet as it is now, and about the control. */
async function about(question) {
  if (untaken) throw new Refusal([]);
  const diet = structuredClone(chosen());
  const control = work.control && question(work.control).catch(() => null);
  return { diet, answer: await question(diet), control: await control };
}

/** As about, but only once the headline is on the screen: other questions and their charts would hold it up. */
async function later(question) {
  await about(steady);
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  return about(question);
}

function fail(error) {
  clearFaults(OF_DIET);
  clearHeadline();
  if (untaken) showFault(untaken.keys, untaken.message);
  const others = error instanceof Refusal ? showFaults(error.faults, chosen()).join(" ") : error.message;
  byId("status").textContent = others || "There are no results until the marked field is mended.";
}

// The other answers stay away for the same faults as the steady state, which reports them.
function failToo(error) {
  if (!(error instanceof Refusal)) byId("status").textContent ||= error.message;
}

const updates = [
  follow(
    "steady",
    () => about(steady),
    ({ answer, control }) => {
      clearFaults(OF_DIET);
      byId("status").textContent = "";
      showHeadline(library, answer, control);
    },
    fail,
  ),
  follow(
    "panels",
    () => later(steady),
    ({ answer, control }) => showPanels(library, answer, control),
    failToo,
  ),
  follow(
    "response",
    async () => {
      await later(steady);
      const input = varied;
      const at = await about(steady);
      return { ...at, input, curve: await response(at.diet, input) };
    },
    ({ curve, input, diet, answer, control }) =>
      showResponse(curve, input, diet, answer.values.ch4_g_d, control?.values.ch4_g_d),
    failToo,
  ),
  follow(
    "day",
    () => later(day),
    ({ answer, diet, control }) => {
      clearFaults('[data-fault="meals"]');
      showDay(answer, diet, control);
    },
    (error) => {
      clearFaults('[data-fault="meals"]');
      for (const { file, row, message } of error.faults ?? [{ file: "meals", message: error.message }]) {
        if (file === "meals") showFault(["meals"], (row > 1 ? `Meal ${row - 1}: ` : "") + message);
      }
    },
  ),
  follow(
    "interval",
    () => later(intervals),
    ({ answer }) => showIntervals(library, answer),
    failToo,
  ),
];

function update() {
  byId("control").textContent = work.control
    ? `Compared with the control: ${work.control.name}, as it was when pinned.`
    : "Pin this diet, then change it to see the differences.";
  byId("unpin").hidden = !work.control;
  byId("basis").textContent =
    `Parameter set ${chosen().parameters}. The figures are for a cow fed evenly; only the day's charts use the meals. ` +
    `Intervals come from ${SAMPLES} samples of the default spreads, which are assumed, with seed 1.`;
  for (const start of updates) start();
}

function changed(input, fault) {
  varied = input ?? varied;
  untaken = fault;
  if (!keep(work)) byId("loaded").textContent = "This browser does not keep your work. Download the diet.";
  update();
}

function showNames() {
  choices(
    byId("diets"),
    work.diets.map((diet, place) => [place, diet.name]),
    work.chosen,
  );
  byId("diets").hidden = work.diets.length === 1;
  byId("delete").disabled = work.diets.length === 1;
}

function showDiet() {
  byId("name").value = chosen().name;
  byId("loaded").textContent = "";
  showNames();
  edit(chosen(), library, changed);
}

function choose(place) {
  work.chosen = place;
  showDiet();
  changed(intake);
}

function add(diets) {
  choose(work.diets.push(...diets) - diets.length);
}

byId("version").textContent = library.version;
byId("diets").onchange = ({ target }) => choose(Number(target.value));
byId("name").oninput = ({ target }) => {
  chosen().name = target.value;
  showNames();
  changed();
};
byId("copy").onclick = () => add([{ ...structuredClone(chosen()), name: `${chosen().name} (copy)` }]);
byId("delete").onclick = () => {
  if (!confirm(`Delete the diet ${chosen().name}?`)) return;
  work.diets.splice(work.chosen, 1);
  choose(Math.max(0, work.chosen - 1));
};
byId("download").onclick = () => {
  // The mark tells Excel that the file is UTF-8.
  Charts.download(
    `${chosen().name.trim() || "diet"}.csv`,
    new Blob(["\ufeff", dietTable([chosen()])], { type: "text/csv" }),
  );
  byId("loaded").textContent = `For the same numbers: rumenkit simulate FILE --parameters ${chosen().parameters}`;
};
byId("pin").onclick = () => {
  if (byId("headline").dataset.state === "absent") return;
  work.control = structuredClone(chosen());
  changed();
};
byId("unpin").onclick = () => {
  work.control = null;
  changed();
  byId("pin").focus();
};
setUpLoading(library, (diets, messages) => {
  add(diets);
  byId("loaded").textContent = [
    `Loaded ${diets.length === 1 ? "one diet" : `${diets.length} diets`}.`,
    ...messages,
  ].join(" ");
});
onChangeElsewhere(() => {
  work = restore(library);
  varied = intake;
  showDiet();
  update();
});

setUpHeadline(library);
showDiet();
update();
