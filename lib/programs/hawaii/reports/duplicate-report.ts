import { Layout } from "@/lib/core/flat/layout";
import { fixedRecords } from "@/lib/core/guide/declared";
import type { ResponseKind, Statement } from "@/lib/core/responses/response";
import type { StandingReport } from "@/lib/core/responses/standing";
import { countOf } from "@/lib/core/values/words";
import { overallFirst } from "@/lib/core/x12/acks/overall";
import { DUPLICATE_LINE } from "../edits/claim";
import { DUPLICATE_EDITS } from "../ledger/duplicates";
import { RECORD_ID_REUSED } from "../duplicates";
import { errorCodeOf } from "./error-codes";
import { heading } from "./heading";
import { printedSign } from "./signs";
import { ascii, detailNumberOf, LINE_END, linesOf, subjectOf } from "./text";

const TOTAL = "TOTAL DUPLICATES: ";

export const DUPLICATE_REPORT_KIND: ResponseKind = {
  kind: "179",
  sign: printedSign("179"),
  layouts: () =>
    fixedRecords([ROW], "A printed report. These are the columns of its rows, under the headings."),
  title: "Duplicates by error code (.179)",
  purpose:
    "Lists the encounters that are pended as duplicates, under each rule. The layout is Portico's own.",
  explain,
};

const EDITS = [...DUPLICATE_EDITS, DUPLICATE_LINE, RECORD_ID_REUSED];

/** Each field ends with a space, to part the columns. */
const ROW = new Layout(
  { id: "P", name: "Duplicate" },
  {
    errorCode: ["CODE", 5],
    recordId: ["ENCOUNTER RECORD ID", 21],
    detailNumber: ["DETAIL", 7],
    crn: ["CRN", 13],
    memberId: ["HAWI ID", 11],
    message: ["WHAT IT DUPLICATES", 75],
  },
);

const HEADINGS = Object.values(ROW.fields)
  .map((field) => field.write(field.name))
  .join("")
  .trimEnd();

/** An edit that has found none has no section. */
export async function* duplicateReport(planId: string, report: StandingReport): AsyncIterable<string> {
  yield heading(DUPLICATE_REPORT_KIND.kind, "DUPLICATE ERI BY ERROR CODE", planId, report);
  yield `THIS LAYOUT IS PORTICO'S OWN.${LINE_END}${LINE_END}${HEADINGS}${LINE_END}`;
  let total = 0;
  for (const { code } of EDITS) {
    const errorCode = errorCodeOf(code);
    const before = total;
    for await (const claims of report.held(code)) {
      const rows = claims.flatMap(({ crn, encounter, findings }) =>
        findings
          .filter((finding) => finding.code === code)
          .map((finding) =>
            ROW.write({
              errorCode,
              recordId: encounter.claimId,
              detailNumber: String(detailNumberOf(finding)).padStart(5, "0"),
              crn,
              memberId: encounter.member.id,
              message: finding.message.replace(/(\. Both have|, with) the same .*/, "."),
            }),
          ),
      );
      total += rows.length;
      yield rows.map((row) => ascii(row).trimEnd() + LINE_END).join("");
    }
    if (total > before) yield `TOTAL FOR ${errorCode}: ${total - before}${LINE_END}${LINE_END}`;
  }
  yield `${TOTAL}${total}${LINE_END}`;
}

function explain(text: AsyncIterable<string>): AsyncIterable<Statement> {
  const titles = new Map(EDITS.map(({ code, title }) => [errorCodeOf(code), title]));
  let duplicates = 0;
  let total: number | undefined;

  async function* statements(): AsyncIterable<Statement> {
    for await (const line of linesOf(text)) {
      if (line.text.startsWith(TOTAL)) total = Number(line.text.slice(TOTAL.length));
      const { errorCode, recordId, detailNumber, crn, message } = ROW.read(line);
      if (!titles.has(errorCode)) continue;
      duplicates++;
      yield {
        tone: "waiting",
        subject: subjectOf(recordId, detailNumber),
        text: `${titles.get(errorCode)}. ${message}`,
        codes: errorCode,
        crn,
      };
    }
  }

  return overallFirst(statements(), () => {
    if (duplicates === 0 && total !== 0)
      return {
        tone: "neutral",
        text: "No row of it can be read, and it has no total of 0. It may be cut short.",
      };
    return duplicates === 0
      ? { tone: "good", text: "No encounters are pended as duplicates." }
      : {
          tone: "waiting",
          text: `${countOf(duplicates, "duplicate")} pended. Void what was sent twice, and override a separate service.`,
        };
  });
}
