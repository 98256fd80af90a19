"use client";

import { type ReactNode, useState } from "react";
import { Button } from "../ui/button";

/** Fields that few need, on a line of their own. They are sent with the form even while hidden. */
export function MoreFilters({ inUse, children }: { inUse: boolean; children: ReactNode }): ReactNode {
  const [asked, setAsked] = useState(false);
  return (
    <>
      {!inUse && (
        <Button variant="quiet" aria-expanded={asked} onClick={() => setAsked(!asked)}>
          More filters
        </Button>
      )}
      <div hidden={!inUse && !asked} className="flex w-full flex-wrap items-end gap-2.5">
        {children}
      </div>
    </>
  );
}
