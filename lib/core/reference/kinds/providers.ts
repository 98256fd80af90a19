import type { CodeRange, RegisteredProvider } from "../../encounter/reference";
import type { Span } from "../../values/day";
import type { Combined, ImportError, Row } from "../kind";
import { day } from "../table/dates";
import type { Fields, Values } from "../table/field";
import { identifier, several, words } from "../table/words";
import { ENDS, endsOf, STARTS, startsOf } from "./common-fields";
import { agreed, anyGiven, defined, keepingAbsent, needed, outcome } from "./rows";
import { distinctSpans, spanOf } from "./spans";
import { tableKind } from "./table-kind";
import { npi, rangeOf, service, stateCode } from "./values";

const SERVICES = ["Allowed services", "Allowed from", "Allowed to"];

const FIELDS = {
  stateId: {
    heading: "State ID",
    aliases: ["Provider ID", "State provider ID", "Medicaid ID", "Medicaid provider ID", "Provider number"],
    required: true,
    filled: true,
    read: identifier,
    meaning: "The state's ID for the provider.",
  },
  npi: {
    heading: "NPI",
    aliases: ["Provider NPI", "National provider identifier"],
    read: npi,
    meaning: "Empty for a provider who cannot have one.",
  },
  name: {
    heading: "Name",
    aliases: ["Provider name"],
    required: true,
    read: words,
    meaning: "The organization's or the person's.",
  },
  type: {
    heading: "Provider type",
    aliases: ["Type"],
    read: stateCode,
    meaning: "The state's code or word for it.",
  },
  from: {
    heading: "Registered from",
    aliases: [...startsOf("Registration", "Enrollment"), ...STARTS],
    required: true,
    read: day,
    meaning: "The first day of a registration.",
  },
  to: {
    heading: "Registered to",
    aliases: [...endsOf("Registration", "Registered", "Enrollment"), ...ENDS],
    required: true,
    read: day,
    meaning: "Its last day. Empty while it lasts.",
  },
  services: {
    heading: "Allowed services",
    aliases: ["Services", "Allowed codes"],
    read: several(rangeOf(service)),
    meaning:
      "Procedure and revenue codes, and ranges such as 99202-99215. A provider with none on any row may bill any.",
  },
  servicesFrom: {
    heading: "Allowed from",
    aliases: startsOf("Services"),
    needs: SERVICES,
    read: day,
    meaning: "Where the row's services begin on another day than its registration.",
  },
  servicesTo: {
    heading: "Allowed to",
    aliases: endsOf("Services", "Allowed"),
    needs: SERVICES,
    read: day,
    meaning: "Where they end on another day.",
  },
} as const satisfies Fields;

type Cells = Values<typeof FIELDS>;

interface ProviderRow extends Pick<Cells, "npi" | "name" | "type"> {
  registration?: Span;
  allowed?: (CodeRange & Span)[];
}

function toRow(cells: Cells): Omit<Row<ProviderRow>, "line"> {
  const { stateId, npi, name, type, from, to, services, servicesFrom, servicesTo } = cells;
  const value: ProviderRow = defined({ npi, name, type });
  if (anyGiven(from, to))
    value.registration = spanOf(needed(from, FIELDS.from, "a registration"), to, FIELDS.to);
  if (anyGiven(services, servicesFrom, servicesTo)) {
    const first = needed(servicesFrom ?? from, FIELDS.servicesFrom, "a row of services with no registration");
    const span = spanOf(first, servicesTo ?? to, servicesTo ? FIELDS.servicesTo : FIELDS.to);
    value.allowed = needed(services, FIELDS.services, "a row with dates for them").map((range) => ({
      ...range,
      ...span,
    }));
  }
  return { key: stateId, value };
}

function combine(rows: readonly Row<ProviderRow>[]): Combined<RegisteredProvider> {
  const { key: stateId, line } = rows[0]!;
  const errors: ImportError[] = [];
  const { npi = null, name = "", type } = agreed(rows, ["npi", "name", "type"], FIELDS, errors);
  const registrations = distinctSpans(rows.flatMap(({ value }) => value.registration ?? []));
  const allowed = distinctSpans(rows.flatMap(({ value }) => value.allowed ?? []));
  for (const [given, { heading: column }] of [
    [name, FIELDS.name],
    [registrations, FIELDS.from],
  ] as const) {
    if (given.length === 0)
      errors.push({ line, column, message: `${column} is empty on every row for ${stateId}.` });
  }
  const allowedServices = allowed.length > 0 ? allowed : undefined;
  return outcome(defined({ stateId, npi, name, type, registrations, allowedServices }), errors);
}

export const PROVIDERS = tableKind({
  id: "providers",
  title: "Providers",
  about:
    "One row for each registration, or for each list of allowed services. Give all of a provider's rows, since they replace those stored. What the file has no columns for is kept.",
  noun: ["provider", "providers"],
  fields: FIELDS,
  toRow,
  combine,
  merge: (stored, incoming, { columns }) =>
    keepingAbsent(stored, incoming, columns, {
      npi: FIELDS.npi,
      type: FIELDS.type,
      allowedServices: FIELDS.services,
    }),
  examples() {
    const clinic = { stateId: "X10001", npi: "1234567893", name: "Example Family Clinic", type: "Clinic" };
    return [
      { ...clinic, from: "2020-01-01", services: "99202-99215 T1015" },
      { ...clinic, services: "90832-90838", servicesFrom: "2025-07-01" },
      { stateId: "X10002", name: "Example Rides", type: "Transport", from: "2022-04-15", to: "2026-04-14" },
    ];
  },
});
