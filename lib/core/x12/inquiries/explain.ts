import type { Statement } from "../../responses/response";
import { countOf, listOf } from "../../values/words";
import { StatusReading } from "../acks/encounter-statuses";
import { overallFirst } from "../acks/overall";
import { PAYMENT_CODES } from "../acks/payment-status";
import { readSegments } from "../read-segments";
import type { Segment } from "../segment";
import { FAULTY_REQUEST, NOT_FOUND, NOT_PROCESSED, TOO_MANY } from "./codes";

type Words = Pick<Statement, "tone" | "text">;

/** By category: why a request has no claim, and how that is counted. */
const UNANSWERED: ReadonlyMap<string, Words & { outcome: string }> = new Map([
  [
    NOT_FOUND[0],
    {
      tone: "bad",
      outcome: "found nothing",
      text: "Not found. None of the plan's claims fits the request's member, billing provider and other keys.",
    },
  ],
  [
    TOO_MANY[0],
    {
      tone: "bad",
      outcome: "fit too many claims",
      text: "Too many claims fit. Ask again with the CRN, or with narrower dates.",
    },
  ],
  [
    FAULTY_REQUEST,
    {
      tone: "bad",
      outcome: "could not be answered",
      text: "Not answered, since the request was rejected. The file's findings say why.",
    },
  ],
]);

const WAITING: Words = { tone: "neutral", text: "Received, and waiting to be processed." };
const NO_SUCH_LINE: Words = { tone: "bad", text: "The claim has no such line." };

export function explain277(text: AsyncIterable<string>): AsyncIterable<Statement> {
  const reading = new StatusReading(PAYMENT_CODES);
  const unanswered = new Map<string, number>();

  function wordsOf(status: Segment, ofLine: boolean): Words {
    const category = status.raw(1, 1);
    const none = UNANSWERED.get(category);
    if (none && ofLine) return NO_SUCH_LINE;
    if (none) {
      unanswered.set(none.outcome, (unanswered.get(none.outcome) ?? 0) + 1);
      return { tone: none.tone, text: none.text };
    }
    const words = reading.read(status, ofLine ? undefined : "claim");
    return category === NOT_PROCESSED[0] ? WAITING : words;
  }

  /** A claim's CRN follows its status, so each statement is held until the next begins. */
  async function* answers(): AsyncIterable<Statement> {
    let held: Statement | undefined;
    let request = { subject: "", service: "", found: false, crn: undefined as string | undefined };
    for await (const segment of readSegments(text)) {
      if (segment.id === "TRN") {
        request = { subject: `Request ${segment.raw(2)}`, service: "", found: false, crn: undefined };
      } else if (segment.id === "SVC") {
        request.service = `, service ${segment.raw(1, 2)}`;
      } else if (segment.id === "STC") {
        if (held) yield held;
        const { subject, service, crn } = request;
        request.found = !UNANSWERED.has(segment.raw(1, 1));
        held = {
          subject: subject + service,
          ...wordsOf(segment, service !== ""),
          codes: `STC01 ${segment.raw(1)}`,
          crn,
        };
      } else if (segment.id === "REF" && segment.is(1, "1K") && held && request.found) {
        held.crn = request.crn = segment.raw(2);
      }
    }
    if (held) yield held;
  }

  return overallFirst(answers(), () => {
    const claims = reading.overall();
    const rest = [...unanswered].map(([outcome, count]) => `${countOf(count, "request")} ${outcome}`);
    return rest.length === 0 ? claims : { tone: "bad", text: `${claims.text} ${listOf(rest, "and")}.` };
  });
}
