"use client";

import { useMutation } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import type { SubmissionView } from "@/lib/server/intake/submissions";
import { refusalIn } from "../shell/fetch-json";
import { Button } from "../ui/button";
import { testFiles } from "./test-choice";

/** Stored files that were fetched to be fixed, until the Upload page takes them. */
export const reopened: { file: File; partnerId: string }[] = [];

type Stored = Pick<SubmissionView, "id" | "name" | "partnerId" | "mode">;

/** Opens a stored file on the Upload page, as if it had been chosen from the disk. */
export function ReopenButton({ id, name, partnerId, mode }: Stored): ReactNode {
  const router = useRouter();
  const { mutate, isPending, error } = useMutation({
    networkMode: "always",
    async mutationFn(): Promise<void> {
      const response = await fetch(`/api/portal/files/${id}/original`).catch(() => undefined);
      if (!response?.ok) throw new Error(refusalIn((await response?.text()) ?? ""));
      const file = new File([await response.blob()], name);
      testFiles.mark(file, mode === "test");
      reopened.push({ file, partnerId });
      router.push("/upload");
    },
  });
  return (
    <div className="flex flex-wrap items-center gap-2">
      <span role="alert" className="text-sm text-bad empty:hidden">
        {error?.message}
      </span>
      <Button variant="primary" disabled={isPending} onClick={() => mutate()}>
        {isPending ? "Fetching the file…" : "Fix it here"}
      </Button>
    </div>
  );
}
