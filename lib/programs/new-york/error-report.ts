import { type Finding, rejects } from "@/lib/core/edits/finding";
import { type Line, LineSplitter } from "@/lib/core/flat/lines";
import { type DeclaredLayout, fixedRecords } from "@/lib/core/guide/declared";
import type { ResponseFile, ResponseKind, Statement, ValidatedFile } from "@/lib/core/responses/response";
import { begins } from "@/lib/core/responses/sign";
import type { ProcessedFile, TrackedRecord } from "@/lib/core/tracking/tracking";
import { RECORD_TYPES } from "./codes";
import { EDITS } from "./edits";
import { ERROR_REPORT } from "./layouts";
import { keyFieldsOf, type RecordData, SentRecord } from "./sent-record";

type Tracked = TrackedRecord<RecordData>;

const KIND = "error-report";
const { fields } = ERROR_REPORT;
const CODE_FIELDS = [fields.code1, fields.code2, fields.code3, fields.code4, fields.code5];

/** A later line is written as 0, which no line is. Its last six digits would point at the wrong record. */
const LAST_LINE = 10 ** fields.line.width - 1;

function reportOf(fileName: string, text: AsyncIterable<string>): ResponseFile {
  return { kind: KIND, name: `${fileName}.errors.txt`, text };
}

/** The warning gives way where there is no room for every code. */
function codesOf(findings: readonly Finding[]): string[] {
  const distinct = (some: readonly Finding[]): string[] => [...new Set(some.map(({ code }) => code))].sort();
  const all = distinct(findings);
  return all.length > CODE_FIELDS.length
    ? distinct(findings.filter(({ severity }) => rejects(severity)))
    : all;
}

function lineFor(record: Tracked, findings: readonly Finding[]): string {
  const sent = SentRecord.of(record);
  const [code1, code2, code3, code4, code5] = codesOf(findings);
  const text = ERROR_REPORT.write({
    line: record.line > LAST_LINE ? 0 : record.line,
    type: sent.type,
    memberId: record.memberId,
    begin: sent.type === "R" ? "" : sent.text(keyFieldsOf(sent.type).begin),
    ...{ code1, code2, code3, code4, code5 },
  });
  // In ASCII alone, a line is as many bytes as characters.
  return `${text.replace(/[^ -~]/g, "?")}\n`;
}

const PIECE_LENGTH = 32 * 1024;

async function* linesFor(
  records: AsyncIterable<Tracked>,
  stage: "findings" | "laterFindings",
): AsyncGenerator<string> {
  let piece = "";
  for await (const record of records) {
    const findings = record[stage];
    if (findings?.length) piece += lineFor(record, findings);
    if (piece.length < PIECE_LENGTH) continue;
    yield piece;
    piece = "";
  }
  if (piece) yield piece;
}

/** The pre-processing errors. */
export async function acknowledge(file: ValidatedFile): Promise<ResponseFile[]> {
  async function* text(): AsyncGenerator<string> {
    let empty = true;
    for await (const piece of linesFor(file.notes() as AsyncIterable<Tracked>, "findings")) {
      empty = false;
      yield piece;
    }
    // A file that was refused unread has no records, and an empty report would call it clean.
    if (empty && file.verdict === "rejected")
      yield `${ERROR_REPORT.write({ line: 1, code1: EDITS.length.code })}\n`;
  }
  return [reportOf(file.fileName, text())];
}

/** The same file again, with the post-processing errors appended. */
export function report(file: ProcessedFile<RecordData>): ResponseFile[] {
  async function* text(): AsyncGenerator<string> {
    yield* linesFor(file.flagged(), "findings");
    yield* linesFor(file.flagged(), "laterFindings");
  }
  return [reportOf(file.fileName, text())];
}

const BY_CODE = new Map(Object.values(EDITS).map((edit) => [edit.code, edit]));

function statementsOf(line: Line): Statement[] {
  const number = fields.line.number(line);
  const type = RECORD_TYPES.get(fields.type.text(line));
  const memberId = fields.memberId.text(line);
  const subject = [
    number ? `Line ${number}` : `A line past ${LAST_LINE}`,
    ...(type ? [`${type} record`] : []),
    ...(memberId ? [`member ${memberId}`] : []),
  ].join(", ");
  return CODE_FIELDS.flatMap((field): Statement | [] => {
    const code = field.text(line);
    const edit = BY_CODE.get(code);
    if (!edit)
      return code ? { tone: "waiting", subject, text: `Reported with the code ${code}.`, codes: code } : [];
    const tone = rejects(edit.severity) ? "bad" : "waiting";
    const text = `${tone === "bad" ? "Rejected" : "Warning"}. ${edit.title}. ${edit.fix}`;
    return { tone, subject, text, codes: edit.code };
  });
}

export const ERROR_REPORT_KIND = {
  kind: KIND,
  sign: { ...begins(/$|[\d ]{5}\d.{17}(?:\w{3}){1,5}\n/), named: "\\.errors\\b" },
  layouts: (): DeclaredLayout[] => fixedRecords([ERROR_REPORT]),
  title: "Error report",
  purpose:
    "Lists each record that was rejected or warned of, with up to five codes. Processing appends its errors to it.",
  async *explain(text: AsyncIterable<string>): AsyncIterable<Statement> {
    const statements: Statement[] = [];
    const lines = new LineSplitter((line) => statements.push(...statementsOf(line)));
    for await (const piece of text) {
      lines.push(piece);
      yield* statements.splice(0);
    }
    if (lines.finish() === 0) yield { tone: "good", subject: "The file", text: "No record has an error." };
    yield* statements;
  },
} satisfies ResponseKind;
