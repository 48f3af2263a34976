// What the diet page asks the server about a diet.
import { ask, Refusal } from "./api.js";
import { currentValue } from "./inputs.js";
import { dietTable, mealTable } from "./tables.js";

export const SAMPLES = 2000;

const RESPONSE_POINTS = 21;
const REMEMBERED = 40;
const answers = new Map();

/** Several parts of the page ask the same, and the control's questions recur at every move, so answers are kept. */
function command(route, options, diets) {
  const body = dietTable(diets);
  const key = JSON.stringify([route, options, body]);
  const answer = answers.get(key) ?? ask(route, options, body);
  answer.catch(() => answers.delete(key));
  answers.delete(key);
  answers.set(key, answer);
  if (answers.size > REMEMBERED) answers.delete(answers.keys().next().value);
  return answer;
}

async function solved(route, options, diet) {
  const answer = await command(route, { parameters: diet.parameters, ...options }, [diet]);
  const { complete, messages, result, measured } = answer;
  if (!complete) throw new Error(messages.filter((message) => !message.startsWith("Warning")).join(" "));
  const warnings = messages.map((message) => message.replace(/^Warning: (Diet '.*?': )?/, ""));
  return { rows: result, warnings, measured };
}

/** The figure for measured cows comes in the same answer, if the server has one for the diet's parameter set. */
export async function steady(diet) {
  const { rows, warnings, measured } = await solved("simulate", { measured: true }, diet);
  return { values: rows[0], warnings, measured: measured && { ...measured, ...measured.diets[0] } };
}

export async function intervals(diet) {
  return (await solved("uncertainty", { samples: SAMPLES }, diet)).rows;
}

export function day(diet) {
  return solved("day", { meals: mealTable(diet.meals) }, diet);
}

/** Returns methane over an input's range, set as its slider would set it. Values that make no diet are left out. */
export async function response(diet, input) {
  const value = currentValue(input, diet);
  const [low, high] = input.range(diet);
  const [from, to] = [Math.min(low, value), Math.max(high, value)];
  let variants = Array.from({ length: RESPONSE_POINTS }, (_, step) => {
    const x = Number((from + ((to - from) * step) / (RESPONSE_POINTS - 1)).toPrecision(6));
    const variant = { ...structuredClone(diet), name: `at ${step}`, x };
    input.set(variant, x);
    return variant;
  });
  for (;;) {
    try {
      const { result } = await command("simulate", { parameters: diet.parameters }, variants);
      return { from, to, points: variants.map(({ x }, place) => ({ x, y: result[place].ch4_g_d })) };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const refused = new Set(error.faults.map(({ row }) => Math.floor((row - 2) / diet.rows.length)));
      const left = variants.filter((_, place) => !refused.has(place));
      if (left.length === 0 || left.length === variants.length) throw error;
      variants = left;
    }
  }
}
