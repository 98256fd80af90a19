/** The names and numbers of providers and other parties. */
import type { Flag } from "../../edits/edit";
import { isNpi } from "../../values/npi";
import { inSentence } from "../../values/words";
import { type ClaimGuide, providerLoops } from "../claims/claim-guide";
import type { Loop } from "../loop";
import type { Segment } from "../segment";
import { nameIn, type Rule, type StatusAbout, statusesIn, theValue } from "./rule";

/** PER holds three pairs of method and number. */
const CONTACT_METHODS = [3, 5, 7];

/** Attending, operating, assisting, referring, supervising and ordering providers, and one who sold a service. */
const OTHER_PROVIDERS = ["71", "72", "ZZ", "DD", "DN", "DQ", "DK", "QB"];

/** Half of the pair is a syntax fault, and a broken level may have lost the rest of its NM1. */
function lacksNpi(provider: Loop): boolean {
  return !provider.head.has(8) && !provider.head.has(9) && !provider.parent!.broken;
}

/** The billing provider's secondary IDs stand with the payer that gave them. */
export function providerFor(loop: Loop): Loop {
  return loop.id === "2010BB" ? loop.above("2000A").getLoop("2010AA") : loop;
}

export function providerLacksNpi(loop: Loop): boolean {
  return lacksNpi(providerFor(loop));
}

/** Some loops give only a role, or an organization's name. */
function takesFirstName(name: Segment): boolean {
  return name.use?.elements[4] !== undefined;
}

export function npiRule(statusAbout: StatusAbout = (_, status) => status): Rule {
  return {
    code: "npi-invalid",
    snip: 5,
    title: "NPI is not valid",
    fix: "Check the NPI against the provider's NPPES record. Two digits may be swapped, or one mistyped.",
    ack: "A7:562",
    segment: "NM1",
    onlyWith: ["NM108*XX"],
    check(name, flag): void {
      if (!name.is(8, "XX") || !name.has(9) || isNpi(name.text(9))) return;
      const fault = name.digits(9) === 10 ? "fails its check digit" : "is not ten digits";
      flag({ at: name.at(9), ack: statusAbout(name, "A7:562"), message: `${theValue(name, 9)} ${fault}.` });
    },
  };
}

