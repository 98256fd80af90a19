import { includes, overlaps } from "@/lib/core/encounter/periods";
import type { Member } from "@/lib/core/encounter/reference";
import { identifiersOf } from "@/lib/core/plan";
import type { Assignment } from "@/lib/core/tracking/assignment";
import type { Entry, TrackingContext } from "@/lib/core/tracking/tracking";
import type { Day } from "@/lib/core/values/day";
import { GENDERS } from "../codes";
import { EDITS } from "../edits";
import { rejectionOf } from "../entries";
import { ADD_CHANGE, REJECTION } from "../layouts";
import type { SentRecord } from "../sent-record";
import { writeDay } from "../write-day";
import { ineligibility, monthAround } from "./eligibility";

const { fields } = ADD_CHANGE;

/**
 * How far the sender may be told about the member. Anyone can claim a referral, so a `claimed` member's date of birth
 * is checked but never given.
 */
type Standing = "own" | "claimed" | "stranger";

const IF_REFERRED =
  "Check the member ID. If the member was referred or transferred to you, give the referral code and date.";

/** An Add or Change record's member, against the state's members and assignments. */
export function screenSegment(
  sent: SentRecord,
  member: Member | undefined,
  onFile: boolean,
  entries: readonly Entry[],
  context: TrackingContext,
): void {
  // A segment on file stays the sender's to end, though the member has moved on.
  const standing = onFile ? "own" : standingOf(sent, member, entries, context);
  if (!member || standing === "stranger") return;

  const { birthDate, gender, memberId } = fields;
  const bornDiffers = member.birthDate !== "" && sent.day(birthDate) !== member.birthDate;
  if (bornDiffers && sent.sound(birthDate)) {
    const known = standing === "own";
    const message = `The date of birth is ${sent.day(birthDate)}, but the state has ${known ? member.birthDate : "another"}.`;
    sent.flag(EDITS.birthDate, birthDate, message, {
      expected: known ? writeDay(member.birthDate) : undefined,
    });
  }
  if (bornDiffers && standing === "claimed") return;

  if (sent.sound(gender) && GENDERS.has(member.sex) && sent.text(gender) !== member.sex) {
    const message = `The gender is ${sent.text(gender)}, but the state has ${member.sex}.`;
    sent.flag(EDITS.genderDiffers, gender, message, { expected: member.sex });
  }
  const why = sent.sound(fields.begin) && ineligibility(sent, member, context.asOf);
  if (why) sent.flag(EDITS.maybeNotEligible, memberId, why);
}

function standingOf(
  sent: SentRecord,
  member: Member | undefined,
  entries: readonly Entry[],
  context: TrackingContext,
): Standing {
  const begin = sent.day(fields.begin);
  const inPlan = sent.has(fields.planId);
  // Reading has rejected a record that does not say whose it is, or of when.
  if (!begin || !sent.sound(fields.planId) || !(inPlan || sent.sound(fields.healthHomeId))) return "stranger";
  if (member && !hasRightCoverage(sent, member, begin)) return "stranger";
  if (!context.reference.assignments || !sent.sound(fields.referral)) return inPlan ? "own" : "claimed";

  const assignment = assignmentOf(sent, entries, context);
  if (inPlan) {
    screenRelease(sent, assignment);
    return "own";
  }
  return screenAssignment(sent, assignment, begin);
}

/** No message names a plan, since the member may be none of the sender's business. */
function hasRightCoverage(sent: SentRecord, { enrollments }: Member, begin: Day): boolean {
  const { planId, memberId } = fields;
  const when = `in the month of ${begin}`;
  if (!sent.has(planId)) {
    if (!enrollments.some((each) => includes(each, begin))) return true;
    sent.flag(EDITS.inManagedCare, memberId, `The member was in a managed care plan ${when}.`);
    return false;
  }
  const plans = enrollments.filter((each) => overlaps(each, monthAround(begin))).map((each) => each.planId);
  if (plans.includes(sent.text(planId))) return true;
  if (plans.length > 0) sent.flag(EDITS.otherPlan, planId, `The member was in another plan ${when}.`);
  else sent.flag(EDITS.feeForService, planId, `The member was in no managed care plan ${when}.`);
  return false;
}

