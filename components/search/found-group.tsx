"use client";

import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useEffect, useRef, useState } from "react";
import type { SearchGroup, SearchKind, SearchRequest, SearchResults } from "@/lib/server/search/search";
import { EncounterRows } from "../encounters/encounter-rows";
import { FileRows } from "../files/file-rows";
import { ResendRows } from "../resend/resend-rows";
import { type ActionResult, resultOf } from "../shell/action-result";
import { Button } from "../ui/button";
import { Panel } from "../ui/panel";

/** The link by which each row is opened. */
export const RESULT_LINKS = "tbody th a";

const MORE = 50;

const TITLES: Record<SearchKind, string> = {
  crn: "By CRN",
  claim: "By claim ID",
  member: "By member",
  provider: "By provider",
  resend: "Rejected or denied",
  file: "Files",
};

export interface Searching {
  find(request: SearchRequest): Promise<ActionResult<SearchResults>>;
  withPlan: boolean;
  /** By program. */
  zones: Record<string, string>;
}

export function FoundGroup({
  first,
  text,
  find,
  withPlan,
  zones,
}: Searching & { first: SearchGroup; text: string }): ReactNode {
  const [group, setGroup] = useState(first);
  const table = useRef<HTMLDivElement>(null);
  const seen = useRef(first.items.length);
  const { mutate, isPending, data } = useMutation({
    networkMode: "always",
    gcTime: 0,
    mutationFn: (cursor: string) => resultOf(find({ text, kind: group.kind, cursor, limit: MORE })),
    onSuccess(result) {
      if ("refused" in result) return;
      const { items = [], next = null } = result.value.groups[0] ?? {};
      setGroup({ ...group, next, items: [...group.items, ...items] } as SearchGroup);
    },
  });
  useEffect(() => {
    table.current?.querySelectorAll<HTMLElement>(RESULT_LINKS)[seen.current]?.focus();
    seen.current = group.items.length;
  }, [group]);

  const label = TITLES[group.kind];
  const rows = { label, withPlan, zoneOf: (program: string) => zones[program] ?? "UTC" };
  const tooMany = "tooMany" in group && group.tooMany;
  return (
    <Panel
      title={label}
      note={tooMany && `Too many ${group.kind}s match to search them all. Give more of the name.`}
    >
      <div ref={table}>
        {group.kind === "file" ? (
          <FileRows files={group.items} {...rows} />
        ) : group.kind === "resend" ? (
          <ResendRows items={group.items} label={label} withPlan={withPlan} zones={zones} withStatus />
        ) : (
          group.items.length > 0 && <EncounterRows encounters={group.items} {...rows} />
        )}
      </div>
      {group.next && (
        <div className="flex flex-wrap items-center justify-end gap-3 border-t px-4 py-2">
          {data && "refused" in data && (
            <span role="alert" className="text-sm text-bad">
              {data.refused.message}
            </span>
          )}
          <Button disabled={isPending} onClick={() => mutate(group.next!)}>
            Show more
          </Button>
        </div>
      )}
    </Panel>
  );
}
