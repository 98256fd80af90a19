import type { ReactNode } from "react";
import { Frame } from "@/components/shell/frame";
import { PortalBar } from "@/components/shell/portal-bar";
import { isProgramId, programName } from "@/lib/programs";
import { type Ability, type Actor, can } from "@/lib/server/auth/actor";
import { currentActor } from "../session";

const SECTIONS: { href: string; label: string; needs: Ability }[] = [
  { href: "/", label: "Home", needs: "read" },
  { href: "/upload", label: "Upload", needs: "submit" },
  { href: "/files", label: "Files", needs: "read" },
  { href: "/encounters", label: "Encounters", needs: "read" },
  { href: "/mailbox", label: "Mailbox", needs: "read" },
  { href: "/look-up", label: "Look up", needs: "read" },
  { href: "/cycles", label: "Cycles", needs: "read" },
  { href: "/reference", label: "Reference data", needs: "operate" },
  { href: "/edits", label: "Edits", needs: "read" },
  { href: "/audit", label: "Audit trail", needs: "operate" },
];

function organizationOf({ grants }: Actor): string {
  const names = grants.map(({ program, partnerName }) =>
    [partnerName ?? "State staff", isProgramId(program) ? programName(program) : program].join(" · "),
  );
  return [...new Set(names)].join(", ");
}

/** Guards nothing: a layout is not rendered again as the user moves about, so each page asks who is there. */
export default async function PortalLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const actor = await currentActor();
  const bar = actor && (
    <PortalBar
      sections={SECTIONS.filter(({ needs }) => can(actor, needs))}
      email={actor.email}
      organization={organizationOf(actor)}
    />
  );
  return <Frame bar={bar}>{children}</Frame>;
}
