import { REPLACEMENT, VOID } from "../../encounter/encounter";
import type { Row } from "../../fixing/rows";
import { idOf, valueAt, valuesOf } from "./segments";

/** Keeps in order the claims of one file that act on one another: those after one that is set aside go with it. */
export class Followers {
  /** The numbers that the claims which were set aside have or cite. */
  private readonly numbers = new Set<string>();
  /** Those of the voids among them. A new original that went ahead of its void would be a duplicate. */
  private readonly voided = new Set<string>();

  goesAside(rows: readonly Row[], isFaulty: boolean): boolean {
    const [clm] = rows;
    if (!clm || idOf(clm) !== "CLM") return isFaulty;
    const number = valuesOf(clm)[1]?.trim();
    const frequency = valueAt(clm, { position: 5, component: 3 });
    const cited = frequency === VOID || frequency === REPLACEMENT ? citedBy(rows) : undefined;
    const follows = cited ? this.numbers.has(cited) : this.voided.has(number ?? "");
    if (!isFaulty && !follows) return false;

    for (const each of [number, cited]) {
      if (each) this.numbers.add(each);
      if (each && frequency === VOID) this.voided.add(each);
    }
    return true;
  }
}

/** The REF*F8 of loop 2300, which ends at the first party, payer or line. */
function citedBy(rows: readonly Row[]): string | undefined {
  for (const row of rows) {
    const [id = "", qualifier, value] = valuesOf(row);
    if (["NM1", "SBR", "LX"].includes(id)) break;
    if (id === "REF" && qualifier === "F8") return value?.trim();
  }
  return undefined;
}
