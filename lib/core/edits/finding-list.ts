import { LIMITS } from "../limits";
import type { Edit } from "./edit";
import { type Cause, causeKey, type Finding, SEVERITIES } from "./finding";

/** The cause that a finding belongs to, with nothing counted yet. */
export function causeOf(
  edit: Edit,
  finding: Pick<Finding, "code" | "severity" | "loop" | "field" | "fieldName">,
): Cause {
  const { code, severity, loop, field, fieldName } = finding;
  const { title, fix, source } = edit;
  return { key: causeKey(finding), code, severity, loop, field, fieldName, title, fix, source, count: 0 };
}

export function worstFirst(a: Cause, b: Cause): number {
  return SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) || b.count - a.count;
}

/** Gives the key of the cause that a `FindingList` counts each finding under, if asked of all a file's in order. */
export function causeKeys(): (finding: Finding) => string {
  const known = new Set<string>();
  return (finding) => {
    const key = causeKey(finding);
    if (known.size < LIMITS.causes) known.add(key);
    return known.has(key) ? key : causeKey({ code: finding.code });
  };
}

/** A file's findings: all of them counted by cause, and as many listed as the limits allow. */
export class FindingList {
  private readonly listed: Finding[] = [];
  private readonly byKey = new Map<string, Cause>();
  total = 0;

  add(edit: Edit, finding: Finding): void {
    const cause = this.byKey.get(causeKey(finding)) ?? this.newCause(edit, finding);
    cause.count++;
    this.total++;
    if (this.listed.length < LIMITS.findings || cause.count <= LIMITS.findingsOfLateCause) {
      this.listed.push(detached(finding, edit));
    }
  }

  result(): { findings: Finding[]; findingsOmitted: number; causes: Cause[] } {
    return {
      findings: this.listed.sort((a, b) => a.line - b.line || a.column - b.column),
      findingsOmitted: this.total - this.listed.length,
      causes: [...this.byKey.values()].sort(worstFirst),
    };
  }

  private newCause(edit: Edit, finding: Finding): Cause {
    const { code, severity } = finding;
    const cause = causeOf(edit, this.byKey.size < LIMITS.causes ? finding : { code, severity });
    if (!this.byKey.has(cause.key)) this.byKey.set(cause.key, deepCopyOf(cause));
    return this.byKey.get(cause.key)!;
  }
}

/** A string cut from a block of the file keeps the whole block alive, so what may quote the file is copied. */
function detached(finding: Finding, edit: Edit): Finding {
  const kept = Object.assign({}, finding);
  kept.message = copyOf(kept.message);
  if (kept.fix !== edit.fix) kept.fix = copyOf(kept.fix);
  if (kept.field) kept.field = copyOf(kept.field);
  if (kept.value) kept.value = copyOf(kept.value);
  if (kept.expected) kept.expected = copyOf(kept.expected);
  if (kept.claimId) kept.claimId = copyOf(kept.claimId);
  return kept;
}

/** Engines copy a short piece as they cut it. */
const SHORTEST_SHARED = 13;

export function copyOf(text: string): string {
  return text.length < SHORTEST_SHARED ? text : deepCopyOf(text);
}

/** Plain JSON whose strings keep no block of the file alive. */
export function deepCopyOf<Value>(value: Value): Value {
  return JSON.parse(JSON.stringify(value)) as Value;
}
