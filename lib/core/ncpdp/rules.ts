import type { Edit, Flag } from "../edits/edit";
import type { Place } from "../edits/finding";
import type { CheckContext, FileType } from "../file-type";
import type { Day } from "../values/day";
import type { Cents } from "../values/money";
import type { FieldKey, GroupKey, SegmentKey } from "./dictionary";
import type { BatchVersion, TransactionCode, Version } from "./field";

/**
 * The batch's header or trailer, a transmission, a claim, or one repetition of a group. Each also answers for the
 * fields of what it is in, up to the batch's header.
 */
export interface Fields {
  /** Whether it was sent with a value. */
  has(key: FieldKey): boolean;
  /** As sent, without the spaces that pad it. Empty where it was not sent. */
  text(key: FieldKey): string;
  /** Cents for an amount, whole units for a quantity, and the number itself for digits. */
  number(key: FieldKey): Cents | null;
  day(key: FieldKey): Day;
  groups(key: GroupKey): readonly Fields[];
  hasSegment(key: SegmentKey): boolean;
  /** Where it is, or where it should have been. */
  at(key: FieldKey): Place;
  atSegment(key: SegmentKey): Place;
}

/**
 * A rule on each of one kind of part. What it flags on a transmission is reported once and rejects each of its
 * claims. Once it has read a field that another edit has rejected, what it flags is dropped, so that one fault gives
 * one finding. Its `ack` is by default the reject code of the field that it flags.
 */
export interface NcpdpEdit extends Edit {
  on: "header" | "trailer" | "transmission" | "claim";
  /** By default, all three. */
  transactions?: readonly TransactionCode[];
  check(part: Fields, flag: Flag, context: CheckContext): void;
}

/** Where programs read a claim differently. */
export interface Tailoring {
  /** The field that has the CRN of what a reversal or rebill ends. By default it names the prescription. */
  cites?: FieldKey;
  /** Whether that field holds a CRN, in a program that minds one on a billing. */
  isCitation?(text: string): boolean;
  /** Whether one of a claim's payers is the plan. By default, that is the one with the batch's sender ID. */
  isPlan?(payer: Fields): boolean;
  /** By default, the batch's sender ID. */
  submitterId?(header: Fields): string;
  /** The plan's own number for a claim. The default is 330-CW. Without one, a claim goes by its prescription. */
  claimId?: FieldKey;
}

export type Answering = Pick<FileType, "acknowledge" | "firstResponses">;

export type NcpdpRules = ReadingRules & Answering;

/** All that a program takes in NCPDP. */
export interface ReadingRules extends Tailoring {
  /** By default, both. */
  batchVersions?: readonly BatchVersion[];
  versions?: readonly Version[];
  /** Fields outside any group that it wants, beyond those that every program does. */
  requires?: Readonly<Partial<Record<TransactionCode, readonly FieldKey[]>>>;
  /** 341-HB may count the claim's payers that paid, in place of one payer's amounts. */
  countsPayersThatPaid?: true;
  /** They run after the national ones, in their order. One that `replaces` a national one runs in its stead. */
  edits?: readonly NcpdpEdit[];
  /** For the claims that are set aside from a file of this name, where the program has a convention. */
  nameSetAside?(name: string, context: CheckContext): string;
  /** The code of the edit that asks for a zip, so that a mend can make one. */
  notZipped?: string;
}
