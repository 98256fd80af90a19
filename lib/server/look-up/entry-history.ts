import type { Plan } from "@/lib/core/plan";
import type { Program } from "@/lib/core/program";
import { db } from "../db/client";
import type { EntryVersion } from "../tracking/entries";

export interface VersionView {
  change: "added" | "changed" | "removed";
  /** All that was added, or else only what differs from the version before. */
  facts: { label: string; before: string; after: string }[];
  writtenAt: string;
  partnerName: string;
  submissionId: string;
  submissionName: string;
  line: number;
  /** In the source viewer. */
  row: number;
}

export interface EntryHistory {
  title: string;
  /** The oldest first. */
  versions: VersionView[];
}

/** `versions` come by entry and in order. Another partner's are not among them, so nothing is compared with those. */
export async function historiesOf(
  program: Program,
  versions: readonly EntryVersion[],
  partners: ReadonlyMap<string, Plan>,
): Promise<EntryHistory[]> {
  const files = await db().submission.findMany({
    where: { id: { in: versions.map(({ submissionId }) => submissionId) } },
    select: { id: true, name: true, type: true },
  });
  const histories = new Map<string, EntryHistory & { facts?: Record<string, string> }>();
  for (const version of versions) {
    const { kind, key, value, partner, submissionId, line, record } = version;
    const told = value === null ? undefined : program.describeEntry?.(version);
    const id = JSON.stringify([kind, key]);
    const earlier = histories.get(id);
    const file = files.find((each) => each.id === submissionId)!;
    const format = program.fileTypes.find((each) => each.id === file.type)?.source.format;
    const view: VersionView = {
      change: value === null ? "removed" : earlier?.facts ? "changed" : "added",
      facts: told ? differences(earlier?.facts ?? {}, told.facts) : [],
      writtenAt: version.writtenAt.toISOString(),
      partnerName: partners.get(partner)!.name,
      submissionId,
      submissionName: file.name,
      line,
      row: format === "labelled" ? record : line,
    };
    const title = told?.title ?? earlier?.title ?? kind;
    histories.set(id, { title, facts: told?.facts, versions: [...(earlier?.versions ?? []), view] });
  }
  return [...histories.values()]
    .map(({ title, versions }) => ({ title, versions }))
    .sort((a, b) => a.versions[0]!.writtenAt.localeCompare(b.versions[0]!.writtenAt));
}

function differences(before: Record<string, string>, after: Record<string, string>): VersionView["facts"] {
  return Object.keys({ ...before, ...after })
    .map((label) => ({ label, before: before[label] ?? "", after: after[label] ?? "" }))
    .filter((fact) => fact.before !== fact.after);
}
