import { addressOf } from "../lists/address";

/** An edit's page. The program is needed only by a user of several. */
export function editHref(code: string, program?: string): string {
  return addressOf(`/edits/${encodeURIComponent(code)}`, { program });
}
