import { LIMITS } from "@/lib/core/limits";
import type { ImportKind } from "@/lib/core/reference/kind";
import { kindsOf } from "@/lib/core/reference/kinds";
import { DAY_MS } from "@/lib/core/values/day";
import type { Who } from "../../audit/audit";
import { db, transaction, type Tx } from "../../db/client";
import type { Prisma, ReferenceImport } from "../../db/generated/client";
import { safeFileName } from "../../intake/file-name";
import { currentProgram } from "../../partners/programs";
import { Refusal } from "../../refusal";
import { scanned } from "../../scanning/at-the-door";
import { keepFile } from "../../storage/keep";
import { store } from "../../storage/store";
import { newId } from "../../text";
import type { Options } from "./options";
import { clearStaged } from "./staging";
import { ENDED, enqueueImport, enqueueTidying, fileKeyOf } from "./steps";

/** An import that nobody has loaded is discarded after this long. */
const KEPT_DAYS = 7;
const KEPT_MS = KEPT_DAYS * DAY_MS;

export interface NewImport {
  program: string;
  kind: ImportKind;
  options: Options;
  name: string;
  /** In bytes, where the sender has said. */
  length?: number;
}

/** The command does each step itself, since no worker may be running. Everyone else leaves it to a job. */
function leavesWorkToJob({ channel }: Who): boolean {
  return channel !== "command-line";
}

function checkSize(bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  throw new Refusal(413, `A file can be at most ${LIMITS.fileBytes / 1024 ** 3} GB. Import it in parts.`);
}

async function checkOffered(programId: string, kind: ImportKind): Promise<void> {
  const program = await currentProgram(programId);
  if (kindsOf(program).some(({ id }) => id === kind.id)) return;
  throw new Refusal(400, `${program.name} does not use the list ${kind.title}.`);
}

/** Stores the file. Nothing is read yet. */
export async function createImport(
  who: Who,
  { program, kind, options, length = 0, ...offer }: NewImport,
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): Promise<ReferenceImport> {
  checkSize(length);
  await checkOffered(program, kind);
  const id = newId();
  const name = safeFileName(offer.name);
  async function* limited(): AsyncIterable<Uint8Array> {
    let size = 0;
    for await (const chunk of chunks) {
      checkSize((size += chunk.length));
      yield chunk;
    }
  }
  const clean = scanned(who, { program, partnerId: null }, name, limited());
  return keepFile(fileKeyOf({ id }), clean, async (tx, { size, sha256 }) => {
    const file = await tx.referenceImport.create({
      data: { id, program, kind: kind.id, name, size, sha256, options: { ...options }, sentBy: who.email },
    });
    if (leavesWorkToJob(who)) await enqueueImport(tx, "preview-import", file);
    await enqueueTidying(tx, file, new Date(file.sentAt.getTime() + KEPT_MS));
    return file;
  });
}

async function change(
  tx: Tx,
  where: Prisma.ReferenceImportWhereInput,
  data: Prisma.ReferenceImportUpdateManyMutationInput,
): Promise<void> {
  const { count } = await tx.referenceImport.updateMany({ where, data: { ...data, failed: false } });
  if (count === 0) throw new Refusal(409, "This import has changed since you opened it. Look at it again.");
}

/** Reads the same file again, in the way now given. */
export async function rereadImport(file: ReferenceImport, kind: ImportKind, options: Options): Promise<void> {
  await checkOffered(file.program, kind);
  await transaction(async (tx) => {
    await change(
      tx,
      { id: file.id, status: { notIn: [...ENDED, "loading"] } },
      {
        kind: kind.id,
        options: { ...options },
        status: "reading",
        reading: { increment: 1 },
        outdated: false,
        preview: null,
        done: 0,
        total: 0,
      },
    );
    await enqueueImport(tx, "preview-import", file);
  });
}

/** `reading` is that of the preview that was seen. Asking again for a load that has stopped takes it up anew. */
export function requestLoad(who: Who, file: ReferenceImport, reading: number): Promise<void> {
  if (file.status === "faulty") throw new Refusal(409, "A file with errors cannot be loaded.");
  return transaction(async (tx) => {
    const loader = { id: who.id, email: who.email, channel: who.channel };
    await change(
      tx,
      { id: file.id, reading, status: { in: ["ready", "loading"] } },
      { status: "loading", loader, done: 0, total: 0 },
    );
    if (leavesWorkToJob(who)) await enqueueImport(tx, "load-import", file);
  });
}

/** A list's load can be given up until it is published. History that is part-way into the ledger must finish. */
const DISCARDABLE: Prisma.ReferenceImportWhereInput = {
  status: { notIn: ENDED },
  NOT: { status: "loading", kind: "earlier-encounters" },
};

export function discardImport(file: ReferenceImport): Promise<void> {
  return transaction(async (tx) => {
    await change(tx, { id: file.id, ...DISCARDABLE }, { status: "discarded", preview: null });
    await enqueueTidying(tx, file);
  });
}

/** Frees what an import that has ended no longer needs, and ends one that was abandoned. */
export async function tidyImport(id: string): Promise<void> {
  await db().referenceImport.updateMany({
    where: { id, ...DISCARDABLE, touchedAt: { lte: new Date(Date.now() - KEPT_MS) } },
    data: { status: "discarded", preview: null, failed: false },
  });
  const file = await db().referenceImport.findUniqueOrThrow({ where: { id } });
  if (!ENDED.includes(file.status)) {
    // No job stands behind a load that the command began, and history must not stay half loaded.
    if (file.status === "loading" && file.kind === "earlier-encounters")
      await enqueueImport(db(), "load-import", file);
    const due = Math.max(file.touchedAt.getTime() + KEPT_MS, Date.now() + KEPT_MS / KEPT_DAYS);
    return enqueueTidying(db(), file, new Date(due));
  }
  await clearStaged(file, transaction);
  if (file.status === "discarded") await store().remove(fileKeyOf(file));
}
