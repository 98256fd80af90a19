import { nationalGuide } from "../guide/declared";
import type { Addressee, Mailing } from "../mailing";
import type { ResponseFile, ResponseKind } from "../responses/response";
import { openAccount } from "./account";
import { paymentsOf } from "./payments";
import { tablesOf820 } from "./read-820";
import { type PremiumCompanion, write820 } from "./write-820";

const CAPITATION_PAYMENT: ResponseKind = {
  kind: "820",
  layouts: nationalGuide("820", "004010X061A1"),
  title: "Capitation payment (820)",
  purpose: "What the state pays for each of your members, with changes to earlier months and any sanctions.",
  tables: tablesOf820,
};

const LISTS = ["capitation-rates", "plan-adjustments"] as const;

export interface Capitation extends PremiumCompanion, Pick<Mailing, "schedule" | "unset"> {
  /** 0 where a copy pays for its own month, and 1 where it pays for the next. */
  monthsAhead: number;
  nameOf(addressee: Addressee): string;
}

export function capitationMailing(capitation: Capitation): Mailing {
  return {
    kinds: [CAPITATION_PAYMENT],
    schedule: capitation.schedule,
    unset: capitation.unset,
    lists: LISTS,
    beginsWith: LISTS,
    async *write(addressee): AsyncIterable<ResponseFile> {
      const account = await openAccount(addressee, capitation.monthsAhead);
      const payments = await paymentsOf(account);
      if (payments.length === 0) return;
      const text = write820(account, capitation, payments);
      yield { kind: CAPITATION_PAYMENT.kind, name: capitation.nameOf(addressee), text };
    },
  };
}
