import { audit, type AuditAction } from "../audit/audit";
import type { Actor } from "../auth/actor";
import { db } from "../db/client";
import type { MailingOmission } from "../db/generated/client";
import { keysetPage, pageQuery, parseQuery, walk, type Page, type Query } from "../paging";
import { currentEdition } from "../reference/editions";
import { recordsOf } from "../reference/records";
import { containing, shortText } from "../text";
import { getMailing, type MailingView } from "./view";

export interface OmissionRow {
  memberId: string;
  /** The partner whose copy would have had the member. */
  partnerName: string;
  reason: string;
  suggestedId: string | null;
  suggestedName: string | null;
}

export const omissionQuery = pageQuery.extend({
  partner: shortText.optional(),
  reason: shortText.optional().describe("Part of the reason, such as `rejected`."),
});

async function open(actor: Actor, id: string, action: AuditAction): Promise<MailingView> {
  const mailing = await getMailing(actor, id);
  const owner = { program: mailing.program, partnerId: null };
  await audit(db(), actor, { action, owner, subject: ["mailing", mailing.id], detail: "Members left out" });
  return mailing;
}

async function pageOf({ id, program }: MailingView, query: Query): Promise<Page<OmissionRow>> {
  const { partner, reason, ...page } = parseQuery(omissionQuery, query);
  const filters = { mailingId: id, partnerId: partner, reason: reason ? containing(reason) : undefined };
  const { items, next } = await keysetPage<MailingOmission>(
    [["id", "int"]],
    { ...page, direction: "asc" },
    ({ after, ...rest }) => db().mailingOmission.findMany({ where: { ...filters, ...after }, ...rest }),
  );
  const partners = await db().partner.findMany({ where: { program } });
  const suggested = new Set(items.flatMap((item) => item.suggested ?? []));
  const providers = await recordsOf(program, await currentEdition(db(), program), "providers", [
    ...suggested,
  ]);
  return {
    next,
    items: items.map(({ memberId, partnerId, reason, suggested }) => ({
      memberId,
      partnerName: partners.find((each) => each.id === partnerId)?.name ?? partnerId,
      reason,
      suggestedId: suggested,
      suggestedName: providers.get(suggested ?? "")?.name ?? null,
    })),
  };
}

export async function listOmissions(actor: Actor, id: string, query: Query = {}): Promise<Page<OmissionRow>> {
  return pageOf(await open(actor, id, "look-up"), query);
}

export async function exportOmissions(
  actor: Actor,
  id: string,
  query: Query,
): Promise<AsyncIterable<OmissionRow>> {
  const { partner, reason } = parseQuery(omissionQuery, query);
  const mailing = await open(actor, id, "export");
  return walk((page) => pageOf(mailing, { partner, reason, ...page }));
}
