import type { CheckProgress } from "@/lib/core/check";
import type { Edit } from "@/lib/core/edits/edit";
import type { Finding } from "@/lib/core/edits/finding";
import type { Report } from "@/lib/core/edits/report";
import type { CheckContext } from "@/lib/core/file-type";
import type { Offers } from "@/lib/core/fixing/offers";
import type { Plan } from "@/lib/core/plan";
import type { Settings } from "@/lib/core/program";
import type { Answers, CellPlace, Conversion } from "@/lib/core/sheet-forms/convert";
import type { SourceIndex } from "@/lib/core/source";
import type { PackedFindings } from "./packed-findings";

/** What a file is checked against. */
export interface CheckSetup {
  programId: string;
  settings?: Settings;
  /** Set where the file may be submitted, which is also when its hash is worth the time. */
  partner?: { id: string; plan: Plan };
}

/** Asks a worker to load a program, for a file that is yet to be chosen. */
export interface Preparation {
  prepare: Omit<CheckSetup, "partner">;
}

export interface CheckRequest {
  file: File;
  setup: CheckSetup;
  /** What the user has said about a spreadsheet, when asked. */
  answers: Answers;
  /** The names of the files that were made for the same plan, and may not have been sent yet. */
  namesMade?: string[];
}

/** The file that a spreadsheet has become, while it is still in the worker that can trace a finding to its cell. */
export interface Made {
  file: File;
  notices: string[];
  cellOf(finding: Finding): CellPlace;
}

export interface TemplateType {
  id: string;
  title: string;
}

export type Unconverted =
  Extract<Conversion, { outcome: "stopped" }> | { outcome: "unknown"; templates: TemplateType[] };

export interface MakingProgress {
  /** Of the chosen file. */
  bytes: number;
  rows?: number;
}

/** As much of a check as it takes to show its findings, which is known before it ends. */
export interface Found {
  /** New for every check, so that nothing cached of one is shown for another. */
  key: string;
  /** The chosen file, or what a spreadsheet or a fix has made of it. */
  file: File;
  report: Pick<Report, "type" | "causes" | "findingsOmitted">;
  findings: PackedFindings;
  index: SourceIndex;
}

export interface CheckResult extends Found {
  report: Omit<Report, "findings">;
  encrypted: boolean;
  /** Set where the file was made from a spreadsheet. */
  made?: { notices: string[] };
  /** What the check went by, and so what a fix must. */
  context: CheckContext;
  /** Absent where the file cannot be fixed here, or has nothing to fix. */
  offers?: Offers;
  /** The file will supersede the one that is waiting, so a corrected one must be whole. */
  fileOfRecord: boolean;
  sha256: string | null;
  /** The submission that has these very bytes, if the plan has sent them before. */
  duplicateOf: string | null;
  /** The edits that need data that only the portal has. */
  awaiting: Pick<Edit, "code" | "title" | "needs">[];
}

/** `size` is that of the file that is being checked. */
export type Checking = CheckProgress & { size: number };

export type Progress = { making: MakingProgress } | { progress: Checking } | { early: Found };

export type Ending = { result: CheckResult } | { unconverted: Unconverted };

export type CheckMessage = Progress | Ending | { failure: string };

export function findingCount({ report }: Found): number {
  return report.causes.reduce((sum, { count }) => sum + count, 0);
}
