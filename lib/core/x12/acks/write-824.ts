import type { ValidatedFile } from "../../responses/response";
import { toCompactDay } from "../../values/day";
import { claimsOf, type ClaimNote, type ClaimRejection, type SetEnd } from "../notes";
import { amount, type Element, type X12Writer } from "../writer";
import { messageOf, writePatient } from "./claim-status";
import { SetResults } from "./look-ahead";
import { echoControl, echoSetControl, isCompactDay, isTime, notesOf, Reply } from "./reply";
import type { Survey } from "./survey";

const GUIDE = "005010X186A1";

/** TED01: an error other than those that the standard lists. */
const OTHER_ERROR = "024";

/** RED01 holds 80 characters, so a message is broken between words and runs on in the next RED. */
const MESSAGE_PARTS = /\S.{0,79}(?= |$)|\S{80}/g;
const LONGEST_MESSAGE = 400;

export function hasRejectedClaims({ rejected }: SetEnd): boolean {
  return rejected.claims > 0;
}

/** OTI04 to OTI11, which say what is being answered. */
function originalOf(out: X12Writer, gs: readonly string[], st: readonly string[]): Element[] {
  const { 4: date = "", 5: time = "" } = gs;
  const sent = isCompactDay(date) ? [date, isTime(time.slice(0, 4)) ? time.slice(0, 4) : ""] : ["", ""];
  return ["", "", ...sent, echoControl(gs[6]), echoSetControl(out, st), "837", out.echo(gs[8], 12)];
}

function writeParty(out: X12Writer, role: string, { name, id }: SetEnd["submitter"]): void {
  out.segment("N1", role, out.echo(name, 60, "UNKNOWN"), "46", out.echo(id, 80, "UNKNOWN", 2));
}

function openSet(reply: Reply, { clock }: ValidatedFile, set: SetEnd, original: Element[]): void {
  const { out } = reply;
  const reference = `${reply.enterGroup("AG", GUIDE)}-${out.openSet("824", GUIDE)}`;
  const [action, result] = set.accepted.claims > 0 ? ["RU", "TP"] : ["U", "TR"];
  const today = toCompactDay(clock.day);
  out.segment("BGN", "11", reference, today, clock.time, "", out.echo(set.reference, 50, "0"), "", action);
  writeParty(out, "41", set.receiver);
  writeParty(out, "40", set.submitter);
  out.segment("OTI", result, "TN", "NA", ...original);
}

function writeRejection(out: X12Writer, rejection: ClaimRejection): void {
  const { id, position, element, component, value } = rejection.at;
  const place = element > 0 ? [String(element), component > 0 ? String(component) : ""] : "";
  out.segment("TED", OTHER_ERROR, "", out.echo(id, 3, "", 2), position, place, "", out.echo(value, 99));
  for (const part of out.echo(messageOf(rejection), LONGEST_MESSAGE).match(MESSAGE_PARTS) ?? ["NA"]) {
    out.segment("RED", part.trimEnd(), "", "94", "", "ZZ", out.echo(rejection.code, 30, "UNKNOWN"));
  }
}

function writeClaim(out: X12Writer, claim: ClaimNote, original: Element[]): void {
  out.segment("OTI", "IR", "IX", "NA", ...original);
  out.segment("REF", "EJ", out.echo(claim.patientAccount, 50, "0"));
  out.segment("AMT", "GW", amount(claim.charge));
  writePatient(out, claim.member);
  for (const rejection of claim.rejections) writeRejection(out, rejection);
}

/** One 824 set for each accepted set that has rejected claims, with those claims alone. */
export async function* write824(file: ValidatedFile, found: Survey): AsyncIterable<string> {
  const reply = new Reply(file, "824");
  const { out } = reply;
  const results = new SetResults(found.outline, found.anyGroupRejected);
  let gs: readonly string[] = [];
  /** Null while a set is being passed over. */
  let original: Element[] | null = null;
  try {
    for await (const note of notesOf(file)) {
      reply.follow(note);
      if (note.kind === "group") {
        gs = note.gs;
        await results.enterGroup();
      } else if (note.kind === "set") {
        const end = await results.accepted();
        original = end && hasRejectedClaims(end) ? originalOf(out, gs, note.st) : null;
        if (end && original) openSet(reply, file, end, original);
      } else if (note.kind === "claims" && original) {
        for (const claim of claimsOf(note)) if (claim.rejections.length > 0) writeClaim(out, claim, original);
      } else if (note.kind === "set-end" && original) {
        out.closeSet();
      }
      if (out.full) yield out.take();
    }
    yield out.take();
  } finally {
    await results.close();
  }
}
