// The diet page: sets up its parts, and asks for the results whenever the work changes.
import { setUpAnalysis, showAnalysis } from "./analysis.js";
import { follow, Refusal } from "./api.js";
import { setUpDiets } from "./diets.js";
import { byId } from "./dom.js";
import { setUpEditor, showDoses, showFaults } from "./editor.js";
import { clearFaults, showFault } from "./fields.js";
import { readFiles, setName, setUpFiles } from "./files.js";
import { currentValue, intake } from "./inputs.js";
import { setUpOptimiser } from "./optimiser.js";
import { compareAll, showAll } from "./overview.js";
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
import { changed, chosen, library, onChange, onRedraw, open, work } from "./work.js";

const OF_DIET = '[data-fault]:not([data-fault="meals"])';

let varied = intake;
/** A fault in a field whose value could not even be put in the diet. */
let untaken;

/** Asks one question about the diet as it is now, and about the control. */
async function about(question) {
  if (untaken) throw new Refusal([]);
  const original = chosen();
  const diet = structuredClone(original);
  const control = work.control && question(work.control).catch(() => undefined);
  return { diet, original, answer: await question(diet), control: await control };
}

const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/**
 * Asks once the diet has a headline, since one without could keep the server busy for nothing. The server works while
 * the headline is painted, and the answer waits for that, because drawing a chart would hold it up.
 */
async function afterHeadline(ask) {
  await about(steady);
  const [answer] = await Promise.all([ask(), painted()]);
  return answer;
}

const later = (question) => afterHeadline(() => about(question));

async function responseToVaried() {
  const input = varied;
  const at = await about(steady);
  return { ...at, input, curve: await response(at.diet, input, currentValue(input, at.diet, at.answer.analysis)) };
}

function showSteady({ diet, original, answer, control }) {
  clearFaults(OF_DIET);
  byId("status").textContent = "";
  const remarks = [
    ...diet.rows
      .filter((row) => row.draft)
      .map((row) => `These results leave out ${row.feed}, which lacks its analysis.`),
    ...(control === undefined ? ["The control has no result. The table of all diets says why."] : []),
  ];
  showHeadline(library, { ...answer, warnings: [...remarks, ...answer.warnings] }, control);
  showAnalysis(answer.analysis);
  if (original === chosen()) showDoses(answer.analysis);
}

function fail(error) {
  clearFaults(OF_DIET);
  clearHeadline();
  showAnalysis(undefined);
  showDoses(undefined);
  if (untaken) showFault(untaken.keys, untaken.message);
  const others = error instanceof Refusal ? showFaults(error.faults, chosen()).join(" ") : error.message;
  byId("status").textContent = others || "There are no results until the marked field is mended.";
}

// The other answers stay away for the same faults in a table as the steady state, which reports them.
function failToo(error) {
  if (!error.faults?.some(({ file }) => file)) byId("status").textContent ||= error.message;
}

const updates = [
  follow("steady", () => about(steady), showSteady, fail),
  follow(
    "panels",
    () => later(steady),
    ({ answer, control }) => showPanels(library, answer, control),
    failToo,
  ),
  follow(
    "response",
    () => afterHeadline(responseToVaried),
    ({ curve, input, answer, control }) => showResponse(curve, input, answer.values.ch4_g_d, control?.values.ch4_g_d),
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
  follow(
    "overview",
    // A fault in the open diet leaves the others standing.
    () =>
      later(steady)
        .catch(failToo)
        .then(() => compareAll(!untaken)),
    showAll,
    failToo,
  ),
];

function showBasis() {
  byId("control").textContent = work.control
    ? `Compared with the control: ${work.control.name}, as it was when pinned.`
    : "Pin this diet, then change it to see the differences.";
  byId("unpin").hidden = !work.control;
  byId("notice").hidden = !work.notice;
  // A status that is written again is read out again.
  if (byId("notice-text").textContent !== work.notice) byId("notice-text").textContent = work.notice;
  byId("basis").textContent =
    `Parameter set ${setName()}, for all diets and the control. ` +
    "The figures are for a cow fed evenly; only the day's charts use the meals. " +
    `Intervals come from ${SAMPLES} samples of the default spreads, which are assumed, with seed 1.`;
}

byId("version").textContent = library.version;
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
byId("dismiss").onclick = () => {
  work.notice = "";
  changed(undefined, untaken);
  byId("pin").focus();
};
onRedraw(() => {
  varied = intake;
});
onChange((input, fault) => {
  varied = input ?? varied;
  untaken = fault;
  showBasis();
  for (const start of updates) start();
});

setUpHeadline(library);
setUpAnalysis();
setUpFiles();
setUpDiets();
setUpEditor();
setUpOptimiser();
await open(readFiles);
