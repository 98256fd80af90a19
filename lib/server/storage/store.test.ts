import { createHash } from "node:crypto";
import { once } from "node:events";
import { mkdtemp, open, readdir, rename, rm } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { S3 } from "@aws-sdk/client-s3";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { encryptWith, heldKeys, newKey } from "../keys/ring";
import { needs } from "../testing/programs";
import { NotStored, Superseded } from "./backend";
import { DiskBackend } from "./disk";
import { FRAME_BYTES, HEADER_BYTES, rawBytes } from "./frames";
import { hold, keptFor, release } from "./holds";
import { S3Backend } from "./s3/backend";
import { PART_BYTES } from "./s3/draft";
import { Store } from "./store";
import { releasedObject } from "./testing/released";
import { startSeaweed } from "./testing/seaweed";
import { storeVariables } from "./variables";
import { writeRaw } from "./writer";

const STRIDE = FRAME_BYTES + 16;
const NOISE = createHash("shake128", { outputLength: 2 * PART_BYTES + 9 })
  .update("seed")
  .digest();
const noise = (length) => NOISE.subarray(0, length);
const all = async (items) => {
  const found = [];
  for await (const item of items) found.push(item);
  return found;
};

function bucketStore(variables) {
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  return new Store(new S3Backend(storeVariables()));
}

beforeAll(() => {
  vi.stubEnv("PORTICO_KEYS", newKey());
  encryptWith(heldKeys()[0].id);
});

async function onDisk() {
  const folder = await mkdtemp(join(tmpdir(), "portico-"));
  const root = join(folder, "files");
  const backend = new DiskBackend(root);
  await backend.prepare();
  return {
    store: new Store(backend),
    drafts: async () => (await readdir(join(root, ".drafts"))).length,
    takeAway: () => rename(root, `${root}-away`),
    remove: () => rm(folder, { recursive: true }),
  };
}

async function inBucket() {
  const seaweed = await startSeaweed();
  const given = await seaweed.newBucket();
  const s3 = new S3({
    endpoint: given.PORTICO_S3_ENDPOINT,
    region: "us-east-1",
    forcePathStyle: true,
    credentials: {
      accessKeyId: given.PORTICO_S3_ACCESS_KEY_ID,
      secretAccessKey: given.PORTICO_S3_SECRET_ACCESS_KEY,
    },
  });
  return {
    given,
    store: bucketStore({ ...given, PORTICO_S3_PREFIX: "some/where" }),
    drafts: async () =>
      (await s3.listMultipartUploads({ Bucket: given.PORTICO_S3_BUCKET })).Uploads?.length ?? 0,
    takeAway: seaweed.stop,
    remove: seaweed.remove,
  };
}

