import { catalogue } from "@/lib/core/catalogue";
import type { Program } from "@/lib/core/program";
import { takesClaims } from "@/lib/core/record-kinds";
import { loadProgram } from "@/lib/programs";

const NATIONAL_SOURCES = new Set(
  [...catalogue(await loadProgram("hipaa")).values()].map(({ source }) => source),
);

/** The edits that come from a state's own documents, by code. NSF and UB-92 files, and member files beside claims, have their own tests. */
export function ownEdits(program: Program) {
  const apart = program.fileTypes.flatMap(({ tracking, edits }) =>
    tracking && takesClaims(program) ? edits : [],
  );
  return [...catalogue(program).values()]
    .filter(({ code, source }) => !NATIONAL_SOURCES.has(source) && !apart.some((edit) => edit.code === code))
    .filter(({ code }) => !/^oh-(nsf|ub92)-/.test(code))
    .sort((a, b) => (a.code < b.code ? -1 : 1));
}

/** The codes of a state's own edits that none of these findings, each "code field", has. */
export function untested(program: Program, findings: string[]): string[] {
  const tested = new Set(findings.map((finding) => finding.split(" ")[0]));
  return ownEdits(program).flatMap(({ code }) => (tested.has(code) ? [] : code));
}
