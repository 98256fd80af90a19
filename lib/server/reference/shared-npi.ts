import type { CodeRange, RegisteredProvider } from "@/lib/core/encounter/reference";
import type { Span } from "@/lib/core/values/day";

/** Every revenue code and every procedure code. */
const ANY_SERVICE: CodeRange[] = [
  { first: "0000", last: "ZZZZ" },
  { first: "00000", last: "ZZZZZ" },
];

/**
 * A claim names only the NPI, which a state may have registered under several of its own IDs. Together they are
 * registered whenever one is, and may bill what each may while it is registered. The latest one names them.
 */
export function asOneProvider(providers: readonly RegisteredProvider[]): RegisteredProvider {
  if (providers.length === 1) return providers[0]!;
  const ordered = providers.toSorted(
    (a, b) => lastDay(b).localeCompare(lastDay(a)) || a.stateId.localeCompare(b.stateId),
  );
  const registrations = ordered
    .flatMap((provider) => provider.registrations)
    .sort((a, b) => a.from.localeCompare(b.from));
  const restricted = ordered.some(({ allowedServices }) => allowedServices);
  return {
    ...ordered[0]!,
    registrations,
    ...(restricted && { allowedServices: ordered.flatMap(servicesOf) }),
  };
}

function lastDay({ registrations }: RegisteredProvider): string {
  return registrations.reduce((last, { to }) => ((to ?? "9999") > last ? (to ?? "9999") : last), "");
}

function servicesOf({ registrations, allowedServices }: RegisteredProvider): (CodeRange & Span)[] {
  return registrations.flatMap((registration) =>
    (allowedServices ?? ANY_SERVICE.map((range) => ({ ...range, ...registration }))).flatMap((service) => {
      const from = service.from > registration.from ? service.from : registration.from;
      const to = [service.to, registration.to].filter((day) => day !== null).sort()[0] ?? null;
      return to === null || from <= to ? [{ ...service, from, to }] : [];
    }),
  );
}
