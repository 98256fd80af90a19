import type { SourceFormat, SourceRow } from "@/lib/core/source";
import { fetchJson } from "../shell/fetch-json";
import type { Source } from "../source/source";

/** The text of a file that the portal holds. */
export function storedSource(id: string, rows: number): Source {
  return {
    key: id,
    rows,
    format: () => fetchJson<SourceFormat>(`/api/portal/files/${id}/source/format`),
    async read(first, count) {
      const url = `/api/portal/files/${id}/source?first=${first}&count=${count}`;
      return (await fetchJson<{ items: SourceRow[] }>(url)).items;
    },
  };
}
