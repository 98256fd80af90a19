/** The operator's decision on a pend that only the state can settle. */
import { z } from "zod";
import { audit } from "../audit/audit";
import { mustBeAble, type Actor } from "../auth/actor";
import { db, transaction } from "../db/client";
import type { Encounter as StoredEncounter } from "../db/generated/client";
import { stale } from "../ledger/amendments";
import { amendEncounter, requiredComment } from "../ledger/correct";
import { describeEncounter, type EncounterDetail, type EncounterFinding } from "../ledger/encounter-detail";
import { findEncounter, toEncounterRows } from "../ledger/encounters";
import { lockMembers } from "../ledger/locks";
import { pends } from "../pends/store";
import type { ShownTwin } from "../reference/evidence";
import { parseInput, Refusal } from "../refusal";
import { shortText } from "../text";

export interface Upholding {
  at: string;
  by: string;
  comment: string;
}

/** Of the encounter's present version. */
export async function upholdingOf({ id, version }: StoredEncounter): Promise<Upholding | null> {
  const found = await db().upheldPend.findUnique({
    where: { encounterId_version: { encounterId: id, version } },
  });
  return found && { at: found.at.toISOString(), by: found.by, comment: found.comment };
}

export interface Dispute {
  finding: EncounterFinding;
  /** The encounter's line. A stay has none. */
  line: number | undefined;
  /** Null if the other claim no longer counts. A claim that the state paid has no plan. */
  other: (ShownTwin & { partnerName: string | null }) | null;
}

/** For the operator alone, since it holds other plans' claims. */
export interface StateCase {
  encounter: EncounterDetail;
  /** Empty once the state has nothing to decide. */
  disputes: Dispute[];
  upheld: Upholding | null;
}

async function caseOf(
  actor: Actor,
  stored: StoredEncounter,
  viewed: StoredEncounter[] = [],
): Promise<StateCase> {
  const encounter = await describeEncounter(actor, stored);
  const disputes: Dispute[] = [];
  for (const [index, finding] of encounter.findings.entries()) {
    if (!finding.settledByState || !pends(finding) || stored.status !== "pended") continue;
    const grounds = encounter.evidence.grounds[index];
    const { twin, line } = grounds?.kind === "duplicate" ? grounds : { twin: null, line: undefined };
    const others = twin?.crn ? [await findEncounter(actor, twin.crn, stored.program)] : [];
    viewed.push(...others);
    const [row] = await toEncounterRows(others);
    disputes.push({ finding, line, other: twin && { ...twin, partnerName: row?.partnerName ?? null } });
  }
  return { encounter, disputes, upheld: await upholdingOf(stored) };
}

async function findToSettle(actor: Actor, crn: string, program?: string): Promise<StoredEncounter> {
  const stored = await findEncounter(actor, crn, program);
  mustBeAble(actor, "operate", stored);
  return stored;
}

export async function getStateCase(actor: Actor, crn: string, program?: string): Promise<StateCase> {
  const viewed = [await findToSettle(actor, crn, program)];
  const found = await caseOf(actor, viewed[0]!, viewed);
  for (const owner of new Map(viewed.map((each) => [each.id, each])).values())
    await audit(db(), actor, { action: "view-encounter", owner, subject: ["encounter", String(owner.crn)] });
  return found;
}

export const stateDecision = z.object({
  version: z.int().describe("The version that you read."),
  decision: z.enum(["set-aside", "uphold"]),
  reason: z.union([shortText, z.int()]).optional().describe("To set aside: an override's reason code."),
  comment: requiredComment.describe("The plan reads it, so it must say nothing of the other claim."),
});

/** A shorter number would be found in dates and amounts. */
const SHORTEST_TELLING = 5;

/** Catches the likeliest slip: pasting from the other side of the page. */
function mustNotTell(comment: string, { encounter, disputes }: StateCase): void {
  const own = [encounter.partnerName, encounter.claimId, encounter.crn].join(" ");
  const told = disputes
    .flatMap(({ other }) =>
      other ? [other.partnerName ?? "", other.crn ?? "", other.encounter.claimId] : [],
    )
    .filter((text) => text.length >= SHORTEST_TELLING && !own.includes(text))
    .find((text) => comment.toLowerCase().includes(text.toLowerCase()));
  if (!told) return;
  const message = `The plan reads this comment, so leave out “${told}”, which belongs to the other claim.`;
  throw new Refusal(422, message, [{ path: "comment", message }]);
}

function uphold(actor: Actor, stored: StoredEncounter, codes: string[], comment: string): Promise<void> {
  const { id: encounterId, version } = stored;
  return transaction(async (tx) => {
    await lockMembers(tx, stored, [stored.memberId]);
    if ((await tx.pend.count({ where: { encounterId, version, forState: true } })) === 0) throw stale();
    const data = { encounterId, version, by: actor.email, comment };
    const { count } = await tx.upheldPend.createMany({ data, skipDuplicates: true });
    if (count === 0) throw new Refusal(409, "This pend has already been upheld.");
    await audit(tx, actor, {
      action: "decide",
      owner: stored,
      subject: ["encounter", String(stored.crn)],
      detail: `Version ${version}: upheld ${codes.join(", ")}`,
    });
  });
}

export interface Settlement extends Pick<EncounterDetail, "crn" | "program" | "version" | "status"> {
  decision: z.output<typeof stateDecision>["decision"];
}

export async function settlePend(
  actor: Actor,
  crn: string,
  body: unknown,
  program?: string,
): Promise<Settlement> {
  const stored = await findToSettle(actor, crn, program);
  const { version, decision, reason = "", comment } = parseInput(stateDecision, body, 422);
  if (version !== stored.version) throw stale();
  const found = await caseOf(actor, stored);
  const codes = [...new Set(found.disputes.map(({ finding }) => finding.code))];
  if (codes.length === 0) throw new Refusal(409, "Nothing on this encounter waits for the state.");
  mustNotTell(comment, found);
  if (decision === "uphold") {
    await uphold(actor, stored, codes, comment);
    return { decision, crn, program: stored.program, version, status: stored.status };
  }
  const override = { version, codes, reason, comment };
  return { decision, ...(await amendEncounter(actor, "override", crn, override, stored.program)) };
}
