import { type Encounter, providerKey, servicingProvider } from "@/lib/core/encounter/encounter";
import { includes } from "@/lib/core/encounter/periods";
import type { Member, RegisteredProvider } from "@/lib/core/encounter/reference";
import { flatKind } from "@/lib/core/flat/outgoing/view";
import { hasRecords, writeRecords } from "@/lib/core/flat/outgoing/write";
import type { Addressee, ClaimChange, EarlierCopy, Mailing, PostedClaim } from "@/lib/core/mailing";
import { identifiersOf } from "@/lib/core/plan";
import { type AcceptedLine, acceptedLines } from "@/lib/core/responses/accepted-lines";
import { begins } from "@/lib/core/responses/sign";
import { addMonths, type Day, isDay, toCompactDay } from "@/lib/core/values/day";
import { type Cents, sum } from "@/lib/core/values/money";
import { fileName, isClientId, MID_MONTH } from "./common";
import { STATE_ONLY, WITHHOLD_LINE, type WithholdLine } from "./withhold-layout";
import { WITHHOLD_SETTINGS, type WithholdSettings } from "./withhold-settings";

const CAPITATED = "05";

interface Rules {
  firstMonth: number;
  stateOnly: ReadonlySet<string>;
}

interface Known extends Rules {
  planIds: readonly string[];
  members: ReadonlyMap<string, Member>;
  providers: ReadonlyMap<string, RegisteredProvider>;
}

/** A fiscal year is named for the year in which it ends, and its months count from 1. */
function fiscalMonthOf(day: Day, firstMonth: number): string {
  return isDay(day) ? toCompactDay(addMonths(day, (13 - firstMonth) % 12)).slice(0, 6) : "";
}

/** What the plan allowed for a service that its capitation had paid for. A bill has one amount, for all its lines. */
function prepaidValueOf(encounter: Encounter, { line, paid }: AcceptedLine, isFirst: boolean): Cents {
  const { facility, payers, allowed } = encounter;
  if (facility) return facility.contractType === CAPITATED && !encounter.paid && isFirst ? (allowed ?? 0) : 0;
  const paidByOthers = sum(payers, (payer) => payer.paid ?? 0) > (encounter.paid ?? 0);
  return paid === 0 && !paidByOthers ? (line.allowed ?? 0) : 0;
}

function linesOf(claim: PostedClaim, receivedOn: Day, known: Known): WithholdLine[] {
  const { crn, encounter } = claim;
  const { id } = encounter.member;
  const listed = known.members.get(id);
  const enrollments = listed?.enrollments.filter(({ planId }) => known.planIds.includes(planId)) ?? [];
  // A plan learns nothing of a member who was never its own.
  const member = enrollments.length > 0 ? listed : undefined;
  const isDrug = encounter.form === "pharmacy";
  return acceptedLines(claim).map((accepted, at) => {
    const { number, line, paid } = accepted;
    const eligibility = member?.eligibility?.find((span) => includes(span, line.from));
    const group = eligibility?.group ?? (id.startsWith("S") && !isClientId(id) ? STATE_ONLY : undefined);
    const isStateOnly = known.stateOnly.has(line.procedure) || known.stateOnly.has(line.revenueCode ?? "");
    const provider = servicingProvider(encounter, line);
    return {
      crn,
      encounter,
      number,
      line,
      receivedOn,
      sign: 1,
      netPaid: isDrug ? 0 : paid,
      prepaidValue: isDrug ? paid : prepaidValueOf(encounter, accepted, at === 0),
      fiscalMonth: fiscalMonthOf(line.from, known.firstMonth),
      contractorId: enrollments.find((span) => includes(span, line.from))?.contractorId,
      clientId: isClientId(id) ? id : member?.clientId,
      providerId: provider.stateId || known.providers.get(providerKey(provider))?.stateId,
      group,
      reportedGroup: isStateOnly ? STATE_ONLY : group,
      programIndicator: group === STATE_ONLY ? undefined : eligibility?.programIndicator,
    };
  });
}

