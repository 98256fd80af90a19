/** The manual names these files, and gives none of their layouts. All of ours have this header and trailer. */
import { choice, code, type Column, count, date, dollars } from "@/lib/core/flat/outgoing/columns";
import { RecordTable } from "@/lib/core/flat/outgoing/records";
import { Tally } from "@/lib/core/flat/outgoing/tally";
import { type FlatKind, flatKind } from "@/lib/core/flat/outgoing/view";
import { type Details, writeRecords } from "@/lib/core/flat/outgoing/write";
import type { Addressee } from "@/lib/core/mailing";
import { identifiersOf } from "@/lib/core/plan";
import type { ResponseFile } from "@/lib/core/responses/response";
import { begins } from "@/lib/core/responses/sign";

/** The widths that several layouts share. */
export const WIDTHS = {
  name: 24,
  crn: 12,
  claimId: 38,
  id: 20,
  line: 3,
  dollars: 14,
  total: 18,
  quantity: 15,
};

export interface Extract extends ResponseFile {
  /** Complete once the text has been read. */
  tally: Tally;
}

const HEADER = new RecordTable<{ name: string; addressee: Addressee }>(
  { id: "header", title: "Header", mark: "H" },
  [
    code("File name", WIDTHS.name, ({ name }) => name),
    code("Plan ID", WIDTHS.id, ({ addressee }) => identifiersOf(addressee.plan, "plan-id")[0]),
    date("File date", ({ addressee }) => addressee.day),
    date("Previous mailing", ({ addressee }) => addressee.previousDay),
    choice("Mode", { P: "Production", T: "Test" }, ({ addressee }) =>
      addressee.mode === "test" ? "T" : "P",
    ),
    count("Control number", 9, ({ addressee }) => addressee.controlNumber),
  ],
);

/** In a file that has amounts, the first two that are summed are the charge and the amount paid. */
export const TOTALS: readonly Column<Pick<Extract, "tally">>[] = [
  count("Records", 12, ({ tally }) => tally.records),
  dollars("Total charge", WIDTHS.total, ({ tally }) => [...tally.sums.values()][0] ?? 0),
  dollars("Total paid", WIDTHS.total, ({ tally }) => [...tally.sums.values()][1] ?? 0),
];

const TRAILER = new RecordTable({ id: "trailer", title: "Trailer", mark: "T" }, TOTALS);

/** `qualifier` is the middle of its name, which its header repeats. */
export function extractKind(
  [kind, qualifier]: [string, string],
  title: string,
  purpose: string,
  ...details: RecordTable[]
): FlatKind {
  return flatKind({
    kind,
    sign: begins(`HAIDP.${qualifier}.`),
    title,
    purpose: `${purpose} The layout is Portico's own.`,
    header: HEADER,
    details,
    trailer: TRAILER,
  });
}

export function extractOf(kind: FlatKind, name: string, addressee: Addressee, details: Details): Extract {
  const tally = new Tally(kind.details);
  const frame = { header: HEADER.write({ name, addressee }), tally, trailer: () => TRAILER.write({ tally }) };
  return { kind: kind.kind, name, tally, text: writeRecords(details, frame) };
}
