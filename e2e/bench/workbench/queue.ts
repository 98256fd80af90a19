import assert from "node:assert/strict";
import type { Portal } from "../ledger/portal";
import type { Question, Questions } from "./question";

const PAGE = 50;

/** As `encounter` has it, so the answers are held against something that the queue does not read. */
interface Pend {
  crn: string;
  codes: string[];
  charge: number;
  providers: string[];
  member: string;
  submission: string;
}

function checkGroups({ total, groups }, pends: Pend[]): void {
  const counts: Record<string, number> = {};
  for (const { codes } of pends) for (const code of codes) counts[code] = (counts[code] ?? 0) + 1;
  assert.deepEqual(Object.fromEntries(groups.map(({ code, count }) => [code, count])), counts);
  assert.equal(total.count, pends.length);
  assert.equal(
    total.charge,
    pends.reduce((sum, { charge }) => sum + charge, 0),
  );
}

function checkPage({ items, next }, pends: Pend[]): void {
  assert.deepEqual(
    items.map(({ crn, faults }) => [crn, faults.map(({ code }) => code).sort()]),
    pends.slice(0, PAGE).map(({ crn, codes }) => [crn, codes.toSorted()]),
  );
  assert.equal(next !== null, pends.length > PAGE);
}

export async function queueQuestions(portal: Portal, partnerId: string): Promise<Questions> {
  const pends: Pend[] = await portal.sql(
    `SELECT crn, codes, charge::float8, providers, member_id AS member, submission_id AS submission
    FROM encounter WHERE partner_id = $1 AND mode = 'production' AND status = 'pended'
    ORDER BY (status_since AT TIME ZONE 'America/Phoenix')::date, id`,
    partnerId,
  );
  // Keys are those of pends from all over the queue, so a busy provider comes up as often as a user would meet it.
  const pendOf = (turn: number) => pends[Math.floor(((turn * Math.SQRT2) % 1) * pends.length)];
  const causes = [...new Set(pends.flatMap(({ codes }) => codes))];
  assert(causes.length > 1);

  const page = (filter: object) => portal.post("/pends/search", { ...filter, limit: PAGE });
  const groups = (filter: object) => portal.post("/pends/groups", filter);

  /** The screen shows a filter's groups and its first page together. */
  const filtered =
    (name: string, keysOf: (pend: Pend) => string[]): Question =>
    async (turn) => {
      const [key] = keysOf(pendOf(turn));
      const [counted, listed] = await Promise.all([groups({ [name]: key }), page({ [name]: key })]);
      return () => {
        const matching = pends.filter((pend) => keysOf(pend).includes(key));
        checkGroups(counted, matching);
        checkPage(listed, matching);
      };
    };

  return {
    async "Queue: groups"() {
      const answer = await groups({});
      return () => checkGroups(answer, pends);
    },
    async "Queue: first page"() {
      const answer = await page({});
      return () => checkPage(answer, pends);
    },
    async "Queue: one cause"(turn) {
      const code = causes[turn % causes.length];
      const answer = await page({ code });
      return () =>
        checkPage(
          answer,
          pends.filter(({ codes }) => codes.includes(code)),
        );
    },
    "Queue: by provider": filtered("provider", ({ providers }) => providers),
    "Queue: by member": filtered("member", ({ member }) => [member]),
    "Queue: by file": filtered("submission", ({ submission }) => [submission]),
  };
}
