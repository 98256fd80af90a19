/** The public guide. It reads the operator's settings and calendar, and nothing of any partner. */
import { type CompanionGuide, companionGuide } from "@/lib/core/guide/guide";
import { type GuideSample, SAMPLE_KINDS, type SampleKind, sampleOf } from "@/lib/core/guide/samples";
import { formedTypes } from "@/lib/core/sheet-forms/signs";
import { writeFormTemplate } from "@/lib/core/sheet-forms/template";
import type { Day } from "@/lib/core/values/day";
import { DEFAULT_PROGRAM_ID, isProgramId, loadDemo, loadProgram } from "@/lib/programs";
import { calendarOf, type CalendarView } from "../cycles/calendar-view";
import { hasCalendar } from "../cycles/schedule";
import type { Download } from "../http/responses";
import { currentProgram, dayIn } from "../partners/programs";
import { notFound } from "../refusal";

export interface CurrentGuide {
  guide: CompanionGuide;
  /** In the program's time zone. */
  today: Day;
}

export async function currentGuide(programId: string): Promise<CurrentGuide> {
  if (!isProgramId(programId)) throw notFound("program");
  const program = await currentProgram(programId);
  const guide = companionGuide(program, await loadProgram(DEFAULT_PROGRAM_ID));
  return { guide, today: dayIn(program, new Date()) };
}

export async function guideCalendar(
  { program }: CompanionGuide,
  cutOffs: number,
): Promise<CalendarView | null> {
  return hasCalendar(program) ? calendarOf(program, cutOffs, new Date()) : null;
}

export async function guideSamples(
  { program }: CompanionGuide,
  typeId: string,
): Promise<Map<SampleKind, GuideSample>> {
  const demo = await loadDemo(program.id);
  const type = program.fileTypes.find(({ id }) => id === typeId);
  return new Map(
    SAMPLE_KINDS.flatMap((kind) => {
      const sample = type && sampleOf(demo, type, kind);
      return sample ? [[kind, sample] as const] : [];
    }),
  );
}

async function* bytesOf(pieces: Iterable<string | Uint8Array>): AsyncIterable<Uint8Array> {
  for (const piece of pieces) yield typeof piece === "string" ? Buffer.from(piece) : piece;
}

/** `name` is `clean`, `errors`, `template.xlsx` or `template.csv`. */
export async function guideDownload(programId: string, typeId: string, name: string): Promise<Download> {
  const { guide, today } = await currentGuide(programId);
  const format = (["xlsx", "csv"] as const).find((each) => name === `template.${each}`);
  const formed = formedTypes(guide.program.fileTypes).find(({ id }) => id === typeId);
  if (format && formed) {
    return {
      name: `${typeId}-template.${format}`,
      bytes: bytesOf([await writeFormTemplate(formed, format)]),
    };
  }
  const sample = (await guideSamples(guide, typeId)).get(name as SampleKind)?.write(today);
  if (!sample) throw notFound("sample");
  return { name: sample.name, bytes: bytesOf(sample.pieces) };
}
