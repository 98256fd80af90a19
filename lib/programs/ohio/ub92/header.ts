import type { Heading } from "@/lib/core/edits/report";
import type { CheckContext } from "@/lib/core/file-type";
import type { Field } from "@/lib/core/flat/layout";
import type { FixedRecord } from "@/lib/core/flat/records";
import { identifiersOf, type Plan } from "@/lib/core/plan";
import { listOf } from "@/lib/core/values/words";
import { batchProviderFault, isEmpty, MODES, quoted, type Raise } from "../flat/values";
import type { Conventions } from "./conventions";
import { FILE } from "./edits";
import { BATCH_HEADER, FILE_HEADER } from "./layouts";
import { type Version, VERSIONS } from "./versions";

const { fields } = FILE_HEADER;

/** A tax number has nine digits and its field ten, which senders fill on either side. */
function taxIdIn(field: Field, record: FixedRecord): string {
  const text = field.text(record).trimStart();
  return text.length === 10 ? text.replace(/^0/, "") : text;
}

export function versionOf(header: FixedRecord): Version | undefined {
  return VERSIONS.find(({ code }) => code === fields.version.text(header));
}

/** Such a file's claims are counted, but cannot be read. */
export function isOfOtherVersion(header: FixedRecord): boolean {
  return !versionOf(header) && /^0\d\d$/.test(fields.version.text(header));
}

export function headingOf(header: FixedRecord, { planId }: Conventions): Heading {
  const plan = planId.text(header).trimStart();
  return {
    version: versionOf(header)?.name ?? null,
    mode: MODES.get(fields.mode.text(header)) ?? null,
    senderName: fields.submitterName.text(header) || null,
    senderId: (isEmpty(plan) ? taxIdIn(fields.submitter, header) : plan) || null,
  };
}

/** What a later file must not repeat. A file that is not numbered repeats none. */
export function serialKeys(header: FixedRecord): string[] {
  const serial = fields.serial.text(header);
  return isEmpty(serial) ? [] : [`UB92:${taxIdIn(fields.submitter, header)}:${serial}`];
}

export function checkHeader(
  header: FixedRecord,
  conventions: Conventions,
  context: CheckContext,
  raise: Raise,
): void {
  // Without its last field, the others are unlikely to be in their columns.
  if (!versionOf(header)) return refuseVersion(header, raise);
  if (context.plan) checkPlan(header, conventions, context.plan, raise);
  if (serialKeys(header).some((key) => context.earlierInterchanges?.includes(key))) {
    const at = fields.serial.place(header);
    raise(FILE.repeated, { at, message: `An earlier file of your plan has the serial number ${at.value}.` });
  }
  const at = fields.mode.place(header);
  const mode = MODES.get(at.value!);
  if (!mode && at.value !== "") {
    raise(FILE.mode, {
      at,
      message: `The test or production indicator is "${at.value}".`,
      expected: "PROD or TEST",
    });
  } else if (mode && context.mode && context.mode !== mode) {
    raise(FILE.mode, { at, message: `The file is marked as ${mode}, but was sent as ${context.mode}.` });
  }
}

function refuseVersion(header: FixedRecord, raise: Raise): void {
  const at = fields.version.place(header);
  const message = /^04\d$/.test(at.value!)
    ? `The file is UB-92 version 4 (${at.value}), whose dates have six digits and whose records lie differently. Its claims were not read.`
    : `The version is ${quoted(at.value!)}.`;
  raise(FILE.version, {
    at,
    message,
    expected: listOf(
      VERSIONS.map(({ code }) => code),
      "or",
    ),
  });
}

function checkPlan(header: FixedRecord, conventions: Conventions, plan: Plan, raise: Raise): void {
  const byTaxId = isEmpty(conventions.planId.text(header));
  const sender = headingOf(header, conventions).senderId ?? "";
  const own = identifiersOf(plan, byTaxId ? "tax-id" : "plan-id");
  if (own.includes(sender)) return;
  const [field, what] = byTaxId
    ? [fields.submitter, "has no plan ID, and its submitter EIN"]
    : [conventions.planId, "has a plan ID that"];
  raise(FILE.otherPlan, {
    at: field.place(header),
    message: `The file ${what} is ${quoted(sender)}, which does not belong to ${plan.name}.`,
    expected: listOf(own, "or"),
  });
}

export function checkProvider(batch: FixedRecord, { checksDigit }: Conventions, raise: Raise): void {
  const fault = batchProviderFault(BATCH_HEADER.fields.provider, batch, checksDigit);
  if (fault) raise(FILE.provider, fault);
}

/** A trailer need not repeat its header's tax number, but must give no other. */
export function checkOwner(
  [ofHeader, header]: [Field, FixedRecord],
  [ofTrailer, trailer]: [Field, FixedRecord],
  raise: Raise,
): void {
  const [expected, given] = [taxIdIn(ofHeader, header), taxIdIn(ofTrailer, trailer)];
  if (isEmpty(given) || given === expected) return;
  const message = `${ofTrailer.name} is ${quoted(given)} here, but ${quoted(expected)} in record ${header.text.slice(0, 2)}.`;
  raise(FILE.otherOwner, { at: ofTrailer.place(trailer), expected, message });
}
