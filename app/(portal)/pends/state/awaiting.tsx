import type { ReactNode } from "react";
import { Tile } from "@/components/home/tile";
import { REQUESTS, STATE_QUEUE } from "@/components/requests/paths";
import { formatCount } from "@/components/ui/format";
import { can, type Actor } from "@/lib/server/auth/actor";
import { countOpenRequests } from "@/lib/server/requests/requests";
import { countStatePends } from "@/lib/server/requests/state-queue";

/** Home's tiles: what waits for the operator's decision or, for a plan, what the state has told it to void. */
export async function AwaitingTheState({ actor }: { actor: Actor }): Promise<ReactNode> {
  if (!can(actor, "operate")) {
    const upheld = await countStatePends(actor, "upheld");
    return (
      upheld > 0 && (
        <Tile
          label="Pends that the state upheld"
          count={upheld}
          tone="bad"
          href={`${STATE_QUEUE}?standing=upheld`}
        >
          Yours to void
        </Tile>
      )
    );
  }
  const [{ open, overdue }, waiting] = await Promise.all([
    countOpenRequests(actor),
    countStatePends(actor, "waiting"),
  ]);
  return (
    <>
      <Tile
        label="Open table requests"
        count={open}
        tone={overdue > 0 ? "bad" : "waiting"}
        href={`${REQUESTS}?status=open&direction=asc`}
      >
        {overdue > 0 ? `${formatCount(overdue)} overdue` : "None overdue"}
      </Tile>
      <Tile label="Pends for the state" count={waiting} tone="waiting" href={STATE_QUEUE}>
        Only you can settle them
      </Tile>
    </>
  );
}
