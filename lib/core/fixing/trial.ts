import type { Draft } from "./draft";
import { FixRefusal } from "./editor";
import type { Fix, Fixed } from "./fix";
import type { Fixer } from "./fixer";
import type { Offers } from "./offers";

/**
 * Findings show only that a mend or a split may work. This tries those that are in doubt, and keeps the ones that do.
 * Each trial reads the file again, so it is for small files.
 */
export async function tried(offers: Offers, fixer: Fixer<Draft>): Promise<Offers> {
  async function outcomeOf(fix: Fix): Promise<Fixed<Draft> | undefined> {
    try {
      return await fixer.apply(fix);
    } catch (error) {
      if (error instanceof FixRefusal) return undefined;
      throw error;
    }
  }
  async function splitOf(guess: NonNullable<Offers["split"]>): Promise<Offers["split"]> {
    const { recordsSetAside: rejected = 0 } = (await outcomeOf({ kind: "split", pends: false })) ?? {};
    const works = rejected > 0 || (guess.pended > 0 && (await outcomeOf({ kind: "split", pends: true })));
    return works ? { ...guess, rejected, exact: true } : undefined;
  }

  const mends: Offers["mends"] = [];
  for (const mend of offers.mends) if (await outcomeOf({ kind: "mend", mends: [mend.id] })) mends.push(mend);
  const { split } = offers;
  return { ...offers, mends, split: split?.exact === false ? await splitOf(split) : split };
}
