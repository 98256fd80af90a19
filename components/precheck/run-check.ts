import { HEAD_BYTES } from "@/lib/core/check";
import { isSpreadsheet } from "@/lib/core/sheet-forms/signs";
import { checkLocal, loadRules } from "./check-local";
import type { Checking, CheckRequest, Ending, Found, Progress } from "./messages";
import { readBlob } from "./read-blob";

/** Checks the chosen file, or the one that a spreadsheet becomes. */
export async function runCheck(
  request: CheckRequest,
  onProgress: (progress: Progress) => void,
): Promise<Ending> {
  const { file, setup, namesMade = [] } = request;
  const rules = await loadRules(setup);
  const { program, context, earlier } = rules;
  const watchers = {
    onProgress: (progress: Checking): void => onProgress({ progress }),
    onEarly: (early: Found): void => onProgress({ early }),
  };
  if (!isSpreadsheet(await headOf(file), program.fileTypes))
    return { result: await checkLocal(file, rules, watchers) };

  // What reads spreadsheets is loaded only for one.
  const { convertSheet } = await import("./convert-sheet");
  const naming = { ...context, taken: [...earlier.production.map(({ name }) => name), ...namesMade] };
  const made = await convertSheet(request, program, naming, (making) => onProgress({ making }));
  if ("outcome" in made) return { unconverted: made };
  const result = await checkLocal(made.file, rules, { ...watchers, cellOf: made.cellOf });
  return { result: { ...result, made: { notices: made.notices } } };
}

async function headOf(file: File): Promise<Uint8Array> {
  for await (const head of readBlob(file.slice(0, HEAD_BYTES))) return head;
  return new Uint8Array(0);
}
