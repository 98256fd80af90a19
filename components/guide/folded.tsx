import type { ReactNode } from "react";

/** Closed on the screen, and open on paper. */
export function Folded({ summary, children }: { summary: string; children: ReactNode }): ReactNode {
  return (
    <details className="print:details-content:[content-visibility:visible]">
      <summary className="w-fit py-0.75 text-xs text-muted">{summary}</summary>
      {children}
    </details>
  );
}
