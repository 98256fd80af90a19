import type { ReactNode } from "react";
import { CertificationRows } from "@/components/certification/certification-rows";
import { buttonClass } from "@/components/ui/button";
import { formatCount } from "@/components/ui/format";
import { Link } from "@/components/ui/link";
import { Panel } from "@/components/ui/panel";
import { type Actor, can } from "@/lib/server/auth/actor";
import { awaitingSignature } from "@/lib/server/certification/view";

const SHOWN = 5;

interface AwaitingProps {
  actor: Actor;
  withPlan: boolean;
  zoneOf(program: string): string;
}

/** For Home. */
export async function AwaitingSignature({ actor, ...rows }: AwaitingProps): Promise<ReactNode> {
  const { items, total } = await awaitingSignature(actor, SHOWN);
  if (total === 0) return null;
  const signs = can(actor, "certify");
  const which = total > items.length ? `The oldest ${items.length} of ${formatCount(total)}. ` : "";
  return (
    <Panel
      title={signs ? "Waiting for your signature" : "Waiting for a signature"}
      note={`${which}No cycle takes a file until it is signed`}
      actions={
        <Link href="/files/certifications" className={signs ? buttonClass("primary") : undefined}>
          {signs ? "Review and sign" : "All certifications"}
        </Link>
      }
    >
      <CertificationRows label="Unsigned files" certifications={items} {...rows} />
    </Panel>
  );
}
