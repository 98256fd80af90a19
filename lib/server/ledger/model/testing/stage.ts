import { Random } from "@/lib/core/synthetic/random";
import { addDays } from "@/lib/core/values/day";
import { loadDemo } from "@/lib/programs";
import { Client, fileOf } from "../../../api/testing/client";
import { db } from "../../../db/client";
import { seedDemo } from "../../../demo/seed";
import { loadRecords } from "../../../reference/load";
import { counter } from "../../../testing/counter";
import { Model, type Entry, type Limit } from "./model";
import { choiceOf, RESPITE, THERAPY, Traffic } from "./traffic";

export const PROGRAMS = {
  arizona: { citeBy: "crn", limitCodes: ["Z295", "Z298"], unapproved: new Map() },
  tennessee: {
    citeBy: "claimId",
    limitCodes: ["benefit-limit", "benefit-limit"],
    unapproved: new Map([[1, "tn-replacement-unapproved"]]),
  },
} as const;

const FIRST_CRN = 100_000_000_001;
const NEW_YEAR = `${addDays(new Date().toISOString().slice(0, 10), -60).slice(0, 8)}01`;

const takeMembers = counter();

export type Stage = Awaited<ReturnType<typeof setStage>>;

/** Gives the demo members who are in both plans and have no history, and limits that are soon reached. */
export async function setStage(program: keyof typeof PROGRAMS, seed: number, memberCount: number) {
  const accounts = (await seedDemo([program])).map((account) => Object.assign(new Client(), { account }));
  const demo = await loadDemo(program);
  const { citeBy, limitCodes, unapproved } = PROGRAMS[program];

  const enrollments = demo.plans.map(({ identifiers }) => ({
    planId: identifiers.find(({ kind }) => kind === "plan-id")!.value,
    from: "2020-01-01",
    to: null,
  }));
  const members = [...demo.members()]
    .filter(
      ({ sex, birthDate, otherCoverage, deathDate }) =>
        sex === "F" && birthDate < "1960" && !otherCoverage && !deathDate,
    )
    .slice(takeMembers(0), takeMembers(memberCount))
    .map((member) => ({ ...member, enrollments }));
  if (members.length < memberCount) throw new Error("The demo has no more members to take.");
  await loadRecords(program, "members", members);

  const limits: Limit[] = [
    { code: limitCodes[0], procedures: THERAPY.procedures, measure: "visits", most: 3 },
    { code: limitCodes[1], procedures: RESPITE.procedures, measure: "units", most: 4 },
  ];
  const onFile = limits.map(({ code, procedures, measure, most }) => ({
    name: `At most ${most} ${measure}`,
    ...(code !== "benefit-limit" && { edit: code }),
    procedures: procedures.map((procedure) => ({ first: procedure, last: procedure })),
    ...{ measure, most, yearStarts: NEW_YEAR.slice(5), from: "2020-01-01", to: null },
  }));
  await loadRecords(program, "benefit-limits", onFile, { replace: true });

  const birthDates = new Map(members.map(({ id, birthDate }) => [id, birthDate]));
  const model = new Model({ citeBy, birthDates, limits, newYear: NEW_YEAR, unapproved });
  const random = new Random(seed);
  const traffic = new Traffic(model, random, `S${seed}`);
  const plans = accounts.filter(({ account }) => account.role === "submitter");
  const files: { id: string; plan: number; entries: Entry[] }[] = [];
  const firstCrn = FIRST_CRN + (await db().encounter.count({ where: { program } }));

  /** Uploads the plan's next file. Files must be validated in this order, since the model foresees their CRNs. */
  async function upload(plan: number, records: number): Promise<Entry[]> {
    const entries = traffic.file(plan, firstCrn + model.entries.length, records);
    const { id } = await plans[plan].upload(fileOf(entries.map(choiceOf), { program, plan }));
    files.push({ id, plan, entries });
    return entries;
  }

  const operator = accounts.find(({ account }) => account.role === "operator")!;
  return { program, model, random, traffic, plans, operator, files, firstCrn, upload };
}

/** What a file's counts should be. */
export function countsOf(entries: Entry[]) {
  const pended = entries.filter(({ status }) => status === "pended").length;
  return { records: entries.length, accepted: entries.length - pended, pended, denied: 0, rejected: 0 };
}
