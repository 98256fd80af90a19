import type { ReactNode } from "react";
import type { Span } from "@/lib/core/values/day";
import { Aside } from "../ui/aside";
import { Badge } from "../ui/badge";
import { spanWords } from "./words";

/** Whether the day that was asked about is in the spans, over the spans themselves. */
export function Spans({
  spans,
  within,
  word,
}: {
  spans: readonly Span[];
  within: boolean;
  word: string;
}): ReactNode {
  return (
    <span className="whitespace-nowrap">
      <Badge label={within ? word : `Not ${word.toLowerCase()}`} tone={within ? "good" : "bad"} />
      {spans.map((span) => (
        <Aside key={span.from}>
          {!within && `${word} `}
          {spanWords(span)}
        </Aside>
      ))}
    </span>
  );
}

/** Something that holds during a span. */
export function Dated({ span, children }: { span: Span; children: ReactNode }): ReactNode {
  return (
    <p className="not-last:mb-1.5">
      {children}
      <Aside>{spanWords(span)}</Aside>
    </p>
  );
}
