import { citesOriginal, providerName } from "@/lib/core/encounter/encounter";
import type { Encounter, Patient, Provider } from "@/lib/core/encounter/encounter";
import { nationalGuide } from "@/lib/core/guide/declared";
import { identifiersOf, type Identifier, type Plan } from "@/lib/core/plan";
import type {
  ReportedClaim,
  ResponseKind,
  ResponseWriter,
  StatusReport,
} from "@/lib/core/responses/response";
import { toCompactDay } from "@/lib/core/values/day";
import { statusOf, type StatusCode } from "@/lib/core/x12/acks/encounter-statuses";
import {
  LONGEST_REFERENCE,
  NOT_AVAILABLE,
  STATUS_KIND,
  write277u,
  writePeriod,
  writeReferences,
  writeService,
  type StatusLayout,
} from "@/lib/core/x12/acks/write-277u";
import { amount, type Block, type X12Writer } from "@/lib/core/x12/writer";
import type { ArizonaSettings } from "./settings";
import { STATUS_CODES, WHOLE_CLAIM } from "./status-report-codes";
import { explainStatusReport } from "./status-report-explain";
import { supplemental } from "./supplemental";

export const STATUS_REPORT_KIND: ResponseKind = {
  ...STATUS_KIND,
  layouts: nationalGuide("277", "003070X070"),
  purpose:
    "Says whether each service line or institutional claim was approved, pended or denied, and gives its CRN.",
  explain: explainStatusReport,
};

/** Follows a state provider ID. A claim names no location, so it is always the first. */
const LOCATION_CODE = "01";

/** The plan ID and submitter number that an encounter came under, where they are the plan's; else its first. */
function submitterOf(submitterId: string, plan: Plan): string {
  function own(kind: Identifier["kind"], sent: string): string {
    const known = identifiersOf(plan, kind);
    return known.includes(sent) ? sent : (known[0] ?? sent);
  }
  return own("plan-id", submitterId.slice(0, 6)) + own("submitter-number", submitterId.slice(6, 9));
}

function writeProvider(out: X12Writer, provider: Provider): void {
  const name = out.echo(providerName(provider), 35, "NO NAME AVAILABLE");
  const id = provider.npi || (provider.stateId && provider.stateId + LOCATION_CODE);
  out.name("1P", [name], provider.npi ? "XX" : "SV", out.echo(id, 80, "NOT FOUND", 2));
}

function writeMember(out: X12Writer, { id, lastName, firstName, middleName }: Patient): void {
  const names = [out.echo(lastName, 35), out.echo(firstName, 25), out.echo(middleName, 25)];
  out.name(
    "QC",
    names.map((name) => name || NOT_AVAILABLE),
    "MI",
    out.echo(id, 80, NOT_AVAILABLE, 2),
  );
}

/** A reversal or rebill need not have one, and then goes by its prescription's number. */
function planNumberOf(encounter: Encounter): string {
  const { claimId, prescription } = encounter;
  return citesOriginal(encounter) && claimId.replace(/^0+(?=.)/, "") === prescription?.number ? "" : claimId;
}

/**
 * An institutional encounter has a header alone, and each line of any other has its own. Either comes twice:
 * with the state's CRN, then with the plan's.
 */
function writeStatus(out: X12Writer, claim: ReportedClaim, today: string): void {
  const { encounter, crn } = claim;
  const { facility, prescription } = encounter;
  const account = out.echo(
    prescription ? "" : encounter.patientAccount,
    LONGEST_REFERENCE,
    "NO DATA AVAILABLE",
  );
  const claimId = out.echo(planNumberOf(encounter), LONGEST_REFERENCE, "HEALTH PLAN CRN NOT AVAILABLE");
  let header: { code: StatusCode; block: Block } | undefined;

  for (const at of facility ? [0] : claim.served) {
    const status = statusOf(facility ? claim : claim.lines[at]!);
    const code = STATUS_CODES[status];
    const suffix = facility ? WHOLE_CLAIM : String(at + 1).padStart(2, "0");
    if (header?.code !== code) {
      const block = out.block(() => {
        out.segment("TRN", "2", account);
        out.segment("STC", code, today, "NA", amount(encounter.charge));
      });
      header = { code, block };
    }
    const detail = out.block(() => {
      writeReferences(out, encounter);
      if (facility) return writePeriod(out, "472", facility);
      if (status === "pended") return;
      const line = encounter.lines[at]!;
      writeService(out, encounter, line, line.paid ?? 0, "ND");
      out.segment("STC", code);
      out.segment("REF", "FJ", suffix);
      writePeriod(out, "472", line);
    });
    for (const number of [crn ? crn + suffix : "AHCCCS CRN NOT AVAILABLE", claimId]) {
      out.put(header.block);
      out.segment("REF", "1K", number);
      out.put(detail);
    }
  }
}

/** The 277U of the Unsolicited Claim Status companion guide, and its supplemental file. */
export function statusReport(
  settings: ArizonaSettings,
  report: StatusReport,
): ResponseWriter<ReportedClaim>[] {
  const today = toCompactDay(report.clock.day).slice(2);
  let last: { sent: string; submitter: string } | undefined;
  const layout: StatusLayout = {
    dialect: { repetition: "U", version: "00307", component: "|" },
    guide: "003070X070",
    purpose: "TH",
    sender: settings.receiverId,
    receiver: identifiersOf(report.plan, "tax-id")[0] ?? "",
    payer: { name: settings.agencyName, qualifier: "FI", id: settings.agencyTaxId },
    submitterOf({ submitterId: sent }) {
      if (last?.sent !== sent) last = { sent, submitter: submitterOf(sent, report.plan) };
      return last.submitter;
    },
    groupReceiver: (submitter) => submitter.slice(0, 6),
    writeProvider,
    writeMember,
    writeStatus: (out, claim) => writeStatus(out, claim, today),
  };
  return [write277u(layout, report), supplemental(report.fileName)];
}
