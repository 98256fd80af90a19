import { placeOfName } from "../../edits/finding";
import type { CheckContext } from "../../file-type";
import type { FileEdit } from "../edit";
import { type Segment, unlessUnsound } from "../segment";
import type { Agency } from "./agency";

/** A file's first interchange and group headers. */
export interface Opening {
  isa: Segment;
  gs: Segment;
}

/**
 * `rightName` keeps what is right in the given name and takes the rest from the file, so that a good name comes
 * back unchanged. It returns nothing where the file does not show what its name should be.
 * A name is not right while it has the `placeholder` that stands for an unknown ID.
 */
export function fileNameEdit(
  { prefix, source }: Agency,
  convention: string,
  rightName: (given: string, opening: Opening, context: CheckContext) => string | undefined,
  placeholder?: string,
): FileEdit {
  return {
    code: `${prefix}-file-name`,
    severity: "warning",
    title: "The file's name does not follow the convention",
    fix: `Name the file ${convention}.`,
    source,
    begin(context, flag) {
      const given = context.fileName;
      if (given === undefined) return { skipsBodies: true };
      let isa: Segment | undefined;
      let gs: Segment | undefined;
      return {
        skipsBodies: true,
        segment(segment) {
          isa ??= segment;
          if (gs || segment.id !== "GS") return;
          gs = segment;
          const expected = unlessUnsound(() => rightName(given, { isa: isa!, gs: segment }, context));
          const lacksId = placeholder && expected?.includes(placeholder);
          if (!expected || (expected === given && !lacksId)) return;
          flag({
            at: placeOfName(given),
            message: `The file should be named ${expected}${lacksId ? `, with your ID for ${placeholder}` : ""}.`,
            expected,
          });
        },
      };
    },
  };
}
