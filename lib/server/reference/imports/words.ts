import type { CapitationRate, PlanAdjustment } from "@/lib/core/capitation/terms";
import type { Encounter } from "@/lib/core/encounter/encounter";
import type {
  BenefitLimit,
  ListedCode,
  Member,
  ProcedureRule,
  RegisteredProvider,
} from "@/lib/core/encounter/reference";
import type { EarlierEncounter, KindId, Records } from "@/lib/core/reference/kind";
import type { Assignment, Contact } from "@/lib/core/tracking/assignment";
import type { Day, Span } from "@/lib/core/values/day";
import { formatDollars } from "@/lib/core/values/money";
import { countOf, rangeWords } from "@/lib/core/values/words";
import { paymentFacts } from "../../payments/facts";
import type { Change } from "./preview";

/** Each fact has a line for each of its periods. */
type Facts = Record<string, string | undefined>;
type Part = string | false | undefined;

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

function monthAndDay(day: string): string {
  return `${MONTHS[Number(day.slice(-5, -3)) - 1]} ${Number(day.slice(-2))}`;
}

/** The month is spelled out, so that a file read in the wrong date order shows at a glance. */
function dayWords(day: Day | undefined): string {
  return day ? `${monthAndDay(day)}, ${day.slice(0, 4)}` : "";
}

function spanWords({ from, to }: Span): string {
  if (from === to) return dayWords(from);
  return to === null ? `${dayWords(from)} onward` : `${dayWords(from)} to ${dayWords(to)}`;
}

function periods<Period extends Span>(
  spans: readonly Period[] = [],
  partsOf: (period: Period) => Part[] = () => [],
): string {
  return spans
    .map((span) => [spanWords(span), partsOf(span).filter(Boolean).join("; ")].filter(Boolean).join(": "))
    .join("\n");
}

function labelled(label: string, value: string | readonly string[] | undefined): Part {
  return Boolean(value?.length) && `${label} ${[value].flat().join(", ")}`;
}

function ageWords({ minAge, maxAge }: { minAge?: number; maxAge?: number }): Part {
  if (maxAge === undefined) return minAge !== undefined && `ages ${minAge} and over`;
  return `ages ${minAge ?? 0} to ${maxAge}`;
}

function memberFacts(member: Member): Facts {
  return {
    Name: [member.lastName, member.firstName].filter(Boolean).join(", "),
    "Pseudo-ID": member.pseudo && "Yes",
    Born: dayWords(member.birthDate),
    Died: dayWords(member.deathDate),
    Sex: member.sex,
    County: member.county,
    "Client ID": member.clientId,
    "Primary client ID": member.primaryId,
    "Capitation voucher": member.voucherNumber,
    Enrolled: periods(member.enrollments, ({ planId, rateCell, contractorId, endAction }) => [
      `plan ${planId}`,
      labelled("rate cell", rateCell),
      labelled("contractor", contractorId),
      labelled("ended by", endAction),
    ]),
    Eligible: periods(member.eligibility, ({ group, programIndicator }) => [
      labelled("group", group),
      labelled("program", programIndicator),
    ]),
    "Other coverage": periods(member.otherCoverage, ({ kind, payerName, payerId, policyNumber, ...tpl }) => [
      `${payerName} (${kind})`,
      labelled("payer ID", payerId),
      labelled("policy", policyNumber),
      labelled("TPL code", tpl.tplCode),
      labelled("sequence", tpl.tplSequence),
      labelled("absent parent", tpl.absentParent),
      labelled("modified", dayWords(tpl.modifiedOn)),
      labelled("coverage code", tpl.tplCoverageCode),
    ]),
  };
}

function providerFacts({ name, npi, type, registrations, allowedServices }: RegisteredProvider): Facts {
  return {
    Name: name,
    NPI: npi ?? undefined,
    Type: type,
    Registered: periods(registrations),
    "May bill": allowedServices ? periods(allowedServices, (range) => [rangeWords(range)]) : "Any service",
  };
}

function contactWords({ address1, address2, city, state, zip, phone }: Contact = {}): string {
  return [address1, address2, city, state, zip, phone].filter(Boolean).join(", ");
}

