import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PublicCheck } from "@/components/precheck/public-check";
import { Frame } from "@/components/shell/frame";
import { Link } from "@/components/ui/link";
import { DEFAULT_PROGRAM_ID, isProgramId, PORTAL_PROGRAM_IDS, PROGRAM_IDS } from "@/lib/programs";
import { allSenders } from "@/lib/server/mailbox/senders";
import { typesTaken } from "@/lib/server/partners/types-taken";
import type { PageProps } from "../page-props";

export const metadata: Metadata = { title: "Check a file" };

export default async function CheckPage({ searchParams }: PageProps): Promise<ReactNode> {
  const { program } = await searchParams;
  const chosen = typeof program === "string" && isProgramId(program) ? program : PORTAL_PROGRAM_IDS[0];
  const types = await Promise.all(PROGRAM_IDS.map(async (id) => [id, await typesTaken(id)] as const));
  return (
    <Frame
      bar={
        <Link href="/upload" className="link ml-auto">
          Sign in to submit
        </Link>
      }
    >
      <PublicCheck
        initialProgram={chosen ?? DEFAULT_PROGRAM_ID}
        types={Object.fromEntries(types)}
        senders={await allSenders()}
      />
    </Frame>
  );
}
