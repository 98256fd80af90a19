import assert from "node:assert/strict";
import type { Portal } from "../ledger/portal";
import { TURNS, type Question, type Questions } from "./question";

const HITS = 10;

interface Keys {
  crn: string;
  claim: string;
  member: string;
  name: string;
  provider: string;
  file: string;
}

/** Nothing says which kind of key the text is, so each search tries them all, as the box does. */
export async function searchQuestions(portal: Portal, partnerId: string): Promise<Questions> {
  const keys: Keys[] = await portal.sql(
    `SELECT crn, claim_id AS claim, member_id AS member, member_name AS name, providers[1] AS provider,
      (SELECT name FROM submission WHERE id = submission_id) AS file
    FROM encounter WHERE partner_id = $1 AND status = 'approved' ORDER BY hashint8(id) LIMIT ${TURNS}`,
    partnerId,
  );

  async function find(kind: string, text: string): Promise<{ crn: string; name: string }[]> {
    const { groups } = await portal.post("/search", { text, limit: HITS });
    return groups.find((group) => group.kind === kind)?.items ?? [];
  }

  /**
   * The hits must be the newest encounters whose `column` has the key. A namesake's, or one that the provider only
   * billed, may stand among them if its claim has every word of the text.
   */
  const encounters =
    (kind: string, typed: keyof Keys, column: string, key = typed): Question =>
    async (turn) => {
      const text = keys[turn][typed];
      const hits = (await find(kind, text)).map(({ crn }) => crn);
      return async () => {
        const expected = await portal.sql(
          `(SELECT id, crn FROM encounter WHERE program = 'arizona' AND partner_id = $1 AND $2 = ${column}
            ORDER BY id DESC LIMIT ${HITS})
          UNION SELECT id, crn FROM encounter JOIN encounter_version ON encounter_id = id
            WHERE program = 'arizona' AND crn = ANY($3) AND partner_id = $1 AND json ILIKE ALL($4)
          ORDER BY id DESC LIMIT ${HITS}`,
          partnerId,
          keys[turn][key],
          hits,
          text.split(/[\s,]+/).map((word) => `%${word}%`),
        );
        assert.deepEqual(
          hits,
          expected.map(({ crn }) => crn),
          `The search by ${typed} for ${text} is wrong.`,
        );
      };
    };

  return {
    "Search: CRN": encounters("crn", "crn", "crn"),
    "Search: claim number": encounters("claim", "claim", "claim_id"),
    "Search: member ID": encounters("member", "member", "member_id"),
    "Search: member name": encounters("member", "name", "member_id", "member"),
    "Search: provider": encounters("provider", "provider", "ANY(providers)"),
    async "Search: file name"(turn) {
      const { file } = keys[turn];
      const hits = await find("file", file);
      return () => assert.deepEqual([...new Set(hits.map(({ name }) => name))], [file]);
    },
  };
}
