import { addressOf } from "../lists/address";

export const REQUESTS = "/pends/requests";
export const STATE_QUEUE = "/pends/state";

interface Keyed {
  crn: string;
  program: string;
}

export function requestHref({ id }: { id: string }): string {
  return `${REQUESTS}/${id}`;
}

export function newRequestHref({ crn, program }: Keyed, code: string, nth: number): string {
  return addressOf(`${REQUESTS}/new`, { crn, program, code, nth: nth > 1 ? String(nth) : undefined });
}

export function attachmentRoute({ id }: { id: string }): string {
  return `/api/portal/requests/${id}/attachment`;
}

export function stateCaseHref({ crn, program }: Keyed): string {
  return addressOf(`${STATE_QUEUE}/${crn}`, { program });
}
