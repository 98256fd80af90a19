import type { DataSet } from "@/lib/core/edits/edit";
import { dataSetsOf } from "@/lib/core/encounter/reference";
import type { Program } from "@/lib/core/program";
import { takesClaims } from "@/lib/core/record-kinds";
import type { ImportKind, KindId } from "@/lib/core/reference/kind";
import { listOf, withCommas } from "@/lib/core/values/words";
import type { Tx } from "../../db/client";
import { codesNeeding } from "../../ledger/recheck";
import type { NewNotice } from "../../notices/post";
import type { ChangeKind, Preview } from "./preview";

const CHANGE_KINDS: readonly ChangeKind[] = ["added", "changed", "removed"];

/** These are about people, so a notice to every plan says neither who nor how many. */
const PRIVATE_NOTICES: Partial<Record<KindId, string>> = {
  members: "The state loaded changes to its members, their eligibility and their enrollments.",
  assignments: "The state loaded changes to its assignments. The next assignment file will have them.",
  "fee-for-service": "The state loaded claims that it paid itself. They count toward duplicates and limits.",
  "earlier-encounters":
    "The state loaded encounters from its earlier system. They can be voided or replaced, and count toward duplicates and limits.",
};

export function holdsMemberData(kind: KindId): boolean {
  return kind in PRIVATE_NOTICES || !concernsEveryPlan(kind);
}

/** The codes of the edits whose outcome a load of this kind can change. */
export function editsReading(program: Program, kind: KindId): string[] {
  const data = dataOf(kind);
  return codesNeeding(program, data.includes("history") ? [...data, "limits"] : data);
}

function dataOf(kind: KindId): DataSet[] {
  return kind === "earlier-encounters" ? ["history"] : dataSetsOf(kind);
}

/** The lists of rates, sanctions and payments are between the state and one partner at a time. */
export function concernsEveryPlan(kind: KindId): boolean {
  return dataOf(kind).length > 0;
}

export async function countPends(tx: Tx, program: string, codes: string[]): Promise<number> {
  const partners = await tx.partner.findMany({ where: { program }, select: { id: true } });
  return tx.encounter.count({
    where: {
      partnerId: { in: partners.map(({ id }) => id) },
      outcome: "pended",
      status: "pended",
      codes: { hasSome: codes },
    },
  });
}

export function changesAnything({ counts }: Preview): boolean {
  return CHANGE_KINDS.some((change) => counts[change] > 0);
}

/** "3 added, 1,200 changed". */
export function countWords({ counts }: Preview): string {
  const made = CHANGE_KINDS.filter((change) => counts[change] > 0);
  return made.map((change) => `${withCommas(counts[change])} ${change}`).join(", ");
}

export function noticeOf(program: Program, kind: ImportKind, preview: Preview): NewNotice {
  const { counts, examples } = preview;
  const named = CHANGE_KINDS.filter((change) => counts[change] > 0).map((change) => {
    const keys = examples.filter((example) => example.change === change).map(({ key }) => key);
    const noun = kind.noun[counts[change] === 1 ? 0 : 1];
    const which = keys.length === counts[change] ? `: ${listOf(keys, "and")}` : "";
    return `${withCommas(counts[change])} ${noun} ${change}${which}.`;
  });
  const general = PRIVATE_NOTICES[kind.id];
  const pends = takesClaims(program) ? " Open pends that depend on this are edited again." : "";
  return {
    program: program.id,
    subject: "table",
    title: `${kind.title} updated`,
    text: (general ?? named.join(" ")) + pends,
    href: kind.id === "members" || !general ? "/look-up" : undefined,
  };
}
