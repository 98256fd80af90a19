import type { Tx } from "../db/client";
import { storable } from "../text";

export const NOTICE_SUBJECTS = ["edit", "table", "calendar"] as const;
export type NoticeSubject = (typeof NOTICE_SUBJECTS)[number];

export interface NewNotice {
  program: string;
  subject: NoticeSubject;
  title: string;
  /** Every plan of the program reads it, so it holds no member's or plan's data. */
  text: string;
  /** A page of the portal that a plan can open. */
  href?: string;
}

/** Pass the transaction that makes the change. */
export async function postNotice(tx: Tx, { title, text, ...notice }: NewNotice): Promise<void> {
  await tx.notice.create({
    data: { ...notice, title: storable(title), text: storable(text) },
    select: { id: true },
  });
}
