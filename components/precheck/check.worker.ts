import { loadProgram } from "@/lib/programs";
import type { CheckMessage, CheckRequest, Preparation, Progress } from "./messages";
import { runCheck } from "./run-check";
import { throttled } from "./throttle";

const send: (message: CheckMessage) => void = (message) => postMessage(message);
const sendSome = throttled(send);

function sendProgress(progress: Progress): void {
  if ("early" in progress) send(progress);
  else sendSome(progress);
}

function sendFailure(error: unknown): void {
  send({ failure: error instanceof Error ? error.message : String(error) });
}

addEventListener("message", ({ data }: MessageEvent<CheckRequest | Preparation>) => {
  if ("prepare" in data) loadProgram(data.prepare.programId, data.prepare.settings).catch(sendFailure);
  else runCheck(data, sendProgress).then(send, sendFailure);
});
