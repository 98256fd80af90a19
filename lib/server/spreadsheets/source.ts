import type { ByteSource } from "@/lib/core/spreadsheets/source";
import { store } from "../storage/store";

export function storedSource(key: string, size: number): ByteSource {
  return { size, read: (range) => store().read(key, range?.start, range?.end) };
}
