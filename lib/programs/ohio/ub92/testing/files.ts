/** Writes files by the format's own column numbers, and so apart from the layouts that are under test. */
import { check, type TestOptions } from "@/lib/core/x12/testing/check";
import { OHIO } from "../../testing/files";

const PLAN = {
  name: "Sedgewater Health Plan",
  identifiers: [
    { kind: "plan-id" as const, value: "7000001" },
    { kind: "tax-id" as const, value: "970000001" },
  ],
  certifiers: [],
};

export const CRN = "260000000017";

/** Each value at its column, from 1. */
export function put(record: string, values: Record<number, string>): string {
  return Object.entries(values).reduce(
    (text, [column, value]) => text.slice(0, +column - 1) + value + text.slice(+column - 1 + value.length),
    record.padEnd(192),
  );
}

/** A negative one has its sign on its last digit. */
export function digits(value: number, width: number): string {
  const text = String(Math.abs(value)).padStart(width, "0");
  return value < 0 ? text.slice(0, -1) + "}JKLMNOPQR"[+text.at(-1)] : text;
}

const sums = (width: number, rooms: number, others: number) =>
  [rooms, 0, others, 0].map((each) => digits(each, width)).join("");

type Line = [revenueCode: string, charge: number, service?: string];

function charges(version: number, type: string, id: string, lines: Line[]): string[] {
  const starts =
    type === "50"
      ? version === 5
        ? [25, 67, 109, 151]
        : [29, 70, 111, 152]
      : version === 5
        ? [25, 81, 137]
        : [28, 83, 138];
  const slot = ([revenueCode, charge, service = ""]: Line) => {
    const amounts = digits(charge, 10) + digits(0, 10);
    if (type === "50") return `${revenueCode}${digits(charge / 2, 9)}0002${amounts}`;
    return `${revenueCode}${service.padEnd(9)}0000001${type === "60" ? amounts : `      ${amounts}20260511`}`;
  };
  return Array.from({ length: Math.ceil(lines.length / starts.length) }, (_, index) => {
    const held = lines.slice(index * starts.length, (index + 1) * starts.length);
    return put(
      type + digits(index + 1, version - 3) + id,
      Object.fromEntries(held.map((line, at) => [starts[at], slot(line)])),
    );
  });
}

const ROOMS: Line[] = [["0120", 200_000]];
const ANCILLARIES: Line[] = [
  ["0250", 1100],
  ["0300", 2200],
  ["0320", 3300],
  ["0410", 4400],
];
const SERVICES: Line[] = [
  ["0450", 40_000, "9928325"],
  ["0305", 2550, "85025"],
];

export interface Design {
  version?: number;
  billType?: string;
  rooms?: Line[];
  others?: Line[];
  /** Records from their third column on, by type. They go in their place, and are counted. */
  more?: [type: string, values: Record<number, string>][];
}

export function claim(id: string, design: Design = {}) {
  const { version = 6, billType = "111", more = [] } = design;
  const isStay = billType.startsWith("11");
  const { rooms = isStay ? ROOMS : [], others = isStay ? ANCILLARIES : SERVICES } = design;
  const dates = isStay ? { 123: "20260510", 133: "2026051020260512" } : { 133: "2026051120260511" };
  const records = [
    put(`20  ${id}`, {
      25: "FENWICKE",
      45: "ORLA",
      54: "TF19800214",
      65: "21",
      ...dates,
      149: "01",
      173: "MR77",
    }),
    put(`3001${id}`, {
      25: "D7000001",
      35: "910000000001",
      56: "SEDGEWATER",
      147: isStay ? "002" : "000",
      173: "0000030000",
    }),
    put(`4001${id}`, { 25: billType }),
    ...charges(version, "50", id, rooms),
    ...charges(version, isStay ? "60" : "61", id, others),
    put(`7001${id}`, { 25: "J189", 31: "E119", 169: isStay ? "R0602" : "" }),
    put(`8001${id}`, { 25: "SL35001234", 91: "HARROWDENE      PIA" }),
    ...more.map(([type, values]) => put(type.padEnd(4) + id, values)),
  ].sort((a, b) => +a[0] - +b[0]);
  const total = (lines: Line[]) =>
    lines.reduce((all, [code, charge]) => all + (code === "0001" ? 0 : charge), 0);
  const counts = [..."2345678"].map((digit) =>
    digits(
      records.filter(([first]) => first === digit).length,
      version === 6 && "56".includes(digit) ? 3 : 2,
    ),
  );
  const trailer = put(`90  ${id}`, {
    25: `${digits(records.length, version - 2)}${counts.join("")}0${sums(10, total(rooms), total(others))}`,
  });
  return { billType, records: [...records, trailer], rooms: total(rooms), others: total(others) };
}

type Claim = ReturnType<typeof claim>;

export function fileOf(batches: Claim[][], version = 6): string[] {
  const totals = (width: number, claims: Claim[]) =>
    sums(width, ...["rooms", "others"].map((key) => claims.reduce((all, each) => all + each[key], 0)));
  return [
    put("010970000001", { 47: "SEDGEWATER", 136: "0000042PROD", 163: "7000001", 190: `0${version}0` }),
    ...batches.flatMap((claims, index) => [
      put(`10${claims[0].billType}${digits(index + 1, 2)}0970000555`, {
        35: "0123456",
        97: "TARNMOOR HOSPITAL",
      }),
      ...claims.flatMap(({ records }) => records),
      put("950970000555", { 25: digits(claims.length, 6), 37: totals(12, claims) }),
    ]),
    put("990970000001", { 22: digits(batches.length, 4) + totals(13, batches.flat()) }),
  ];
}

/**
 * Two stays and a visit. The second stay, which tests break, has lines 12 to 20: 20, 30, 40, 50, 60, 60, 70, 80 and 90.
 * Its batch ends on line 21. The visit has lines 23 to 29, with its 61 on 26, and the file ends on line 31.
 */
export function fileWith(second: Design = {}, version = 6): string[] {
  return fileOf(
    [
      [claim("A1", { version }), claim("A2", { version, ...second })],
      [claim("A3", { version, billType: "131" })],
    ],
    version,
  );
}

export const FILE = fileWith();

export function changed(line: number, values: Record<number, string>, file = FILE): string[] {
  return file.with(line - 1, put(file[line - 1], values));
}

export function without(line: number, file = FILE): string[] {
  return file.toSpliced(line - 1, 1);
}

export function checkUb92(file: string[] | string | Uint8Array, options?: TestOptions) {
  return check(Array.isArray(file) ? `${file.join("\n")}\n` : file, {
    program: OHIO,
    plan: PLAN,
    asOf: "2026-06-15",
    ...options,
  });
}

export function claimsIn(file: string[] | string | Uint8Array, options?: TestOptions) {
  const claims = [];
  checkUb92(file, { ...options, listener: { record: ({ claim }) => claim && claims.push(claim) } });
  return claims;
}
