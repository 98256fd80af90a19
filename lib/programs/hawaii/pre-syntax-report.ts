import { Layout } from "@/lib/core/flat/layout";
import { type Line, LineSplitter } from "@/lib/core/flat/lines";
import { fixedRecords } from "@/lib/core/guide/declared";
import type { ResponseFile, ResponseKind, Statement, ValidatedFile } from "@/lib/core/responses/response";
import { type Day, toCompactDay } from "@/lib/core/values/day";
import { stemOf } from "./file-name";
import { FILE_TYPE_CODE, REPORT_HEADER, REPORT_TRAILER, TRAILER_MARK } from "./layouts";
import { framedSign } from "./reports/signs";

/** The .641, which answers every file at once. */

interface Sender {
  kind: "sender";
  planId: string;
  prefix?: string;
  due: Day;
}

export type PreSyntaxNote =
  Sender | { kind: "encounter" | "file"; id: string; detail: number; message: string };

const PRE_SYNTAX_ERROR = new Layout(
  { id: "641", name: "Pre-syntax error" },
  {
    mark: ["Error record indicator", 2],
    recordId: ["Encounter record ID", 20],
    detailNumber: ["Encounter detail number", 5, "number"],
    filler: ["Filler", 4],
    message: ["Error message", 100],
  },
);

const LINE_END = "\r\n";
const OPENINGS = { encounter: "NOT PROCESSED: ", file: "FILE REJECTED: " } as const;

/** The trailer's count has six digits, and why the file was rejected must still fit. */
const MOST_LINES = { encounter: 990_000, file: 999_997 } as const;

export async function preSyntaxReport(file: ValidatedFile): Promise<ResponseFile> {
  const notes = (): AsyncIterable<PreSyntaxNote> => file.notes() as AsyncIterable<PreSyntaxNote>;
  let sender: Sender = { kind: "sender", planId: "", due: file.clock.day };
  for await (const note of notes()) if (note.kind === "sender") sender = note;
  const date = toCompactDay(file.clock.day);

  async function* text(): AsyncGenerator<string> {
    yield ascii(REPORT_HEADER.write({ planId: sender.planId, date, fileType: FILE_TYPE_CODE })) + LINE_END;
    let errors = 0;
    // Why the whole file failed comes last, just before the trailer.
    for (const kind of file.verdict === "accepted" ? [] : (["encounter", "file"] as const)) {
      for await (const note of notes()) {
        if (note.kind !== kind || errors === MOST_LINES[kind]) continue;
        errors++;
        const message = OPENINGS[kind] + note.message;
        const values = { mark: "ZZ", recordId: note.id, detailNumber: note.detail, message };
        yield ascii(PRE_SYNTAX_ERROR.write(values)) + LINE_END;
      }
    }
    yield REPORT_TRAILER.write({ mark: TRAILER_MARK, date, count: errors + 2 }) + LINE_END;
  }

  return {
    kind: PRE_SYNTAX_KIND.kind,
    name: `${stemOf(file.fileName, sender, sender.due)}.641`,
    text: text(),
  };
}

/** So that a column is a byte, whatever the plan's file held. */
function ascii(text: string): string {
  return text.replace(/[^ -~]/g, "?");
}

function statementOf(line: Line): Statement {
  const { recordId, detailNumber, message } = PRE_SYNTAX_ERROR.read(line);
  const record = Number(detailNumber) === 0 ? "" : `, detail ${Number(detailNumber)}`;
  const encounter = recordId ? `Encounter ${recordId}${record}` : undefined;
  const opening = Object.values(OPENINGS).find((each) => message.startsWith(each)) ?? "";
  const why = message.slice(opening.length);
  return message.startsWith(OPENINGS.file)
    ? { tone: "bad", subject: encounter ?? "The file", text: `The whole file was rejected. ${why}` }
    : { tone: "bad", subject: encounter ?? "An encounter without an ID", text: `Not processed. ${why}` };
}

export const PRE_SYNTAX_KIND: ResponseKind = {
  kind: "641",
  sign: framedSign("641", /ZZ.{20}\d{5} {4}/),
  layouts: () => fixedRecords([REPORT_HEADER, PRE_SYNTAX_ERROR, REPORT_TRAILER]),
  title: "Pre-syntax error report (.641)",
  purpose:
    "Says which encounters could not be processed, or why the whole file could not. They must be sent again.",
  async *explain(text) {
    const statements: Statement[] = [];
    let errors = 0;
    const lines = new LineSplitter((line) => {
      // An editor may have trimmed its lines, or padded them.
      if (line.text.trimEnd().length > REPORT_TRAILER.length) statements.push(statementOf(line));
    });
    for await (const piece of text) {
      lines.push(piece);
      errors += statements.length;
      yield* statements.splice(0);
    }
    if (errors === 0) yield { tone: "good", subject: "The file", text: "Every encounter passed pre-syntax." };
  },
};
