import type { Program } from "@/lib/core/program";
import { writeUncorrectable } from "../changes/uncorrectable";
import type { Tx } from "../db/client";
import type { NewEvent } from "../ledger/events";
import { keepUpheld } from "../requests/keep-upheld";
import { postPlanClaims } from "../search/plan-claims";
import { postCorrectedProviders } from "../search/provider-claims";
import { listDenials } from "./denials";

/** Brings the lists that follow the ledger into line with events that are written, after their files are locked. */
export async function followUp(tx: Tx, program: Program, events: readonly NewEvent[]): Promise<void> {
  await listDenials(tx, program, events);
  await writeUncorrectable(tx, program.id, events);
  await postCorrectedProviders(tx, events);
  await postPlanClaims(tx, events);
  await keepUpheld(tx, program, events);
}
