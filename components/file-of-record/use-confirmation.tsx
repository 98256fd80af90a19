"use client";

import { useQueryClient, type QueryClient } from "@tanstack/react-query";
import { type ReactNode, useRef, useState } from "react";
import { countOf } from "@/lib/core/values/words";
import { ConfirmDialog } from "../ui/confirm-button";
import { type Candidate, compare } from "./compare";

interface Confirmation {
  /** Goes ahead at once, unless sending these files in this order could lose records. */
  confirm(candidates: readonly Candidate[], goAhead: () => void): void;
  dialog: ReactNode;
}

/** `onTheirWay` are those that this page is still sending, of which the server knows nothing yet. */
export function useConfirmation(onTheirWay: readonly Candidate[]): Confirmation {
  const client = useQueryClient();
  const comparing = useRef(false);
  const [asked, setAsked] = useState<{ warnings: string[]; goAhead(): void }>();

  async function ask(candidates: readonly Candidate[], goAhead: () => void): Promise<void> {
    if (comparing.current) return;
    comparing.current = true;
    const all = await Promise.all(
      candidates.map((each, place) =>
        warningFor(client, each, [...onTheirWay, ...candidates.slice(0, place)]),
      ),
    );
    comparing.current = false;
    const warnings = all.filter((warning) => warning !== null);
    if (warnings.length === 0) goAhead();
    else setAsked({ warnings, goAhead });
  }

  return {
    confirm: (candidates, goAhead) => (candidates.length === 0 ? goAhead() : void ask(candidates, goAhead)),
    dialog: asked && (
      <ConfirmDialog
        title="Supersede the file of record?"
        confirm="Submit and supersede"
        action={async () => ({ value: asked.goAhead() })}
        onClose={() => setAsked(undefined)}
      >
        {asked.warnings.map((warning, place) => (
          <p key={place} className="font-medium wrap-anywhere">
            {warning}
          </p>
        ))}
        <p>
          Only the latest file is processed. To keep those records, cancel, and send one file that has them
          all.
        </p>
      </ConfirmDialog>
    ),
  };
}

async function warningFor(
  client: QueryClient,
  candidate: Candidate,
  ahead: Candidate[],
): Promise<string | null> {
  const { name } = candidate.file;
  const rival = ahead.findLast(
    ({ partnerId, type }) => partnerId === candidate.partnerId && type === candidate.type,
  );
  if (rival)
    return `${name} would supersede ${rival.file.name}, which goes before it, and drop whatever it lacks.`;
  try {
    const { file, dropped, beingRead } = await compare(client, candidate);
    if (file && dropped.length > 0)
      return `${name} would drop ${countOf(dropped.length, "accepted record")} of ${file.name}.`;
    return beingRead
      ? `An earlier file is still being validated, and ${name} may drop some of its records.`
      : null;
  } catch (error) {
    return `${name} could not be compared with the file of record, and may drop records. ${(error as Error).message}`;
  }
}
