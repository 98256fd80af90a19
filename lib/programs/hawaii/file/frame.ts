import type { Edit, Fault } from "@/lib/core/edits/edit";
import type { CheckContext } from "@/lib/core/file-type";
import type { Field } from "@/lib/core/flat/layout";
import type { Line } from "@/lib/core/flat/lines";
import { identifiersOf } from "@/lib/core/plan";
import { countOf, listOf } from "@/lib/core/values/words";
import {
  FILE_HEADER,
  FILE_TRAILER,
  FILE_TYPE_CODE,
  MOST_RECORDS,
  RECORD_LENGTH,
  TRAILER_MARK,
} from "../layouts";
import { EDITS } from "./edits";
import { isTooLong, isTrailer } from "./record-set";
import { dayIn, shown } from "./values";

export type Raise = (edit: Edit, fault: Fault) => void;

const HEAD = FILE_HEADER.fields;
const TAIL = FILE_TRAILER.fields;

const ONE_FILE =
  "Give the file one header, first, and one trailer, last. If two files were joined, send each alone.";

/** The file header and the trailer, and what every record must share with them. */
export class Frame {
  /** The file header's, or for want of one the first record's. */
  planId = "";
  trailer: Line | undefined;
  /** Empty unless the header has a real one. */
  private date = "";
  private headerMissing = false;
  private lastPlanId: string | undefined;

  constructor(
    private readonly context: CheckContext,
    private readonly raise: Raise,
  ) {}

  readHeader(line: Line): void {
    const fault = (field: Field, message: string, expected?: string): void =>
      this.raise(EDITS.fileHeader, { at: field.place(line), message, expected });
    if (isTooLong(line)) this.raise(EDITS.fileHeader, overlong(line, "file header"));
    if (HEAD.planId.isBlank(line)) fault(HEAD.planId, "The file header has no health plan ID.");
    else this.adoptPlan(HEAD.planId, line);
    if (dayIn(HEAD.date, line)) this.date = HEAD.date.text(line);
    else fault(HEAD.date, `The file header's date is ${shown(HEAD.date, line)}, not a date as CCYYMMDD.`);
    if (HEAD.fileType.text(line) !== FILE_TYPE_CODE) {
      fault(HEAD.fileType, `The file type code is ${shown(HEAD.fileType, line)}, not EN.`, FILE_TYPE_CODE);
    }
  }

  missHeader(line: Line): void {
    this.headerMissing = true;
    const at = { line: line.number, column: 1, fieldName: "File header", missing: true } as const;
    this.raise(EDITS.fileHeader, { at, message: "The file does not begin with a file header." });
  }

  /** A run of records with one wrong ID is one fault. */
  faultOfPlan(line: Line, field: Field): Fault | undefined {
    const planId = field.text(line);
    if (planId === this.lastPlanId) return undefined;
    this.lastPlanId = planId;
    if (this.planId === "" && planId !== "") this.adoptPlan(field, line);
    if (planId === this.planId) return undefined;
    return {
      at: field.place(line),
      message: `The record's plan ID is ${shown(field, line)}, but the file's is ${this.planId}.`,
      expected: this.planId,
    };
  }

  /** A trailer, or a file header that is not the first line. Whatever is past the trailer is one fault. */
  readAnother(line: Line): void {
    if (this.trailer) return;
    if (isTrailer(line)) return this.readTrailer(line);
    const at = { line: line.number, column: 1 };
    this.raise(EDITS.fileHeader, {
      at,
      message: "A file header comes after the first record.",
      fix: ONE_FILE,
    });
  }

  overrun(line: Line): void {
    const at = { line: line.number, column: 1 };
    this.raise(EDITS.fileTrailer, { at, message: "Records follow the trailer.", fix: ONE_FILE });
  }

  overflow(line: Line): void {
    this.raise(EDITS.trailerCount, {
      at: { line: line.number, column: 1 },
      message: `The file has more than the ${countOf(MOST_RECORDS, "record")} that a trailer can count.`,
      fix: "Split it into several files, each with its own header and trailer.",
    });
  }

  /** `records` counts every line that is not blank. */
  finish(last: Line, records: number): void {
    if (last === this.trailer) return this.checkCount(last, records);
    // A file without line breaks has its trailer inside its one line.
    if (this.trailer || (records === 1 && isTooLong(last) && !this.headerMissing)) return;
    const at = { line: last.number + 1, column: 1, fieldName: "File trailer", missing: true } as const;
    this.raise(EDITS.fileTrailer, { at, message: "The file ends without a trailer." });
  }

  private readTrailer(line: Line): void {
    this.trailer = line;
    if (TAIL.mark.text(line) !== TRAILER_MARK) {
      const message = `The trailer begins with ${shown(TAIL.mark, line)}, not ${TRAILER_MARK}.`;
      this.raise(EDITS.fileTrailer, { at: TAIL.mark.place(line), message, expected: TRAILER_MARK });
    }
    if (isTooLong(line)) this.raise(EDITS.fileTrailer, overlong(line, "trailer"));
    if (this.date === "" || TAIL.date.text(line) === this.date) return;
    this.raise(EDITS.trailerDate, {
      at: TAIL.date.place(line),
      message: `The trailer's date is ${shown(TAIL.date, line)}, but the file header's is ${this.date}.`,
      expected: this.date,
    });
  }

  /** A count that takes in a missing file header has its fault already. */
  private checkCount(trailer: Line, records: number): void {
    const count = TAIL.count.number(trailer);
    if (count === records || (this.headerMissing && count === records + 1)) return;
    this.raise(EDITS.trailerCount, {
      at: TAIL.count.place(trailer),
      message: `The trailer's count is ${shown(TAIL.count, trailer)}, but the file has ${countOf(records, "record")}.`,
      expected: TAIL.count.write(records),
    });
  }

  private adoptPlan(field: Field, line: Line): void {
    this.planId = field.text(line);
    const { plan } = this.context;
    const own = plan ? identifiersOf(plan, "plan-id").map((id) => id.toUpperCase()) : [this.planId];
    if (own.includes(this.planId)) return;
    this.raise(EDITS.otherPlan, {
      at: field.place(line),
      message: `The file's plan ID is ${this.planId}, which is not ${plan!.name}'s.`,
      expected: listOf(own, "or") || undefined,
    });
  }
}

export function overlong(line: Line, what: string): Fault {
  return {
    at: { line: line.number, column: RECORD_LENGTH + 1, fieldName: "Record length" },
    message: `The ${what} has ${countOf(line.length, "character")}, not ${RECORD_LENGTH}.`,
    fix: line.length >= 2 * RECORD_LENGTH ? "End each record with a line break." : undefined,
  };
}
