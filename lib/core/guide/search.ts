import { entryHref, responseHref, typeHref } from "./addresses";
import type { CompanionGuide } from "./guide";
import { spaced } from "./named-edits";
import { type LayoutLink, placesIn } from "./places";

export interface Hit {
  reference: string;
  name: string;
  detail: string;
  href: string;
  /** For a place that several layouts have, or might. */
  links: LayoutLink[];
}

export interface HitGroup {
  title: string;
  /** `hits` may be fewer. */
  total: number;
  hits: Hit[];
}

interface Indexed {
  group: string;
  hit: Hit;
  reference: string;
  name: string;
  all: string;
}

const IN_RESPONSES = "In responses";
const MOST_IN_GROUP = 40;
const FILLER_WORDS = new Set(["a", "of", "the"]);
const OTHER_WORDS = new Map([
  ["dob", "birth date"],
  ["birthdate", "birth date"],
  ["dos", "service date"],
]);

/** Each format has its own word for a member. */
const MEMBER = / (subscriber|recipient|cardholder|insured|client) /;

function indexed(group: string, hit: Hit, more: string = ""): Indexed {
  const { reference, name, detail, links } = hit;
  const all = spaced([reference, name, detail, more, ...links.map(({ label }) => label)].join(" "));
  const also = MEMBER.test(spaced(name)) ? "member " : "";
  return { group, hit, reference: spaced(reference), name: spaced(name) + also, all: all + also };
}

function indexOf(guide: CompanionGuide): Indexed[] {
  const { program, entries, types, responses } = guide;
  const page = (reference: string, name: string, detail: string, href: string): Hit => ({
    reference,
    name,
    detail,
    href,
    links: [],
  });
  return [
    ...types.map(({ id, title }) =>
      indexed("Files and responses", page(id, title, "A file that you send.", typeHref(program.id, id))),
    ),
    ...responses.map(({ kind, title, purpose }) =>
      indexed("Files and responses", page(kind, title, purpose, responseHref(program.id, kind))),
    ),
    ...[...entries.values()].map(({ code, title, wordings, ack = "" }) =>
      indexed(
        "Edits",
        page(code, title, wordings[0]!.fix, entryHref(program.id, code)),
        [ack, ...wordings.flatMap(({ fix, sources }) => [fix, ...sources])].join(" "),
      ),
    ),
    ...placesIn(guide).map(({ noun, reference, name, within, onlyInResponses, text, links }) => {
      const hit = {
        reference,
        name,
        detail: within,
        href: links[0]!.href,
        links: links.map(({ label, href }) => ({ label, href })),
      };
      return indexed(
        onlyInResponses ? IN_RESPONSES : noun === "Field" ? "Fields" : "Loops, segments and records",
        hit,
        `${noun} ${text}`,
      );
    }),
  ];
}

/** Lower is better. Each word must begin one of the item's. */
function rankOf(
  { reference, name, all }: Indexed,
  phrase: string,
  words: readonly string[],
): number | undefined {
  const beginIn = (text: string): boolean => words.every((word) => text.includes(` ${word}`));
  if (reference === phrase) return 0;
  if (!beginIn(all)) return undefined;
  if (name === phrase) return 1;
  if (reference.trim() && phrase.includes(reference)) return 2;
  // Of two names with the words, the shorter has less else in it.
  if (beginIn(name)) return 3 + name.length / 1000;
  return beginIn(reference) ? 4 : 5;
}

const INDEXES = new WeakMap<CompanionGuide, Indexed[]>();

/** The group with the best hit comes first. A place in a response must match far better to outrank the rest. */
export function searchGuide(guide: CompanionGuide, query: string): HitGroup[] {
  const typed = spaced(query).trim();
  if (typed === "") return [];
  const phrase = ` ${typed
    .split(" ")
    .map((word) => OTHER_WORDS.get(word) ?? word)
    .join(" ")} `;
  const every = phrase.trim().split(" ");
  const telling = every.filter((word) => !FILLER_WORDS.has(word));
  const words = [...new Set(telling.length > 0 ? telling : every)];

  if (!INDEXES.has(guide)) INDEXES.set(guide, indexOf(guide));
  const ranked = INDEXES.get(guide)!.flatMap((item) => {
    const rank = rankOf(item, phrase, words);
    return rank === undefined ? [] : { ...item, rank: item.group === IN_RESPONSES ? rank + 4 : rank };
  });
  const groups = new Map<string, HitGroup>();
  for (const { group: title, hit } of ranked.sort((a, b) => a.rank - b.rank)) {
    const group = groups.get(title) ?? { title, total: 0, hits: [] };
    if (group.total++ < MOST_IN_GROUP) group.hits.push(hit);
    groups.set(title, group);
  }
  return [...groups.values()];
}