describe.each([["disk", onDisk], ...(needs("weed") ? [["S3", inBucket]] : [])])("on %s", (kind, start) => {
  let place;
  let store;
  beforeAll(async () => void ({ store } = place = await start()), 120_000);
  afterAll(() => place.remove());

  const read = (key, start?, end?) => buffer(store.read(key, start, end));
  const putRaw = async (key, ...parts) => writeRaw(await store.backend.create(key), parts);
  async function raw(key) {
    const object = await store.backend.open(key);
    return buffer(rawBytes(object)).finally(object.close);
  }

  test.each([0, 1, FRAME_BYTES - 1, FRAME_BYTES, FRAME_BYTES + 1, PART_BYTES - 180, NOISE.length])(
    "keeps %i bytes",
    async (size) => {
      const bytes = noise(size);
      const stored = await store.write("sizes/a", [bytes.subarray(0, 7), bytes.subarray(7)]);
      expect(stored).toEqual({ size, sha256: createHash("sha256").update(bytes).digest("hex") });
      expect(await store.size("sizes/a")).toBe(size);
      expect((await read("sizes/a")).equals(bytes)).toBe(true);
    },
  );

  test("reads any range, across frames and past the end", async () => {
    const bytes = noise(2 * FRAME_BYTES + 2);
    await store.write("range", [bytes]);
    const nearEdge = fc
      .tuple(fc.nat(3), fc.integer({ min: -3, max: 3 }))
      .map(([n, by]) => Math.max(0, n * FRAME_BYTES + by));
    const offset = fc.oneof(nearEdge, fc.nat(bytes.length));
    await fc.assert(
      fc.asyncProperty(offset, offset, async (start, end) =>
        (await read("range", start, end)).equals(bytes.subarray(start, end)),
      ),
      { seed: 1, numRuns: 40 },
    );
  });

  test("reads the released format", async () => {
    // The last four bytes are the CRC-32 of "123456789", the standard's check value.
    const released = "PORTICO\0\x01\x01\x00\x10\x00\x10\x00\x00123456789\xcb\xf4\x39\x26";
    expect(releasedObject(Buffer.from("123456789")).toString("latin1")).toBe(released);
    const bytes = noise(FRAME_BYTES + 9);
    await putRaw("released", releasedObject(bytes));
    expect((await read("released")).equals(bytes)).toBe(true);
    await putRaw("released", Buffer.from(released.replace("5", "6"), "latin1"));
    await expect(read("released")).rejects.toThrow("frame 1 has changed");
  });

  test("stores nothing in the clear, and nothing twice alike", async () => {
    const text = Buffer.from("NM1*IL*1*".repeat(9));
    await store.write("clear", [text]);
    const first = await raw("clear");
    await store.write("clear", [text]);
    expect(first.includes("NM1*IL")).toBe(false);
    expect((await raw("clear")).subarray(HEADER_BYTES)).not.toEqual(first.subarray(HEADER_BYTES));
  });

  test("refuses an object that was changed, reordered, cut or swapped", async () => {
    for (const key of ["whole", "other"]) await store.write(key, [noise(2 * FRAME_BYTES)]);
    const [whole, other] = [await raw("whole"), await raw("other")];
    const head = whole.subarray(0, HEADER_BYTES);
    const frame = (of, n) => of.subarray(HEADER_BYTES + n * STRIDE, HEADER_BYTES + (n + 1) * STRIDE);
    const flipped = (at) => [whole.subarray(0, at), Buffer.of(whole[at] ^ 4), whole.subarray(at + 1)];
    for (const [parts, message] of [
      [flipped(0), "Portico did not write it"],
      [flipped(8), "a newer release wrote it"],
      [flipped(15), "its end is missing"],
      [flipped(20), "is not in PORTICO_KEYS"],
      [flipped(40), "its header has changed"],
      [flipped(HEADER_BYTES + STRIDE + 5), "frame 2 has changed"],
      [[head, frame(whole, 1), frame(whole, 0), frame(whole, 2)], "frame 1 has changed"],
      [[head, frame(whole, 0)], "its end is missing"],
      [[head, frame(whole, 0), frame(whole, 2)], "frame 2 has changed"],
      [[head, frame(whole, 0), frame(other, 1), frame(whole, 2)], "frame 2 has changed"],
      [[other], "is another file's"],
    ]) {
      await putRaw("whole", ...parts);
      await expect(read("whole")).rejects.toThrow(message);
    }
  });

  test("a write that fails leaves the key as it was, and no draft", async () => {
    await store.write("cut", [Buffer.from("first")]);
    function* failing() {
      yield noise(PART_BYTES + FRAME_BYTES);
      throw new Error("cut");
    }
    await expect(store.write("cut", failing())).rejects.toThrow("cut");
    expect(String(await read("cut"))).toBe("first");
    expect(await place.drafts()).toBe(0);
  });

  test("replaces only the version that was read", async () => {
    await store.write("version", [Buffer.from("first")]);
    const { version, close } = await store.backend.open("version");
    await close();
    const replace = async () => writeRaw(await store.backend.create("version", version), [Buffer.from("x")]);
    await store.write("version", [Buffer.from("second")]);
    await expect(replace()).rejects.toThrow(Superseded);
    expect(String(await read("version"))).toBe("second");
    await store.remove("version");
    await expect(replace()).rejects.toThrow(Superseded);
    await expect(read("version")).rejects.toThrow(NotStored);
  });

  test("removes a key with what is beneath it, and nothing beside it", async () => {
    for (const key of ["a/1/x", "a/1/y/z", "a/10"]) await store.write(key, [noise(3)]);
    await store.remove("a/1");
    await store.remove("a/1");
    expect((await all(store.keys())).filter((key) => key.startsWith("a/"))).toEqual(["a/10"]);
  });

  test("keeps for a backup what is removed while it runs", async () => {
    await store.write("held/x", [noise(3)]);
    const before = await raw("held/x");
    await hold(store.backend, "one");
    await store.remove("held");
    expect(await raw(`${keptFor("one")}/held/x`)).toEqual(before);
    expect((await all(store.keys())).filter((key) => key.includes("held"))).toEqual([]);
    await release(store.backend, "one");
    expect(await all(store.backend.list("backups"))).toEqual([]);
  });

  test("discards only the drafts that have been left alone", async () => {
    const writer = await store.create("draft");
    await writer.write(noise(2 * PART_BYTES));
    await store.discardDrafts(new Date(Date.now() - 60_000));
    expect(await place.drafts()).toBe(1);
    await store.discardDrafts(new Date(Date.now() + 60_000));
    await writer.abort();
    expect(await place.drafts()).toBe(0);
  });

  test.each(["", "a/../b", "a//b", "/a", ".drafts/a"])("refuses the key %j", async (key) => {
    await expect(store.create(key)).rejects.toThrow("A store key");
  });

  test.runIf(kind === "S3").each([
    [{ PORTICO_S3_SECRET_ACCESS_KEY: "wrong" }, "SignatureDoesNotMatch"],
    [{ PORTICO_S3_BUCKET: "no-such-bucket" }, "NoSuchBucket"],
  ])("names the fault of %j", async (wrong, code) => {
    await expect(bucketStore({ ...place.given, ...wrong }).size("range")).rejects.toMatchObject({
      status: 503,
      reason: expect.stringContaining(code),
    });
  });

  test("when it is taken away, says so, and never that a file is missing", async () => {
    await place.takeAway();
    const uses = [store.write("late", [noise(3)]), read("range"), store.remove("range"), all(store.keys())];
    for (const { reason } of await Promise.allSettled(uses)) expect(reason).toMatchObject({ status: 503 });
  });
});

