import { everyMonthOn } from "@/lib/core/calendar/schedules";
import type { RecordTable } from "@/lib/core/flat/outgoing/records";
import type { FlatKind } from "@/lib/core/flat/outgoing/view";
import { detailsOf, hasRecords } from "@/lib/core/flat/outgoing/write";
import type { ClaimChange, Mailing, PostedClaim } from "@/lib/core/mailing";
import { acceptedLines } from "@/lib/core/responses/accepted-lines";
import { claimTypeOf } from "../claim-type";
import { fileSuffix } from "../file-suffix";
import type { IllinoisSettings } from "../settings";
import { type Extract, extractKind, extractOf } from "./frame";
import * as layouts from "./monthly-layouts";
import type { AcceptedClaim } from "./monthly-layouts";

const [ADJUSTMENTS, CONTROL] = ["EDWADJST", "EDWCNTRL"];

interface MonthlyFile {
  kind: FlatKind;
  /** The middle of its name. */
  qualifier: string;
  recordsOf(change: ClaimChange, settings: IllinoisSettings): string[];
}

/** One side of a change, if any of it is accepted, and unless the change has left all that is accepted as it was. */
function accepted({ now, before, receivedOn }: ClaimChange, claim: PostedClaim | undefined): AcceptedClaim[] {
  const lines = acceptedLines(claim);
  if (!claim || lines.length === 0) return [];
  const content = (each: PostedClaim): string =>
    JSON.stringify([each.encounter, acceptedLines(each).map(({ number }) => number)]);
  return before && content(before) === content(now) ? [] : [{ claim, lines, receivedOn }];
}

/** A file of the claims that are newly accepted, or of one of their parts. */
function ofAccepted<Item>(
  [qualifier, id, title, purpose]: [string, string, string, string],
  table: RecordTable<Item>,
  itemsOf: (accepted: AcceptedClaim, settings: IllinoisSettings) => Item[],
): MonthlyFile {
  return {
    kind: extractKind([`${id}-extract`, qualifier], title, purpose, table),
    qualifier,
    recordsOf: (change, settings) =>
      accepted(change, change.now).flatMap((claim) =>
        itemsOf(claim, settings).map((item) => table.write(item)),
      ),
  };
}

function isPharmacy({ claim }: AcceptedClaim): boolean {
  return claim.encounter.form === "pharmacy";
}

export const MONTHLY_FILES: readonly MonthlyFile[] = [
  ofAccepted(
    [
      "EDWCLAMS",
      "medical",
      "Medical claims extract",
      "The professional, institutional and dental claims accepted since the last extracts.",
    ],
    layouts.MEDICAL,
    (each, settings) =>
      isPharmacy(each) ? [] : [{ ...each, claimType: claimTypeOf(each.claim.encounter, settings) }],
  ),
  ofAccepted(
    [
      "EDWPHARM",
      "pharmacy",
      "Pharmacy claims extract",
      "The pharmacy claims accepted since the last extracts.",
    ],
    layouts.PHARMACY,
    (each) => (isPharmacy(each) ? [{ ...each, fill: each.claim.encounter.prescription }] : []),
  ),
  ofAccepted(
    [
      "EDWDIAGN",
      "diagnosis",
      "Diagnosis extract",
      "The diagnoses of the month's claims, each claim's principal one first.",
    ],
    layouts.DIAGNOSES,
    ({ claim }) => claim.encounter.diagnoses.map((diagnosis, at) => ({ claim, number: at + 1, diagnosis })),
  ),
  ofAccepted(
    [
      "EDWPROCE",
      "procedure",
      "Procedure code extract",
      "The ICD procedures of the month's institutional claims.",
    ],
    layouts.PROCEDURES,
    ({ claim }) =>
      claim.encounter.facility?.procedures.map((procedure, at) => ({ claim, number: at + 1, procedure })) ??
      [],
  ),
  ofAccepted(
    [
      "EDWREVEN",
      "revenue",
      "Revenue code extract",
      "The accepted lines of the month's institutional claims.",
    ],
    layouts.REVENUE,
    ({ claim, lines }) => (claim.encounter.facility ? lines.map((line) => ({ claim, ...line })) : []),
  ),
  ofAccepted(
    [
      "EDWINSTI",
      "institutional",
      "Institutional claims extract",
      "The stay or visit of each of the month's institutional claims.",
    ],
    layouts.INSTITUTIONAL,
    (each) => (each.claim.encounter.facility ? [{ ...each, facility: each.claim.encounter.facility }] : []),
  ),
  ofAccepted(
    [
      "EDWSNIPS",
      "nips",
      "NIPS extract",
      "Non-institutional provider services: the accepted lines of the month's professional and dental claims.",
    ],
    layouts.NIPS,
    (each) =>
      isPharmacy(each) || each.claim.encounter.facility
        ? []
        : each.lines.map((line) => ({ claim: each.claim, ...line })),
  ),
  ofAccepted(
    ["EDWCOMPD", "compound", "Compound drugs extract", "The ingredients of the month's compounds."],
    layouts.INGREDIENTS,
    ({ claim }) =>
      claim.encounter.prescription?.ingredients?.map((ingredient, at) => ({
        claim,
        number: at + 1,
        ingredient,
      })) ?? [],
  ),
  {
    kind: extractKind(
      ["adjustment-extract", ADJUSTMENTS],
      "Adjustment extract",
      "Takes back claims of earlier months that have been voided or changed. Apply it before the month's other extracts.",
      layouts.ADJUSTMENTS,
    ),
    qualifier: ADJUSTMENTS,
    recordsOf: (change) =>
      accepted(change, change.before).map((claim) => layouts.ADJUSTMENTS.write({ ...change, ...claim })),
  },
];

export const CONTROL_FILE = extractKind(
  ["extract-control", CONTROL],
  "Extracts' control file",
  "The name, count and totals of each of the month's extracts, to check a load against.",
  layouts.FILES,
);

export function monthlyExtracts(settings: IllinoisSettings): Mailing {
  return {
    kinds: [CONTROL_FILE, ...MONTHLY_FILES.map(({ kind }) => kind)],
    title: "Monthly extracts",
    schedule: everyMonthOn(5),
    ofClaims: true,
    async *write(addressee) {
      const changes = (): AsyncIterable<ClaimChange[]> => addressee.changes();
      const any = detailsOf(changes, (change) =>
        MONTHLY_FILES.flatMap((file) => file.recordsOf(change, settings)),
      );
      if (!(await hasRecords(any))) return;

      const nameOf = (qualifier: string): string => `AIDP.${qualifier}.${fileSuffix(addressee.plan)}`;
      const extracts: Extract[] = MONTHLY_FILES.map(({ kind, qualifier, recordsOf }) =>
        extractOf(
          kind,
          nameOf(qualifier),
          addressee,
          detailsOf(changes, (change) => recordsOf(change, settings)),
        ),
      );
      yield* extracts;
      yield extractOf(CONTROL_FILE, nameOf(CONTROL), addressee, async function* () {
        yield extracts.map((extract) => layouts.FILES.write(extract));
      });
    },
  };
}
