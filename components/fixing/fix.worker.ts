import { FixRefusal } from "@/lib/core/fixing/editor";
import { throttled } from "../precheck/throttle";
import type { FixMessage, FixRequest } from "./requests";
import { fieldsAt, outcomeOf } from "./run-fix";

const send: (message: FixMessage) => void = (message) => postMessage(message);

addEventListener("message", ({ data }: MessageEvent<FixRequest>) => {
  const answering =
    "place" in data
      ? fieldsAt(data, data.place)
      : outcomeOf(
          data,
          data.fixes,
          throttled((progress) => send({ progress })),
        );
  answering.then(
    (answer) => send({ answer }),
    (error: unknown) =>
      send({
        failure: error instanceof Error ? error.message : String(error),
        field: error instanceof FixRefusal ? error.field : undefined,
      }),
  );
});