function assignmentFacts({ planId, providerId, lastServices = [], ...assignment }: Assignment): Facts {
  return {
    "Assigned to": planId ? `Plan ${planId}` : `Provider ${providerId}`,
    "Assigned on": dayWords(assignment.assignedOn),
    Address: contactWords(assignment.contact),
    "Scored on": dayWords(assignment.scoredOn),
    Acuity: assignment.acuity?.toString(),
    Risk: assignment.risk?.toString(),
    "Outpatient rank": assignment.outpatientRank?.toString(),
    Composite: assignment.composite?.toString(),
    "Last services": periods(
      lastServices.map((service) => ({ ...service, from: service.on, to: service.on })),
      (service) => [service.providerName, contactWords(service)],
    ),
  };
}

function ruleWords(rule: ProcedureRule): Part[] {
  return [
    labelled("places", rule.places),
    labelled("modifiers", rule.modifiers),
    ageWords(rule),
    labelled("sex", rule.sex),
    rule.maxDailyUnits !== undefined && `at most ${countOf(rule.maxDailyUnits, "unit")} a day`,
  ];
}

function limitWords(limit: BenefitLimit): Part[] {
  return [
    `at most ${countOf(limit.most, limit.measure.slice(0, -1))} a year from ${monthAndDay(limit.yearStarts)}`,
    labelled("procedures", limit.procedures?.map(rangeWords)),
    labelled("revenue codes", limit.revenueCodes?.map(rangeWords)),
    labelled("bill types", limit.billTypes),
    ageWords(limit),
    labelled("edit", limit.edit),
  ];
}

function claimFacts({ form, member, diagnoses, billingProvider, charge, paid, lines }: Encounter): Facts {
  return {
    Form: form,
    Member: member.id,
    Provider: billingProvider.npi || billingProvider.stateId,
    Diagnoses: diagnoses.map(({ code }) => code).join(", "),
    Services: periods(lines, (line) => [
      [line.procedure || line.revenueCode, ...line.modifiers].join(" "),
      countOf(line.units, "unit"),
    ]),
    Charge: formatDollars(charge),
    Paid: paid === null ? undefined : formatDollars(paid),
  };
}

function factsOf(kind: KindId, record: Records[KindId] | undefined): Facts {
  if (record === undefined) return {};
  switch (kind) {
    case "members":
      return memberFacts(record as Member);
    case "providers":
      return providerFacts(record as RegisteredProvider);
    case "assignments":
      return assignmentFacts(record as Assignment);
    case "procedure-rules":
      return { Rule: periods(record as ProcedureRule[], ruleWords) };
    case "benefit-limits":
      return { Limit: periods(record as BenefitLimit[], limitWords) };
    case "capitation-rates":
      return {
        Rate: periods(record as CapitationRate[], ({ monthly, planId }) => [
          `${formatDollars(monthly ?? 0)} a month`,
          labelled("plan", planId),
        ]),
      };
    case "plan-adjustments": {
      const { planId, kind, amount, dueOn, reason } = record as PlanAdjustment;
      return {
        Plan: planId,
        Kind: kind,
        Amount: formatDollars(amount),
        Due: dayWords(dueOn),
        Reason: reason,
      };
    }
    case "payments":
      return paymentFacts(record as Records["payments"]);
    case "fee-for-service":
      return claimFacts(record as Encounter);
    case "earlier-encounters": {
      const { planId, status, encounter } = record as EarlierEncounter;
      return { Plan: planId, "Claim ID": encounter.claimId, Status: status, ...claimFacts(encounter) };
    }
    default:
      return { Valid: periods(record as ListedCode[], ({ description }) => [description]) };
  }
}

export function changeWords(
  kind: KindId,
  key: string,
  stored: Records[KindId] | undefined,
  next: Records[KindId] | undefined,
): Change {
  const before = factsOf(kind, stored);
  const after = factsOf(kind, next);
  const change = stored === undefined ? "added" : next === undefined ? "removed" : "changed";
  const facts = Object.keys({ ...before, ...after })
    .map((label) => ({ label, before: before[label] ?? "", after: after[label] ?? "" }))
    .filter((fact) => fact.before !== fact.after && (change === "changed" || fact.label !== "Name"));
  // A claim has more fields than are told here.
  if (facts.length === 0)
    facts.push({ label: "Other details", before: "As loaded", after: "As in the file" });
  return { change, key, name: after.Name ?? before.Name ?? "", facts };
}
