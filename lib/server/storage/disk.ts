import { randomUUID } from "node:crypto";
import type { Stats } from "node:fs";
import { type FileHandle, mkdir, open, readdir, rename, rm, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import { hasCode } from "../error-code";
import {
  type Backend,
  type Draft,
  type Listed,
  NotStored,
  type OpenObject,
  StoreFailure,
  Superseded,
} from "./backend";

const PRIVATE_FOLDER = { recursive: true, mode: 0o700 };
/** The disk is set to work after this much, so that little of a large file is left to wait for at its end. */
const FLUSH_BYTES = 4 * 1024 * 1024;

/** One file for each object, written aside and renamed into place. */
export class DiskBackend implements Backend {
  readonly name: string;
  /** No key starts with a dot. */
  private readonly drafts: string;

  /** Only `prepare` makes the root. If it goes missing later, files must not be put in a new one. */
  constructor(private readonly root: string) {
    this.name = `the folder ${root}`;
    this.drafts = join(root, ".drafts");
  }

  async prepare(): Promise<void> {
    await this.attempt(() => mkdir(this.drafts, PRIVATE_FOLDER));
  }

  async create(key: string, replacing?: string): Promise<Draft> {
    const draft = join(this.drafts, randomUUID());
    const path = join(this.root, key);
    const file = await this.attempt(() => open(draft, "ax", 0o600));
    let unflushed = 0;
    let flushing = Promise.resolve();
    return {
      append: (bytes) =>
        this.attempt(async () => {
          await file.appendFile(bytes);
          if ((unflushed += bytes.length) < FLUSH_BYTES) return;
          await flushing;
          unflushed = 0;
          flushing = file.datasync();
          // The system reports a failure only once, so it is thrown by whatever waits for this next.
          flushing.catch(() => {});
        }),
      commit: () =>
        this.attempt(async () => {
          await flushing;
          await file.sync();
          await file.close();
          if (replacing && replacing !== (await stat(path).then(versionOf, ifAbsent)))
            throw new Superseded(key);
          await this.moveIntoPlace(draft, path);
        }),
      discard: () =>
        this.attempt(async () => {
          await file.close();
          await rm(draft, { force: true });
        }),
    };
  }

  open(key: string): Promise<OpenObject> {
    return this.attempt(async () => {
      const file = await open(join(this.root, key)).catch(ifAbsent);
      if (!file) {
        await stat(this.drafts);
        throw new NotStored(key);
      }
      const object = await openFile(file);
      return { ...object, read: (start, length) => this.attempt(() => object.read(start, length)) };
    });
  }

  async *list(key = ""): AsyncIterable<Listed> {
    const path = join(this.root, key);
    const found = await this.attempt(() => stat(path).catch(ifAbsent));
    if (found?.isFile()) return yield { key, modified: found.mtime };
    const names = await this.attempt(() => readdir(path).catch(ifAbsent));
    if (!names) await this.attempt(() => stat(this.drafts));
    for (const name of names ?? [])
      if (!name.startsWith(".")) yield* this.list(key ? `${key}/${name}` : name);
  }

  remove(key: string): Promise<void> {
    return this.attempt(async () => {
      await stat(this.drafts);
      await rm(join(this.root, key), { force: true, recursive: true });
    });
  }

  discardDrafts(untouchedSince: Date): Promise<void> {
    return this.attempt(async () => {
      for (const name of await readdir(this.drafts)) {
        const path = join(this.drafts, name);
        // A live draft may be committed between the listing and this look.
        const draft = await stat(path).catch(ifAbsent);
        if (draft && draft.mtime < untouchedSince) await rm(path, { force: true });
      }
    });
  }

  private async moveIntoPlace(draft: string, path: string): Promise<void> {
    await stat(draft);
    await mkdir(dirname(path), PRIVATE_FOLDER);
    await rename(draft, path);
    // A name is durable only once its folder is, and any folder on the way may be new.
    for (let folder = path; folder !== dirname(this.root);) await syncFolder((folder = dirname(folder)));
  }

  private async attempt<T>(work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof Error && "syscall" in error)) throw error;
      throw new StoreFailure(
        hasCode(error, "ENOSPC", "EDQUOT", "EFBIG"),
        `Cannot use ${this.name}: ${error.message}.`,
      );
    }
  }
}

export async function openFile(file: FileHandle): Promise<OpenObject> {
  const stats = await file.stat();
  return {
    length: stats.size,
    version: versionOf(stats),
    read: async (start, length) => {
      const buffer = Buffer.allocUnsafe(Math.max(0, Math.min(length, stats.size - start)));
      const { bytesRead } = await file.read(buffer, 0, buffer.length, start);
      return buffer.subarray(0, bytesRead);
    },
    close: () => file.close(),
  };
}

export async function syncFolder(path: string): Promise<void> {
  const handle = await open(path);
  await handle.sync().finally(() => handle.close());
}

function versionOf({ ino, mtimeMs }: Stats): string {
  return `${ino} ${mtimeMs}`;
}

function ifAbsent(error: unknown): undefined {
  if (!hasCode(error, "ENOENT", "ENOTDIR")) throw error;
}
