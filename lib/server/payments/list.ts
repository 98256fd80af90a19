/** The operator's list of payments, and what has become of each. */
import { z } from "zod";
import type { Day } from "@/lib/core/values/day";
import type { Cents } from "@/lib/core/values/money";
import type { Actor } from "../auth/actor";
import { operatedProgram } from "../cycles/operator";
import { db } from "../db/client";
import { Prisma } from "../db/generated/client";
import { direction, type Page, pageQuery, parseQuery, type Query } from "../paging";
import { currentEdition, inEdition } from "../reference/editions";
import { searchText } from "../reference/lists";
import { sqlKeyset } from "../sql-keyset";
import { shortText } from "../text";
import { SENT_VERSION } from "./sent";

/** One is `changed` only if it was sent between an import's preview and its load. */
const STATUSES = ["unretrieved", "changed", "waiting", "sent", "withdrawn"] as const;
export type PaymentStatus = (typeof STATUSES)[number];

export interface PaymentRow {
  key: string;
  day: Day;
  providerId: string;
  providerName: string;
  amount: Cents;
  status: PaymentStatus;
  /** Who has it, or will. */
  partnerName: string | null;
  sentOn: Day | null;
}

const paymentQuery = pageQuery.extend({
  program: shortText.optional(),
  status: z.enum(STATUSES).optional(),
  words: shortText.optional(),
  direction: direction.default("desc"),
});

/** Each payment with its status. Only one that was loaded again after it was sent has its text read. */
async function standing(program: string): Promise<Prisma.Sql> {
  return Prisma.sql`(
    SELECT payment.key, payment.since, payment.search, payment.json,
      coalesce(copy.partner_id, retriever.partner_id) AS partner_id,
      CASE WHEN copy.files IS NOT NULL THEN copy.day END AS sent_on,
      CASE
        WHEN mailed.since <> payment.since AND payment.json <> (SELECT sent.json FROM ${SENT_VERSION}) THEN 'changed'
        WHEN copy.files IS NOT NULL THEN 'sent'
        WHEN payment.alias IS NULL THEN 'withdrawn'
        WHEN coalesce(copy.partner_id, retriever.partner_id) IS NULL THEN 'unretrieved'
        ELSE 'waiting'
      END AS status
    FROM (
      SELECT * FROM reference_record
      WHERE program = ${program} AND list = 'payments' AND ${inEdition(await currentEdition(db(), program))}
    ) AS payment
      LEFT JOIN LATERAL (
        SELECT * FROM mailed_payment WHERE program = payment.program AND key = payment.key LIMIT 1
      ) AS mailed ON true
      LEFT JOIN mailing_copy AS copy ON copy.id = mailed.copy_id
      LEFT JOIN (
        SELECT value, min(partner_id) AS partner_id FROM partner_identifier JOIN partner ON id = partner_id
        WHERE program = ${program} AND kind = 'provider-id' GROUP BY value
      ) AS retriever ON retriever.value = payment.alias
  ) AS standing`;
}

const ORDER = [
  ["since", "int"],
  ["key", "text"],
] as const;

/** In the order of their loads. */
export async function listPayments(actor: Actor, query: Query = {}): Promise<Page<PaymentRow>> {
  const { program, status, words = "", ...asked } = parseQuery(paymentQuery, query);
  const from = await standing(operatedProgram(actor, program));
  const { after, order, pageOf } = sqlKeyset(asked.direction, ORDER, asked);
  const rows = await db().$queryRaw<(PaymentRow & { since: number })[]>`
    SELECT key, since, status, sent_on AS "sentOn", (SELECT name FROM partner WHERE id = partner_id) AS "partnerName",
      day, amount, payee ->> 'stateId' AS "providerId", payee ->> 'name' AS "providerName"
    FROM (
      SELECT * FROM ${from}
      WHERE strpos(search, ${searchText(words.trim())}) > 0
        ${status ? Prisma.sql`AND status = ${status}` : Prisma.empty}
        AND ${after}
      ORDER BY ${order} LIMIT ${asked.limit + 1}
    ) AS page, json_to_record(json::json) AS fields (day text, amount float8, payee json)
    ORDER BY ${order}`;
  const { items, next } = pageOf(rows, ({ since, key }) => [since, key]);
  return { items: items.map(({ since: _, ...row }) => row), next };
}

export async function countPayments(
  actor: Actor,
  program?: string,
): Promise<Partial<Record<PaymentStatus, number>>> {
  const rows = await db().$queryRaw<{ status: PaymentStatus; count: number }[]>`
    SELECT status, count(*)::int AS count FROM ${await standing(operatedProgram(actor, program))} GROUP BY status`;
  return Object.fromEntries(rows.map(({ status, count }) => [status, count]));
}
