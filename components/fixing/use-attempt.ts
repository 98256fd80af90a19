import { useState } from "react";
import type { NotFixed } from "./ask-worker";

interface Attempt {
  /** Why the last try failed, until `forget` or the next. */
  refusal: NotFixed | undefined;
  attempt(work: () => Promise<unknown>): void;
  forget(): void;
}

export function useAttempt(): Attempt {
  const [refusal, setRefusal] = useState<NotFixed>();
  const forget = (): void => setRefusal(undefined);
  return {
    refusal,
    forget,
    attempt(work) {
      forget();
      work().catch(setRefusal);
    },
  };
}
