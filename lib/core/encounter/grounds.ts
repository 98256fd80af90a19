/** The part of the state's records on which a finding rests, to show beside it. */
import type { Finding } from "../edits/finding";
import type { Day, Span } from "../values/day";
import { rounded, usageOf, usesOf, yearsOf } from "./benefits";
import { codeAt } from "./code-lists";
import type { EncounterContext, EncounterEdit, Twinned } from "./edit";
import { twinOf } from "./edits/duplicates";
import { ownMember, sharesYear } from "./edits/shared";
import { type Encounter, providerKey, serviceDates } from "./encounter";
import { paidByState } from "./fee-for-service";
import type { PastEncounter } from "./history";
import { isSameEncounter } from "./original";
import type { Period } from "./periods";
import { lineAt } from "./pointer";
import { providerAt } from "./provider-at";
import type { BenefitLimit, CodeSet, ProcedureRule } from "./reference";

/** What the member has used of a limit, as the plan may know it. */
export interface LimitGrounds extends Pick<BenefitLimit, "name" | "measure" | "most"> {
  year: Period;
  used: number;
  own: (Period & { crn: string; claimId: string; amount: number })[];
  /** By other plans and fee-for-service, as one total. */
  elsewhere: number;
}

/** `Twin` holds whatever the other claim is. The caller decides how much of it a reader may see. */
export type Grounds<Twin = Twinned> =
  | { kind: "identity" }
  | { kind: "enrollment" | "coverage"; days: Period }
  | { kind: "provider"; number: string; days: Period; services: boolean }
  | { kind: "code"; set: CodeSet; code: string; day: Day; spans: readonly Span[] }
  | { kind: "procedure"; procedure: string; day: Day; rules: readonly ProcedureRule[] }
  | { kind: "duplicate"; line: number | undefined; twin: Twin }
  | { kind: "limits"; limits: LimitGrounds[] };

interface Case {
  encounter: Encounter;
  context: EncounterContext;
  /** What it would replace, which counts toward nothing. */
  original: PastEncounter | undefined;
}

/** As the records stand now. A finding that the claim alone explains has none. */
export function groundsOf(
  edit: Pick<EncounterEdit, "code" | "needs" | "twinOf">,
  { pointer = "" }: Finding,
  subject: Case,
): Grounds | undefined {
  const { encounter, context, original } = subject;
  const { reference } = context;
  const index = lineAt(pointer);
  const line = encounter.lines[index ?? -1];
  const { from, to } = line ?? serviceDates(encounter);
  switch (edit.needs) {
    case "members":
      if (pointer.startsWith("/member/")) return { kind: "identity" };
      return { kind: pointer === "/payers" ? "coverage" : "enrollment", days: { from, to } };
    case "providers": {
      const named = providerAt(encounter, pointer);
      const services = !/\/(npi|stateId)$/.test(pointer);
      return named && { kind: "provider", number: providerKey(named.provider), days: named.days, services };
    }
    case "codes": {
      const coded = codeAt(encounter, pointer);
      const list = coded && reference.codes?.[coded.set];
      return list && { kind: "code", ...coded, spans: list.get(coded.code) ?? [] };
    }
    case "procedures": {
      const rules = line && reference.procedures?.get(line.procedure);
      return rules && { kind: "procedure", procedure: line.procedure, day: from, rules };
    }
    case "history": {
      const twin = edit.twinOf
        ? edit.twinOf(encounter, index, context, original)
        : twinOf(edit.code, index, encounter, context, original);
      return twin && { kind: "duplicate", line: index, twin };
    }
    case "limits":
      return { kind: "limits", limits: limitsOn(index, subject) };
  }
  return undefined;
}

/** Those that a line draws on, or without one, those that count the days of the stay. */
function limitsOn(line: number | undefined, subject: Case): LimitGrounds[] {
  const { encounter, context } = subject;
  const { birthDate } = ownMember(encounter, context) ?? encounter.member;
  return (context.reference.limits ?? []).flatMap((limit) =>
    usesOf(limit, encounter, birthDate)
      .filter((use) => (limit.measure === "days" ? line === undefined : use.line === line))
      .flatMap((use) => yearsOf(limit, use))
      .filter((year) => sharesYear(encounter, context, year))
      .map((year) => limitIn(year, limit, birthDate, subject)),
  );
}

function limitIn(year: Period, limit: BenefitLimit, birthDate: Day, subject: Case): LimitGrounds {
  const { reference } = subject.context;
  const { id } = subject.encounter.member;
  const counted = (reference.history?.counted(id, year.from, year.to) ?? []).filter(
    (past) => !isSameEncounter(past, subject.original),
  );
  const total = (claims: readonly PastEncounter[], ofState: readonly Encounter[] = []): number =>
    usageOf(limit, year, birthDate, claims, ofState).total;
  const ofPlan = counted.filter(({ own }) => own);
  const used = total(counted, paidByState(reference, id, year));
  const own = ofPlan
    .map((past) => ({
      crn: past.crn,
      claimId: past.encounter.claimId,
      ...serviceDates(past.encounter),
      amount: total([past]),
    }))
    .filter(({ amount }) => amount > 0)
    .sort((a, b) => a.from.localeCompare(b.from));
  const { name, measure, most } = limit;
  return { name, measure, most, year, used, own, elsewhere: rounded(used - total(ofPlan)) };
}
