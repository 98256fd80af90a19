import type { Day } from "@/lib/core/values/day";
import { addressOf } from "../lists/address";

/** The program is needed only by a user of several. A member has no such address, since none may hold member data. */
interface Context {
  program?: string;
  on?: Day;
}

export function codeHref(code: string, { program, on }: Context = {}): string {
  return addressOf("/look-up/codes", { search: code, on, program });
}

/** By NPI or state ID. */
export function providerHref(id: string, { program, on }: Context = {}): string {
  return addressOf("/look-up/providers", { search: id, on, program });
}
