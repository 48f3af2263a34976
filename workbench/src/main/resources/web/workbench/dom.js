// Builds elements. Text only ever enters the page as text, never as markup.

export const byId = (id) => document.getElementById(id);

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.flat().filter((child) => child != null));
  return made;
}

/** Sets those properties that differ. Setting one anew can have the browser lay out and paint the element again. */
export function update(target, properties) {
  for (const [name, value] of Object.entries(properties)) {
    if (String(target[name]) !== String(value)) target[name] = value;
  }
}

export function button(text, label, onclick, className = "") {
  return element("button", { type: "button", ariaLabel: label, title: label, onclick, className }, text);
}

/** Fills a select with choices, each a value or a pair of value and text. */
export function choices(select, options, chosen) {
  const pairs = options.map((option) => (Array.isArray(option) ? option : [option, option]));
  select.replaceChildren(...pairs.map(([value, text]) => element("option", { value }, String(text))));
  select.value = chosen;
}

export function table(header, rows) {
  const line = (tag, cells) =>
    element(
      "tr",
      {},
      cells.map((cell) => element(tag, {}, cell)),
    );
  const body = rows.map((row) => line("td", row));
  return element("table", {}, element("thead", {}, line("th", header)), element("tbody", {}, body));
}

/** By their decimals. Making one takes far longer than using it, and a table has thousands of figures. */
const formats = [];

/** Missing is a dash, never zero. */
export function fixed(value, decimals) {
  if (value == null) return "–";
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals, signDisplay: "negative" };
  formats[decimals] ??= new Intl.NumberFormat("en-GB", digits);
  return formats[decimals].format(value).replace("-", "−");
}

export function signed(value, decimals) {
  return (Number(value.toFixed(decimals)) > 0 ? "+" : "") + fixed(value, decimals);
}

export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** Returns a label with its unit in small print. */
export const named = ({ label, unit }) => element("span", {}, capital(label), " ", element("small", {}, unit));
