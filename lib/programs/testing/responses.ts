import { memberOf, rateOf } from "@/lib/core/capitation/testing/copies";
import { checkFile } from "@/lib/core/check";
import { change, finding, posted } from "@/lib/core/flat/outgoing/testing/read";
import { pendFile } from "@/lib/core/responses/pend-file";
import { writeRejectionNotice } from "@/lib/core/responses/rejection-notice";
import { addresseeOf, writeCopy } from "@/lib/core/responses/testing/addressee";
import { DEFAULTS, sampleOf } from "@/lib/core/synthetic/testing/samples";
import { OCCASION, reportedClaim, stream, written } from "@/lib/core/x12/acks/testing/responses";
import { paymentsOn } from "../arizona/demo/payments";

async function bytesOf({ kind, name, text, bytes }) {
  const pieces = [];
  for await (const piece of bytes ?? (typeof text === "string" ? [text] : text))
    pieces.push(Buffer.from(piece));
  return { kind, name, bytes: Buffer.concat(pieces) };
}

/** The answers to a faulty sample of one type, and the sample's encounters. */
async function answersTo(program, demo, type) {
  const [notes, encounters] = [[], []];
  const text = sampleOf(demo, { type, records: 12, rejects: 1 });
  const fileName = demo.sampleName(type, DEFAULTS).replace(/\.zip$/, "");
  const listener = {
    note: (note) => notes.push(note),
    record: ({ claim }) => claim && encounters.push(claim.encounter),
  };
  const { fileType, report } = await checkFile(program, [Buffer.from(text)], {
    asOf: DEFAULTS.asOf,
    listener,
  });
  const file = { ...OCCASION, fileName, verdict: report.verdict, notes: () => stream(notes) };
  const search = (searches) => stream(searches.map(() => []));
  const inquired = type === "276" ? (program.answerInquiries?.({ ...file, search }) ?? []) : [];
  return { answers: [...(await fileType.acknowledge(file)), ...inquired], encounters };
}

function listsFor(demo) {
  const [plan] = demo.plans;
  const planId = plan.identifiers.find(({ kind }) => kind === "plan-id")?.value;
  const dead = memberOf("300000002", { planId }, { deathDate: "2019-01-01" });
  const [provider] = demo.providers();
  const [code] = demo.codes();
  return {
    members: { 300000001: memberOf("300000001", { planId }), [dead.id]: dead },
    providers: { [provider.stateId]: provider },
    [code?.set]: { [code?.code]: [code] },
    "capitation-rates": { A: [rateOf("A", 10_000)] },
  };
}

/** At least one of each kind of response that a program writes, from its own writers. */
export async function responsesOf({ program, demo }) {
  const files = [];
  const encounters = [];
  for (const type of Object.keys(demo.samples)) {
    const sample = await answersTo(program, demo, type);
    files.push(...sample.answers);
    encounters.push(...sample.encounters);
  }

  const report = { ...OCCASION, plan: demo.plans[0], mode: "production" };
  const findings = [{ ...finding("pend"), line: 1, column: 1 }];
  const held = encounters.map((encounter) => ({ crn: "100000000001", encounter, findings }));
  for (const writer of program.reportStatus?.(report) ?? [])
    files.push({
      ...writer,
      text: written(
        writer,
        encounters.map((each) => reportedClaim(each)),
      ),
    });
  const standing = { ...report, ofFile: true, held: () => stream([held]), runsSince: async () => [] };
  files.push(...(program.reportStanding?.(standing) ?? []));
  if (program.responseKinds.some(({ kind }) => kind === "pends")) {
    const writer = pendFile("claims");
    const pend = {
      crn: "1",
      claimId: "C1",
      memberId: "M1",
      since: "2026-12-01",
      fileName: "claims",
      findings,
    };
    files.push({ ...writer, text: written(writer, [pend]) });
  }
  const notice = writeRejectionNotice({ id: "1", name: "claims", sha256: "0" }, findings);
  files.push({ kind: "rejection-notice", name: "claims.txt", text: notice });

  const [assignment] = [...(demo.assignments?.() ?? [])].filter(({ planId }) => planId);
  const member = assignment && memberOf(assignment.memberId, { planId: assignment.planId });
  const changes = encounters.flatMap((each) => [
    change(posted(each)),
    change(posted(each, { status: "voided" }), posted(each)),
  ]);
  for (const mailing of program.mailings ?? []) {
    const assigned = assignment
      ? [{ assignment: { ...assignment, assignedOn: "2026-01-01" }, member, entries: [] }]
      : [];
    const given = {
      day: "2026-12-16",
      previousDay: "2026-11-16",
      plan: report.plan,
      changes,
      assigned,
      payments: () => [paymentsOn("2026-12-11")],
    };
    files.push(...(await writeCopy(mailing, addresseeOf({ ...given, lists: listsFor(demo) }))));
  }
  const all = [];
  for (const file of files) all.push(await bytesOf(file));
  // A writer with nothing to say writes nothing, and that is not sent.
  return all.filter(({ bytes }) => bytes.length > 0);
}
