"use client";

import type { ReactNode } from "react";
import type { SubmissionView } from "@/lib/server/intake/submissions";
import { Aside } from "../ui/aside";
import { Badge } from "../ui/badge";
import { stagesOf, waitOf } from "./file-status";
import { useLiveFile } from "./use-live-file";

/** A file's stage in a table's cell. */
export function LiveStage({ file: rendered }: { file: SubmissionView }): ReactNode {
  const { file } = useLiveFile(rendered);
  const { stage, failure } = file;
  const wait = waitOf(file);
  return (
    <>
      {failure ? <Badge label="Failing" tone="bad" /> : <Badge {...stagesOf(file.program)[stage]} />}
      {wait && <Aside>{wait}</Aside>}
    </>
  );
}
