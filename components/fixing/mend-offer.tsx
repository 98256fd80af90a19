import { type ReactNode, useState } from "react";
import type { Fix } from "@/lib/core/fixing/fix";
import { oddEncodingOf, type Offers } from "@/lib/core/fixing/offers";
import { countOf, inSentence, listOf } from "@/lib/core/values/words";
import { Button } from "../ui/button";
import { formatCount } from "../ui/format";
import type { Fixing } from "./fixing";
import type { Order } from "./history";
import { Offer } from "./offer";

/** A mend, or with `name` the renaming. */
type Deed = Offers["mends"][number] & { name?: string };

function orderFor(deeds: readonly Deed[]): Order {
  const mends = deeds.filter(({ name }) => !name).map(({ id }) => id);
  const renames = deeds.flatMap(({ name }): Fix<File>[] => (name ? [{ kind: "rename", name }] : []));
  const titles = deeds.map(({ title }, place) => (place === 0 ? title : inSentence(title)));
  return {
    title: listOf(titles, "and"),
    fixes: mends.length > 0 ? [{ kind: "mend", mends }, ...renames] : renames,
  };
}

export function RecodeOffer({ fixing }: { fixing: Fixing }): ReactNode {
  const odd = oddEncodingOf(fixing.result.index);
  if (!odd) return null;
  const order: Order = { title: "Save the file as plain text", fixes: [{ kind: "recode" }] };
  return (
    <Offer
      title={`This file is saved ${odd}`}
      action={(attempt) => (
        <Button disabled={fixing.busy} onClick={() => attempt(() => fixing.apply(order))}>
          Save it as plain text
        </Button>
      )}
    >
      The portal reads it as it is, but other systems may not. No character would change.
    </Offer>
  );
}

/** One click for all the mechanical faults. */
export function MendOffer({ fixing }: { fixing: Fixing }): ReactNode {
  const [left, setLeft] = useState<readonly string[]>([]);
  const { mends = [], name } = fixing.result.offers ?? {};
  const deeds: Deed[] = name
    ? [...mends, { id: "rename", title: `Name the file ${name}`, count: 1, name }]
    : mends;
  if (deeds.length === 0) return null;
  const chosen = deeds.filter(({ id }) => !left.includes(id));
  const total = deeds.reduce((sum, { count }) => sum + count, 0);
  return (
    <Offer
      title={`${countOf(total, "mechanical fault")} can be mended in one click`}
      action={(attempt) => (
        <Button
          variant="primary"
          disabled={fixing.busy || chosen.length === 0}
          onClick={() => attempt(() => fixing.apply(orderFor(chosen)))}
        >
          Mend {total === 1 ? "it" : "them"}
        </Button>
      )}
    >
      {deeds.map(({ id, title, count }) => (
        <label key={id} className="flex min-h-6 w-fit items-center gap-2 text-ink">
          <input
            type="checkbox"
            className="size-4 shrink-0"
            checked={!left.includes(id)}
            onChange={({ target }) =>
              setLeft(target.checked ? left.filter((each) => each !== id) : [...left, id])
            }
          />
          <span className="wrap-anywhere">
            {title} {count > 1 && <span className="text-muted">({formatCount(count)})</span>}
          </span>
        </label>
      ))}
      Nothing is guessed, and no record’s amount or clinical code is changed.
    </Offer>
  );
}
