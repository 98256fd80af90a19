import type { Finding } from "@/lib/core/edits/finding";
import { Layout } from "@/lib/core/flat/layout";
import { fixedRecords } from "@/lib/core/guide/declared";
import type { ResponseKind, Statement } from "@/lib/core/responses/response";
import type { HeldClaim, StandingReport } from "@/lib/core/responses/standing";
import { toCompactDay } from "@/lib/core/values/day";
import { countOf } from "@/lib/core/values/words";
import { overallFirst } from "@/lib/core/x12/acks/overall";
import { DETAIL, FILE_TYPE_CODE, HEADER, REPORT_HEADER, REPORT_TRAILER, TRAILER_MARK } from "../layouts";
import { errorCodeOf } from "./error-codes";
import { framedSign } from "./signs";
import { ascii, detailNumberOf, LINE_END, linesOf, subjectOf } from "./text";

const ERROR_RECORD = new Layout(
  { id: "E", name: "Encounter error" },
  {
    planId: ["Health plan ID", 6],
    crn: ["CRN", 14],
    recordId: ["Encounter record ID", 20],
    planClaimId: ["HP claim ID", 20],
    detailNumber: ["Encounter detail number", 5, "number"],
    memberId: ["HAWI client ID", 10],
    errorCode: ["Error code", 4],
    field: ["Field identifier", 3],
    message: ["Error message", 86],
  },
);

export const ERROR_REPORT_KIND: ResponseKind = {
  kind: "241",
  sign: framedSign("241", /.{6}\d{12}.{42}\d{5}/),
  layouts: () => fixedRecords([REPORT_HEADER, ERROR_RECORD, REPORT_TRAILER]),
  title: "Encounter error report (.241)",
  purpose:
    "Lists each error that pends an encounter: those of one file or, at a cycle's close, all that are still open.",
  explain,
};

/** The trailer's count has six digits, and keeps the last six of a larger one. */
const COUNT_WRAPS_AT = 10 ** REPORT_TRAILER.fields.count.width;
const DENIED = "Denied: ";

/** The manual's `8-D` in three characters: `08D`. */
function identifierOf(reference = ""): string {
  return reference && reference.replace("-", "").padStart(3, "0");
}

/** As many whole sentences as fit. */
function fitted(message: string): string {
  const { width } = ERROR_RECORD.fields.message;
  if (message.length <= width) return message;
  const end = message.lastIndexOf(". ", width - 1);
  return end > 0 ? message.slice(0, end + 1) : `${message.slice(0, width - 3)}...`;
}

function recordOf(planId: string, { crn, encounter }: HeldClaim, finding: Finding): string {
  const detailNumber = detailNumberOf(finding);
  const record = ERROR_RECORD.write({
    // A plan can have several IDs.
    planId: encounter.submitterId || planId,
    crn: detailNumber < 100 ? crn + String(detailNumber).padStart(2, "0") : crn,
    recordId: encounter.claimId,
    planClaimId: encounter.lines[detailNumber - 1]?.planClaimId ?? encounter.planClaimId,
    detailNumber,
    memberId: encounter.member.id,
    errorCode: errorCodeOf(finding.code),
    field: identifierOf(finding.field),
    message: fitted(finding.severity === "deny" ? DENIED + finding.message : finding.message),
  });
  return ascii(record) + LINE_END;
}

export async function* errorReport(planId: string, { clock, held }: StandingReport): AsyncIterable<string> {
  const date = toCompactDay(clock.day);
  yield ascii(REPORT_HEADER.write({ planId, date, fileType: FILE_TYPE_CODE })) + LINE_END;
  let count = 2;
  for await (const claims of held()) {
    const records = claims.flatMap((claim) =>
      claim.findings
        .toSorted((a, b) => detailNumberOf(a) - detailNumberOf(b))
        .map((finding) => recordOf(planId, claim, finding)),
    );
    count += records.length;
    yield records.join("");
  }
  yield REPORT_TRAILER.write({ mark: TRAILER_MARK, date, count: count % COUNT_WRAPS_AT }) + LINE_END;
}

const FIELD_NAMES = new Map(
  [HEADER, DETAIL].flatMap(({ fields }) =>
    Object.values(fields).map(({ reference, name }) => [identifierOf(reference), name]),
  ),
);

function explain(text: AsyncIterable<string>): AsyncIterable<Statement> {
  let errors = 0;
  let encounters = 0;

  async function* statements(): AsyncIterable<Statement> {
    let last = "";
    for await (const line of linesOf(text)) {
      if (line.text.trimEnd().length <= REPORT_TRAILER.length) continue;
      const { recordId, detailNumber, errorCode, field, message, ...record } = ERROR_RECORD.read(line);
      const crn = record.crn.slice(0, 12);
      const name = FIELD_NAMES.get(field);
      errors++;
      if (crn !== last) encounters++;
      last = crn;
      yield {
        tone: message.startsWith(DENIED) ? "bad" : "waiting",
        subject: subjectOf(recordId, detailNumber),
        text: name ? `${name}: ${message}` : message,
        codes: `${errorCode} ${field}`.trim(),
        crn,
      };
    }
  }

  return overallFirst(statements(), () =>
    errors === 0
      ? { tone: "good", text: "No encounters are pended." }
      : {
          tone: "waiting",
          text: `${countOf(errors, "error")} in ${countOf(encounters, "encounter")}. Correct each pend online, or resubmit it with transaction code R.`,
        },
  );
}
