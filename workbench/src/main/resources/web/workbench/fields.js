// The fields of the diet page, and the faults beside them.
import { element, update } from "./dom.js";
import { toNumber } from "./tables.js";

let count = 0;

/** Returns a place for the faults of a field; showFault finds it by its key. */
export function faultPlace(key, field) {
  const place = element("p", { className: "fault", id: `fault-${count++}` });
  place.dataset.fault = key;
  field?.setAttribute("aria-describedby", place.id);
  return place;
}

const fieldOf = (place) => document.querySelector(`[aria-describedby="${place.id}"]`);

/** Returns whether any of these keys has a place; the first that has gets the message. */
export function showFault(keys, message) {
  const place = keys.map((key) => document.querySelector(`[data-fault="${CSS.escape(key)}"]`)).find(Boolean);
  if (!place) return false;
  place.textContent = `${place.textContent} ${message}`.trim();
  fieldOf(place)?.setAttribute("aria-invalid", "true");
  const fold = place.closest("details");
  if (fold) fold.open = true;
  return true;
}

export function clearFaults(within) {
  for (const place of document.querySelectorAll(`${within}[data-fault]:not(:empty)`)) {
    place.textContent = "";
    fieldOf(place)?.removeAttribute("aria-invalid");
  }
}

const short = (value) => (Number.isFinite(value) ? Number(value.toPrecision(4)) : "");

/** Returns a value as its field shows it: as it was typed, or else to four digits. */
export const asShown = (value) => (typeof value === "string" ? value : short(value));

/** Shows a diet's value in every field but the one being typed in. */
export function refresh(diet, analysis, except, within = document) {
  for (const field of within.querySelectorAll("[data-input]")) {
    const value = field.input.get(diet, analysis);
    if (field.input.standard) update(field, { placeholder: short(field.input.standard(diet)) });
    if (field === except) continue;
    update(field, { value: field.type === "range" ? toNumber(value) || 0 : asShown(value) });
  }
}

function field(input, onEdit, properties) {
  const made = element("input", { ariaLabel: `${input.label}, ${input.unit}`, input, ...properties });
  made.dataset.input = input.key;
  made.oninput = () => onEdit(input, made);
  return made;
}

function box(input, onEdit) {
  return field(input, onEdit, { type: "text", inputMode: "decimal", autocomplete: "off" });
}

export function cell(input, label, onEdit) {
  const typed = box(input, onEdit);
  return [element("label", {}, label, element("small", {}, input.unit), typed), faultPlace(input.key, typed)];
}

export function slider(input, label, onEdit, ...extras) {
  const [min, max] = input.range();
  const typed = box(input, onEdit);
  const range = field(input, onEdit, { type: "range", min, max, step: input.step });
  return element(
    "div",
    { className: "slider" },
    label,
    range,
    typed,
    element("span", { className: "extras" }, extras),
    faultPlace(input.key, typed),
  );
}
