import { z } from "zod";
import { instantIn } from "@/lib/core/calendar/days";
import type { Finding } from "@/lib/core/edits/finding";
import type { Change } from "@/lib/core/encounter/correction";
import type { Standing } from "@/lib/core/encounter/encounter";
import { findReason } from "@/lib/core/encounter/override-reasons";
import { addDays, clockIn, type Day } from "@/lib/core/values/day";
import { auditListExport } from "../audit/audit";
import type { Actor } from "../auth/actor";
import { db } from "../db/client";
import { Mode } from "../db/generated/enums";
import { codesOf } from "../ledger/events";
import { decodeCursor, type Page, pageOfRows, pageQuery, parseQuery, type Query, walk } from "../paging";
import { dayIn } from "../partners/programs";
import { Refusal } from "../refusal";
import { readablePlans, type ReadablePlan } from "../search/plans";
import { day, shortText } from "../text";

const KINDS = { corrected: "correction", overridden: "override", voided: "void", undone: "undo" } as const;
export const CHANGE_KINDS = Object.values(KINDS);

/** One online change, and where it left the encounter. */
export interface ChangeRow extends Standing {
  id: string;
  at: string;
  /** `YYYY-MM-DD HH:MM`, in `timeZone`. */
  localTime: string;
  timeZone: string;
  kind: (typeof CHANGE_KINDS)[number];
  by: string;
  partnerName: string;
  mode: Mode;
  crn: string;
  claimId: string;
  /** The version that it made. */
  version: number;
  changes: Change[];
  overridden: string[];
  reason: { code: string; title: string } | null;
  comment: string;
  bulkChangeId: string | null;
  /** The edits that still pended or denied it. */
  codes: string[];
}

const periodDay = day.refine((text) => text >= "1900" && text < "3000", "Give a year from 1900 to 2999");

export const changeQuery = pageQuery.extend({
  from: periodDay
    .optional()
    .describe("The first day, in the program's time zone. By default, the first of `to`'s month."),
  to: periodDay.optional().describe("The last day. By default, today."),
  mode: z.enum(Mode).default("production"),
  partner: shortText.optional(),
});

interface Stored extends Standing, Pick<ChangeRow, "id" | "by" | "crn" | "claimId" | "version" | "comment"> {
  plan: string;
  at: Date;
  cause: keyof typeof KINDS;
  findings: string;
  changes: string;
  codes: string[] | null;
  reason: string | null;
  bulkId: string | null;
}

/** Oldest first, which is the order in which to apply them. */
export async function listChanges(actor: Actor, query: Query = {}): Promise<Page<ChangeRow>> {
  const { mode, partner, cursor, limit, ...period } = parseQuery(changeQuery, query);
  const plans = await readablePlans(actor, { partner });
  const spans = plans.map((plan) => ({ id: plan.id, ...spanOf(plan, period) }));
  const [time, event] = cursor ? (decodeCursor(cursor, "changes", ["bigint", "bigint"]) as bigint[]) : [];
  const after = new Date(Math.min(Math.max(Number(time ?? 0), 0), Date.UTC(3000)));

  const rows = await db().$queryRaw<Stored[]>`
    SELECT event_id::text AS id, page.partner_id AS plan, page.at, comment, changes, page.codes, reason,
      bulk_id AS "bulkId", (SELECT email FROM user_account WHERE id = user_id) AS by, cause, version, status::text,
      denied_by::text AS "deniedBy", findings, crn::text, claim_id AS "claimId"
    FROM (
      SELECT own.* FROM json_to_recordset(${JSON.stringify(spans)}::text::json)
        AS plan (id text, start timestamptz, until timestamptz), LATERAL (
          SELECT * FROM correction
          WHERE partner_id = plan.id AND mode = ${mode}::mode AND at >= greatest(start, ${after}::timestamptz)
            AND at < until AND (at, event_id) > (${after}::timestamptz, ${event ?? 0n}::bigint)
          ORDER BY at, event_id LIMIT ${limit + 1}
        ) AS own
      ORDER BY at, event_id LIMIT ${limit + 1}
    ) AS page,
      LATERAL (SELECT * FROM ledger_event WHERE id = event_id LIMIT 1) AS event,
      LATERAL (SELECT crn, claim_id FROM encounter WHERE id = encounter_id LIMIT 1) AS encounter
    ORDER BY page.at, event_id`;
  const { items, next } = pageOfRows(rows, limit, ({ at, id }) => ["changes", at.getTime(), id]);
  return {
    items: items.map((row) =>
      toChangeRow(
        row,
        plans.find(({ id }) => id === row.plan)!,
        mode,
      ),
    ),
    next,
  };
}

function spanOf({ program }: ReadablePlan, period: { from?: Day; to?: Day }): { start: Date; until: Date } {
  const to = period.to ?? dayIn(program, new Date());
  const from = period.from ?? `${to.slice(0, 8)}01`;
  if (from > to) throw new Refusal(400, `The period begins on ${from}, which is after its end on ${to}.`);
  const midnight = (each: Day): Date => instantIn(program.timeZone, each, "00:00");
  return { start: midnight(from), until: midnight(addDays(to, 1)) };
}

function toChangeRow(row: Stored, { name, program }: ReadablePlan, mode: Mode): ChangeRow {
  const { id, by, crn, claimId, version, comment, status, deniedBy, reason } = row;
  const { day, time } = clockIn(program.timeZone, row.at);
  return {
    ...{ id, by, crn, claimId, version, comment, status, deniedBy, mode },
    at: row.at.toISOString(),
    localTime: `${day} ${time.slice(0, 2)}:${time.slice(2)}`,
    timeZone: program.timeZone,
    kind: KINDS[row.cause],
    partnerName: name,
    changes: JSON.parse(row.changes) as Change[],
    overridden: row.codes ?? [],
    reason: reason === null ? null : { code: reason, title: findReason(program, reason)?.title ?? "" },
    bulkChangeId: row.bulkId,
    codes: codesOf(JSON.parse(row.findings) as Finding[]),
  };
}

/** For a script, whose every page is audited: a cursor does not prove that it read the first. */
export async function readChanges(actor: Actor, query: Query): Promise<Page<ChangeRow>> {
  const page = await listChanges(actor, query);
  await auditListExport(actor, "Online changes");
  return page;
}

export async function exportChanges(actor: Actor, query: Query): Promise<AsyncIterable<ChangeRow>> {
  await readChanges(actor, { ...query, cursor: undefined, limit: 1 });
  return walk((page) => listChanges(actor, { ...query, ...page }));
}
