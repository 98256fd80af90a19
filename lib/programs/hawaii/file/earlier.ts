import type { Edit, Fault } from "@/lib/core/edits/edit";
import type { EncounterEdit } from "@/lib/core/encounter/edit";
import { citesOriginal, type Encounter } from "@/lib/core/encounter/encounter";
import { KeyTable } from "@/lib/core/values/key-table";
import { DUPLICATE_RULES, duplicateKeys, RECORD_ID_REUSED } from "../duplicates";
import { H } from "../layouts";
import { EDITS } from "./edits";
import type { Failure } from "./pre-syntax";
import type { WholeSet } from "./record-set";

/** What a file's earlier encounters say of a later one. Each is remembered by its keys and its line alone. */
export class EarlierEncounters {
  private readonly ids = new KeyTable();
  private readonly cited = new KeyTable();
  private readonly services = new KeyTable();
  private faults: { code: string; fault: Fault<string> }[] = [];

  /** The program's edits against the ledger, as the operator has set them, to be asked of this file instead. */
  editsFor(declared: readonly EncounterEdit[]): EncounterEdit[] {
    return [...DUPLICATE_RULES, RECORD_ID_REUSED].map((rule: Edit) => ({
      ...(declared.find(({ code }) => code === rule.code) ?? rule),
      needs: undefined,
      check: (_encounter, flag) => {
        for (const { code, fault } of this.faults) if (code === rule.code) flag(fault);
      },
    }));
  }

  /** Whichever of the two comes later fails. */
  besideOriginal({ header, id }: WholeSet): Failure | undefined {
    const code = H.transaction.text(header);
    const original = code === "V" || code === "A" ? this.ids.get(H.originalId.text(header)) : undefined;
    const ending = this.cited.get(id);
    if (original === undefined && ending === undefined) return undefined;
    const fault = original
      ? { at: H.originalId.place(header), message: `Its original is in this same file, on line ${original}.` }
      : { at: H.recordId.place(header), message: `Line ${ending} of this same file voids or adjusts it.` };
    return { edit: EDITS.withOriginal, fault };
  }

  /** Remembers an encounter that has passed pre-syntax, and says whether `editsFor` will flag it. */
  meet(encounter: Encounter, { header, details, id }: WholeSet): boolean {
    if (this.faults.length > 0) this.faults = [];
    const namesake = id === "" ? undefined : this.ids.add(id, header.number);
    if (namesake) {
      const message = `The encounter on line ${namesake} already has the record ID ${id}.`;
      this.faults.push({ code: RECORD_ID_REUSED.code, fault: { at: "/claimId", message } });
    }
    // What a resubmission or an adjustment duplicates depends on what it replaces, which only the ledger knows.
    if (citesOriginal(encounter)) {
      if (encounter.replacementKind !== "resubmission")
        this.cited.add(encounter.originalClaim, header.number);
      return this.faults.length > 0;
    }
    for (const { rule, key, at, line } of duplicateKeys(encounter)) {
      const twin = this.services.add(key, (line === undefined ? header : details[line]!).number);
      if (twin === undefined || twin >= header.number) continue;
      const message = `It is a duplicate of line ${twin} of this file, with the same ${rule.fields}.`;
      this.faults.push({ code: rule.code, fault: { at, message } });
    }
    return this.faults.length > 0;
  }
}
