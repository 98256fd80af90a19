import { type CheckOptions, type CheckResult, FileCheck } from "../../check";
import type { Report } from "../../edits/report";
import type { Program } from "../../program";
import { acknowledger } from "../acks";
import { CLAIMS_5010 } from "../claims/transactions";
import { x12FileTypes } from "../file-types";
import type { Guide } from "../guides/define";
import type { Transaction } from "../transaction";
import { AS_OF, enveloped, toText } from "./files";

/** A program that takes these transactions, or these guides with no edits, and has no rules of its own. */
export function programOf(...taken: (Transaction | Guide)[]): Program {
  const transactions = taken.map((each) =>
    "guide" in each ? each : { type: "837p" as const, guide: each, edits: [] },
  );
  return {
    encounterEdits: [],
    correctableFields: [],
    id: "test",
    name: "Test",
    timeZone: "UTC",
    fileTypes: x12FileTypes({ transactions, ...acknowledger({ claims: "277ca" }) }),
    crnDigits: 12,
    responseKinds: [],
    reportStatus: () => [],
  };
}

/** The national 837P and nothing else. */
export const NATIONAL = programOf(CLAIMS_5010.professional);

export type TestOptions = Partial<CheckOptions> & { program?: Program };

export function checkChunks(
  chunks: Uint8Array[],
  { program = NATIONAL, ...options }: TestOptions = {},
): CheckResult {
  const check = new FileCheck(program, { asOf: AS_OF, ...options });
  for (const chunk of chunks) check.push(chunk);
  return check.finish();
}

/** Checks a whole file, given as bytes, as text or as segments. */
export function check(file: Uint8Array | string | string[], options?: TestOptions): Report {
  const text = Array.isArray(file) ? toText(file) : file;
  return checkChunks([typeof text === "string" ? new TextEncoder().encode(text) : text], options).report;
}

/** Checks a file of one transaction set with this body. */
export function checkBody(segments: string[], options?: TestOptions): Report {
  return check(enveloped(segments), options);
}

/** Each finding as "code field". */
export function summary({ findings }: Report): string[] {
  return findings.map(({ code, field }) => (field ? `${code} ${field}` : code));
}
