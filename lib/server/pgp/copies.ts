import { db } from "../db/client";
import type { PartnerPgpKey, PgpCopy, Response } from "../db/generated/client";
import { log } from "../log";
import { Refusal } from "../refusal";
import { NotStored } from "../storage/backend";
import { Damaged } from "../storage/frames";
import { keepFile } from "../storage/keep";
import { store } from "../storage/store";
import { newId } from "../text";
import { openPgp, webStream } from "./library";
import { hasExpired } from "./partner-key";

export interface EncryptedCopy {
  name: string;
  storeKey: string;
  size: number;
  sha256: string;
}

type Original = Pick<Response, "serial" | "partnerId" | "name" | "storeKey" | "createdAt">;

/** A run is short, so that a plan with a long mailbox and a new key does not keep a worker. */
const AT_ONCE = 200;

/** The response encrypted to its plan's key, or null if the plan has none. The caller answers for who may have it. */
export async function encryptedCopy(response: Original): Promise<EncryptedCopy | null> {
  const copy = (await encryptedCopies([response]))[0]!;
  if (copy instanceof Error) throw copy;
  return copy;
}

/** The same for many, in their order. One whose stored file is lost or damaged gives its error, and spoils no other. */
export async function encryptedCopies(
  responses: readonly Original[],
): Promise<(EncryptedCopy | Error | null)[]> {
  const plans = [...new Set(responses.map(({ partnerId }) => partnerId))];
  const keys = await db().partnerPgpKey.findMany({ where: { partnerId: { in: plans } } });
  if (keys.some(hasExpired))
    throw new Refusal(
      409,
      "Your plan's PGP key has expired. Its admin can replace it on the plan's PGP tab.",
    );
  const made = await db().pgpCopy.findMany({
    where: {
      keyId: { in: keys.map(({ id }) => id) },
      responseSerial: { in: responses.map(({ serial }) => serial) },
    },
  });
  const bySerial = new Map(made.map((copy) => [copy.responseSerial, copy]));

  const copies: (EncryptedCopy | Error | null)[] = [];
  for (const response of responses) {
    const key = keys.find(({ partnerId }) => partnerId === response.partnerId);
    const copy =
      key && (bySerial.get(response.serial) ?? (await makeCopy(response, key).catch(ifUnreadable)));
    if (copy instanceof Error) {
      copies.push(copy);
      continue;
    }
    const name = `${response.name}.pgp`;
    copies.push(
      copy ? { name, storeKey: copy.storeKey, size: Number(copy.size), sha256: copy.sha256 } : null,
    );
  }
  return copies;
}

function ifUnreadable(error: unknown): Error {
  if (error instanceof NotStored || error instanceof Damaged) return error;
  throw error;
}

/** Of two that are made at once, both callers get the first to be committed. */
async function makeCopy(response: Original, key: PartnerPgpKey): Promise<PgpCopy> {
  const { createMessage, encrypt, readKey } = await openPgp();
  const binary = webStream(await store().readable(response.storeKey));
  const encrypted = await encrypt({
    message: await createMessage({ binary, date: response.createdAt }),
    encryptionKeys: await readKey({ armoredKey: key.publicKey }),
    format: "binary",
  });
  const id = { responseSerial: response.serial, keyId: key.id };
  const storeKey = `pgp/${newId()}`;
  return keepFile(
    storeKey,
    encrypted as AsyncIterable<Uint8Array>,
    async (tx, stored) => {
      await tx.pgpCopy.createMany({ data: { ...id, ...stored, storeKey }, skipDuplicates: true });
      return tx.pgpCopy.findUniqueOrThrow({ where: { responseSerial_keyId: id } });
    },
    (copy) => copy.storeKey === storeKey,
  );
}

/** Removes the copies of purged responses and for old keys, and makes those that a listing would have to wait for. */
export async function tendCopies(): Promise<void> {
  const stale = await db().$queryRaw<Pick<PgpCopy, "responseSerial" | "keyId" | "storeKey">[]>`
    SELECT response_serial AS "responseSerial", key_id AS "keyId", store_key AS "storeKey" FROM pgp_copy
    WHERE key_id NOT IN (SELECT id FROM partner_pgp_key)
      OR NOT EXISTS (SELECT FROM response WHERE serial = response_serial AND purged_at IS NULL)
    LIMIT ${AT_ONCE}`;
  for (const copy of stale) {
    await store().remove(copy.storeKey);
    await db().pgpCopy.deleteMany({ where: copy });
  }

  const wanted = await db().$queryRaw<{ serial: number }[]>`
    SELECT serial FROM response JOIN partner_pgp_key AS key USING (partner_id)
    WHERE purged_at IS NULL AND removed_at IS NULL AND coalesce(expires_at > now(), true)
      AND NOT EXISTS (SELECT FROM pgp_copy WHERE response_serial = serial AND key_id = key.id)
    ORDER BY serial DESC LIMIT ${AT_ONCE}`;
  const where = { serial: { in: wanted.map(({ serial }) => serial) } };
  for (const response of await db().response.findMany({ where })) {
    await encryptedCopy(response).catch((err: unknown) =>
      log.error({ err, response: response.id }, "A response could not be encrypted."),
    );
  }
}
