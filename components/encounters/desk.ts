import type { Encounter } from "@/lib/core/encounter/encounter";
import type { AmendmentOutcome } from "@/lib/server/ledger/correct";
import { Store } from "../ui/store";

export interface Draft {
  /** What has been typed, by JSON Pointer. */
  changes: Record<string, string>;
  comment: string;
  /** The claim, and the length of its history, when the typing began. */
  base: { encounter: Encounter; steps: number };
}

/** What came of the user's last change. */
export interface Report {
  /** The key of the encounter that was changed. */
  about: string;
  result: { outcome: AmendmentOutcome } | { refusal: string };
  /** The key of the next one that was opened, which shows it too. */
  carriedTo?: string;
}

interface State {
  drafts: Partial<Record<string, Draft>>;
  report?: Report;
}

export function keyOf({ program, crn }: { program: string; crn: string }): string {
  return `${program} ${crn}`;
}

/** What an analyst has in hand while moving from pend to pend. It holds member data, so it is kept only in memory. */
class Desk extends Store<State> {
  setDraft(key: string, draft: Draft | undefined): void {
    this.set({ ...this.state, drafts: { ...this.state.drafts, [key]: draft } });
  }

  setReport(report: Report | undefined): void {
    this.set({ ...this.state, report });
  }

  opened(key: string): void {
    const { report } = this.state;
    if (!report || report.about === key || report.carriedTo === key) return;
    this.setReport(
      report.carriedTo || "refusal" in report.result ? undefined : { ...report, carriedTo: key },
    );
  }
}

export const desk = new Desk({ drafts: {} });
