/** The companion document names this response, and does not give its layout. */
import { rejects } from "@/lib/core/edits/finding";
import type { NcpdpNote, NotedClaim, NotedFinding } from "@/lib/core/ncpdp/notes";
import type { ResponseFile, ResponseKind, Statement, ValidatedFile } from "@/lib/core/responses/response";
import { headedBy } from "@/lib/core/responses/sign";
import { headingRow, readRows, textCell } from "@/lib/core/values/csv";
import { countOf } from "@/lib/core/values/words";
import { overallFirst } from "@/lib/core/x12/acks/overall";

const HEADINGS = [
  "Rejects",
  "Record",
  "Reference",
  "Claim ID",
  "Prescription",
  "Edit",
  "Reject code",
  "Line",
  "Column",
  "Field",
  "Value",
  "Expected",
  "Message",
  "How to fix",
] as const;

export const BAD_FILE_KIND: ResponseKind = {
  kind: "bad",
  sign: headedBy(HEADINGS),
  title: "Failed pharmacy validation (.bad)",
  purpose:
    "Says why a pharmacy file was rejected, or which of its claims were. A sound file gets none. The layout is Portico's own.",
  explain,
};

function rowOf(finding: NotedFinding, claim?: NotedClaim, reference?: string): string {
  const { code, ack, line, column, field, value, expected, message, fix } = finding;
  const cells = (...texts: (string | undefined)[]): string => texts.map((text = "") => textCell(text)).join();
  const about = cells(reference, claim?.claimId, claim?.prescriptionNumber, code, ack);
  return `${claim ? "claim" : "file"},${claim?.record ?? ""},${about},${line},${column},${cells(field, value, expected, message, fix)}\r\n`;
}

/** What rejects the file comes first, though the trailer's faults are found last. */
async function* rowsOf(file: ValidatedFile): AsyncIterable<string> {
  const notes = (): AsyncIterable<NcpdpNote> => file.notes() as AsyncIterable<NcpdpNote>;
  yield headingRow(HEADINGS);
  if (file.verdict === "rejected") {
    for await (const note of notes())
      if (note.kind === "file" && rejects(note.finding.severity)) yield rowOf(note.finding);
  }
  for await (const note of notes()) {
    if (note.kind !== "transmission") continue;
    for (const claim of note.claims) {
      for (const finding of claim.findings)
        if (rejects(finding.severity)) yield rowOf(finding, claim, note.reference);
    }
  }
}

/** A partly rejected file gets one too, since the 277U reports only the claims that were taken. */
export async function badFile(file: ValidatedFile): Promise<ResponseFile[]> {
  if (file.verdict === "accepted") return [];
  return [{ kind: BAD_FILE_KIND.kind, name: `${file.fileName}.bad`, text: rowsOf(file) }];
}

function explain(text: AsyncIterable<string>): AsyncIterable<Statement> {
  let fileRejected = false;
  let claims = 0;

  async function* faults(): AsyncIterable<Statement> {
    let record = "";
    for await (const row of readRows<(typeof HEADINGS)[number]>(text)) {
      const ofFile = row.Rejects === "file";
      fileRejected ||= ofFile;
      if (row.Record !== record) claims++;
      record = row.Record;
      yield {
        tone: "bad",
        subject: ofFile ? "The file" : `Record ${record}${row["Claim ID"] && `, claim ${row["Claim ID"]}`}`,
        text: `${row.Message} ${row["How to fix"]}`,
        codes: `${row.Edit}, reject code ${row["Reject code"]}`,
      };
    }
  }

  return overallFirst(faults(), () => ({
    tone: "bad",
    text: fileRejected
      ? "The whole file was rejected, so none of its claims was taken."
      : `${countOf(claims, "claim")} ${claims === 1 ? "was" : "were"} rejected, and must be sent again. Any others were taken.`,
  }));
}
