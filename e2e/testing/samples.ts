import { clockIn } from "@/lib/core/values/day";
import { loadDemo, loadProgram } from "@/lib/programs";

let lastSeed = Date.now() % 100_000;

/** A synthetic file that duplicates no other, in the form that a file input takes. `edit` may break its text. */
export async function sample(
  name,
  { type = "837p", program = "arizona", ...options } = {},
  edit = (text) => text,
) {
  const { samples } = await loadDemo(program);
  const asOf = clockIn((await loadProgram(program)).timeZone, new Date()).day;
  const defaults = { records: 12, pends: 0, rejects: 0, seed: ++lastSeed, asOf, mode: "production" };
  const text = [...samples[type]({ ...defaults, ...options })].join("");
  return { name, mimeType: "text/plain", buffer: Buffer.from(edit(text)) };
}
