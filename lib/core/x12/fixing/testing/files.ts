import type { Fix } from "../../../fixing/fix";
import { type BytesDraft, draftOf, opened } from "../../../fixing/testing/drafts";
import { utf8 } from "../../../testing/bytes";
import { NATIONAL } from "../../testing/check";
import { AS_OF, toText } from "../../testing/files";

/** A file that is open for fixing, given as text or as segments. */
export async function open(file: string | string[] | BytesDraft, program = NATIONAL) {
  const text = Array.isArray(file) ? toText(file) : file;
  const draft = typeof text === "string" ? draftOf("claims.x12", utf8(text)) : text;
  const { report, offers, fixer, editor } = await opened(program, draft, { asOf: AS_OF });
  const sent = new TextDecoder().decode(draft.bytes);
  async function after(fix: Fix<BytesDraft>) {
    return open((await fixer.apply(fix as Fix)).file, program);
  }
  return {
    report,
    fixer,
    editor,
    text: sent,
    segments: sent.split("~\n").slice(0, -1),
    after,
    mended: () => after({ kind: "mend", mends: offers.mends.map(({ id }) => id) }),
    async split() {
      const { file: good, setAside } = await fixer.apply({ kind: "split", pends: false });
      return { good: await open(good, program), aside: await open(setAside!, program) };
    },
  };
}