/** The layout has no status, so a line that no longer counts as it did is given again with the opposite sign. */
function recordsOf({ now, before, receivedOn }: ClaimChange, known: Known, knownThen: Known): string[] {
  const added = new Set(linesOf(now, receivedOn, known).map((line) => WITHHOLD_LINE.write(line)));
  const takenBack = (before ? linesOf(before, receivedOn, knownThen) : []).flatMap((line) =>
    added.delete(WITHHOLD_LINE.write(line)) ? [] : WITHHOLD_LINE.write({ ...line, sign: -1 }),
  );
  return [...takenBack, ...added];
}

async function knownOf(
  changes: readonly ClaimChange[],
  { plan, reference }: Pick<EarlierCopy, "plan" | "reference">,
  rules: Rules,
): Promise<Known> {
  const encounters = changes.flatMap(({ now, before }) => [
    now.encounter,
    ...(before ? [before.encounter] : []),
  ]);
  const memberIds = encounters.map(({ member }) => member.id);
  const providerKeys = encounters.flatMap((encounter) =>
    encounter.lines.map((line) => providerKey(servicingProvider(encounter, line))),
  );
  return {
    ...rules,
    planIds: identifiersOf(plan, "plan-id"),
    members: await reference.find("members", [...new Set(memberIds)]),
    providers: await reference.find("providers", [...new Set(providerKeys)]),
  };
}

/** A line is taken back as its own file gave it, or sums by group and month would drift as the lists change. */
async function* recordsFor(addressee: Addressee, rules: Rules): AsyncIterable<string[]> {
  for await (const changes of addressee.changes()) {
    const known = await knownOf(changes, addressee, rules);
    const knownThen = new Map<number | undefined, Known>();
    for (const id of new Set(changes.flatMap(({ beforeIn }) => beforeIn ?? []))) {
      const copy = await addressee.earlierCopy(id);
      const own = changes.filter(({ beforeIn }) => beforeIn === id);
      knownThen.set(id, await knownOf(own, copy, rulesOf({ ...WITHHOLD_SETTINGS, ...copy.settings })));
    }
    yield changes.flatMap((change) => recordsOf(change, known, knownThen.get(change.beforeIn) ?? known));
  }
}

export const WITHHOLD_FILE = flatKind({
  kind: "withhold",
  // It has no header. These are a first record's ICN, line, two IDs and two dates.
  sign: begins(/.{20}000\d{3}.{12}(?:20\d\d(?:0[1-9]|1[0-2])[0-3]\d){2}/),
  title: "Encounter withhold data file",
  purpose:
    "The service lines that have been approved since the last one, with their value, less those that no longer count.",
  details: [WITHHOLD_LINE],
});

function rulesOf({ fiscalYearStarts, stateOnlyServices }: WithholdSettings): Rules {
  if (!/^(0?[1-9]|1[0-2])$/.test(fiscalYearStarts.trim()))
    throw new Error(
      `The setting fiscalYearStarts must be a month from 1 to 12, but is "${fiscalYearStarts}"`,
    );
  return {
    firstMonth: Number(fiscalYearStarts),
    stateOnly: new Set(stateOnlyServices.toUpperCase().match(/[^\s,]+/g)),
  };
}

export function withholdMailing(settings: WithholdSettings): Mailing {
  const rules = rulesOf(settings);
  return {
    kinds: [WITHHOLD_FILE],
    schedule: MID_MONTH,
    ofClaims: true,
    async *write(addressee) {
      const details = (): AsyncIterable<string[]> => recordsFor(addressee, rules);
      if (!(await hasRecords(details))) return;
      const { kind } = WITHHOLD_FILE;
      yield { kind, name: fileName(kind, addressee), text: writeRecords(details) };
    },
  };
}
