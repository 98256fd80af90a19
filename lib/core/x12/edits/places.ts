/** The place of service, and what an inpatient stay or an ambulance trip makes necessary. */
import { isPlaceOfService } from "../../values/codes";
import type { Loop } from "../loop";
import { perClaim } from "../claims/per-claim";
import { type Line, linesOf } from "./claim-lines";
import { type Rule, theValue } from "./rule";

const INPATIENT_HOSPITAL = "21";
const LAND_AMBULANCE = "41";
const AIR_OR_WATER_AMBULANCE = "42";

const placesOf = perClaim((claim) => {
  const claimPlace = claim.head.text(5, 1);
  const inpatientLines: Line[] = [];
  let byAmbulance = false;
  for (const line of linesOf(claim)) {
    // A line takes place where its claim does, unless it says otherwise.
    const place = line.service.has(line.at.place) ? line.service.text(line.at.place) : claimPlace;
    if (place === INPATIENT_HOSPITAL) inpatientLines.push(line);
    byAmbulance ||= place === LAND_AMBULANCE || place === AIR_OR_WATER_AMBULANCE;
  }
  return { claimPlace, inpatientLines, byAmbulance };
});

function hasInpatientLine(claim: Loop): boolean {
  return placesOf(claim).inpatientLines.length > 0;
}

function isByAmbulance(claim: Loop): boolean {
  return placesOf(claim).byAmbulance;
}

/** Hospital inpatient care and discharge are the evaluation and management codes from 99221 to 99239. */
function isHospitalVisit({ service }: Line): boolean {
  return /^992[23]\d$/.test(service.text(1, 2));
}

/** A trip is described on the claim or on a line. Mileage and supplies then need no description of their own. */
function tripLacks(claim: Loop, partOf: (loop: Loop) => unknown): boolean {
  return !partOf(claim) && !claim.findLoops("2400").some(partOf);
}

const transportOf = (loop: Loop): unknown => loop.find("CR1");
const pickUpOf = (loop: Loop): unknown => loop.findLoop("2310E") ?? loop.findLoop("2420G");
const dropOffOf = (loop: Loop): unknown => loop.findLoop("2310F") ?? loop.findLoop("2420H");

export const PLACE_RULES: readonly Rule[] = [
  {
    code: "place-invalid",
    snip: 5,
    forms: ["professional", "dental"],
    title: "Place of service is not valid",
    fix: "Use a two-digit code from CMS's Place of Service Code Set.",
    ack: "A7:249",
    loops: ["2300"],
    check(claim, flag): void {
      const { claimPlace } = placesOf(claim);
      if (!isPlaceOfService(claimPlace)) {
        flag({
          at: claim.head.at(5, 1),
          message: `${theValue(claim.head, 5, 1)} is not a place of service code.`,
        });
      }
      for (const { service, at } of linesOf(claim)) {
        // A line that repeats the claim's code repeats its fault.
        if (
          !service.has(at.place) ||
          service.text(at.place) === claimPlace ||
          isPlaceOfService(service.text(at.place))
        )
          continue;
        flag({
          at: service.at(at.place),
          message: `${theValue(service, at.place)} is not a place of service code.`,
        });
      }
    },
  },
  {
    code: "admission-date-missing",
    snip: 4,
    forms: ["professional"],
    title: "Inpatient hospital visit has no admission date",
    fix: "Add DTP*435 with the date on which the patient was admitted.",
    ack: "A6:189",
    loops: ["2300"],
    when: hasInpatientLine,
    check(claim, flag): void {
      if (!placesOf(claim).inpatientLines.some(isHospitalVisit) || claim.find("DTP", "435")) return;
      const message =
        "The claim is for a visit to a hospital inpatient (place 21), so the admission date is required.";
      flag({ at: claim.missing("DTP", "435"), message });
    },
  },
  {
    code: "admission-date-expected",
    snip: 4,
    forms: ["professional"],
    // The guide requires the date for inpatient medical visits, and a test or an X-ray may not be one.
    severity: "warning",
    title: "Inpatient service has no admission date",
    fix: "Add DTP*435 with the date on which the patient was admitted, if you have it.",
    ack: "A6:189",
    loops: ["2300"],
    when: hasInpatientLine,
    check(claim, flag): void {
      if (placesOf(claim).inpatientLines.some(isHospitalVisit) || claim.find("DTP", "435")) return;
      const message = "The claim is for a hospital inpatient (place 21), but it has no admission date.";
      flag({ at: claim.missing("DTP", "435"), message });
    },
  },
  {
    code: "ambulance-details-missing",
    snip: 4,
    forms: ["professional"],
    title: "Ambulance claim has no transport information",
    fix: "Add a CR1 segment with the reason for the trip and its distance.",
    ack: "A6:337",
    loops: ["2300"],
    when: isByAmbulance,
    check(claim, flag): void {
      if (!tripLacks(claim, transportOf)) return;
      const message = "The place of service is an ambulance, so the transport information is required.";
      flag({ at: claim.missing("CR1"), message });
    },
  },
  {
    code: "pick-up-missing",
    snip: 4,
    forms: ["professional"],
    edition: "5010",
    title: "Ambulance claim has no pick-up location",
    fix: "Add loop 2310E with the address where the patient was picked up.",
    ack: "A6:126:77",
    loops: ["2300"],
    when: isByAmbulance,
    check(claim, flag): void {
      if (!tripLacks(claim, pickUpOf)) return;
      const message = "The place of service is an ambulance, so the pick-up location is required.";
      flag({ at: claim.missingLoop("2310E"), message });
    },
  },
  {
    code: "drop-off-missing",
    snip: 4,
    forms: ["professional"],
    edition: "5010",
    title: "Ambulance claim has no drop-off location",
    fix: "Add loop 2310F with the address where the patient was taken.",
    ack: "A6:740",
    loops: ["2300"],
    when: isByAmbulance,
    check(claim, flag): void {
      if (!tripLacks(claim, dropOffOf)) return;
      const message = "The place of service is an ambulance, so the drop-off location is required.";
      flag({ at: claim.missingLoop("2310F"), message });
    },
  },
];
