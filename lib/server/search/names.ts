import type { Actor } from "../auth/actor";
import { Prisma } from "../db/generated/client";
import { matching } from "../look-up/members";
import { hasWords, searchRecords, type Shelf } from "../look-up/search";
import { sightOf, visibleMembers } from "../look-up/visible-members";

/** From what was typed to the IDs that claims carry, through the state's lists. */

const MOST_MEMBERS = 50;
const MOST_PROVIDERS = 20;

export interface Named {
  keys: string[];
  /** More bear the name than are searched. */
  tooMany: boolean;
}

const NOBODY: Named = { keys: [], tooMany: false };

function isName(text: string): boolean {
  return /\p{L}.*\p{L}/u.test(text);
}

/** As typed, and in the capitals that files use. */
export function spellings(text: string): string[] {
  return [...new Set([text, text.toUpperCase()])];
}

/** The ways to read it as a last name and a first. */
function readings(text: string): { lastName: string; firstName: string }[] {
  const [lastName = "", ...others] = text.split(",");
  if (others.length > 0) return [{ lastName, firstName: others.join(" ") }];
  const words = text.split(/\s+/).slice(0, 6);
  return words.flatMap((_, place) => {
    const [start, end] = [words.slice(0, place).join(" "), words.slice(place).join(" ")];
    return [
      { lastName: end, firstName: start },
      { lastName: start, firstName: end },
    ];
  });
}

/** Only the actor's own members: a claim that was sent with a stranger's ID must not tell the stranger's name. */
export async function membersNamed(actor: Actor, shelf: Shelf, text: string): Promise<Named> {
  // Two Latin letters are what the index of names needs, and a text with a digit is an ID.
  const indexed = /[a-z]/i.test(text.normalize("NFD")) ? /[a-z].*[a-z]/i : /\p{L}.*\p{L}/u;
  const names = /\d/.test(text)
    ? []
    : readings(text).filter(({ lastName }) => indexed.test(lastName.normalize("NFD")));
  if (names.length === 0) return NOBODY;
  const named = Prisma.join(
    names.map((name) => Prisma.sql`(${matching(name)})`),
    " OR ",
  );
  const { items, next } = await searchRecords(shelf, {
    lists: ["members"],
    where: Prisma.sql`(${named}) AND ${visibleMembers(await sightOf(actor, shelf.program), shelf)}`,
    order: "alias",
    direction: "asc",
    limit: MOST_MEMBERS,
  });
  return { keys: items.map(({ key }) => key), tooMany: next !== null };
}

/** A claim gives the NPI or the state's ID, so either finds both. */
export async function providersNamed(shelf: Shelf, text: string): Promise<Named> {
  const id = text.toUpperCase();
  const isId = /^\S*\d\S*$/.test(id);
  if (!isId && !isName(text)) return NOBODY;
  const { items, next } = await searchRecords(shelf, {
    lists: ["providers"],
    where: isId ? Prisma.sql`(key = ${id} OR alias = ${id})` : hasWords(text),
    order: "name",
    direction: "asc",
    limit: MOST_PROVIDERS,
  });
  return {
    keys: items.flatMap(({ record }) => [record.stateId, record.npi ?? []].flat()),
    tooMany: next !== null,
  };
}
