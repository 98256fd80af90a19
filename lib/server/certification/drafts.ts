import { type Discrepancy, mediaNumbersOf } from "@/lib/core/certification/discrepancies";
import type { Contact, Content, Signer } from "@/lib/core/certification/letter";
import { certifiedType, type CertifiedType } from "@/lib/core/certification/rules";
import { identifiersOf } from "@/lib/core/plan";
import { type Actor, grantsFor } from "../auth/actor";
import { db, type Tx } from "../db/client";
import { planOf } from "../partners/partners";
import { currentProgram } from "../partners/programs";
import { MOST_AT_ONCE } from "./request";

/** A try at signing that did not agree with the file. */
export type Dispute = { by: string; at: string; discrepancies: Discrepancy[] };

/** A letter as far as its file fills it in. */
export interface Draft {
  id: string;
  name: string;
  sha256: string;
  receivedAt: string;
  sentBy: string;
  type: CertifiedType;
  fileTotal: number;
  rejected: number;
  contains: Content[];
  submitterName: string;
  dispute: Dispute | null;
}

/** What waits for a certifier in one plan. */
export interface Desk {
  timeZone: string;
  partnerId: string;
  partnerName: string;
  submitterId: string | null;
  signer: Signer | null;
  contact: Contact | null;
  /** The oldest, in order of receipt, which is the order in which they take their numbers. */
  drafts: Draft[];
  waiting: number;
  /** By type: the media numbers that come next, one for each draft. */
  mediaNumbers: Record<string, string[]>;
}

/** How many letters the plan has signed for a type. */
export async function lettersIssued(tx: Tx, partnerId: string, type: string): Promise<number> {
  const { _max } = await tx.certification.aggregate({ where: { partnerId, type }, _max: { issue: true } });
  return _max.issue ?? 0;
}

/** One for each of the actor's plans that has a file to sign. */
export async function desksOf(actor: Actor): Promise<Desk[]> {
  const desks: Desk[] = [];
  for (const partnerId of new Set(grantsFor(actor, "certify").flatMap((grant) => grant.partnerId ?? []))) {
    const desk = await deskOf(actor, partnerId);
    if (desk) desks.push(desk);
  }
  return desks;
}

async function deskOf(actor: Actor, partnerId: string): Promise<Desk | undefined> {
  const where = { partnerId, submission: { waitingFor: "signature" as const } };
  const rows = await db().certification.findMany({
    where,
    include: { submission: { include: { sender: { select: { email: true } } } } },
    orderBy: { submission: { serial: "asc" } },
    take: MOST_AT_ONCE,
  });
  if (!rows[0]) return undefined;

  const { timeZone, certification: rules } = await currentProgram(rows[0].program);
  const plan = await planOf(partnerId);
  const drafts = rows.map(({ submission: file, type, fileTotal, contains, dispute }) => ({
    id: file.id,
    name: file.name,
    sha256: file.sha256,
    receivedAt: file.uploadedAt.toISOString(),
    sentBy: file.sender.email,
    type: certifiedType(rules, type)!,
    fileTotal: fileTotal!,
    rejected: file.rejected,
    contains: contains as Content[],
    submitterName: file.submitterName ?? plan.name,
    dispute: dispute as Dispute | null,
  }));
  const mediaNumbers: Desk["mediaNumbers"] = {};
  for (const type of new Set(rows.map((row) => row.type))) {
    const issued = await lettersIssued(db(), partnerId, type);
    mediaNumbers[type] = rows
      .filter((row) => row.type === type)
      .map((_, place) => mediaNumbersOf(rules!, plan, type, issued + place + 1)[0] ?? "");
  }
  return {
    timeZone,
    partnerId,
    partnerName: plan.name,
    submitterId: identifiersOf(plan, "submitter-number")[0] ?? null,
    ...(await rememberedFor(db(), actor, partnerId)),
    drafts,
    waiting: await db().certification.count({ where }),
    mediaNumbers,
  };
}

/** What a certifier is asked only once. */
export async function rememberedFor(
  tx: Tx,
  actor: Actor,
  partnerId: string,
): Promise<Pick<Desk, "signer" | "contact">> {
  const { signer, partner } = await tx.grant.findFirstOrThrow({
    where: { userId: actor.id, partnerId, role: "certifier" },
    include: { partner: true },
  });
  return { signer: signer as Signer | null, contact: partner!.contact as Contact | null };
}
