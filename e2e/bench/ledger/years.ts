import type { Portal } from "./portal";

/** As long as the stretch in which a sample's dates of service lie, so that the copies follow one another. */
const DAYS_APART = 120;
const ROWS_AT_ONCE = 20_000;

/** A statement that copies rows of `source`, with these columns changed. One that is null takes its default. */
async function copier(portal: Portal, table: string, source: string, changes: Record<string, string | null>) {
  const rows = await portal.sql(
    "SELECT column_name::text AS name FROM information_schema.columns WHERE table_schema = 'public' AND table_name = $1",
    table,
  );
  const columns = rows.map(({ name }) => name).filter((name) => changes[name] !== null);
  const values = columns.map((name) => changes[name] ?? `${table}."${name}"`);
  return `INSERT INTO ${table} ("${columns.join('", "')}") SELECT ${values.join(", ")} FROM ${source}`;
}

export async function countStored(portal: Portal): Promise<number> {
  return (await portal.sql("SELECT count(*)::int FROM encounter"))[0].count;
}

/**
 * Fills the ledger up to `wanted` encounters. The portal's own approved ones are copied, with their documents and
 * events, to one earlier stretch after another. Sending as many through the portal would take ten times as long.
 */
export async function addEarlierYears(portal: Portal, fileId: string, wanted: number): Promise<void> {
  const [{ last }] = await portal.sql("SELECT max(id)::int AS last FROM encounter");
  let missing = wanted - (await countStored(portal));
  for (let copy = 1; missing > 0; copy++) {
    const file = `'earlier-${copy}'`;
    const id = `original.id + ${copy * last}`;
    const earlier = (day: string) => `to_char(original.${day}::date - ${copy * DAYS_APART}, 'YYYY-MM-DD')`;
    const originals = `(
      SELECT * FROM encounter WHERE id > $1 AND id <= least($1 + ${ROWS_AT_ONCE}, ${last})
        AND status = 'approved' AND cites IS NULL ORDER BY id LIMIT $2) AS original`;
    const statements = [
      await copier(
        portal,
        "encounter_version",
        `${originals} JOIN encounter_version ON encounter_id = original.id`,
        {
          encounter_id: id,
          json: `replace(json, original.service_from, ${earlier("service_from")})`,
        },
      ),
      await copier(portal, "ledger_event", `${originals} JOIN ledger_event ON encounter_id = original.id`, {
        id: null,
        encounter_id: id,
        submission_id: file,
      }),
      await copier(portal, "encounter", `${originals} JOIN encounter USING (id)`, {
        id,
        crn: `original.crn + ${copy * last}`,
        submission_id: file,
        record: "original.id",
        claim_id: `'${copy}' || original.claim_id`,
        service_from: earlier("service_from"),
        service_to: earlier("service_to"),
      }),
    ];
    const ofFile = { id: file, serial: null, live_sha256: null, first_crn: null };
    await portal.sql(await copier(portal, "submission", "submission WHERE id = $1", ofFile), fileId);
    for (let after = 0; after < last && missing > 0; after += ROWS_AT_ONCE) {
      const [{ count }] = await portal.sql(`SELECT count(*)::int FROM ${originals}`, after, missing);
      for (const statement of statements) await portal.sql(statement, after, missing);
      missing -= count;
    }
  }
  await portal.sql("SELECT setval(pg_get_serial_sequence('encounter', 'id'), max(id)) FROM encounter");
  await portal.sql(`
    UPDATE counter SET issued = (SELECT max(crn) - min(crn) + 1 FROM encounter)
    WHERE program = 'arizona' AND name = 'crn'`);
}
