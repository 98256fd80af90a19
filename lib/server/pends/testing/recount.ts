import { expect } from "vitest";
import { catalogue } from "@/lib/core/catalogue";
import { db } from "../../db/client";
import { currentPrograms, dayIn } from "../../partners/programs";

const REPEATED =
  "program mode partnerId submissionId crn version form claimId memberId memberName providers serviceFrom serviceTo charge";
const TALLIED = "partnerId mode code pendedOn submissionId form forState assigneeId";

const pick = (row, names: string) => Object.fromEntries(names.split(" ").map((name) => [name, row[name]]));
const byKey = (rows, names: string) =>
  new Map(rows.map((row) => [Object.values(pick(row, names)).join(), row]));

/** Holds `pend` and its tally against what the ledger says. Returns how many encounters are pended. */
export async function expectPendsInStep(): Promise<number> {
  const encounters = await db().encounter.findMany({ where: { status: "pended" } });
  const programs = await currentPrograms(encounters);
  const events = await db().ledgerEvent.findMany({ where: { status: "pended" }, orderBy: { id: "asc" } });
  const assignments = await db().pendAssignment.findMany();

  const rows = encounters.flatMap((encounter) => {
    const program = programs.get(encounter.program);
    const own = events.filter(({ encounterId }) => encounterId === encounter.id);
    const findings = JSON.parse(own.at(-1).findings).filter(({ severity }) => severity === "pend");
    const codes = [...new Set(findings.map(({ code }) => code))];
    return ["", ...codes].map((code) => ({
      ...pick(encounter, REPEATED),
      encounterId: encounter.id,
      code,
      pendedOn: dayIn(program, own[0].at),
      forState: (code ? [code] : codes).some((each) => catalogue(program).get(each).settledByState),
      assigneeId: assignments.find(({ encounterId }) => encounterId === encounter.id)?.assigneeId ?? "",
    }));
  });
  expect(byKey(await db().pend.findMany(), "encounterId code")).toEqual(byKey(rows, "encounterId code"));

  const tally = byKey(
    rows.map((row) => ({ ...pick(row, TALLIED), count: 0, charge: 0n })),
    TALLIED,
  );
  for (const row of rows) {
    const counted = tally.get(Object.values(pick(row, TALLIED)).join());
    counted.count++;
    counted.charge += row.charge;
  }
  expect(byKey(await db().pendTally.findMany(), TALLIED)).toEqual(tally);
  return encounters.length;
}
