import type { Content } from "@/lib/core/certification/letter";
import { certifiedType } from "@/lib/core/certification/rules";
import type { CheckResult } from "@/lib/core/check";
import { citesOriginal, type Encounter } from "@/lib/core/encounter/encounter";
import type { Program } from "@/lib/core/program";
import type { Tx } from "../db/client";
import type { Submission } from "../db/generated/client";
import { storable } from "../text";

/** Which of the letter's boxes a claim ticks. */
export function contentOf(encounter: Encounter): Content {
  return citesOriginal(encounter) ? "replacements" : "first-time";
}

/**
 * Saves what a file's letter will be filled in from, and the attestations inside it, with its verdict. The state
 * relies on nothing in a test file, a dry run or a rejected file, so nobody vouches for those.
 */
export async function openCertification(
  tx: Tx,
  program: Program,
  file: Submission,
  { report, index }: CheckResult,
  contains: ReadonlySet<Content>,
): Promise<void> {
  const { type, verdict, counts, attestations } = report;
  if (file.dryRun || file.mode !== "production" || verdict === "rejected" || type === null) return;
  const certified = certifiedType(program.certification, type);
  if (!certified && !attestations) return;
  await tx.certification.create({
    data: {
      submissionId: file.id,
      program: file.program,
      partnerId: file.partnerId,
      type,
      attestations: attestations?.map(({ signer, statement, place }) => ({
        signer: signer && storable(signer),
        statement: storable(statement),
        place,
      })),
      fileTotal: certified && (certified.total === "claims" ? counts.records : index.rows),
      contains: contains.size > 0 ? [...contains].sort() : ["first-time"],
    },
  });
}

export async function needsSignature(tx: Tx, { id }: Pick<Submission, "id">): Promise<boolean> {
  return (
    (await tx.certification.count({ where: { submissionId: id, fileTotal: { not: null }, issue: null } })) > 0
  );
}
