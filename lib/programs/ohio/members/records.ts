import type { Place } from "@/lib/core/edits/finding";
import type { LabelledLayout } from "@/lib/core/flat/labelled";
import type { PlacedText } from "@/lib/core/flat/labelled-positions";
import type { Day, Span } from "@/lib/core/values/day";
import { CASE_MANAGEMENT, offsetInSpan, readSpan, SPAN_PARTS, type SpanPart } from "./layouts";

/** The `data` of a tracked record. It is stored as JSON, so a new key must be optional. */
export interface MemberData<Values = unknown> {
  sent: PlacedText;
  /** Null if reading rejected the record. */
  values: Values | null;
}

export type PcpData = MemberData<PcpValues>;
export type ScreeningData = MemberData<ScreeningValues>;
export type CaseManagementData = MemberData<CaseManagementValues>;

export interface PcpValues {
  /** `YYYY-MM`. */
  month: string;
  planId: string;
  /** A key of `PCP_STATUSES`. */
  status: string;
  /** Empty for a member who has no PCP. */
  providerId: string;
  /** A key of `PAYMENT_ARRANGEMENTS`. */
  payment: string;
}

/** One member's one enrollment with a plan. */
export interface CaseValues {
  trackingId: string;
  planId: string;
  enrolledOn: Day;
  disenrolledOn: Day | null;
}

/** A screening or an assessment. A text that was not sent is empty. */
export interface Interview {
  completed: boolean;
  /** Of the interview, or of the attempt. */
  date: Day;
  /** Keys of `CONDITIONS`, sorted, each once. */
  conditions: string[];
  description: string;
  /** A key of `REASONS`, for one that was not completed. */
  reason: string;
}

export interface Screening extends Interview {
  /** A key of `SCREENERS`. */
  by: string;
  /** Keys of `ASSISTANCE`, sorted, each once. */
  assistance: string[];
}

/** At least one half is there. */
export interface ScreeningValues extends CaseValues {
  screening: Screening | null;
  assessment: Interview | null;
}

export interface CaseSpan extends Span {
  /** The condition tracking ID. */
  id: string;
  action: "A" | "C";
  condition: string;
  description: string;
}

export interface CaseManagementValues extends CaseValues {
  /** One for each `CMDATA`, in order. */
  spans: CaseSpan[];
}

/** Where a field's value stands in the file, with the value as sent. */
export function placeOf<Key extends string>(
  { sent }: Pick<MemberData, "sent">,
  layout: LabelledLayout<Key>,
  key: NoInfer<Key>,
): Place {
  return layout.place(sent, layout.fields[key]);
}

/** The same for one part of the `CMDATA` at this index. */
export function placeInSpan({ sent }: Pick<MemberData, "sent">, index: number, part: SpanPart): Place {
  const { spans } = CASE_MANAGEMENT.fields;
  const whole = CASE_MANAGEMENT.place(sent, spans, index);
  const parts = readSpan(whole.value!);
  if (!parts) return whole;
  const at = CASE_MANAGEMENT.place(sent, spans, index, offsetInSpan(parts, part));
  return { ...at, fieldName: SPAN_PARTS[part], value: parts[part] };
}
