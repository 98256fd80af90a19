import { identifiersOf, type Plan } from "../plan";
import { DIAGNOSIS_SET_NAMES } from "../values/codes";
import { covers, type Day, type Span } from "../values/day";
import { listOf } from "../values/words";
import type { EncounterEdit } from "./edit";
import {
  codingDate,
  type Encounter,
  isLive,
  type Provider,
  REPLACEMENT,
  serviceDates,
  VOID,
} from "./encounter";
import type { Member } from "./reference";

/** The edits against the state's own records, which every program shares. */

const SOURCE = "Portico's edits against the state's records";

/** Another plan's spans are never looked at, so no finding can reveal them. */
function spansWith(plan: Plan | undefined, member: Member): Span[] {
  const planIds = plan ? identifiersOf(plan, "plan-id") : [];
  return member.enrollments.filter(({ planId }) => planIds.includes(planId));
}

function describe(spans: readonly Span[]): string {
  return listOf(
    spans.map(({ from, to }) => (to ? `${from} to ${to}` : `from ${from}`)),
    "and",
  );
}

function onDays({ from, to }: { from: Day; to: Day }): string {
  return from === to ? `on ${from}` : `throughout ${from} to ${to}`;
}

const memberUnknown: EncounterEdit = {
  code: "member-unknown",
  severity: "pend",
  title: "The member ID is not on file",
  fix: "Compare the ID with your enrollment roster, and correct it.",
  source: SOURCE,
  needs: "members",
  check({ member }, flag, { reference }) {
    if (!reference.members?.has(member.id)) {
      flag({ at: "/member/id", message: `The state has no member with the ID ${member.id}.` });
    }
  },
};

const memberNotEnrolled: EncounterEdit = {
  code: "member-not-enrolled",
  severity: "pend",
  title: "The member was not enrolled with your plan on the date of service",
  fix: "Correct the date of service or the member ID. If both are right, void the encounter.",
  source: SOURCE,
  needs: "members",
  check({ member, lines, facility }, flag, { reference, plan }) {
    const onFile = reference.members?.get(member.id);
    if (!onFile) return;
    const spans = spansWith(plan, onFile);
    if (spans.length === 0) {
      return flag({
        at: "/member/id",
        message: `Member ${member.id} has never been enrolled with your plan.`,
      });
    }
    // A bill's statement takes in all of its lines.
    (facility ? [facility] : lines).forEach((dates, index) => {
      if (dates.from === "" || covers(spans, dates.from, dates.to)) return;
      flag({
        at: `${facility ? "/facility" : `/lines/${index}`}/${covers(spans, dates.from, dates.from) ? "to" : "from"}`,
        message: `The member was not enrolled with your plan ${onDays(dates)}. The state has them with you ${describe(spans)}.`,
      });
    });
  },
};

const birthDateMismatch: EncounterEdit = {
  code: "birth-date-mismatch",
  severity: "pend",
  title: "The birth date differs from the state's",
  fix: "Correct the birth date, or the member ID if the claim is for someone else.",
  source: SOURCE,
  needs: "members",
  check({ member }, flag, { reference, plan }) {
    const onFile = reference.members?.get(member.id);
    // A plan may learn the birth date of its own members only.
    if (!onFile || onFile.birthDate === member.birthDate || spansWith(plan, onFile).length === 0) return;
    flag({
      at: "/member/birthDate",
      message: `The claim gives the birth date as ${member.birthDate}, but the state has ${onFile.birthDate}.`,
      expected: onFile.birthDate,
    });
  },
};

function* providersOf(encounter: Encounter): Generator<[path: string, Provider, { from: Day; to: Day }]> {
  const dates = serviceDates(encounter);
  yield ["/billingProvider", encounter.billingProvider, dates];
  if (encounter.renderingProvider) yield ["/renderingProvider", encounter.renderingProvider, dates];
  for (const [index, line] of encounter.lines.entries()) {
    if (line.renderingProvider) yield [`/lines/${index}/renderingProvider`, line.renderingProvider, line];
  }
}

const providerNotRegistered: EncounterEdit = {
  code: "provider-not-registered",
  severity: "pend",
  title: "The provider was not registered with the state on the date of service",
  fix: "Correct the provider's ID. If it is right, the provider must register with the state for that date.",
  source: SOURCE,
  needs: "providers",
  check(encounter, flag, { reference }) {
    for (const [path, { npi, stateId }, dates] of providersOf(encounter)) {
      const onFile = reference.providers?.get(npi || stateId);
      if (onFile && (dates.from === "" || covers(onFile.registrations, dates.from, dates.to))) continue;
      const id = npi ? `NPI ${npi}` : `ID ${stateId}`;
      flag({
        at: `${path}/${npi ? "npi" : "stateId"}`,
        message: onFile
          ? `${onFile.name} (${id}) was not registered ${onDays(dates)}.`
          : `No provider is registered with the state under the ${id}.`,
      });
    }
  },
};

const diagnosisInvalid: EncounterEdit = {
  code: "diagnosis-invalid",
  severity: "pend",
  title: "The diagnosis is not a valid code on the date of service",
  fix: "Correct it to a code that was billable on the date of service, with all of its characters.",
  source: SOURCE,
  needs: "codes",
  check(encounter, flag, { reference }) {
    const day = codingDate(encounter);
    encounter.diagnoses.forEach(({ code, set }, index) => {
      const list = reference.codes?.[set];
      const spans = list?.get(code);
      if (!list || (spans && (day === "" || covers(spans, day, day)))) return;
      flag({
        at: `/diagnoses/${index}/code`,
        message: spans
          ? `${code} was not valid on ${day}. The state's list has it ${describe(spans)}.`
          : `${code} is not a billable code in the state's ${DIAGNOSIS_SET_NAMES[set]} list.`,
      });
    });
  },
};

const originalNotFound: EncounterEdit = {
  code: "original-not-found",
  severity: "pend",
  title: "The claim to void or replace is not on file, or no longer stands",
  fix: "Cite the CRN of the encounter as it stands now: after a replacement, the replacement's. If none stands, void this encounter by its own CRN.",
  source: SOURCE,
  needs: "history",
  checksVoids: true,
  check({ frequency, originalClaim }, flag, { reference }) {
    if ((frequency !== VOID && frequency !== REPLACEMENT) || !originalClaim) return;
    const original = reference.history?.cited(originalClaim).at(-1);
    if (original && isLive(original.status)) return;
    flag({
      at: "/originalClaim",
      message:
        original && original.status !== "received"
          ? `Encounter ${originalClaim} has already been ${original.status}.`
          : `Your plan has no processed encounter with the CRN ${originalClaim}.`,
    });
  },
};

export const REFERENCE_EDITS: readonly EncounterEdit[] = [
  memberUnknown,
  memberNotEnrolled,
  birthDateMismatch,
  providerNotRegistered,
  diagnosisInvalid,
  originalNotFound,
];
