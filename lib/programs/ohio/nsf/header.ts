import type { Heading } from "@/lib/core/edits/report";
import type { CheckContext } from "@/lib/core/file-type";
import type { FixedRecord } from "@/lib/core/flat/records";
import { type Identifier, identifiersOf, type Plan } from "@/lib/core/plan";
import { listOf } from "@/lib/core/values/words";
import { dayIn, isEmpty, MODES, quoted, type Raise } from "../flat/values";
import type { Conventions } from "./conventions";
import { AA0, VERSIONS } from "./layouts";
import { FILE } from "./messages/file";

const SUBMITTER_KINDS: readonly Identifier["kind"][] = ["plan-id", "submitter-number", "submitter-code"];

export function headingOf(header: FixedRecord): Heading {
  return {
    version: VERSIONS.get(AA0.version.text(header)) ?? null,
    mode: MODES.get(AA0.mode.text(header)) ?? null,
    senderName: AA0.submitterName.text(header) || null,
    senderId: AA0.submitterId.text(header) || null,
  };
}

/** What a later file must not repeat. A file that is not numbered repeats none. */
export function submissionKeys(header: FixedRecord): string[] {
  const serial = AA0.serial.text(header);
  return isEmpty(serial) ? [] : [`NSF:${AA0.submitterId.text(header)}:${serial}`];
}

function checkSubmitter(header: FixedRecord, plan: Plan | undefined, raise: Raise): void {
  const at = AA0.submitterId.place(header);
  const id = at.value!;
  if (id === "") return raise(FILE.submitter, { at, message: "The submitter ID is blank." });
  if (!plan) return;
  const own = SUBMITTER_KINDS.flatMap((kind) => identifiersOf(plan, kind));
  if (own.includes(id)) return;
  const expected = listOf(own, "or");
  if (plan.identifiers.some(({ value }) => value === id)) {
    const message = `${id} belongs to ${plan.name}, but is not a number that it sends files under.`;
    raise(FILE.notIntermediary, { at, message, expected });
  } else {
    const message = `The file is sent under the submitter ID ${id}, which does not belong to ${plan.name}.`;
    raise(FILE.submitter, { at, message, expected });
  }
}

export function checkHeader(
  header: FixedRecord,
  { targetSystem, runDate }: Conventions,
  context: CheckContext,
  raise: Raise,
): void {
  const { version, mode } = headingOf(header);
  checkSubmitter(header, context.plan, raise);
  if (AA0.submissionType.isBlank(header)) {
    raise(FILE.submissionType, {
      at: AA0.submissionType.place(header),
      message: "The submission type is blank.",
    });
  }
  if (submissionKeys(header).some((key) => context.earlierInterchanges?.includes(key))) {
    const at = AA0.serial.place(header);
    raise(FILE.repeated, {
      at,
      message: `An earlier file of your plan has the submission number ${at.value}.`,
    });
  }
  if (runDate && !dayIn(runDate, header)) {
    const at = runDate.place(header);
    raise(FILE.runDate, { at, message: `The file's date is ${quoted(at.value!)}.`, expected: "CCYYMMDD" });
  }
  if (targetSystem && targetSystem.text(header) !== "H") {
    const at = targetSystem.place(header);
    raise(FILE.targetSystem, { at, message: `The target system is ${quoted(at.value!)}.`, expected: "H" });
  }
  if (!version) {
    const at = AA0.version.place(header);
    raise(FILE.version, {
      at,
      message: `The national version is ${quoted(at.value!)}.`,
      expected: listOf([...VERSIONS.keys()], "or"),
    });
  }
  const at = AA0.mode.place(header);
  if (!mode) {
    raise(FILE.mode, {
      at,
      message: `The test or production indicator is ${quoted(at.value!)}.`,
      expected: "PROD or TEST",
    });
  } else if (context.mode && context.mode !== mode) {
    raise(FILE.mode, { at, message: `The file is marked as ${mode}, but was sent as ${context.mode}.` });
  }
}
