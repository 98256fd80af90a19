import type { ReactNode } from "react";
import { type Provider, serviceDates, servicingProvider } from "@/lib/core/encounter/encounter";
import type { Member, RegisteredProvider } from "@/lib/core/encounter/reference";
import type { Span } from "@/lib/core/values/day";
import { countOf } from "@/lib/core/values/words";
import type { EncounterDetail } from "@/lib/server/ledger/encounter-detail";
import { providerHref } from "../look-up/look-up-href";
import { formatDay, formatDays } from "../ui/format";
import { Link } from "../ui/link";

const SERVICES_SHOWN = 6;

function Spans<Each extends Span>({
  verb,
  spans = [],
  note,
}: {
  verb: string;
  spans?: readonly Each[];
  note?(span: Each): string | undefined;
}): ReactNode {
  return spans.map((span, place) => (
    <p key={place}>
      {verb} {formatDays(span.from, span.to)}
      {note?.(span) && <span className="text-muted"> · {note(span)}</span>}
    </p>
  ));
}

function MemberOnFile({ member }: { member: Member }): ReactNode {
  const { lastName, firstName, birthDate, sex, deathDate, enrollments, eligibility, otherCoverage } = member;
  return (
    <>
      {member.pseudo ? (
        <p className="font-medium">A pseudo-ID, for anyone who could not be identified</p>
      ) : (
        <>
          <p className="font-medium">
            {lastName}, {firstName}
          </p>
          <p>
            Born {formatDay(birthDate)}, sex {sex}
          </p>
        </>
      )}
      {deathDate && <p className="font-medium">Died {formatDay(deathDate)}</p>}
      <Spans verb="Eligible" spans={eligibility} note={({ group }) => group} />
      <Spans verb="Enrolled" spans={enrollments} note={({ rateCell }) => rateCell} />
      <Spans verb="Other coverage" spans={otherCoverage} note={({ payerName }) => payerName} />
    </>
  );
}

function ProviderOnFile({ provider, href }: { provider: RegisteredProvider; href: string }): ReactNode {
  const { name, type, registrations, allowedServices = [] } = provider;
  const more = allowedServices.length - SERVICES_SHOWN;
  return (
    <>
      <p>
        <Link href={href} className="link font-medium">
          {name}
        </Link>
        {type && <span className="text-muted"> · {type}</span>}
      </p>
      <Spans verb="Registered" spans={registrations} />
      {allowedServices.slice(0, SERVICES_SHOWN).map(({ first, last, from, to }, place) => (
        <p key={place}>
          May bill {first === last ? first : `${first} to ${last}`}
          <span className="text-muted"> · {formatDays(from, to)}</span>
        </p>
      ))}
      {more > 0 && <Link href={href}>{countOf(more, "more allowed service")}</Link>}
    </>
  );
}

/** What the state's own lists say of the claim's member and providers, to set beside what was sent. */
export function Evidence({
  detail: { encounter, evidence, partnerName, program },
}: {
  detail: EncounterDetail;
}): ReactNode {
  const { member, loaded } = evidence;
  const attending = encounter.facility?.attendingProvider;
  const sent: Provider[] = [
    encounter.billingProvider,
    ...encounter.lines.map((line) => servicingProvider(encounter, line)),
    ...(attending ? [attending] : []),
  ];
  const numbers = [...new Set(sent.map(({ npi, stateId }) => npi || stateId))].filter(Boolean);
  const on = serviceDates(encounter).from;
  return (
    <dl className="divide-y text-sm *:px-4 *:py-3">
      <div>
        <dt className="text-xs text-muted">Member {encounter.member.id}</dt>
        <dd>
          {member ? (
            <MemberOnFile member={member} />
          ) : loaded.members ? (
            `No member of ${partnerName} has this ID.`
          ) : (
            "The state has not loaded its members."
          )}
        </dd>
      </div>
      {numbers.map((number) => {
        const provider = evidence.providers.find(({ npi, stateId }) => npi === number || stateId === number);
        return (
          <div key={number}>
            <dt className="text-xs text-muted">Provider {number}</dt>
            <dd>
              {provider ? (
                <ProviderOnFile provider={provider} href={providerHref(number, { program, on })} />
              ) : loaded.providers ? (
                "No provider is on file under this number."
              ) : (
                "The state has not loaded its providers."
              )}
            </dd>
          </div>
        );
      })}
    </dl>
  );
}
