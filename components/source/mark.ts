import type { Finding } from "@/lib/core/edits/finding";

export function fieldLabel({ field, fieldName }: Finding): string {
  return fieldName && field ? `${fieldName} (${field})` : (fieldName ?? field ?? "");
}

/** Scrolls sideways alone: the viewer decides which rows are in view, and the page should hold still. */
export function revealSideways(mark: HTMLElement | null): void {
  const box = mark?.closest("[role=group]");
  if (!mark || !box) return;
  const left = mark.getBoundingClientRect().left - box.getBoundingClientRect().left + box.scrollLeft;
  box.scrollLeft = left > box.clientWidth * 0.8 ? left - box.clientWidth / 2 : 0;
}
