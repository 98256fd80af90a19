import { toFinding } from "../../edits/edit";
import type { Place } from "../../edits/finding";
import type { Mode } from "../../plan";
import { Loop } from "../loop";
import type { Segment } from "../segment";
import { keyOf } from "../segment-ids";
import type { ReportFault } from "../syntax/edits";
import { flagElement } from "../syntax/elements";
import { countUnread } from "./batch";
import type { Reading, SetBody } from "./context";
import { ControlNumbers } from "./control-numbers";
import {
  checkControl,
  checkTrailer,
  flagControl,
  GS,
  IEA,
  ISA,
  missingBefore,
  TA1,
} from "./control-segments";
import { ENVELOPE } from "./edits";
import { Group } from "./group";

const GS_KEY = keyOf("GS");
const GE_KEY = keyOf("GE");
const SE_KEY = keyOf("SE");

const MODES: Readonly<Record<string, Mode>> = { T: "test", P: "production" };

/** One ISA to IEA. */
export class Interchange {
  private readonly loop = new Loop("interchange", undefined);
  private readonly groupNumbers = new ControlNumbers();
  private group: Group | undefined;
  private groups = 0;
  private amongStrays = false;
  /** TA105. */
  private code: string | undefined;

  constructor(
    private readonly reading: Reading,
    private readonly header: Segment,
  ) {
    reading.note({ kind: "interchange", isa: header.values().map((value) => value.trim()) });
    this.loop.segments.push(header);
    checkControl(header, ISA, this.report);
    this.checkDelimiters();
    this.checkMode();
    reading.editsFor(undefined).run(this.loop, this.report);
  }

  readonly report: ReportFault = (edit, fault) => {
    const finding = toFinding(edit, fault);
    if (finding.severity === "reject-file") this.code ??= finding.ack;
    this.reading.output.report(edit, finding);
  };

  get openBody(): SetBody | undefined {
    return this.group?.openBody;
  }

  push(segment: Segment): void {
    const { key } = segment;
    if (segment.flaw && (!this.group?.inSet || key === SE_KEY)) this.reportUnterminated(segment);
    if (this.group && key !== GS_KEY && key !== GE_KEY) return this.group.push(segment);

    if (this.group && key === GE_KEY) {
      this.closeGroup(segment);
    } else if (key === GS_KEY) {
      this.openGroup(segment, segment);
    } else if (segment.id === "ST") {
      const message = "This transaction set is in no group: the GS is missing.";
      this.report(ENVELOPE.structure, { at: missingBefore(GS, segment.at()), message, ack: "024" });
      this.openGroup(segment, undefined).push(segment);
    } else if (segment.id === "TA1") {
      checkControl(segment, TA1, this.report);
    } else {
      if (!this.amongStrays)
        this.report(ENVELOPE.structure, { at: segment.at(), message: "This segment is in no group." });
      this.amongStrays = true;
      countUnread(segment, this.reading);
    }
  }

  finish(trailer: Segment): void {
    this.closeGroup(trailer);
    checkTrailer(
      trailer,
      IEA,
      { count: this.groups, of: "group", header: this.header, control: 13 },
      this.report,
    );
    if (trailer.flaw && !trailer.isFaulty(2)) {
      const message = `The IEA does not end with "${trailer.delimiters.terminator}".`;
      this.report(ENVELOPE.unusual, { at: trailer.at(), message });
    }
    this.end();
  }

  /** Ends it where its trailer should have been, with one finding for all that is left open. */
  cutShort(at: Place, message: string): void {
    this.report(ENVELOPE.cutShort, { at: missingBefore(IEA, at), message });
    this.end();
  }

  end(): void {
    this.closeGroup(undefined);
    this.reading.note({ kind: "interchange-end", code: this.code ?? "000" });
  }

  private openGroup(first: Segment, header: Segment | undefined): Group {
    this.closeGroup(first);
    this.groups++;
    this.amongStrays = false;
    return (this.group = new Group(this.reading, this.report, this.loop, header, this.groupNumbers));
  }

  private closeGroup(next: Segment | undefined): void {
    this.group?.finish(next);
    this.group = undefined;
  }

  private reportUnterminated(segment: Segment): void {
    const message =
      segment.flaw === "space-before-terminator"
        ? `The ${segment.id} has a space before its terminator.`
        : `The ${segment.id} has no terminator.`;
    this.report(ENVELOPE.terminator, { at: segment.at(), message });
  }

  private checkDelimiters(): void {
    const { header } = this;
    const { repetition, component } = header.delimiters;
    if (header.flaw) this.reportUnterminated(header);
    if (component === " ") flagControl(header, ISA, 16, "is a space", "a mark such as :", this.report);
    if (header.isFaulty(11) || header.isFaulty(12)) return;
    if (header.raw(12) !== "00501") {
      const says = `is "${header.raw(11)}", but before version 5010 it must be U`;
      if (header.raw(11) !== "U")
        flagElement(header, 11, 0, { edit: ENVELOPE.unusual, says, expected: "U" }, this.report);
    } else if (repetition === component) {
      flagControl(header, ISA, 11, "is the same as the component separator", "a mark such as ^", this.report);
    } else if (!repetition) {
      const says = `is "${header.raw(11)}", but in version 5010 it must be a mark that is in no value`;
      flagElement(header, 11, 0, { edit: ENVELOPE.unusual, says, expected: "^" }, this.report);
    }
  }

  private checkMode(): void {
    const { header } = this;
    const { context, output } = this.reading;
    if (header.isFaulty(15)) return;
    const mode = MODES[header.raw(15)]!;
    const earlier = output.heading.mode;
    output.heading.mode ??= mode;
    const wanted = context.mode ?? earlier;
    if (!wanted || wanted === mode) return;
    const reason = context.mode ? `it was sent as ${wanted}` : `the file began as ${wanted}`;
    const problem = {
      edit: ENVELOPE.mode,
      says: `says ${mode}, but ${reason}`,
      expected: wanted === "test" ? "T" : "P",
    };
    flagElement(header, 15, 0, problem, this.report);
  }
}
