export const IMPORTS_ROUTE = "/api/portal/reference/imports";

export function importHref(id: string): string {
  return `/reference/imports/${id}`;
}
