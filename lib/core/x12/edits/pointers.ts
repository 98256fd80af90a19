/** The one diagnosis list of a professional or dental claim, and the lines that point into it. */
import { perClaim } from "../claims/per-claim";
import { type Line, linesOf } from "./claim-lines";
import { LATER_DIAGNOSES, listedDiagnosesOf } from "./diagnoses";
import type { Rule } from "./rule";

const MOST_POINTERS = 4;

function countOf(diagnoses: number): string {
  return diagnoses === 1 ? "1 diagnosis" : `${diagnoses || "no"} diagnoses`;
}

/** By component, from 0. One that is not sent is undefined. */
function pointersIn({ service, at }: Line): (number | undefined)[] {
  const pointers: (number | undefined)[] = [];
  for (let component = 1; component <= MOST_POINTERS; component++) {
    const pointer = service.decimal(at.pointers, component);
    pointers.push(pointer !== 0 || service.has(at.pointers, component) ? pointer : undefined);
    if (service.end(at.pointers, component) === service.end(at.pointers)) break;
  }
  return pointers;
}

const pointersOf = perClaim((claim) => linesOf(claim).map((line) => ({ line, pointers: pointersIn(line) })));

function repeatsEarlier(
  pointer: number | undefined,
  index: number,
  pointers: (number | undefined)[],
): boolean {
  return index > 0 && pointer !== undefined && pointers.indexOf(pointer) < index;
}

export const POINTER_RULES: readonly Rule[] = [
  {
    code: "diagnosis-gap",
    snip: 4,
    forms: ["professional", "dental"],
    title: "Diagnosis list has a gap",
    fix: "List the diagnoses with no empty element between them, and renumber the lines' pointers.",
    ack: "A6:255",
    loops: ["2300"],
    onlyWith: LATER_DIAGNOSES.slice(1),
    check(claim, flag): void {
      const diagnoses = listedDiagnosesOf(claim);
      const last = diagnoses.at(-1);
      if (!last || diagnoses.length === last.position) return;
      const empty = diagnoses.findIndex(({ position }, index) => position !== index + 1) + 1;
      flag({
        at: last.hi.at(empty),
        message: `Diagnosis ${empty} is empty, but diagnosis ${last.position} is sent.`,
      });
    },
  },
  {
    code: "diagnosis-pointer",
    snip: 5,
    forms: ["professional", "dental"],
    title: "Line points at a diagnosis that the claim does not have",
    fix: "Point at a diagnosis by its position in the claim's HI segment, from 1, or add the diagnosis there.",
    ack: "A7:477",
    loops: ["2300"],
    check(claim, flag): void {
      const last = listedDiagnosesOf(claim).at(-1)?.position ?? 0;
      // A diagnosis left out of the list strands every line that points at it, and is reported once.
      let reported: number[] | undefined;
      for (const { line, pointers } of pointersOf(claim)) {
        for (const pointer of pointers) {
          if (pointer === undefined || (pointer >= 1 && pointer <= last) || reported?.includes(pointer))
            continue;
          (reported ??= []).push(pointer);
          flag({
            at: line.service.at(line.at.pointers, pointers.indexOf(pointer) + 1),
            ...(last > 0 && { expected: last === 1 ? "1" : `1 to ${last}` }),
            message: `The line points at diagnosis ${pointer}, but the claim has ${countOf(last)}.`,
          });
        }
      }
    },
  },
  {
    code: "diagnosis-pointer-repeated",
    snip: 5,
    forms: ["professional", "dental"],
    title: "Line points at one diagnosis twice",
    fix: "List each pointer once, the most important first.",
    ack: "A7:477",
    loops: ["2300"],
    check(claim, flag): void {
      for (const { line, pointers } of pointersOf(claim)) {
        const repeat = pointers.findIndex(repeatsEarlier);
        if (repeat < 0) continue;
        flag({
          at: line.service.at(line.at.pointers, repeat + 1),
          message: `The line points at diagnosis ${pointers[repeat]} more than once.`,
        });
      }
    },
  },
  {
    code: "diagnosis-pointer-missing",
    snip: 4,
    forms: ["professional"],
    edition: "4010",
    title: "Line points at no diagnosis",
    fix: "Send in SV107 the position of the diagnosis that the service was for.",
    ack: "A6:477",
    loops: ["2300"],
    check(claim, flag): void {
      if (listedDiagnosesOf(claim).length === 0) return;
      for (const { service, at } of linesOf(claim)) {
        if (service.has(at.pointers)) continue;
        flag({
          at: service.at(at.pointers, 1),
          message: "The claim has a diagnosis, so each line must point at one.",
        });
      }
    },
  },
];
