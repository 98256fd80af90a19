export type Reply<Answer> = { answer: Answer } | { failure: string };

/** In a worker: answers each request, or says why it could not. */
export function answerWith<Request, Answer>(work: (request: Request) => Promise<Answer>): void {
  const send: (reply: Reply<Answer>) => void = (reply) => postMessage(reply);
  addEventListener("message", ({ data }: MessageEvent<Request>) => {
    work(data).then(
      (answer) => send({ answer }),
      (error: unknown) => send({ failure: error instanceof Error ? error.message : String(error) }),
    );
  });
}
