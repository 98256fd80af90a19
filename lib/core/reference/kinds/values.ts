import type { CodeRange } from "../../encounter/reference";
import { isModifierShape, isProcedureShape } from "../../values/codes";
import { isNpi } from "../../values/npi";
import type { ImportContext } from "../kind";
import { Fault, type Read } from "../table/field";
import { wholeNumber } from "../table/numbers";
import { quoted } from "../table/sheet";
import { AS_TEXT, identifier, oneOf } from "../table/words";

/** Readers of the codes and numbers that several kinds have. */

/** One of the state's own codes, such as a rate cell. */
export const stateCode: Read<string> = (...cell) => identifier(...cell);

export const capitals: Read<string> = (...cell) => identifier(...cell).toUpperCase();

/** `digits` is the length of a code that is all digits, so that a shorter one can be explained. */
export function shaped(what: string, fits: (code: string) => boolean, digits = 0): Read<string> {
  return (text, type, file) => {
    const code = capitals(text, type, file);
    if (fits(code)) return code;
    const short = /^[1-9]\d*$/.test(code) && code.length < digits;
    throw new Fault(
      `${quoted(text)} is not ${what}.${short ? ` It may have lost leading zeros. ${AS_TEXT}` : ""}`,
    );
  };
}

/** For a code that people also write without its first zero, which leaves one reading. */
function padded(digits: number, read: Read<string>): Read<string> {
  return (text, type, file) =>
    read(text.length === digits - 1 && /^\d+$/.test(text) ? `0${text}` : text, type, file);
}

export const procedure = shaped("a procedure code, which has five characters", isProcedureShape, 5);
export const modifier = shaped("a modifier, which has two characters", isModifierShape);
export const place = padded(2, shaped("a place of service, which has two characters", isModifierShape));
export const revenueCode = padded(
  4,
  shaped("a revenue code, which has four digits", (code) => /^\d{4}$/.test(code), 4),
);

/** A procedure or a revenue code. Only their lengths tell them apart, so neither may lack a zero. */
export const service: Read<string> = (text, type, file) => {
  if (/^[1-9]\d\d$/.test(text)) {
    throw new Fault(
      `${quoted(text)} could be revenue code 0${text} or procedure 00${text}. Write its leading zeros.`,
    );
  }
  return (text.length === 4 ? revenueCode : procedure)(text, type, file);
};

/** Eleven digits, from FDA's ten with their hyphens. Nothing shows where ten bare digits lack their zero. */
export function elevenDigitNdc(text: string): string | undefined {
  if (/^\d{11}$/.test(text)) return text;
  const parts = /^(\d{4,5})-(\d{3,4})-(\d\d?)$/.exec(text);
  if (!parts || text.length < 12) return undefined;
  return parts[1]!.padStart(5, "0") + parts[2]!.padStart(4, "0") + parts[3]!.padStart(2, "0");
}

const claimNdc = shaped(
  "an NDC, which has 11 digits, or 10 with hyphens",
  (code) => /^\d{11}$/.test(code),
  11,
);
export const ndc: Read<string> = (text, type, file) => claimNdc(elevenDigitNdc(text) ?? text, type, file);

/** An ICD code without its point. A number has lost any zeros at either end: 003.0 and 3 are the same to it. */
export function icdCode(what: string, fits: (code: string) => boolean, digitsBeforePoint = 3): Read<string> {
  const read = shaped(what, fits);
  return (text, type, file) => {
    const before = text.split(".")[0]!;
    if (type === "number" || (/^\d+$/.test(before) && before.length < digitsBeforePoint))
      throw new Fault(`${quoted(text)} has been taken for a number, so it may have lost zeros. ${AS_TEXT}`);
    return read(text.replace(".", ""), type, file);
  };
}

export function rangeOf(read: Read<string>): Read<CodeRange> {
  return (text, type, file) => {
    if (type === "date") read(text, type, file);
    const [first, last = first, extra] = text.split("-").map((code) => code && read(code, type, file));
    if (!first || !last || extra !== undefined || first.length !== last.length || last < first)
      throw new Fault(
        `${quoted(text)} is not a range, which runs from a code to a later one of the same kind.`,
      );
    return { first, last };
  };
}

export const npi: Read<string> = (text, type, file) => {
  const digits = identifier(text, type, file);
  if (!/^\d{10}$/.test(digits)) throw new Fault(`${quoted(text)} is not an NPI, which has ten digits.`);
  if (!isNpi(digits))
    throw new Fault(`${quoted(text)} fails the NPI's check digit, so one of its digits is wrong.`);
  return digits;
};

export const sex = oneOf({ F: ["female"], M: ["male"], U: ["unknown", "x"] });

const OLDEST = 999;

export const age: Read<number> = (text, type, file) => {
  const years = wholeNumber(text, type, file);
  if (years > OLDEST) throw new Fault(`${quoted(text)} is not an age in years.`);
  return years;
};

function knownId(id: string, ids: ReadonlySet<string>, whose: string, heading: string): string {
  if (ids.has(id)) return id;
  const meant = [...ids].find((each) => each.replace(/^0+/, "") === id);
  throw new Fault(
    meant
      ? `No ${whose} has the ID ${quoted(id)}. It looks like ${meant} without its leading zeros. ${AS_TEXT}`
      : `No ${whose} of this program has the ID ${quoted(id)}.`,
    heading,
  );
}

export function knownPlan(planId: string, heading: string, { planIds }: ImportContext): string {
  return knownId(planId, planIds, "plan", heading);
}

export function knownProvider(id: string, heading: string, { providerIds }: ImportContext): string {
  return knownId(id, providerIds ?? new Set(), "provider partner", heading);
}
