import type { Field } from "@/lib/core/flat/layout";
import { check, type TestOptions } from "@/lib/core/x12/testing/check";
import { OHIO, PLAN } from "../../testing/files";
import {
  BATCH_HEADER,
  BATCH_TRAILER,
  CLAIM_DATA,
  CLAIM_TRAILER,
  FA0,
  FILE_HEADER,
  FILE_TRAILER,
  LAYOUTS,
  PATIENT,
  PAYER,
  SERVICE,
} from "../layouts";

export const AS_OF = "2026-12-15";
export const RECIPIENT = "910000000001";
/** Both pass Luhn's check. */
export const [CLINIC, DOCTOR] = ["0123455", "7654320"];

const SOUND = {
  CA0: PATIENT.record({
    lastName: "FENNELWICK",
    firstName: "ADA",
    birthDate: "19900412",
    sex: "F",
    provider: "7000001",
  }),
  DA0: PAYER.record({ source: "D", payerName: "SEDGEWATER", insuredId: RECIPIENT }),
  EA0: CLAIM_DATA.record({ diagnosis1: "J069", diagnosis2: "S9340" }),
  FA0: SERVICE.record({
    from: "20261102",
    to: "20261102",
    place: "11",
    procedure: "99213",
    charge: 8500,
    pointers: "12",
    units: 10,
    provider: DOCTOR,
    paid: 6000,
  }),
};

export function put(record: string, field: Pick<Field, "start" | "end">, text: string): string {
  return record.slice(0, field.start) + text.padEnd(field.end - field.start) + record.slice(field.end);
}

const count = (records: string[], start: string) =>
  records.filter((record) => record.startsWith(start)).length;

/** A claim with records of these types, numbered in order, and a trailer that counts them. */
export function claim(id: string, types = "CA0 DA0 EA0 FA0 FB0"): string[] {
  const records: string[] = [];
  for (const type of types.split(" ")) {
    const leader = type[0] === "D" ? "DA0" : type[0] >= "F" && "FA0";
    const sequence = leader ? String(count([...records, type], leader)).padStart(2, "0") : "";
    records.push(put(SOUND[type] ?? type.padEnd(320), { start: 3, end: 22 }, sequence.padEnd(2) + id));
  }
  const counts = Object.fromEntries([..."CDEFGH"].map((letter) => [letter, count(records, letter) % 100]));
  const lines = count(records, "FA0");
  const amounts = { charge: lines * 8500, payerPaid: lines * 6000, patientPaid: 0 };
  return [
    ...records,
    CLAIM_TRAILER.record({ patientNumber: id, records: records.length % 1000, ...counts, ...amounts }),
  ];
}

/** A file whose trailers count whatever its batches hold. */
export function fileOf(...batches: string[][]): string[] {
  const body = batches.flatMap((records, index) => {
    const number = index + 1;
    const counts = {
      records: records.length + 2,
      claims: count(records, "XA0"),
      lines: count(records, "FA0"),
    };
    return [
      BATCH_HEADER.record({ number, provider: CLINIC, organization: "TANSYMERE CLINIC" }),
      ...records,
      BATCH_TRAILER.record({ number, ...counts }),
    ];
  });
  return [
    FILE_HEADER.record({
      submitterId: "7000001",
      submissionType: "DISK",
      serial: "000041",
      submitterName: "SEDGEWATER",
      createdOn: "20261210",
      version: "00301",
      mode: "PROD",
    }),
    ...body,
    FILE_TRAILER.record({
      batches: batches.length,
      records: body.length,
      claims: count(body, "XA0"),
      lines: count(body, "FA0"),
    }),
  ];
}

/** Two batches. The second claim, which tests break, has lines 9 to 14. The YA0s are 15 and 23, and the ZA0 is 24. */
export function fileWith(second: string[] = claim("P2")): string[] {
  return fileOf([...claim("P1"), ...second], claim("P3"));
}

export const FILE = fileWith();

/** The file with another value in one field of a line. */
export function changed(line: number, key: string, text: string, file = FILE): string[] {
  const record = file[line - 1];
  return file.with(line - 1, put(record, LAYOUTS.get(record.slice(0, 3)).fields[key], text));
}

export function without(line: number, file = FILE): string[] {
  return file.toSpliced(line - 1, 1);
}

export function onDay(day: string, file = FILE): string[] {
  return file.map((record) =>
    record.startsWith("FA0") ? put(put(record, FA0.from, day), FA0.to, day) : record,
  );
}

export function checkNsf(file: string[] | string | Uint8Array, options?: TestOptions) {
  return check(Array.isArray(file) ? `${file.join("\n")}\n` : file, {
    program: OHIO,
    plan: PLAN,
    asOf: AS_OF,
    ...options,
  });
}

export function claimsIn(file: string[] | string, options?: TestOptions) {
  const claims = [];
  checkNsf(file, { ...options, listener: { record: ({ claim }) => claim && claims.push(claim) } });
  return claims;
}
