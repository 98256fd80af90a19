import type { Report } from "@/lib/core/edits/report";
import type { Program } from "@/lib/core/program";
import { holdsClaims } from "@/lib/core/record-kinds";
import { countOf } from "@/lib/core/values/words";
import { BATCH } from "../batches";
import type { Tx } from "../db/client";
import type { Submission } from "../db/generated/client";
import type { Rejections } from "../intake/rejections";
import { dayIn } from "../partners/programs";
import { storable } from "../text";
import { addFailures, fileKeyOf, keyOf, lockList, type Failure } from "./store";

/** Lists what a file's verdict rejects, in the transaction that saves the verdict. */
export async function listRejections(
  tx: Tx,
  program: Program,
  file: Submission,
  { type, verdict, counts }: Report,
  rejections: Rejections,
): Promise<void> {
  if (file.dryRun || verdict === "accepted" || (type !== null && !holdsClaims(type))) return;
  await lockList(tx, file.partnerId);
  const day = dayIn(program, file.uploadedAt);
  const submissionId = file.id;

  const batch = [];
  for await (const failure of rejections.claims()) {
    batch.push({ ...failure, key: keyOf(failure), submissionId });
    if (batch.length === BATCH) await addFailures(tx, file, day, batch.splice(0));
  }
  if (rejections.unnumbered > 0 || counts.records === 0)
    batch.push({ ...failureOfFile(rejections), key: fileKeyOf(file.name), submissionId });
  await addFailures(tx, file, day, batch);
}

function failureOfFile({ unnumbered, ofFile, ofBatch, latest }: Rejections): Failure {
  const { code = "", message = "", segment } = ofFile ?? ofBatch ?? latest ?? {};
  const lost = unnumbered > 0 ? `No number could be read for ${countOf(unnumbered, "claim")}. ` : "";
  return {
    kind: "file",
    claimId: "",
    voids: false,
    charge: 0,
    code,
    message: storable(lost + message),
    segment,
  };
}
