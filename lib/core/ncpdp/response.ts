/** The standard's own answer to a batch: a response to each transmission, with a status for each claim. */
import { rejects } from "../edits/finding";
import type { ResponseFile, ResponseKind, ValidatedFile } from "../responses/response";
import { begins } from "../responses/sign";
import { explainResponses, NOT_PROCESSED } from "./explain";
import { RESPONSE_HEADER } from "./layouts";
import type { HeaderNote, NcpdpNote, NotedClaim, NotedFinding, TransmissionNote } from "./notes";
import { digitsIn } from "./numbers";
import { RESPONSE_SEGMENTS } from "./segments";
import { type Transmitted, type Values, writeHeader, writeResponse, writeTrailer } from "./writer";

const MOST_REJECT_CODES = 5;
const MOST_CLAIMS_COUNTED = 10 ** RESPONSE_HEADER.transactionCount.width.D0 - 1;
const MESSAGE_LENGTH = RESPONSE_SEGMENTS.status.fields.additionalMessage.width;

interface Statuses {
  /** Of a reversal that is not rejected: approved, or only captured. */
  reversal: "A" | "C";
}

/** What each claim's answer depends on. */
type Occasion = Statuses & Pick<ValidatedFile, "crnOf"> & { fileRejected: boolean };

/** 5.1 has one long message, and D.0 several short ones. */
function messagesOf(version: string, findings: readonly NotedFinding[]): Values {
  const text = findings
    .map(({ message }) => message)
    .join(" ")
    .slice(0, MESSAGE_LENGTH["51"]);
  if (version === "51") return { messageCount: null, messages: [{ additionalMessage: text }] };
  const pieces = text.match(new RegExp(`.{1,${MESSAGE_LENGTH.D0}}`, "g")) ?? [];
  return {
    messages: pieces.map((additionalMessage, index) => ({
      messageQualifier: `0${index + 1}`,
      additionalMessage,
      messageContinues: index + 1 < pieces.length ? "+" : undefined,
    })),
  };
}

function answerTo(
  claim: NotedClaim,
  sent: TransmissionNote,
  { reversal, crnOf, fileRejected }: Occasion,
): Values {
  const echo = {
    prescriptionQualifier: claim.prescriptionQualifier || undefined,
    prescriptionNumber: claim.prescriptionNumber || undefined,
  };
  if (claim.outcome !== "rejected" && !fileRejected) {
    const status = sent.transactionCode === "B2" ? reversal : "C";
    return { ...echo, status, authorization: crnOf?.(claim.record) };
  }
  const findings = claim.findings.filter(({ severity }) => rejects(severity));
  if (findings.length === 0) return { ...echo, status: "R", rejects: [{ rejectCode: NOT_PROCESSED }] };
  const codes = [...new Set(findings.map(({ ack }) => ack))].slice(0, MOST_REJECT_CODES);
  return {
    ...echo,
    status: "R",
    rejects: codes.map((rejectCode) => ({ rejectCode })),
    ...messagesOf(sent.version, findings),
  };
}

function responseTo(sent: TransmissionNote, occasion: Occasion): Transmitted {
  const { kind: _, readable, claims, ...echo } = sent;
  return {
    ...echo,
    headerStatus: readable ? "A" : "R",
    claims: claims.slice(0, MOST_CLAIMS_COUNTED).map((claim) => answerTo(claim, sent, occasion)),
  };
}

/** A rejected file's response has the transmission type E, and its first fault's code as the trailer's message. */
export async function* responseBatch(
  file: ValidatedFile,
  statuses: Statuses = { reversal: "A" },
): AsyncGenerator<string> {
  let header: HeaderNote | undefined;
  let fault: NotedFinding | undefined;
  for await (const note of file.notes() as AsyncIterable<NcpdpNote>) {
    if (note.kind === "header") header = note;
    else if (note.kind === "file" && rejects(note.finding.severity)) fault ??= note.finding;
    if (header && (fault || file.verdict !== "rejected")) break;
  }

  const batchNumber = digitsIn(header?.batchNumber ?? "") || 0;
  yield writeHeader({
    transmissionType: fault ? "E" : "R",
    senderId: header?.receiverId,
    batchNumber,
    createdOn: file.clock.day,
    createdAt: file.clock.time,
    fileType: header?.mode === "test" ? "T" : "P",
    batchVersion: header?.batchVersion === "11" ? "11" : "12",
    receiverId: header?.senderId,
  });
  const occasion = { ...statuses, crnOf: file.crnOf, fileRejected: fault !== undefined };
  let records = 2;
  for await (const note of file.notes() as AsyncIterable<NcpdpNote>) {
    if (note.kind !== "transmission") continue;
    records++;
    yield writeResponse(responseTo(note, occasion));
  }
  yield writeTrailer({ closedBatch: batchNumber, recordCount: records, trailerMessage: fault?.code });
}

export const RESPONSE_BATCH_KIND: ResponseKind = {
  kind: "ncpdp",
  sign: begins("\x02", /00[RE]/),
  layouts: () => [{ format: "ncpdp-response" }],
  title: "NCPDP response",
  purpose:
    "Says of each pharmacy claim whether it was captured, and gives the reject codes of one that was not.",
  explain: explainResponses,
};

export async function respond(file: ValidatedFile): Promise<ResponseFile[]> {
  return [{ kind: RESPONSE_BATCH_KIND.kind, name: `${file.fileName}.rsp`, text: responseBatch(file) }];
}
