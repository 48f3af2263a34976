// The numbers of a diet that can be varied. Each can read and set itself on any diet, so that the same description
// serves its field, its slider and the chart of the response to it.
import { capital } from "./dom.js";
import { INTAKE, toNumber } from "./tables.js";

const tidy = (value) => Number(value.toPrecision(7));

export const intake = {
  key: "intake",
  label: "Total intake",
  unit: "kg DM/d",
  range: () => [10, 30],
  step: 0.1,
  get: (diet) => tidy(diet.rows.reduce((sum, row) => sum + toNumber(row.cells[INTAKE]), 0)),
  set(diet, value) {
    const factor = toNumber(value) / this.get(diet);
    if (!(factor > 0 && Number.isFinite(factor))) return false;
    for (const row of diet.rows) row.cells[INTAKE] = tidy(toNumber(row.cells[INTAKE]) * factor);
    return true;
  },
};

/** A value of the whole diet. */
export function shared(column, label, unit, highest, step) {
  return {
    key: column,
    label,
    unit,
    range: highest ? () => [0, highest] : undefined,
    step,
    get: (diet) => diet.shared[column] ?? "",
    set(diet, value) {
      diet.shared[column] = value;
    },
  };
}

function ofRow(place, column, description) {
  return {
    ...description,
    key: `${place} ${column}`,
    get: (diet) => diet.rows[place].cells[column] ?? "",
    set(diet, value) {
      diet.rows[place].cells[column] = value;
    },
  };
}

export function amount(row, place) {
  const highest = Math.max(toNumber(row.cells[INTAKE]) < 2 ? 5 : 20, Math.ceil(toNumber(row.cells[INTAKE])) || 0);
  return ofRow(place, INTAKE, { label: capital(row.feed), unit: "kg DM/d", range: () => [0, highest], step: 0.05 });
}

/** A value of one feed's analysis, which is the library's while the field is blank. */
export function content(row, place, property, standard) {
  const input = ofRow(place, property.column, {
    label: `${capital(property.label)} of ${row.feed}`,
    unit: property.unit,
    standard,
  });
  input.range = (diet) => {
    const centre = standard || toNumber(input.get(diet)) || 10;
    return [centre * 0.6, Math.min(property.maximum, centre * 1.4)];
  };
  return input;
}

export function currentValue(input, diet) {
  const value = toNumber(input.get(diet));
  return Number.isNaN(value) ? (input.standard ?? 0) : value;
}
