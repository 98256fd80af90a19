import type { CheckMessage, CheckRequest, Progress } from "./messages";
import { runCheck } from "./run-check";

const PROGRESS_EVERY_MS = 100;

const send: (message: CheckMessage) => void = (message) => postMessage(message);
let nextProgressAt = 0;

function sendProgress(progress: Progress): void {
  if (Date.now() < nextProgressAt) return;
  nextProgressAt = Date.now() + PROGRESS_EVERY_MS;
  send(progress);
}

addEventListener("message", ({ data }: MessageEvent<CheckRequest>) => {
  runCheck(data, sendProgress).then(send, (error: unknown) =>
    send({ failure: error instanceof Error ? error.message : String(error) }),
  );
});
