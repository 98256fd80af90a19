/** One person's online change to one encounter. */
import { z } from "zod";
import type { Amendment } from "@/lib/core/encounter/amendment";
import type { Standing } from "@/lib/core/encounter/encounter";
import { audit } from "../audit/audit";
import { can, mustBeAble, type Actor } from "../auth/actor";
import { db } from "../db/client";
import type { Encounter as StoredEncounter } from "../db/generated/client";
import { currentProgram } from "../partners/programs";
import { parseInput, Refusal } from "../refusal";
import { shortText, storable } from "../text";
import { amend } from "./amend";
import { stale, UNDOABLE, type Proposal } from "./amendments";
import { describeEncounter, type EncounterDetail } from "./encounter-detail";
import { findEncounter, isPaidInPart } from "./encounters";
import { readLastEvents } from "./last-events";

const version = z.int().describe("The version that you read.");
const comment = z.string().trim().max(2000).overwrite(storable);
export const requiredComment = comment.min(1, "Say why, in a comment.");

export const correctionRequest = z.object({
  version,
  changes: z
    .record(z.string(), z.unknown())
    .describe("New values, by the JSON Pointer in a finding's `path`."),
  comment: comment.nullish(),
});

export const overrideRequest = z.object({
  version,
  codes: z.array(shortText).min(1).max(50).describe("The edits to set aside, on every line that they pend."),
  reason: z.union([shortText, z.int()]).describe("One of the encounter's `overrideReasons`."),
  comment: requiredComment,
});

export const voidRequest = z.object({
  version,
  status: z
    .enum(["pended", "approved"])
    .optional()
    .describe("The status that you read. Give it, since a pend can clear with no new version."),
  comment: requiredComment,
});

export const undoRequest = z.object({ version, comment: comment.nullish() });

export type AmendmentKind = Amendment["kind"];

/** Where a change left the encounter. */
export interface AmendmentOutcome extends Standing {
  kind: AmendmentKind;
  crn: string;
  program: string;
  version: number;
  paidInPart: boolean;
}

function readRequest(
  kind: AmendmentKind,
  request: unknown,
): { version: number; comment?: string | null; amendment: Amendment } {
  switch (kind) {
    case "correction": {
      const { changes, ...rest } = parseInput(correctionRequest, request, 422);
      return { ...rest, amendment: { kind, changes } };
    }
    case "override": {
      const { codes, reason, ...rest } = parseInput(overrideRequest, request, 422);
      return { ...rest, amendment: { kind, codes: [...new Set(codes)], reason: String(reason) } };
    }
    case "void": {
      const { status, ...rest } = parseInput(voidRequest, request, 422);
      return { ...rest, amendment: { kind, status } };
    }
    case "undo":
      return { ...parseInput(undoRequest, request, 422), amendment: { kind } };
    default:
      throw new Refusal(400, "There is no such change.");
  }
}

/** For the audit trail, so it names fields and never their values. */
function summaryOf(kind: AmendmentKind, { changes, codes = [], reason }: Proposal): string {
  const fields = changes.map(({ label }) => label).join(", ");
  switch (kind) {
    case "correction":
      return fields || "edited again as it was";
    case "override":
      return `${codes.join(", ")}, for reason ${reason}`;
    case "void":
      return "voided";
    case "undo":
      return fields ? `put back ${fields}` : "took back the last change";
  }
}

async function mustBeLastAuthor(actor: Actor, stored: StoredEncounter): Promise<void> {
  const last = (await readLastEvents(db(), [stored])).get(stored.id);
  const change = last && (await db().correction.findUnique({ where: { eventId: last.id } }));
  if (!change || !UNDOABLE.includes(last.cause)) {
    throw new Refusal(409, "An online change can be undone only while it is the last thing that happened.");
  }
  if (change.userId !== actor.id) throw new Refusal(403, "Only the person who made a change can undo it.");
}

/** Makes the next version of an encounter, and runs every edit on it at once. */
export async function amendEncounter(
  actor: Actor,
  kind: AmendmentKind,
  crn: string,
  request: unknown,
  programId?: string,
): Promise<AmendmentOutcome> {
  const stored = await findEncounter(actor, crn, programId);
  // The operator overrides the edits that only the state can settle.
  if (kind !== "override" || !can(actor, "operate", stored)) mustBeAble(actor, "correct", stored);
  const { version, comment, amendment } = readRequest(kind, request);
  if (version !== stored.version) throw stale();
  if (kind === "undo") await mustBeLastAuthor(actor, stored);

  const author = { actor, comment: comment ?? "" };
  const requests = [{ id: stored.id, version, amendment }];
  const [result] = await amend(author, await currentProgram(stored.program), requests, async (tx, [made]) => {
    if (!made || made instanceof Refusal) return;
    await audit(tx, actor, {
      action: kind,
      owner: stored,
      subject: ["encounter", String(stored.crn)],
      detail: `Version ${made.event.after.version}: ${summaryOf(kind, made.proposal)}`,
    });
  });
  if (!result || result instanceof Refusal) throw result;
  const { status, deniedBy, lines, version: made } = result.event.after;
  const paidInPart = isPaidInPart(status, lines);
  return {
    kind,
    crn: String(stored.crn),
    program: stored.program,
    version: made,
    status,
    deniedBy,
    paidInPart,
  };
}

/** The same, answering with the whole encounter. */
export async function amendAndDescribe(...call: Parameters<typeof amendEncounter>): Promise<EncounterDetail> {
  const [actor] = call;
  const { crn, program } = await amendEncounter(...call);
  return describeEncounter(actor, await findEncounter(actor, crn, program));
}

export function correctEncounter(
  actor: Actor,
  crn: string,
  request: unknown,
  programId?: string,
): Promise<EncounterDetail> {
  return amendAndDescribe(actor, "correction", crn, request, programId);
}
