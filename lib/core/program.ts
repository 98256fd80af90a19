import type { Calendar } from "./calendar/calendar";
import type { CertificationRules } from "./certification/rules";
import type { Blackout } from "./encounter/amendment";
import type { EncounterEdit } from "./encounter/edit";
import type { CorrectableField } from "./encounter/correction";
import type { Encounter, ServiceLine } from "./encounter/encounter";
import type { PendDeadline } from "./encounter/pend-deadline";
import type { OverrideReason } from "./encounter/override-reasons";
import type { FileType } from "./file-type";
import type { FolderTree } from "./folders";
import type { Mailing } from "./mailing";
import type { TestingRule } from "./onboarding/rule";
import type { PartnerKind } from "./partner-kinds";
import type { KindId } from "./reference/kind";
import type { InquiryFile } from "./responses/inquiry";
import type {
  ClaimStanding,
  ReportedClaim,
  ResponseFile,
  ResponseKind,
  ResponseWriter,
  StatusReport,
} from "./responses/response";
import type { StandingReport } from "./responses/standing";
import type { ScorecardRules } from "./scorecards/rules";
import type { EntryFacts, TimelineQuestion, TimelineSection } from "./tracking/timeline";
import type { Entry } from "./tracking/tracking";
import type { PaymentRules } from "./x12/remittance/payment";

/** An agency's own identifiers and thresholds, by name. One that is left out has its default. */
export type Settings = Readonly<Record<string, string>>;

/** One rule book, with its settings applied. */
export interface Program {
  id: string;
  name: string;
  timeZone: string;
  fileTypes: readonly FileType[];
  /** Those that the file alone can answer also run as it is read. */
  encounterEdits: readonly EncounterEdit[];
  correctableFields: readonly CorrectableField[];
  /** An override must give one of these. */
  overrideReasons: readonly OverrideReason[];
  /** What the program works out about an encounter, for screens to show beside its own fields. */
  describe?(encounter: Encounter, standing: ClaimStanding): { label: string; value: string }[];
  /** What its own codes on a service line mean, by field. */
  lineCodes?: Partial<Record<keyof ServiceLine, ReadonlyMap<string, string>>>;
  /** CRNs are consecutive numbers of this many digits. */
  crnDigits: number;
  /** What a void or replacement cites: the state's CRN, which is the default, or the plan's own number. */
  originalsBy?: "crn" | "claimId";
  /** A plan may use each of its numbers once, so the ledger fetches the other encounters that bear a claim's. */
  uniqueClaimIds?: true;
  /**
   * A pend is put right by sending another record, and is on file until then. So a later claim can be its
   * duplicate, and a void or replacement that stands also ends the attempts that pended before it.
   */
  pendsAreOnFile?: true;
  /** How to mark a claim as replacing the pend with this number, where it is not as in an 837. */
  howToReplace?(number: string, encounter: Encounter): string | undefined;
  /** Whom it exchanges files with, and their identifiers. Absent for a rule book that no agency stands behind. */
  partnerKinds?: readonly PartnerKind[];
  /** What its partners see over SFTP. Absent where its documents give no folders. */
  folders?: FolderTree;
  /** What a plan may send in production only once the operator has allowed it. */
  approvals?: readonly { id: string; title: string }[];
  /** How a new partner earns production. Absent for a rule book that no agency stands behind. */
  testing?: TestingRule;
  /** Where the operator loads a list of fee-for-service payments. */
  paymentRules?: PaymentRules;
  /** Absent where no file waits for a signature. */
  certification?: CertificationRules;
  /** Absent for a rule book that no agency stands behind. */
  pendDeadline?: PendDeadline;
  /** How long a response stays in a mailbox. The setting `mailboxDays` takes its place. Absent or 0 is for ever. */
  mailboxDays?: number;
  /** The standards that its plans are scored against. */
  scorecards?: ScorecardRules;
  /** The time without online voids that is now under way, or else the next. */
  voidBlackout?(now: Date): Blackout;
  /** When its cycles run. Absent for a rule book that no agency stands behind. */
  calendar?: Calendar;
  /** Those of its mailings are added when it is loaded. */
  responseKinds: readonly ResponseKind[];
  /** What it calls itself in ISA06, by which its own X12 is told from another sender's. */
  interchangeIds?: readonly string[];
  /** The responses that follow processing. Absent where the program sends none. */
  reportStatus?(report: StatusReport): ResponseWriter<ReportedClaim>[];
  /** Reports of where a plan's encounters stand, after each file's processing and at each cycle's close. */
  reportStanding?(report: StandingReport): ResponseFile[];
  /** The response to a file of status requests. Absent where the program takes none. */
  answerInquiries?(file: InquiryFile): ResponseFile[];
  /** The lists that its edits read, for its operator to import. By default, all that the edits of claims do. */
  referenceKinds?: readonly KindId[];
  /** The files that the state sends each partner apart from its cycles. */
  mailings?: readonly Mailing[];
  /** What its tracking files have said of one member. Absent where it takes none. */
  timeline?(question: TimelineQuestion): TimelineSection[];
  /** Goes with `timeline`. */
  describeEntry?(entry: Entry): EntryFacts;
}

/** What a program's folder declares. The list of programs gives it its ID and name. */
export type RuleBook = Omit<Program, "id" | "name">;

/** How a program answers, beyond its acknowledgments. */
export type Responses = Pick<Program, "responseKinds" | "reportStatus" | "answerInquiries" | "describe">;
