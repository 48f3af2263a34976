// The left side of the diet page: ration, additives, meals and parameter set.
import { button, byId, capital, choices, element, table } from "./dom.js";
import { cell, faultPlace, refresh, showFault, slider } from "./fields.js";
import { amount, content, intake, shared } from "./inputs.js";
import { INTAKE, mealTable } from "./tables.js";

const OWN_FEED = "another feed, by its analysis";
const OWN_MEALS = "your own times";

const DOSES = [
  { ...shared("nop_mg_kg", "3-NOP", "mg/kg DM", 150, 1), standard: 0 },
  { ...shared("nitrate_g_kg", "Nitrate", "g/kg DM", 25, 0.5), standard: 0 },
];
const MILK = [
  shared("milk_kg_d", "Milk", "kg/d"),
  shared("milk_fat_pct", "Fat", "%"),
  shared("milk_protein_pct", "Protein", "%"),
];

export const SHARED_COLUMNS = [...DOSES, ...MILK].map((input) => input.key);

/** Draws the editor of a diet. changed hears of every edit, with the input if its response can be drawn. */
export function edit(diet, library, changed) {
  const onEdit = (input, field) => {
    const taken = input.set(diet, field.value) !== false;
    refresh(diet, field);
    const fault = { keys: [input.key], message: "Give a number above 0, after the amount of each feed." };
    changed(input.range ? input : undefined, taken ? undefined : fault);
  };
  const redraw = (focus) => {
    edit(diet, library, changed);
    changed(intake);
    document.querySelector(focus)?.focus();
  };
  const named = (input) => element("span", {}, input.label, " ", element("small", {}, input.unit));

  byId("feeds").replaceChildren(
    ...diet.rows.map((row, place) => {
      const remove = () => {
        diet.rows.splice(place, 1);
        redraw("#library");
      };
      return feed(row, place, library, { onEdit, remove, renamed: () => changed(intake) });
    }),
  );
  byId("intake").replaceChildren(slider(intake, element("strong", {}, intake.label), onEdit));
  byId("doses").replaceChildren(...DOSES.map((dose) => slider(dose, named(dose), onEdit)));
  byId("milk").replaceChildren(...MILK.flatMap((input) => cell(input, input.label, onEdit)));
  refresh(diet);

  choices(byId("library"), [...library.feeds.map(({ name }) => name).sort(), OWN_FEED], "barley");
  byId("add").onclick = () => {
    const name = byId("library").value;
    diet.rows.push({ feed: name === OWN_FEED ? "my feed" : name, cells: { [INTAKE]: 1 } });
    redraw(`[type=text][data-input="${diet.rows.length - 1} ${INTAKE}"]`);
  };
  choices(byId("parameters"), library.parameters, diet.parameters);
  byId("parameters").onchange = ({ target }) => {
    diet.parameters = target.value;
    changed();
  };
  meals(diet, library, changed);
}

function feed(row, place, library, { onEdit, remove, renamed }) {
  const analysed = library.properties.every(({ column, required }) => !required || column in row.cells);
  const known = library.feeds.find(({ name, yields }) => name === row.feed && !(yields && analysed));
  const cells = library.properties
    .filter(({ column }) => column !== "dm_g_kg" && (!SHARED_COLUMNS.includes(column) || column in row.cells))
    .flatMap((property) => {
      const input = content(row, place, property, known?.values[property.column] ?? property.standard);
      return cell(input, capital(property.label), onEdit);
    });
  const title = element("span", {}, capital(row.feed));
  const name = element("input", { type: "text", value: row.feed });
  name.oninput = () => {
    row.feed = name.value;
    title.textContent = capital(row.feed);
    renamed();
  };
  const origin = known
    ? element("p", { className: "note" }, `Grey values hold unless you give your own. Source: ${known.source}`)
    : element("label", { className: "line" }, "Name", name);
  const analysis = element(
    "details",
    { className: "analysis" },
    element("summary", { title: "Show or edit the analysis" }, title),
    origin,
    faultPlace(`${place} feed`),
    element("div", { className: "cells" }, cells),
  );
  const controls = slider(amount(row, place), null, onEdit, button("×", `Remove ${row.feed}`, remove, "quiet"));
  return element("div", { className: "feed" }, analysis, controls);
}

function meals(diet, library, changed) {
  const showPattern = () => {
    const same = library.meals.find((pattern) => mealTable(pattern.meals) === mealTable(diet.meals));
    choices(byId("pattern"), [...library.meals.map(({ name }) => name), OWN_MEALS], same?.name ?? OWN_MEALS);
  };
  const redraw = (focus) => {
    meals(diet, library, changed);
    changed();
    byId(focus).focus();
  };
  const headings = { start: "From, h", end: "To, h", share: "Share, %" };
  const row = (meal, place) => [
    ...Object.entries(headings).map(([member, heading]) => {
      const oninput = ({ target }) => {
        meal[member] = target.value;
        showPattern();
        changed();
      };
      return element("input", {
        type: "text",
        value: meal[member],
        ariaLabel: `Meal ${place + 1}: ${heading}`,
        oninput,
      });
    }),
    button("×", `Remove meal ${place + 1}`, () => diet.meals.splice(place, 1) && redraw("add-meal"), "quiet"),
  ];
  showPattern();
  byId("meals").replaceChildren(table([...Object.values(headings), ""], diet.meals.map(row)), faultPlace("meals"));
  byId("add-meal").onclick = () => diet.meals.push({ start: "", end: "", share: "" }) && redraw("add-meal");
  byId("pattern").onchange = ({ target }) => {
    const pattern = library.meals.find(({ name }) => name === target.value);
    if (!pattern) {
      byId("meal-times").open = true;
      return;
    }
    diet.meals = structuredClone(pattern.meals);
    redraw("pattern");
  };
}

/** Puts each fault of the diet table beside its field, and returns the messages of those that have none. */
export function showFaults(faults, diet) {
  const seen = new Set();
  const homeless = [];
  for (const { row, column, message } of faults) {
    const place = row - 2;
    const text = message.replace(/^Diet .* starts here\. /, "");
    const ofDiet = text !== message || (SHARED_COLUMNS.includes(column) && !diet.rows[place]?.cells[column]);
    const keys = ofDiet ? [column, intake.key] : [`${place} ${column}`, `${place} feed`];
    if (!seen.has(keys[0] + text) && !showFault(keys, text)) homeless.push(text);
    seen.add(keys[0] + text);
  }
  return homeless;
}
