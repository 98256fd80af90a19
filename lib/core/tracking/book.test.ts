import { expect, test } from "vitest";
import { Book } from "./book";
import { afterRejecting } from "./screening";

const REJECTION = { code: "no", severity: "reject-record", line: 1, column: 1, message: "No.", fix: "None." };
const WARNING = { ...REJECTION, severity: "warning" };
const context = { partner: "ours" };
const entry = (memberId, key, more = {}) => ({
  kind: "note",
  memberId,
  key,
  partner: "ours",
  value: 1,
  ...more,
});

/** Each record says what `apply` is to do with it. */
function recordOf(number, { rank = 0, findings = [], ...data }) {
  return { number, line: number, memberId: "A", rank, findings, data };
}

const tracking = {
  aliases: ({ data }) => data.aliases ?? [],
  apply(state, { data: { key = "k", value = 1, alias, found = [], see } }) {
    see?.(state);
    return { changes: [{ kind: "note", key, value, alias }], findings: found };
  },
};

test("records are applied by rank and then in file order, and a rejected one changes nothing", () => {
  const book = new Book();
  const applied = book.apply(
    tracking,
    [
      recordOf(1, { rank: 1, value: "first" }),
      recordOf(2, { rank: 1, value: "kept", found: [WARNING] }),
      recordOf(3, { rank: 1, value: "rejected late", found: [REJECTION] }),
      recordOf(4, { rank: 1, value: "rejected early", findings: [REJECTION] }),
      recordOf(5, { value: "earliest" }),
    ],
    context,
  );
  expect(applied.map(({ record, written }) => [record.number, written.length])).toEqual([
    [5, 1],
    [1, 1],
    [2, 1],
    [3, 0],
  ]);
  expect(applied[3].record.laterFindings).toEqual([{ ...REJECTION, record: 3 }]);
  expect(book.entriesOf("A")).toEqual([entry("A", "k", { value: "kept" })]);
});

test("a removal is written only if there was something to remove", () => {
  const book = new Book([entry("A", "k")]);
  const applied = book.apply(tracking, [recordOf(1, { value: null }), recordOf(2, { value: null })], context);
  expect(applied.map(({ written }) => written.length)).toEqual([1, 0]);
  expect(book.memberIds()).toEqual([]);
});

test("an alias finds only the sender's entries that bear it now", () => {
  const book = new Book([
    entry("B", "k", { alias: "x" }),
    entry("C", "k", { alias: "x", partner: "theirs" }),
    entry("A", "k", { alias: "x" }),
  ]);
  const seen = [];
  const see = ({ aliased }) => seen.push(aliased.map(({ memberId }) => memberId));
  const renaming = { aliases: ["x"], alias: "y", see };
  book.apply(tracking, [recordOf(1, renaming), recordOf(2, renaming)], context);
  expect(seen).toEqual([["A", "B"], ["B"]]);
});

test("screening is given only the entries that it consults", () => {
  const book = new Book([entry("A", "ka"), entry("A", "x"), entry("A", "kb", { kind: "other" })]);
  const screen = (entries) => entries.map(({ key }) => ({ key }));
  const consults = () => [{ kind: "note", prefix: "k" }];
  expect(book.screen({ screen, consults }, recordOf(1, {}), context)).toMatchObject([{ key: "ka" }]);
  expect(book.screen({ screen }, recordOf(1, {}), context)).toEqual([]);
});

test.each([
  [0, "accepted"],
  [1, "partial"],
  [2, "rejected"],
])("rejecting %i of two records leaves a file %s", (more, verdict) => {
  const counts = { records: 2, accepted: 2, pended: 0, denied: 0, rejected: 0 };
  expect(afterRejecting({ verdict: "accepted", counts }, more)).toEqual({
    verdict,
    counts: { ...counts, accepted: 2 - more, rejected: more },
  });
});
