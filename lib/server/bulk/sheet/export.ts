import { catalogue } from "@/lib/core/catalogue";
import type { Finding } from "@/lib/core/edits/finding";
import { labelOf } from "@/lib/core/encounter/labels";
import { valueAt } from "@/lib/core/encounter/pointer";
import type { Program } from "@/lib/core/program";
import { countOf, listOf } from "@/lib/core/values/words";
import { audit } from "../../audit/audit";
import type { Actor } from "../../auth/actor";
import { batchesOf } from "../../batches";
import { db } from "../../db/client";
import { currentProgram } from "../../partners/programs";
import { pendSelection } from "../../pends/selection";
import { suggestionsFor } from "../../reference/suggestions";
import { parseInput } from "../../refusal";
import { BULK_LIMITS } from "../limits";
import { readPends } from "../read-pends";
import { choosePends } from "../start";
import { SHEET_FIELDS, type SheetColumn } from "./fields";

export type SheetRow = Partial<Record<SheetColumn, string>>;

export interface PendSheet {
  /** In their order. */
  headings: [SheetColumn, string][];
  rows: SheetRow[];
  /** How to fill it in: a subject, and what to know of it. */
  guide: [string, string][];
}

/** A row for each finding that pends. */
export async function exportSheet(actor: Actor, selection: unknown): Promise<PendSheet> {
  const asked = parseInput(pendSelection, selection, 422);
  const chosen = await choosePends(actor, asked, "read", BULK_LIMITS.sheetPends);
  const owner = chosen[0]!;
  const program = await currentProgram(owner.program);
  const detail = `${countOf(chosen.length, "pend")} as a spreadsheet`;
  await audit(db(), actor, { action: "export", owner, detail });

  const rows: SheetRow[] = [];
  for (const batch of batchesOf(chosen.sort((a, b) => Number(a.id - b.id)))) {
    const pends = await readPends(batch);
    const suggestions = await suggestionsFor(program, pends);
    pends.forEach(({ item, encounter, findings }, index) => {
      const claim = { crn: String(item.crn), version: String(item.version), claimId: encounter.claimId };
      for (const finding of findings) {
        const { code, message, pointer, path } = finding;
        const present = pointer && (encounter.malformed?.[pointer] ?? valueAt(encounter, pointer));
        rows.push({
          ...claim,
          edit: code,
          message,
          can: remediesFor(program, finding),
          field: pointer && labelOf(pointer, encounter),
          present: typeof present === "string" ? present : finding.value,
          suggested: suggestions[index]!.find((each) => each.path === path)?.value,
        });
      }
    });
  }
  const headings = Object.entries(SHEET_FIELDS).map(([key, { heading }]) => [key, heading]);
  return { headings: headings as PendSheet["headings"], rows, guide: guideFor(program) };
}

function remediesFor(program: Program, { code, path }: Finding): string {
  const overridable = catalogue(program).get(code)?.overridable;
  return listOf([...(path ? ["corrected"] : []), ...(overridable ? ["overridden"] : []), "voided"], "or");
}

function guideFor({ overrideReasons }: Program): [string, string][] {
  const columns = Object.values(SHEET_FIELDS).filter(({ meaning }) => meaning);
  return [
    ["Rows", "Sort or delete them as you like. A row with nothing filled in changes nothing."],
    ["Each encounter", "Correct it, override it or void it: only one of these in one import."],
    // Worded so that these are not taken for a table's headings.
    ...columns.map(({ heading, meaning }): [string, string] => [`The column ${heading}`, meaning]),
    ...overrideReasons.map(({ code, title }): [string, string] => [`Override reason ${code}`, title]),
  ];
}
