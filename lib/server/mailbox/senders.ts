import { NATIONAL_KINDS } from "@/lib/core/reading/national";
import { type Sender, senderOf } from "@/lib/core/reading/recognize";
import { loadProgram, PROGRAM_IDS } from "@/lib/programs";

/** It loads every program, so it is for the server to call on a page's behalf. */
export async function allSenders(): Promise<Sender[]> {
  const programs = await Promise.all(PROGRAM_IDS.map((id) => loadProgram(id)));
  return [
    ...programs.map((program) => senderOf(program.id, program)),
    senderOf(null, { responseKinds: NATIONAL_KINDS }),
  ];
}
