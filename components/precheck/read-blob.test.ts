import { createHash, randomBytes } from "node:crypto";
import { afterEach, expect, test, vi } from "vitest";
import { hashBeside } from "./hash-beside";
import { readBlob } from "./read-blob";

const BYTES = randomBytes(5_000_001);

afterEach(() => vi.unstubAllGlobals());

async function readAll(blob, start) {
  const chunks = [];
  for await (const chunk of readBlob(blob, start)) chunks.push(chunk);
  return Buffer.concat(chunks);
}

test.each([0, 1, 262_144, 5_000_000, 5_000_001])("a blob is read whole from byte %i", async (start) => {
  expect((await readAll(new Blob([BYTES]), start)).equals(BYTES.subarray(start))).toBe(true);
});

test("a reader that stops at the first chunk has nothing read ahead", async () => {
  const blob = new Blob([BYTES]);
  const slice = vi.spyOn(blob, "slice");
  for await (const chunk of readBlob(blob)) if (chunk) break;
  expect(slice.mock.calls).toEqual([[0, 262_144]]);
});

test.each([
  ["fails", () => Promise.reject(new Error("NotReadableError"))],
  ["comes back empty", async () => new ArrayBuffer(0)],
])("a read ahead that %s says that the file has changed", async (_, arrayBuffer) => {
  const blob = new Blob([BYTES]);
  const slice = (from, to) => (from > 500_000 ? { arrayBuffer } : blob.slice(from, to));
  await expect(readAll({ size: blob.size, slice })).rejects.toThrow("It was changed or moved");
});

test("a large file is still hashed where no worker starts", async () => {
  vi.stubGlobal(
    "Worker",
    class {
      terminate() {}
      postMessage() {
        this.onerror(new Event("error"));
      }
    },
  );
  expect(await hashBeside(new Blob([BYTES]))()).toBe(createHash("sha256").update(BYTES).digest("hex"));
});
