/** Reads a response batch back, in plain words. */
import type { Statement } from "../responses/response";
import { formatDay, fromCompactDay, isDay } from "../values/day";
import { type FieldKey, FIELDS, type Layout, LAYOUTS } from "./dictionary";
import { CLAIM_SEPARATOR, ETX, FIELD_SEPARATOR, RECORD_TYPES, SEGMENT_SEPARATOR } from "./layouts";
import { RecordSplitter } from "./splitter";

const SUBJECTS: Readonly<Record<string, string>> = {
  B2: "Reversal of prescription",
  B3: "Rebill of prescription",
};

/** The reject code of a claim that has no fault of its own. */
export const NOT_PROCESSED = "85";

/** By 112-AN. */
const STATUSES: ReadonlyMap<string | undefined, string> = new Map([
  ["C", "Captured. It goes on to be checked against the state's records."],
  ["A", "Approved."],
  ["P", "Paid."],
]);

function fixed(record: string, { slots }: Layout, key: FieldKey): string {
  const { start, end } = slots.find(({ field }) => field.key === key)!;
  return record.slice(start, end).trim();
}

/** Each value of a field, with its spaces, since a message may be cut at one. */
function valuesIn(claim: string, key: FieldKey): string[] {
  const { id } = FIELDS[key];
  const fields = claim.replaceAll(SEGMENT_SEPARATOR, "").replace(ETX, "").split(FIELD_SEPARATOR);
  return fields.filter((field) => field.startsWith(id)).map((field) => field.slice(id.length));
}

function ofBatch(header: string): Statement {
  const type = fixed(header, LAYOUTS.header, "transmissionType");
  const about = {
    subject: `Batch ${Number(fixed(header, LAYOUTS.header, "batchNumber"))}`,
    codes: `880-K6 ${type}`,
  };
  return type === "E"
    ? {
        ...about,
        tone: "bad",
        text: "The file is rejected, and none of its claims was taken. Its report says why.",
      }
    : { ...about, tone: "neutral", text: "The batch was read. Each claim has its own status." };
}

function ofClaim(record: string, claim: string): Statement {
  const what = SUBJECTS[fixed(record, LAYOUTS.response, "transactionCode")] ?? "Prescription";
  const day = fromCompactDay(fixed(record, LAYOUTS.response, "serviceDate"));
  const [number = "with no number"] = valuesIn(claim, "prescriptionNumber");
  const subject = `${what} ${number}${isDay(day) ? `, filled ${formatDay(day)}` : ""}`;
  const [status] = valuesIn(claim, "status");
  if (status === "R") {
    const why = valuesIn(claim, "additionalMessage").join("");
    const rejects = valuesIn(claim, "rejectCode").join(" ");
    const bare =
      rejects === NOT_PROCESSED ? "Rejected with its file." : `Rejected, with the reject code ${rejects}.`;
    return {
      tone: "bad",
      subject,
      text: why ? `Rejected. ${why}` : bare,
      codes: `112-AN R, 511-FB ${rejects}`,
    };
  }
  const [crn] = valuesIn(claim, "authorization");
  const known = STATUSES.get(status);
  const text = known ?? `Reported with the status code ${status ?? "left blank"}.`;
  return { tone: known ? "good" : "neutral", subject, text, codes: `112-AN ${status}`, ...(crn && { crn }) };
}

export async function* explainResponses(text: AsyncIterable<string>): AsyncGenerator<Statement> {
  const records: string[] = [];
  const splitter = new RecordSplitter((record) => records.push(record.text));
  for await (const piece of text) {
    splitter.push(piece);
    for (const record of records.splice(0)) {
      if (record.startsWith(RECORD_TYPES.header, 1)) yield ofBatch(record);
      for (const claim of record.split(CLAIM_SEPARATOR).slice(1)) yield ofClaim(record, claim);
    }
  }
}
