import type { Cause, Finding } from "@/lib/core/edits/finding";
import type { CellPlace } from "@/lib/core/sheet-forms/convert";
import type { PackedFindings } from "../precheck/packed-findings";
import type { Source } from "../source/source";

export interface ShownFinding extends Finding {
  /** Where the claim became an encounter. */
  encounterHref?: string;
  /** Where the file was made from a spreadsheet. */
  cell?: CellPlace;
}

/** A file's findings and text, whether it was checked in this browser or by the portal. */
export interface CheckedFile {
  /** Changes whenever the findings do. */
  key: string;
  name: string;
  program: string;
  type: string | null;
  causes: readonly Cause[];
  findingsOmitted: number;
  source: Source;
  /** `listed` falls short of the cause's count where findings were omitted. */
  findingsOf(
    cause: Cause,
    offset: number,
    limit: number,
  ): Promise<{ findings: ShownFinding[]; listed: number }>;
  allFindings(): Promise<ShownFinding[] | PackedFindings>;
}
