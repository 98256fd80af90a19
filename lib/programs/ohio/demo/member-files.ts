import { type Demo, type SampleOptions, SampleRefusal } from "@/lib/core/demo";
import { chosenBefore, isFaulty } from "@/lib/core/synthetic/faults";
import { identifierOf } from "@/lib/core/synthetic/plans";
import { nth } from "@/lib/core/synthetic/random";
import { monthOf } from "@/lib/core/values/day";
import { memberFileName, type MemberFileId } from "../members/file-name";
import { caseManagementRecord, pcpRecord, type RecordMaker, screeningRecord } from "./member-records";
import { Scene } from "./member-scene";

const MAKERS: Readonly<Record<MemberFileId, RecordMaker>> = {
  pcp: pcpRecord,
  screening: screeningRecord,
  "case-management": caseManagementRecord,
};

const RECORDS_IN_PIECE = 200;

/** A name has two digits for the number of the file within its month. */
const FILES_IN_MONTH = 100;

function isMemberFile(type: string): type is MemberFileId {
  return Object.hasOwn(MAKERS, type);
}

function* pieces(make: RecordMaker, scene: Scene, { records, rejects }: SampleOptions): Iterable<string> {
  for (let first = 0; first < records; first += RECORDS_IN_PIECE) {
    let text = "";
    for (let index = first; index < Math.min(records, first + RECORDS_IN_PIECE); index++) {
      const fault = isFaulty(index, rejects, records) ? chosenBefore(index, rejects, records) : undefined;
      text += `${make(scene, index, fault)}\n`;
    }
    yield text;
  }
}

/** Adds samples of the three member files, on the demo's own members and providers. */
export function withMemberFiles(demo: Demo): Demo {
  const samples = { ...demo.samples };
  for (const [type, make] of Object.entries(MAKERS)) {
    samples[type] = (options) => {
      if (options.pends > 0)
        throw new SampleRefusal(
          "A member file holds no claims, so nothing in it can pend. Leave out --pends.",
        );
      if (options.records === 0)
        throw new SampleRefusal("A member file has no header, so it needs at least one record.");
      return pieces(make, new Scene(demo, options), options);
    };
  }
  return {
    ...demo,
    samples,
    sampleName(type, options) {
      if (!isMemberFile(type)) return demo.sampleName(type, options);
      const submitter = identifierOf(nth(demo.plans, options.plan ?? 0), "submitter-number");
      const count = ((options.seed % FILES_IN_MONTH) + FILES_IN_MONTH - 1) % FILES_IN_MONTH;
      return memberFileName(type, submitter, monthOf(options.asOf), count);
    },
  };
}
