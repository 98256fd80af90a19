import type { Edit } from "../edits/edit";
import { ENVELOPE } from "./edits/declared";
import { ETX, FIELD_SEPARATOR, STX } from "./layouts";

const RECORD = /^\x02(00|G1|99)/;
/** A header's fields, after whatever has taken the place of its STX. */
const HEADER = /^.{0,8}?00[TRE].{24}\d{19}[PT]1\d/s;
const REQUEST = /^\x02?\d{6}(51|D0)B[123]/;
const RESPONSE = /^\x02?(51|D0)B[123]\d[AR]/;

const BEFORE_FIRST = /^[\s\0]+|[\r\n]/g;

/** Whether a file is NCPDP, even in a form that will be refused. */
export function beginsLikeNcpdp(head: string): boolean {
  const start = head.replace(BEFORE_FIRST, "");
  return [RECORD, HEADER, REQUEST, RESPONSE].some((pattern) => pattern.test(start));
}

export interface Refusal {
  edit: Edit;
  message: string;
}

/** Why a file with this first record cannot be read, if it cannot. */
export function refusalOfFirst(text: string): Refusal | undefined {
  if (RESPONSE.test(text))
    return { edit: ENVELOPE.response, message: "The file is an NCPDP response, not a batch of claims." };
  const isHeader = HEADER.test(text);
  if (!isHeader && REQUEST.test(text)) {
    return {
      edit: ENVELOPE.notABatch,
      message: "The file is a bare NCPDP transmission, with no batch header or trailer around it.",
    };
  }
  if (/^\x0200[RE]/.test(text)) {
    return {
      edit: ENVELOPE.response,
      message: `The batch's transmission type is ${text[3]}: it is a response file, not a batch of claims (T).`,
    };
  }
  if (text.startsWith(STX) || (isHeader && text.endsWith(ETX))) return undefined;
  return isHeader
    ? {
        edit: ENVELOPE.stripped,
        message:
          "The control characters that begin and end each record (STX and ETX) have been removed or replaced, as an editor does.",
      }
    : { edit: ENVELOPE.notABatch, message: "The file does not begin with an NCPDP batch header." };
}

export function refusalOfFirstDetail(text: string): Refusal | undefined {
  if (text.includes(FIELD_SEPARATOR) || !text.includes("AM0")) return undefined;
  return {
    edit: ENVELOPE.stripped,
    message:
      "The control characters that separate a claim's fields (hex 1C) have been removed or replaced, as an editor does.",
  };
}
