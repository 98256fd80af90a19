import type { ReactNode } from "react";
import { PendTabs } from "@/components/pends/pend-tabs";
import { can } from "@/lib/server/auth/actor";
import { currentActor } from "../../session";

export default async function PendsLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const actor = await currentActor();
  return (
    <>
      {actor && <PendTabs operates={can(actor, "operate")} />}
      {children}
    </>
  );
}
