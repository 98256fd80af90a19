"use client";

import { type ReactNode, useEffect, useState } from "react";
import type { Compared } from "@/lib/core/comparing/earlier";
import type { SentFile } from "@/lib/server/comparing/sendings";
import type { SubmissionView } from "@/lib/server/intake/submissions";
import { fetchJson } from "../shell/fetch-json";
import { ComparisonPanel } from "./comparison-panel";

type Props = Pick<SubmissionView, "id" | "type" | "stage" | "waitingFor">;

/** It is asked for once the page is shown and the file has come to rest, so that it holds up neither. */
export function StoredComparison({ id, type, stage, waitingFor }: Props): ReactNode {
  const [reply, setReply] = useState<{ compared?: Compared<SentFile> | null; failure?: string }>();
  const rest = stage === "final" || (stage !== "uploaded" && waitingFor) ? stage : undefined;
  useEffect(() => {
    if (!rest) return;
    let wanted = true;
    void fetchJson<Compared<SentFile> | null>(`/api/portal/files/${id}/comparison`)
      .then(
        (compared) => ({ compared }),
        (error: Error) => ({ failure: error.message }),
      )
      .then((latest) => wanted && setReply(latest));
    return () => void (wanted = false);
  }, [id, rest]);
  return <ComparisonPanel {...reply} type={type} />;
}
