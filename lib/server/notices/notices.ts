import { z } from "zod";
import { grantsFor, type Actor } from "../auth/actor";
import { db } from "../db/client";
import type { Notice } from "../db/generated/client";
import { direction, keysetPage, pageQuery, parseQuery, type Page, type Query } from "../paging";
import { containing, shortText } from "../text";
import { NOTICE_SUBJECTS, type NoticeSubject } from "./post";

export interface NoticeView extends Omit<Notice, "subject" | "postedAt"> {
  subject: NoticeSubject;
  postedAt: string;
}

const noticeQuery = pageQuery.extend({
  subject: z.enum(NOTICE_SUBJECTS).optional(),
  words: shortText.optional(),
  direction: direction.default("desc"),
});

/** Those of the programs that the actor works in. */
export async function listNotices(actor: Actor, query: Query = {}): Promise<Page<NoticeView>> {
  const { subject, words, ...page } = parseQuery(noticeQuery, query);
  const filters = {
    program: { in: grantsFor(actor, "read").map(({ program }) => program) },
    subject,
    OR: words ? [{ title: containing(words) }, { text: containing(words) }] : undefined,
  };
  const { items, next } = await keysetPage<Notice>([["id", "int"]], page, ({ after, ...rest }) =>
    db().notice.findMany({ where: { AND: [filters, after] }, ...rest }),
  );
  const toView = (notice: Notice): NoticeView => ({
    ...notice,
    subject: notice.subject as NoticeSubject,
    postedAt: notice.postedAt.toISOString(),
  });
  return { items: items.map(toView), next };
}
