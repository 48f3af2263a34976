// Asks the server, and keeps track of which parts of the page show its latest answer.

/** A mistyped field is ordinary, and the browser would log its status 422 as an error. */
const QUIET = { Prefer: "faults-as-200" };

export class Refusal extends Error {
  constructor(faults) {
    super(faults.map((fault) => fault.message).join(" "));
    this.faults = faults;
  }
}

async function send(route, options, body) {
  const query = new URLSearchParams(Object.entries(options).filter(([, value]) => value !== ""));
  try {
    return await fetch(`api/${route}?${query}`, {
      method: body === undefined ? "GET" : "POST",
      body,
      headers: QUIET,
    });
  } catch {
    throw new Error("RumenKit does not answer. Start 'rumenkit serve' again, and reload; your diets are kept.");
  }
}

export async function ask(route, options = {}, body = undefined) {
  const answer = await (await send(route, options, body)).json();
  if (answer.faults) throw new Refusal(answer.faults);
  return answer;
}

/** As ask, for a route that answers with a file to save. */
export async function askForFile(route, options, body) {
  const response = await send(route, options, body);
  if (response.headers.get("Content-Type").includes("json")) throw new Refusal((await response.json()).faults);
  return response.blob();
}

export function toBase64(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.replace(/^data:(.*,)?/, ""));
    reader.onerror = () => reject(new Error("The file could not be read. Choose it again."));
    reader.readAsDataURL(file);
  });
}

/** Returns the body for tables by name. Each is a text, a file, what the server takes for a table, or absent. */
export async function together(tables) {
  const given = Object.entries(tables).filter(([, table]) => table != null);
  if (given.length === 1 && tables.diets != null) return tables.diets;
  const body = {};
  for (const [name, table] of given) body[name] = table instanceof Blob ? { base64: await toBase64(table) } : table;
  return JSON.stringify(body);
}

/**
 * Milliseconds until a stale part turns grey, so that a quick answer does not flicker. A delayed CSS transition would
 * have the browser paint every part on a layer of its own, at each move of a slider.
 */
const PATIENCE = 150;

const partsOf = (name) => document.querySelectorAll(`[data-shows~="${name}"]`);

function fade(name, overdue) {
  for (const part of partsOf(name)) part.classList.toggle("overdue", overdue);
}

/** Marks the elements that show something as "current", "stale" or "absent". */
function mark(name, state) {
  for (const part of partsOf(name)) {
    part.dataset.state = state;
    part.ariaBusy = state === "stale";
  }
}

/**
 * Returns a function to call whenever the input changes. One question is under way at a time, so that a moving slider
 * builds no queue. An answer to older input is drawn, but stays marked as stale until the latest has come.
 */
export function follow(name, compute, show, fail) {
  let changes = 0;
  let running = false;
  return async () => {
    changes++;
    mark(name, "stale");
    if (running) return;
    running = true;
    const patience = setTimeout(fade, PATIENCE, name, true);
    for (let asked = 0; asked !== changes; ) {
      asked = changes;
      try {
        show(await compute());
        if (asked === changes) mark(name, "current");
      } catch (error) {
        if (asked === changes) {
          mark(name, "absent");
          fail(error);
        }
      }
    }
    clearTimeout(patience);
    fade(name, false);
    running = false;
  };
}
