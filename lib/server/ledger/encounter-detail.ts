import { catalogue } from "@/lib/core/catalogue";
import type { Finding } from "@/lib/core/edits/finding";
import { correctableFields, type OfferedField } from "@/lib/core/encounter/correction";
import type { Encounter, ServiceLine, Standing } from "@/lib/core/encounter/encounter";
import { originOf } from "@/lib/core/encounter/origins";
import type { OverrideReason } from "@/lib/core/encounter/override-reasons";
import { HOW_TO_REBILL } from "@/lib/core/encounter/prescription";
import type { Suggestion } from "@/lib/core/encounter/suggestions";
import type { Program } from "@/lib/core/program";
import { audit } from "../audit/audit";
import { can, type Actor } from "../auth/actor";
import { db } from "../db/client";
import type { Encounter as StoredEncounter } from "../db/generated/client";
import { findSubmission } from "../intake/submissions";
import { currentProgram } from "../partners/programs";
import { evidenceFor, type Evidence } from "../reference/evidence";
import { suggestionsFor } from "../reference/suggestions";
import { comingBlackout, UNDOABLE, type ShownBlackout } from "./amendments";
import { chainOf, type ChainLink } from "./chain";
import { findEncounter, splitStandings, toEncounterRows, type EncounterRow } from "./encounters";
import { historyOf, type HistoryItem } from "./history";

export interface EncounterFinding extends Finding {
  title: string;
  /** No online correction can clear it. */
  replacementOnly: boolean;
  /** The plan may set it aside. */
  overridable: boolean;
  /** Only the state's operator may. */
  settledByState: boolean;
  suggestion?: Suggestion;
}

export interface EncounterDetail extends EncounterRow {
  encounter: Encounter;
  /** Where the claim is in its file: its segment or, in a format without them, its line. */
  row: number;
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
  /** Where that is not as in an 837. */
  howToReplace?: string;
  /** Of the program's own codes on its lines, by JSON Pointer. */
  meanings: Record<string, string>;
  correctableFields: OfferedField[];
  /** It is pended, and this user may correct it. */
  canCorrect: boolean;
  /** It is approved or pended, and this user may void it, though perhaps not at this hour. */
  canVoid: boolean;
  voidBlackout?: ShownBlackout;
  /** The last thing that happened to it is an online change of this user's. */
  canUndo: boolean;
  overrideReasons: readonly OverrideReason[];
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
  const [program, file, { json, origins }, allEvents, chain, [row]] = await Promise.all([
    currentProgram(stored.program),
    findSubmission(actor, stored.submissionId),
    db().encounterVersion.findUniqueOrThrow({ where: { encounterId_version: { encounterId, version } } }),
    db().ledgerEvent.findMany({ where: { encounterId } }),
    chainOf(stored),
    toEncounterRows([stored]) as Promise<[EncounterRow]>,
  ]);
  const encounter = JSON.parse(json) as Encounter;
  const split = splitStandings(stored);
  const lines = encounter.lines.map((_, index) => split[index] ?? { status, deniedBy });

  // Sorted here, since ORDER BY id can tempt the planner to walk the whole table in that order.
  allEvents.sort((one, other) => Number(one.id - other.id));
  // Events written since the row was read are left out, so that the whole answer is of one moment.
  const last = allEvents.findLast((event) => event.version === version && event.status === status);
  const events = allEvents.filter(({ id }) => last && id <= last.id);
  const found = JSON.parse(last?.findings ?? "[]") as Finding[];
  const pend = { partnerId: stored.partnerId, encounter, findings: status === "pended" ? found : [] };
  const [history, evidence, [suggestions]] = await Promise.all([
    historyOf(program, stored, file.sender.email, events),
    evidenceFor(actor, program, stored, encounter, found),
    suggestionsFor(program, [pend]),
  ]);

  const edits = catalogue(program);
  const findings = found.map((finding): EncounterFinding => {
    const edit = edits.get(finding.code);
    return {
      ...finding,
      title: edit?.title ?? finding.code,
      replacementOnly: edit?.replacementOnly ?? false,
      overridable: finding.severity !== "deny" && (edit?.overridable ?? false),
      settledByState: edit?.settledByState ?? false,
      suggestion: suggestions?.find(({ answers }) => finding.path && answers.includes(finding.path)),
    };
  });

  const origin = originOf(encounter, origins, "/charge");
  const citedAs = program.originalsBy === "claimId" ? row.claimId : row.crn;
  const mayChange = can(actor, "correct", stored);
  return {
    ...row,
    encounter,
    row: origin.segment ?? origin.line,
    lineStandings: lines,
    findings,
    history,
    supersedes: stored.supersedes?.toString() ?? null,
    chain,
    citedAs,
    howToReplace: program.howToReplace?.(citedAs, encounter) ?? (encounter.prescription && HOW_TO_REBILL),
    meanings: meaningsOf(program, encounter),
    correctableFields: correctableFields(program, encounter),
    canCorrect: mayChange && status === "pended",
    canVoid: mayChange && (status === "pended" || status === "approved"),
    voidBlackout: comingBlackout(program),
    canUndo: mayChange && UNDOABLE.includes(last?.cause ?? "") && history.at(-1)?.by === actor.email,
    overrideReasons: program.overrideReasons,
    described: program.describe?.(encounter, { status, deniedBy, lines }) ?? [],
    evidence,
  };
}

function meaningsOf({ lineCodes = {} }: Program, { lines }: Encounter): Record<string, string> {
  const meanings: Record<string, string> = {};
  for (const [field, table] of Object.entries(lineCodes)) {
    lines.forEach((line, index) => {
      const meaning = table.get(String(line[field as keyof ServiceLine]));
      if (meaning) meanings[`/lines/${index}/${field}`] = meaning;
    });
  }
  return meanings;
}
