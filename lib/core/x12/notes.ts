import type { Encounter } from "../encounter/encounter";
import type { InquiryNote } from "./inquiries/note";
import type { Day } from "../values/day";
import type { Cents } from "../values/money";

/**
 * What reading an X12 file tells the acknowledgments, in file order. Every start has its end, even in a file
 * that is cut short. Values are as sent, so they may be empty, too long, or not ASCII.
 */
export type Note =
  | InterchangeStart
  | GroupStart
  | SetStart
  | SegmentFault
  | ClaimsNote
  | InquiryNote
  | SetEnd
  | GroupEnd
  | InterchangeEnd;

export interface InterchangeStart {
  kind: "interchange";
  /** ISA01 to ISA16, trimmed, at their own positions: index 0 is the segment ID. */
  isa: string[];
}

export interface GroupStart {
  kind: "group";
  gs: string[];
}

export interface SetStart {
  kind: "set";
  st: string[];
}

/** One IK3, with its CTX and IK4s. */
export interface SegmentFault {
  kind: "segment";
  id: string;
  /** In the transaction set, whose ST is 1. */
  position: number;
  loop: string;
  /** IK304. */
  code: string;
  /** CLM01, for a fault within a claim. */
  patientAccount?: string;
  elements: ElementFault[];
}

export interface ElementFault {
  position: number;
  /** 0 for a simple element. */
  component: number;
  /** The data element's number in the X12 dictionary, or empty. */
  number: string;
  /** IK403. */
  code: string;
  value: string;
}

/**
 * Claims with sound syntax that follow one another under one billing provider. Their transaction set or group
 * may still be rejected. Notes are read several times over, so claims go many to a note, and without field names.
 */
export interface ClaimsNote {
  kind: "claims";
  /** Changes with each billing provider level (2000A) of the set. */
  billingLevel: number;
  billingProvider: Encounter["billingProvider"] & { taxId: string };
  claims: PackedClaim[];
}

export type PackedClaim = [
  record: number,
  memberId: string,
  lastName: string,
  firstName: string,
  patientAccount: string,
  charge: Cents,
  from: Day,
  to: Day,
  billType: string,
  ...rejections: ClaimRejection[],
];

export function claimsOf({ claims }: ClaimsNote): ClaimNote[] {
  return claims.map(
    ([record, id, lastName, firstName, patientAccount, charge, from, to, billType, ...rejections]) => {
      return {
        record,
        member: { id, lastName, firstName },
        patientAccount,
        charge,
        from,
        to,
        billType,
        rejections,
      };
    },
  );
}

export interface ClaimNote {
  record: number;
  member: Pick<Encounter["member"], "id" | "lastName" | "firstName">;
  patientAccount: string;
  charge: Cents;
  from: Day;
  to: Day;
  /** Of an institutional claim. */
  billType: string;
  /** Empty when the claim is accepted. */
  rejections: ClaimRejection[];
}

/** A place in a transaction set, whose ST is position 1. `element` is 0 for a whole segment. */
export interface FaultPlace {
  id: string;
  position: number;
  element: number;
  component: number;
  value: string;
}

export interface ClaimRejection {
  /** The edit's code. */
  code: string;
  at: FaultPlace;
  /** STC01, with colons: `A7:400` or `A7:562:82`. */
  status: string;
  message: string;
  /** For a fault on one service line. */
  line?: {
    number: number;
    control: string;
    /** The procedure's code set, as sent: `HC`, `AD` and so on. */
    qualifier: string;
    /** An institutional line may have a revenue code alone. */
    procedure: string;
    revenueCode?: string;
    modifiers: string[];
    charge: Cents;
    units: number;
    from: Day;
    to: Day;
  };
}

export interface SetEnd {
  kind: "set-end";
  /** IK502 onward; none when the set is accepted. */
  codes: string[];
  /** BHT03. */
  reference: string;
  /** Loops 1000A and 1000B. */
  submitter: { name: string; id: string };
  receiver: { name: string; id: string };
  accepted: { claims: number; charge: Cents };
  rejected: { claims: number; charge: Cents };
}

export interface GroupEnd {
  kind: "group-end";
  /** AK905 onward. Any code rejects the whole group. */
  codes: string[];
  /** GE01, or null where it is absent or no number. */
  declared: number | null;
  received: number;
  /** Sets with no fault of their own. */
  accepted: number;
}

export interface InterchangeEnd {
  kind: "interchange-end";
  /** TA105: the first fault, or `000`. A fault in any one interchange rejects the whole file. */
  code: string;
}
