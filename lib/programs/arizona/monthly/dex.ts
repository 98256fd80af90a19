import { type ServiceLine, VOID } from "@/lib/core/encounter/encounter";
import { blank, choice, code, count, counted, date, words } from "@/lib/core/flat/outgoing/columns";
import { RecordTable } from "@/lib/core/flat/outgoing/records";
import { Tally } from "@/lib/core/flat/outgoing/tally";
import { flatKind } from "@/lib/core/flat/outgoing/view";
import { detailsOf, hasRecords, writeRecords } from "@/lib/core/flat/outgoing/write";
import type { Addressee, ClaimChange, Mailing, PostedClaim } from "@/lib/core/mailing";
import { identifiersOf } from "@/lib/core/plan";
import { begins } from "@/lib/core/responses/sign";
import type { Day } from "@/lib/core/values/day";
import { type Status, statusOf } from "@/lib/core/x12/acks/encounter-statuses";
import { ADJUDICATION_STATUSES } from "../status-report-codes";
import { fileName, isClientId, MID_MONTH } from "./common";

/** The layout has no code for a void but 42. */
const STATUSES = { ...ADJUDICATION_STATUSES, voided: { code: "42", name: "Withdrawn by the plan" } };
const MEANINGS = Object.fromEntries(Object.values(STATUSES).map(({ code, name }) => [code, name]));

interface DexLine {
  claim: PostedClaim;
  number: number;
  line: ServiceLine;
  status: Status;
}

const HEADER = new RecordTable<Addressee>({ id: "header", title: "Header", mark: "H" }, [
  date("File date", ({ day }) => day),
  code("Receiving entity ID", 6, ({ plan }) => identifiersOf(plan, "plan-id")[0]),
  words("Receiving entity name", 25, ({ plan }) => plan.name),
  blank("Filler", 20),
]);

const DETAIL = new RecordTable<DexLine>(
  {
    id: "lines",
    title: "Service lines",
    mark: "S",
    note: "A line's latest record, in any file, says where it stands.",
  },
  [
    code("AHCCCS ID", 9, ({ claim }) =>
      isClientId(claim.encounter.member.id) ? "" : claim.encounter.member.id,
    ),
    code("CRN", 12, ({ claim }) => claim.crn),
    count("Line", 3, ({ number }) => number),
    counted(choice("Status", MEANINGS, ({ status }) => STATUSES[status].code)),
    code("Revenue code", 4, ({ line }) => line.revenueCode),
    code("Procedure", 5, ({ line }) => line.procedure),
    ...[0, 1, 2, 3].map((at) => code<DexLine>(`Modifier ${at + 1}`, 2, ({ line }) => line.modifiers[at])),
    blank("Filler", 16),
  ],
);

const DEX_TRAILER = new RecordTable<{ day: Day; details: number }>(
  { id: "trailer", title: "Trailer", mark: "T" },
  [
    date("File date", ({ day }) => day),
    count("All records", 12, ({ details }) => details + 2),
    count("Header records", 12, () => 1),
    count("Detail records", 12, ({ details }) => details),
    count("Trailer records", 12, () => 1),
    blank("Filler", 3),
  ],
);

function linesOf(claim: PostedClaim): DexLine[] {
  return claim.encounter.lines.map((line, at) => ({
    claim,
    number: at + 1,
    line,
    status: statusOf(claim.lines[at]!),
  }));
}

/** A pend is no outcome, so it is told only to take back one that was. A void is told by its original's lines. */
function recordsOf({ now, before }: ClaimChange): string[] {
  if (now.encounter.frequency === VOID) return [];
  const earlier = before ? linesOf(before) : [];
  return linesOf(now).flatMap((line, at) => {
    const was = earlier[at];
    if (line.status === "pended" && (was?.status ?? "pended") === "pended") return [];
    const record = DETAIL.write(line);
    return was && DETAIL.write(was) === record ? [] : record;
  });
}

export const DEX_FILE = flatKind({
  kind: "dex-supplemental",
  sign: begins(/H\d{8}.{0,31}\nS/),
  title: "Dex supplemental file",
  purpose:
    "The status and codes of each service line that has been adjudicated, or has changed, since the last one.",
  header: HEADER,
  details: [DETAIL],
  trailer: DEX_TRAILER,
});

export const DEX_MAILING: Mailing = {
  kinds: [DEX_FILE],
  schedule: MID_MONTH,
  ofClaims: true,
  async *write(addressee) {
    const details = detailsOf(() => addressee.changes(), recordsOf);
    if (!(await hasRecords(details))) return;
    const tally = new Tally(DEX_FILE.details);
    const trailer = (): string => DEX_TRAILER.write({ day: addressee.day, details: tally.records });
    const text = writeRecords(details, { header: HEADER.write(addressee), tally, trailer });
    yield { kind: DEX_FILE.kind, name: fileName(DEX_FILE.kind, addressee), text };
  },
};
