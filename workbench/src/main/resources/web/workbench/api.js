// Asks the server, and keeps track of which parts of the page show its latest answer.

/** A mistyped field is ordinary, and the browser would log its status 422 as an error. */
const QUIET = { Prefer: "faults-as-200" };

export class Refusal extends Error {
  constructor(faults) {
    super(faults.map((fault) => fault.message).join(" "));
    this.faults = faults;
  }
}

export async function ask(route, options = {}, body = undefined) {
  const query = new URLSearchParams(Object.entries(options).filter(([, value]) => value !== ""));
  let response;
  try {
    response = await fetch(`api/${route}?${query}`, {
      method: body === undefined ? "GET" : "POST",
      body,
      headers: QUIET,
    });
  } catch {
    throw new Error("RumenKit does not answer. Start 'rumenkit serve' again, and reload; your diets are kept.");
  }
  const answer = await response.json();
  if (answer.faults) throw new Refusal(answer.faults);
  return answer;
}

/** Marks the elements that show something as "current", "stale" or "absent". */
function mark(name, state) {
  for (const part of document.querySelectorAll(`[data-shows~="${name}"]`)) {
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
    running = false;
  };
}
