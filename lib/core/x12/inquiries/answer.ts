import { nationalGuide } from "../../guide/declared";
import type { InquiryFile } from "../../responses/inquiry";
import type { ResponseFile, ResponseKind } from "../../responses/response";
import { toCompactDay } from "../../values/day";
import { SetResults } from "../acks/look-ahead";
import { notesOf, Reply } from "../acks/reply";
import { VERSION_4010, VERSION_5010 } from "../writer";
import { FAULTY_REQUEST, NOT_FOUND, TOO_MANY } from "./codes";
import { explain277 } from "./explain";
import { matchesOf, searchFor } from "./match";
import type { InquiryNote } from "./note";
import type { Note } from "../notes";
import { writeClaim, writeNoClaim, type Answering } from "./write-status";

export const STATUS_RESPONSE_KIND: ResponseKind = {
  kind: "277",
  layouts: nationalGuide("277", "005010X212", "004010X093A1"),
  title: "277 claim status",
  purpose: "Answers each status request of a 276, from the plan's own claims.",
  explain: explain277,
};

/** The notes whose requests go to the ledger in one search. */
const NOTES_AT_ONCE = 1000;

/** One 277 set for each accepted set of requests, in the same version and with the same levels. */
export function answerInquiries(file: InquiryFile): ResponseFile[] {
  const { kind } = STATUS_RESPONSE_KIND;
  return [{ kind, name: `${file.fileName}.${kind}`, text: write277(file) }];
}

/** The file's notes in batches, without the requests of sets and groups that were rejected. */
async function* standingNotes(file: InquiryFile): AsyncIterable<Note[]> {
  const results = new SetResults(file, true);
  let stands = false;
  const batch: Note[] = [];
  try {
    for await (const note of notesOf(file)) {
      if (note.kind === "group") await results.enterGroup();
      if (note.kind === "set") stands = (await results.accepted()) !== null;
      if (note.kind === "inquiry" && !stands) continue;
      if (batch.push(note) === NOTES_AT_ONCE) yield batch.splice(0);
    }
    yield batch;
  } finally {
    await results.close();
  }
}

async function* write277(file: InquiryFile): AsyncIterable<string> {
  const reply = new Reply(file, STATUS_RESPONSE_KIND.kind);
  const to: Answering = { out: reply.out, is5010: false, today: file.clock.day };
  /** The levels that are open in the answer, from the top: the request's number for each, and our own. */
  let open: OpenLevel[] = [];

  for await (const notes of standingNotes(file)) {
    const asked = notes.filter((note): note is InquiryNote => note.kind === "inquiry" && !note.rejection);
    const found = file.search(asked.map(searchFor))[Symbol.asyncIterator]();
    for (const note of notes) {
      reply.follow(note);
      if (note.kind === "group") to.is5010 = note.gs[8]?.startsWith("005") ?? false;
      if (note.kind === "set-end" && open.length > 0) {
        to.out.closeSet();
        open = [];
      }
      if (note.kind !== "inquiry") continue;

      if (open.length === 0) openSet(reply, to, file.clock.time);
      enterLevels(to, open, note);
      if (note.rejection) {
        writeNoClaim(to, note, [FAULTY_REQUEST, ...note.rejection.split(":").slice(1)]);
      } else {
        const matches = matchesOf(note, (await found.next()).value);
        if (matches === "too-many") writeNoClaim(to, note, TOO_MANY);
        else if (matches.length === 0) writeNoClaim(to, note, NOT_FOUND);
        else for (const claim of matches) writeClaim(to, note, claim);
      }
      if (to.out.full) yield to.out.take();
    }
  }
  yield to.out.take();
}

function openSet(reply: Reply, { out, is5010, today }: Answering, time: string): void {
  const guide = is5010 ? "005010X212" : "004010X093A1";
  const group = reply.enterGroup("HN", guide, is5010 ? VERSION_5010 : VERSION_4010);
  const reference = `${group}-${out.openSet("277", is5010 ? guide : "")}`;
  out.segment("BHT", "0010", "08", reference, toCompactDay(today), is5010 ? time : "", "DG");
}

interface OpenLevel {
  theirs: number;
  ours: number;
}

/** Writes those of a request's levels that the last request did not share. */
function enterLevels({ out, is5010 }: Answering, open: OpenLevel[], { levels }: InquiryNote): void {
  for (const [depth, { number, code, childCode, names, birthDate, sex }] of levels.entries()) {
    if (open[depth]?.theirs === number) continue;
    open.length = depth;
    // A level above the request's own has children, whatever the request said.
    const hasChildren = childCode === "" ? undefined : depth < levels.length - 1 || childCode === "1";
    open.push({ theirs: number, ours: out.level(open.at(-1)?.ours ?? null, code, hasChildren) });
    if (birthDate && !is5010) out.segment("DMG", "D8", toCompactDay(birthDate), sex);
    for (const [, ...values] of names) out.segment("NM1", ...values.map((value) => out.echo(value, 80)));
  }
}
