import { useEffect, useState } from "react";
import type { Reply } from "./answer-with";

/**
 * Puts a request to a worker of its own, which is stopped when the request changes. Until it has answered, this
 * gives the last reply with `busy` set. The request and `start` must keep their identity between renders.
 */
export function useWorker<Answer>(
  start: () => Worker,
  request: object,
): { answer?: Answer; failure?: string; busy: boolean } {
  const [last, setLast] = useState<{ request: object; reply: Reply<Answer> }>();
  useEffect(() => {
    const worker = start();
    function end(reply: Reply<Answer>): void {
      worker.terminate();
      setLast({ request, reply });
    }
    worker.onmessage = ({ data }: MessageEvent<Reply<Answer>>): void => end(data);
    worker.onerror = (): void =>
      end({ failure: "Part of this page did not load. Check your connection and try again." });
    worker.postMessage(request);
    return () => worker.terminate();
  }, [start, request]);
  return { ...last?.reply, busy: last?.request !== request };
}
