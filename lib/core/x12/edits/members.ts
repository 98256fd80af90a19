import type { Loop } from "../loop";
import type { Rule } from "./rule";

const SELF = "18";

function opensWithClaim(level: Loop): boolean {
  return level.next?.id === "CLM";
}

/** A level whose code is wrong has its own finding, and may be the patient's. */
function opensWithPatient({ next }: Loop): boolean {
  return next?.id === "HL" && next.raw(3) !== "20" && next.raw(3) !== "22";
}

/** The claims and the relationship code must agree on this before anything is asked of the subscriber. */
function subscriberIsPatient(level: Loop): boolean {
  return opensWithClaim(level) && level.get("SBR").is(2, SELF);
}

export const MEMBER_RULES: readonly Rule[] = [
  {
    code: "patient-level",
    snip: 4,
    title: "Relationship code does not fit where the claims stand",
    fix: "When the subscriber is the patient, send 18 in SBR02 and no patient level. For a dependent, leave SBR02 empty and put the claims under a patient level (loop 2000C).",
    ack: "A8:156",
    loops: ["2000B"],
    check(level, flag): void {
      const sbr = level.get("SBR");
      const self = sbr.is(2, SELF);
      if (!self && opensWithClaim(level)) {
        const message =
          "The claims stand under the subscriber, but the subscriber is not marked as the patient.";
        flag({ at: sbr.at(2), expected: SELF, message });
      } else if (self && level.next?.id === "HL" && level.next.raw(3) === "23") {
        const message = "The subscriber is marked as the patient, but the claims stand under a dependent.";
        flag({ at: sbr.at(2), message });
      }
    },
  },
  {
    code: "level-without-claim",
    snip: 4,
    // There is no claim to reject.
    severity: "warning",
    title: "Subscriber or patient has no claim",
    fix: "Add the person's claims, or take the level out and renumber the levels that follow.",
    ack: "A6:21",
    loops: ["2000B", "2000C"],
    check(level, flag): void {
      const subscriber = level.id === "2000B";
      if (opensWithClaim(level) || (subscriber && opensWithPatient(level))) return;
      flag({
        at: level.missingLoop("2300"),
        message: `No claim follows the ${subscriber ? "subscriber" : "patient"} at level ${level.head.text(1)}.`,
      });
    },
  },
  {
    code: "subscriber-id-missing",
    snip: 4,
    title: "Subscriber ID is missing",
    fix: "Send MI in NM108 and the member's ID in NM109.",
    ack: "A6:164:IL",
    loops: ["2010BA"],
    onlyWith: ["no NM109"],
    check({ head: name }, flag): void {
      if (name.has(8) || name.has(9) || !name.is(2, "1")) return;
      flag({ at: name.at(9), message: "The subscriber is a person, so the subscriber ID is required." });
    },
  },
  {
    code: "subscriber-address-missing",
    snip: 4,
    title: "Subscriber's address is missing",
    fix: "Add the street (N3) and the city, state and ZIP code (N4) to loop 2010BA.",
    ack: "A6:126:IL",
    loops: ["2000B"],
    check(level, flag): void {
      const subscriber = level.getLoop("2010BA");
      const street = subscriber.find("N3");
      const city = subscriber.find("N4");
      if ((street && city) || !subscriberIsPatient(level)) return;
      const part = street ? "city, state and ZIP code are" : city ? "street address is" : "address is";
      flag({
        at: subscriber.missing(street ? "N4" : "N3"),
        message: `The subscriber is the patient, so the subscriber's ${part} required.`,
      });
    },
  },
  {
    code: "subscriber-birth-date-missing",
    snip: 4,
    title: "Subscriber's birth date and gender are missing",
    fix: "Add a DMG segment to loop 2010BA.",
    ack: "A6:158:IL",
    loops: ["2000B"],
    check(level, flag): void {
      const subscriber = level.getLoop("2010BA");
      if (subscriber.find("DMG") || !subscriberIsPatient(level)) return;
      flag({
        at: subscriber.missing("DMG"),
        message: "The subscriber is the patient, so the subscriber's birth date and gender are required.",
      });
    },
  },
  {
    code: "other-subscriber-birth-date-missing",
    snip: 4,
    edition: "4010",
    title: "Other subscriber's birth date and gender are missing",
    fix: "Add a DMG segment to loop 2320.",
    ack: "A6:158:GB",
    loops: ["2320"],
    check(coverage, flag): void {
      if (coverage.find("DMG") || !coverage.getLoop("2330A").head.is(2, "1")) return;
      flag({
        at: coverage.missing("DMG"),
        message: "The other subscriber is a person, so their birth date and gender are required.",
      });
    },
  },
];
