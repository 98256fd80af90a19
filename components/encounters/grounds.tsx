import type { ReactNode } from "react";
import { CODE_SET_NAMES } from "@/lib/core/encounter/code-lists";
import type { Patient } from "@/lib/core/encounter/encounter";
import type { Period } from "@/lib/core/encounter/periods";
import type { Member } from "@/lib/core/encounter/reference";
import type { Span } from "@/lib/core/values/day";
import type { EncounterDetail } from "@/lib/server/ledger/encounter-detail";
import type { ShownGrounds } from "@/lib/server/reference/evidence";
import { codeHref, providerHref } from "../look-up/look-up-href";
import { ruleWords, servicesByPeriod } from "../look-up/words";
import { formatDay } from "../ui/format";
import { Link } from "../ui/link";
import { Comparison } from "./comparison";
import { LimitUse } from "./limit-use";
import { SideBySide } from "./side-by-side";
import { type LabelledSpan, SpanChart } from "./span-chart";

const RANGES_SHOWN = 12;

interface GroundsProps<Kind extends ShownGrounds["kind"] = ShownGrounds["kind"]> {
  detail: EncounterDetail;
  grounds: ShownGrounds & { kind: Kind };
}

/** What the state's records say about one finding, as they stand now. */
export function FindingGrounds(props: GroundsProps): ReactNode {
  return (
    <figure className="min-w-0 overflow-clip rounded-md border text-sm">
      <figcaption className="border-b bg-sunken px-4 py-1.5 text-xs font-semibold">The evidence</figcaption>
      <Shown {...props} />
    </figure>
  );
}

function Said({ children }: { children: ReactNode }): ReactNode {
  return <p className="px-4 py-2.5 not-last:pb-0">{children}</p>;
}

function labelled(label: string, spans: readonly Span[] = []): LabelledSpan[] {
  return spans.map(({ from, to }) => ({ from, to, label }));
}

function Shown({ detail, grounds }: GroundsProps): ReactNode {
  const { encounter, evidence, program, partnerName } = detail;
  switch (grounds.kind) {
    case "identity":
    case "enrollment":
    case "coverage":
      if (!evidence.member)
        return (
          <Said>
            No member of {partnerName} has the ID {encounter.member.id}.
          </Said>
        );
      if (grounds.kind === "identity") return <Identity sent={encounter.member} onFile={evidence.member} />;
      return (
        <Enrollment member={evidence.member} days={grounds.days} coverage={grounds.kind === "coverage"} />
      );
    case "provider":
      return <Registration detail={detail} grounds={grounds} />;
    case "code": {
      const { set, code, day, spans } = grounds;
      return (
        <>
          <Said>
            {spans.length > 0 ? `${code} is in` : `${code} is not in`} the state’s {CODE_SET_NAMES[set]} list.{" "}
            <Link href={codeHref(code, { program, on: day })}>Look up codes that begin so</Link>
          </Said>
          {spans.length > 0 && <SpanChart days={{ from: day, to: day }} spans={labelled("Valid", spans)} />}
        </>
      );
    }
    case "procedure": {
      const { procedure, day, rules } = grounds;
      const spans = rules.map((rule) => ({ ...rule, label: ruleWords(rule) }));
      return (
        <>
          <Said>
            The state’s rule for <Link href={codeHref(procedure, { program, on: day })}>{procedure}</Link>
          </Said>
          <SpanChart days={{ from: day, to: day }} spans={spans} />
        </>
      );
    }
    case "duplicate":
      if (!grounds.twin)
        return <Said>Another payer’s claim for this service is on record. Only the state can see it.</Said>;
      return <SideBySide detail={detail} line={grounds.line} twin={grounds.twin} />;
    case "limits":
      if (grounds.limits.length === 0) return <Said>The state no longer limits this service.</Said>;
      return grounds.limits.map((limit, place) => <LimitUse key={place} limit={limit} program={program} />);
  }
}

function Identity({ sent, onFile }: { sent: Patient; onFile: Member }): ReactNode {
  const nameOf = ({ lastName, firstName }: Patient | Member): string => `${lastName}, ${firstName}`;
  return (
    <Comparison
      label="The member on the claim and on file"
      other="On file"
      rows={[
        ["Member ID", sent.id, onFile.id],
        ["Name", nameOf(sent), nameOf(onFile)],
        ["Birth date", formatDay(sent.birthDate), formatDay(onFile.birthDate)],
        ["Sex", sent.sex, onFile.sex],
      ]}
    />
  );
}

function Enrollment({
  member,
  days,
  coverage,
}: {
  member: Member;
  days: Period;
  coverage: boolean;
}): ReactNode {
  const { enrollments, eligibility, otherCoverage = [], deathDate } = member;
  const others = otherCoverage.map(({ from, to, kind, payerName, policyNumber }) => ({
    from,
    to,
    label: `${kind === "medicare" ? "Medicare" : payerName}${policyNumber ? `, policy ${policyNumber}` : ""}`,
  }));
  const spans = [
    ...labelled("Enrolled with the plan", enrollments),
    ...(coverage ? others : labelled("Eligible while enrolled", eligibility)),
  ];
  return (
    <>
      {deathDate && <Said>Died {formatDay(deathDate)}</Said>}
      <SpanChart days={days} spans={spans} />
    </>
  );
}

function Registration({ detail, grounds: { number, days, services } }: GroundsProps<"provider">): ReactNode {
  const provider = detail.evidence.providers.find(({ npi, stateId }) => npi === number || stateId === number);
  if (!provider) return <Said>No provider is on file under {number}.</Said>;
  const allowed = servicesByPeriod((services && provider.allowedServices) || []).map(({ span, ranges }) => ({
    ...span,
    label: `May bill ${ranges.slice(0, RANGES_SHOWN).join(", ")}${ranges.length > RANGES_SHOWN ? " and more" : ""}`,
  }));
  return (
    <>
      <Said>
        <Link href={providerHref(number, { program: detail.program, on: days.from })}>{provider.name}</Link>
        {provider.type && <span className="text-muted"> · {provider.type}</span>}
      </Said>
      <SpanChart days={days} spans={[...labelled("Registered", provider.registrations), ...allowed]} />
    </>
  );
}
