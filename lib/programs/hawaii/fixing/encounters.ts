import type { Faults, Part } from "@/lib/core/fixing/editor";
import { mapRows, type RowSink } from "@/lib/core/fixing/rows";
import type { Targets } from "@/lib/core/fixing/targets";
import type { Line } from "@/lib/core/flat/lines";
import { KeyTable } from "@/lib/core/values/key-table";
import { EDITS } from "../file/edits";
import {
  continues,
  isEncounterRecord,
  isFileHeader,
  isHeader,
  isTrailer,
  type RecordSet,
} from "../file/record-set";
import { FILE_TRAILER, H, MOST_RECORDS } from "../layouts";
import { readLine } from "./fields";

/** Follows a file's encounters line by line, and counts them as its reader does. */
export class EncounterWalk {
  /** Of the encounter that the last line was in, from 1. */
  record = 0;
  /** Of that line among the encounter's details, or 0 for its header. */
  detail = 0;
  private open: RecordSet | undefined;
  private begun = false;

  /** `frame` is a file header or a trailer. */
  step(line: Line): "frame" | "begins" | "continues" {
    const opensFile = !this.begun && !isEncounterRecord(line);
    this.begun = true;
    if (opensFile || isTrailer(line) || isFileHeader(line)) {
      this.open = undefined;
      return "frame";
    }
    const header = isHeader(line, this.open) ? line : undefined;
    if (!header && this.open && continues(line, this.open)) {
      this.open.details = [line];
      this.detail++;
      return "continues";
    }
    this.open = { header, details: header ? [] : [line], id: H.recordId.text(line), unusual: false };
    this.detail = this.open.details.length;
    this.record++;
    return "begins";
  }
}

/** A trailer that was added by hand keeps the count that was typed, which is what shows that the file is whole. */
export function recount(out: RowSink): RowSink {
  let count = 0;
  return mapRows(out, (row) => {
    const isCounted = ++count <= MOST_RECORDS && row.sent && isTrailer(readLine(row));
    return isCounted ? FILE_TRAILER.fields.count.into(row.text, count) : row.text;
  });
}

/** A run of records with one wrong plan ID has one finding, so the ID that is given there is given to them all. */
export function carryPlanId(out: RowSink, targets: Targets): RowSink {
  let run: { wrong: string; right: string } | undefined;
  return mapRows(out, (row) => {
    const line = readLine(row);
    const sent = H.planId.text(readLine({ ...row, text: row.sent?.text ?? row.text }));
    if (targets.on(row.row).some(({ code }) => code === EDITS.planId.code))
      run = { wrong: sent, right: H.planId.text(line) };
    if (sent !== run?.wrong || sent === run.right || isTrailer(line) || isFileHeader(line)) run = undefined;
    return run ? H.planId.into(row.text, run.right) : row.text;
  });
}

/** Both parts keep the file header and the trailer. */
export function split(part: Part, faults: Faults, next: RowSink): RowSink {
  const out = recount(next);
  const walk = new EncounterWalk();
  const idsAside = new KeyTable();
  let planId = "";
  let isAside = false;

  function goesAside(line: Line): boolean {
    const original = H.originalId.text(line);
    // Only the first of a run with another plan's ID has a finding. And no void may go before its original.
    const follows =
      H.planId.text(line) !== planId ||
      (original !== "" && H.transaction.text(line) !== "N" && idsAside.get(original) !== undefined);
    if (!follows && !faults.inRecord(walk.record)) return false;
    idsAside.add(H.recordId.text(line), line.number);
    return true;
  }

  return {
    push(row) {
      const line = readLine(row);
      const place = walk.step(line);
      planId ||= H.planId.text(line);
      if (place === "begins") isAside = goesAside(line);
      if (place === "frame" || isAside === (part === "set-aside")) out.push(row);
    },
    finish: () => out.finish(),
  };
}
