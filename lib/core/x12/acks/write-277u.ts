import { providerKey, servicingProvider } from "../../encounter/encounter";
import type { Encounter, Patient, Provider, ServiceLine } from "../../encounter/encounter";
import { type ReportedClaim, type ResponseWriter, type StatusReport } from "../../responses/response";
import { toCompactDay } from "../../values/day";
import type { Cents } from "../../values/money";
import { amount, controlNumbers, dayRange, quantity, X12Writer, type Dialect } from "../writer";

export const STATUS_KIND = { kind: "277u", title: "277U encounter status" };

/** Of TRN02 and REF02, before version 5010. */
export const LONGEST_REFERENCE = 30;

export const NOT_AVAILABLE = "NOT AVAILABLE";

/** One version of the 277U, as a state writes it. They all have the same levels, and differ within them. */
export interface StatusLayout {
  dialect: Dialect;
  guide: string;
  /** BHT06. */
  purpose: string;
  /** ISA06 and GS02. */
  sender: string;
  /** ISA08. */
  receiver: string;
  payer: { name: string; qualifier: string; id: string };
  /** Whom an encounter is reported to, as loop 2100B names them. Each gets a group. */
  submitterOf(encounter: Encounter): string;
  /** GS03. */
  groupReceiver(submitter: string): string;
  /** What follows the HL of a provider, and of a member. */
  writeProvider(out: X12Writer, provider: Provider): void;
  writeMember(out: X12Writer, member: Patient): void;
  /** Loop 2200D and what is beneath it. */
  writeStatus(out: X12Writer, claim: ReportedClaim): void;
}

/** A facility's claim is reported whole, under the provider of its first line. */
export function isReportedHere({ encounter, served }: ReportedClaim): boolean {
  return encounter.facility ? served[0] === 0 : served.length > 0;
}

/** A revenue code takes the procedure's place where there is none, and otherwise follows it in SVC04. */
export function writeService(
  out: X12Writer,
  { form }: Encounter,
  line: ServiceLine,
  paid: Cents,
  drugQualifier: "N4" | "ND" = "N4",
): void {
  const revenueCode = out.echo(line.revenueCode, 48);
  const alone = revenueCode !== "" && !line.procedure;
  const service = alone
    ? ["NU", revenueCode]
    : form === "pharmacy"
      ? [drugQualifier, out.echo(line.ndc, 48, NOT_AVAILABLE)]
      : out.procedure(form === "dental" ? "AD" : "HC", line.procedure, line.modifiers);
  out.segment(
    "SVC",
    service,
    amount(line.charge),
    amount(paid),
    alone ? "" : revenueCode,
    "",
    "",
    quantity(line.units),
  );
}

/** The REFs of loop 2200D that follow the claim's number. */
export function writeReferences(out: X12Writer, encounter: Encounter): void {
  const billType = out.echo(encounter.facility?.billType, LONGEST_REFERENCE);
  const medicalRecord = out.echo(encounter.medicalRecord, LONGEST_REFERENCE);
  if (billType) out.segment("REF", "BLT", billType);
  if (medicalRecord) out.segment("REF", "EA", medicalRecord);
}

/** Opens a group and its one set, down to the plan's level. Returns that level's HL number. */
function openGroup(
  out: X12Writer,
  layout: StatusLayout,
  { clock, plan }: StatusReport,
  submitter: string,
  control: number,
): number {
  const { sender, guide, payer } = layout;
  const today = toCompactDay(clock.day);
  out.openGroup({ kind: "HN", sender, receiver: layout.groupReceiver(submitter), control, guide });
  out.openSet("277");
  out.segment("BHT", "0010", "08", out.echo(submitter, 9) + today + control, today, "", layout.purpose);
  const source = out.level(null, "20", true);
  out.name(
    "PR",
    [out.echo(payer.name, 35, NOT_AVAILABLE)],
    payer.qualifier,
    out.echo(payer.id, 80, NOT_AVAILABLE, 2),
  );
  const level = out.level(source, "21", true);
  const name = out.echo(plan.name.toUpperCase(), 35, NOT_AVAILABLE);
  out.name("41", [name], "46", out.echo(submitter, 80, NOT_AVAILABLE, 2));
  return level;
}

function closeGroup(out: X12Writer): void {
  out.closeSet();
  out.closeGroup();
}

/** With no claims to report, it has no text. */
export function write277u(layout: StatusLayout, report: StatusReport): ResponseWriter<ReportedClaim> {
  const { kind } = STATUS_KIND;
  const out = new X12Writer(report.clock);
  const control = report.controlNumber(kind);
  const nextGroup = controlNumbers(control);
  let group: { submitter: string; level: number } | undefined;
  let provider: { key: string; level: number } | undefined;
  let memberId: string | undefined;

  function add(claim: ReportedClaim): void {
    const { encounter, served } = claim;
    const submitter = layout.submitterOf(encounter);
    if (group?.submitter !== submitter) {
      if (group) closeGroup(out);
      else {
        out.openInterchange({
          sender: { qualifier: "ZZ", id: layout.sender },
          receiver: { qualifier: "ZZ", id: layout.receiver },
          control,
          mode: report.mode,
          dialect: layout.dialect,
        });
      }
      group = { submitter, level: openGroup(out, layout, report, submitter, nextGroup()) };
      provider = undefined;
    }
    const servicing = servicingProvider(encounter, encounter.lines[served[0]!]!);
    const key = providerKey(servicing);
    if (provider?.key !== key) {
      provider = { key, level: out.level(group.level, "19", true) };
      layout.writeProvider(out, servicing);
      memberId = undefined;
    }
    if (memberId !== encounter.member.id) {
      memberId = encounter.member.id;
      out.level(provider.level, "22", false);
      layout.writeMember(out, encounter.member);
    }
    layout.writeStatus(out, claim);
  }

  return {
    kind,
    name: `${report.fileName}.${kind}`,
    write(claims) {
      for (const claim of claims) if (isReportedHere(claim)) add(claim);
      return out.take();
    },
    end() {
      if (!group) return "";
      closeGroup(out);
      out.closeInterchange();
      return out.take();
    },
  };
}

/** A dentist's question about work not yet done has no dates. */
export function writePeriod(
  out: X12Writer,
  qualifier: string,
  { from, to }: Pick<ServiceLine, "from" | "to">,
): void {
  if (from && to) out.segment("DTP", qualifier, "RD8", dayRange(from, to));
}
