import { type Finding, isAboutName, type Place, rejects } from "../edits/finding";
import type { CheckListener, Division } from "../file-type";
import { rowOf, type SourceFormat } from "../source";
import type { Faults } from "./editor";

/** What a split sets aside besides the records that are rejected for faults of their own. */
export interface Taken {
  pends?: boolean;
  batches?: boolean;
}

/** Listens to a check for all that a split goes by. */
export class FaultList implements CheckListener {
  /** The first line with text that is in no segment. It may hold records, and both parts of a split would have it. */
  unreadAt: number | undefined;
  private readonly records = new Set<number>();
  private readonly rows = new Set<number>();
  private readonly divisions: Division[] = [];
  private readonly batches: [first: number, last: number][] = [];

  constructor(
    private readonly format: SourceFormat,
    private readonly taken: Taken,
  ) {}

  readonly finding = (found: Finding): void => {
    if (found.severity === "warning" || !(this.taken.pends || rejects(found.severity))) return;
    if (found.record) this.records.add(found.record);
    else if (isOnRow(found, this.format)) this.rows.add(rowOf(this.format, found));
    else if (this.format.format === "x12" && !isAboutName(found)) this.unreadAt ??= found.line;
  };

  readonly record: CheckListener["record"] = ({ number, rejectedFor }) =>
    void (rejectedFor && this.records.add(number));

  readonly division = (division: Division): void => void this.divisions.push(division);

  readonly recordsRejected = (first: number, last: number): void => void this.batches.push([first, last]);

  /** Once the check has ended, having counted so many records. */
  faults(count: number): Faults {
    const marks = new Uint8Array(count + 1);
    for (const [first, last] of this.batches) if (first > 1 || last < count) marks.fill(1, first, last + 1);
    const inRejectedBatch = (record: number): boolean => marks[record] === 1;
    return {
      inRecord: (record) => this.records.has(record) || (!!this.taken.batches && inRejectedBatch(record)),
      onRow: (row) => this.rows.has(row),
      inRejectedBatch,
      divisions: this.divisions,
    };
  }
}

/** A file's name is on no row, nor is text between an X12 file's segments or a labelled file's records. */
export function isOnRow(place: Place & { record?: number }, { format }: SourceFormat): boolean {
  if (isAboutName(place)) return false;
  const { segment, record } = place;
  return format === "x12" ? segment !== undefined : format !== "labelled" || record !== undefined;
}
