import { serviceDates, type Patient, type Provider } from "../../encounter/encounter";
import { nationalGuide } from "../../guide/declared";
import { identifiersOf } from "../../plan";
import type {
  ReportedClaim,
  ResponseKind,
  ResponseWriter,
  Statement,
  StatusReport,
} from "../../responses/response";
import { isDay, toCompactDay } from "../../values/day";
import { readSegments } from "../read-segments";
import type { Segment } from "../segment";
import { amount, VERSION_4010, type X12Writer } from "../writer";
import { StatusReading } from "./encounter-statuses";
import { overallFirst } from "./overall";
import { claimStatusCode, isSplit, PAYMENT_CODES, paidOn, statusCode } from "./payment-status";
import { oneOf } from "./reply";
import {
  LONGEST_REFERENCE,
  NOT_AVAILABLE,
  STATUS_KIND,
  write277u,
  writePeriod,
  writeReferences,
  writeService,
} from "./write-277u";
import type { StatusLayout } from "./write-277u";

/** The 277U of a state that publishes no form of its own: version 004010X070, with codes of our choosing. */

/** Stored reports from before lines had outcomes say this of an approved claim. */
const FORMER_CODES = { approved: ["F0", "0"] } as const;

export const UNSOLICITED_STATUS_KIND: ResponseKind = {
  ...STATUS_KIND,
  layouts: nationalGuide("277", "004010X070"),
  purpose: "Says whether each claim and line was paid, pended or denied, and gives its CRN.",
  explain,
};

function writeProvider(out: X12Writer, { name, firstName, npi, stateId }: Provider): void {
  const names = [out.echo(name, 35, NOT_AVAILABLE), out.echo(firstName, 25)];
  out.name("1P", names, npi ? "XX" : "SV", out.echo(npi || stateId, 80, NOT_AVAILABLE, 2));
}

function writeMember(out: X12Writer, { id, lastName, firstName, middleName, birthDate, sex }: Patient): void {
  const names = [out.echo(lastName, 35, NOT_AVAILABLE), out.echo(firstName, 25), out.echo(middleName, 25)];
  if (isDay(birthDate)) out.segment("DMG", "D8", toCompactDay(birthDate), oneOf(sex, ["F", "M"], "U"));
  out.name("QC", names, "MI", out.echo(id, 80, NOT_AVAILABLE, 2), true);
}

/** A facility's lines are listed only where they fared differently. */
function writeStatus(out: X12Writer, claim: ReportedClaim, today: string): void {
  const { encounter, lines, served } = claim;
  out.segment("TRN", "2", out.echo(encounter.patientAccount, LONGEST_REFERENCE, "0"));
  out.segment("STC", claimStatusCode(claim), today, "", amount(encounter.charge));
  out.segment("REF", "1K", claim.crn);
  writeReferences(out, encounter);
  writePeriod(out, "232", serviceDates(encounter));
  if (encounter.facility && !isSplit(claim)) return;
  for (const at of encounter.facility ? lines.keys() : served) {
    const line = encounter.lines[at]!;
    writeService(out, encounter, line, paidOn(claim, at));
    out.segment("STC", statusCode(lines[at]!), today);
    out.segment("REF", "FJ", at + 1);
    writePeriod(out, "472", line);
  }
}

/** `agency.id` names the state in the envelopes, and as the payer. */
export function unsolicitedStatus(
  agency: { name: string; id: string },
  report: StatusReport,
): ResponseWriter<ReportedClaim>[] {
  const planIds = identifiersOf(report.plan, "plan-id");
  const today = toCompactDay(report.clock.day);
  const layout: StatusLayout = {
    dialect: VERSION_4010,
    guide: "004010X070",
    purpose: "NO",
    sender: agency.id,
    receiver: planIds[0] ?? "",
    payer: { ...agency, qualifier: "PI" },
    submitterOf: ({ submitterId }) => oneOf(submitterId, planIds, planIds[0] ?? submitterId),
    groupReceiver: (submitter) => submitter,
    writeProvider,
    writeMember,
    writeStatus: (out, claim) => writeStatus(out, claim, today),
  };
  return [write277u(layout, report)];
}

function explain(text: AsyncIterable<string>): AsyncIterable<Statement> {
  const reading = new StatusReading(PAYMENT_CODES, FORMER_CODES);

  /** A line is told of only where it differs from its claim. */
  async function* claims(): AsyncIterable<Statement> {
    let claim = { subject: "", crn: "", code: "" };
    let status: Segment | undefined;
    for await (const segment of readSegments(text)) {
      if (segment.id === "TRN") claim = { subject: `Claim ${segment.raw(2)}`, crn: "", code: "" };
      if (segment.id === "STC") status = segment;
      if (segment.id !== "REF" || !status) continue;
      if (segment.is(1, "1K")) {
        claim = { ...claim, crn: segment.raw(2), code: status.raw(1) };
        yield { subject: claim.subject, ...reading.read(status, "claim"), crn: claim.crn };
      } else if (segment.is(1, "FJ") && status.raw(1) !== claim.code) {
        yield {
          subject: `${claim.subject}, line ${segment.raw(2)}`,
          ...reading.read(status),
          crn: claim.crn,
        };
      }
    }
  }

  return overallFirst(claims(), () => reading.overall());
}
