import { DIAGNOSIS_SET_NAMES } from "../values/codes";
import { type Diagnosis, type Encounter, serviceDates } from "./encounter";

/** Moving the first date of a one-day service moves its last too, and a statement moves the lines that span it. */
export function withDatesThatFollow(
  { facility, lines }: Encounter,
  values: Readonly<Record<string, unknown>>,
): Record<string, unknown> {
  const all = { ...values };
  const follow = (leader: string, follower: string): void => {
    if (all[leader] !== undefined) all[follower] ??= all[leader];
  };
  if (facility && facility.from === facility.to) follow("/facility/from", "/facility/to");
  lines.forEach(({ from, to }, index) => {
    if (from === facility?.from && to === facility.to) {
      for (const end of ["from", "to"]) follow(`/facility/${end}`, `/lines/${index}/${end}`);
    }
    if (from === to) follow(`/lines/${index}/from`, `/lines/${index}/to`);
  });
  return all;
}

/** What is wrong between a corrected date and the rest. `set` is the one that the dates now call for. */
export function dateConflict(encounter: Encounter, path: string, set: Diagnosis["set"]): string | undefined {
  const { facility, lines, member, diagnoses, prescription } = encounter;
  const [, group, index] = path.split("/");
  const moved = group === "lines" ? lines[Number(index)] : group === "facility" ? facility : undefined;
  const { from, to } = moved ?? serviceDates(encounter);
  if (moved && prescription && from !== to) return "A prescription is filled on one day.";
  if (moved && prescription && from < prescription.writtenOn)
    return `The prescription was not written until ${prescription.writtenOn}.`;
  if (moved && from > to) return "The last date of service cannot be before the first.";
  if (from !== "" && from < member.birthDate) return "A service cannot be dated before the member's birth.";
  if (!moved) return undefined;
  if (facility) {
    const held = moved === facility ? lines : [moved];
    if (held.some((line) => line.from < facility.from || line.to > facility.to)) {
      return `Each line's dates must be within the statement, ${facility.from} to ${facility.to}.`;
    }
    if (facility.admissionDate > facility.to) return "The statement cannot end before the admission.";
  }
  if (diagnoses.every((diagnosis) => diagnosis.set === set)) return undefined;
  return `That date calls for ${DIAGNOSIS_SET_NAMES[set]} diagnoses. Send a replacement.`;
}
