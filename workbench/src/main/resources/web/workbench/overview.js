// All diets side by side, with their differences from the control.
import { CONTENTS } from "./analysis.js";
import { Refusal } from "./api.js";
import { button, byId, element, fixed, named, signed } from "./dom.js";
import { basis, steady, steadyEach } from "./questions.js";
import { dietTable, nameOf, withoutPlace } from "./tables.js";
import { choose, chosen, library, work } from "./work.js";

const RESULTS = [
  "ch4_g_d",
  "ch4_g_kg_dmi",
  "ch4_g_kg_fpcm",
  "ef_kg_yr",
  "ym_pct",
  "rumen_ph",
  "me_mj_d",
  "absorbed_protein_g_d",
  "om_digestion_pct",
  "n_excretion_g_d",
].flatMap((column) => library.results.filter((result) => result.column === column));

/** In pixels. Diets that do not fit go in a further table, since scrolling sideways would cut a number. */
const LABEL_WIDTH = { least: 116, most: 300 };
const DIET_WIDTH = { least: 104, most: 140 };

/** The outcomes of the diets that are not being edited, by their tables. */
let known = new Map();
let shown = [];

const keyOf = (diet) => basis() + dietTable([diet]);

/** Returns a column for the control and each diet. Only those that changed are asked for again. */
export async function compareAll(isOpenDietTaken) {
  const { control } = work;
  const columns = [...(control ? [control] : []), ...work.diets].map((diet) => ({
    diet: diet === chosen() || !known.has(keyOf(diet)) ? structuredClone(diet) : null,
    key: keyOf(diet),
    name: nameOf(diet),
    place: work.diets.indexOf(diet),
    open: diet === chosen(),
    draft: diet.rows.some((row) => row.draft),
  }));
  if (columns.length === 1) return [];
  const fresh = columns.filter(({ diet, open }) => diet && !open);
  const [open, others] = await Promise.all([
    isOpenDietTaken ? steady(columns.find(({ open }) => open).diet).catch(asFault) : { fault: "A field is marked." },
    steadyEach(fresh.map(({ diet }) => diet)),
  ]);
  const outcomes = new Map([...known, ...fresh.map(({ key }, at) => [key, others[at]])]);
  known = new Map(columns.filter(({ key }) => outcomes.has(key)).map(({ key }) => [key, outcomes.get(key)]));
  return columns.map(({ diet, ...column }) => {
    const { values, analysis, fault } = column.open ? open : known.get(column.key);
    return { ...column, fault, figures: { ...analysis, ...values } };
  });
}

const asFault = (error) => ({
  fault: error instanceof Refusal ? withoutPlace(error.faults[0].message) : error.message,
});

function heading({ name, place, open }) {
  if (place < 0) return element("th", { scope: "col" }, name, element("small", {}, "control"));
  const show = () => {
    choose(place);
    byId("name").focus();
  };
  return element("th", { scope: "col", ariaCurrent: open ? "true" : null }, button(name, `Open ${name}`, show, "link"));
}

function figure({ column, decimals }, diet, control) {
  const [value, before] = [diet.figures[column], control?.figures[column]];
  if (diet === control || value == null || before == null) return element("td", {}, fixed(value, decimals));
  const share = column.startsWith("ch4_") ? ` (${signed((100 * (value - before)) / before, 1)}%)` : "";
  return element("td", {}, fixed(value, decimals), element("small", {}, signed(value - before, decimals), share));
}

function block(diets, control, groups, widths) {
  const row = (quantity) => {
    const cells = diets.map((diet) => figure(quantity, diet, control));
    const line = element("tr", {}, element("th", { scope: "row" }, named(quantity)), cells);
    line.dataset.column = quantity.column;
    return line;
  };
  const corner = element("td");
  corner.style.width = `${widths.label}px`;
  const head = element("thead", {}, element("tr", {}, corner, diets.map(heading)));
  const table = element("table", {}, head, ...groups.map((group) => element("tbody", {}, group.map(row))));
  table.style.width = `${widths.label + widths.diet * diets.length}px`;
  const remarks = diets
    .filter(({ fault, draft, figures }) => fault || draft || figures.warnings)
    .map(({ name, place, fault, draft, figures }) => {
      const warnings = `${draft ? "A feed without its analysis is left out. " : ""}${figures.warnings ?? ""}`;
      const remark = fault ? ` has no result. ${fault}` : `: ${warnings}`;
      return element("p", { className: fault ? "fault" : "note" }, place < 0 ? "The control" : name, remark);
    });
  return element("div", {}, table, remarks);
}

function layOut(width, diets) {
  const label = Math.floor(Math.min(LABEL_WIDTH.most, Math.max(LABEL_WIDTH.least, width / 4)));
  const abreast = Math.max(1, Math.min(diets, Math.floor((width - label) / DIET_WIDTH.least)));
  return { abreast, label, diet: Math.floor(Math.min(DIET_WIDTH.most, (width - label) / abreast)) };
}

/** Draws the columns. A table whose diets did not change stays, which keeps a slider quick beside a hundred diets. */
export function showAll(columns) {
  shown = columns;
  byId("overview").hidden = columns.length === 0;
  const place = byId("overview-tables");
  if (columns.length === 0) return place.replaceChildren();
  const control = columns.find(({ place }) => place < 0);
  byId("overview-note").textContent = control
    ? "Below each figure stands its difference from the control."
    : "Pin a diet as control to see the differences.";
  const present = ({ column }) => columns.some(({ figures }) => figures[column]);
  const groups = [RESULTS.filter(present), CONTENTS.filter(present)];
  const { abreast, ...widths } = layOut(place.clientWidth, columns.length);
  const count = Math.ceil(columns.length / abreast);
  const common = [control?.key, widths, groups.flat().map(({ column }) => column)];
  for (let at = 0; at < count; at++) {
    const diets = columns.slice(at * abreast, (at + 1) * abreast);
    const key = JSON.stringify([common, diets.map(({ figures, ...rest }) => rest)]);
    const before = place.children[at];
    if (before?.key === key) continue;
    const made = Object.assign(block(diets, control, groups, widths), { key });
    if (before) before.replaceWith(made);
    else place.append(made);
  }
  while (place.children.length > count) place.lastChild.remove();
}

addEventListener("resize", () => showAll(shown));
