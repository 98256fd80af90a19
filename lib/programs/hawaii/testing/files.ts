import type { CheckedRecord } from "@/lib/core/file-type";
import { check, type TestOptions } from "@/lib/core/x12/testing/check";
import { loadProgram } from "@/lib/programs";
import { DETAIL, FILE_HEADER, FILE_TRAILER, HEADER } from "../layouts";

export const HAWAII = await loadProgram("hawaii");
export const AS_OF = "2026-12-15";

export type Header = Parameters<typeof HEADER.write>[0];
export type Detail = Parameters<typeof DETAIL.write>[0];

/** An encounter's records. A detail repeats what its header has of the fields that they share. */
export interface Records {
  header: Header;
  details: Detail[];
}

const BILL: Header = {
  from: "20261102",
  to: "20261102",
  facilityType: "1",
  billClass: "3",
  frequency: "1",
  procedure: "8903",
};

const KINDS = {
  I: [
    {
      ...BILL,
      billClass: "1",
      to: "20261105",
      patientStatus: "01",
      admissionType: "2",
      admissionDate: "20261102",
      dischargeDate: "20261105",
      coveredDays: 3,
    },
    { recordType: "I", revenueCode: "0120", to: "20261105", units: 3 },
  ],
  O: [BILL, { recordType: "O", revenueCode: "0510", procedure: "G0463" }],
  D: [{}, { recordType: "D", ndc: "99871110030", daysSupply: 30 }],
  M: [{}, { recordType: "M", diagnosis1: "J069", placeOfService: "11", procedure: "99213" }],
  dental: [
    { diagnosis: "525" },
    {
      recordType: "M",
      serviceType: "D",
      placeOfService: "11",
      dentalCode: "D2391",
      tooth: "30",
      surface1: "O",
    },
  ],
} satisfies Record<string, [Header, Detail]>;

export type Kind = keyof typeof KINDS;

/** A sound encounter of one detail, or of as many as are given, with these changes. */
export function encounter(kind: Kind, header: Header = {}, ...details: Detail[]): Records {
  const changes = details.length > 0 ? details : [{}];
  return {
    header: {
      billingProvider: "00410001",
      birthDate: "19840312",
      sex: "F",
      diagnosis: "J069",
      billed: 10_000 * changes.length,
      paid: 6000 * changes.length,
      copayment: 0,
      ...KINDS[kind][0],
      ...header,
    },
    details: changes.map((change) => ({
      renderingProvider: "00410002",
      referringProvider: "00410003",
      location: "A",
      serviceType: "M",
      from: "20261102",
      to: "20261102",
      units: 1,
      paymentMethod: "F",
      billed: 10_000,
      paid: 6000,
      thirdParty: "N",
      ...KINDS[kind][1],
      ...change,
    })),
  };
}

/** Each encounter has an ID and a member of its own, unless it says otherwise. */
export function linesOf(encounters: Records[]): string[] {
  const lines = encounters.flatMap(({ header, details }, index) => {
    const {
      planId = "REEFWD",
      recordId = `E${index + 1}`,
      transaction = "N",
      receivedOn = "20261120",
      memberId = String(index + 1).padStart(10, "0"),
      planClaimId = "C77",
      originalId,
    } = header;
    const shared = { planId, recordId, transaction, receivedOn, memberId, planClaimId, originalId };
    return [
      HEADER.write({ detailNumber: 0, recordType: "H", ...shared, ...header }),
      ...details.map((detail, line) => DETAIL.write({ detailNumber: line + 1, ...shared, ...detail })),
    ];
  });
  return framed(lines);
}

export function framed(records: string[]): string[] {
  return [
    FILE_HEADER.write({ planId: "REEFWD", date: "20261214", fileType: "EN" }),
    ...records,
    FILE_TRAILER.write({ mark: "ZZZZZZ", date: "20261214", count: records.length + 2 }),
  ];
}

export function sound(count: number): Records[] {
  const kinds = Object.keys(KINDS) as Kind[];
  return Array.from({ length: count }, (_, index) => encounter(kinds[index % kinds.length]));
}

export function checkText(file: string | Uint8Array, options: TestOptions = {}) {
  const records: CheckedRecord[] = [];
  const notes: unknown[] = [];
  const listener = {
    record: (record) => records.push(record),
    note: (note) => notes.push(note),
    ...options.listener,
  };
  const report = check(file, { program: HAWAII, asOf: AS_OF, ...options, listener });
  const faults = report.findings.map(({ code, line, field }) =>
    [code, line, field].filter(Boolean).join(" "),
  );
  return { ...report, faults, records, notes };
}

export function checkLines(lines: string[], options?: TestOptions) {
  return checkText(`${lines.join("\n")}\n`, options);
}

export function checkEncounters(encounters: Records[], options?: TestOptions) {
  return checkLines(linesOf(encounters), options);
}
