import type { ValidatedFile } from "../../responses/response";
import { toCompactDay } from "../../values/day";
import { claimsOf, type ClaimsNote, type SetEnd } from "../notes";
import { amount, type X12Writer } from "../writer";
import type { Totals } from "./billing-totals";
import { writeClaimStatus } from "./claim-status";
import { SetResults } from "./look-ahead";
import { notesOf, Reply } from "./reply";
import type { Survey } from "./survey";

const GUIDE = "005010X214";

/** The status of a whole set or provider: the payer has received it. Each claim has its own beneath. */
const RECEIVED = ["A1", "19", "PR"];

export function hasClaims({ accepted, rejected }: SetEnd): boolean {
  return accepted.claims + rejected.claims > 0;
}

function totalCharge({ accepted, rejected }: Totals): string {
  return amount(accepted.charge + rejected.charge);
}

function writeTotals(out: X12Writer, { accepted, rejected }: Totals, qualifiers: [string, string]): void {
  if (accepted.claims > 0) out.segment("QTY", qualifiers[0], accepted.claims);
  if (rejected.claims > 0) out.segment("QTY", qualifiers[1], rejected.claims);
  if (accepted.claims > 0) out.segment("AMT", "YU", amount(accepted.charge));
  if (rejected.claims > 0) out.segment("AMT", "YY", amount(rejected.charge));
}

function writeParty(
  out: X12Writer,
  role: string,
  qualifier: string,
  { name, id }: SetEnd["submitter"],
): void {
  out.name(role, [out.echo(name, 60, "UNKNOWN")], qualifier, out.echo(id, 80, "UNKNOWN", 2));
}

/** The header, and the levels of the payer and the submitter. Returns the HL number of the last. */
function openSet(reply: Reply, { clock }: ValidatedFile, set: SetEnd): number {
  const { out } = reply;
  const today = toCompactDay(clock.day);
  const reference = `${reply.enterGroup("HN", GUIDE)}-${out.openSet("277", GUIDE)}`;
  out.segment("BHT", "0085", "08", reference, today, clock.time, "TH");

  const source = out.level(null, "20", true);
  writeParty(out, "PR", "PI", set.receiver);
  out.segment("TRN", "1", reference);
  out.segment("DTP", "050", "D8", today);
  out.segment("DTP", "009", "D8", today);

  const receiver = out.level(source, "21", true);
  writeParty(out, "41", "46", set.submitter);
  out.segment("TRN", "2", out.echo(set.reference, 50, "0"));
  out.segment("STC", RECEIVED, today, "WQ", totalCharge(set));
  writeTotals(out, set, ["90", "AA"]);
  return receiver;
}

/** Returns its HL number. */
function writeBillingProvider(out: X12Writer, parent: number, note: ClaimsNote, totals: Totals): number {
  const provider = note.billingProvider;
  const npi = out.echo(provider.npi, 80, "", 2);
  const names = [out.echo(provider.name, 60, "UNKNOWN"), out.echo(provider.firstName, 35)];
  const stateId = out.echo(provider.stateId, 50);

  const level = out.level(parent, "19", true);
  out.name("85", names, npi ? "XX" : "FI", npi || out.echo(provider.taxId, 80, "UNKNOWN", 2));
  out.segment("TRN", "1", level);
  out.segment("STC", RECEIVED, "", "WQ", totalCharge(totals));
  if (stateId) out.segment("REF", "G2", stateId);
  writeTotals(out, totals, ["QA", "QC"]);
  return level;
}

/** One 277CA set for each accepted set of claims in an accepted group. */
export async function* write277ca(file: ValidatedFile, found: Survey): AsyncIterable<string> {
  const reply = new Reply(file, "277ca");
  const { out } = reply;
  const results = new SetResults(found.outline, found.anyGroupRejected);
  /** The submitter's HL number, while a set is being answered. */
  let submitter: number | null = null;
  let billingLevel: number | null = null;
  let levels = 0;
  let provider = 0;
  try {
    for await (const note of notesOf(file)) {
      reply.follow(note);
      if (note.kind === "group") {
        await results.enterGroup();
      } else if (note.kind === "set") {
        const end = await results.accepted();
        submitter = end && hasClaims(end) ? openSet(reply, file, end) : null;
        billingLevel = null;
      } else if (note.kind === "claims") {
        if (note.billingLevel !== billingLevel) {
          const totals = found.billingTotals.of(++levels, note);
          if (submitter !== null) provider = writeBillingProvider(out, submitter, note, totals);
          billingLevel = note.billingLevel;
        }
        if (submitter !== null)
          for (const claim of claimsOf(note)) writeClaimStatus(out, provider, claim, file);
      } else if (note.kind === "set-end" && submitter !== null) {
        out.closeSet();
      }
      if (out.full) yield out.take();
    }
    yield out.take();
  } finally {
    await results.close();
  }
}
