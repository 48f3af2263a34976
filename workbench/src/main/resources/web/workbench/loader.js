// Brings in diets from a file or from pasted cells, through the reader that the commands use.
import { ask } from "./api.js";
import { byId, element } from "./dom.js";
import { SHARED_COLUMNS } from "./editor.js";
import { newDiet } from "./store.js";
import { INTAKE, toNumber } from "./tables.js";

/** Two bare columns of names and amounts need no header. */
function withHeader(text) {
  const first = text.trim().split(/\r?\n/)[0].split("\t");
  return first.length === 2 && Number.isFinite(toNumber(first[1])) ? `feed\t${INTAKE}\n${text}` : text;
}

function toDiet({ name, rows, milk }, library) {
  const diet = newDiet(library, name, rows);
  for (const column of SHARED_COLUMNS) {
    const value = rows[0].cells[column];
    if (value != null && rows.every((row) => row.cells[column] === value)) {
      diet.shared[column] = value;
      for (const row of rows) delete row.cells[column];
    }
  }
  if (milk)
    Object.assign(diet.shared, { milk_kg_d: milk.amount, milk_fat_pct: milk.fat, milk_protein_pct: milk.protein });
  return diet;
}

function describe({ row, column, message }) {
  const place = [row > 0 && `Row ${row}`, column && `column ${column}`].filter(Boolean).join(", ");
  return place ? `${place}: ${message}` : message;
}

/** loaded hears of the new diets, and of what the reader remarked. */
export function setUpLoading(library, loaded) {
  const options = [...byId("options").querySelectorAll("[name]")];
  let file = null;

  function open(faults) {
    byId("dialog-title").textContent = file ? `${file.name} could not be loaded` : "Paste cells from a spreadsheet";
    byId("cells").hidden = file !== null;
    byId("options").hidden = !faults.some((fault) => fault.includes(" --")) && !options.some(({ value }) => value);
    byId("load-faults").replaceChildren(...faults.map((fault) => element("li", {}, fault)));
    if (!byId("dialog").open) byId("dialog").showModal();
  }

  async function read() {
    try {
      const chosen = Object.fromEntries(options.map(({ name, value }) => [name, value]));
      const { diets, messages } = await ask("read", chosen, file ?? withHeader(byId("cells").value));
      byId("dialog").close();
      loaded(
        diets.map((diet) => toDiet(diet, library)),
        messages,
      );
    } catch (error) {
      open(error.faults?.map(describe) ?? [error.message]);
    }
  }

  function begin(newFile, text) {
    file = newFile;
    byId("cells").value = text;
    for (const option of options) option.value = "";
  }

  byId("load").onclick = () => byId("file").click();
  byId("file").onchange = ({ target }) => {
    if (target.files.length === 0) return;
    begin(target.files[0], "");
    target.value = "";
    read();
  };
  byId("paste").onclick = () => {
    begin(null, "");
    open([]);
  };
  document.addEventListener("paste", (event) => {
    const text = event.clipboardData.getData("text/plain");
    if (byId("dialog").open || !text.trim().includes("\t")) return;
    event.preventDefault();
    begin(null, text);
    read();
  });
  byId("read").onclick = read;
  byId("cancel").onclick = () => byId("dialog").close();
}
