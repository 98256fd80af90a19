import type { ReactNode } from "react";
import { Frame } from "@/components/shell/frame";
import { Link } from "@/components/ui/link";
import { currentActor } from "../session";

export default async function GuideFrame({ children }: { children: ReactNode }): Promise<ReactNode> {
  const bar = (
    <>
      <Link href="/guide" className="font-medium text-muted hover:text-ink">
        Companion guides
      </Link>
      <Link href="/check" className="font-medium text-muted hover:text-ink max-sm:hidden print:hidden">
        Check a file
      </Link>
      <Link href="/" className="link ml-auto print:hidden">
        {(await currentActor()) ? "Back to the portal" : "Sign in"}
      </Link>
    </>
  );
  return <Frame bar={bar}>{children}</Frame>;
}
