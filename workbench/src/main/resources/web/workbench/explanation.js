// The lines behind a figure of the inventory, and the derivation of the one that is chosen.
import { ask, follow } from "./api.js";
import { byId, choices, element, fixed, table } from "./dom.js";

const digits = new Intl.NumberFormat("en-GB", { maximumSignificantDigits: 7 });
const mass = (kg) => fixed(kg, kg > 0 && kg < 100 ? 2 : 0);

/** The options of the explain command that pick one line. */
let wanted;

function tree(steps, step, depth) {
  const same = step.same_as == null ? step : steps.find((other) => other.step === step.same_as);
  const inputs = steps.filter((other) => other.parent === same.step);
  const value = step.value == null ? "not estimated" : `${digits.format(step.value)} ${step.unit ?? ""}`;
  const head = [step.figure, " = ", element("strong", {}, value)];
  const basis = element("p", { className: "note" }, step.formula ?? step.note ?? step.source ?? "");
  if (inputs.length === 0) return element("div", { className: "step" }, head, basis);
  const fold = element("details", { className: "step", open: depth < 2 }, element("summary", {}, head), basis);
  // Shared inputs make the whole tree large, so a branch is built when it is opened.
  const grow = () => fold.append(...inputs.map((input) => tree(steps, input, depth + 1)));
  if (fold.open) grow();
  else fold.addEventListener("toggle", grow, { once: true });
  return fold;
}

const trace = follow(
  "trace",
  () => ask("explain", wanted),
  ({ result }) => byId("trace").replaceChildren(tree(result.rows, result.rows[0], 0)),
  (error) => {
    byId("status").textContent = error.message;
  },
);

/** Lists the lines of a substance, narrowed to a stage, a category and a region if given, and explains the largest. */
export function explain(inventory, substance, { stage = "", category = "", region = "" }) {
  const ofSubstance = inventory.rows.filter((row) => row.substance === substance);
  const fits = (row, filters) => Object.entries(filters).every(([name, value]) => !value || row[name] === value);
  const lines = ofSubstance
    .filter((row) => fits(row, { stage, category, region }))
    .sort((a, b) => (b.kg ?? -1) - (a.kg ?? -1));
  for (const [name, all, other] of [
    ["stage", "all stages", { category }],
    ["category", "all categories", { stage }],
  ]) {
    const names = new Set(ofSubstance.filter((row) => fits(row, other)).map((row) => row[name]));
    choices(byId(name), [["", all], ...[...names].sort()], { stage, category }[name]);
    byId(name).onchange = () =>
      explain(inventory, substance, { stage: byId("stage").value, category: byId("category").value });
  }
  const known = lines.filter((row) => row.kg != null);
  const sum = known.length > 0 ? `${mass(known.reduce((total, row) => total + row.kg, 0))} kg` : "not estimated";
  byId("explanation-title").textContent =
    `${substance}: ${sum}, from ${lines.length === 1 ? "one line" : `${lines.length} lines`}`;

  const buttons = lines.map((row) => {
    const name = [row.category, row.stage, row.detail, row.region !== "NL" && row.region].filter(Boolean).join(", ");
    const onclick = ({ currentTarget }) => {
      for (const other of buttons) other.ariaPressed = other === currentTarget;
      const filters = { stage: row.stage, category: row.category };
      const line = ofSubstance.filter((other) => fits(other, filters)).indexOf(row) + 1;
      wanted = { year: inventory.year, substance, ...filters, line };
      trace();
    };
    return element("button", { type: "button", className: "link", onclick }, name);
  });
  const rows = lines.map((row, place) => [buttons[place], row.kg == null ? "NE" : mass(row.kg)]);
  byId("lines").replaceChildren(table(["Line", "kg"], rows));
  byId("trace").replaceChildren();
  buttons[0]?.click();
}
