import type { Statement } from "../../responses/response";
import { readSegments } from "../read-segments";
import { meaningOf, NO_RESULT, overallFirst } from "./overall";

export const INTERCHANGE_FAULTS = {
  "001": "Its control number is not the same in the header (ISA13) and the trailer (IEA02).",
  "003": "It is in a version of X12 that is not taken here (ISA12).",
  "004": "The character that ends its segments cannot be used for that.",
  "005": "The kind of sender ID (ISA05) is not a known one.",
  "006": "The sender ID (ISA06) is malformed, or is not the plan's.",
  "007": "The kind of receiver ID (ISA07) is not a known one.",
  "008": "The receiver ID (ISA08) is malformed.",
  "009": "It is addressed to another receiver (ISA08).",
  "010": "The kind of authorization (ISA01) is not a known one.",
  "011": "The authorization field (ISA02) is malformed.",
  "012": "The kind of security information (ISA03) is not a known one.",
  "013": "The security field (ISA04) is malformed.",
  "014": "Its date (ISA09) is not a real date.",
  "015": "Its time (ISA10) is not a real time.",
  "016": "Its repetition separator (ISA11) cannot be used for that.",
  "017": "Its version (ISA12) is not one that is taken here.",
  "018": "Its control number (ISA13) is not nine digits.",
  "019": "Its request for an acknowledgment (ISA14) is neither 0 nor 1.",
  "020": "Its test or production flag (ISA15) is not the one expected.",
  "021": "The number of groups in its trailer (IEA01) is wrong.",
  "022": "Its headers and trailers are malformed or out of order.",
  "023": "The file ends before the trailer (IEA), so it may have been cut short.",
  "024": "Something within it, or elsewhere in the file, rejects the whole file.",
  "025": "Its control number (ISA13) has been used before.",
  "026": "The character between its elements cannot be used for that.",
  "027": "Its component separator (ISA16) cannot be used for that.",
};

export function explainTa1(text: AsyncIterable<string>): AsyncIterable<Statement> {
  let rejected = false;
  let unknown = false;

  async function* interchanges(): AsyncIterable<Statement> {
    for await (const segment of readSegments(text)) {
      if (segment.id !== "TA1") continue;
      const [, control = "", , , result = "", code = ""] = segment.values();
      const fault = meaningOf(INTERCHANGE_FAULTS, code, `Its envelope has a fault with the code ${code}.`);
      const accepted = code === "000" ? "Accepted." : `Accepted with a remark. ${fault}`;
      const about = { subject: `Interchange ${control}`, codes: `TA104 ${result}, TA105 ${code}` };
      if (result === "A" || result === "E") yield { tone: "good", text: accepted, ...about };
      else if (result === "R") {
        rejected = true;
        yield { tone: "bad", text: `Rejected. ${fault}`, ...about };
      } else {
        unknown = true;
        yield { tone: "neutral", text: NO_RESULT, ...about };
      }
    }
  }

  return overallFirst(interchanges(), () => {
    if (rejected) {
      const text = "The whole file was rejected, and no claim was taken in. Correct it and send it again.";
      return { tone: "bad", text };
    }
    if (unknown) return { tone: "neutral", text: NO_RESULT };
    return {
      tone: "good",
      text: "The file's envelope is sound. The other responses answer for what is inside it.",
    };
  });
}
