// The user's work, which the browser keeps. A diet's numbers are held as they were typed; the server judges them.
// Stored work must open in later versions: add members with defaults, and rename none.

const KEY = "rumenkit-workbench";

export function newDiet(library, name, rows) {
  const meals = library.meals[0].meals.map((meal) => ({ ...meal }));
  return { name, rows, shared: {}, meals, parameters: library.parameters[0] };
}

function start(library) {
  const ration = { "grass silage": 9, "maize silage": 5, "standard concentrate": 5, "soybean meal": 1 };
  const rows = Object.entries(ration).map(([feed, dmi_kg_d]) => ({ feed, cells: { dmi_kg_d } }));
  return { diets: [newDiet(library, "winter ration", rows)], chosen: 0, control: null };
}

export function restore(library) {
  try {
    const work = JSON.parse(localStorage.getItem(KEY));
    return Array.isArray(work?.diets?.[work.chosen]?.rows) ? work : start(library);
  } catch {
    return start(library);
  }
}

/** Returns whether the browser took it. */
export function keep(work) {
  try {
    localStorage.setItem(KEY, JSON.stringify(work));
    return true;
  } catch {
    return false;
  }
}

/** Tells of changes in another tab, which would otherwise be overwritten from this one. */
export function onChangeElsewhere(listener) {
  addEventListener("storage", (event) => event.key === KEY && listener());
}
