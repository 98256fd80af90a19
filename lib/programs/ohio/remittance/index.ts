import { daysFrom, isWeekend } from "@/lib/core/calendar/days";
import { holidaysBetween } from "@/lib/core/calendar/holidays";
import { nationalGuide } from "@/lib/core/guide/declared";
import type { Addressee, Mailing, Schedule } from "@/lib/core/mailing";
import { identifiersOf } from "@/lib/core/plan";
import type { ResponseKind } from "@/lib/core/responses/response";
import { taxIdSetting } from "@/lib/core/settings";
import { addDays, toCompactDay } from "@/lib/core/values/day";
import { remittanceTables } from "@/lib/core/x12/remittance/tables";
import { type Parties, REMITTANCE, remittanceFile, RemittanceWriter } from "@/lib/core/x12/remittance/writer";
import { CALENDAR } from "../calendar";
import { unsetOf } from "../capitation";
import type { OhioSettings } from "../settings";
import { claimsFor } from "./claims";

/** The most that the national guide advises for a transaction set. */
const CLAIMS_IN_SET = 10_000;

const KIND: ResponseKind = {
  kind: REMITTANCE,
  layouts: nationalGuide("835", "005010X221A1"),
  title: "835 remittance advice",
  purpose:
    "Reports each claim that was adjudicated since the last one, with what your plan paid or why it was denied. It is a notice only: the state pays nothing on an encounter.",
  tables: (text) => remittanceTables(text, "Paid by the plan"),
};

const THIRD_BUSINESS_DAY: Schedule = {
  words: "on the third business day of each week",
  fallsOn(day, calendar = CALENDAR) {
    const sunday = addDays(day, -new Date(day).getUTCDay());
    const holidays = holidaysBetween(calendar, sunday, day).map((holiday) => holiday.day);
    return daysFrom(sunday, day).filter((each) => !isWeekend(each) && !holidays.includes(each))[2] === day;
  },
};

async function* textOf(parties: Parties, addressee: Addressee, claimsInSet: number): AsyncGenerator<string> {
  const { plan, day, controlNumber } = addressee;
  const writer = new RemittanceWriter(parties, addressee);
  const [taxId = ""] = identifiersOf(plan, "tax-id");
  const payee = { name: plan.name.toUpperCase(), npi: "", taxId, stateId: parties.receiver };
  let sets = 0;
  function openSet(): void {
    const trace = `${toCompactDay(day)}-${controlNumber}-${++sets}`;
    writer.open({
      groupReceiver: parties.receiver,
      trace,
      day,
      method: "none",
      amount: 0,
      payee,
      adjustments: [],
    });
  }

  // A partner must show that it can receive one, so a test file is answered even if all its claims pended.
  if (addressee.mode === "test") openSet();
  for await (const changes of addressee.changes()) {
    for (const change of changes) {
      // A claim's reversal and its correction stay in one set.
      const claims = claimsFor(change);
      if (claims.length === 0) continue;
      if (sets === 0 || writer.claims + claims.length > claimsInSet) openSet();
      for (const claim of claims) writer.add(claim);
    }
    yield writer.take();
  }
  yield writer.end();
}

export function remittanceOf(settings: OhioSettings, claimsInSet: number = CLAIMS_IN_SET): Mailing {
  const payer: Parties["payer"] = {
    name: settings.agencyName,
    taxId: taxIdSetting(settings, "agencyTaxId"),
    street: settings.agencyStreet,
    city: settings.agencyCity,
    state: "OH",
    zip: settings.agencyZip,
    technical: { name: "EDI Support", phones: [settings.supportPhone], email: settings.supportEmail },
  };
  return {
    kinds: [KIND],
    schedule: THIRD_BUSINESS_DAY,
    unset: unsetOf(settings, "agencyTaxId", "agencyStreet", "agencyZip"),
    ofClaims: true,
    answersTests: true,
    elective: true,
    write(addressee) {
      const { plan, day, numberInDay } = addressee;
      const [receiver = ""] = identifiersOf(plan, "plan-id");
      const name = `G${toCompactDay(day).slice(2)}${receiver}v${String(numberInDay).padStart(3, "0")}.835`;
      return remittanceFile(
        name,
        textOf({ sender: settings.receiverId, receiver, payer }, addressee, claimsInSet),
      );
    },
  };
}
