import type { ReactNode } from "react";
import { Tabs } from "@/components/ui/tabs";
import type { Program } from "@/lib/core/program";
import type { Actor } from "@/lib/server/auth/actor";
import { listCertifications } from "@/lib/server/certification/view";

interface FileTabsProps {
  actor: Actor;
  programs: readonly Program[];
  current: "submitted" | "dry-runs" | "certifications";
}

export async function FileTabs({ actor, programs, current }: FileTabsProps): Promise<ReactNode> {
  const certifies =
    current === "certifications" ||
    programs.some(({ certification }) => certification) ||
    (await listCertifications(actor, { limit: 1 })).items.length > 0;
  const tabs = [
    { href: "/files", label: "Submitted files", current: current === "submitted" },
    { href: "/files?dryRun=true", label: "Dry runs", current: current === "dry-runs" },
    { href: "/files/certifications", label: "Certifications", current: current === "certifications" },
  ];
  return <Tabs label="Kind of file" tabs={certifies ? tabs : tabs.slice(0, -1)} />;
}