export function partyRules(claimGuide: ClaimGuide): Rule[] {
  const { guide } = claimGuide;
  const statusAbout = statusesIn(claimGuide);

  function requireId(provider: Loop, flag: Flag): void {
    if (!lacksNpi(provider) || provider.find("REF")) return;
    flag({
      at: provider.head.at(9),
      ack: statusAbout(provider.head, "A6:562"),
      message: `The ${inSentence(provider.use!.name)} has neither an NPI nor a secondary ID.`,
    });
  }

  return [
    npiRule(statusAbout),
    {
      code: "billing-id-missing",
      snip: 4,
      edition: "5010",
      title: "Billing provider has no NPI or secondary ID",
      fix: "Send the NPI in loop 2010AA. For a provider that cannot have one, send the payer's ID for it in REF*G2 of loop 2010BB.",
      ack: "A6:562:85",
      loops: ["2010BB"],
      when: providerLacksNpi,
      check(payer, flag): void {
        if (payer.find("REF", "G2") || payer.find("REF", "LU")) return;
        flag({
          at: payer.missing("REF", "G2"),
          message: "The billing provider has no NPI, so its secondary ID is required for this subscriber.",
        });
      },
    },
    {
      code: "billing-tax-id-missing",
      snip: 4,
      edition: "4010",
      title: "Billing provider has no tax ID",
      fix: "Add REF*EI with the employer ID, or REF*SY with the Social Security number, to loop 2010AA.",
      ack: "A6:128:85",
      loops: ["2010AA"],
      check(provider, flag): void {
        if (!provider.head.is(8, "XX") || ["EI", "SY", "TJ"].some((kind) => provider.find("REF", kind)))
          return;
        const message = "The billing provider is known by its NPI, so its tax ID is required as well.";
        flag({ at: provider.missing("REF", "EI"), message });
      },
    },
    {
      code: "rendering-id-missing",
      snip: 4,
      edition: "5010",
      title: "Rendering provider has no NPI or secondary ID",
      fix: "Send XX and the NPI in NM108 and NM109. For a provider that cannot have one, add REF*G2 with the payer's ID for it.",
      ack: "A6:562",
      loops: providerLoops(guide, "82"),
      onlyWith: ["no NM109"],
      check: requireId,
    },
    {
      code: "provider-id-missing",
      snip: 4,
      edition: "5010",
      // The guide asks for these providers' NPIs only where the submitter has them.
      severity: "warning",
      title: "Referring, ordering or other provider has no ID",
      fix: "Send the provider's NPI in NM109 if you have it, or else a secondary ID in a REF segment.",
      ack: "A6:562",
      loops: providerLoops(guide, ...OTHER_PROVIDERS),
      onlyWith: ["no NM109"],
      check: requireId,
    },
    {
      code: "referring-provider-order",
      snip: 4,
      title: "Referring providers have the wrong roles",
      fix: "Send the provider who made this referral first, with DN. Use P3 only for a second, who made the first referral.",
      ack: "A8:21:DN",
      loops: providerLoops(guide, "P3"),
      check(provider, flag): void {
        const first = provider.parent!.getLoop(provider.id);
        const [place, expected] = provider === first ? ["first", "DN"] : ["second", "P3"];
        // Two in the wrong order are one fault.
        if (provider.head.is(1, expected) || (provider !== first && !first.head.is(1, "DN"))) return;
        const message = `The ${place} referring provider has role code ${provider.head.text(1)}, but must have ${expected}.`;
        flag({ at: provider.head.at(1), expected, message });
      },
    },
    {
      code: "pay-to-plan-missing",
      snip: 4,
      edition: "5010",
      title: "Subrogation demand names no plan to pay",
      fix: "Add the pay-to plan (loop 2010AC). If this is not a subrogation demand, send CH or RP in BHT06.",
      ack: "A6:21",
      loops: ["2000A"],
      check(level, flag): void {
        if (!level.above("header").get("BHT").is(6, "31") || level.findLoop("2010AC")) return;
        const message = "The transaction is a subrogation demand, so the pay-to plan is required.";
        flag({ at: level.missingLoop("2010AC"), message });
      },
    },
    {
      code: "first-name",
      snip: 4,
      // Some people have only one name.
      severity: "warning",
      title: "First name does not fit the type of party",
      fix: "For a person, send 1 in NM102 and the first name in NM104. For an organization, send 2 and its whole name in NM103.",
      ack: "A8:505",
      segment: "NM1",
      check(name, flag): void {
        const sent = name.has(4);
        if (!name.is(2, sent ? "2" : "1") || !takesFirstName(name)) return;
        const message = sent
          ? `The ${nameIn(name, 4)} is sent, though the name is marked as an organization's.`
          : `The ${nameIn(name, 4)} is missing, though the name is marked as a person's.`;
        flag({ at: name.at(4), ack: statusAbout(name, "A8:505"), message });
      },
    },
    {
      code: "tax-id-invalid",
      snip: 5,
      edition: "5010",
      title: "Tax ID or Social Security number is not nine digits",
      fix: "Send the nine digits alone, with no hyphens or spaces.",
      ack: "A7:128",
      segment: "REF",
      onlyWith: ["REF*EI", "REF*SY"],
      check(ref, flag): void {
        if (!(ref.is(1, "EI") || ref.is(1, "SY")) || ref.digits(2) === 9) return;
        flag({
          at: ref.at(2),
          ack: statusAbout(ref, "A7:128"),
          message: `The ${nameIn(ref, 2)} is not nine digits.`,
        });
      },
    },
    {
      code: "taxonomy-invalid",
      snip: 5,
      title: "Taxonomy is not in the form of a taxonomy code",
      fix: "Use the taxonomy code from the provider's NPPES record.",
      ack: "A7:145",
      segment: "PRV",
      check(prv, flag): void {
        if (/^\d{3}[\dA-Z]{6}X$/.test(prv.text(3))) return;
        flag({
          at: prv.at(3),
          ack: statusAbout(prv, "A7:145"),
          message: `${theValue(prv, 3)} is not in the usual form of ten characters ending in X.`,
        });
      },
    },
    {
      code: "phone-invalid",
      snip: 5,
      // Nothing in a claim's handling depends on it.
      severity: "warning",
      title: "Phone or fax number is not ten digits",
      fix: "Send the area code and number as ten digits, with no leading 1 or punctuation. An extension goes after EX.",
      ack: "A7:127",
      segment: "PER",
      check(per, flag): void {
        for (const method of CONTACT_METHODS) {
          const number = method + 1;
          if (!(per.is(method, "TE") || per.is(method, "FX"))) continue;
          if (!per.has(number) || per.digits(number) === 10) continue;
          const message = `The ${per.is(method, "TE") ? "phone" : "fax"} number ${per.text(number)} is not ten digits.`;
          flag({ at: per.at(number), ack: statusAbout(per, "A7:127"), message });
        }
      },
    },
  ];
}
