import { randomUUID } from "node:crypto";
import type { Readable } from "node:stream";
import { DataStore, ERRORS, Upload } from "@tus/server";
import { z } from "zod";
import type { Actor } from "../auth/actor";
import { db } from "../db/client";
import { admitUpload } from "../intake/receive";
import { flag } from "../intake/submissions";
import { parseInput } from "../refusal";
import { store } from "../storage/store";
import type { StoreWriter } from "../storage/writer";
import { findUpload, partsKey, removeUpload, UPLOAD_LIFETIME_MS } from "./uploads";

/** The most that has to be sent again if the server dies in the middle of a request. */
const PART_BYTES = 16 * 1024 * 1024;

const METADATA = z.object({
  name: z.string(),
  partner: z.string(),
  mode: z.enum(["test", "production"]).optional(),
  dryRun: flag.optional().transform((value) => value === "true"),
  sha256: z.string().regex(/^[0-9a-f]{64}$/, "must be 64 lower-case hexadecimal digits"),
});

interface Part {
  key: string;
  writer: StoreWriter;
  bytes: number;
}

/** One user's unfinished uploads. Stored objects never grow, so the bytes are kept as a list of parts. */
export class UploadStore extends DataStore {
  override extensions = ["creation", "termination", "expiration"];

  constructor(private readonly actor: Actor) {
    super();
  }

  override getExpiration(): number {
    return UPLOAD_LIFETIME_MS;
  }

  override async create(upload: Upload): Promise<Upload> {
    const metadata = parseInput(METADATA, upload.metadata ?? {});
    const size = upload.size ?? 0;
    const { name } = admitUpload(this.actor, { ...metadata, length: size });
    await db().upload.create({ data: { id: upload.id, userId: this.actor.id, size, ...metadata, name } });
    return upload;
  }

  override async getUpload(id: string): Promise<Upload> {
    const { size, received, createdAt } = await findUpload(this.actor, id);
    return new Upload({
      id,
      size: Number(size),
      offset: Number(received),
      creation_date: createdAt.toISOString(),
    });
  }

  override async remove(id: string): Promise<void> {
    await removeUpload((await findUpload(this.actor, id)).id);
  }

  override async write(stream: Readable, id: string, offset: number): Promise<number> {
    let received = offset;
    let part: Part | undefined;
    try {
      for await (const chunk of stream as AsyncIterable<Uint8Array>) {
        part ??= await beginPart(id);
        await part.writer.write(chunk);
        part.bytes += chunk.length;
        if (part.bytes < PART_BYTES) continue;
        received = await keepPart(id, received, part);
        part = undefined;
      }
      return part ? await keepPart(id, received, part) : received;
    } finally {
      await part?.writer.abort();
    }
  }
}

async function beginPart(id: string): Promise<Part> {
  const key = `${partsKey(id)}/${randomUUID()}`;
  return { key, writer: await store().create(key), bytes: 0 };
}

/** The offset is a condition, so of two requests that race on different servers only one counts. */
async function keepPart(id: string, offset: number, { key, writer, bytes }: Part): Promise<number> {
  await writer.close();
  const { count } = await db().upload.updateMany({
    where: { id, received: offset },
    data: { received: offset + bytes, parts: { push: key } },
  });
  if (count === 1) return offset + bytes;
  await store().remove(key);
  throw ERRORS.INVALID_OFFSET;
}
