import type { Verdict } from "@/lib/core/edits/report";
import type { ValidatedFile } from "@/lib/core/responses/response";
import { type Row, writeSection } from "@/lib/core/responses/sections";
import { formatDay } from "@/lib/core/values/day";
import { gather, type Listed } from "../members/report/lists";
import type { EditNote } from "./notes";
import { FINDING_LISTS, LISTS, SUMMARY, TAKEN_IN } from "./sections";

type Note<Kind> = Extract<EditNote, { kind: Kind }>;

const RESULTS: Readonly<Record<Verdict, string>> = {
  accepted: "Accepted",
  partial: "Accepted in part",
  rejected: "Rejected. Nothing of the file was kept.",
};

function rowOf({ finding, wording }: Note<"finding">): Listed {
  const { severity, record = "", claimId = "", code, line, column, message, fix } = finding;
  const { field = "", value = "", expected = "" } = finding;
  const row = [wording, code, line, column, field, value, expected, message, fix];
  const ofClaim = severity !== "reject-file" && severity !== "reject-batch";
  return [LISTS[severity], ofClaim ? [record, claimId, ...row] : row];
}

/** The edit report's text. `title` is the file type's. */
export async function* editReport(title: string, file: ValidatedFile): AsyncIterable<string> {
  const { verdict, clock, crnOf } = file;
  const notes = (): AsyncIterable<EditNote> => file.notes() as AsyncIterable<EditNote>;
  /** The last claim of each rejected batch, by its first. */
  const rejected = new Map<number, number>();
  let end: Note<"end"> | undefined;

  const lists = await gather(FINDING_LISTS, async function* () {
    for await (const note of notes()) {
      if (note.kind === "finding") yield rowOf(note);
      else if (note.kind === "rejected") rejected.set(note.first, note.last);
      else if (note.kind === "end") end = note;
    }
  });

  async function* takenIn(crnOf: (record: number) => string): AsyncIterable<Row> {
    let passed = 0;
    let lastRejected = 0;
    for await (const note of notes()) {
      if (note.kind !== "claim") continue;
      const { record, claimId, memberId } = note;
      while (passed < record) lastRejected = Math.max(lastRejected, rejected.get(++passed) ?? 0);
      if (record > lastRejected) yield [record, claimId, memberId, crnOf(record)];
    }
  }

  const { heading, counts } = end!;
  const ifKept = (count: number): number => (verdict === "rejected" ? 0 : count);
  yield* writeSection(SUMMARY, [
    ["File", file.fileName],
    ["Type", title],
    ["Version", heading.version ?? ""],
    ["Submitter", [heading.senderId, heading.senderName].filter(Boolean).join(", ")],
    ["Mode", heading.mode ?? ""],
    ["Written", `${formatDay(clock.day)} ${clock.time.slice(0, 2)}:${clock.time.slice(2)}`],
    ["Result", RESULTS[verdict]],
    ["Claims read", counts.records],
    ["Claims accepted", ifKept(counts.accepted)],
    ["Claims pended", ifKept(counts.pended)],
    ["Claims denied", ifKept(counts.denied)],
    ["Claims rejected", counts.records - ifKept(counts.records - counts.rejected)],
    ["Layout", "Portico's own"],
  ]);
  for (const { section, rows } of lists) yield* writeSection(section, rows);
  if (crnOf && verdict !== "rejected") yield* writeSection(TAKEN_IN, takenIn(crnOf));
}
