import { checkFile, type CheckResult, HEAD_BYTES } from "@/lib/core/check";
import { type Finding, isAboutName } from "@/lib/core/edits/finding";
import type { CheckContext } from "@/lib/core/file-type";
import { type FixTally, oddEncodingOf, type Offers } from "@/lib/core/fixing/offers";
import { tried } from "@/lib/core/fixing/trial";
import type { Program } from "@/lib/core/program";
import { readBlob } from "../precheck/read-blob";
import { opened, save } from "./file-drafts";

interface Checked extends CheckResult {
  file: File;
  context: CheckContext;
  tally: FixTally;
}

/** The offers for a file within both of these are tried before they are made. */
const MOST_TRIED = { bytes: 1024 ** 2, rows: 10_000 };

/** A clean file loads no editor, unless mended records may be merged into it or it may be saved as plain text. */
export async function offersFor(program: Program, checked: Checked): Promise<Offers | undefined> {
  const { file, report, index, fileType, context, tally } = checked;
  const { type, version, causes } = report;
  const isWanted = causes.length > 0 || fileType?.tracking?.fileOfRecord || oddEncodingOf(index);
  if (!type || index.rows === 0 || !isWanted) return;
  const edited = { type, version, index, context };
  const editor = await fileType?.editor?.(edited);
  if (!editor) return;
  let offers = tally.offers(editor, report);
  const isInDoubt = offers.mends.length > 0 || offers.split?.exact === false;
  if (isInDoubt && file.size <= MOST_TRIED.bytes && index.rows <= MOST_TRIED.rows) {
    const { Fixer } = await import("@/lib/core/fixing/fixer");
    offers = await tried(offers, new Fixer(program, opened(file), edited, editor, save));
  }
  const isSure = offers.name && (await isRightName(program, file, { ...context, fileName: offers.name }));
  return isSure ? offers : { ...offers, name: undefined };
}

/** The name that a finding expects may hold a placeholder, for what neither the file nor the plan tells. */
async function isRightName(program: Program, file: File, context: CheckContext): Promise<boolean> {
  let isRight = true;
  const listener = { finding: (found: Finding) => void (isRight &&= !isAboutName(found)) };
  await checkFile(program, readBlob(file.slice(0, HEAD_BYTES * 8)), { ...context, listener });
  return isRight;
}
