/** The records that lie differently in versions 5 and 6. */
import type { Field } from "@/lib/core/flat/layout";
import type { Position, SparseLayout } from "@/lib/core/flat/positions";
import { record, type Slot, Slots } from "./declare";
import { type Sum, sumsFrom } from "./layouts";

/** What every charge line has. A room's units are its days. */
type Common = "revenueCode" | "units" | "charge" | "nonCovered";
type Particular = "rate" | "procedure" | "modifier1" | "modifier2" | "date";

export type ChargeSlot = Slot<Common> & Partial<Slot<Particular>>;

export interface ChargeLayout {
  layout: SparseLayout<"type" | "sequence" | "claimId">;
  lines: Slots<Common>;
}

export type ChargeType = "50" | "60" | "61";

export interface Version {
  name: "5.0" | "6.0";
  /** As record 01 has it. */
  code: string;
  charges: Readonly<Record<ChargeType, ChargeLayout>>;
  totals: SparseLayout<"type" | "claimId" | "records" | "remarksFollow" | Sum>;
  /** Record 90's counts of the records from 2x to 8x, by their first digit. */
  counts: ReadonlyMap<string, Field>;
}

type Opening = Readonly<Record<"sequence" | "claimId", Position>>;

function charges(
  id: ChargeType,
  opening: Opening,
  width: number,
  first: Readonly<Record<Common, Position> & Partial<Record<Particular, Position>>>,
): ChargeLayout {
  const name = { 50: "Accommodations", 60: "Inpatient ancillaries", 61: "Outpatient services" }[id];
  const lines = new Slots<Common>(id, id === "50" ? 4 : 3, width, first);
  return { layout: record(id, name, { ...opening, ...lines.positions }), lines };
}

function rooms(opening: Opening, first: number, width: number): ChargeLayout {
  return charges("50", opening, width, {
    revenueCode: ["Revenue code", first, first + 3],
    rate: ["Daily rate", first + 4, first + 12, "number"],
    units: ["Days", first + 13, first + 16, "number"],
    ...amounts(first + 17),
  });
}

function service(
  first: number,
): Record<"revenueCode" | "procedure" | "modifier1" | "modifier2" | "units", Position> {
  return {
    revenueCode: ["Revenue code", first, first + 3],
    procedure: ["HCPCS code", first + 4, first + 8],
    modifier1: ["First modifier", first + 9, first + 10],
    modifier2: ["Second modifier", first + 11, first + 12],
    units: ["Units", first + 13, first + 19, "number"],
  };
}

function amounts(first: number): Record<"charge" | "nonCovered", Position> {
  return {
    charge: ["Charge", first, first + 9, "number"],
    nonCovered: ["Non-covered charge", first + 10, first + 19, "number"],
  };
}

/** `widths` are those of the count of all records, and then of each kind's. */
function totals(widths: readonly number[], remarks: number): Pick<Version, "totals" | "counts"> {
  let next = 25;
  const [records, ...ofKinds] = widths.map((width, index): Position => {
    next += width;
    return [
      index === 0 ? "Count of records" : `Count of ${index + 1}x records`,
      next - width,
      next - 1,
      "number",
    ];
  });
  const byDigit = ofKinds.map((position, index) => [String(index + 2), position] as const);
  const layout = record("90", "Claim totals", {
    ...Object.fromEntries(byDigit),
    claimId: ["Patient control number", 5, 24],
    records: records!,
    remarksFollow: ["Record 91 indicator", next, next],
    ...sumsFrom(next + 1, 10),
    remarks: ["Remarks", remarks, 192],
  });
  const fields: Readonly<Record<string, Field>> = layout.fields;
  return { totals: layout, counts: new Map(byDigit.map(([digit]) => [digit, fields[digit]!])) };
}

const OPENING_5: Opening = {
  sequence: ["Sequence number", 3, 4, "number"],
  claimId: ["Patient control number", 5, 24],
};
const OPENING_6: Opening = {
  sequence: ["Sequence number", 3, 5, "number"],
  claimId: ["Patient control number", 6, 25],
};

export const VERSION_5: Version = {
  name: "5.0",
  code: "050",
  charges: {
    50: rooms(OPENING_5, 25, 42),
    60: charges("60", OPENING_5, 56, { ...service(25), ...amounts(45) }),
    61: charges("61", OPENING_5, 56, { ...service(25), ...amounts(51), date: ["Service date", 71, 78] }),
  },
  ...totals([3, 2, 2, 2, 2, 2, 2, 2], 83),
};

export const VERSION_6: Version = {
  name: "6.0",
  code: "060",
  charges: {
    50: rooms(OPENING_6, 29, 41),
    60: charges("60", OPENING_6, 55, { ...service(28), ...amounts(48) }),
    61: charges("61", OPENING_6, 55, { ...service(28), ...amounts(54), date: ["Service date", 74, 81] }),
  },
  ...totals([4, 2, 2, 2, 3, 3, 2, 2], 88),
};

export const VERSIONS: readonly Version[] = [VERSION_5, VERSION_6];

export function isChargeType(type: string): type is ChargeType {
  return type === "50" || type === "60" || type === "61";
}
