import type { Line } from "@/lib/core/flat/lines";
import { RECORD_TYPES } from "../codes";
import { D, FILE_HEADER, FILE_TRAILER, FILE_TYPE_CODE, H, RECORD_LENGTH, TRAILER_MARK } from "../layouts";

/** Which record a line is, and which encounter it belongs to. Each holds where one of its signs is wrong. */

/** One encounter's lines. */
export interface RecordSet {
  header: Line | undefined;
  /** One more than an encounter may have, at most. */
  details: Line[];
  /** The record ID of its first line. */
  id: string;
  /** Whether any of its lines has more than plain ASCII. */
  unusual: boolean;
}

/** One that has passed pre-syntax. */
export interface WholeSet extends RecordSet {
  header: Line;
}

export function isTrailer(line: Line): boolean {
  const { count, filler } = FILE_TRAILER.fields;
  return line.text.startsWith(TRAILER_MARK) || (filler.isBlank(line) && count.number(line) !== null);
}

export function isEncounterRecord(line: Line): boolean {
  const type = H.recordType.text(line);
  return H.detailNumber.number(line) !== null && (type === "H" || RECORD_TYPES.has(type));
}

export function isFileHeader(line: Line): boolean {
  const { fileType, filler } = FILE_HEADER.fields;
  return filler.isBlank(line) && fileType.text(line) === FILE_TYPE_CODE;
}

/** A record may run on in spaces. */
export function isTooLong({ text, length }: Line): boolean {
  return length > RECORD_LENGTH && (length > text.length || text.trimEnd().length > RECORD_LENGTH);
}

export function isHeader(line: Line, open: RecordSet | undefined): boolean {
  const byType = H.recordType.text(line) === "H";
  const byNumber = H.detailNumber.number(line) === 0;
  if (byType === byNumber) return byType;
  return H.recordId.text(line) !== open?.id;
}

/** A first detail with another ID begins an encounter that has lost its header. Any other has a wrong ID. */
export function continues(detail: Line, open: RecordSet): boolean {
  return (
    open.details.length === 0 || D.detailNumber.number(detail) !== 1 || D.recordId.text(detail) === open.id
  );
}

/** Whether the text begins as an encounter file does, even one whose header is faulty or missing. */
export function beginsLikeEncounters(head: string): boolean {
  const lines = head
    .toUpperCase()
    .split(/[\r\n]+/)
    .filter((text) => text.trim() !== "")
    .slice(0, 4)
    .map((text): Line => ({ number: 0, text, length: text.length }));
  return (
    /^.{6}\d{8}EN( |$)/.test(lines[0]?.text ?? "") ||
    lines.some((line) => (isEncounterRecord(line) && isDated(line)) || /^Z{6}\d{14} *$/.test(line.text))
  );
}

function isDated(line: Line): boolean {
  return /^[NRVA].(19|20)\d{6}/.test(line.text.slice(H.transaction.start));
}
