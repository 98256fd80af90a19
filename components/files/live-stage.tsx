"use client";

import type { ReactNode } from "react";
import type { SubmissionView } from "@/lib/server/intake/submissions";
import { Aside } from "../ui/aside";
import { Badge } from "../ui/badge";
import { STAGE_STATUS, waitOf } from "./file-status";
import { useLiveFile } from "./use-live-file";

/** A file's stage in a table's cell. */
export function LiveStage({ file: rendered }: { file: SubmissionView }): ReactNode {
  const { file } = useLiveFile(rendered);
  const { stage, failure } = file;
  const wait = waitOf(file);
  return (
    <>
      {failure ? <Badge label="Failing" tone="bad" /> : <Badge {...STAGE_STATUS[stage]} />}
      {wait && <Aside>{wait}</Aside>}
    </>
  );
}
