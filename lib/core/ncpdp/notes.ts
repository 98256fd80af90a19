/** What reading leaves for a program to write its response from, in the file's order. */
import type { Finding } from "../edits/finding";
import type { Outcome } from "../edits/report";
import type { Mode } from "../plan";

/** Its `ack` is always there, and is a reject code. */
export type NotedFinding = Finding & { ack: string };

/** Each text is as it was sent, without its padding. Where the batch has no header, there is no such note. */
export interface HeaderNote {
  kind: "header";
  senderId: string;
  receiverId: string;
  batchNumber: string;
  batchVersion: string;
  mode: Mode | null;
}

/** A finding about the file as a whole, which may be only a warning. It can come anywhere. */
export interface FileNote {
  kind: "file";
  finding: NotedFinding;
}

/** Its texts are as they were sent, and have the keys under which the writer takes them. */
export interface TransmissionNote {
  kind: "transmission";
  reference: string;
  version: string;
  transactionCode: string;
  pharmacyQualifier: string;
  pharmacyId: string;
  serviceDate: string;
  /** False where its header is at fault. */
  readable: boolean;
  /** At least one. */
  claims: NotedClaim[];
}

export interface NotedClaim {
  record: number;
  /** As far as the claim itself shows: the file may yet be rejected. */
  outcome: Outcome;
  claimId: string;
  prescriptionQualifier: string;
  prescriptionNumber: string;
  /** Its transmission's, then its own. */
  findings: NotedFinding[];
}

export type NcpdpNote = HeaderNote | FileNote | TransmissionNote;
