import { shorten } from "../edits/edit";
import type { Heading } from "../edits/report";

/** A file's own word that its data is true. */
export interface Attestation {
  /** Who attests, as far as the file says: an email address or a name. Null where it cannot be told. */
  signer: string | null;
  /** As the file has it. */
  statement: string;
  /** Where in the file: "PER04 of loop 1000A". */
  place: string;
}

/** A file may repeat its attestation in every transaction set, and may vary it each time. */
const MOST_ATTESTATIONS = 20;
const LONGEST = 256;

/** Keeps one attestation for each signer. */
export function noteAttestation(heading: Heading, attestation: Attestation): void {
  const known = (heading.attestations ??= []);
  const signer = attestation.signer && shorten(attestation.signer, LONGEST);
  if (known.length >= MOST_ATTESTATIONS || known.some((each) => each.signer === signer)) return;
  known.push({ ...attestation, signer, statement: shorten(attestation.statement, LONGEST) });
}
