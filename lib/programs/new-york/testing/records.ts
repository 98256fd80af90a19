import { Book } from "@/lib/core/tracking/book";
import { runFile } from "@/lib/core/tracking/testing/run-file";
import { check } from "@/lib/core/x12/testing/check";
import { loadProgram } from "../..";
import { ADD_CHANGE, DELETE, REJECTION } from "../layouts";

export const program = await loadProgram("new-york");

/** Files of this day are processed on 5 January 2027. */
export const AS_OF = "2026-12-15";

export const [PLAN_ID, OTHER_PLAN_ID] = ["01000001", "01000002"];
export const [HOME_ID, OTHER_HOME_ID] = ["02000001", "02000002"];
export const [AGENCY_ID, OTHER_AGENCY_ID] = ["03000001", "03000002"];

const partner = (name, kind, value) => ({ name, identifiers: [{ kind, value }], certifiers: [] });
export const PLAN = partner("Alder Plan", "plan-id", PLAN_ID);
export const HOME = partner("Birch Health Home", "provider-id", HOME_ID);
export const OTHER_HOME = partner("Cedar Health Home", "provider-id", OTHER_HOME_ID);

export const MEMBER_ID = "ZA10001B";

const SEGMENT = {
  memberId: MEMBER_ID,
  birthDate: "03091971",
  gender: "F",
  begin: "05012026",
  status: "E",
  healthHomeId: HOME_ID,
  agencyId: AGENCY_ID,
  converting: "N",
  billingId: HOME_ID,
};

/** Each of these turns the fee-for-service member's open enrollment into another valid record. */
export const IN_PLAN = { planId: PLAN_ID, billingId: PLAN_ID, planAssignedOn: "04202026" };
export const OF_OTHER_HOME = { healthHomeId: OTHER_HOME_ID, billingId: OTHER_HOME_ID };
export const REFERRED = { referral: "R", referredOn: "04202026" };
export const TRANSFERRED_IN = { referral: "T", referredOn: "04202026" };
export const OUTREACH = { status: "O" };
export const ended = (end, endReason = "99") => ({ end, endReason });

export const add = (...changes) => ADD_CHANGE.write(Object.assign({ ...SEGMENT, type: "A" }, ...changes));
export const change = (...changes) => add({ type: "C" }, ...changes);
export const remove = (...changes) => DELETE.write(Object.assign({ ...SEGMENT, type: "D" }, ...changes));
export const rejection = (changes = {}) =>
  REJECTION.write({ type: "R", memberId: MEMBER_ID, reason: "02", ...changes });

export const fileOf = (...lines) => lines.map((line) => `${line}\n`).join("");

/** As `portico check` would. */
export const read = (file, options = {}) => check(file, { program, asOf: AS_OF, ...options });

export const ALWAYS = { from: "2020-01-01", to: null };

/** The state's lists, in which the one member is fee-for-service and assigned to `HOME`, unless changed. */
function lists({ member = {}, assignment = {}, providers = {} } = {}) {
  const types = {
    [PLAN_ID]: "Plan",
    [HOME_ID]: "Health Home",
    [OTHER_HOME_ID]: "Health Home",
    [AGENCY_ID]: "Agency",
    [OTHER_AGENCY_ID]: "Agency",
  };
  const person = {
    id: MEMBER_ID,
    lastName: "SORRELWYN",
    firstName: "INES",
    birthDate: "1971-03-09",
    sex: "F",
  };
  const assigned = { memberId: MEMBER_ID, assignedOn: "2026-01-06", providerId: HOME_ID, ...assignment };
  return {
    members: new Map([[MEMBER_ID, { ...person, enrollments: [], eligibility: [ALWAYS], ...member }]]),
    assignments: new Map(assignment === null ? [] : [[MEMBER_ID, assigned]]),
    providers: new Map(
      Object.entries(types).map(([stateId, type]) => [
        stateId,
        { stateId, npi: null, name: type, type, registrations: [ALWAYS], ...providers[stateId] },
      ]),
    ),
    partners: [PLAN, HOME],
  };
}

export const PLAN_MEMBER = {
  member: { enrollments: [{ planId: PLAN_ID, ...ALWAYS }] },
  assignment: { providerId: undefined, planId: PLAN_ID },
};

/** A state that remembers what it is sent. */
export function newState(rules = program) {
  const book = new Book();
  return {
    book,
    async send(lines, { plan = HOME, asOf = AS_OF, ...changes } = {}) {
      const run = await runFile(rules, fileOf(...lines), { book, plan, asOf, reference: lists(changes) });
      return { ...run, codes: run.findings.map(({ code }) => code) };
    },
    segments: () =>
      book
        .entriesOf(MEMBER_ID)
        .filter(({ kind }) => kind === "segment")
        .map(({ value }) => `${value.status} ${value.from} ${value.to ?? "open"}`),
  };
}
