import type { ReactNode } from "react";
import { AskedProvider } from "@/components/search/asked";
import { SessionGuard } from "@/components/session/session-guard";
import { Frame } from "@/components/shell/frame";
import { PortalBar } from "@/components/shell/portal-bar";
import { guideHref } from "@/lib/core/guide/addresses";
import { takesClaims } from "@/lib/core/record-kinds";
import { isProgramId, loadProgram, programName } from "@/lib/programs";
import { type Ability, type Actor, can } from "@/lib/server/auth/actor";
import { pageUser } from "../page-user";
import { currentActor } from "../session";
import { OnlyTesting } from "./plans/[id]/testing/only-testing";

/** An operator finds those that are `managed` under one tab. */
const SECTIONS: {
  href: string;
  label: string;
  needs: Ability;
  managed?: true;
  ofClaims?: true;
  ofState?: true;
}[] = [
  { href: "/", label: "Home", needs: "read" },
  { href: "/upload", label: "Upload", needs: "submit" },
  { href: "/files", label: "Files", needs: "read" },
  { href: "/pends", label: "Pends", needs: "read", ofClaims: true },
  { href: "/encounters", label: "Encounters", needs: "read", ofClaims: true },
  { href: "/mailbox", label: "Mailbox", needs: "read" },
  { href: "/scorecards", label: "Scorecards", needs: "read", ofClaims: true },
  { href: "/look-up", label: "Look up", needs: "read" },
  { href: "/cycles", label: "Cycles", needs: "read" },
  { href: "/reference", label: "Reference data", needs: "operate", managed: true },
  { href: "/edits", label: "Edits", needs: "read", managed: true },
  { href: "/plans", label: "Plans", needs: "read", managed: true },
  { href: "/settings", label: "Settings", needs: "operate", managed: true },
  { href: "/audit", label: "Audit trail", needs: "read", managed: true, ofState: true },
];

function organizationOf({ grants }: Actor): string {
  const names = grants.map(({ program, partnerName }) =>
    [partnerName ?? "State staff", isProgramId(program) ? programName(program) : program].join(" · "),
  );
  return [...new Set(names)].join(", ");
}

async function barOf(actor: Actor): Promise<ReactNode> {
  const ids = actor.grants.map(({ program }) => program).filter(isProgramId);
  const withClaims = (await Promise.all(ids.map((id) => loadProgram(id)))).some(takesClaims);
  const plans = new Set(actor.grants.map(({ partnerId }) => partnerId));
  const open = SECTIONS.filter(
    ({ needs, ofClaims, ofState }) =>
      can(actor, needs) && (plans.has(null) || !ofState) && (withClaims || !ofClaims),
  ).map((section) =>
    section.href === "/plans" && plans.size === 1 && !plans.has(null)
      ? { ...section, label: "Plan" }
      : section,
  );
  const managed = open.filter((section) => section.managed && can(actor, "operate"));
  const guide = { href: new Set(ids).size === 1 ? guideHref(ids[0]!) : "/guide", label: "Guide" };
  return (
    <PortalBar
      sections={[...open.filter((section) => !managed.includes(section)), guide]}
      managed={managed}
      email={actor.email}
      organization={organizationOf(actor)}
    />
  );
}

/** Guards nothing: a layout is not rendered again as the user moves about, so each page asks who is there. */
export default async function PortalLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const actor = await currentActor();
  return (
    <SessionGuard user={actor && (await pageUser(actor))}>
      <AskedProvider>
        <Frame bar={actor && (await barOf(actor))}>
          {actor && <OnlyTesting actor={actor} />}
          {children}
        </Frame>
      </AskedProvider>
    </SessionGuard>
  );
}
