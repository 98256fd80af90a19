import { type ClaimGuide, providerLoops } from "../claims/claim-guide";
import type { Segment } from "../segment";
import { nameIn, type Rule, statusesIn, theValue } from "./rule";

/** The Postal Service's abbreviations: states, the District, territories, associated states and the armed forces. */
const STATES: ReadonlySet<string> = new Set(
  `AK AL AR AZ CA CO CT DE FL GA HI IA ID IL IN KS KY LA MA MD ME MI MN MO MS MT NC ND NE NH NJ NM NV NY OH
   OK OR PA RI SC SD TN TX UT VA VT WA WI WV WY DC AS GU MP PR VI FM MH PW AA AE AP`.split(/\s+/),
);

const PROVINCES: ReadonlySet<string> = new Set("AB BC MB NB NL NS NT NU ON PE QC SK YT".split(" "));

const PO_BOX =
  /\b(P\W*O|POST(AL)?( OFFICE)?)\W*BO?X(?![A-Z])|\bP\W*O\W*(B|DRAWER)\W*\d|\bLOCK\W*(BOX|BIN)(?![A-Z])|^\W*BOX\W*\d/i;

/** A post office box or a lock box. A box on a rural route is a place, and is neither. */
export function isPoBox(addressLine: string): boolean {
  return PO_BOX.test(addressLine);
}

/** No country means the United States. */
function isUnitedStates(country: string): boolean {
  return country === "" || country === "US" || country === "USA";
}

function isCanada(country: string): boolean {
  return country === "CA" || country === "CAN";
}

export function hasStates(country: string): boolean {
  return isUnitedStates(country) || isCanada(country);
}

/** What is wrong with a state or province, as the end of a sentence. */
function stateFault(state: string, country: string): string | undefined {
  if (isCanada(country)) return PROVINCES.has(state) ? undefined : "is not a Canadian province or territory";
  if (!isUnitedStates(country) || STATES.has(state)) return undefined;
  return PROVINCES.has(state) ? "is in Canada, but the country is not CA" : "is not a US state or territory";
}

/** A province with no country is one fault, so its postal code is not held to be a ZIP code as well. */
function takesZip(n4: Segment): boolean {
  return n4.has(3) && isUnitedStates(n4.text(4)) && !PROVINCES.has(n4.text(2));
}

export function addressRules(claimGuide: ClaimGuide): Rule[] {
  const statusAbout = statusesIn(claimGuide);
  return [
    {
      code: "address-incomplete",
      snip: 4,
      edition: "5010",
      title: "Address has no state or no ZIP code",
      fix: "Send both the state (N402) and the ZIP code (N403). For an address abroad, send its country (N404).",
      ack: "A6:126",
      segment: "N4",
      onlyWith: ["no N402", "no N403"],
      check(n4, flag): void {
        if ((n4.has(2) && n4.has(3)) || !hasStates(n4.text(4))) return;
        const position = n4.has(2) ? 3 : 2;
        const verb = n4.has(2) || n4.has(3) ? "is" : "and ZIP code are";
        flag({
          at: n4.at(position),
          ack: statusAbout(n4, "A6:126"),
          message: `The ${nameIn(n4, position)} ${verb} required in the United States and Canada.`,
        });
      },
    },
    {
      code: "state-invalid",
      snip: 5,
      title: "State is not valid",
      fix: "Use the two-letter postal abbreviation, in capitals.",
      ack: "A7:501",
      segment: "N4",
      check(n4, flag): void {
        const fault = n4.has(2) && stateFault(n4.text(2), n4.text(4));
        if (fault)
          flag({ at: n4.at(2), ack: statusAbout(n4, "A7:501"), message: `${theValue(n4, 2)} ${fault}.` });
      },
    },
    {
      code: "accident-state-invalid",
      snip: 5,
      forms: ["professional", "dental"],
      title: "Auto accident state is not valid",
      fix: "Use the two-letter postal abbreviation, in capitals.",
      ack: "A7:750",
      segment: "CLM",
      onlyWith: ["CLM11"],
      check(clm, flag): void {
        const fault = clm.has(11, 4) && stateFault(clm.text(11, 4), clm.text(11, 5));
        if (fault) flag({ at: clm.at(11, 4), message: `${theValue(clm, 11, 4)} ${fault}.` });
      },
    },
    {
      code: "zip-invalid",
      snip: 5,
      title: "ZIP code is not five or nine digits",
      fix: "Send the digits alone, with any leading zeros and no hyphen.",
      ack: "A7:500",
      segment: "N4",
      check(n4, flag): void {
        if (n4.digits(3) === 5 || n4.digits(3) === 9 || !takesZip(n4)) return;
        const message = `${theValue(n4, 3)} is not five or nine digits.`;
        flag({ at: n4.at(3), ack: statusAbout(n4, "A7:500"), message });
      },
    },
    {
      code: "zip-nine-digits",
      snip: 5,
      edition: "5010",
      title: "Billing provider or service facility needs a nine-digit ZIP code",
      fix: "Send the full ZIP+4, with no hyphen.",
      ack: "A7:500",
      loops: ["2010AA", ...providerLoops(claimGuide.guide, "77")],
      check(party, flag): void {
        const n4 = party.get("N4");
        if (n4.digits(3) !== 5 || !takesZip(n4)) return;
        const message = `${theValue(n4, 3)} has five digits, but this address needs all nine.`;
        flag({ at: n4.at(3), ack: statusAbout(n4, "A7:500"), message });
      },
    },
    {
      code: "country-invalid",
      snip: 5,
      title: "Country is not in the form of a country code",
      fix: "Use the country's two-letter ISO 3166 code, or leave it out for the United States.",
      ack: "A7:680",
      segment: "N4",
      onlyWith: ["N404"],
      check(n4, flag): void {
        if (!n4.has(4) || /^[A-Z]{2,3}$/.test(n4.text(4))) return;
        const message = `${theValue(n4, 4)} is not a country code, which is capital letters only.`;
        flag({ at: n4.at(4), ack: statusAbout(n4, "A7:680"), message });
      },
    },
    {
      code: "billing-po-box",
      snip: 5,
      edition: "5010",
      title: "Billing provider's address is a PO box or lock box",
      fix: "Send the street address here. A box for payments goes in the pay-to address (loop 2010AB).",
      ack: "A7:503:85",
      loops: ["2010AA"],
      check(provider, flag): void {
        const n3 = provider.get("N3");
        const position = [1, 2].find((line) => isPoBox(n3.text(line)));
        if (!position) return;
        const message = `The billing provider's address must be a street address, but it has ${n3.text(position)}.`;
        flag({ at: n3.at(position), message });
      },
    },
  ];
}
