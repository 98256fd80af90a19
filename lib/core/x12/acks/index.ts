import type { FileType } from "../../file-type";
import { nationalGuide } from "../../guide/declared";
import type { Mode } from "../../plan";
import type { ResponseFile, ResponseKind, ValidatedFile } from "../../responses/response";
import { explain277ca } from "./explain-277ca";
import { explain824 } from "./explain-824";
import { explainFunctional } from "./explain-functional";
import { explainTa1 } from "./explain-ta1";
import { FORM_997, FORM_999 } from "./functional-forms";
import { survey } from "./survey";
import { hasClaims, write277ca } from "./write-277ca";
import { hasRejectedClaims, write824 } from "./write-824";
import { writeFunctional } from "./write-functional";
import { writeTa1 } from "./write-ta1";

const FUNCTIONAL_PURPOSE =
  "Says which transaction sets follow the format's rules, and where the others break them.";

const FIRST_KINDS: ResponseKind[] = [
  {
    kind: "ta1",
    sign: { set: "TA1" },
    layouts: () => [{ format: "ta1" }],
    title: "TA1 interchange acknowledgment",
    purpose: "Says whether the file's outer envelope was sound.",
    explain: explainTa1,
  },
  {
    kind: "997",
    layouts: nationalGuide("997", "004010"),
    title: "997 functional acknowledgment",
    purpose: FUNCTIONAL_PURPOSE,
    explain: explainFunctional,
  },
  {
    kind: "999",
    layouts: nationalGuide("999", "005010X231A1"),
    title: "999 implementation acknowledgment",
    purpose: FUNCTIONAL_PURPOSE,
    explain: explainFunctional,
  },
];

/** The responses that answer for single claims. Each `answers` some sets and not others. */
const CLAIM_RESPONSES = {
  "277ca": {
    about: {
      kind: "277ca",
      layouts: nationalGuide("277", "005010X214"),
      title: "277CA claim acknowledgment",
      purpose: "Says which claims were taken in for processing, and why any were rejected.",
      explain: explain277ca,
    },
    answers: hasClaims,
    write: write277ca,
  },
  "824": {
    about: {
      kind: "824",
      layouts: nationalGuide("824", "005010X186A1"),
      title: "824 application advice",
      purpose: "Lists the claims that were rejected, and says why.",
      explain: explain824,
    },
    answers: hasRejectedClaims,
    write: write824,
  },
};

export interface AcknowledgerOptions {
  /** Left out, single claims get no answer. */
  claims?: keyof typeof CLAIM_RESPONSES;
  /** The name of a response. Where this gives none, it is the file's own with the kind for an extension. */
  nameOf?(kind: string, fileName: string, mode: Mode): string | undefined;
}

export interface Acknowledger extends Pick<FileType, "acknowledge" | "firstResponses"> {
  kinds: ResponseKind[];
}

/** How a program answers X12: with a TA1, a 997 or 999, and a 277CA or 824, as far as each is due. */
export function acknowledger({ claims, nameOf }: AcknowledgerOptions = {}): Acknowledger {
  const forClaims = claims && CLAIM_RESPONSES[claims];

  async function acknowledge(file: ValidatedFile): Promise<ResponseFile[]> {
    const found = await survey(file, (set) => forClaims?.answers(set) ?? false);
    const responses: ResponseFile[] = [];
    function send(kind: string, text: AsyncIterable<string>): void {
      const name = nameOf?.(kind, file.fileName, found.mode) ?? `${file.fileName}.${kind}`;
      responses.push({ kind, name, text });
    }

    if (found.ta1Due) send("ta1", writeTa1(found.outline, found.fileRejected));
    if (found.fileRejected) return responses;
    for (const form of [FORM_997, FORM_999]) {
      if (found.dialects.has(form.dialect)) send(form.kind, writeFunctional(found.outline, form));
    }
    if (forClaims && found.anyClaimToAnswer) send(forClaims.about.kind, forClaims.write(file, found));
    return responses;
  }

  return {
    acknowledge,
    firstResponses: FIRST_KINDS.map(({ kind }) => kind),
    kinds: forClaims ? [...FIRST_KINDS, forClaims.about] : FIRST_KINDS,
  };
}