test.each(["appendFile", "datasync"])(
  "a disk that fills at %s is named so, and keeps no draft",
  async (call) => {
    const { store, drafts, remove } = await onDisk();
    onTestFinished(remove);
    const file = await open(import.meta.filename);
    await file.close();
    const full = Object.assign(new Error("no space left"), { code: "ENOSPC", syscall: "write" });
    vi.spyOn(Object.getPrototypeOf(file), call).mockRejectedValueOnce(full);
    await expect(store.write("a", [Buffer.alloc(5 * FRAME_BYTES)])).rejects.toMatchObject({ status: 507 });
    expect([await drafts(), await all(store.keys())]).toEqual([0, []]);
  },
);

test.each([
  ["is full", (response) => response.writeHead(507).end(), 507, "Cannot use the bucket"],
  ["is silent", () => undefined, 503, "no answer in 1 s"],
  ["stops half way", (response) => response.writeHead(206).write("P"), 503, "no answer in 1 s"],
])("a service that %s is named so", async (_, answer, status, reason) => {
  const server = createServer((_, response) => answer(response)).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  const store = bucketStore({
    PORTICO_S3_BUCKET: "portico",
    PORTICO_S3_ENDPOINT: `http://127.0.0.1:${server.address().port}`,
    PORTICO_S3_ACCESS_KEY_ID: "id",
    PORTICO_S3_SECRET_ACCESS_KEY: "secret",
    PORTICO_S3_TIMEOUT: "1",
  });
  await expect(store.size("a")).rejects.toMatchObject({ status, reason: expect.stringContaining(reason) });
});
