import type { CheckProgress } from "@/lib/core/check";
import type { Edit } from "@/lib/core/edits/edit";
import type { Finding } from "@/lib/core/edits/finding";
import type { Report } from "@/lib/core/edits/report";
import type { Plan } from "@/lib/core/plan";
import type { Settings } from "@/lib/core/program";
import type { Answers, CellPlace, Conversion } from "@/lib/core/sheet-forms/convert";
import type { SourceIndex } from "@/lib/core/source";

/** What a file is checked against. */
export interface CheckSetup {
  programId: string;
  settings?: Settings;
  /** Set where the file may be submitted, which is also when its hash is worth the time. */
  partner?: { id: string; plan: Plan };
}

/** What the user has said about one file, when asked. */
export interface Choices extends Answers {
  repair?: true;
}

export interface CheckRequest {
  file: File;
  setup: CheckSetup;
  choices: Choices;
  /** The names of the files that were made for the same plan, and may not have been sent yet. */
  namesMade?: string[];
}

/** A file that the browser made from the chosen one. */
export interface MadeFile {
  file: File;
  from: "spreadsheet" | "repair";
  notices: string[];
}

/** The same while it is still in the worker, which alone can trace a finding to its cell. */
export interface Made extends MadeFile {
  cellOf?(finding: Finding): CellPlace;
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

export interface CheckResult {
  report: Report & { findings: (Finding & { cell?: CellPlace })[] };
  /** Where there is one, the rest is about it. */
  made?: MadeFile;
  /** The repair that the file's type offers for some of its findings. */
  repair?: { action: string; offer: string };
  /** The file will supersede the one that is waiting, so a corrected one must be whole. */
  fileOfRecord: boolean;
  index: SourceIndex;
  sha256: string | null;
  /** The submission that has these very bytes, if the plan has sent them before. */
  duplicateOf: string | null;
  /** The edits that need data that only the portal has. */
  awaiting: Pick<Edit, "code" | "title" | "needs">[];
}

/** `size` is that of the file that is being checked. */
export type Progress = { making: MakingProgress } | { progress: CheckProgress & { size: number } };

export type Ending = { result: CheckResult } | { unconverted: Unconverted };

export type CheckMessage = Progress | Ending | { failure: string };
