import { pendWorkbook } from "@/components/bulk/workbook";
import type { PendSheet } from "@/lib/server/bulk/sheet/export";
import { downloadResponseOf } from "@/lib/server/http/responses";

export async function workbookResponse(sheet: PendSheet): Promise<Response> {
  const workbook = await pendWorkbook(sheet);
  async function* bytes(): AsyncIterable<Uint8Array> {
    yield new Uint8Array(await workbook.arrayBuffer());
  }
  return downloadResponseOf({ name: "pends.xlsx", bytes: bytes() }, workbook.type);
}
