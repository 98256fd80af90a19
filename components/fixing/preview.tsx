import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { WideDialog } from "./dialog";
import type { Fixing, PreparedStep } from "./fixing";
import type { Order } from "./history";

interface PreviewDialogProps {
  fixing: Fixing;
  title: string;
  order: Order;
  /** On the button that goes ahead. The step is absent until it has been worked out. */
  confirm(step: PreparedStep | undefined): string;
  outcome(step: PreparedStep): ReactNode;
  onClose(): void;
  /** The choices that decide the order. */
  children: ReactNode;
}

/** Shows what an order will do before it is done. Taking it is then instant. */
export function PreviewDialog(props: PreviewDialogProps): ReactNode {
  const { fixing, title, order, confirm, outcome, onClose, children } = props;
  const [share, setShare] = useState(0);
  const [{ key }] = useState(fixing.result);
  const { data: step, error } = useQuery({
    queryKey: ["preview", key, order.fixes],
    queryFn: ({ signal }) => fixing.prepare(order, { signal, onProgress: (now) => setShare(now.share) }),
    staleTime: Infinity,
    gcTime: 0,
    retry: false,
    structuralSharing: false,
  });
  return (
    <WideDialog
      title={title}
      leave="Cancel"
      onClose={onClose}
      actions={(close) => (
        <Button
          variant="primary"
          disabled={!step}
          onClick={() => {
            close();
            fixing.take(step!);
          }}
        >
          {confirm(step)}
        </Button>
      )}
    >
      {children}
      <div aria-live="polite" className="min-h-24 space-y-2">
        {step && outcome(step)}
        {error && (
          <Notice tone="bad" title="That cannot be done">
            {error.message}
          </Notice>
        )}
        {!step && !error && (
          <>
            <p className="text-sm text-muted">Trying it on a copy, and checking that…</p>
            <progress aria-label="Trying it on a copy" value={share} />
          </>
        )}
      </div>
    </WideDialog>
  );
}
