/** As 102-A2 has it: Telecommunication 5.1 or D.0. */
export type Version = "51" | "D0";
export type BatchVersion = "11" | "12";

export const VERSION_NAMES: Readonly<Record<Version | BatchVersion, string>> = {
  "11": "1.1",
  "12": "1.2",
  "51": "5.1",
  D0: "D.0",
};

/** A billing, a reversal and a rebill. */
export type TransactionCode = "B1" | "B2" | "B3";

/** An amount is signed and has two implied decimals; a quantity is unsigned and has three. */
export type Kind = "text" | "code" | "digits" | "date" | "time" | "amount" | "quantity";

/** What the tables say of a field. */
export interface Declared {
  /** As in the data dictionary: `402-D2`. Its last two characters are the field's ID in a file. */
  number: string;
  name: string;
  kind: Kind;
  /** The most characters that it can have, in 5.1 and in D.0. A field at a fixed position has that many. */
  width: Readonly<Record<Version, number>>;
  /** What each code means. */
  codes?: Readonly<Record<string, string>>;
  /** The reject code for when it is missing or invalid. */
  reject: string;
}

type Width = number | [in51: number, inD0: number];

/** A reject code that is not given is the field's own ID, as most are. */
function declare(kind: Kind, number: string, name: string, width: Width, reject?: string): Declared {
  const [in51, inD0] = typeof width === "number" ? [width, width] : width;
  return {
    number,
    name,
    kind,
    width: { "51": in51, D0: inD0 },
    codes: undefined,
    reject: reject ?? number.slice(-2),
  };
}

export function text(number: string, name: string, width: Width, reject?: string): Declared {
  return declare("text", number, name, width, reject);
}

export function digits(number: string, name: string, width: Width, reject?: string): Declared {
  return declare("digits", number, name, width, reject);
}

export function code(number: string, name: string, codes: Record<string, string>, reject?: string): Declared {
  return { ...declare("code", number, name, Object.keys(codes)[0]!.length, reject), codes };
}

export function date(number: string, name: string, reject?: string): Declared {
  return declare("date", number, name, 8, reject);
}

export function time(number: string, name: string, reject?: string): Declared {
  return declare("time", number, name, 4, reject);
}

export function amount(number: string, name: string, width: Width = 8, reject?: string): Declared {
  return declare("amount", number, name, width, reject);
}

export function quantity(number: string, name: string, reject?: string): Declared {
  return declare("quantity", number, name, 10, reject);
}
