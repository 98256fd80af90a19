"use client";

import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { unfinishedUploads } from "./send-file";

/** Uploads that a reload or a closed tab cut short. `inHand` has the hashes of those that have been taken up again. */
export function Unfinished({ userId, inHand }: { userId: string; inHand: readonly string[] }): ReactNode {
  const { data = [], refetch } = useQuery({
    queryKey: ["unfinished", userId, inHand],
    queryFn: () => unfinishedUploads(userId),
    gcTime: 0,
  });
  return data
    .filter(({ sha256 }) => !inHand.includes(sha256))
    .map(({ name, dryRun, forget }, place) => (
      <Notice
        key={place}
        tone="waiting"
        title={`${name} was not sent to the end`}
        action={<Button onClick={() => forget().then(() => refetch())}>Dismiss</Button>}
      >
        Choose the same file again and {dryRun ? "start its dry run" : "submit it"}. Portico will continue
        from where it stopped.
      </Notice>
    ));
}
