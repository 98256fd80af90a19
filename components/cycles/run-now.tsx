"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import type { ActionResult } from "../shell/action-result";
import { ActionButton } from "../ui/action-button";

/** Runs the cycle, and opens its page. */
export function RunNow({ run }: { run(): Promise<ActionResult<{ id: string }>> }): ReactNode {
  const router = useRouter();
  const action: typeof run = async () => {
    const result = await run();
    if ("value" in result) router.push(`/cycles/${result.value.id}`);
    return result;
  };
  return <ActionButton action={action}>Run the cycle now</ActionButton>;
}
