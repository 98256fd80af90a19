import { createHash, randomBytes } from "node:crypto";
import { buffer } from "node:stream/consumers";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { checkFile } from "@/lib/core/check";
import { split } from "@/lib/core/testing/bytes";
import { loadProgram } from "@/lib/programs";
import { sample, useDemoUsers } from "../api/testing/client";
import { PORTICO } from "../audit/audit";
import { db } from "../db/client";
import { sourceRows } from "../intake/original";
import { store } from "../storage/store";
import { drainJobs } from "../testing/jobs";
import { needs } from "../testing/programs";
import { encryptedCopy, tendCopies } from "./copies";
import { decrypted } from "./decrypt";
import { openPgp } from "./library";
import { removePgpKey, savePgpKey } from "./partner-key";
import { portalKey, portalPrivateKey, replacePortalKey } from "./portal-key";
import { readPublicKey } from "./public-key";
import { startGnuPg } from "./testing/gnupg";

const hashOf = (bytes, encoding = "hex") => createHash("sha256").update(bytes).digest(encoding);

describe.runIf(needs("gpg"))("with GnuPG", () => {
  const { submitter, otherPlan, operator } = useDemoUsers();
  let gpg, planKey;
  const encrypt = (text, options = "--yes") => gpg.run(`${options} --recipient Portico --encrypt`, text);
  const findingsOf = ({ id }) => submitter.all(`/submissions/${id}/findings`);

  beforeAll(async () => {
    gpg = startGnuPg();
    gpg.run("--import", (await portalKey()).publicKey);
    planKey = gpg.newKey("plan");
  });
  afterAll(() => gpg.stop());

  test("the portal's key is kept sealed", async () => {
    expect(JSON.stringify(await db().portalPgpKey.findMany())).not.toContain("PRIVATE");
  });

  test("an encrypted file is read as what is inside it, and kept as it was sent", async () => {
    const text = sample({ records: 4, pends: 1 });
    const sent = encrypt(text, "--sign --local-user =plan");
    const file = await submitter.send(sent, "name=claims.837.pgp");
    expect(file).toMatchObject({
      ...{ name: "claims.837.pgp", type: "837p", stage: "final", sha256: hashOf(sent), size: sent.length },
      counts: { records: 4, pended: 1 },
    });
    const original = await submitter.fetch(`/submissions/${file.id}/original`);
    expect(Buffer.from(await original.arrayBuffer())).toEqual(sent);
    expect(JSON.stringify(await sourceRows(await submitter.actor(), file.id, 1, 1))).toContain("ISA*");
    const names = (await submitter.all(`/responses?submission=${file.id}`)).map(({ name }) => name);
    expect(names).toEqual(expect.arrayContaining(["claims.837.999", "claims.837.277u"]));

    expect(await submitter.upload(sent)).toMatchObject({ id: file.id, duplicate: true });
    for (const again of [encrypt(text, "--armor"), text]) {
      const [finding] = await findingsOf(await submitter.send(again));
      expect(finding).toMatchObject({ code: "pgp-repeated", message: expect.stringContaining(file.id) });
    }
  });

  test("one that fails the check at its very end leaves nothing but its finding", async () => {
    const sent = encrypt(sample({ records: 30 }), "-z 0");
    sent[sent.length - 1] ^= 1;
    const file = await submitter.send(sent);
    expect(file).toMatchObject({ stage: "final", verdict: "rejected", counts: { records: 0 } });
    expect(await findingsOf(file)).toMatchObject([{ code: "pgp-damaged" }]);
    const kept = [];
    for await (const key of store().keys()) if (key.includes(file.id)) kept.push(key);
    expect(kept).toEqual([`submissions/${file.id}/original`]);
  });

  test("one that was encrypted twice is told so", async () => {
    const file = await submitter.send(encrypt(encrypt(sample())));
    expect(await findingsOf(file)).toMatchObject([{ message: "The file has been encrypted twice." }]);
  });

  describe("decrypting", () => {
    const text = "ISA*00*\u00e9~\r\n".repeat(8000);
    let key;
    beforeAll(async () => void (key = await portalPrivateKey()));
    const open = (bytes, chunks = [bytes]) =>
      buffer(decrypted({ form: bytes[0] < 0x80 ? "armored" : "binary", size: bytes.length, chunks }, key));

    test.each([
      "--armor",
      "-z 0",
      "--compress-algo zip",
      "--compress-algo bzip2",
      "--throw-keyids",
      "-r =plan",
    ])("takes %s, which a check without the key names as encrypted", async (options) => {
      const sent = encrypt(text, options);
      expect(String(await open(sent))).toBe(text);
      const { report } = await checkFile(await loadProgram("hipaa"), [sent], { asOf: "2026-01-05" });
      expect(report.findings).toMatchObject([{ code: "file-encrypted" }]);
    });

    test.each([
      ["pgp-other-key", /to the key [0-9A-F]{16}\./, () => gpg.run("--recipient =plan --encrypt", text)],
      ["pgp-other-key", /hides its recipient/, () => gpg.run("--hidden-recipient =plan --encrypt", text)],
      ["pgp-other-key", /passphrase/, () => gpg.run("--passphrase x --s2k-count 65536 --symmetric", text)],
      ["pgp-other-key", /not encrypted/, () => gpg.run("--armor --local-user =plan --sign", text)],
      ["pgp-unprotected", /no integrity/, () => encrypt(text, "--rfc2440 --cipher-algo AES256")],
      ["pgp-too-large", /200 times/, () => encrypt(Buffer.alloc(17 * 2 ** 20), "--compress-algo zlib")],
    ])("refuses with %s %s", async (code, message, make) => {
      await expect(open(make()).then(({ length }) => length)).rejects.toMatchObject({
        edit: { code },
        message: expect.stringMatching(message),
      });
    });

    test.each(["-z 0", "--compress-algo zlib", "--armor"])(
      "never passes a file of %s that is cut or changed",
      async (options) => {
        const sent = encrypt(text, options);
        for (const share of [0.1, 0.4, 0.75, 0.9]) {
          const at = Math.floor(sent.length * share);
          const changed = Buffer.from(sent).fill(sent[at] === 65 ? 66 : 65, at, at + 2);
          for (const bytes of [sent.subarray(0, at), changed])
            await expect(open(bytes)).rejects.toMatchObject({ edit: { severity: "reject-file" } });
        }
      },
    );

    test("reads little ahead of what has been taken, even when it is compressed", async () => {
      const sent = encrypt(randomBytes(2 ** 22), "-z 1 --compress-algo zlib");
      let read = 0;
      function* chunks() {
        for (; read < sent.length; read += 2 ** 16) yield sent.subarray(read, read + 2 ** 16);
      }
      let [taken, ahead] = [0, 0];
      for await (const { length } of decrypted({ form: "binary", size: sent.length, chunks: chunks() }, key))
        ahead = Math.max(ahead, read - (taken += length));
      expect(taken).toBe(2 ** 22);
      expect(ahead).toBeLessThan(2 ** 21);
    });

    test("takes data that will not compress, wherever its blocks end", async () => {
      const { enums, CompressedDataPacket, PacketList, Message, encrypt: seal } = await openPgp();
      // A literal packet in parts of 512 bytes, stored in blocks that each end just before a part's length.
      const parts = [Buffer.of(0xcb, 0xe9, 0x62, ...Buffer.alloc(511)), Buffer.of(0xe9, ...randomBytes(512))];
      const blocks = [parts[0], ...Array(40).fill(parts[1]), Buffer.of(0)].map((part, index) => {
        const { length } = part;
        return Buffer.of(index === 41 ? 1 : 0, length, length >> 8, ~length, ~length >> 8, ...part);
      });
      const packet = Object.assign(new CompressedDataPacket(), {
        algorithm: enums.compression.zip,
        compressed: new Uint8Array(Buffer.concat(blocks)),
      });
      const message = new Message(PacketList.of(packet));
      const sent = Buffer.from(await seal({ message, encryptionKeys: key.toPublic(), format: "binary" }));
      expect(await open(sent, split(sent, [100]))).toHaveLength(506 + 40 * 512);
    });

    test("gives up on a file that goes on and on with no plain text", async () => {
      const sent = encrypt(text, "--armor").subarray(0, 40);
      let megabytes = 0;
      function* chunks() {
        for (yield sent; megabytes < 100; megabytes++)
          yield Buffer.alloc(2 ** 20, `${"A".repeat(2 ** 16 - 1)}\n`);
      }
      await expect(open(sent, chunks())).rejects.toMatchObject({ edit: { code: "pgp-damaged" } });
      expect(megabytes).toBeLessThan(20);
    });

    test("does not blame the file for a store that is away", async () => {
      const sent = encrypt(text, "-z 0");
      const away = new Error("away");
      function* chunks() {
        yield sent.subarray(0, 70_000);
        throw away;
      }
      await expect(open(sent, chunks())).rejects.toBe(away);
    });
  });

  test.each([
    [/not a PGP public key/, () => "ssh-ed25519 AAAA"],
    [/private key/, () => String(gpg.run("--armor --export-secret-keys =plan"))],
    [/only sign/, () => gpg.newKey("signer", "ed25519 sign never")],
    [/several keys/, () => String(gpg.run("--armor --export"))],
    [/RSA with 2048 bits/, () => gpg.newKey("weak", "rsa2048 encr never")],
    [
      /expired on 01\/02\/2020/,
      () => gpg.newKey("old", "future-default default 1d", "--faked-system-time 20200101T120000"),
    ],
  ])("a plan's key is refused as %s", async (reason, make) => {
    await expect(readPublicKey(make())).rejects.toThrow(reason);
  });

  test("responses are encrypted to the plan's key on request, for as long as it has a good one", async () => {
    const { partner } = submitter.account;
    const [{ id, name, sha256 }] = await submitter.all("/responses");
    const ask = (client = submitter) => client.fetch(`/responses/${id}?encrypted=true`);
    expect((await ask()).status).toBe(409);
    await expect(savePgpKey(await submitter.actor(), partner, planKey)).rejects.toMatchObject({
      status: 403,
    });
    await expect(savePgpKey(await otherPlan.actor(), partner, planKey)).rejects.toMatchObject({
      status: 404,
    });
    await savePgpKey(await operator.actor(), partner, planKey);

    const row = await db().response.findUnique({ where: { id } });
    const [copy, rival] = await Promise.all([encryptedCopy(row), encryptedCopy(row)]);
    expect(rival).toEqual(copy);
    const answer = await ask();
    const bytes = Buffer.from(await answer.arrayBuffer());
    expect(copy).toMatchObject({ name: `${name}.pgp`, size: bytes.length });
    expect(answer.headers.get("Content-Digest")).toBe(`sha-256=:${hashOf(bytes, "base64")}:`);
    expect(hashOf(gpg.run("--decrypt", bytes))).toBe(sha256);
    expect(hashOf(await buffer((await submitter.fetch(`/responses/${id}`)).body))).toBe(sha256);
    expect((await ask(otherPlan)).status).toBe(404);

    await tendCopies();
    expect(await db().pgpCopy.count()).toBe(await db().response.count({ where: { partnerId: partner } }));
    await db().response.update({ where: { id }, data: { purgedAt: new Date() } });
    await tendCopies();
    await expect(store().size(copy.storeKey)).rejects.toThrow();
    expect((await ask()).status).toBe(410);

    await db().partnerPgpKey.updateMany({ data: { expiresAt: new Date(0) } });
    await expect(encryptedCopy(row)).rejects.toThrow("has expired");
    await removePgpKey(await operator.actor(), partner);
    await tendCopies();
    expect([await encryptedCopy(row), await db().pgpCopy.count()]).toEqual([null, 0]);
  });

  test("once the portal's key is replaced, the old one opens only the files that were waiting", async () => {
    const waiting = await submitter.upload(encrypt("Waiting"));
    const fingerprint = await replacePortalKey(PORTICO);
    const late = await submitter.upload(encrypt("Late"));
    gpg.run("--import", (await portalKey()).publicKey);
    const fresh = await submitter.upload(gpg.run(`-r ${fingerprint.replaceAll(" ", "")} --encrypt`, "Fresh"));
    await drainJobs();
    const inside = async ({ id }) => (await db().submission.findUnique({ where: { id } })).plainSha256;
    expect([await inside(waiting), await inside(fresh)]).toEqual([hashOf("Waiting"), hashOf("Fresh")]);
    expect(await findingsOf(late)).toMatchObject([
      { code: "pgp-other-key", message: expect.stringContaining(fingerprint) },
    ]);
    expect(await db().auditEvent.count({ where: { detail: { endsWith: fingerprint } } })).toBe(1);
  });
});
