import type { ReactNode } from "react";
import { entryHref } from "@/lib/core/guide/addresses";

/** From a finding to its edit's entry. It opens a new tab, since the page may hold a checked file or unsaved typing. */
export function GuideLink({ program, code }: { program: string; code: string }): ReactNode {
  return (
    <a href={entryHref(program, code)} target="_blank" className="link whitespace-nowrap">
      Read it in the guide
      <span aria-hidden> ↗</span>
      <span className="sr-only"> (opens a new tab)</span>
    </a>
  );
}
