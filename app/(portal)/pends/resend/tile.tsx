import type { ReactNode } from "react";
import { Tile } from "@/components/home/tile";
import { formatDollars } from "@/lib/core/values/money";
import type { Actor } from "@/lib/server/auth/actor";
import { totalResends } from "@/lib/server/resend/list";

export async function ResendTile({ actor }: { actor: Actor }): Promise<ReactNode> {
  const { count, charge } = await totalResends(actor);
  return (
    <Tile label="To resend" count={count} tone="bad" href="/pends/resend">
      {formatDollars(charge)} rejected or denied
    </Tile>
  );
}
