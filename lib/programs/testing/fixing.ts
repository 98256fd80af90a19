import type { Finding } from "@/lib/core/edits/finding";
import type { Fix } from "@/lib/core/fixing/fix";
import { draftOf, opened } from "@/lib/core/fixing/testing/drafts";
import { read, type Subject } from "@/lib/core/fixing/testing/properties";
import { utf8 } from "@/lib/core/testing/bytes";
import { loadDemo, loadProgram } from "..";

const asOf = "2026-12-15";

/** A program's sample, as its demo plan sends it. */
export async function sampleOf(id: string, type: string, records: number, seed = 1) {
  const [program, demo] = [await loadProgram(id), await loadDemo(id)];
  const options = { records, pends: 0, rejects: 0, seed, mode: "production" as const, asOf };
  const text = [...demo.samples[type]!(options)].join("");
  return { program, context: { asOf, plan: demo.plans[0] }, text };
}

/** One file of a subject, open for fixing. Each fix gives the rows and the findings' codes that result. */
export async function fixing(subject: Subject, rows: readonly string[]) {
  const draft = draftOf(subject.name, utf8(rows.join("\n")));
  const { report, editor, fixer } = await opened(subject.program, draft, subject.context);
  async function outcomeOf(file: typeof draft) {
    const { rows, report, records } = await read(subject, file);
    const codes = report.findings.map(({ code }) => code);
    return { name: file.name, rows: rows.map(({ text }) => text), codes, records };
  }
  async function apply(fix: Fix) {
    const { file, setAside } = await fixer.apply(fix);
    return { ...(await outcomeOf(file)), setAside: setAside && (await outcomeOf(setAside)) };
  }
  const offered = editor.mends.filter((mend) => report.findings.some(mend.mends)).map(({ id }) => id);
  const at = report.findings[0] as Finding;
  return {
    at,
    offered,
    apply,
    fields: () => fixer.fieldsAt(at),
    set: (values: Record<string, string>) => apply({ kind: "set", scope: { at }, values }),
    mend: () => apply({ kind: "mend", mends: offered }),
    split: () => apply({ kind: "split", pends: false }),
  };
}

/** With one of the rows that match changed. `pick` is any whole number. */
export function withOne(
  rows: readonly string[],
  matching: RegExp,
  pick: number,
  change: (row: string) => string | string[],
): string[] {
  const found = rows.flatMap((row, at) => (matching.test(row) ? at : []));
  return rows.flatMap((row, at) => (at === found[pick % found.length] ? change(row) : row));
}
