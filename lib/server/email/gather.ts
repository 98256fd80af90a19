import { DAY_MS } from "@/lib/core/values/day";
import { actorById } from "../auth/actors";
import { db, transaction } from "../db/client";
import { log } from "../log";
import { gathered, type Section } from "./message";
import { sendEmail } from "./send";
import { newsOf, TOPICS } from "./topics";
import { emailIsSet } from "./variables";

/** A row bears a time from before its commit, so each look goes back over the last. */
const OVERLAP_MS = 30 * 60_000;
const REMEMBERED_MS = 30 * DAY_MS;

/** Sends each user one message of whatever is new on the topics that they chose. */
export async function gatherEmail(now: Date = new Date()): Promise<void> {
  // Otherwise the day that a mail server is set would bring everything since the choice.
  if (!emailIsSet()) return void (await db().emailChoice.updateMany({ data: { since: now } }));
  for (const { userId } of await db().emailChoice.groupBy({ by: ["userId"] })) {
    await tell(userId, now).catch((err: unknown) =>
      log.error({ err, user: userId }, "A user's email could not be gathered, and waits for the next look."),
    );
  }
}

async function tell(userId: string, now: Date): Promise<void> {
  const actor = await actorById(userId);
  const choices = await db().emailChoice.findMany({ where: { userId } });
  const sections: Section[] = [];
  for (const [id, { title }] of TOPICS) {
    const choice = choices.find(({ topic }) => topic === id);
    if (actor && choice) sections.push({ title, news: await newsOf(actor, id, choice.since, now) });
  }
  const keys = sections.flatMap(({ news }) => news.map(({ key }) => key));

  await transaction(async (tx) => {
    // Of two workers that look at once, only one can insert a key.
    const inserted = await tx.$queryRaw<{ key: string }[]>`
      INSERT INTO email_told (user_id, key) SELECT ${userId}, unnest(${keys}::text[])
      ON CONFLICT DO NOTHING RETURNING key`;
    const untold = new Set(inserted.map(({ key }) => key));
    const toTell = sections
      .map(({ title, news }) => ({ title, news: news.filter(({ key }) => untold.has(key)) }))
      .filter(({ news }) => news.length > 0);
    if (actor && toTell.length > 0) await sendEmail(tx, { to: actor.email, ...gathered(toTell) });

    const since = new Date(now.getTime() - OVERLAP_MS);
    await tx.emailChoice.updateMany({ where: { userId, since: { lt: since } }, data: { since } });
    await tx.$executeRaw`
      DELETE FROM email_told
      WHERE user_id = ${userId} AND at < ${new Date(now.getTime() - REMEMBERED_MS)} AND key <> ALL (${keys}::text[])`;
  });
}
