import type { CheckMessage, CheckRequest, Progress } from "./messages";
import { runCheck } from "./run-check";
import { throttled } from "./throttle";

const send: (message: CheckMessage) => void = (message) => postMessage(message);
const sendSome = throttled(send);

function sendProgress(progress: Progress): void {
  if ("early" in progress) send(progress);
  else sendSome(progress);
}

addEventListener("message", ({ data }: MessageEvent<CheckRequest>) => {
  runCheck(data, sendProgress).then(send, (error: unknown) =>
    send({ failure: error instanceof Error ? error.message : String(error) }),
  );
});
