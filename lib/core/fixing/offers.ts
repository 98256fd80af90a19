import { type Finding, isAboutName, rejects } from "../edits/finding";
import { deepCopyOf } from "../edits/finding-list";
import type { Report } from "../edits/report";
import type { SourceIndex } from "../source";
import type { Editor } from "./editor";

/** What can be done about a checked file. It is plain JSON. */
export interface Offers {
  /** `count` is of the findings that it mends, listed or not. */
  mends: { id: string; title: string; count: number }[];
  /** The name that the findings ask for. */
  name?: string;
  /**
   * How many of the file's `records` a split sets aside, and how many more with those that would pend. Unless it is
   * `exact`, a fault above the records may take others too. Absent where it would set aside none, or all.
   */
  split?: { rejected: number; pended: number; records: number; exact: boolean };
  /** Records that were set aside can be merged back. */
  merges: boolean;
}

/** The portal reads such a file as it is, so this is no finding, but other systems may not. */
export function oddEncodingOf({ encoding, start, zipped }: SourceIndex): string | undefined {
  if (zipped) return undefined;
  return encoding !== "8-bit" ? "as UTF-16" : start > 0 ? "with a byte order mark" : undefined;
}

/** Findings that no mend can tell apart. */
interface Kind {
  first: Finding;
  count: number;
}

/** A damaged file can name any number of fields. Past this many kinds, new ones are told apart by their code. */
const MOST_KINDS = 5000;

const [REJECTED, PENDED] = [1, 2];

/** Listens to an ordinary check, which has no editor loaded, and keeps a byte for each record and little else. */
export class FixTally {
  private readonly byCode = new Map<string, Map<string | undefined, Kind[]>>();
  private readonly kinds: Kind[] = [];
  private marks = new Uint8Array(1024);
  private name: string | undefined;
  private rejectsMore = false;
  private aboveRecords = false;

  readonly finding = (finding: Finding): void => {
    this.kindOf(finding).count++;
    const { severity, record, expected } = finding;
    if (isAboutName(finding)) this.name = expected ?? this.name;
    if (severity === "warning") return;
    this.rejectsMore ||= severity === "reject-file" || severity === "reject-batch";
    if (record) this.mark(record, rejects(severity) ? REJECTED : PENDED);
    else this.aboveRecords ||= severity !== "reject-file";
  };

  offers(editor: Editor, { counts }: Pick<Report, "counts">): Offers {
    const counted = new Map<unknown, number>();
    for (const { first, count } of this.kinds) {
      const mend = editor.mends.find((each) => each.mends(first));
      counted.set(mend, (counted.get(mend) ?? 0) + count);
    }
    const mends = editor.mends
      .map((mend) => ({ id: mend.id, title: mend.title, count: counted.get(mend) ?? 0 }))
      .filter(({ count }) => count > 0);
    return { mends, name: this.name, split: this.split(counts), merges: editor.merge !== undefined };
  }

  private split(counts: Report["counts"]): Offers["split"] {
    let [own, pended] = [0, 0];
    for (const mark of this.marks) {
      if (mark & REJECTED) own++;
      else if (mark) pended++;
    }
    // The report counts those under a faulty level, but also those that fall only with their batch or file.
    const rejected = this.rejectsMore ? own : counts.rejected;
    const { records } = counts;
    const exact = !(this.rejectsMore && this.aboveRecords);
    const isUseless =
      rejected >= records || (rejected === 0 && (pended >= records || (pended === 0 && exact)));
    return isUseless ? undefined : { rejected, pended, records, exact };
  }

  private mark(record: number, mark: number): void {
    if (record >= this.marks.length) {
      const grown = new Uint8Array(record * 2);
      grown.set(this.marks);
      this.marks = grown;
    }
    this.marks[record]! |= mark;
  }

  private kindOf(finding: Finding): Kind {
    const { code, field, loop, missing, fix, expected } = finding;
    const byField = this.byCode.get(code) ?? this.byCode.set(code, new Map()).get(code)!;
    const alike = byField.get(field) ?? [];
    for (const kind of alike) {
      const { first } = kind;
      const expectsAlike = (first.expected === undefined) === (expected === undefined);
      if (first.loop === loop && first.missing === missing && first.fix === fix && expectsAlike) return kind;
    }
    if (this.kinds.length >= MOST_KINDS && byField.size > 0) return byField.values().next().value![0]!;
    const kind = { first: deepCopyOf(finding), count: 0 };
    byField.set(kind.first.field, [...alike, kind]);
    this.kinds.push(kind);
    return kind;
  }
}
