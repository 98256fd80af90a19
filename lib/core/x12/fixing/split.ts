import type { Division } from "../../file-type";
import { type Faults, FixRefusal, type Part } from "../../fixing/editor";
import type { Row, RowSink } from "../../fixing/rows";
import type { Guide } from "../guides/define";
import { ENVELOPES, envelopeOf, SET } from "./envelopes";
import { Followers } from "./followers";
import { whyIndivisible } from "./indivisible";
import { idOf } from "./segments";
import { type LoopSegment, usesIn } from "./uses";

/** An envelope, a level or a record. Its own rows wait until something under it goes into the part. */
interface Unit {
  rows: Row[];
  written: boolean;
  hasChildren: boolean;
  /** Its opening segment, or that of one above it, is faulty or missing. */
  faulty: boolean;
  records: number[];
  /** For a set whose records stay together, the reason. */
  indivisible?: string;
}

/**
 * Passes on one part's records with just the levels and envelopes that they stand under. The numbers and counts
 * are left to later steps. A fault of a level or of a set's header is already a fault of each record under it.
 */
export class Splitter implements RowSink {
  /** Outermost first. */
  private readonly open: Unit[] = [];
  private readonly followers = new Followers();
  private guide: Guide | undefined;
  private nextDivision = 0;
  private anyGood = false;
  private whyNoneGood: string | undefined;

  constructor(
    private readonly part: Part,
    private readonly faults: Faults,
    private readonly guideOf: (gs: Row) => Guide | undefined,
    private readonly out: RowSink,
  ) {}

  push(row: Row): void {
    const id = idOf(row);
    const depth = envelopeOf(id);
    if (id === "GS") this.guide = this.guideOf(row);
    if (id === ENVELOPES[depth]?.header || (id === "TA1" && this.open.length === 1)) {
      this.openEnvelope(row, id === "TA1" ? 1 : depth);
      if (id === "TA1") this.closeTo(1, row);
    } else if (depth >= 0) {
      this.closeEnvelope(row, depth);
    } else {
      if (this.open.length <= SET) throw outOfOrder(row);
      const { divisions } = this.faults;
      while (divisions[this.nextDivision]?.row === row.row) this.divide(divisions[this.nextDivision++]!, row);
      this.open.at(-1)!.rows.push(row);
    }
  }

  finish(): void {
    if (this.open.length > 0)
      throw new FixRefusal("The file was cut short, and its parts would look whole. Export it again.");
    if (!this.anyGood && this.whyNoneGood) throw new FixRefusal(this.whyNoneGood);
    this.out.finish();
  }

  private openEnvelope(header: Row, depth: number): void {
    if (this.open.length !== depth) throw outOfOrder(header);
    const unit = this.enter();
    unit.rows.push(header);
    unit.faulty ||= this.faults.onRow(header.row);
  }

  private closeEnvelope(trailer: Row, depth: number): void {
    const unit = this.open[depth];
    if (!unit || (depth < SET && this.open.length > depth + 1)) throw outOfOrder(trailer);
    this.closeTo(depth, trailer);
    if (unit.written) this.out.push(trailer);
  }

  private divide({ depth, record }: Division, first: Row): void {
    const set = this.open[SET]!;
    if (!set.hasChildren && this.guide) set.indivisible ??= whyIndivisible(this.guide, set.rows);
    if (!set.indivisible) this.closeTo(SET + depth, first);
    const unit = set.indivisible ? set : this.enter();
    if (record) unit.records.push(record);
    // A misspelled opening is reported as a stray segment of the record before, and not as a fault of this one.
    if (!set.indivisible && this.guide) unit.faulty ||= !opensDivision(this.guide, idOf(first));
  }

  private enter(): Unit {
    const parent = this.open.at(-1);
    if (parent) parent.hasChildren = true;
    const unit = {
      rows: [],
      written: false,
      hasChildren: false,
      faulty: parent?.faulty ?? false,
      records: [],
    };
    this.open.push(unit);
    return unit;
  }

  private closeTo(depth: number, next: Row): void {
    for (; this.open.length > depth; this.open.pop()) {
      const unit = this.open.at(-1)!;
      if (unit.hasChildren) continue;
      const aside = this.followers.goesAside(unit.rows, this.hasFault(unit, next));
      if (aside) this.whyNoneGood ??= unit.indivisible;
      else this.anyGood ||= unit.records.length > 0;
      if (aside === (this.part === "set-aside")) this.write();
    }
  }

  private hasFault({ faulty, records, rows, indivisible }: Unit, next: Row): boolean {
    const { faults } = this;
    if (faulty || records.some((record) => faults.inRecord(record))) return true;
    if (records.length > 0 && !indivisible) return false;
    // What a level with no records lacks is reported at the row after it.
    return [...rows, ...(records.length > 0 ? [] : [next])].some(({ row }) => faults.onRow(row));
  }

  private write(): void {
    for (const unit of this.open) {
      for (const row of unit.rows.splice(0)) this.out.push(row);
      unit.written = true;
    }
  }
}

function opensDivision(guide: Guide, id: string): boolean {
  const opensRecord = ({ use, loop }: LoopSegment): boolean =>
    loop?.children[0] === use && guide.recordLoops.includes(loop.id);
  return id === "HL" || usesIn(guide, id).some(opensRecord);
}

function outOfOrder({ line }: Row): FixRefusal {
  return new FixRefusal(
    `A header or trailer is missing or out of place at line ${line}. Put that right, and then set records aside.`,
  );
}
