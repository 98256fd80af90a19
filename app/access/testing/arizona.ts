import { generateKeyPairSync } from "node:crypto";
import { addDays, clockIn } from "@/lib/core/values/day";
import { loadDemo } from "@/lib/programs";
import { Client, fileOf, sample } from "@/lib/server/api/testing/client";
import { sendPaidList } from "@/lib/server/compliance/completeness/lists";
import { setDemoWaits } from "@/lib/server/cycles/edit-calendar";
import { db } from "@/lib/server/db/client";
import { partnerIdOf } from "@/lib/server/demo/seed-program";
import { getAgreement } from "@/lib/server/partners/agreement";
import { invite } from "@/lib/server/people/invitations";
import { engageVendor } from "@/lib/server/people/vendors";
import { startImport } from "@/lib/server/reference/imports/operator";
import { loadRecords } from "@/lib/server/reference/load";
import { addSshKey } from "@/lib/server/sftp/keys";
import { drainJobs } from "@/lib/server/testing/jobs";
import { sha256 } from "@/lib/server/text";
import { handleUpload } from "@/lib/server/uploads/handle";

export const today = clockIn("America/Phoenix", new Date()).day;
export const bodyOf = (text: string) => ({ chunks: [Buffer.from(text)] });
export const newSshKey = () => {
  const fields = [
    Buffer.from("ssh-ed25519"),
    generateKeyPairSync("ed25519").publicKey.export({ type: "spki", format: "der" }).subarray(-32),
  ];
  return `ssh-ed25519 ${Buffer.concat(fields.flatMap((field) => [Buffer.of(0, 0, 0, field.length), field])).toString("base64")}`;
};
export const NAME = "name=first-plans-own.txt";

/** Makes something through the API, and lets its jobs run. */
export async function make(client: Client, path: string, body?) {
  const response = await client.post(path, body);
  if (!response.ok) throw new Error(`${path}: ${await response.text()}`);
  await drainJobs();
  return response.json();
}

async function claims(plan: Client, other: Client) {
  const demo = await loadDemo("arizona");
  const [ours, theirs] = demo.plans.map(
    ({ identifiers }) => identifiers.find(({ kind }) => kind === "plan-id").value,
  );
  const visit = (procedure, placeOfService, rest?) => ({
    lines: [{ procedure }],
    placeOfService,
    day: addDays(today, -30),
    ...rest,
  });
  const member = [...demo.members()].filter(({ enrollments }) => enrollments[0].planId === theirs)[101];
  const twin = visit("99213", "11", { memberId: member.id, day: addDays(today, -101) });
  await other.send(fileOf([twin], { plan: 1 }));
  await loadRecords("arizona", "members", [
    { ...member, enrollments: [{ ...member.enrollments[0], planId: ours }] },
  ]);

  const crnsOf = async (file, status?) => (await plan.encountersOf(file, status)).map(({ crn }) => crn);
  const odd = await plan.send(
    fileOf([twin, visit("99213", "03"), visit("99214", "03"), visit("99215", "03")]),
    NAME,
  );
  const file = await plan.send(sample({ records: 7, pends: 4, rejects: 2, pendKinds: ["birth-date"] }), NAME);
  const covered = await plan.send(sample({ records: 1, pends: 1, pendKinds: ["other-coverage"] }), NAME);
  const [statePend, unlisted, ...asked] = await crnsOf(odd);
  const [pend, cured, ...inBulk] = await crnsOf(file, "pended");
  const [overridable] = await crnsOf(covered);
  await plan.cure(cured);
  return { file: file.id, member: member.id, statePend, unlisted, asked, pend, cured, inBulk, overridable };
}

async function workbench(plan: Client, { asked, inBulk, pend }) {
  const raise = (crn) =>
    make(plan, "/table-requests", { crn, code: "procedure-place", explanation: "It is usual." });
  const preview = (crn) =>
    make(plan, "/bulk-changes", { pends: { filter: {}, crns: [crn] }, change: { kind: "suggested" } });
  const [request, attached] = [(await raise(asked[0])).id, (await raise(asked[1])).id];
  await make(plan, `/table-requests/${attached}/attachment?${NAME}`, "As the manual says");
  const [bulk, bulkDone] = [(await preview(inBulk[0])).id, (await preview(inBulk[1])).id];
  await make(plan, `/bulk-changes/${bulkDone}/confirmation`, { comment: "As agreed" });
  await make(plan, `/encounters/${pend}/notes`, { text: "See first-plans-own.txt" });
  const [resend, closedResend] = (await plan.all("/resends")).map(({ id }) => id);
  await make(plan, "/resends/closure", { ids: [closedResend], reason: "Billed in error" });
  const view = (await make(plan, "/pends/views", { name: "first-plans-own", filter: {} })).id;
  return { request, attached, bulk, bulkDone, resend, closedResend, view };
}

