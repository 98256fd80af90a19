import { FileCheck } from "../../check";
import type { Finding } from "../../edits/finding";
import type { Counts, Report, Verdict } from "../../edits/report";
import type { CheckContext } from "../../file-type";
import { identifiersOf, type Plan } from "../../plan";
import type { Program } from "../../program";
import type { BinaryResponse, ResponseFile } from "../../responses/response";
import { Book, isFlagged, isRejected } from "../book";
import { afterRejecting, screenRecords } from "../screening";
import type { TrackedMember, TrackedRecord, TrackingContext, TrackingReference } from "../tracking";

export interface Sending extends CheckContext {
  plan: Plan;
  /** Give the same one to each file of a scenario. */
  book?: Book;
  /** By default, the plan's name. */
  partner?: string;
  /** By default no list is loaded, and the sender is the only partner. */
  reference?: Partial<TrackingReference>;
}

export interface Written {
  kind: string;
  name: string;
  text: string;
}

export interface Run {
  /** As at Validated, with what `screen` found. */
  validated: Report;
  acknowledgments: Written[];
  /** The rest are as at Final. A file that validation rejects is not applied, and has no `responses`. */
  verdict: Verdict;
  counts: Counts;
  /** Early and late, in file order. */
  findings: Finding[];
  records: TrackedRecord[];
  responses: Written[];
}

/** Takes a file through reading, `screen`, `apply` and `report`, as the server does. */
export async function runFile(program: Program, text: string, sending: Sending): Promise<Run> {
  const { book = new Book(), plan, partner = plan.name, asOf, fileName = "file.txt" } = sending;
  const context = { asOf, plan, partner, reference: { partners: [plan], ...sending.reference } };
  const read: TrackedRecord[] = [];
  const notes: unknown[] = [];
  const check = new FileCheck(program, {
    ...sending,
    listener: { record: ({ tracked }) => tracked && read.push(tracked), note: (note) => notes.push(note) },
  });
  check.push(new TextEncoder().encode(text));
  check.end();
  const tracking = check.fileType?.tracking;
  if (tracking) screenRecords(check, tracking, book, read, context);

  const { report: validated, fileType } = check.finish();
  const { verdict, counts, findings } = validated;
  const occasion = { fileName, clock: { day: asOf, time: "1200" }, controlNumber: (): number => 1 };
  const acknowledgments = await written(
    (await fileType?.acknowledge({ ...occasion, verdict, notes: () => each(stored(notes)) })) ?? [],
  );
  const run = { validated, acknowledgments, verdict, counts, findings, records: stored(read), responses: [] };
  if (!tracking || verdict === "rejected") return run;

  const applied = book.apply(tracking, run.records, context).map(({ record }) => record);
  const byNumber = new Map(applied.map((record) => [record.number, record]));
  const records = run.records.map((record) => byNumber.get(record.number) ?? record);
  const result = afterRejecting(validated, applied.filter(isRejected).length);
  const responses = tracking.report({
    ...occasion,
    asOf,
    plan,
    mode: validated.mode ?? sending.mode ?? "production",
    counts: result.counts,
    flagged: () => each(records.filter(isFlagged)),
    members: () => each(membersOf(book, context)),
    membersWithEntries: () => each(membersOf(book, context).filter(({ entries }) => entries.length > 0)),
  });
  const later = records.flatMap(({ laterFindings }) => laterFindings ?? []);
  return {
    ...run,
    ...result,
    findings: [...findings, ...later].sort((a, b) => a.line - b.line || a.column - b.column),
    records,
    responses: await written(responses),
  };
}

function membersOf(book: Book, { plan, partner, reference }: TrackingContext): TrackedMember[] {
  const planIds = identifiersOf(plan, "plan-id");
  return [...new Set([...book.memberIds(), ...(reference.members?.keys() ?? [])])]
    .sort()
    .map((memberId) => ({
      memberId,
      member: reference.members?.get(memberId),
      entries: book.entriesOf(memberId).filter((entry) => entry.partner === partner),
    }))
    .filter(
      ({ member, entries }) =>
        entries.length > 0 || member?.enrollments.some(({ planId }) => planIds.includes(planId)),
    );
}

/** As the server would read them back. */
function stored<Value>(values: Value[]): Value[] {
  return JSON.parse(JSON.stringify(values)) as Value[];
}

async function* each<Item>(items: readonly Item[]): AsyncIterable<Item> {
  yield* items;
}

async function written(files: readonly (ResponseFile | BinaryResponse)[]): Promise<Written[]> {
  const all: Written[] = [];
  for (const { kind, name, text: pieces } of files.filter((file) => "text" in file)) {
    let text = "";
    for await (const piece of pieces) text += piece;
    all.push({ kind, name, text });
  }
  return all;
}