function assignmentOf(
  sent: SentRecord,
  entries: readonly Entry[],
  { reference }: TrackingContext,
): Assignment | undefined {
  const assignment = reference.assignments?.get(sent.text(fields.memberId));
  return assignment && !rejectionOf(entries, assignment.providerId) ? assignment : undefined;
}

/** A plan's own member, whom the state must have released to it. */
function screenRelease(sent: SentRecord, assignment: Assignment | undefined): void {
  if (sent.has(fields.referral)) return;
  if (assignment?.planId === sent.text(fields.planId)) return screenFirstContact(sent, assignment);
  const message = "The state has not released the member to your plan for Health Home services.";
  sent.flag(EDITS.notYours, fields.memberId, message, { fix: IF_REFERRED });
}

/** A fee-for-service member. */
function screenAssignment(sent: SentRecord, assignment: Assignment | undefined, begin: Day): Standing {
  const { memberId, healthHomeId, referral } = fields;
  const code = sent.text(referral);
  if (assignment?.providerId === sent.text(healthHomeId)) {
    const { assignedOn } = assignment;
    if (code === "R" && assignedOn <= begin) {
      const message = `The member was assigned to you on ${assignedOn}, and so is not a referral.`;
      sent.flag(EDITS.referral, referral, message, { fix: "Leave the referral code and date blank." });
    } else if (code === "" && begin < assignedOn && sent.sound(fields.begin)) {
      const message = `The segment begins on ${begin}, but the state assigned the member on ${assignedOn}.`;
      sent.flag(EDITS.beforeAssignment, fields.begin, message);
    } else if (code === "" && begin >= assignedOn) screenFirstContact(sent, assignment);
    return "own";
  }
  if (code === "T" || (code === "R" && !assignment?.providerId)) return "claimed";
  if (assignment?.providerId) {
    sent.flag(EDITS.otherHealthHome, memberId, "The state has assigned the member to another Health Home.");
  } else {
    const message = "The member is not assigned to your Health Home, or you rejected the assignment.";
    sent.flag(EDITS.notYours, memberId, message, { fix: IF_REFERRED });
  }
  return "stranger";
}

function screenFirstContact(sent: SentRecord, { assignedOn }: Assignment): void {
  const day = sent.day(fields.firstContact);
  if (!day || day >= assignedOn) return;
  const message = `The earliest contact is on ${day}, before the state assigned the member on ${assignedOn}.`;
  sent.flag(EDITS.format, fields.firstContact, message);
}

/** A Health Home can reject only its own assignment. */
export function screenRejection(sent: SentRecord, entries: readonly Entry[], context: TrackingContext): void {
  const { type, memberId } = REJECTION.fields;
  const { assignments } = context.reference;
  if (!assignments || !sent.sound(type)) return;
  const own = identifiersOf(context.plan, "provider-id");
  // Rejecting a member again does no harm, whoever has been given them since.
  if (own.some((providerId) => rejectionOf(entries, providerId))) return;
  const { providerId, planId } = assignmentOf(sent, entries, context) ?? {};
  if (providerId && own.includes(providerId)) return;

  const fix = "Check the member ID. You can reject only a member whom the state assigned to you.";
  const [edit, message] = providerId
    ? [EDITS.otherHealthHome, "The state has assigned the member to another Health Home."]
    : planId
      ? [EDITS.inManagedCare, "The member is in a managed care plan, which chooses the Health Home."]
      : [EDITS.notYours, "The member is not assigned to your Health Home."];
  sent.flag(edit, memberId, message, { fix });
}
