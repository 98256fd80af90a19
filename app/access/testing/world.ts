import { addQuarters, quarterOf } from "@/lib/core/scorecards/eum";
import { loadDemo } from "@/lib/programs";
import { Client, sample } from "@/lib/server/api/testing/client";
import { uploadTotals } from "@/lib/server/compliance/eum/change";
import { challengeSanction, imposeSanction } from "@/lib/server/compliance/resolution/sanctions";
import { getResolution } from "@/lib/server/compliance/resolution/scorecard";
import * as hawaii from "@/lib/server/compliance/testing/plans";
import { db } from "@/lib/server/db/client";
import { seedDemo } from "@/lib/server/demo/seed";
import { partnerIdOf } from "@/lib/server/demo/seed-program";
import { waiveStep } from "@/lib/server/onboarding/decide";
import { beginTesting } from "@/lib/server/onboarding/production";
import { drainJobs } from "@/lib/server/testing/jobs";
import { arizonaThings, bodyOf, make, NAME } from "./arizona";
import { castOf } from "./cast";

const DEMOS = ["arizona", "illinois", "new-york", "ohio"];
const clientsOf = ({ submitter, operator }) => [submitter, operator].map(({ token }) => new Client(token));

/** Three files that missed the standard, a month apart: one as it is, one sanctioned, and one challenged. */
async function hawaiiThings(cast) {
  const [plan, state] = await Promise.all(clientsOf(cast).map((client) => client.actor()));
  const ids = [];
  for (const month of [1, 2, 3]) {
    const file = await hawaii.send([hawaii.visit(month, { pends: true })]);
    await hawaii.backdate(file, `2025-0${month}-15T12:00Z`);
    ids.push(file.id);
  }
  const [missed, sanctioned, challenged] = ids;
  // Asking starts the job that works out the month's capitation.
  for (const id of ids) await getResolution(plan, id).then(() => drainJobs());
  const { price } = await getResolution(plan, missed);
  for (const id of [sanctioned, challenged]) await imposeSanction(state, id, price);
  await challengeSanction(plan, challenged, "The roster was wrong");
  return { price, missed, sanctioned, challenged };
}

async function illinoisThings(cast, partner: string) {
  const quarter = addQuarters(quarterOf(new Date().toISOString()), -1);
  const { id } = await uploadTotals(
    await clientsOf(cast)[0].actor(),
    { quarter },
    bodyOf("Rate cell,Paid\nA,20"),
  );
  await drainJobs();
  return { illinoisPlan: partner, quarter, eum: id };
}

async function newYorkThings(cast, partner: string) {
  const [plan, state] = clientsOf(cast);
  const tracking = await plan.send(sample({ program: "new-york", type: "health-home" }), NAME);
  const [{ id: trackedMember }] = (await loadDemo("new-york")).members();
  return {
    trackedMember,
    healthHome: partner,
    tracking: tracking.id,
    mailing: (await make(state, "/mailings?kind=assignment")).id,
  };
}

async function ohioThings(cast, partner: string) {
  const [plan, state] = clientsOf(cast);
  const { id, sha256 } = await plan.send(sample({ program: "ohio", type: "ncpdp" }), NAME);
  await db().partner.update({ where: { id: partner }, data: { approvedForProduction: false } });
  await beginTesting(db(), partner);
  for (const waiver of [{ step: "profile" }, { step: "agreement" }, { type: "837p", step: "files" }])
    await waiveStep(await state.actor(), partner, { ...waiver, reason: "Agreed by phone" });
  await drainJobs();
  return { signer: { name: "The Signer", capacity: "cfo" }, ohioPlan: partner, unsigned: id, sha256 };
}

/** A portal in which each program's first plan has real things, and the people who will try to reach them. */
export async function buildWorld() {
  await seedDemo(DEMOS);
  await hawaii.setUpHawaii();
  const plans = { hawaii: ["OURPLN", "OTHERS"] };
  for (const id of DEMOS) plans[id] = (await loadDemo(id)).plans.map((plan) => partnerIdOf(id, plan));
  const casts = {};
  for (const [id, [first, second]] of Object.entries(plans)) casts[id] = await castOf(id, first, second);
  const things = {
    ...(await hawaiiThings(casts.hawaii)),
    ...(await illinoisThings(casts.illinois, plans.illinois[0])),
    ...(await newYorkThings(casts["new-york"], plans["new-york"][0])),
    ...(await ohioThings(casts.ohio, plans.ohio[0])),
    ...(await arizonaThings(casts.arizona)),
  };
  return {
    casts,
    things,
    marks: await marksOf(
      Object.values(plans).map(([first]) => first),
      things,
      casts,
    ),
  };
}

export type Things = Awaited<ReturnType<typeof buildWorld>>["things"];

/** Texts that no answer to an outsider may hold, unless the outsider sent them. */
async function marksOf(planIds: string[], things: Things, casts): Promise<string[]> {
  const where = { partnerId: { in: planIds } };
  const rows = await Promise.all(
    [db().submission, db().response, db().bulkChange].map((table) => table.findMany({ where })),
  );
  const encounters = await db().encounter.findMany({ where: { ...where, program: "arizona" } });
  const partners = await db().partner.findMany({ where: { id: { in: planIds } } });
  const { request, attached, paidList, eum, imported, vendor, mailing } = things;
  return [
    "first-plans-own",
    "First Plans Own",
    ...[request, attached, paidList, eum, imported, vendor, mailing],
    ...rows.flat().map(({ id }) => id),
    ...encounters.flatMap(({ crn, claimId }) => [String(crn), claimId]),
    ...partners.flatMap(({ id, name }) => [id, name]),
    ...Object.values(casts).flatMap(({ submitter, admin }) => [submitter.email, admin.email]),
  ];
}
