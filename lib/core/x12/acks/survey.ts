import type { Mode } from "../../plan";
import type { ValidatedFile } from "../../responses/response";
import type { Note, SetEnd } from "../notes";
import type { Dialect } from "../writer";
import { BillingTotals } from "./billing-totals";
import { dialectOf, isAcknowledgment, modeOf, notesOf } from "./reply";
import { NO_FAULT, Ta1Rule } from "./write-ta1";

export interface Survey {
  /** Of the first interchange. */
  mode: Mode;
  fileRejected: boolean;
  ta1Due: boolean;
  /** Those of the interchanges that have a group to acknowledge. */
  dialects: Set<Dialect>;
  anyGroupRejected: boolean;
  anyClaimToAnswer: boolean;
  billingTotals: BillingTotals;
  /** The file again, for a reader that has no use for its records. */
  outline: ValidatedFile;
}

/** Up to this many notes other than records' are kept, which spares reading past all the records again. */
const LONGEST_OUTLINE = 5000;

async function* replay(notes: readonly Note[]): AsyncIterable<Note> {
  yield* notes;
}

/** Which responses are due can be known only from the whole file. `answers` is asked of each accepted set. */
export async function survey(file: ValidatedFile, answers: (set: SetEnd) => boolean): Promise<Survey> {
  const found = {
    fileRejected: false,
    dialects: new Set<Dialect>(),
    anyGroupRejected: false,
    anyClaimToAnswer: false,
    billingTotals: new BillingTotals(),
  };
  const kept: Note[] = [];
  const ta1 = new Ta1Rule();
  const ta1Due = { ifAccepted: false, ifRejected: false };
  let mode: Mode | undefined;
  let groupHasClaims = false;
  for await (const note of notesOf(file)) {
    found.billingTotals.follow(note);
    if (note.kind === "claims" || note.kind === "inquiry") continue;
    if (kept.length <= LONGEST_OUTLINE) kept.push(note);
    ta1.follow(note);
    if (note.kind === "interchange-end") {
      mode ??= modeOf(ta1.isa);
      found.fileRejected ||= note.code !== NO_FAULT;
      ta1Due.ifAccepted ||= ta1.isDue(false);
      ta1Due.ifRejected ||= ta1.isDue(true);
    } else if (note.kind === "group") {
      if (!isAcknowledgment(note.gs)) found.dialects.add(dialectOf(ta1.isa));
      groupHasClaims = false;
    } else if (note.kind === "set-end") {
      groupHasClaims ||= note.codes.length === 0 && answers(note);
    } else if (note.kind === "group-end") {
      if (note.codes.length > 0) found.anyGroupRejected = true;
      else found.anyClaimToAnswer ||= groupHasClaims;
    }
  }
  return {
    ...found,
    outline: kept.length > LONGEST_OUTLINE ? file : { ...file, notes: () => replay(kept) },
    mode: mode ?? "production",
    ta1Due: found.fileRejected ? ta1Due.ifRejected : ta1Due.ifAccepted,
  };
}
