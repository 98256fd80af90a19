import { z } from "zod";
import { CODE_SETS } from "@/lib/core/encounter/reference";
import { codeQuery } from "../look-up/codes";
import { memberRequest } from "../look-up/members";
import { providerQuery } from "../look-up/providers";
import { timelineRequest } from "../look-up/timeline";
import type { Operation } from "./operation";
import { pageOf } from "./schemas";

const ASKED = { cursor: true, limit: true, program: true, search: true, on: true } as const;
const ANSWERED = { on: z.string().describe("The date of service that was answered for.") };

const span = z.object({ from: z.string(), to: z.string().nullable() });
const range = z.object({ first: z.string(), last: z.string() });
const ages = { minAge: z.number().optional(), maxAge: z.number().optional() };
const allowance = { name: z.string(), measure: z.enum(["visits", "units", "days"]), most: z.number() };

const code = z
  .object({
    code: z.string(),
    set: z.enum(CODE_SETS).nullable().describe("Null for a procedure that only a rule or a limit names."),
    description: z.string(),
    periods: z.array(span),
    valid: z.boolean().nullable(),
    rules: z
      .array(
        span.extend({
          places: z.array(z.string()).optional(),
          modifiers: z.array(z.string()).optional(),
          ...ages,
          sex: z.string().optional(),
          maxDailyUnits: z.number().optional(),
        }),
      )
      .readonly(),
    limits: z.array(span.extend({ ...allowance, yearStarts: z.string(), ...ages })),
  })
  .meta({ id: "Code" });

const provider = z
  .object({
    stateId: z.string(),
    npi: z.string().nullable(),
    name: z.string(),
    type: z.string().optional(),
    registered: z.boolean(),
    registrations: z.array(span),
    allowedServices: z.array(span.extend(range.shape)).optional().describe("Absent where any may be billed."),
  })
  .meta({ id: "RegisteredProvider" });

const member = z
  .object({
    id: z.string(),
    lastName: z.string(),
    firstName: z.string(),
    birthDate: z.string(),
    sex: z.string(),
    pseudo: z.boolean(),
    county: z.string().nullable(),
    deathDate: z.string().nullable(),
    enrolled: z.boolean(),
    enrollments: z.array(span.extend({ planId: z.string(), rateCell: z.string().optional() })),
    eligibility: z
      .array(span.extend({ group: z.string().optional() }))
      .nullable()
      .describe("Null where the member is eligible while enrolled."),
    otherCoverage: z.array(
      span.extend({
        kind: z.string(),
        payerName: z.string(),
        payerId: z.string().optional(),
        policyNumber: z.string().optional(),
      }),
    ),
    assignment: z
      .object({ to: z.string(), assignedOn: z.string() })
      .nullable()
      .describe("Null unless the state has assigned the member to you."),
    limits: z
      .array(z.object({ ...allowance, year: span, used: z.number() }))
      .describe("What all plans and fee-for-service together have used, in the contract year."),
  })
  .meta({ id: "Member" });

const section = z.object({
  title: z.string(),
  answer: z.string().optional().describe("What holds in the month that was asked about, in a sentence."),
  columns: z.array(z.string()).readonly(),
  rows: z.array(
    z.object({ cells: z.array(z.string()), span: span.extend({ label: z.string() }).optional() }),
  ),
});

const version = z.object({
  change: z.enum(["added", "changed", "removed"]),
  facts: z.array(z.object({ label: z.string(), before: z.string(), after: z.string() })),
  writtenAt: z.iso.datetime(),
  partnerName: z.string(),
  submissionId: z.string(),
  submissionName: z.string(),
  line: z.int(),
});

const timeline = z
  .object({
    memberId: z.string(),
    mode: z.enum(["test", "production"]),
    month: z.string(),
    sections: z.array(section),
    history: z.array(z.object({ title: z.string(), versions: z.array(version) })),
  })
  .meta({ id: "Timeline" });

export const LOOK_UP_OPERATIONS = {
  lookUpCodes: {
    method: "GET",
    path: "/look-up/codes",
    summary: "Look up codes, with a procedure's rules and benefit limits",
    query: codeQuery.pick({ ...ASKED, set: true }),
    result: pageOf(code).extend(ANSWERED),
  },
  lookUpProviders: {
    method: "GET",
    path: "/look-up/providers",
    summary: "Look up providers",
    query: providerQuery.pick(ASKED),
    result: pageOf(provider).extend(ANSWERED),
  },
  lookUpMembers: {
    method: "POST",
    path: "/look-up/members",
    summary: "Look up your plan's members. It is a POST to keep member data out of addresses",
    body: memberRequest,
    result: pageOf(member).extend(ANSWERED),
    refusals: { 422: "There is neither an ID nor a last name, or a date is malformed." },
  },
  lookUpTimeline: {
    method: "POST",
    path: "/look-up/timeline",
    summary: "What your files have said of one member, with each entry's history",
    body: timelineRequest,
    result: timeline,
    refusals: { 404: "The member is not yours.", 422: "The ID is missing, or the month is malformed." },
  },
} as const satisfies Record<string, Operation>;