async function uploads(plan: Client, partner: string) {
  const text = sample();
  const fields = Object.entries({ name: "claims.837", partner, sha256: sha256(text) });
  const tus = {
    "Tus-Resumable": "1.0.0",
    "Upload-Length": String(text.length),
    "Upload-Metadata": fields.map(([name, value]) => `${name} ${btoa(value)}`).join(),
  };
  const request = new Request("http://127.0.0.1/api/uploads", { method: "POST", headers: tus });
  const upload = (await handleUpload(await plan.actor(), request)).headers.get("Location").split("/").at(-1);
  return { upload, tus };
}

/** One of each thing that the first plan, or its state, can have. */
export async function arizonaThings(cast) {
  const [plan, other, state] = [cast.submitter, cast.otherPlan, cast.operator].map(
    ({ token }) => new Client(token),
  );
  const [submitter, operator] = [await plan.actor(), await state.actor()];
  const [first] = (await loadDemo("arizona")).plans;
  const partner = partnerIdOf("arizona", first);
  const { asked, inBulk, ...encounters } = await claims(plan, other);
  const worked = await workbench(plan, { asked, inBulk, pend: encounters.pend });

  const codes = "Code,Description,From\nA000,A kind,2020-01-01";
  const imported = await startImport(
    operator,
    { name: "first-plans-own.csv", kind: "icd-10" },
    bodyOf(codes),
  );
  const paidList = await sendPaidList(
    submitter,
    { name: "first-plans-own.csv" },
    bodyOf("Claim,Paid\nC1,50"),
  );
  const dryRun = (await plan.send(sample(), `${NAME}&dryRun=true`)).id;
  await make(state, "/mailings?kind=dex-supplemental");
  await setDemoWaits(operator, "arizona", true);
  await plan.send(sample(), NAME);
  const cycle = (await make(state, "/cycles")).id;
  const [waiting, held, failing] = [
    await plan.send(sample(), NAME),
    await plan.send(sample(), NAME),
    await plan.send(sample(), NAME),
  ];
  await make(state, `/submissions/${held.id}/hold`, {});
  await db().submission.update({ where: { id: failing.id }, data: { failure: "The store was away" } });

  await engageVendor(operator, partner, "First Plans Own Vendor");
  const link = await invite(
    operator,
    { kind: "plan", id: partner },
    { email: "new@first-plans-own.example", roles: ["viewer"] },
  );
  const toAccount = await invite(
    operator,
    { kind: "plan", id: partner },
    { email: cast.stateViewer.email, roles: ["viewer"] },
  );
  await addSshKey(await new Client(cast.admin.token).actor(), partner, {
    label: "first-plans-own",
    key: newSshKey(),
  });
  const own = { where: { partnerId: partner } };
  return {
    partner,
    planName: first.name,
    ...encounters,
    ...worked,
    ...(await uploads(plan, partner)),
    fix: (await plan.get(`/encounters/${encounters.pend}`)).findings[0],
    response: (await plan.all(`/responses?submission=${encounters.file}&kind=999`))[0].id,
    mailed: (await db().response.findFirst({ where: { partnerId: partner, copyId: { not: null } } }))?.id,
    imported: imported.id,
    paidList: paidList.id,
    dryRun,
    cycle,
    waiting: waiting.id,
    held: held.id,
    failing: failing.id,
    vendor: (await db().vendorPlan.findFirst(own)).vendorId,
    invitation: (await db().invitation.findFirst(own)).id,
    secret: link.path.split("#")[1],
    accountsSecret: toAccount.path.split("#")[1],
    sshKey: (await db().sshKey.findFirst(own)).id,
    agreement: (await getAgreement(operator, partner)).sha256,
    person: cast.viewer.id,
    token: (await db().apiToken.findFirst({ where: { userId: cast.submitter.id } })).id,
  };
}
