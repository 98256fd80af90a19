import { catalogue } from "@/lib/core/catalogue";
import { causeKey, type Cause, type Finding } from "@/lib/core/edits/finding";
import { causeOf } from "@/lib/core/edits/finding-list";
import type { Report } from "@/lib/core/edits/report";
import { LIMITS } from "@/lib/core/limits";
import type { Program } from "@/lib/core/program";
import { batchesOf } from "../batches";
import type { Tx } from "../db/client";

interface NumberedCause {
  number: number;
  cause: Cause;
  count: number;
  listed: number;
}

/** A file's findings and their causes, which its validation starts and its processing adds to. */
class FileFindings {
  private readonly causes = new Map<string, NumberedCause>();
  private readonly rows: object[] = [];
  private listed = 0;

  constructor(causes: readonly NumberedCause[]) {
    for (const each of causes) {
      this.causes.set(each.cause.key, each);
      this.listed += each.listed;
    }
  }

  /** Lists a finding that its cause has already counted. */
  list(finding: Finding, crn: bigint | null): void {
    const cause = this.causes.get(causeKey(finding)) ?? this.causes.get(causeKey({ code: finding.code }));
    if (!cause) throw new Error(`A finding of ${finding.code} has no cause`);
    cause.listed++;
    const { line, column: col } = finding;
    const json = JSON.stringify(finding);
    this.rows.push({ line, col, number: ++this.listed, cause: cause.number, crn: crn?.toString(), json });
  }

  /** Counts a new finding, and lists it if the cap allows. */
  add(program: Program, finding: Finding, crn: bigint | null): void {
    const ownCause = this.causes.has(causeKey(finding)) || this.causes.size < LIMITS.causes;
    const grouped = ownCause
      ? finding
      : { ...finding, loop: undefined, field: undefined, fieldName: undefined };
    let cause = this.causes.get(causeKey(grouped));
    if (!cause) {
      const edit = catalogue(program).get(finding.code);
      if (!edit) throw new Error(`${finding.code} is not in the catalogue`);
      cause = { number: this.causes.size + 1, cause: causeOf(edit, grouped), count: 0, listed: 0 };
      this.causes.set(causeKey(grouped), cause);
    }
    cause.count++;
    if (this.listed < LIMITS.findings || cause.listed < LIMITS.findingsOfLateCause) this.list(finding, crn);
  }

  async write(tx: Tx, submissionId: string): Promise<void> {
    const causes = [...this.causes.values()].map(({ cause, ...row }) => ({
      ...row,
      json: JSON.stringify(cause),
    }));
    await tx.$executeRaw`
      INSERT INTO cause (submission_id, number, count, listed, json)
      SELECT ${submissionId}, * FROM json_to_recordset(${JSON.stringify(causes)}::text::json)
        AS (number int, count int, listed int, json text)
      ON CONFLICT (submission_id, number) DO UPDATE SET count = excluded.count, listed = excluded.listed
      WHERE cause.count <> excluded.count`;
    for (const batch of batchesOf(this.rows)) {
      await tx.$executeRaw`
        INSERT INTO finding (submission_id, line, col, number, cause, crn, json)
        SELECT ${submissionId}, * FROM json_to_recordset(${JSON.stringify(batch)}::text::json)
          AS (line bigint, col bigint, number int, cause int, crn bigint, json text)`;
    }
  }
}

export async function saveReportFindings(
  tx: Tx,
  submissionId: string,
  report: Report,
  crnOf: (record: number) => bigint | null,
): Promise<void> {
  const findings = new FileFindings(
    report.causes.map((cause, index) => ({ number: index + 1, cause, count: cause.count, listed: 0 })),
  );
  for (const finding of report.findings)
    findings.list(finding, finding.record ? crnOf(finding.record) : null);
  await findings.write(tx, submissionId);
}

/** Adds what only the portal could find. The transaction must hold the lock on the submission's row. */
export async function savePortalFindings(
  tx: Tx,
  submissionId: string,
  program: Program,
  found: readonly { finding: Finding; crn: bigint | null }[],
): Promise<void> {
  if (found.length === 0) return;
  const rows = await tx.cause.findMany({ where: { submissionId } });
  const findings = new FileFindings(
    rows.map(({ number, count, listed, json }) => ({
      number,
      count,
      listed,
      cause: JSON.parse(json) as Cause,
    })),
  );
  for (const { finding, crn } of found) findings.add(program, finding, crn);
  await findings.write(tx, submissionId);
}
