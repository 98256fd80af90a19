import type { ReactNode } from "react";
import { useAttempt } from "./use-attempt";

interface OfferProps {
  title: ReactNode;
  /** Its controls. What they pass to `attempt` has its refusal shown here. */
  action?(attempt: (work: () => Promise<unknown>) => void): ReactNode;
  children: ReactNode;
}

/** One thing that can be done for the whole file. */
export function Offer({ title, action, children }: OfferProps): ReactNode {
  const { refusal, attempt } = useAttempt();
  return (
    <li className="flex flex-wrap items-center gap-x-4 gap-y-2 px-4 py-2.5">
      <div className="min-w-0 flex-1 basis-64">
        <p className="font-medium">{title}</p>
        <div className="text-sm text-muted">{children}</div>
        <p role="alert" className="text-sm font-medium text-bad empty:hidden">
          {refusal?.message}
        </p>
      </div>
      <div className="flex flex-wrap gap-2">{action?.(attempt)}</div>
    </li>
  );
}
