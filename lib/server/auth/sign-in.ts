import { z } from "zod";
import { audit, type AuditAction } from "../audit/audit";
import { db, transaction, type Tx } from "../db/client";
import { Refusal } from "../refusal";
import { sha256 } from "../text";
import type { Actor } from "./actor";
import { actorById } from "./actors";
import { passwordMatches } from "./password";
import { beginSession } from "./sessions";
import { normalEmail } from "./users";

/** An address gets this many tries in this many minutes. */
export const THROTTLE = { tries: 10, minutes: 15 };

export type SignInResult = { sessionId: string } | { refused: "wrong" | "throttled" };

export async function signIn(givenEmail: string, password: string): Promise<SignInResult> {
  const email = normalEmail(givenEmail).slice(0, 320);
  const throttled = (await countTry(email)) > THROTTLE.tries;
  const user = await db().user.findUnique({ where: { email } });
  const actor = user && (await actorById(user.id));
  const matches = !throttled && (await passwordMatches(password, user?.passwordHash));

  if (actor && matches) {
    return transaction(async (tx) => {
      await tx.signInThrottle.deleteMany({ where: { emailSha256: sha256(email) } });
      await auditSignIn(tx, actor, "sign-in");
      return { sessionId: await beginSession(tx, actor.id) };
    });
  }

  const detail = throttled ? "Too many tries" : actor ? "Wrong password" : "No such account";
  // What is typed in place of an address is often a password.
  const stranger = { id: null, email: z.email().safeParse(email).data ?? "", channel: "browser" as const };
  await transaction((tx) =>
    actor
      ? auditSignIn(tx, actor, "sign-in-failed", detail)
      : audit(tx, stranger, { action: "sign-in-failed", owner: null, detail }),
  );
  return { refused: throttled ? "throttled" : "wrong" };
}

/** Asks someone who is signed in to prove it again. Wrong tries count with those at sign-in. */
export async function confirmPassword(actor: Actor, password: string, occasion: string): Promise<void> {
  const throttled = (await countTry(actor.email)) > THROTTLE.tries;
  const { passwordHash } = await db().user.findUniqueOrThrow({ where: { id: actor.id } });
  if (!throttled && (await passwordMatches(password, passwordHash))) {
    await db().signInThrottle.deleteMany({ where: { emailSha256: sha256(actor.email) } });
    return;
  }
  const detail = `${throttled ? "Too many tries" : "Wrong password"} ${occasion}`;
  await transaction((tx) => auditSignIn(tx, actor, "sign-in-failed", detail));
  const message = throttled
    ? `There have been too many wrong passwords. Try again in ${THROTTLE.minutes} minutes.`
    : "That is not your password.";
  throw new Refusal(403, message, [{ path: "password", message }]);
}

/** A try is counted before it is checked, so that guesses made at the same moment all count. */
async function countTry(email: string): Promise<number> {
  const now = new Date();
  await db().signInThrottle.deleteMany({
    where: { since: { lt: new Date(now.getTime() - THROTTLE.minutes * 60_000) } },
  });
  const emailSha256 = sha256(email);
  const { tries } = await db().signInThrottle.upsert({
    where: { emailSha256 },
    create: { emailSha256, tries: 1, since: now },
    update: { tries: { increment: 1 } },
  });
  return tries;
}

/** Each program that the user works in sees the sign-in. */
async function auditSignIn(tx: Tx, actor: Actor, action: AuditAction, detail?: string): Promise<void> {
  const owners = new Map(actor.grants.map((grant) => [`${grant.program} ${grant.partnerId}`, grant]));
  for (const owner of owners.size > 0 ? owners.values() : [null]) {
    await audit(tx, actor, { action, owner, detail });
  }
}
