import { type Assignment, type LastService, MOST_LAST_SERVICES } from "../../tracking/assignment";
import type { Combined, ImportContext, ImportError, Row, Scope } from "../kind";
import type { Values } from "../table/field";
import { ASSIGNMENT_FIELDS as FIELDS } from "./assignment-fields";
import { CONTACT_PARTS, contactIn } from "./contact-fields";
import { agreed, anyGiven, checkPast, defined, keepingAbsent, needed, outcome } from "./rows";
import { tableKind } from "./table-kind";
import { knownPlan, knownProvider } from "./values";

const OWN_FIELDS = [
  "assignedOn",
  "planId",
  "providerId",
  "scoredOn",
  "acuity",
  "risk",
  "outpatientRank",
  "composite",
] as const;
const CONTACT_FIELDS = CONTACT_PARTS.map((part) => `Member ${part}` as const);

type Cells = Values<typeof FIELDS>;
type AssignmentRow = Cells & { service?: LastService };

function toRow(cells: Cells, context: ImportContext): Omit<Row<AssignmentRow>, "line"> {
  const { memberId, planId, providerId, servedOn, servedBy } = cells;
  if (planId) knownPlan(planId, FIELDS.planId.heading, context);
  if (providerId) knownProvider(providerId, FIELDS.providerId.heading, context);
  checkPast(cells.scoredOn, FIELDS.scoredOn, context);
  checkPast(servedOn, FIELDS.servedOn, context);

  const contact = contactIn("Service", cells);
  if (!anyGiven(servedOn, servedBy, ...Object.values(contact))) return { key: memberId, value: cells };
  const on = needed(servedOn, FIELDS.servedOn, "a service");
  const providerName = needed(servedBy, FIELDS.servedBy, "a service");
  return { key: memberId, value: { ...cells, service: { on, providerName, ...contact } } };
}

function lastServicesIn(rows: readonly Row<AssignmentRow>[]): LastService[] {
  const services = rows.flatMap(({ value }) => value.service ?? []);
  const distinct = new Map(services.map((service) => [JSON.stringify(service), service]));
  return [...distinct.values()].sort((a, b) => b.on.localeCompare(a.on));
}

function combine(rows: readonly Row<AssignmentRow>[]): Combined<Assignment> {
  const { key: memberId, line } = rows[0]!;
  const errors: ImportError[] = [];
  const refuse = ({ heading }: { heading: string }, message: string): number =>
    errors.push({ line, column: heading, message });
  const { assignedOn = "", ...own } = agreed(rows, OWN_FIELDS, FIELDS, errors);
  const contact = contactIn("Member", agreed(rows, CONTACT_FIELDS, FIELDS, errors));
  const services = lastServicesIn(rows);

  if (!anyGiven(assignedOn || undefined, own.planId, own.providerId)) {
    // A row that has an error of its own is not among these, and may be the one.
    const message = `${memberId} has no row without errors that gives Assigned on, and a plan ID or a provider ID.`;
    return { errors: [{ line, column: FIELDS.assignedOn.heading, message }] };
  }
  if (!assignedOn) refuse(FIELDS.assignedOn, `Assigned on is empty on every row for ${memberId}.`);
  if (!own.planId === !own.providerId) {
    const has = own.planId ? "both a plan ID and" : "neither a plan ID nor";
    refuse(FIELDS.planId, `${memberId} has ${has} a provider ID. A member is assigned to one or the other.`);
  }
  if (services.length > MOST_LAST_SERVICES)
    refuse(
      FIELDS.servedOn,
      `${memberId} has ${services.length} services. Give the last ${MOST_LAST_SERVICES}.`,
    );
  const lastServices = services.length > 0 ? services : undefined;
  return outcome(defined({ memberId, assignedOn, ...own, contact, lastServices }), errors);
}

function merge(
  stored: Assignment | undefined,
  incoming: Assignment | undefined,
  { columns }: Scope,
): Assignment | undefined {
  const parts = Object.fromEntries(OWN_FIELDS.map((name) => [name, FIELDS[name]]));
  const merged = keepingAbsent(stored, incoming, columns, { ...parts, lastServices: FIELDS.servedOn });
  const contactParts = Object.fromEntries(CONTACT_PARTS.map((part) => [part, FIELDS[`Member ${part}`]]));
  const contact = keepingAbsent(stored?.contact, incoming?.contact, columns, contactParts);
  return merged && defined({ ...merged, contact });
}

export const ASSIGNMENTS = tableKind({
  id: "assignments",
  title: "Assignments",
  about:
    "Who is to reach out to each member: a plan, or a provider. One row for each member, and one more for each further last service, up to five. What the file has no columns for is kept.",
  noun: ["assignment", "assignments"],
  fields: FIELDS,
  toRow,
  combine,
  merge,
  examples: (planId) => [
    {
      memberId: "ZZ00001A",
      assignedOn: "2025-01-07",
      planId,
      "Member address1": "1 Example Street",
      "Member address2": "Apt 2",
      "Member city": "Exampleton",
      "Member state": "NY",
      "Member zip": "12345",
      "Member phone": "518-555-0100",
      scoredOn: "2024-12-31",
      acuity: "6.5125",
      risk: "71.5",
      outpatientRank: "40",
      composite: "111.5",
      servedOn: "2024-12-16",
      servedBy: "Example Family Clinic",
      "Service address1": "20 Sample Avenue",
      "Service city": "Exampleton",
      "Service state": "NY",
      "Service zip": "12345-6789",
      "Service phone": "518-555-0101",
    },
    { memberId: "ZZ00001A", servedOn: "2024-10-22", servedBy: "Example Hospital" },
    { memberId: "ZZ00002B", assignedOn: "2025-01-07", planId },
  ],
});
