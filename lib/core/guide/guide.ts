import type { FileType } from "../file-type";
import type { Mailing } from "../mailing";
import type { Program } from "../program";
import type { ResponseKind } from "../responses/response";
import { editsOfType, entriesOf, type Entry } from "./entries";
import type { GuideLayout } from "./layout";
import { layoutsOfResponse, layoutsOfType } from "./layouts";

export interface TypeChapter extends Pick<FileType, "id" | "title" | "firstResponses"> {
  takesZip: boolean;
  hasTemplate: boolean;
  layouts: GuideLayout[];
}

export interface ResponseChapter extends Pick<ResponseKind, "kind" | "title" | "purpose"> {
  /** For one that is sent by the calendar. */
  mailing?: Mailing;
  layouts: GuideLayout[];
}

/** A program's companion guide. It holds for any day, since an entry has its edit's whole schedule. */
export interface CompanionGuide {
  program: Program;
  types: TypeChapter[];
  responses: ResponseChapter[];
  entries: ReadonlyMap<string, Entry>;
}

/** A change of settings makes a new program, and so a new guide. */
const GUIDES = new WeakMap<Program, CompanionGuide>();

/** `national` is the rule book with no state's own rules. */
export function companionGuide(program: Program, national: Program): CompanionGuide {
  const guide = GUIDES.get(program) ?? {
    program,
    types: program.fileTypes.map((type) => ({
      id: type.id,
      title: type.title,
      firstResponses: type.firstResponses,
      takesZip: Boolean(type.takesZip),
      hasTemplate: Boolean(type.sheet),
      layouts: layoutsOfType(type, editsOfType(program, type), national),
    })),
    responses: program.responseKinds.map((each) => ({
      kind: each.kind,
      title: each.title,
      purpose: each.purpose,
      mailing: program.mailings?.find(({ kinds }) => kinds.includes(each)),
      layouts: layoutsOfResponse(each, national),
    })),
    entries: new Map(entriesOf(program, national).map((entry) => [entry.code, entry])),
  };
  GUIDES.set(program, guide);
  return guide;
}
