import type { Contact } from "../../tracking/assignment";
import { Fault, type Field, type Read } from "../table/field";
import { quoted } from "../table/sheet";
import { AS_TEXT, identifier, words } from "../table/words";
import { shaped } from "./values";

const state = shaped("a state's two letters", (code) => /^[A-Z]{2}$/.test(code));

const zip: Read<string> = (text, type, file) => {
  const digits = identifier(text, type, file).replace(/^(\d{5})[- ](?=\d{4}$)/, "$1");
  if (/^\d{5}(\d{4})?$/.test(digits)) return digits;
  const short = /^[1-9]\d{2,7}$/.test(digits) ? ` It may have lost leading zeros. ${AS_TEXT}` : "";
  throw new Fault(`${quoted(text)} is not a ZIP code, which has five or nine digits.${short}`);
};

const phone: Read<string> = (text, type, file) => {
  const written = identifier(text, type, file).replace(/[ ().-]/g, "");
  const digits = /^(?:\+?1)?([2-9]\d{9})$/.exec(written)?.[1];
  if (!digits) throw new Fault(`${quoted(text)} is not a phone number of ten digits, with its area code.`);
  return digits;
};

const PARTS: Record<keyof Contact, [headings: string[], read: Read<string>, form: string]> = {
  address1: [["address 1", "address line 1", "address", "street"], words, "street address"],
  address2: [["address 2", "address line 2"], words, "apartment, suite or floor"],
  city: [["city"], words, "city"],
  state: [["state"], state, "state, as two letters"],
  zip: [["ZIP", "ZIP code"], zip, "ZIP code, of five or nine digits"],
  phone: [["phone", "phone number"], phone, "phone number, of ten digits"],
};

export const CONTACT_PARTS = Object.keys(PARTS) as (keyof Contact)[];

type ContactFields<Whose extends string> = Record<`${Whose} ${keyof Contact}`, Field<string>>;

/** The columns of one address, such as "Member city". Each of `prefixes` may stand in the place of `whose`. */
export function contactFields<Whose extends string>(
  whose: Whose,
  owner: string,
  prefixes: readonly string[],
): ContactFields<Whose> {
  const fields = CONTACT_PARTS.map((part) => {
    const [names, read, form] = PARTS[part];
    const [heading, ...aliases] = [whose, ...prefixes].flatMap((prefix) =>
      names.map((name) => `${prefix} ${name}`.trim()),
    );
    return [`${whose} ${part}`, { heading, aliases, read, meaning: `The ${owner}'s ${form}.` }];
  });
  return Object.fromEntries(fields) as ContactFields<Whose>;
}

export function contactIn<Whose extends string>(
  whose: Whose,
  cells: Partial<Record<`${NoInfer<Whose>} ${keyof Contact}`, string>>,
): Contact {
  const parts = CONTACT_PARTS.map((part) => [part, cells[`${whose} ${part}`]]);
  return Object.fromEntries(parts.filter(([, value]) => value !== undefined)) as Contact;
}
