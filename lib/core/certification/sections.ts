import { withCommas } from "../values/words";
import { addressLine, capacityOf, CONFIRMATIONS, CONTENTS, type Letter } from "./letter";

export interface LetterSection {
  title: string;
  /** A paragraph above the entries. */
  text?: string;
  entries: [label: string, value: string][];
}

const NOT_GIVEN = "Not given";

/** A letter as it reads, on paper and on the screen. `signedAt` is its time in the program's zone. */
export function sectionsOf(letter: Letter, signedAt: string): LetterSection[] {
  const { file, total, submitter, signer } = letter;
  const source = total.stated ? "the signer’s own count, which agrees with the file" : "taken from the file";
  return [
    {
      title: "The file",
      entries: [
        ["External media number", letter.mediaNumber],
        ["Submitted for", letter.plan],
        ["Type of submission", file.format],
        ["The file contains", file.contains.map((each) => CONTENTS[each]).join("; ")],
        [`Total ${total.of}`, `${withCommas(total.count)} (${source})`],
        ["File name", file.name],
        ["Receipt", file.id],
        ["SHA-256", file.sha256],
      ],
    },
    {
      title: "The submitter",
      entries: [
        ["Name", submitter.name],
        ["Submitter ID", submitter.id ?? NOT_GIVEN],
        ["Address", submitter.contact ? addressLine(submitter.contact) : NOT_GIVEN],
        ["Phone", submitter.contact?.phone ?? NOT_GIVEN],
      ],
    },
    {
      title: "Attestation",
      text: letter.statement,
      entries: [
        ["Signed by", signer.name],
        ["Capacity", capacityOf(signer)],
        ["Account", letter.email],
        ["Identity confirmed by", CONFIRMATIONS[letter.confirmedBy]],
        ["Signed", signedAt],
      ],
    },
  ];
}
