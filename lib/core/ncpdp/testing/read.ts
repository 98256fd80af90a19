import { type CheckOptions, FileCheck } from "../../check";
import type { CheckedRecord } from "../../file-type";
import type { Program } from "../../program";
import { utf8 } from "../../testing/bytes";
import { ncpdpFileType } from "../file-type";
import type { NcpdpNote } from "../notes";
import { RESPONSE_BATCH_KIND, respond } from "../response";
import type { ReadingRules } from "../rules";
import { AS_OF } from "./files";

/** Checks a file under these rules, and keeps all that a listener is told. */
export function read(
  file: string | Uint8Array[],
  rules: ReadingRules = {},
  options: Partial<CheckOptions> = {},
) {
  const fileType = ncpdpFileType({
    ...rules,
    firstResponses: [RESPONSE_BATCH_KIND.kind],
    acknowledge: respond,
  });
  const program = { fileTypes: [fileType], encounterEdits: [], correctableFields: [] } as unknown as Program;
  const records: CheckedRecord[] = [];
  const notes: NcpdpNote[] = [];
  const check = new FileCheck(program, {
    asOf: AS_OF,
    ...options,
    listener: { record: (record) => records.push(record), note: (note) => notes.push(note as NcpdpNote) },
  });
  for (const chunk of typeof file === "string" ? [utf8(file)] : file) check.push(chunk);
  const { report, index } = check.finish();
  return {
    report,
    index,
    records,
    notes,
    encounters: records.flatMap(({ claim }) => claim?.encounter ?? []),
    /** Each finding's code, field and reject code. */
    faults: report.findings.map(({ code, field, ack }) => [code, field, ack].filter(Boolean).join(" ")),
  };
}
