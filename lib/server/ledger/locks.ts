import type { Tx } from "../db/client";
import { storable } from "../text";
import type { Book } from "./entries";

/**
 * Whoever changes an encounter holds its member's lock. Every writer takes all of its members at once and in ID
 * order, then submissions, so no two can wait for each other.
 */
export async function lockMembers(
  tx: Tx,
  { program, mode }: Book,
  memberIds: Iterable<string>,
): Promise<void> {
  // An update whose condition fails still locks the row, and writes nothing.
  await tx.$executeRaw`
    INSERT INTO member_lock (program, mode, member_id)
    SELECT DISTINCT ${program}::text, ${mode}::mode, id
    FROM json_array_elements_text(${JSON.stringify([...memberIds].map(storable))}::text::json) AS id ORDER BY id
    ON CONFLICT (program, mode, member_id) DO UPDATE SET member_id = excluded.member_id WHERE false`;
}
