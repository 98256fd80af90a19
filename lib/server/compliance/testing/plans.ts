import { CODES, encounter, fileOf, member, PROVIDERS } from "@/lib/programs/hawaii/ledger/testing/records";
import { db } from "../../db/client";
import { loadRecords } from "../../reference/load";
import { addPlans, operator, otherPlan, plan } from "../../testing/plans";

export { operator, otherPlan, plan };
const memberId = (number: number) => `T${String(number).padStart(9, "0")}`;

/** Two Hawaii plans. The first has 60 members, at $400 a month. */
export async function setUpHawaii() {
  const program = "hawaii";
  await addPlans(program);
  const members = Array.from({ length: 60 }, (_, number) => member(memberId(number), "OURPLN"));
  for (const each of members) each.enrollments[0].rateCell = "ADULT";
  await loadRecords(program, "members", members);
  await loadRecords(program, "providers", PROVIDERS);
  for (const set of ["icd-10", "cpt"])
    await loadRecords(
      program,
      set,
      CODES.filter((code) => code.set === set),
    );
  await loadRecords(program, "capitation-rates", [
    { rateCell: "ADULT", from: "2020-01-01", to: null, monthly: 400_00 },
  ]);
}

/** Member N's visit, which the plan knows as claim CN. A later sending names its transaction and cites the first. */
export function visit(
  number: number,
  { transaction = "N", paid = 50_00, pends = false, detail = {}, ...rest } = {},
) {
  return encounter("visit", {
    memberId: memberId(number),
    recordId: `${transaction}${number}`,
    planClaimId: `C${number}`,
    originalId: transaction === "N" ? "" : `N${number}`,
    transaction,
    header: { paid, ...(pends && { birthDate: "19800605" }) },
    details: [{ paid, ...detail }],
    ...rest,
  });
}

export const send = (encounters, edit = (text) => text) =>
  plan.send(edit(fileOf("OURPLN", encounters)), "name=ZZ20240403.ENC");

/** Moves a file, and all that it brought about, to the given times. */
export async function backdate({ id }, received: string, final = received) {
  await db().submission.update({
    where: { id },
    data: { uploadedAt: new Date(received), finalAt: new Date(final) },
  });
  await db().ledgerEvent.updateMany({ where: { submissionId: id }, data: { at: new Date(final) } });
}

export function bodyOf(content: string | Uint8Array) {
  return { chunks: [Buffer.from(content)] };
}
