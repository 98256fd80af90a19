import type { Attestation } from "../certification/attestation";
import type { Edit } from "../edits/edit";
import type { EncounterRules } from "../encounter/adjudicate";
import type { CheckContext, FileType, Reader, ReaderOutput } from "../file-type";
import { RecordSet } from "./body/records";
import type { FileEdit, X12Edit } from "./edit";
import { EditRunner } from "./edit-runner";
import type { Reading } from "./envelope/context";
import { ENVELOPE } from "./envelope/edits";
import { X12Reader } from "./envelope/reader";
import { recognize } from "./envelope/recognize";
import type { FixingRules } from "./fixing/rules";
import type { Loop } from "./loop";
import { SYNTAX } from "./syntax/edits";
import { type Transaction, TYPE_TITLES } from "./transaction";

/** All that a program takes in X12, and how it answers. */
export interface X12Rules extends Pick<FileType, "acknowledge" | "firstResponses"> {
  transactions: readonly Transaction[];
  /** For every transaction alike. Only these see the ISA, which comes before any is known. */
  edits?: readonly X12Edit[];
  fileEdits?: readonly FileEdit[];
  fixing?: FixingRules;
  /** The sound attestation in the header of a transaction set of claims, where the program asks for one. */
  attestationIn?(header: Loop, context: CheckContext): Attestation | undefined;
}

/** One file type for each type of transaction. A file is of the type of its first group. */
export function x12FileTypes(rules: X12Rules): FileType[] {
  const { transactions, edits = [], fileEdits = [], acknowledge, firstResponses } = rules;
  const shared: Edit[] = [...Object.values(ENVELOPE), ...Object.values(SYNTAX), ...edits, ...fileEdits];
  return [...new Set(transactions.map(({ type }) => type))].map((type) => {
    const own = transactions.filter((transaction) => transaction.type === type);
    return {
      id: type,
      title: TYPE_TITLES[type],
      source: { format: "x12" },
      edits: [...shared, ...own.flatMap((transaction) => transaction.edits)],
      layouts: () =>
        own.map((each) => ({ format: "x12", guide: each.guide, edits: [...each.edits, ...edits] })),
      resembles(head) {
        const found = recognize(head, transactions);
        if (!found) return "no";
        return found === "empty" || (found !== "other" && found.type === type) ? "this-type" : "this-format";
      },
      read: (encounterRules, context, output) =>
        read(rules, encounterRules, context.type ? own : transactions, context, output),
      firstResponses,
      acknowledge,
      editor: async (file) => (await import("./fixing")).x12Editor(file, transactions, rules.fixing),
    };
  });
}

function read(
  rules: X12Rules,
  encounterRules: EncounterRules,
  transactions: readonly Transaction[],
  context: CheckContext,
  output: ReaderOutput,
): Reader {
  const runners = new Map<Transaction | undefined, EditRunner>();
  const reading: Reading = {
    transactions,
    context,
    output,
    attestationIn: (header) => rules.attestationIn?.(header, context),
    editsFor(transaction) {
      const known = runners.get(transaction);
      const runner =
        known ?? new EditRunner([...(transaction?.edits ?? []), ...(rules.edits ?? [])], context);
      runners.set(transaction, runner);
      return runner;
    },
    openBody: (opening) => new RecordSet(reading, encounterRules, opening),
    note: (note) => output.listener.note?.(note),
  };
  return new X12Reader(reading, rules.fileEdits ?? []);
}
