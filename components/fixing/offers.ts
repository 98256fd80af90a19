import { checkFile, type CheckResult, HEAD_BYTES } from "@/lib/core/check";
import type { Finding } from "@/lib/core/edits/finding";
import type { CheckContext } from "@/lib/core/file-type";
import type { FixTally, Offers } from "@/lib/core/fixing/offers";
import type { Program } from "@/lib/core/program";
import { readBlob } from "../precheck/read-blob";

interface Checked extends CheckResult {
  file: File;
  context: CheckContext;
  tally: FixTally;
}

/** A clean file loads no editor, unless mended records may be merged into it. */
export async function offersFor(program: Program, checked: Checked): Promise<Offers | undefined> {
  const { file, report, index, fileType, context, tally } = checked;
  const { type, version, causes } = report;
  if (!type || index.rows === 0 || (causes.length === 0 && !fileType?.tracking?.fileOfRecord)) return;
  const editor = await fileType?.editor?.({ type, version, index, context });
  if (!editor) return;
  const offers = tally.offers(editor, report);
  const isSure = offers.name && (await isRightName(program, file, { ...context, fileName: offers.name }));
  return isSure ? offers : { ...offers, name: undefined };
}

/** The name that a finding expects may hold a placeholder, for what neither the file nor the plan tells. */
async function isRightName(program: Program, file: File, context: CheckContext): Promise<boolean> {
  let isRight = true;
  const listener = { finding: ({ fieldName }: Finding) => void (isRight &&= fieldName !== "File name") };
  await checkFile(program, readBlob(file.slice(0, HEAD_BYTES * 8)), { ...context, listener });
  return isRight;
}
