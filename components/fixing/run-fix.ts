import type { Finding } from "@/lib/core/edits/finding";
import { type Field, FixRefusal } from "@/lib/core/fixing/editor";
import type { Fix, Fixed } from "@/lib/core/fixing/fix";
import { Fixer } from "@/lib/core/fixing/fixer";
import type { Program } from "@/lib/core/program";
import { rowOf } from "@/lib/core/source";
import { loadProgram } from "@/lib/programs";
import type { ShownFinding } from "../findings/checked-file";
import { checkLocal, loadRules } from "../precheck/check-local";
import type { CheckResult } from "../precheck/messages";
import { unpackFindings } from "../precheck/packed-findings";
import { opened, save, type Saved } from "./file-drafts";
import type { Draft, FixProgress, Outcome, RowPlace } from "./requests";

async function fixerOf(
  program: Program,
  { report: { type, version }, index, context }: CheckResult,
  draft: Saved,
): Promise<Fixer<Saved>> {
  const file = { type, version, index, context };
  const editor = await program.fileTypes.find(({ id }) => id === type)?.editor?.(file);
  if (!editor) throw new FixRefusal("A file of this type cannot be fixed here.");
  return new Fixer(program, draft, file, editor, save);
}

export async function fieldsAt({ setup, result }: Draft, place: RowPlace): Promise<Field[]> {
  const program = await loadProgram(setup.programId, setup.settings);
  return (await fixerOf(program, result, opened(result.file))).fieldsAt(place);
}

/** How often a fix reads the file: to find its findings, and for each file that it writes. */
function passesOf(fix: Fix<File>): number {
  if (fix.kind === "split") return 3;
  return fix.kind === "mend" || ("scope" in fix && "cause" in fix.scope) ? 2 : 1;
}

export async function outcomeOf(
  { setup, result: before }: Draft,
  fixes: readonly Fix<File>[],
  onProgress: (progress: FixProgress) => void,
): Promise<Outcome> {
  const rules = await loadRules(setup);
  // The last pass is the check.
  const passes = 1 + fixes.reduce((sum, fix) => sum + passesOf(fix), 0);
  let passed = 0;
  function onRead(bytes: number): void {
    passed = Math.min(passed + bytes / before.file.size, passes - 1);
    onProgress({ doing: "fixing", share: passed / passes });
  }

  const made: Fixed<Saved>[] = [];
  for (const fix of fixes) {
    const fixer = await fixerOf(rules.program, before, opened(made.at(-1)?.file.file ?? before.file, onRead));
    made.push(await fixer.apply(fix.kind === "merge" ? { ...fix, mended: opened(fix.mended) } : fix));
  }

  const { changes, changedRows, resaved, setAside, recordsSetAside = 0 } = made[0]!;
  const earlier = await unpackFindings(before.findings);
  const keepsRecords = fixes.every(({ kind }) => kind !== "split" && kind !== "merge" && kind !== "remove");
  const result = await checkLocal(made.at(-1)!.file.file, rules, {
    onProgress: ({ bytes, size }) =>
      onProgress({ doing: "checking", share: (passes - 1 + bytes / size) / passes }),
    cellOf: before.made && keepsRecords ? cellsAmong(earlier) : undefined,
  });
  const claimIds = new Map(earlier.map((finding) => [rowOf(before.index, finding), finding.claimId]));
  return {
    result: { ...result, made: before.made },
    changes: changes.map((change) => ({ ...change, claimId: claimIds.get(change.row) })),
    changedRows,
    resaved,
    setAside: setAside && { file: setAside.file, records: recordsSetAside },
  };
}

/** The spreadsheet is no longer at hand, so a finding takes the cell that it had before the fix. */
function cellsAmong(earlier: readonly ShownFinding[]): (finding: Finding) => ShownFinding["cell"] {
  const keyOf = ({ record, fieldName }: Finding): string => `${record} ${fieldName}`;
  const cells = new Map(earlier.map((finding) => [keyOf(finding), finding.cell]));
  return (finding) => cells.get(keyOf(finding));
}
