import { hashBlob } from "./hash-blob";

/** A smaller file is hashed in less time than a worker takes to start. */
const WORTH_A_WORKER_BYTES = 4 * 1024 ** 2;

/** Null if the worker fails. It ends with the one that started it, so cancelling a check stops it too. */
function hashInWorker(blob: Blob): Promise<string | null> {
  return new Promise<string | null>((resolve) => {
    const worker = new Worker(new URL("./hash.worker.ts", import.meta.url), { type: "module" });
    function end(digest: string | null): void {
      worker.terminate();
      resolve(digest);
    }
    worker.onmessage = ({ data }: MessageEvent<string | null>): void => end(data);
    worker.onerror = (event): void => {
      // Otherwise it would count as an error of the check's own worker.
      event.preventDefault();
      end(null);
    };
    worker.postMessage(blob);
  }).catch(() => null);
}

/** Starts on a large file's SHA-256 in another thread. Gives the function that asks for it. */
export function hashBeside(blob: Blob): () => Promise<string> {
  const started = blob.size < WORTH_A_WORKER_BYTES ? null : hashInWorker(blob);
  return async () => (await started) ?? hashBlob(blob);
}
