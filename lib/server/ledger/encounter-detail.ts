import { catalogue } from "@/lib/core/catalogue";
import type { Finding } from "@/lib/core/edits/finding";
import { correctableFields, type OfferedField } from "@/lib/core/encounter/correction";
import type { Encounter, Standing } from "@/lib/core/encounter/encounter";
import { originOf } from "@/lib/core/encounter/origins";
import { audit } from "../audit/audit";
import { can, type Actor } from "../auth/actor";
import { db } from "../db/client";
import type { Encounter as StoredEncounter } from "../db/generated/client";
import { findSubmission } from "../intake/submissions";
import { currentProgram } from "../partners/programs";
import { evidenceFor, type Evidence } from "../reference/evidence";
import { chainOf, type ChainLink } from "./chain";
import { findEncounter, splitStandings, toEncounterRows, type EncounterRow } from "./encounters";
import { historyOf, type HistoryItem } from "./history";

export interface EncounterFinding extends Finding {
  title: string;
  /** No online correction can clear it. */
  replacementOnly: boolean;
}

export interface EncounterDetail extends EncounterRow {
  encounter: Encounter;
  /** Where the claim is in its file, for a format that has segments. */
  segment: number | undefined;
  /** One for each line. */
  lineStandings: Standing[];
  /** Where one has a `path`, its `value` is what this version holds there. */
  findings: EncounterFinding[];
  history: HistoryItem[];
  /** The CRN of the original that this one has voided or replaced. */
  supersedes: string | null;
  chain: ChainLink[];
  /** The number by which a void or replacement names it. */
  citedAs: string;
  correctableFields: OfferedField[];
  /** It is pended, and this user may correct it. */
  canCorrect: boolean;
  evidence: Evidence;
  /** What the program works out about it. */
  described: { label: string; value: string }[];
}

export async function getEncounter(actor: Actor, crn: string, program?: string): Promise<EncounterDetail> {
  const stored = await findEncounter(actor, crn, program);
  await audit(db(), actor, {
    action: "view-encounter",
    owner: stored,
    subject: ["encounter", String(stored.crn)],
  });
  return describeEncounter(actor, stored);
}

export async function describeEncounter(actor: Actor, stored: StoredEncounter): Promise<EncounterDetail> {
  const { id: encounterId, version, status, deniedBy } = stored;
  const program = await currentProgram(stored.program);
  const file = await findSubmission(actor, stored.submissionId);
  const { json, origins } = await db().encounterVersion.findUniqueOrThrow({
    where: { encounterId_version: { encounterId, version } },
  });
  const encounter = JSON.parse(json) as Encounter;

  // Events written since the row was read are left out, so that the whole answer is of one moment.
  const allEvents = await db().ledgerEvent.findMany({ where: { encounterId }, orderBy: { id: "asc" } });
  const last = allEvents.findLast((event) => event.version === version && event.status === status);
  const events = allEvents.filter(({ id }) => last && id <= last.id);
  const history = await historyOf(stored, file.sender.email, events);
  const split = splitStandings(stored);
  const lines = encounter.lines.map((_, index) => split[index] ?? { status, deniedBy });

  const edits = catalogue(program);
  const findings = (history.at(-1)?.findings ?? []).map((finding): EncounterFinding => {
    const edit = edits.get(finding.code);
    return {
      ...finding,
      title: edit?.title ?? finding.code,
      replacementOnly: edit?.replacementOnly ?? false,
    };
  });

  const [row] = (await toEncounterRows([stored])) as [EncounterRow];
  return {
    ...row,
    encounter,
    segment: originOf(encounter, origins, "/charge").segment,
    lineStandings: lines,
    findings,
    history,
    supersedes: stored.supersedes?.toString() ?? null,
    chain: await chainOf(stored),
    citedAs: program.originalsBy === "claimId" ? row.claimId : row.crn,
    correctableFields: correctableFields(program, encounter),
    canCorrect: status === "pended" && can(actor, "correct", stored),
    described: program.describe?.(encounter, { status, deniedBy, lines }) ?? [],
    evidence: await evidenceFor(stored.program, stored.partnerId, encounter),
  };
}
